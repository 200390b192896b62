"""Making a report, and reading its layout back."""

import re
from pathlib import Path

from qgis.core import QgsLayoutItemLabel, QgsProject

from .tools import Feedback, run


class Report:
    """Runs the tool and keeps its layout in the project."""

    def __init__(self, routes, path, **parameters):
        self.path, self.log = Path(path), Feedback()
        given = {"INPUT": routes, "OUTPUT": str(path), "DPI": 50, "KEEP_LAYOUT": True}
        self.results = run("routereport", self.log, **given, **parameters)
        self.layout = (
            QgsProject.instance().layoutManager().layoutByName(self.results["LAYOUT_NAME"])
        )
        self.layers = self.layout.itemById("map").layers()

    def text(self, name):
        """Of the first label so called, on one line; empty if there is none."""
        return next(iter(self.texts(name)), "")

    def texts(self, name):
        labels = [item for item in self._items(name) if isinstance(item, QgsLayoutItemLabel)]
        return [_one_line(label.currentText()) for label in labels]

    def tables(self, name):
        """Rows of text, for each page's part."""
        tables = {table.frame(0).uuid(): table for table in self.layout.multiFrames()}
        parts = (tables[frame.uuid()].tableContents() for frame in self._items(name))
        return [[[_one_line(cell.content()) for cell in row] for row in part] for part in parts]

    def rows(self, name="table"):
        return [dict(zip(part[0], row)) for part in self.tables(name) for row in part[1:]]

    def totals(self):
        labels = sorted(self._items("total"), key=lambda item: item.pos().x())
        return [_one_line(label.currentText()) for label in labels]

    def layer(self, name):
        return next(layer for layer in self.layers if layer.name() == name)

    def names_on_map(self):
        return _labels(next(it for it in self.layers if it.fields().lookupField("rank") >= 0))

    def captions(self):
        return _labels(self.layer("Captions"))

    def _items(self, name):
        items = [item for item in self.layout.items() if hasattr(item, "id") and item.id() == name]
        return sorted(items, key=lambda item: item.pos().y())


def page_count(path):
    return len(re.findall(rb"/Type\s*/Page\b", Path(path).read_bytes()))


def _labels(layer):
    labels = [rule.settings() for rule in layer.labeling().rootRule().children()]
    return [
        label.fieldName[1:-1].replace("\\n", " ").replace("''", "'")
        for label in labels
        if label.drawLabels
    ]


def _one_line(text):
    return text.replace("\n", " ").replace("\u2060", "")
