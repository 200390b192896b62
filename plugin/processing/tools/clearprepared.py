"""Frees the disk space and the memory that networks take between runs."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...i18n import tr
from ..job import Job
from ..tool import Tool


class ClearPrepared(Tool):
    ID = "clearprepared"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Clear prepared networks")

    def tags(self) -> list[str]:
        return tr("network,cache,delete,empty,disk space,memory").split(",")

    def declare(self) -> None:
        self.addOutput(QgsProcessingOutputNumber("FREED_MB", tr("Disk space freed (MB)")))

    def execute(self, job: Job) -> dict[str, Any]:
        from ..runs.prepared import clear_prepared

        return clear_prepared(job)
