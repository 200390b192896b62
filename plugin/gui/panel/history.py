"""Undo and Redo for all that the user changes on the map through the panel.

Whatever holds such state calls `History.add` after each change. Edits of layers are not here:
QGIS keeps a stack for each layer, which the turn editor uses.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent, QObject
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAction

from ...i18n import tr
from .widgets import tooltip

_MOST_STEPS = 200
_KEYS = QKeySequence.StandardKey


class _UndoStep(NamedTuple):
    title: str
    undo: Callable[[], None]
    redo: Callable[[], None]


class History(QObject):
    """One stack of changes, with an action for each direction."""

    def __init__(self) -> None:
        super().__init__()
        self._done: list[_UndoStep] = []
        self._undone: list[_UndoStep] = []
        self.undo = QAction(QgsApplication.getThemeIcon("/mActionUndo.svg"), tr("Undo"), self)
        self.redo = QAction(QgsApplication.getThemeIcon("/mActionRedo.svg"), tr("Redo"), self)
        self.undo.triggered.connect(self._step_back)
        self.redo.triggered.connect(self._step_on)
        self._show()

    def add(self, title: str, undo: Callable[[], None], redo: Callable[[], None]) -> None:
        """Note a change that has just been made. Neither function may add a change itself."""
        self._done = [*self._done, _UndoStep(title, undo, redo)][-_MOST_STEPS:]
        self._undone = []
        self._show()

    def clear(self) -> None:
        self._done, self._undone = [], []
        self._show()

    def _step_back(self) -> None:
        self._undone.append(step := self._done.pop())
        step.undo()
        self._show()

    def _step_on(self) -> None:
        self._done.append(step := self._undone.pop())
        step.redo()
        self._show()

    def _show(self) -> None:
        for action, steps in (self.undo, self._done), (self.redo, self._undone):
            action.setEnabled(bool(steps))
            action.setToolTip(tooltip(action.text(), *(step.title for step in steps[-1:])))


class UndoKeys(QObject):
    """An event filter that gives the keys for Undo and Redo to a history while `applies`. QGIS
    would give them to the layer that is being edited, or to nobody."""

    def __init__(self, history: History, applies: Callable[[], bool]) -> None:
        super().__init__(history)
        self._actions = (_KEYS.Undo, history.undo), (_KEYS.Redo, history.redo)
        self._applies = applies

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() not in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            return False
        action = next((action for keys, action in self._actions if event.matches(keys)), None)
        if action is None or not self._applies():
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress and action.isEnabled():
            action.trigger()
        return True
