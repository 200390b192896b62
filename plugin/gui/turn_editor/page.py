"""The editor's part of the panel."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QMenu,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...i18n import tr
from ..canvas import marks
from ..panel.widgets import ACCENT, MarkButton, Notice, Paragraph, em, tooltip
from . import turn_names
from .selection import EditorSelection
from .table import TableState
from .turn_list import TurnList


class EditorPage(QWidget):
    def __init__(self, table: TableState, selection: EditorSelection) -> None:
        super().__init__()
        self._table, self._selection = table, selection
        self.title, self.hint, self.turns = Paragraph(), Paragraph(), TurnList(selection)
        self.title.setStyleSheet("background: transparent; font-weight: bold")
        self.turns.setMinimumHeight(em(self, 6))
        self.leave = MarkButton(marks.cross_mark, tr("Leave the turn editor"))
        self.error, self.offer = Notice(marks.CLOSED), Notice(ACCENT)
        self.make = QPushButton(tr("Make a Turn Table…"))
        self.longer = QPushButton(tr("Longer Rule"), checkable=True)
        self.longer.setToolTip(tr("A rule over three or more links, which you click in order"))
        self.finish = QPushButton(tr("Make It a Rule"))
        self.finish.setMenu(QMenu(self.finish))
        self.undo = _button("/mActionUndo.svg", tr("Undo"))
        self.redo = _button("/mActionRedo.svg", tr("Redo"))
        self.save = _button("/mActionSaveEdits.svg", tr("Save"))
        self.save.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

        head, tools, column = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        head.addWidget(self.title, 1)
        head.addWidget(self.leave, 0, Qt.AlignmentFlag.AlignTop)
        tools.addWidget(self.longer)
        tools.addStretch()
        for button in self.undo, self.redo, self.save:
            tools.addWidget(button)
        column.setContentsMargins(0, 0, 0, em(self, 0.5))
        column.setSpacing(em(self, 0.3))
        column.addLayout(head)
        for widget in self.error, self.offer, self.make, self.hint, self.finish:
            column.addWidget(widget)
        column.addWidget(self.turns, 1)
        column.addStretch(0)
        column.addLayout(tools)

    def refresh(self) -> None:
        table, selection, book = self._table, self._selection, self._selection.book
        is_chaining = selection.clicked is not None
        title = tr("Longer rule") if is_chaining else tr("Turn editor")
        if book is not None and selection.junction is not None and not is_chaining:
            title = turn_names.junction_text(book, selection.junction)
        self.title.setText(title)
        self.hint.setText(self._hint())
        self.turns.setVisible(bool(self.turns.entries))
        self.error.say(table.error)
        self.offer.say(table.offer)
        self.make.setVisible(bool(table.offer))
        self.make.setEnabled(not table.writing.is_running)
        self.longer.setChecked(is_chaining)
        self.longer.setEnabled(book is not None)
        self.finish.setVisible(is_chaining)
        self.finish.setEnabled(len(selection.way) > 1)

        layer = table.layer
        stack = layer.undoStack() if layer is not None and layer.isEditable() else None
        self.undo.setEnabled(stack is not None and stack.canUndo())
        self.redo.setEnabled(stack is not None and stack.canRedo())
        self.save.setEnabled(layer is not None and layer.isModified())
        if stack is not None:
            self.undo.setToolTip(tooltip(tr("Undo"), stack.undoText()))
            self.redo.setToolTip(tooltip(tr("Redo"), stack.redoText()))

    def _hint(self) -> str:
        selection, book = self._selection, self._selection.book
        if self._table.writing.is_running:
            return tr("Making the turn table…")
        if book is None:
            return tr("Waiting for the network…")
        if selection.clicked == []:
            return tr("Click the links in the order in which they are driven.")
        if selection.clicked is not None:
            way = turn_names.way_text(book, (step[0] for step in selection.way))
            advice = tr(
                "Click the next link, or make this way a rule. Backspace takes one link back."
            )
            return f"{way}\n\n{advice}"
        if selection.junction is None:
            return tr("Click a junction on the map to see its turns. Dots mark those with rules.")
        if not selection.approaches:
            return tr("Nobody can turn here: the roads only lead in, or only out.")
        return tr("Click an arrow to change its turn.")


def _button(icon: str, text: str) -> QToolButton:
    button = QToolButton(autoRaise=True, text=text, toolTip=text)
    button.setIcon(QgsApplication.getThemeIcon(icon))
    return button
