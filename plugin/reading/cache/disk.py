"""Prepared networks, kept on disk so that a new process need not read or build them again.

Each kind of file here has a cache in memory, and is named by a hash of that key and of the code.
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
from ....algorithms.router import is_any_prepared
from ...formats.roads import Roads
from ...i18n import tr
from ...log import Log
from ...paths import ROOT
from ..layers.crs import crs_text, ground_of
from ..network.routing import Routing
from . import folder as cache_folder
from .array_file import read_arrays, write_arrays
from .keys import ReadingKey, RoadsKey, RoutingKey
from .packing import pack, unpack

_BUILDERS = ("algorithms", "plugin/formats", "plugin/reading")


def keep(routing: Routing, log: Log, progress: Progress) -> None:
    """Write a prepared network to the cache folder, unless it is there. A failure is only a
    warning."""
    if routing.built_from is None:
        return
    key, roads, file_key, roads_messages, messages = routing.built_from
    # What every run would otherwise work out first.
    _ = roads.network.links.index, routing.roads.network.links.index, routing.router.main_links
    files = {
        _path(key.roads): ((roads, roads_messages), _surroundings(roads.crs)),
        _routing_path(key): ((replace(routing, built_from=None), messages), _parts(roads)),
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
    keep_digest(file_key, key.roads)
    cache_folder.trim(most)


def keep_digest(file_key: ReadingKey | None, key: RoadsKey) -> None:
    """Write the digest of a layer's file to the cache folder, if the roads built from it are
    there."""
    if file_key and _is_kept(key):
        with suppress(OSError):
            _write(_path(file_key), pack((key.digest.hex(), ()), {}), SILENT)


def find_digest(file_key: ReadingKey | None) -> bytes | None:
    """The digest that was kept for a layer's file with this stamp, or None."""
    found = _read(_path(file_key), {}, Log(), SILENT) if file_key and _is_kept(file_key) else None
    return found and bytes.fromhex(found)


def find_roads(
    key: RoadsKey, crs: QgsCoordinateReferenceSystem, log: Log, progress: Progress
) -> Roads | None:
    """The roads that were kept under this key, or None."""
    return _read(_path(key), _surroundings(crs), log, progress) if _is_kept(key) else None


def find_routing(key: RoutingKey, roads: Roads, log: Log, progress: Progress) -> Routing | None:
    """The routing that was kept under this key, or None. In that case the likeliest other one on
    these roads is opened, so that a new routing can use its hierarchy."""
    if not (paths := cache_folder.entries()):
        return None
    own, unbarred = map(_routing_path, (key, key._replace(changes=())))
    family = _path(key.roads).stem + "-"
    related = [path for path in paths if path == own or path.name.startswith(family)]
    related.sort(key=lambda path: (path != own, path != unbarred))
    is_own = own in related
    if not related or (not is_own and is_any_prepared(roads.costs)):
        return None
    routing = _read(related[0], _parts(roads), log if is_own else Log(), progress)
    if routing:
        routing.router.prepare()  # which only offers its hierarchy to others
    return routing if is_own else None


def _is_kept(key: Hashable) -> bool:
    """Whether the folder has a file for this key. If it is empty, no time goes into hashing the
    code."""
    paths = cache_folder.entries()
    return bool(paths) and _path(key) in paths


def _surroundings(crs: QgsCoordinateReferenceSystem) -> dict[str, object]:
    return {"crs": crs, "ground": ground_of(crs_text(crs))}


def _parts(roads: Roads) -> dict[str, object]:
    network = roads.network
    own = {"roads": roads, "network": network, "costs": roads.costs}
    return {**own, "crs": roads.crs, "ground": network.ground}


def _routing_path(key: RoutingKey) -> Path:
    """Those whose hierarchy may serve others begin with the name of their roads."""
    return _path(key.roads, key) if all(own.is_barrier for own in key.changes) else _path(key)


def _write(path: Path, packed: tuple[Any, list[np.ndarray]], progress: Progress) -> None:
    if path.exists():
        cache_folder.mark_used(path)
        return
    with cache_folder.new_entry(path) as stream:
        write_arrays(stream, *packed, progress)


def _read(path: Path, given: dict[str, object], log: Log, progress: Progress) -> Any:
    """The value in a file, whose messages are logged again. None if it cannot be read."""
    try:
        value, messages = unpack(*read_arrays(path, progress), given)
    except (OSError, MemoryError):
        return None
    except (ValueError, LookupError, TypeError):
        cache_folder.remove(path)
        return None
    cache_folder.mark_used(path)
    log.repeat(messages)
    return value


def _path(*keys: Hashable) -> Path:
    """The file for these keys. Messages are kept too, so the language counts."""
    version = _version(), QgsApplication.locale()
    hashes = (hashlib.sha256(_spelled((version, key)).encode()).hexdigest()[:32] for key in keys)
    return cache_folder.folder() / ("-".join(hashes) + cache_folder.SUFFIX)


def _spelled(key: Any) -> str:
    """A key as text. Unlike `repr` it is the same in every process, whatever a set's order."""
    if is_dataclass(key):
        key = tuple(getattr(key, field.name) for field in fields(key))
    if isinstance(key, (tuple, frozenset)):
        parts = map(_spelled, key)
        return f"({','.join(sorted(parts) if isinstance(key, frozenset) else parts)})"
    return repr(key)


@lru_cache(maxsize=1)
def _version() -> str:
    """A hash of the libraries and of our own code that builds networks."""
    digest = hashlib.sha256(repr((Qgis.QGIS_VERSION, gdal.__version__, np.__version__)).encode())
    for path in sorted(path for folder in _BUILDERS for path in (ROOT / folder).rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()
