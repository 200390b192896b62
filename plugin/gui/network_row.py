"""The top of the panel: the network, its set-up in one line, and its warnings."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsMapLayerProxyModel, QgsProject
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import QGridLayout, QSizePolicy, QToolButton, QWidget

from ..i18n import tr
from ..reading.layer_kinds import networks
from .network import NetworkState
from .widgets import WARNING, Line, Notice, em, tooltip
from .words import setup_phrases


class NetworkRow(QWidget):
    def __init__(self, network: NetworkState) -> None:
        super().__init__()
        self._network = network
        self._dismissed: set[str] = set()
        self.layers = QgsMapLayerComboBox()
        self.layers.setFilters(QgsMapLayerProxyModel.Filter.LineLayer)
        self.layers.setToolTip(tr("The network to route on"))
        self.layers.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.layers.activated.connect(self._choose)
        self.setup = _button("/mActionOptions.svg", tr("Change and save the network's set-up"))
        self.reminder = _button("/mIconWarning.svg", tr("Show the warnings again"))
        self.reminder.clicked.connect(self._remind)
        self.summary = Line()
        self.warning = Notice(WARNING, tr("Hide this"))
        self.warning.closed.connect(self._dismiss)

        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(em(self, 0.2))
        for column, widget in enumerate((self.layers, self.reminder, self.setup)):
            grid.addWidget(widget, 0, column)
        grid.setColumnStretch(0, 1)
        grid.addWidget(self.summary, 1, 0, 1, 3)
        grid.addWidget(self.warning, 2, 0, 1, 3)

    def refresh(self) -> None:
        network = self._network
        self.hide_other_layers()
        said = [tr("Loading the network…")] if network.is_loading else []
        if network.loaded is not None:
            said = setup_phrases(network.loaded)
        self.summary.setText(" · ".join(said))
        self.summary.setToolTip(tooltip(*said))
        self.warning.say("\n\n".join(self._unread()))
        self.reminder.setVisible(bool(network.warnings) and not self._unread())

    def hide_other_layers(self) -> None:
        """Results and turn tables are lines too."""
        layers = list(QgsProject.instance().mapLayers().values())
        offered = [*networks(layers), self._network.layer]
        self.layers.setExceptedLayerList([layer for layer in layers if layer not in offered])
        self.layers.setLayer(self._network.layer)

    def _unread(self) -> list[str]:
        return [text for text in self._network.warnings if text not in self._dismissed][:1]

    def _choose(self) -> None:
        self._network.choose(self.layers.currentLayer())

    def _dismiss(self) -> None:
        self._dismissed.update(self._unread())
        self.refresh()

    def _remind(self) -> None:
        self._dismissed.clear()
        self.refresh()


def _button(icon: str, tip: str) -> QToolButton:
    button = QToolButton(autoRaise=True, toolTip=tip, accessibleName=tip)
    button.setIcon(QgsApplication.getThemeIcon(icon))
    return button
