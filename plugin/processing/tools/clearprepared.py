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
        from ...reading.cache import folder as cache_folder
        from ...reading.cache import memory

        memory.clear()
        freed_mb, folder = cache_folder.trim(0) / 1e6, cache_folder.folder()
        job.log.info(tr("Freed {size:,.0f} MB in {folder}.").format(size=freed_mb, folder=folder))
        if left := len(cache_folder.entries()):
            text = tr("{count} files could not be deleted. Close any other QGIS, and try again.")
            job.log.warn(text.format(count=left))
        return {"FREED_MB": freed_mb}
