"""Saving scenarios and switching between them, and what the project keeps of the one in use."""

from __future__ import annotations

import json
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaObject, QObject, pyqtSignal

from ....algorithms.errors import InputError
from ....algorithms.network.costs import Strategy
from ...i18n import tr
from ...log import message_of
from ...reading.notes.store import BAD_DATA
from ...writing.styles import Style
from ..panel.network_state import NetworkState
from ..panel.project_layers import add_on_top
from ..routes.trip import TripState
from . import stored
from .contents import Contents, DrawnChange, Scenario

_ENTRY = "altroutes", "scenario"
_EDITS = "layerModified", "afterRollBack", "subsetStringChanged", "dataChanged", "dataSourceChanged"


class ScenarioFiles(QObject):
    """The project's scenarios. The trip holds the one in use, and its changes as they are now."""

    changed = pyqtSignal()

    def __init__(
        self,
        project: QgsProject,
        network: NetworkState,
        trip: TripState,
        warn: Callable[[str], None],
    ) -> None:
        super().__init__()
        self._project, self._network, self._trip, self._warn = project, network, trip, warn
        self.layers: list[QgsVectorLayer] = []
        self._seen, self._scenario = self.contents, trip.scenario
        self._is_entry_ours = True
        """False while the project has an entry that could not be read, and so is left alone."""
        self._is_saving = False
        self._temporary: tuple[tuple[DrawnChange, ...], str] = (), ""
        """The unsaved changes that a tool was last given, and the id of their layer."""
        self._watches: list[QMetaObject.Connection] = []
        self._connections = [
            project.layersAdded.connect(self._layers_changed),
            project.layersRemoved.connect(self._layers_changed),
            project.writeProject.connect(self._write_entry),
        ]
        trip.changed.connect(self._follow)
        self._layers_changed()

    @property
    def layer(self) -> QgsVectorLayer | None:
        """That of the scenario in use, if it has been saved."""
        layer = self._project.mapLayer(self._trip.scenario.layer_id)
        return layer if layer is not None and layer.isValid() else None

    @property
    def contents(self) -> Contents:
        return Contents(self._trip.changes, self._trip.all_stops, self._network.departure)

    @property
    def has_unsaved_changes(self) -> bool:
        return self._trip.changes != (self._trip.scenario.saved.changes if self.layer else ())

    @property
    def is_unsaved(self) -> bool:
        """Whether there is anything to save, if only a stop that has moved."""
        is_altered = self.layer is not None and self.contents != self._trip.scenario.saved
        return is_altered or self.has_unsaved_changes

    def open(self, layer: QgsVectorLayer) -> None:
        """Make this the scenario in use, as one step of Undo."""
        try:
            saved = stored.read_scenario(layer)
        except InputError as error:
            self._warn(message_of(error))
        else:
            self._show(Scenario(layer.id(), saved), saved)

    def save(self, path: Path | None = None) -> bool:
        """Save the scenario into its layer, or as a new file. Returns whether that succeeded."""
        contents, layer, self._is_saving = self.contents, self.layer, True
        try:
            if path is not None:
                layer = _added(stored.write_scenario(path, contents, self._crs))
            elif layer is not None:
                stored.update_scenario(layer, contents)
        except InputError as error:
            self._warn(message_of(error))
            return False
        finally:
            self._is_saving = False
        self._trip.scenario.layer_id, self._trip.scenario.saved = (
            layer.id() if layer else "",
            contents,
        )
        self.changed.emit()
        return True

    def layer_for_tools(self) -> QgsVectorLayer | None:
        """A layer of the project with the changes as they are now; None if none is switched on."""
        if not self._trip.active_changes:
            return None
        if not self.has_unsaved_changes:
            return self.layer
        changes, layer_id = self._temporary
        if changes != self._trip.changes or self._project.mapLayer(layer_id) is None:
            saved, changes = self.layer, self._trip.changes
            name = (
                tr("{name}, unsaved").format(name=saved.name()) if saved else tr("Unsaved changes")
            )
            layer_id = _added(stored.temporary_layer(name, changes, self._crs)).id()
            self._temporary = changes, layer_id
        return self._project.mapLayer(layer_id)

    def restore(self) -> None:
        """Go on where the project was saved."""
        text, was_dirty = self._project.readEntry(*_ENTRY)[0], self._project.isDirty()
        self._is_entry_ours = not text
        if not text:
            return
        try:
            self._restore(json.loads(text))
            self._is_entry_ours = True
        except InputError as error:
            self._warn(message_of(error))
        except BAD_DATA:
            self._warn(tr("The changes that were saved with the project are damaged."))
        self._project.setDirty(was_dirty)

    def forget(self) -> None:
        """Clear the trip for a new project, and leave that unchanged."""
        self._seen, self._scenario = Contents(), Scenario()
        self._trip.set_scenario(self._scenario, (), (None, None))

    def remove(self) -> None:
        self._write_entry()
        for connection in *self._connections, *self._watches:
            QObject.disconnect(connection)

    @property
    def _crs(self) -> QgsCoordinateReferenceSystem:
        if self._network.layer is not None:
            return self._network.layer.crs()
        return self._trip.changes[0].crs if self._trip.changes else self._project.crs()

    def _show(self, scenario: Scenario, contents: Contents) -> None:
        self._network.set_departure(contents.departure)
        stops = contents.stops if any(contents.stops) else None
        self._trip.set_scenario(scenario, contents.changes, stops)

    def _restore(self, entry: dict[str, Any]) -> None:
        if entry["version"] > stored.VERSION:
            text = tr(
                "The project has changes from a newer Alternative Routing. Update the plugin."
            )
            raise InputError(text)
        network, layer = (self._project.mapLayer(entry[key]) for key in ("network", "layer"))
        if network is not None and network.isValid():
            self._network.choose(network)
            self._network.set_strategy(Strategy(entry["strategy"]))
        unsaved = entry["unsaved"] and stored.from_json(
            entry["unsaved"], tr("the project's changes")
        )
        scenario = Scenario()
        if layer is not None and layer.isValid():
            try:
                scenario = Scenario(layer.id(), stored.read_scenario(layer))
            except InputError as error:
                if not unsaved:
                    raise
                self._warn(message_of(error))
        elif entry["layer"] and not unsaved:
            text = tr(
                "The scenario {name} is missing, so the routes are those without its changes."
            )
            raise InputError(text.format(name=entry["name"]))
        self._show(scenario, unsaved or scenario.saved)

    def _write_entry(self, *_: object) -> None:
        layer, network = self.layer, self._network.layer
        if layer is not None or self._trip.changes:
            entry = {
                "version": stored.VERSION,
                "network": network.id() if network else "",
                "strategy": self._network.strategy.value,
                "layer": layer.id() if layer else "",
                "name": layer.name() if layer else "",
                "unsaved": stored.as_json(self.contents, self._crs) if self.is_unsaved else None,
            }
            self._project.writeEntry(*_ENTRY, json.dumps(entry))
        elif self._is_entry_ours and self._project.readEntry(*_ENTRY)[0]:
            self._project.removeEntry(*_ENTRY)

    def _follow(self) -> None:
        """Mark the project as changed when it would now keep something else."""
        before, now, scenario = self._seen, self.contents, self._trip.scenario
        is_kept = bool(
            before.changes or now.changes or self._scenario.layer_id or scenario.layer_id
        )
        if is_kept and (scenario is not self._scenario or now != before):
            self._is_entry_ours = True
            self._project.setDirty(True)
        self._seen, self._scenario = now, scenario

    def _layers_changed(self, *_: object) -> None:
        self.layers = stored.scenario_layers(self._project.mapLayers().values())
        for connection in self._watches:
            QObject.disconnect(connection)
        self._watches = []
        for layer in self.layers:
            self._watches.append(layer.nameChanged.connect(self.changed))
            edited = partial(self._edited, layer.id())
            self._watches += [getattr(layer, name).connect(edited) for name in _EDITS]
        self.changed.emit()

    def _edited(self, layer_id: str) -> None:
        """Follow an edit of the scenario's layer, unless the panel has changes of its own."""
        scenario, layer = self._trip.scenario, self.layer
        if self._is_saving or layer is None or layer.id() != layer_id:
            return
        follows = not self.has_unsaved_changes
        try:
            changes = stored.read_scenario(layer).changes
        except InputError as error:
            # The panel goes on with what it has, which then counts as not saved.
            changes, follows = (), False
            self._warn(message_of(error))
        known = scenario.saved.changes
        if len(changes) == len(known) and all(each in changes for each in known):
            return
        scenario.saved = scenario.saved._replace(changes=changes)
        if follows:
            self._trip.set_changes(changes)
        self.changed.emit()


def _added(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Put a layer of changes in the project. It is hidden, since the panel draws those in use."""
    from ...writing.styles.applying import apply_style

    apply_style(layer, Style.CHANGES)
    return add_on_top(layer, is_shown=False)
