"""Sharing a small screen with Processing's Results Viewer, which opens after every report."""

from __future__ import annotations

from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QMainWindow

from .widgets import em

_LEAST_LINES = 30
"""The height that the panel needs to show a trip without scrolling."""


class ResultsViewerTab(QObject):
    """Makes the viewer a tab behind the panel where, above or below it, it would leave too little
    height. It lives as long as the panel's dock."""

    def __init__(self, window: QMainWindow, dock: QDockWidget) -> None:
        super().__init__(dock)
        self._window, self._dock = window, dock
        self._viewer = window.findChild(QDockWidget, "ResultsViewer")
        # The docks have their heights only after the signal.
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self._make_room)
        if self._viewer is not None:
            self._viewer.visibilityChanged.connect(self._shown)
            dock.visibilityChanged.connect(self._shown)

    def _shown(self, is_shown: bool) -> None:
        if is_shown:
            self._soon.start()

    def _make_room(self) -> None:
        window, dock, viewer = self._window, self._dock, self._viewer
        is_stacked = (
            all(each.isVisible() and not each.isFloating() for each in (dock, viewer))
            and window.dockWidgetArea(viewer) == window.dockWidgetArea(dock)
            and viewer not in window.tabifiedDockWidgets(dock)
        )
        if is_stacked and dock.height() < em(dock, _LEAST_LINES):
            window.tabifyDockWidget(dock, viewer)
            dock.raise_()
