"""Puts a run's doubts about its network in QGIS's message bar, with a button to settle them."""

from __future__ import annotations

import html
from typing import Callable

from qgis.core import Qgis, QgsProject, QgsVectorLayer
from qgis.gui import QgsMessageBar, QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QPushButton

from ...i18n import tr
from ...log import short_form
from ...processing.outputs.doubts import Doubts, listeners


class DoubtBar:
    def __init__(self, bar: QgsMessageBar, open_setup: Callable[[QgsVectorLayer], None]) -> None:
        self._bar, self._open_setup = bar, open_setup
        self._told: set[tuple[str, str]] = set()
        self._item: QgsMessageBarItem | None = None
        listeners.append(self._tell)

    def remove(self) -> None:
        listeners.remove(self._tell)
        self._hide()

    def _tell(self, doubts: Doubts) -> None:
        """Show the verdict, and the questions that have not been shown for this layer yet."""
        if doubts.verdict:
            warnings, sentences = zip(*doubts.verdict)
            level = Qgis.MessageLevel.Warning if any(warnings) else Qgis.MessageLevel.Success
            text = html.escape(" ".join(map(short_form, sentences)))
            self._bar.pushMessage(tr("The result"), text, level, 0)
        texts = [q.text for q in doubts.questions if (doubts.layer_id, q.text) not in self._told]
        if not texts:
            return
        self._told.update((doubts.layer_id, text) for text in texts)
        self._hide()
        self._item = self._bar.createMessage(tr("Check the set-up"), html.escape(" ".join(texts)))
        if QgsProject.instance().mapLayer(doubts.layer_id) is not None:
            button = QPushButton(tr("Set-up…"))
            button.clicked.connect(lambda: self._pressed(doubts.layer_id))
            self._item.layout().addWidget(button)
        self._bar.pushWidget(self._item, Qgis.MessageLevel.Warning, 0)

    def _pressed(self, layer_id: str) -> None:
        self._hide()
        if (layer := QgsProject.instance().mapLayer(layer_id)) is not None:
            self._open_setup(layer)

    def _hide(self) -> None:
        if self._item is not None and not sip.isdeleted(self._item):
            self._bar.popWidget(self._item)
        self._item = None
