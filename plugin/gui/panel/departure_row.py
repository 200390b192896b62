"""The row in which a departure time is switched on and chosen."""

from __future__ import annotations

from datetime import datetime

from qgis.PyQt.QtCore import QDate, QDateTime, QLocale, Qt, QTime, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QDateTimeEdit, QHBoxLayout, QSizePolicy, QWidget

from ...i18n import tr
from .network_state import NetworkState

_PAUSE_MS = 300
"""The wait for the next press of an arrow, since each time means loading the network again."""


class DepartureRow(QWidget):
    def __init__(self, network: NetworkState) -> None:
        super().__init__()
        self._network = network
        self.setToolTip(tr("Roads and turns that are closed at certain hours count only with this"))
        self.switch = QCheckBox(tr("Depart at"))
        self.time = QDateTimeEdit(calendarPopup=True, keyboardTracking=False, enabled=False)
        self.time.setAccessibleName(tr("Departure time"))
        # It is the network's clock, on which this computer's summer time must skip no hour.
        self.time.setTimeSpec(Qt.TimeSpec.UTC)
        self.time.setLocale(QLocale())
        self.time.setDisplayFormat("ddd yyyy-MM-dd HH:mm")
        self.time.setDateTime(QDateTime(QDate.currentDate(), QTime(8, 0), Qt.TimeSpec.UTC))
        self.time.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._soon = QTimer(self, singleShot=True, interval=_PAUSE_MS, timeout=self.apply)
        self.switch.toggled.connect(self.time.setEnabled)
        self.switch.toggled.connect(lambda: self.apply())
        self.time.dateTimeChanged.connect(lambda: self._soon.start())
        self.time.editingFinished.connect(self.apply)
        self._applied = network.departure
        network.changed.connect(self._follow)

        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.switch)
        row.addWidget(self.time, 1)

    def apply(self) -> None:
        """Give the network the time that is shown, or none."""
        self._soon.stop()
        day, time = self.time.date(), self.time.time()
        moment = datetime(day.year(), day.month(), day.day(), time.hour(), time.minute())
        self._applied = moment if self.switch.isChecked() else None
        self._network.set_departure(self._applied)

    def _follow(self) -> None:
        """Show a time that was set elsewhere, as by a scenario."""
        moment = self._network.departure
        if moment != self._applied:
            if moment is not None:
                day, time = QDate(moment.date()), QTime(moment.time())
                self.time.setDateTime(QDateTime(day, time, Qt.TimeSpec.UTC))
            self._applied = moment
            self.switch.setChecked(moment is not None)
