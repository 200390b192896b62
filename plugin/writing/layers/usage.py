"""How many routes use each link, and the flow on it."""

from __future__ import annotations

import numpy as np

from ....algorithms.network.lines import Lines
from ....algorithms.network.network import Network
from ....algorithms.progress import Progress
from ....algorithms.queries.flows import OnLinks
from ...compat import make_fields
from ...formats.roads import Roads
from ...reading.layers.wkb import line_wkb
from ...reading.network.streets import link_names
from ..styles import Style
from .destination import LINE, Rows, Schema
from .id_fields import IdField, link_ids

_FLOW_FIELDS = {"flow": float, "flow_f": float, "flow_t": float, "name": str, "link_no": int}
_COUNT_FIELDS = {"routes_f": int, "routes_t": int, "name": str}


def usage_schema(roads: Roads, with_flow: bool) -> Schema:
    more = _FLOW_FIELDS if with_flow else _COUNT_FIELDS
    fields = make_fields(link_id=IdField.of_links(roads).kind, routes=int, share=float, **more)
    return Schema(fields, LINE, roads.crs, Style.FLOWS if with_flow else Style.USAGE)


class LinkLoads:
    """Running sums of what routes put on the links."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self.routes = np.zeros(2 * network.link_count, np.int64)
        self.flow = np.zeros(2 * network.link_count)
        """Both are by arc."""
        # From each end of each link, how much of it no route has driven.
        self._unused = np.ones(2 * network.link_count)

    def add(self, load: OnLinks, with_flow: bool = True) -> None:
        np.add.at(self.routes, load.arc, load.routes)
        np.minimum.at(self._unused, load.arc, load.enter)
        np.minimum.at(self._unused, load.arc ^ 1, 1 - load.leave)
        if with_flow:
            np.add.at(self.flow, load.arc, load.flow)

    def used(self) -> tuple[np.ndarray, Lines]:
        """The links that are used, and the shape of each as far as it is driven."""
        links = np.flatnonzero(self.routes.reshape(-1, 2).any(axis=1))
        enter, leave = self._unused[2 * links], 1 - self._unused[2 * links + 1]
        return links, self._network.shapes(2 * links, enter, leave)


class Usage:
    def __init__(self, rows: Rows, roads: Roads, with_flow: bool) -> None:
        self._rows, self._roads, self._with_flow = rows, roads, with_flow
        self._loads = LinkLoads(roads.network)

    def add(self, load: OnLinks) -> None:
        self._loads.add(load, self._with_flow)

    def write(self, route_count: int, progress: Progress) -> None:
        links, shapes = self._loads.used()
        by_direction = self._loads.routes.reshape(-1, 2)[links]
        routes = by_direction.sum(axis=1)
        columns = [link_ids(self._roads, links), routes.tolist(), (routes / route_count).tolist()]
        if self._with_flow:
            along, against = self._loads.flow[2 * links], self._loads.flow[2 * links + 1]
            columns += [flow.tolist() for flow in (along + against, along, against)]
            columns += [link_names(self._roads, links), (links + 1).tolist()]
        else:
            columns += [*by_direction.T.tolist(), link_names(self._roads, links)]
        for i, row in enumerate(zip(*columns)):
            progress.check()
            self._rows.add(list(row), line_wkb(shapes.points(i)))
