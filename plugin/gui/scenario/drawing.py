"""The change that is being drawn, click by click."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...formats.changes import ChangeKind
from ...i18n import tr
from ..canvas.places import Pointed
from ..panel.network_state import NetworkState
from .contents import DrawnChange

if TYPE_CHECKING:
    from .picking import RoadPicker


class Drawing(QObject):
    """While there is a `kind`, the mouse draws a change of that kind instead of setting stops."""

    changed = pyqtSignal()
    finished = pyqtSignal(object)
    """With the change, which has no value yet."""

    def __init__(self, network: NetworkState) -> None:
        super().__init__()
        self.kind: ChangeKind | None = None
        self.preview: DrawnChange | None = None
        """The change as it would be with a click where the mouse is."""
        self._network = network
        self._points: list[Pointed] = []
        self._picker: RoadPicker | None = None
        self._has_missed = False
        network.changed.connect(self._network_changed)

    @property
    def picker(self) -> RoadPicker | None:
        """None while no network is loaded."""
        if self._picker is None and self._network.loaded is not None:
            from .picking import RoadPicker

            self._picker = RoadPicker(self._network.loaded.routing)
        return self._picker

    @property
    def instruction(self) -> str:
        if self.kind is None:
            return ""
        if self.kind == ChangeKind.BAN:
            missed = tr("No clear turn leads there.")
            todo = tr("Click the road into which the turn is banned.")
        else:
            missed = tr("No road nearby leads there.")
            todo = {
                ChangeKind.ADD: tr(
                    "Click each bend and the road at the far end, then right-click."
                ),
                ChangeKind.ONEWAY: tr(
                    "Click along the road as it may be driven, then right-click."
                ),
            }.get(self.kind, tr("Click along the road, then right-click."))
        return " ".join([missed] * self._has_missed + [todo, tr("Esc cancels.")])

    def begin(self, kind: ChangeKind, at: Pointed) -> None:
        self.kind, self._points, self.preview, self._has_missed = kind, [at], None, False
        self.changed.emit()

    def hover(self, at: Pointed) -> None:
        self.preview = self._through([*self._points, at]) or self._through(self._points)
        self.changed.emit()

    def click(self, at: Pointed) -> None:
        drawn = self._through([*self._points, at])
        self._has_missed = drawn is None
        if drawn is not None:
            self._points.append(at)
            self.preview = drawn
        if drawn is not None and self.kind == ChangeKind.BAN:
            self.finish()
        self.changed.emit()

    def finish(self, at: Pointed | None = None) -> None:
        """End at the last click, or `at` the mouse if there has been none."""
        if at is not None and len(self._points) == 1:
            self._points.append(at)
        drawn = self._through(self._points)
        self.cancel()
        if drawn is not None:
            self.finished.emit(drawn)

    def take_back(self) -> None:
        if len(self._points) < 2:
            self.cancel()
            return
        self._points.pop()
        self.preview = self._through(self._points)
        self.changed.emit()

    def cancel(self) -> None:
        if self.kind is not None:
            self.kind, self._points, self.preview = None, [], None
            self.changed.emit()

    def _through(self, points: list[Pointed]) -> DrawnChange | None:
        picker = self.picker
        return picker.change(self.kind, points) if picker and self.kind else None

    def _network_changed(self) -> None:
        loaded = self._network.loaded
        if self._picker is not None and (
            loaded is None or loaded.routing is not self._picker.routing
        ):
            self._picker = None
            self.cancel()
