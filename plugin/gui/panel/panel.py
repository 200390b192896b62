"""Puts the panel together, and takes it apart again."""

from __future__ import annotations

import time
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsProject, QgsRectangle
from qgis.gui import QgisInterface, QgsMapTool, QgsMapToolPan
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, QTimer
from qgis.PyQt.QtWidgets import QAction

from ...i18n import tr
from ..area.mode import AreaMode
from ..canvas.places import moved
from ..routes.map_tool import RouteMapTool
from ..routes.overlay import TripOverlay
from ..routes.trip import TripState
from ..scenario.mode import ScenarioMode
from ..search.box import FindBox
from ..search.finder import Finder, SearchResult, show
from ..turn_editor.switch import TurnEditorSwitch
from .background import Background
from .dock import Dock
from .history import History, UndoKeys
from .network_state import NetworkState
from .results_viewer import ResultsViewerTab
from .speeding_up import SpeedingUp
from .tool_dialogs import ToolDialogs
from .widgets import em

if TYPE_CHECKING:
    from ..setup_page.mode import SetupMode
    from .keeping import Keeping

_PATIENCE_S = 0.3
"""The wait before progress is shown. Work that is over sooner shows no progress, and leaves the old
routes as they are till then."""
_STEP_VIEW_M = 300


class Panel(QObject):
    def __init__(self, iface: QgisInterface, action: QAction) -> None:
        super().__init__()
        self.iface, self.canvas, project = iface, iface.mapCanvas(), QgsProject.instance()
        self.background = Background()
        self.network = NetworkState(project, self.background)
        self.history = History()
        self.trip = TripState(self.network, self.background, self.history)
        self.speeding_up = SpeedingUp(self.network, self.trip)
        self.dock = Dock(self.network, self.trip, self.history, iface.mainWindow())
        self.overlay = TripOverlay(self.canvas, self.trip)
        self.dialogs = ToolDialogs(iface, self.network)
        self.scenario = ScenarioMode(self.canvas, self.network, self.trip, self.dock, self.dialogs)
        drawing, menus = self.scenario.drawing, self.scenario.menus
        self.tool = RouteMapTool(self.canvas, self.trip, self.overlay, drawing, menus)
        self.tool.setAction(action)
        self.finder = Finder(self.network, self.background, self.canvas)
        self.find_box = FindBox(self.finder)
        self.dock.add_row(self.find_box)
        self.turns = TurnEditorSwitch(iface, self.network, self.background, self.dock)
        self.setup: SetupMode | None = None
        self._earlier_tool: QgsMapTool | None = None
        self._busy_since, self._had_network = 0.0, False
        self._ticks = QTimer(self, interval=50, timeout=self._show_progress)
        self._connect_own()
        # After the dock has shown the trip, this has the last word on it.
        self.area = AreaMode(
            self.canvas, self.network, self.trip, self.background.task(), self.dock
        )
        self.area.state.changed.connect(lambda: self._ticks.start())
        self._from_qgis = [
            (project.cleared, self._new_project),
            (project.readProject, self._project_read),
            (project.layersAdded, self._layers_added),
            (self.canvas.destinationCrsChanged, self.overlay.updatePosition),
            (self.canvas.mapToolSet, self._tool_set),
        ]
        for signal, slot in self._from_qgis:
            signal.connect(slot)
        iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock, [], True)
        iface.mainWindow().resizeDocks([self.dock], [em(self.dock, 21)], Qt.Orientation.Horizontal)
        ResultsViewerTab(iface.mainWindow(), self.dock)
        self._project_read()

    @cached_property
    def keeping(self) -> Keeping:
        from .keeping import Keeping

        task = self.background.task()
        files = self.scenario.files
        return Keeping(self.network, self.trip, self.area.state, files, self.dialogs, task)

    def open(self) -> None:
        self.dock.setUserVisible(True)
        self._opened()
        self.take_mouse()

    def open_setup(self) -> None:
        """Show the set-up page, or for a set-up that cannot even be read, the tool's dialog."""
        if self.network.error and self.network.settled is None:
            self.dialogs.change_setup()
            return
        if self.setup is None:
            from ..setup_page.mode import SetupMode

            task = self.background.task()
            self.setup = SetupMode(self.canvas, self.network, task, self.dock, self.dialogs)
        self.take_mouse()
        self.setup.open()

    def take_mouse(self) -> None:
        was_ours = self.turns.owns(self.canvas.mapTool())
        self.turns.close()
        if self.canvas.mapTool() is not self.tool:
            self._earlier_tool = self._earlier_tool if was_ours else self.canvas.mapTool()
            self.canvas.setMapTool(self.tool)
        self.canvas.setFocus()

    def go_to(self, match: SearchResult, stop: int | None) -> None:
        """Make a street or crossing that stop, or the next. The turn editor takes its nearest
        junction instead."""
        others = []
        if self.turns.is_open and stop is None:
            self.turns.open().selection.select_near(match.place)
        else:
            self.take_mouse()
            if stop is None:
                self.trip.add_stop(match.place)
            else:
                self.trip.set_stop(stop, match.place)
            others = [each for each in self.trip.stops if each and each != match.place]
        show(self.canvas, match, others)

    def remove(self) -> None:
        self._closed()
        self.scenario.files.remove()
        self.turns.remove()
        if self.setup is not None:
            self.setup.remove()
        for signal, slot in self._from_qgis:
            signal.disconnect(slot)
        self.dialogs.close()
        self.network.release()
        self.speeding_up.stop()
        self.background.stop()
        self._ticks.stop()
        self.iface.removeDockWidget(self.dock)
        self.area.remove()
        self.scenario.remove()
        sip.delete(self.finder)
        # At once: later, the modules of these classes are gone.
        for part in self.tool, self.overlay, self.dock, self.trip, self.network, self.background:
            sip.delete(part)
        sip.delete(self.history)

    def _connect_own(self) -> None:
        dock = self.dock
        self.network.changed.connect(dock.show_network)
        self.network.changed.connect(self._network_changed)
        self.trip.changed.connect(self._trip_changed)
        self.canvas.installEventFilter(
            UndoKeys(self.history, lambda: self.tool.isActive() and not self.tool.is_pressed)
        )
        dock.installEventFilter(UndoKeys(self.history, lambda: not self.turns.is_open))
        self.scenario.comparing.connect(lambda: self.keeping.compare())
        self.tool.left.connect(self._give_back_mouse)
        dock.opened.connect(self._opened)
        dock.closed.connect(self._closed)
        dock.escaped.connect(self._back_out)
        self.find_box.chosen.connect(self.go_to)
        self.tool.menu_opening.connect(self.turns.add_to_menu)
        self.tool.takes_click = self.turns.open_suspect
        self.turns.action.toggled.connect(self.overlay.hide_labels)
        self.turns.action.toggled.connect(self._close_setup)
        self.turns.left.connect(self.take_mouse)
        dock.stops.clicked.connect(self.take_mouse)
        dock.clear.clicked.connect(self.take_mouse)
        dock.steps.itemSelectionChanged.connect(self._show_step)
        dock.steps.clicked.connect(self._show_step)
        dock.network_row.setup.clicked.connect(self.open_setup)
        dock.import_osm.clicked.connect(self.dialogs.import_osm)
        dock.open_town.clicked.connect(self.dialogs.open_town)
        dock.keep.menu().addAction(tr("As Layers"), lambda: self.keeping.as_layers())
        dock.keep.menu().addAction(tr("As a Report…"), lambda: self.keeping.as_report())
        dock.keep.menu().addAction(tr("In the Tool's Dialog…"), lambda: self.keeping.in_dialog())

    def _opened(self) -> None:
        self.network.wake()

    def _back_out(self) -> None:
        (self.turns.editor if self.turns.editor and self.turns.is_open else self.tool).back_out()

    def _close_setup(self, *_: object) -> None:
        if self.setup is not None:
            self.setup.close()

    def _closed(self) -> None:
        self._close_setup()
        if self.turns.is_open:
            self.take_mouse()
        self._give_back_mouse()
        self.network.sleep()

    def _give_back_mouse(self) -> None:
        if self.canvas.mapTool() is self.tool:
            self.canvas.unsetMapTool(self.tool)
            if self._earlier_tool is None or sip.isdeleted(self._earlier_tool):
                self.iface.actionPan().trigger()
            else:
                self.canvas.setMapTool(self._earlier_tool)

    def _new_project(self) -> None:
        self.tool.cancel_drag()
        self.scenario.files.forget()
        self.history.clear()
        self.find_box.clear()
        self.dock.departure.switch.setChecked(False)
        self.dock.network_row.remind()

    def _project_read(self, *_: object) -> None:
        self.scenario.files.restore()
        self.history.clear()

    def _network_changed(self) -> None:
        """Take the mouse when the first network comes, since a new project gives it to Pan."""
        is_first = self.network.layer is not None and not self._had_network
        self._had_network = self.network.layer is not None
        if is_first and self.dock.isVisible() and isinstance(self.canvas.mapTool(), QgsMapToolPan):
            self.take_mouse()

    def _tool_set(self, tool: QgsMapTool | None, *_: object) -> None:
        self.dock.stops.has_mouse = tool is self.tool
        self.dock.stops.refresh()

    def _layers_added(self) -> None:
        self.dock.network_row.hide_other_layers()

    def _trip_changed(self) -> None:
        self.dock.show_trip()
        self.overlay.setVisible(self.network.is_awake and self.network.layer is not None)
        self.overlay.updatePosition()
        is_early = self.trip.answer is not None and self.trip.answer.question.is_early
        if not self._ticks.isActive() or self.trip.is_dragged or is_early:
            self._busy_since = time.monotonic()
            self._ticks.start()
        self._show_progress()

    def _show_progress(self) -> None:
        search = self.area.state.task if self.area.state.task.is_running else self.trip.task
        is_busy = self.network.is_loading or search.is_running
        is_slow = is_busy and time.monotonic() - self._busy_since > _PATIENCE_S
        task = self.network.task if self.network.is_loading else search
        self.dock.progress.show_fraction(task.fraction if is_slow else None)
        self.overlay.fade(is_slow)
        if not is_busy:
            self._ticks.stop()

    def _show_step(self) -> None:
        answer, row = self.trip.answer, self.dock.steps.currentRow()
        if answer is None or not 0 <= row < len(self.trip.steps):
            return
        self.trip.pick_step(row)
        roads, xy = answer.routing.roads, self.trip.steps[row].xy[:1]
        corner = xy + _STEP_VIEW_M / 2 / roads.network.ground.unit_m
        crs = self.canvas.mapSettings().destinationCrs()
        centre, corner = moved(np.concatenate([xy, corner]), roads.crs, crs)
        half = np.abs(corner - centre).max()
        if half > 0:
            self.canvas.setExtent(QgsRectangle(*(centre - half), *(centre + half)))
            self.canvas.refresh()
