"""The network that the panel routes on, kept in step with its layers."""

from __future__ import annotations

from datetime import datetime
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaObject, QObject, QTimer, pyqtSignal

from ....algorithms.errors import RoutingError
from ....algorithms.network.costs import Strategy
from ....algorithms.progress import Progress
from ...log import message_of
from ...processing.parameters.offered_layers import offered_network, remember
from ...reading.layers.layer_kinds import turn_tables
from ...reading.layers.source import Source
from ...reading.setup.saved_setup import SavedSetup, save, saved_setup
from ...reading.setup.setup import SetupQuestion
from .background import Background

if TYPE_CHECKING:
    from ...reading.setup.settling import Settled
    from .loaded_network import LoadedNetwork

_EDITS = (
    "layerModified", "afterRollBack", "afterCommitChanges", "dataChanged", "dataSourceChanged",
    "subsetStringChanged", "updatedFields", "crsChanged", "nameChanged",
)  # fmt: skip
_QUIET_MS = 40
"""The wait before loading again. One edit sends several signals, and layers are added in bursts."""


class NetworkState(QObject):
    """The panel's network. At any time there is no `layer`, or it `is_loading`, is `loaded` or has
    an `error`."""

    changed = pyqtSignal()

    def __init__(self, project: QgsProject, background: Background) -> None:
        super().__init__()
        self.layer: QgsVectorLayer | None = None
        self.turn_table: QgsVectorLayer | Path | None = None
        """The set-up's turn table. It need not be in the project."""
        self.strategy = Strategy.FASTEST
        self.departure: datetime | None = None
        self.settled: Settled | None = None
        """The set-up, as far as it is known; also where it gave an error."""
        self.saved = SavedSetup()
        """The saved set-up, which also has what the strategy leaves out of `settled`."""
        self.draft: SavedSetup | None = None
        """A set-up that is being tried out in place of the saved one."""
        self.loaded: LoadedNetwork | None = None
        self.error = ""
        self.questions: list[SetupQuestion] = []
        self.warnings: list[str] = []
        """The questions' texts come first."""
        self.task = background.task()
        self._project, self.is_awake, self._is_settled = project, False, False
        self._background, self._has_engine = background, False
        self._links: Source | None = None
        self._connections: list[QMetaObject.Connection] = []
        self._soon = QTimer(self, singleShot=True, interval=_QUIET_MS, timeout=self._load)

    @property
    def is_loading(self) -> bool:
        return self.layer is not None and self.loaded is None and not self.error

    def choose(self, layer: QgsVectorLayer | None) -> None:
        if layer is not self.layer:
            self._take(layer)
            self.reload()
        self.keep_layer()

    def keep_layer(self) -> None:
        """Stay with this layer, even if a likelier network is added later."""
        if self.layer is not None and not self._is_settled:
            remember(self.layer)
        self._is_settled = self.layer is not None

    def set_strategy(self, strategy: Strategy) -> None:
        self.strategy = strategy
        self._renew()

    def set_departure(self, departure: datetime | None) -> None:
        if departure != self.departure:
            self.departure = departure
            self._renew()

    def try_out(self, draft: SavedSetup | None) -> None:
        if draft != self.draft:
            self.draft = draft
            self._renew()

    def save(self, setup: SavedSetup) -> None:
        self.draft = None
        self._let_go(self._renew)
        save(self.layer, setup)

    def reload(self, *_: object) -> None:
        """Drop what is loaded at once, and read the layers and the set-up again."""
        self._links = None
        self._renew()

    def _renew(self, *_: object) -> None:
        """Load again like `reload`, but keep the snapshot of the links."""
        self.task.cancel()
        self.settled, self.loaded, self.error, self.questions = None, None, "", []
        if self.is_awake:
            self._soon.start()
        self.changed.emit()

    def wake(self) -> None:
        if not self.is_awake:
            self.is_awake = True
            self._project.layersAdded.connect(self._layers_added)
            self._project.layersRemoved.connect(self._others_changed)
            self._project.layerTreeRoot().nameChanged.connect(self._others_changed)
            self._load()

    def sleep(self) -> None:
        """Stop following the layers, so that with the panel closed edits cost nothing and no file
        is held open."""
        if self.is_awake:
            self.is_awake = False
            self._project.layersAdded.disconnect(self._layers_added)
            self._project.layersRemoved.disconnect(self._others_changed)
            self._project.layerTreeRoot().nameChanged.disconnect(self._others_changed)
            self._soon.stop()
            self.turn_table = None
            self._watch()
            self.reload()

    def release(self) -> None:
        self.sleep()
        self._take(None)

    def _take(self, layer: QgsVectorLayer | None) -> None:
        if layer is not self.layer:
            self.layer, self.turn_table, self.warnings = layer, None, []
            self.saved, self.draft, self._links, self._is_settled = SavedSetup(), None, None, False
            self._watch()

    def _load(self) -> None:
        if self.layer is None or not self._is_settled:
            self._take(offered_network())
        if self.layer is not None and self._has_engine:
            self._read(self.layer)
        elif self.layer is not None:
            self.task.start(_import_engine, self._imported, self._failed)
        self._watch()
        self.changed.emit()

    def _imported(self, _: None) -> None:
        self._has_engine = True
        self._load()

    def _read(self, layer: QgsVectorLayer) -> None:
        from ...reading.network.load import NetworkInput
        from ...reading.setup.settling import with_saved
        from .loaded_network import load

        try:
            self.saved = saved_setup(layer) or SavedSetup()
            if self.strategy == Strategy.COST_FIELD and not self.saved.setup.cost_field:
                self.strategy = Strategy.FASTEST
            self._links = self._links or Source.of(layer)
            given = NetworkInput(self._links, strategy=self.strategy, departure=self.departure)
            saved = with_saved(given, self._layers(), draft=self.draft)
        except RoutingError as error:
            self.error, self.turn_table, self.warnings = message_of(error), None, []
        else:
            self.settled, self.turn_table = saved, saved.saved_turns
            self.task.start(partial(load, saved), self._loaded, self._failed)

    def _loaded(self, loaded: LoadedNetwork) -> None:
        self.settled, self.loaded = loaded.settled, loaded
        self.questions = self._questions_of(loaded)
        self.warnings = [*(question.text for question in self.questions), *loaded.warnings]
        self.changed.emit()

    def _questions_of(self, loaded: LoadedNetwork) -> list[SetupQuestion]:
        from ...reading.setup.telling import open_questions

        return open_questions(loaded.settled, self._layers())

    def _others_changed(self, *_: object) -> None:
        """Follow the project's other layers, which a question may name."""
        if self.loaded is not None and self._questions_of(self.loaded) != self.questions:
            self._loaded(self.loaded)

    def _failed(self, error: str) -> None:
        self.error, self.warnings = error, []
        self.changed.emit()

    def _layers(self) -> list[QgsMapLayer]:
        return list(self._project.mapLayers().values())

    def _layers_added(self, layers: list[QgsMapLayer]) -> None:
        if self.layer is None or self.error or not self._is_settled or turn_tables(layers):
            self._renew()

    def _watch(self) -> None:
        # By the connection: through the signal of a layer that is gone, QGIS would crash.
        for connection in self._connections:
            QObject.disconnect(connection)
        watched: list[tuple[Any, Callable[..., None]]] = []
        for layer, edited, gone in (
            (self.layer, self.reload, self._layer_gone),
            (self.turn_table, self._renew, self._table_gone),
        ):
            if isinstance(layer, QgsVectorLayer):
                watched += [(getattr(layer, name), edited) for name in _EDITS]
                watched.append((layer.willBeDeleted, gone))
                watched.append((layer.beforeCommitChanges, partial(self._let_go, edited)))
        if self.layer is not None:
            watched.append((self.layer.customPropertyChanged, self._property_changed))
        if self.layer is not None and self.is_awake:
            # A filtered layer stands for no saved table, and does again once the filter is cleared.
            others = (each for each in turn_tables(self._layers()) if each is not self.turn_table)
            watched += [(each.subsetStringChanged, self._renew) for each in others]
        self._connections = [signal.connect(slot) for signal, slot in watched]

    def _let_go(self, edited: Callable[[], None], *_: object) -> None:
        """Stop reading before a layer is saved, since a file that is being read may refuse that."""
        edited()
        self._background.wait()

    def _property_changed(self, key: str) -> None:
        if key.startswith("altroutes/"):
            self.reload()

    def _layer_gone(self) -> None:
        self._take(None)
        self.reload()

    def _table_gone(self) -> None:
        self.turn_table = None
        self._watch()
        self._renew()


def _import_engine(progress: Progress) -> None:
    """Import the modules that need the engine. With SciPy that can take seconds, so the panel's
    other modules import it only when a network is loaded, by when this has run in the
    background."""
    for module in (
        ".loaded_network",
        "..routes.searching",
        ".keeping",
        "..scenario.picking",
        "..turn_editor.editor",
    ):
        progress.check()
        import_module(module, __package__)
