"""Line ends whose node ids are empty or disagree with the map, in words."""

from __future__ import annotations

import numpy as np

from ....algorithms.arrays import equal_rows
from ....algorithms.network.edits import EndFault
from ....algorithms.network.joining import Trust
from ....algorithms.network.network import Network
from ...i18n import tr
from ...log import Message
from .link_fields import LinkColumns


def tell_of_edits(links: LinkColumns, network: Network) -> None:
    """Warn of the ends that may not join as the user means. In an import, an id that is passed over
    is the normal trace of an edit."""
    if network.node_ids is None and links.columns.keys() >= {"cost", "link_id"}:
        _tell_of_halves(links, network)
    if (edits := network.edits) is None:
        return
    is_import = links.setup.checks_node_ids == Trust.IMPORTED
    texts = {
        EndFault.LOOSE: Message(
            tr(
                "Lines of {layer} with an empty node id join nothing at that end: {count}{which}. "
                "Snap the end to a road; “Check network” shows where."
            ),
            tr("A loose end on {lines}. Snap it to a road; “Check network” shows where."),
        ),
        EndFault.ADRIFT: Message(
            tr(
                "Lines of {layer} that end away from their node and join nothing there: "
                "{count}{which}. Snap the end to a road, or empty its node id if it is a dead end; "
                "“Check network” shows where."
            ),
            tr("{lines} moved off a junction, and no longer joined. “Check network” shows where."),
        ),
        EndFault.SHORT: tr(
            "Lines of {layer} that stop short of their node, so that routes jump the gap: "
            "{count}{which}. Empty the node id of an end that should not join."
        ),
        EndFault.KEPT_APART: tr(
            "Lines of {layer} that touch another but do not join it, as their node ids differ: "
            "{count}{which}. Empty the node ids of a line that should."
        ),
        EndFault.PASSED_OVER: tr(
            "Lines of {layer} whose node id belongs elsewhere, and which join what they touch "
            "instead: {count}{which}."
        ),
    }
    for fault, text in texts.items():
        odd = np.zeros(links.rows, bool)
        odd[[end.feature for end in edits.odd_ends if end.fault == fault]] = True
        if not (is_import and fault == EndFault.PASSED_OVER):
            links.warn_of(odd, text)
    if not is_import:
        text = tr(
            "Lines of {layer} that are drawn from their to-node to their from-node: "
            "{count}{which}. Their directions count as they are drawn."
        )
        links.warn_of(edits.is_reversed, text)
    if "cost" in links.columns:
        # QGIS gives a merged line the cost of one of its parts, unless told to add them up.
        text = tr(
            "Lines of {layer} that seem merged or moved: {count}{which}. Check that "
            "“{field}” holds the cost of the whole line."
        )
        odd = np.bincount(network.links.feature[edits.is_rejoined], minlength=links.rows) > 0
        links.warn_of(odd, text, field=links.setup.cost_field)


def _tell_of_halves(links: LinkColumns, network: Network) -> None:
    """Without node ids a split shows only as two lines in a row with one link id and one cost,
    and some layers are made so."""
    feature, (tail, head) = network.links.feature, network.tail.reshape(-1, 2).T
    ids = links.link_ids.codes()
    kind = equal_rows(ids, links.columns["cost"].distinct()[1])[feature].astype(np.int64)
    starts, ends = (kind * network.junction_count + junction for junction in (tail, head))
    order = np.argsort(starts)
    after = order[np.minimum(starts.searchsorted(ends, sorter=order), len(order) - 1)]
    is_half = (starts[after] == ends) & (feature[after] != feature) & (head[after] != tail)
    text = tr(
        "{lines} of {layer} may have been split, and each half counts the whole of “{field}”"
        "{which}. Divide that cost between the halves."
    )
    odd = np.bincount(feature[is_half], minlength=links.rows) > 0
    links.warn_of(odd & (ids >= 0), text, field=links.setup.cost_field)
