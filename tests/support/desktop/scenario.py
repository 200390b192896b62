"""What a test does with the panel's changes and scenarios."""

from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialog, QDialogButtonBox, QFileDialog

from .panel import NONE, RIGHT, PanelUser


class ScenarioUser(PanelUser):
    def begin(self, kind, xy):
        """Start to draw a change at a point of the map."""
        self.desktop.click_map(*xy, RIGHT)
        menu = QApplication.activePopupWidget()
        (entry,) = (each for each in menu.actions() if each.text() == "Draw a Change from Here")
        menu.setActiveAction(entry)  # a click would open it only after a wait
        self.click_entry(entry.menu(), kind)

    def draw(self, kind, start, *points, **figures):
        """Draw a change by clicks, and type the `figures` into its dialog."""
        self.begin(kind, start)
        for xy in points:
            self.move(self.desktop.pixel(*xy), NONE)
            self.desktop.click_map(*xy)
        if self.panel.scenario.drawing.kind is not None:
            self.desktop.click_map(*points[-1], RIGHT)
        return self.fill_in(**figures) if figures else self.settle()

    def fill_in(self, **figures):
        (dialog,) = (each for each in self.dock.findChildren(QDialog) if each.isVisible())
        for name, value in figures.items():
            widget = getattr(dialog, name)
            if value is True:
                widget.click()
            else:
                widget.selectAll()
                QTest.keyClicks(widget, str(value))
        dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok).click()
        return self.settle()

    def listed(self):
        return self.rows(self.box.changes)

    def tick(self, row):
        self.click_row(self.box.changes, row, self.box.changes.viewport().width() - 10)
        return self.settle()

    def row_menu(self, row, text):
        changes = self.box.changes
        changes.menu_wanted.emit(self.trip.changes[row], changes.mapToGlobal(QPoint()))
        self.click_entry(QApplication.activePopupWidget(), text)
        return self.settle()

    def scenario_menu(self, text):
        button = self.box.name
        assert button.isVisible()
        button.menu().popup(button.mapToGlobal(QPoint()))
        self.click_entry(button.menu(), text)
        return self.settle()

    def name_file(self, name):
        """Answer the file dialog. Returns the name that it proposed."""
        (dialog,) = (each for each in self.dock.findChildren(QFileDialog) if each.isVisible())
        (proposed,) = dialog.selectedFiles()
        dialog.fileSelected.emit(str(self.desktop.folder / name))
        dialog.reject()
        self.settle()
        return proposed

    def save_as(self, name):
        self.scenario_menu("Save As…")
        return self.name_file(name)

    def reopen_project(self):
        project, file = self.desktop.project, str(self.desktop.folder / "project.qgs")
        assert project.write(file) and not project.isDirty()
        project.clear()
        assert not (self.trip.changes or any(self.trip.stops) or project.isDirty())
        assert project.read(file)
        self.desktop.until(lambda: self.network.loaded)
        assert not project.isDirty()
        return self.settle()
