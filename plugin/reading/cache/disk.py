"""Prepared networks, kept on disk so that a new process need not read or build them again.

The three caches of `cache.py` each have a kind of file, named by a hash of the same key and of
the code. What cannot be read is treated as absent.
"""

from __future__ import annotations

import hashlib
from collections.abc import Hashable
from contextlib import suppress
from dataclasses import fields, is_dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsApplication, QgsCoordinateReferenceSystem

from ....algorithms.progress import SILENT, Progress
from ....algorithms.router import has_lenders
from ...formats.roads import Roads
from ...i18n import tr
from ...log import Log
from ..layers.crs import crs_text, ground_of
from ..network.routing import BuiltFrom, Messages, Routing
from . import folder as cache_folder
from . import memory
from .array_file import read_arrays, write_arrays
from .packing import pack, unpack

_ROOT = Path(__file__).resolve().parents[3]
_BUILDERS = ("algorithms", "plugin/formats", "plugin/reading")


def keep(routing: Routing, log: Log, progress: Progress) -> None:
    """Write what is not there yet. A failure loses nothing but the files."""
    origin, roads = routing.origin, routing.roads
    if origin is None:
        return
    # What every run would otherwise work out first.
    _ = roads.network.links.index, routing.router.main_links
    files = {
        _path(origin.roads_key): ((roads, origin.roads_messages), _surroundings(roads.crs)),
        _routing_path(origin): ((replace(routing, origin=None), origin.messages), _parts(roads)),
    }
    packed = {path: pack(*content) for path, content in files.items()}
    size = sum(array.nbytes for _, arrays in packed.values() for array in arrays)
    if size > (most := cache_folder.most_bytes()):
        text = tr(
            "The prepared network takes {size:,.0f} MB, and the setting altroutes/cacheSizeMB "
            "allows {most:,.0f}, so it is kept only until QGIS closes."
        )
        log.warn(text.format(size=size / 1e6, most=most / 1e6))
        return
    try:
        for done, (path, content) in enumerate(packed.items()):
            _write(path, content, progress.part(done / 2, (done + 1) / 2))
    except OSError as error:
        text = tr(
            "The prepared network could not be written to {folder} ({reason}), so it is kept only "
            "until QGIS closes."
        )
        log.warn(text.format(folder=cache_folder.folder(), reason=error.strerror or error))
        return
    for file_key, digest in memory.DIGESTS.items():
        if digest == origin.roads_key[0]:
            keep_digest(file_key, origin.roads_key)
    cache_folder.trim(most)


def keep_digest(file_key: Hashable, roads_key: tuple[bytes, Hashable]) -> None:
    """Note what a file holds, if those roads are on disk."""
    if cache_folder.entries() and _path(roads_key) in cache_folder.entries():
        with suppress(OSError):
            _write(_path(file_key), pack(roads_key[0].hex(), {}), SILENT)


def find_digest(file_key: Hashable) -> bytes | None:
    found = _read(_path(file_key), {}, SILENT) if cache_folder.entries() else None
    return found and bytes.fromhex(found)


def find_roads(
    roads_key: Hashable, crs: QgsCoordinateReferenceSystem, progress: Progress
) -> tuple[Roads, Messages] | None:
    if cache_folder.entries() and _path(roads_key) in cache_folder.entries():
        return _read(_path(roads_key), _surroundings(crs), progress)
    return None


def find_routing(
    origin: BuiltFrom, roads: Roads, progress: Progress
) -> tuple[Routing, Messages] | None:
    """Failing that, the likeliest other routing of these roads is opened, to lend its hierarchy."""
    if not (paths := cache_folder.entries()):
        return None
    own, family = _routing_path(origin), _path(origin.roads_key).stem + "-"
    unbarred = _routing_path(origin._replace(barriers=None))
    related = [path for path in paths if path.name.startswith(family)]
    related.sort(key=lambda path: (path != own, path != unbarred))
    if not related or (related[0] != own and has_lenders(roads.costs)):
        return None
    found = _read(related[0], _parts(roads), progress)
    if found:
        found[0].router.prepare()  # which only offers its hierarchy to others
    return found if related[0] == own else None


def _surroundings(crs: QgsCoordinateReferenceSystem) -> dict[str, object]:
    return {"crs": crs, "ground": ground_of(crs_text(crs))}


def _parts(roads: Roads) -> dict[str, object]:
    return {"roads": roads, "network": roads.network, "costs": roads.costs}


def _write(path: Path, packed: tuple[Any, list[np.ndarray]], progress: Progress) -> None:
    if path.exists():
        cache_folder.mark_used(path)
        return
    with cache_folder.new_entry(path) as stream:
        write_arrays(stream, *packed, progress)


def _read(path: Path, given: dict[str, object], progress: Progress) -> Any:
    try:
        value = unpack(*read_arrays(path, progress), given)
    except (OSError, MemoryError):
        return None
    except (ValueError, LookupError, TypeError):
        cache_folder.remove(path)
        return None
    cache_folder.mark_used(path)
    return value


def _path(*keys: Hashable) -> Path:
    """Messages are kept too, so the language counts."""
    version = _version(), QgsApplication.locale()
    hashes = (hashlib.sha256(_spelled((version, key)).encode()).hexdigest()[:32] for key in keys)
    return cache_folder.folder() / ("-".join(hashes) + cache_folder.SUFFIX)


def _spelled(key: Any) -> str:
    """As `repr`, but the same in every process: a set's order is not."""
    if is_dataclass(key):
        key = tuple(getattr(key, field.name) for field in fields(key))
    if isinstance(key, (tuple, frozenset)):
        parts = map(_spelled, key)
        return f"({','.join(sorted(parts) if isinstance(key, frozenset) else parts)})"
    return repr(key)


def _routing_path(origin: BuiltFrom) -> Path:
    return _path(origin.roads_key, (origin.turns_key, origin.barriers))


@lru_cache(maxsize=1)
def _version() -> str:
    digest = hashlib.sha256(repr((Qgis.QGIS_VERSION, gdal.__version__, np.__version__)).encode())
    for path in sorted(path for folder in _BUILDERS for path in (_ROOT / folder).rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()
