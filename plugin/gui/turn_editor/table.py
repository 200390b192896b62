"""The network's rules, kept in step with its layers, and the edits that wait for them."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ...analysis.turn_editing.editing import TooNarrow, apply_edit, edit_for, takes_lines
from ...analysis.turn_editing.junction import approaches
from ...analysis.turn_editing.new_table import write_table
from ...analysis.turn_editing.rows import NeedsLines
from ...analysis.turn_editing.rulebook import Rulebook, read_rulebook
from ...analysis.turn_editing.turn_requests import TurnRequest
from ...i18n import tr
from ...log import message_of
from ...reading.layers.source import Source
from ..panel.background import Background
from ..panel.network_state import NetworkState
from . import turn_layer

if TYPE_CHECKING:
    from ..panel.loaded_network import LoadedNetwork


class TableState(QObject):
    changed = pyqtSignal()
    edited = pyqtSignal(QgsVectorLayer)
    needs_table = pyqtSignal()
    """A request waits for `make_table`, or for `forget_requests`."""

    def __init__(self, network: NetworkState, background: Background) -> None:
        super().__init__()
        self.book: Rulebook | None = None
        """The rules. They stay in view while they are read again."""
        self.is_current = False
        self.error = ""
        self.task, self.writing = background.task(), background.task()
        self._network, self._is_awake = network, False
        self._links = self._layer = None
        self._misfit = ""
        self._waiting: list[tuple[TurnRequest, str]] = []
        network.changed.connect(self._read)

    @property
    def layer(self) -> QgsVectorLayer | None:
        return None if self._layer is None or sip.isdeleted(self._layer) else self._layer

    @property
    def offer(self) -> str:
        """Why a new table is needed, if it is."""
        book = self.book
        if book is None or not self.is_current or (book.is_editable and not self._misfit):
            return ""
        if self._is_filtered:  # a new table would lose the hidden rows
            return ""
        if book.table is None:
            return tr("This network has no turn table to keep your changes in.")
        if not book.columns:
            why = tr("{table} is in a layout that the editor cannot change.")
        elif self._is_temporary:
            why = tr("{table} is a temporary layer, so changes would be lost with it.")
        else:
            why = tr("QGIS cannot edit {table} as it is.")
        parts = [
            self._misfit or why.format(table=book.table.name),
            tr("A new table takes over its rules, and the old one stays as it is."),
        ]
        if book.faulty_rows:
            text = tr("Rows that fit nowhere are left behind: {count}.")
            parts.append(text.format(count=book.faulty_rows))
        return " ".join(parts)

    @property
    def _is_temporary(self) -> bool:
        """Whether the network outlasts QGIS, and its turn table does not."""
        table, links = self._network.turn_table, self._network.layer
        is_in_memory = isinstance(table, QgsVectorLayer) and table.providerType() == "memory"
        return is_in_memory and links is not None and links.providerType() != "memory"

    @property
    def _is_filtered(self) -> bool:
        """Whether a table in our layout has a filter. Another may be filtered to the rows to carry
        over."""
        table, book = self._network.turn_table, self.book
        is_ours = book is not None and bool(book.columns)
        return is_ours and isinstance(table, QgsVectorLayer) and bool(table.subsetString())

    def set_awake(self, is_awake: bool) -> None:
        self._is_awake = is_awake
        self._read()

    def request(self, request: TurnRequest, title: str) -> None:
        """Make a change as soon as there is a table for it, and that has been read."""
        if self._is_filtered:
            self.fail(tr("The turn table has a filter. Clear the filter to edit it."))
            return
        self._waiting.append((request, title))
        self.error = ""
        self._work_off()

    def forget_requests(self) -> None:
        self._waiting, self._misfit = [], ""
        self.changed.emit()

    def make_table(self, path: Path) -> None:
        if self.book is not None and self.is_current:
            self.error = ""
            done = partial(self._made, path, self._network.layer)
            self.writing.start(partial(write_table, self.book, path), done, self.fail)
            self.changed.emit()

    def undo(self, steps: int) -> None:
        """Undo so many edits, or with a negative number redo them."""
        if (layer := self.layer) is not None:
            layer.undoStack().setIndex(layer.undoStack().index() - steps)
            layer.triggerRepaint()

    def save(self) -> None:
        layer = self.layer
        if layer is not None and not layer.commitChanges(False):
            text = tr("{table} could not be saved. Close it in other programs. QGIS says: {cause}")
            self.fail(text.format(table=layer.name(), cause=" ".join(layer.commitErrors())))

    def fail(self, error: str) -> None:
        self.error = error
        self.forget_requests()

    def _read(self) -> None:
        network, loaded = self._network, self._network.loaded
        self.task.cancel()
        self.is_current, self.error, self._misfit = False, "", ""
        if not self._is_awake or network.layer is not self._links:
            self.writing.cancel()
            self._links, self._layer = network.layer, None
            self.book, self._waiting = None, []
        if network.error:  # the layer stays, for Undo
            self.book, self._waiting = None, []
        if self._is_awake and loaded is not None:
            try:
                table = None if self._is_temporary else network.turn_table
                self._layer = turn_layer.layer_to_edit(table)
                source = None if self._layer is None else Source.of(self._layer)
            except InputError:
                source = self._layer = None
            self.task.start(partial(_rulebook, loaded, source), self._was_read, self.fail)
        self.changed.emit()

    def _was_read(self, book: Rulebook) -> None:
        if self.book is not None and book.roads.network is not self.book.roads.network:
            self._waiting = []  # their arcs are another network's
        self.book, self.is_current = book, True
        self._work_off()

    def _work_off(self) -> None:
        while self._waiting and self.book is not None and self.is_current and not self.offer:
            if self._is_filtered:
                self._waiting = []
                break
            if self.layer is None:
                self._read()
                return
            try:
                self._apply(self.book, self.layer, *self._waiting[0])
            except (NeedsLines, TooNarrow) as misfit:
                self._misfit = str(misfit)
            except InputError as error:
                self.fail(message_of(error))
            else:
                del self._waiting[:1]
        if self._waiting and self.offer and not self.writing.is_running:
            self.needs_table.emit()
        self.changed.emit()

    def _apply(
        self, book: Rulebook, layer: QgsVectorLayer, request: TurnRequest, title: str
    ) -> None:
        edit = edit_for(book, request, takes_lines(layer))
        if any(edit):
            self._network.keep_layer()
            turn_layer.start_editing(layer, self._network.layer)
            apply_edit(layer, book, edit, title)
            if self.is_current:  # the routes were not following this layer yet
                self._network.reload()
            self.edited.emit(layer)

    def _made(self, path: Path, links: QgsVectorLayer, _: None) -> None:
        self._network.keep_layer()
        try:
            turn_layer.adopt(path, links)
        except InputError as error:
            self.fail(message_of(error))


def _rulebook(loaded: LoadedNetwork, layer: Source | None, progress: Progress) -> Rulebook:
    """The network's rules. This also builds what the first click would otherwise wait for."""
    book = read_rulebook(loaded.given, loaded.routing, layer, progress)
    approaches(book, 0)
    _ = book.roads.network.links.index, book.ruled_junctions
    return book
