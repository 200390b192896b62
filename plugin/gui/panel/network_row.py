"""The top of the panel: the network, its set-up in one line, and its warnings."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication, QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ....algorithms.network.costs import Strategy
from ...i18n import tr
from ...log import by_count
from ...reading.layers.layer_kinds import networks
from ...reading.setup.setup import phrases
from .network_state import NetworkState
from .widgets import WARNING, Line, Notice, em, tooltip

if TYPE_CHECKING:
    from .loaded_network import LoadedNetwork


class NetworkRow(QWidget):
    def __init__(self, network: NetworkState) -> None:
        super().__init__()
        self._network = network
        self._dismissed: set[str] = set()
        self._summed_up: QgsVectorLayer | None = None
        self.layers = QgsMapLayerComboBox()
        self.layers.setFilters(QgsMapLayerProxyModel.Filter.LineLayer)
        self.layers.setToolTip(tr("The network to route on"))
        self.layers.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.layers.activated.connect(self._choose)
        self.strategy = QComboBox(toolTip=tr("Kind of route"), accessibleName=tr("Kind of route"))
        self.strategy.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.strategy.addItem(tr("Fastest"), Strategy.FASTEST.value)
        self.strategy.addItem(tr("Shortest"), Strategy.SHORTEST.value)
        self.strategy.activated.connect(self._choose_strategy)
        self.setup = _button("/mActionOptions.svg", tr("Set up a network"))
        self.reminder = _button("/mIconWarning.svg", tr("Show the warnings again"))
        self.reminder.clicked.connect(self.remind)
        self.summary = Line()
        self.warning = Notice(WARNING, tr("Hide this"))
        self.warning.closed.connect(self._dismiss)
        self.settle = QPushButton(tr("Check the Set-up"), clicked=self.setup.click)

        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(em(self, 0.15))
        for wide, *others in (
            (self.layers, self.strategy),
            (self.summary, self.reminder, self.setup),
        ):
            row = QHBoxLayout()
            row.setSpacing(em(self, 0.3))
            row.addWidget(wide, 1)
            for widget in others:
                row.addWidget(widget)
            column.addLayout(row)
        column.addWidget(self.warning)
        column.addWidget(self.settle)

    def refresh(self) -> None:
        network = self._network
        self.hide_other_layers()
        if not network.saved.setup.cost_field:
            self.strategy.removeItem(2)
        elif self.strategy.count() == 2:
            self.strategy.addItem(tr("Cost field"), Strategy.COST_FIELD.value)
        self.strategy.setCurrentIndex(self.strategy.findData(network.strategy.value))
        if network.loaded is not None:
            self._sum_up(network.layer, *_setup_phrases(network.loaded))
        elif not network.is_loading:
            self._sum_up(None)
        elif network.layer is not self._summed_up:  # after an edit, the line would only flicker
            self._sum_up(None, tr("Loading the network…"))
        self.warning.say(*self._unread())
        doubts = [question.text for question in network.questions if question.field]
        self.settle.setVisible(any(text in doubts for text in self._unread()))
        self.reminder.setVisible(bool(network.warnings) and not self._unread())

    def hide_other_layers(self) -> None:
        """Offer only networks in the list, though results and turn tables are lines too."""
        layers = list(QgsProject.instance().mapLayers().values())
        offered = [*networks(layers), self._network.layer]
        self.layers.setExceptedLayerList([layer for layer in layers if layer not in offered])
        self.layers.setLayer(self._network.layer)

    def _sum_up(self, layer: QgsVectorLayer | None, *parts: str) -> None:
        self._summed_up = layer
        self.summary.setText(" · ".join(parts))
        self.summary.setToolTip(tooltip(*parts))

    def _unread(self) -> list[str]:
        return [text for text in self._network.warnings if text not in self._dismissed][:1]

    def _choose(self) -> None:
        self._network.choose(self.layers.currentLayer())

    def _choose_strategy(self) -> None:
        self._network.set_strategy(Strategy(self.strategy.currentData()))

    def _dismiss(self) -> None:
        self._dismissed.update(self._unread())
        self.refresh()

    def remind(self) -> None:
        self._dismissed.clear()
        self.refresh()


def _button(icon: str, tip: str) -> QToolButton:
    button = QToolButton(autoRaise=True, toolTip=tip, accessibleName=tip)
    button.setIcon(QgsApplication.getThemeIcon(icon))
    return button


def _setup_phrases(loaded: LoadedNetwork) -> list[str]:
    values = {name: v for some in loaded.settled.values.values() for name, v in some.items()}
    if isinstance(table := loaded.settled.saved_turns, QgsVectorLayer):
        values["turns"] = table.name()  # the set-up has the name that it had when it was saved
    links = loaded.routing.roads.network.link_count
    count = by_count(links, tr("1 link"), tr("{count:,} links")).format(count=links)
    no_turns = [] if "turns" in values else [tr("no turn rules")]
    return [count, *no_turns, *phrases(values)]
