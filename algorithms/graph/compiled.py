"""The little that is asked of SciPy, which some QGIS installations lack.

Matrices are made straight from the three arrays. Made from a list of edges, they would add up
parallel edges and could drop those of zero weight.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np


def _import() -> Any:
    try:
        import scipy.sparse.csgraph
    except (ImportError, ValueError):  # ValueError: it was built against another NumPy
        return None
    return scipy.sparse


# Importing SciPy takes as long as reading a city, so the two are done side by side.
_importer = ThreadPoolExecutor(1)
_sparse = _importer.submit(_import).result
_importer.shutdown(wait=False)


def __getattr__(name: str) -> bool:
    """The value of `AVAILABLE`, which waits for the import."""
    if name != "AVAILABLE":
        raise AttributeError(name)
    return _sparse() is not None


def _matrix(offsets: np.ndarray, heads: np.ndarray, weights: np.ndarray) -> Any:
    return _sparse().csr_matrix((weights, heads, offsets), shape=(len(offsets) - 1,) * 2)


def dijkstra(
    offsets: np.ndarray, heads: np.ndarray, weights: np.ndarray, root: int, limit: float
) -> tuple[np.ndarray, np.ndarray]:
    matrix = _matrix(offsets, heads, weights)
    return _sparse().csgraph.dijkstra(matrix, indices=root, limit=limit, return_predecessors=True)


def transpose(
    offsets: np.ndarray, heads: np.ndarray, weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    columns = _matrix(offsets, heads, weights).tocsc()
    return columns.indptr, columns.indices, columns.data


def strong_components(offsets: np.ndarray, heads: np.ndarray) -> np.ndarray:
    matrix = _matrix(offsets.copy(), heads.copy(), np.ones(len(heads)))
    matrix.sum_duplicates()  # its search for strong components never ends on parallel edges
    return _sparse().csgraph.connected_components(matrix, connection="strong")[1]
