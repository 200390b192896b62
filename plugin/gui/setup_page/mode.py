"""Puts the set-up page together. Each choice is tried out at once, and kept only by Save."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, Callable

from qgis.core import QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from ...analysis.setup_editing import choices
from ...analysis.setup_editing.survey import Survey, survey
from ...formats.values.directions import Travel
from ...reading.setup.saved_setup import SavedSetup
from ...reading.setup.settling import Settled
from ...reading.setup.setup import CAR
from ..panel.background import Task
from ..panel.dock import Dock
from ..panel.network_state import NetworkState
from ..panel.tool_dialogs import ToolDialogs
from .arrows import OneWayArrows
from .page import SetupPage


class SetupMode(QObject):
    def __init__(
        self,
        canvas: QgsMapCanvas,
        network: NetworkState,
        task: Task,
        dock: Dock,
        dialogs: ToolDialogs,
    ) -> None:
        super().__init__()
        self._canvas, self._network, self._dock, self._dialogs = canvas, network, dock, dialogs
        self.page, self.arrows, self.task = SetupPage(), OneWayArrows(canvas), task
        self.survey: Survey | None = None
        """None until the network, as it is tried out now, has been looked over."""
        self._layer: QgsVectorLayer | None = None
        self._surveyed: Settled | None = None
        self._connect()

    def open(self) -> None:
        self._network.keep_layer()
        self._layer = self._network.layer
        self.page.show_survey(None)
        self._dock.cover(self.page)
        self._network_changed()

    def close(self) -> None:
        if self._layer is not None:
            self.task.cancel()
            self._layer = self._surveyed = self.survey = None
            self.arrows.show_roads(None)
            self._dock.cover(None)
            self._network.try_out(None)

    def remove(self) -> None:
        self._network.changed.disconnect(self._network_changed)
        self._canvas.destinationCrsChanged.disconnect(self.arrows.updatePosition)
        for part in self.arrows, self.page:
            sip.delete(part)

    def _connect(self) -> None:
        page = self.page
        self._network.changed.connect(self._network_changed)
        self._canvas.destinationCrsChanged.connect(self.arrows.updatePosition)
        for box, choose in (
            (page.direction_field, choices.direction_field),
            (page.speed_field, choices.speed_field),
            (page.speed_unit, choices.speed_unit),
            (page.class_field, self._with_classes),
            (page.mode, lambda found, mode: choices.mode(found, mode, self._network.saved)),
        ):
            box.activated.connect(
                lambda _, box=box, choose=choose: self._try(choose, box.currentData())
            )
        page.meaning_chosen.connect(lambda text, way: self._try(choices.meaning, text, Travel(way)))
        page.more.clicked.connect(self._more)
        page.cancel.clicked.connect(self.close)
        page.save.clicked.connect(self._save)

    def _with_classes(self, found: Survey, field: str) -> SavedSetup:
        if not field and found.saved.setup.mode != CAR:  # no other mode can do without them
            found = found._replace(saved=choices.mode(found, CAR, self._network.saved))
        return choices.class_field(found, field)

    def _try(self, choose: Callable[..., SavedSetup], *values: Any) -> None:
        if self.survey is not None:
            self._network.try_out(choose(self.survey, *values))

    def _network_changed(self) -> None:
        network = self._network
        if self._layer is None:
            return
        if network.layer is not self._layer:
            self.close()
            return
        if not network.is_loading:
            self.arrows.show_roads(network.loaded.routing.roads if network.loaded else None)
        if network.is_loading or network.settled is not self._surveyed:
            self.task.cancel()
            self.survey, self._surveyed = None, None if network.is_loading else network.settled
            if self._surveyed is not None:
                self.task.start(partial(survey, self._surveyed), self._show, self.page.error.say)
        if not network.is_loading:
            self.page.show_notes(self._layer.name(), network.error, network.questions)
        self._enable()

    def _show(self, found: Survey) -> None:
        self.survey = found
        self.page.show_survey(found)
        self._enable()

    def _enable(self) -> None:
        self.page.set_ready(self.survey is not None)
        self.page.save.setEnabled(self.survey is not None and self._network.loaded is not None)

    def _more(self) -> None:
        self._dialogs.change_setup()
        self.close()

    def _save(self) -> None:
        """Saving also answers the questions about fields: the user has seen them, and agrees."""
        if self.survey is not None:
            saved = self.survey.saved
            asked = {q.group for q in self._network.questions if q.field and q.group is not None}
            self._network.save(replace(saved, settled=saved.settled | asked))
            self.close()
