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
    QSlider,
    QTabBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...i18n import tr
from ...log import short_form
from ...paths import RESOURCES
from ..canvas import marks
from ..routes import captions
from ..routes.lists import RouteList, StepList, StopList
from ..routes.question import Mode
from ..routes.trip import TripState
from .departure_row import DepartureRow
from .history import History
from .network_row import NetworkRow
from .network_state import NetworkState
from .widgets import ACCENT, WARNING, Hint, MarkButton, Notice, Paragraph, ProgressLine, em

_CENTRE = Qt.AlignmentFlag.AlignCenter
FIRST_CLAIM = 10
"""The stretch of a row that gets spare height before the directions do."""


class Dock(QgsDockWidget):
    """The panel's window. Its lists shrink where it is low, and then all but the foot scrolls."""

    escaped = pyqtSignal()
    brief_changed = pyqtSignal()

    def __init__(
        self, network: NetworkState, trip: TripState, history: History, parent: QWidget
    ) -> None:
        super().__init__(tr("Routes"), parent)
        self.setObjectName("altroutesPanel")
        self._network, self._trip = network, trip
        self.network_row, self.progress = NetworkRow(network), ProgressLine()
        self.stops, self.routes, self.steps = StopList(trip), RouteList(trip), StepList(trip)
        self.departure = DepartureRow(network)
        self.undo, self.redo = _action_button(history.undo), _action_button(history.redo)
        self.error = Notice(marks.CLOSED)
        self.warning = Notice(WARNING)
        self.instruction = Notice(ACCENT)
        self.hint, self.is_brief = Hint(), False
        self._last_row: QWidget = self.progress
        self._cover: QWidget | None = None
        self._make_controls()
        self.welcome, self._working = self._welcome_page(), self._working_page()

        body = QWidget()
        column = QVBoxLayout(body)
        column.setContentsMargins(*[em(self, 0.4)] * 4)
        column.addWidget(self.welcome)
        column.addWidget(self._working)
        self.scrolling = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
        self.scrolling.setMinimumWidth(em(self, 16))
        self.scrolling.setWidget(body)
        self._foot = self._make_foot()
        self.setWidget(QWidget())
        whole = QVBoxLayout(self.widget())
        whole.setContentsMargins(0, 0, 0, 0)
        whole.setSpacing(0)
        whole.addWidget(self.scrolling, 1)
        whole.addWidget(self._foot)

    def add_row(self, widget: QWidget, stretch: int = 0) -> None:
        """Add a widget between the network and the stops, below those added before."""
        self._column.insertWidget(self._column.indexOf(self._last_row) + 1, widget, stretch)
        self._last_row = widget

    def add_under_tabs(self, widget: QWidget) -> None:
        self._column.insertWidget(self._column.indexOf(self.routes), widget)

    def add_changes(self, box: QWidget, outcome: QWidget) -> None:
        for widget, stretch in (box, FIRST_CLAIM // 2), (outcome, 0):
            self._column.insertWidget(self._column.indexOf(self.error), widget, stretch)

    def set_brief(self, is_brief: bool) -> None:
        """Show only the trip's routes, and leave the space to an added row."""
        self.is_brief = is_brief
        for widget in self.stops, self.modes, self.undo, self.redo:
            widget.setVisible(not is_brief)
        self.show_trip()
        self.brief_changed.emit()

    def cover(self, page: QWidget | None) -> None:
        """Show a page in place of all else, or with None, take it away."""
        if self._cover is not None:
            self._cover.hide()
        self._cover = page
        if page is not None:
            self.widget().layout().addWidget(page, 1)
            page.show()
        self.show_network()

    def add_button(self, action: QAction) -> QToolButton:
        """Add a button at the foot, on the left."""
        button, row = _action_button(action), self._foot.layout()
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        row.insertWidget(row.indexOf(self.undo) - 1, button)
        return button

    def show_network(self) -> None:
        network = self._network
        self.welcome.setVisible(network.layer is None)
        self._working.setVisible(network.layer is not None)
        self.scrolling.setVisible(self._cover is None)
        self._foot.setVisible(self._cover is None and network.layer is not None)
        self.network_row.refresh()

    def show_trip(self) -> None:
        trip, answer = self._trip, self._trip.answer
        for each in (self.stops, self.routes, self.steps):
            each.refresh()
        self.swap.setVisible(trip.mode != Mode.AREA and not self.is_brief)
        self.order.setVisible(len(trip.stops) > 3 and not self.is_brief)
        self.order.setEnabled(trip.can_order)
        self.departure.setVisible(not self.is_brief or self._network.departure is not None)
        count = self.routes.count()
        self.routes.setVisible(count > 0)
        self.steps.setVisible(count > 0 and not self.is_brief)
        self.hint.setVisible(count == 0 and not self.is_brief)
        self.ranks.setVisible(count > 1 and trip.searched_mode == Mode.RANKING)
        self.ranks.blockSignals(True)
        self.ranks.setRange(1, max(count, 1))
        self.ranks.setValue(trip.chosen + 1)
        self.ranks.blockSignals(False)
        self.modes.setCurrentIndex(trip.mode)

        self.error.say(self._network.error or trip.error)
        # The whole of a remark on the stops only adds what a tool's parameters could do.
        remarks = map(short_form, answer.warnings if answer else [])
        self.warning.say(*remarks, *captions.remarks(trip))
        self.hint.setText("" if self.error.text() else captions.hint(trip))
        self.keep.setEnabled(count > 0 and trip.is_current)
        self.swap.setEnabled(any(trip.stops) and trip.mode != Mode.AREA)
        self.clear.setEnabled(any(trip.stops) or bool(trip.changes))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        else:
            super().keyPressEvent(event)

    def _make_controls(self) -> None:
        trip = self._trip
        self.swap = MarkButton(marks.swap_mark, tr("Reverse the trip"))
        self.swap.clicked.connect(lambda: trip.set_stops(trip.stops[::-1]))
        self.order = MarkButton(marks.order_mark, tr("Put the via points in the best order"))
        self.order.clicked.connect(lambda: trip.order_via_points())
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
        self.clear = QToolButton(text=tr("Clear"), toolTip=tr("Remove the stops and the changes"))
        self.clear.setAutoRaise(True)
        self.clear.clicked.connect(lambda: trip.clear())
        self.keep = QPushButton(tr("Keep"), toolTip=tr("As layers, a report or a tool's dialog"))
        self.keep.setMenu(QMenu(self.keep))

    def _working_page(self) -> QWidget:
        page = QWidget()
        self._column = column = QVBoxLayout(page)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(em(self, 0.35))
        column.addWidget(self.network_row)
        column.addWidget(self.progress)
        row = QHBoxLayout()
        row.addWidget(self.stops, 1)
        buttons = QVBoxLayout()
        buttons.addWidget(self.swap)
        buttons.addWidget(self.order)
        row.addLayout(buttons)
        column.addLayout(row)
        for widget in self.departure, self.modes, self.instruction, self.error, self.warning:
            column.addWidget(widget)
        column.addWidget(self.routes, FIRST_CLAIM // 2)
        column.addWidget(self.ranks)
        column.addWidget(self.steps, 1)
        column.addWidget(self.hint, 1)
        return page

    def _make_foot(self) -> QWidget:
        foot = QWidget()
        row = QHBoxLayout(foot)
        row.setContentsMargins(em(self, 0.4), 0, em(self, 0.4), em(self, 0.3))
        row.setSpacing(em(self, 0.15))
        row.addStretch()
        for button in self.undo, self.redo, self.clear, self.keep:
            row.addWidget(button)
        return foot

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


def _action_button(action: QAction) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setDefaultAction(action)
    return button


def _icon(name: str) -> QIcon:
    return QIcon(str(RESOURCES / "icons" / f"{name}.svg"))
