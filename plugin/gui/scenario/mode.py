"""Puts the what-if together: drawing changes, their list, and the scenarios' menu."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path
from typing import Callable

import numpy as np
from qgis.core import QgsProject, QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QPoint, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMenu, QMessageBox

from ...i18n import tr
from ...processing.outputs.one_file import free_geopackage, lasting_folder
from ..canvas.places import as_line, moved
from ..panel.dock import Dock
from ..panel.network_state import NetworkState
from ..panel.project_layers import ask_for_geopackage
from ..panel.tool_dialogs import ToolDialogs
from ..routes import captions
from ..routes.trip import TripState
from . import words
from .box import ScenarioBox
from .contents import DrawnChange, Scenario
from .drawing import Drawing
from .files import ScenarioFiles
from .menus import ChangeMenus
from .overlay import DrawingOverlay

_BUTTON = QMessageBox.StandardButton


class ScenarioMode(QObject):
    comparing = pyqtSignal()
    """The user wants the changes tried on many trips."""

    def __init__(
        self,
        canvas: QgsMapCanvas,
        network: NetworkState,
        trip: TripState,
        dock: Dock,
        dialogs: ToolDialogs,
    ) -> None:
        super().__init__()
        self._canvas, self._trip, self._dock = canvas, trip, dock
        self.drawing, self.box = Drawing(network), ScenarioBox(trip)
        self.menus = ChangeMenus(network, trip, self.drawing, dock)
        self.files = ScenarioFiles(QgsProject.instance(), network, trip, dialogs.warn)
        self._overlay = DrawingOverlay(canvas, self.drawing)
        box = self.box
        dock.add_changes(box, box.outcome)
        for signal in trip.changed, self.files.changed, dock.brief_changed:
            signal.connect(self._show)
        self.drawing.changed.connect(self._show_drawing)
        box.name.menu().aboutToShow.connect(self._fill_menu)
        box.save.clicked.connect(lambda: self._save())
        box.leave.clicked.connect(self._leave)
        box.changes.chosen.connect(self._bring_into_view)
        box.changes.edited.connect(self.menus.edit)
        box.changes.menu_wanted.connect(self._show_row_menu)
        self._show()

    def remove(self) -> None:
        for part in self._overlay, self.drawing, self.files, self:
            sip.delete(part)

    def _show(self) -> None:
        box, files, trip = self.box, self.files, self._trip
        is_in_use = bool(trip.changes or files.layer)
        is_brief = self._dock.is_brief
        box.setVisible(bool(trip.active_changes if is_brief else is_in_use or files.layers))
        if files.layer is not None:
            box.show_name(files.layer.name() + " *" * files.is_unsaved)
        else:
            box.show_name(tr("Unsaved scenario") if trip.changes else tr("Scenarios"))
        box.save.setVisible(is_in_use)
        box.save.setEnabled(files.is_unsaved)
        box.leave.setVisible(is_in_use)
        box.show_changes(bool(trip.changes) and not is_brief)
        box.outcome.say(captions.outcome(trip))

    def _show_drawing(self) -> None:
        self._dock.instruction.say(self.drawing.instruction)
        self._overlay.updatePosition()

    def _fill_menu(self) -> None:
        menu, files, changes = self.box.name.menu(), self.files, self._trip.changes
        menu.clear()
        for layer in files.layers:
            action = menu.addAction(
                layer.name().replace("&", "&&"),
                partial(self._after_saving, partial(files.open, layer)),
            )
            action.setCheckable(True)
            action.setChecked(layer is files.layer)
        menu.addSeparator()
        menu.addAction(tr("Save"), self._save).setEnabled(files.is_unsaved)
        menu.addAction(tr("Save As…"), self._save_as).setEnabled(bool(changes))
        compare = menu.addAction(tr("Compare Many Trips…"), self.comparing.emit)
        compare.setEnabled(bool(self._trip.active_changes))

    def _show_row_menu(self, drawn: DrawnChange, at: QPoint) -> None:
        menu = QMenu(self.box)
        self.menus.add_for_change(menu, drawn)
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(at)

    def _bring_into_view(self, drawn: DrawnChange) -> None:
        canvas = self._canvas
        xy = moved(np.concatenate(drawn.lines), drawn.crs, canvas.mapSettings().destinationCrs())
        if np.isfinite(xy).all():
            box = QgsRectangle(*xy.min(axis=0), *xy.max(axis=0))
            if not canvas.extent().contains(box):
                canvas.setCenter(box.center())
                canvas.refresh()
            canvas.flashGeometries([as_line(xy) for xy in drawn.lines], drawn.crs, flashes=2)

    def _leave(self) -> None:
        self._trip.set_scenario(Scenario(), ())

    def _after_saving(self, then: Callable[[], None]) -> None:
        """Do something that replaces the changes, once the user has said what becomes of them."""
        if not self.files.has_unsaved_changes:
            then()
            return
        text = tr("The changes are not saved. Save them first?")
        buttons = _BUTTON.Save | _BUTTON.Discard | _BUTTON.Cancel
        box = QMessageBox(QMessageBox.Icon.Question, tr("Scenario"), text, buttons, self._dock)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.button(_BUTTON.Save).clicked.connect(lambda: self._save(then))
        box.button(_BUTTON.Discard).clicked.connect(lambda: then())
        box.open()

    def _save(self, then: Callable[[], None] = lambda: None) -> None:
        if self.files.layer is None:
            self._save_as(then)
        elif self.files.save():
            then()

    def _save_as(self, then: Callable[[], None] = lambda: None) -> None:
        def chosen(path: Path) -> None:
            if self.files.save(path):
                then()

        streets = (words.street(each.change) for each in self._trip.changes)
        name = self.files.layer.name() if self.files.layer else next(streets, "")
        stem = re.sub(r"[^\w-]+", " ", name)[:60].strip() or tr("Scenario")
        proposed = free_geopackage(lasting_folder(QgsProject.instance()), stem)
        ask_for_geopackage(self._dock, tr("Save the Scenario"), proposed, chosen)
