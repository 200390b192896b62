"""A road network as built from a line layer, with the layer's ids and fields."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...algorithms.network.costs import Costs
from ...algorithms.network.ids import Ids
from ...algorithms.network.network import Network
from .values.column import Column


@dataclass(frozen=True, eq=False)
class Roads:
    """The network and its costs without turn rules and barriers. Columns go by feature row."""

    name: str
    crs: QgsCoordinateReferenceSystem
    network: Network
    costs: Costs
    cost_unit: str
    fids: np.ndarray
    link_ids: Ids
    link_id_field: str | None
    """The field of the link ids; None where links go by their feature ids."""
    columns: dict[str, Column]
    """The fields read, by their role, such as `speed`."""
    no_stop: np.ndarray | None = None
    """A mask of the links that no stop snaps to."""
    new_rows: int = 0
    """How many of the last rows are new roads, which the layer does not have."""
