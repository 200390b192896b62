"""The set-up page's widgets: the fields for one-way streets, speeds and road classes."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ...analysis.setup_editing.survey import Survey
from ...formats.values.directions import DirectionValue, Travel
from ...i18n import tr
from ...reading.layers.layer_kinds import is_import
from ...reading.setup.setup import FOOT, HEADINGS, SETTINGS, Group, SetupQuestion
from ..canvas import marks
from ..panel.widgets import WARNING, Notice, Paragraph, em, tooltip
from .values import Row, ValueTable


class SetupChoice(QComboBox):
    """A list that the wheel does not change, since the page scrolls."""

    def __init__(self, name: str) -> None:
        super().__init__(toolTip=name, accessibleName=name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def offer(self, items: Sequence[tuple[str, object]], current: object) -> None:
        self.clear()
        for text, data in items:
            self.addItem(text, data)
        self.setCurrentIndex(self.findData(current, flags=Qt.MatchFlag.MatchFixedString))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class SetupPage(QWidget):
    meaning_chosen = pyqtSignal(str, int)
    """A value of the direction field, and its `Travel`."""

    def __init__(self) -> None:
        super().__init__()
        self.title, self.error, self.doubts = _heading(""), Notice(marks.CLOSED), Notice(WARNING)
        self.direction_field, self.speed_field, self.speed_unit, self.class_field, self.mode = (
            SetupChoice(SETTINGS[name].label())
            for name in ("direction_field", "speed_field", "speed_unit", "class_field", "mode")
        )
        self.directions, self.speeds, self.classes = ValueTable(10), ValueTable(5), ValueTable(8)
        self.reverse_speed = Paragraph()
        self.more = QPushButton(tr("More…"), toolTip=tr("The turn table, junctions and all else"))
        self.cancel, self.save = QPushButton(tr("Cancel")), QPushButton(tr("Save"))
        self.save.setToolTip(tr("Keep this set-up with the layer. No feature changes."))
        arrows = Paragraph(tr("The map shows them as arrows, and closed lines as crosses."))
        self._one_ways = _part(
            HEADINGS[Group.DIRECTION](), [self.direction_field], self.directions, arrows
        )
        self._speeds = _part(
            HEADINGS[Group.SPEED](),
            [self.speed_field, self.speed_unit],
            self.speeds,
            self.reverse_speed,
        )
        self._classes = _part(tr("Road classes"), [self.class_field, self.mode], self.classes)
        self._lay_out()

    def show_notes(self, layer_name: str, error: str, questions: Sequence[SetupQuestion]) -> None:
        self.title.setText(tr("Set-up of {layer}").format(layer=layer_name))
        self.error.say(error)
        self.doubts.say(*(question.text for question in questions))

    def set_ready(self, is_ready: bool) -> None:
        """Take no further choice while the last is being tried out."""
        for part in self._one_ways, self._speeds, self._classes:
            part.setEnabled(is_ready)

    def show_survey(self, survey: Survey | None) -> None:
        for part in self._one_ways, self._speeds, self._classes:
            part.setVisible(survey is not None)
        if survey is None:
            return
        setup, fields = survey.saved.setup, [(name, name) for name in survey.fields]
        none = by_costs = (tr("No field"), "")
        if setup.closing_reverse_field:
            by_costs = (
                tr("By the costs in “{field}”").format(field=setup.closing_reverse_field),
                "",
            )
        self.direction_field.offer([by_costs, *fields], setup.direction_field)
        self.speed_field.offer([none, *fields], setup.speed_field)
        self.class_field.offer([none, *fields], setup.class_field)
        for name, choice in ("speed_unit", self.speed_unit), ("mode", self.mode):
            options = enumerate(SETTINGS[name].options)
            choice.offer([(own.label(), number) for number, own in options], getattr(setup, name))
        self.mode.setEnabled(bool(setup.class_field))
        self._one_ways.setVisible(setup.mode != FOOT)
        self._classes.setVisible(bool(setup.class_field) or not is_import(survey.fields))
        most, default = self.directions.most, setup.default_direction
        rows = [self._direction_row(value, default) for value in survey.directions[:most]]
        rows += [(value.text, value.count, "") for value in survey.directions[most:]]
        self.directions.show_rows(rows)
        self.speeds.show_rows(survey.speeds)
        self.classes.show_rows(survey.classes)
        back = setup.reverse_speed_field
        self.reverse_speed.setText(tr("Against the line: “{field}”").format(field=back))
        self.reverse_speed.setVisible(bool(back))

    def _direction_row(self, value: DirectionValue, default: int) -> Row:
        choice = SetupChoice(tr("What this value means"))
        # An empty value takes the default direction, and that is never closed.
        words = {Travel.BACKWARD: tr("one-way, reversed")}  # its own would not fit
        ways = [
            (words.get(way, way.text), way.value)
            for way in Travel
            if value.text or way != Travel.CLOSED
        ]
        if value.way is None and value.text:
            ways.insert(0, (tr("unknown: {way}").format(way=Travel(default).text), -1))
        choice.offer(
            ways, (-1 if value.text else default) if value.way is None else value.way.value
        )
        if value.doubt:
            choice.setToolTip(tooltip(value.doubt))

        def chosen() -> None:
            if choice.currentData() >= 0:
                self.meaning_chosen.emit(value.text, choice.currentData())

        choice.activated.connect(chosen)
        return value.text, value.count, choice

    def _lay_out(self) -> None:
        body, margins = QWidget(), [em(self, 0.4)] * 4
        column = QVBoxLayout(body)
        column.setContentsMargins(*margins)
        column.setSpacing(em(self, 0.6))
        for part in (
            self.title,
            self.error,
            self.doubts,
            self._one_ways,
            self._speeds,
            self._classes,
        ):
            column.addWidget(part)
        column.addStretch()
        scrolling = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
        scrolling.setWidget(body)
        foot, whole = QHBoxLayout(), QVBoxLayout(self)
        foot.setContentsMargins(*margins)
        foot.addWidget(self.more)
        foot.addStretch()
        foot.addWidget(self.cancel)
        foot.addWidget(self.save)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addWidget(scrolling, 1)
        whole.addLayout(foot)


def _heading(text: str) -> Paragraph:
    heading = Paragraph(text)
    heading.setStyleSheet("background: transparent; font-weight: bold")
    return heading


def _part(heading: str, choices: Sequence[SetupChoice], *below: QWidget) -> QWidget:
    part, row = QWidget(), QHBoxLayout()
    for choice, stretch in zip(choices, (3, 2)):
        row.addWidget(choice, stretch)
    column = QVBoxLayout(part)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(em(part, 0.2))
    column.addWidget(_heading(heading))
    column.addLayout(row)
    for widget in below:
        column.addWidget(widget)
    return part
