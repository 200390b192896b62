"""The menu entries that make a change and that alter one."""

from __future__ import annotations

from functools import partial
from typing import Callable

from qgis.PyQt.QtWidgets import QMenu, QWidget

from ...formats.changes import ChangeKind
from ...i18n import tr
from ...reading.layers.wkb import line_wkb
from ..canvas.places import Pointed
from ..panel.network_state import NetworkState
from ..routes.trip import TripState
from . import words
from .contents import DrawnChange
from .dialog import ChangeDialog
from .drawing import Drawing


class ChangeMenus:
    def __init__(
        self, network: NetworkState, trip: TripState, drawing: Drawing, parent: QWidget
    ) -> None:
        self._network, self._trip, self._drawing, self._parent = network, trip, drawing, parent
        drawing.finished.connect(self._drawn)

    def add_for_road(self, menu: QMenu, at: Pointed) -> None:
        picker, add = self._drawing.picker, self._trip.add_change
        closure = picker.closure(at.place) if picker else None
        if closure is None:
            menu.addAction(tr("Close This Road")).setEnabled(False)
            return
        menu.addAction(tr("Close This Road"), partial(add, closure))
        if words.has_two_sides(closure.change):
            menu.addAction(tr("Close This Side Only"), partial(add, _one_side(closure)))
        kinds = menu.addMenu(tr("Draw a Change from Here"))
        for kind in ChangeKind:
            kinds.addAction(words.title(kind), partial(self._drawing.begin, kind, at))

    def add_for_change(self, menu: QMenu, drawn: DrawnChange) -> None:
        change, alter = drawn.change, partial(self._trip.alter_change, drawn)
        is_closure = change.kind == ChangeKind.CLOSE
        removal = tr("Reopen This Road") if is_closure else tr("Remove This Change")
        menu.addAction(removal, partial(alter, None))
        if words.has_two_sides(change):
            menu.addAction(tr("Only on the Side That Was Drawn"), partial(alter, _one_side(drawn)))
        if change.kind == ChangeKind.ONEWAY or change.direction != "B":
            parts = tuple(line_wkb(xy[::-1]) for xy in drawn.lines)
            menu.addAction(tr("Reverse"), partial(alter, drawn.altered(parts=parts)))
        menu.addAction(
            tr("Edit…") if change.kind.bounds else tr("Rename…"), partial(self.edit, drawn)
        )

    def edit(self, drawn: DrawnChange) -> None:
        self._ask(drawn, partial(self._trip.alter_change, drawn))

    def _drawn(self, drawn: DrawnChange) -> None:
        if drawn.change.kind.bounds:
            self._ask(drawn, self._trip.add_change)
        else:
            self._trip.add_change(drawn)

    def _ask(self, drawn: DrawnChange, then: Callable[[DrawnChange], None]) -> None:
        dialog = ChangeDialog(drawn.change, self._network.saved.setup.cost_field, self._parent)
        dialog.accepted.connect(lambda: then(drawn.altered(**dialog.values())))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()


def _one_side(drawn: DrawnChange) -> DrawnChange:
    return drawn.altered(parts=drawn.change.parts[:1])
