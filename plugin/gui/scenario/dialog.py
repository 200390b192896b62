"""The dialog for the figures of a change."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QLineEdit,
    QWidget,
)

from ...formats.changes import Change, ChangeKind
from ...i18n import tr
from ..panel.widgets import Paragraph
from . import words

_USUAL = {ChangeKind.LIMIT: 30, ChangeKind.FACTOR: 3, ChangeKind.ADD: 50}
_BUTTON = QDialogButtonBox.StandardButton


class ChangeDialog(QDialog):
    """Asks for a change's name, and for what else its kind takes. A new road takes a cost if the
    network has a `cost_field`."""

    def __init__(self, change: Change, cost_field: str, parent: QWidget) -> None:
        super().__init__(parent)
        self._change, kind = change, change.kind
        self.setWindowTitle(words.title(kind))
        self.name = QLineEdit(change.name, self)
        self.value: QDoubleSpinBox | None = None
        self.one_way: QCheckBox | None = None
        self.cost: QDoubleSpinBox | None = None
        form = QFormLayout(self)
        form.addRow(tr("Name"), self.name)
        if kind.bounds:
            is_factor = kind == ChangeKind.FACTOR
            self.value = _spin_box(*kind.bounds, change.value or _USUAL[kind], 2 * is_factor)
            self.value.setSingleStep(0.1 if is_factor else 10)
            self.value.setSuffix("" if is_factor else f" {tr('km/h')}")
            form.addRow(tr("Factor") if is_factor else tr("Speed"), self.value)
        if kind == ChangeKind.FACTOR:
            form.addRow(Paragraph(tr("3 is “avoid if you can”, and 0.8 is an upgrade.")))
        if kind == ChangeKind.ADD:
            self.one_way = QCheckBox(tr("One-way, as drawn"), checked=change.direction != "B")
            form.addRow(self.one_way)
        if kind == ChangeKind.ADD and cost_field:
            self.cost = _spin_box(0, 1e12, change.cost or 0, 2)
            self.cost.setSpecialValueText(tr("As other roads"))
            form.addRow(Paragraph(tr("Cost ({field})").format(field=cost_field)), self.cost)
        buttons = QDialogButtonBox(_BUTTON.Ok | _BUTTON.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form.addRow(buttons)
        first = self.name if self.value is None or kind == ChangeKind.ADD else self.value
        first.setFocus()
        first.selectAll()

    def values(self) -> dict[str, Any]:
        """What was entered, by the attributes of a `Change`."""
        values: dict[str, Any] = {"name": " ".join(self.name.text().split())}
        if self.value is not None:
            values["value"] = self.value.value()
        if self.one_way is not None:
            one_way = "T" if self._change.direction == "T" else "F"
            values["direction"] = one_way if self.one_way.isChecked() else "B"
        if self.cost is not None:
            values["cost"] = self.cost.value() or None
        return values


def _spin_box(least: float, most: float, value: float, decimals: int) -> QDoubleSpinBox:
    box = QDoubleSpinBox(decimals=2 if value % 1 else decimals)
    box.setRange(least, most)
    box.setValue(value)
    return box
