"""The panel's layout, and what it shows in each state."""

from __future__ import annotations

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QIcon, QKeyEvent
from qgis.PyQt.QtWidgets import (
    QAction,
    QFrame,
    QHBoxLayout,
    QLabel,
    QMenu,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QSlider,
    QTabBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...i18n import tr
from ...paths import RESOURCES
from ..canvas import marks
from ..routes import captions
from ..routes.lists import RouteList, StepList, StopList
from ..routes.question import Mode
from ..routes.trip import TripState
from .network_row import NetworkRow
from .network_state import NetworkState
from .widgets import ACCENT, WARNING, Hint, MarkButton, Notice, Paragraph, ProgressLine, em

_CENTRE = Qt.AlignmentFlag.AlignCenter


class Dock(QgsDockWidget):
    escaped = pyqtSignal()

    def __init__(self, network: NetworkState, trip: TripState, parent: QWidget) -> None:
        super().__init__(tr("Routes"), parent)
        self.setObjectName("altroutesPanel")
        self._network, self._trip = network, trip
        self.network_row, self.progress = NetworkRow(network), ProgressLine()
        self.stops, self.routes, self.steps = StopList(trip), RouteList(trip), StepList(trip)
        self.error = Notice(marks.CLOSED)
        self.warning = Notice(WARNING)
        self.closures = Notice(ACCENT, tr("Reopen all roads"))
        self.hint, self._is_brief = Hint(), False
        self._last_row: QWidget = self.progress
        self._make_controls()
        self.welcome, self._working = self._welcome_page(), self._working_page()

        body = QWidget()
        column = QVBoxLayout(body)
        column.setContentsMargins(*[em(self, 0.4)] * 4)
        column.addWidget(self.welcome)
        column.addWidget(self._working)
        area = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
        area.setMinimumWidth(em(self, 16))
        area.setWidget(body)
        self.setWidget(area)

    def add_row(self, widget: QWidget, stretch: int = 0) -> None:
        """Add a widget between the network and the stops, below those added before."""
        self._column.insertWidget(self._column.indexOf(self._last_row) + 1, widget, stretch)
        self._last_row = widget

    def add_under_tabs(self, widget: QWidget) -> None:
        self._column.insertWidget(self._column.indexOf(self.routes), widget)

    def set_brief(self, is_brief: bool) -> None:
        """Show only the trip's routes, and leave the space to an added row."""
        self._is_brief = is_brief
        for widget in self.stops, self.swap, self.modes:
            widget.setVisible(not is_brief)
        self.show_trip()

    def add_button(self, action: QAction) -> QToolButton:
        """Add a button at the foot, on the left."""
        button = QToolButton(autoRaise=True)
        button.setDefaultAction(action)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._foot.insertWidget(self._foot.indexOf(self.clear) - 1, button)
        # Its buttons are as wide as the language and the style make them.
        needed = self._foot.minimumSize().width() + em(self, 1.5)
        self.widget().setMinimumWidth(max(self.widget().minimumWidth(), needed))
        return button

    def show_network(self) -> None:
        network = self._network
        self.welcome.setVisible(network.layer is None)
        self._working.setVisible(network.layer is not None)
        self.network_row.refresh()

    def show_trip(self) -> None:
        trip, answer = self._trip, self._trip.answer
        for each in (self.stops, self.routes, self.steps):
            each.refresh()
        for row in range(1, self.stops.count()):
            self.stops.setRowHidden(row, trip.mode == Mode.AREA)
        count = self.routes.count()
        self.routes.setVisible(count > 0)
        self.steps.setVisible(count > 0 and not self._is_brief)
        self.hint.setVisible(count == 0 and not self._is_brief)
        self.ranks.setVisible(count > 1 and trip.searched_mode == Mode.RANKING)
        self.ranks.blockSignals(True)
        self.ranks.setRange(1, max(count, 1))
        self.ranks.setValue(trip.chosen + 1)
        self.ranks.blockSignals(False)
        self.modes.setCurrentIndex(trip.mode)

        self.error.say(self._network.error or trip.error)
        self.warning.say("\n".join([*(answer.warnings if answer else []), *captions.remarks(trip)]))
        self.closures.say(
            captions.closure_text(answer, len(trip.closures)) if trip.closures else ""
        )
        self.hint.setText("" if self.error.text() else captions.hint(trip))
        self.keep.setEnabled(count > 0 and trip.is_current)
        self.swap.setEnabled(any(trip.stops) and trip.mode != Mode.AREA)
        self.clear.setEnabled(any(trip.stops) or bool(trip.closures))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        else:
            super().keyPressEvent(event)

    def _make_controls(self) -> None:
        trip = self._trip
        self.swap = MarkButton(marks.swap_mark, tr("Reverse the trip"))
        self.swap.clicked.connect(lambda: trip.set_stops(trip.stops[::-1]))
        self.modes = QTabBar(expanding=True, drawBase=False, usesScrollButtons=False)
        self.modes.setElideMode(Qt.TextElideMode.ElideRight)
        for name, tip in (
            (tr("Best"), tr("The best route alone")),
            (tr("Alternatives"), tr("A few routes that really differ")),
            (tr("Ranking"), tr("The best routes in order, however alike")),
            (tr("Area"), tr("What is within reach of the start")),
        ):
            self.modes.setTabToolTip(self.modes.addTab(name), tip)
        self.modes.setCurrentIndex(trip.mode)
        self.modes.currentChanged.connect(lambda index: trip.set_mode(Mode(index)))
        self.ranks = QSlider(Qt.Orientation.Horizontal, toolTip=tr("Go through the ranks"))
        self.ranks.valueChanged.connect(lambda rank: trip.choose(rank - 1))
        self.clear = QToolButton(text=tr("Clear"), toolTip=tr("Remove the stops and the closures"))
        self.clear.setAutoRaise(True)
        self.clear.clicked.connect(lambda: trip.clear())
        self.keep = QPushButton(tr("Keep"), toolTip=tr("As layers, a report or a tool's dialog"))
        self.keep.setMenu(QMenu(self.keep))
        self.closures.closed.connect(lambda: trip.set_closures([]))

    def _working_page(self) -> QWidget:
        page = QWidget()
        self._column = column = QVBoxLayout(page)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(em(self, 0.35))
        column.addWidget(self.network_row)
        column.addWidget(self.progress)
        row = QHBoxLayout()
        row.addWidget(self.stops, 1)
        row.addWidget(self.swap)
        column.addLayout(row)
        column.addWidget(self.modes)
        for widget in self.error, self.closures, self.warning, self.routes, self.ranks:
            column.addWidget(widget)
        self.steps.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        column.addWidget(self.steps, 1)
        column.addWidget(self.hint, 1)
        self._foot = QHBoxLayout()
        self._foot.addStretch()
        self._foot.addWidget(self.clear)
        self._foot.addWidget(self.keep)
        column.addLayout(self._foot)
        return page

    def _welcome_page(self) -> QWidget:
        picture = QLabel(alignment=_CENTRE)
        picture.setPixmap(_icon("altroutes").pixmap(em(self, 3.5)))
        text = Paragraph(tr("Routes need a network.\nAdd a layer of roads, or start with these:"))
        text.setAlignment(_CENTRE)
        self.import_osm = QPushButton(_icon("importosm"), tr("Import OpenStreetMap…"))
        self.open_town = QPushButton(_icon("sampletown"), tr("Open the Sample Town"))
        page = QWidget()
        column = QVBoxLayout(page)
        column.setSpacing(em(self, 0.6))
        column.addStretch(1)
        for widget in picture, text, self.import_osm, self.open_town:
            column.addWidget(widget)
        column.addStretch(2)
        return page


def _icon(name: str) -> QIcon:
    return QIcon(str(RESOURCES / "icons" / f"{name}.svg"))
