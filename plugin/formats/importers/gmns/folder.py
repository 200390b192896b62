"""The tables in a GMNS folder, and the units and groups of uses that it declares."""

from __future__ import annotations

import re
from functools import cached_property
from pathlib import Path
from unicodedata import normalize

import numpy as np

from .....algorithms.errors import InputError
from .....algorithms.progress import SILENT, Progress
from ....i18n import tr
from ....log import Log
from ...text_table import read_text_table
from ...values.units import ROAD_KMH
from ..fields import Fields

_REQUIRED = {
    "link": ("link_id", "from_node_id", "to_node_id"),
    "node": ("node_id", "x_coord", "y_coord"),
    "geometry": ("geometry_id", "geometry"),
    "movement": ("node_id", "ib_link_id", "ob_link_id"),
    "use_group": ("use_group", "uses"),
    "config": (),
}
_CONFIG = ("dataset_name", "short_length", "long_length", "speed", "crs")


class Folder:
    def __init__(self, path: Path, log: Log) -> None:
        """Open the folder at `path`, which may also be any file in it."""
        self.path = path.parent if path.is_file() else path
        self._log = log
        try:
            self._files = {file.name.lower(): file for file in sorted(self.path.iterdir())}
        except OSError as error:
            raise InputError(
                tr("Could not open the folder {folder}: {cause}. Check the path.").format(
                    folder=path, cause=error.strerror
                )
            ) from None

    @property
    def files(self) -> list[Path]:
        """The folder's files that an import may read."""
        return [self._files[f"{name}.csv"] for name in _REQUIRED if self.has(name)]

    def has(self, name: str) -> bool:
        return f"{name}.csv" in self._files

    def table(self, name: str, progress: Progress = SILENT) -> Fields:
        if not self.has(name):
            raise InputError(
                tr("{folder} has no {table}.csv. Choose the folder of a whole network.").format(
                    folder=self.path, table=name
                )
            )
        known = _REQUIRED[name] or _CONFIG
        # A guessed code page matters more here, where street names are kept.
        log = Log(lambda _, text: self._log.warn(text))
        fields = Fields.of(read_text_table(self._files[f"{name}.csv"], known, log, progress))
        fields.require(*_REQUIRED[name])
        return fields

    @cached_property
    def _config(self) -> Fields | None:
        return self.table("config") if self.has("config") else None

    def setting(self, name: str) -> str:
        """A value from config.csv, or ""."""
        return next(filter(None, self._config.keys(name)), "") if self._config else ""

    def kmh_per_unit(self, chosen: str | None) -> float:
        unit = chosen or self.setting("speed")
        if not unit:
            self._log.warn(
                tr(
                    "No config.csv gives the unit of free_speed, so it was read as km/h. If it is"
                    " not, set the unit."
                )
            )
            return 1.0
        factor = ROAD_KMH.get("".join(_word(unit).split()))
        if factor is None:
            raise InputError(
                tr(
                    "config.csv gives speeds in “{unit}”, which is unknown. Set the unit of"
                    " free_speed."
                ).format(unit=unit[:60])
            )
        return factor

    def uses(self, chosen: str) -> set[str]:
        """The chosen uses with all groups that hold one, in lower case. Empty stands for any."""
        uses = _split(chosen)
        if not uses:
            return uses
        uses.add("all")
        if self.has("use_group"):
            table = self.table("use_group")
            holders: dict[str, list[str]] = {}
            for group, members in zip(table.texts("use_group"), table.texts("uses")):
                for member in _split(members):
                    holders.setdefault(member, []).append(_word(group))
            waiting = list(uses)
            while waiting:
                groups = holders.pop(waiting.pop(), [])
                uses.update(groups)
                waiting += groups
        return uses


def allowed(table: Fields, uses: set[str]) -> np.ndarray:
    """Whether each row's `allowed_uses` admits one of the uses. An empty cell admits all."""
    cells = table.keys("allowed_uses").tolist()
    admits = {cell: not (uses and cell and uses.isdisjoint(_split(cell))) for cell in set(cells)}
    return np.array([admits[cell] for cell in cells], bool)


def _split(uses: str) -> set[str]:
    return {_word(use) for use in re.split("[,;|]", uses)} - {""}


def _word(text: str) -> str:
    return normalize("NFKC", text).lower().strip().rstrip(".")
