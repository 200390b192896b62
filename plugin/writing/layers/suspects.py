"""The turns and one-ways on which the traces cast doubt, as arrows."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....algorithms.traces.learning.suspects import Suspect
from ...compat import make_fields
from ...formats.roads import Roads
from ...reading.layers.wkb import line_wkb
from ..styles import Style
from .destination import LINE, Destination, Schema
from .turn_arrows import arrows_along

_ARM_M = 30.0


def write_suspects(
    destination: Destination, roads: Roads, link_ids: np.ndarray, suspects: Sequence[Suspect]
) -> None:
    """`link_ids` go by link. A turn's two arms are equally long, so its middle is its junction."""
    kind, network = int if link_ids.dtype.kind == "i" else str, roads.network
    fields = make_fields(kind=str, from_link=kind, to_link=kind, expected=int, seen=int)
    rows = destination(Schema(fields, LINE, roads.crs, Style.SUSPECTS))
    if rows is None:
        return
    for suspect in suspects:
        links = np.array(suspect.arcs)[[0, -1]] >> 1
        if len(suspect.arcs) == 1:
            xy = network.shape(suspect.arcs[0])
        else:
            arm_m = min(_ARM_M, max(network.length_m[links].min() / 2, 1e-3))
            (xy,) = arrows_along(network, [suspect.arcs], arm_m)
        cells = [suspect.kind.value, *link_ids[links].tolist(), suspect.expected, suspect.seen]
        rows.add(cells, line_wkb(xy))
