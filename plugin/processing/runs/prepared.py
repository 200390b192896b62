"""Preparing a network, and clearing those that are kept."""

from __future__ import annotations

from typing import Any

from ...analysis.preparing import prepare
from ...i18n import tr
from ...reading.cache import folder, memory
from ..job import Job
from .network import load_network


def prepare_network(job: Job) -> dict[str, Any]:
    prepared = prepare(load_network(job, 0.2), job.log, job.progress.part(0.2, 1))
    if prepared:
        job.log.info(
            tr(
                "The network is prepared. Runs with the same kind of route and the same "
                "set-up will use it by themselves."
            )
        )
    return {"PREPARED": prepared}


def clear_prepared(job: Job) -> dict[str, Any]:
    memory.clear()
    freed_mb = folder.trim(0) / 1e6
    text = tr("Freed {size:,.0f} MB in {folder}.")
    job.log.info(text.format(size=freed_mb, folder=folder.folder()))
    if left := len(folder.entries()):
        text = tr("{count} files could not be deleted. Close any other QGIS, and try again.")
        job.log.warn(text.format(count=left))
    return {"FREED_MB": freed_mb}
