"""A layer made ready for the panel's searches."""

from __future__ import annotations

from dataclasses import dataclass

from ....algorithms.many_to_many import plan
from ....algorithms.progress import Progress
from ....algorithms.turn_methods.guideline import TurnMethod
from ...analysis.preparing import prepare
from ...log import Log
from ...reading.network.load import NetworkInput, load_routing
from ...reading.network.routing import Routing
from ...reading.setup.settling import Settled, with_recognised
from ...writing.text.describer import Describer

_SEARCHES = 500
"""How many searches a user of the panel may make. Preparing gives up when it has taken as long as
they would."""


@dataclass(frozen=True, eq=False)
class LoadedNetwork:
    """A network with its set-up, ready to search. It holds snapshots of the layers, which only the
    background may read."""

    settled: Settled
    routing: Routing
    describer: Describer
    warnings: list[str]

    @property
    def given(self) -> NetworkInput:
        return self.settled.given


def load(saved: Settled, progress: Progress) -> LoadedNetwork:
    """The network with its search graphs built, so that the first route is as quick as any."""
    settled, log = with_recognised(saved, progress), Log()
    routing = load_routing(settled.given, log, progress.part(0.05, 0.8))
    routing.router.line_graph(progress.part(0.8, 0.9))
    routing.router.searcher(TurnMethod.AUTOMATIC, progress.part(0.9, 1))
    return LoadedNetwork(
        settled, routing, Describer(routing, settled.given.links), warnings_of(log)
    )


def speed_up(loaded: LoadedNetwork, progress: Progress) -> None:
    """Build a hierarchy, if the network is large and none serves it yet."""
    graph = loaded.routing.router.line_graph(progress)
    if not graph.by_weight and plan.is_noticed(graph, plan.PREPARING_TREES):
        # Else every unsaved edit would leave a copy of the network in the cache folder.
        file = loaded.given.links.file
        on_disk = bool(file and file.is_as_stored)
        prepare(loaded.routing, Log(), progress, plan.path_budget(graph, _SEARCHES), on_disk)


def warnings_of(log: Log) -> list[str]:
    return list(dict.fromkeys(text for is_warning, text in log.messages if is_warning))
