"""Writes the .qml files: the results' styles, and those that the sample town opens with."""

import re
import sys
from pathlib import Path

from qgis.core import (
    QgsFillSymbol,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QFont
from qgis.PyQt.QtXml import QDomDocument

from support.tools import start_qgis

# isort: split
from altroutes.plugin.writing.report.items import text_format
from altroutes.plugin.writing.styles.applying import apply_style
from altroutes.plugin.writing.styles.palette import DISTINCT, INK
from altroutes.plugin.writing.styles.style import Style
from altroutes.plugin.writing.styles.symbols import (
    LegendEntry,
    line,
    point,
    renderer,
    shape,
    stroke,
)


def result_styles():
    for style in Style:
        points = Style.PROBLEMS, Style.DIRECTIONS, Style.MATCHED_POINTS
        points += Style.TOUR_STOPS, Style.LEFT_OUT
        geometry = "Point" if style in points else "LineString"
        geometry = "Polygon" if style is Style.BANDS else geometry
        fields = "field=class:string&field=direction:string&field=name:string"
        layer = QgsVectorLayer(f"{geometry}?{fields}", style.value, "memory")
        apply_style(layer, style)
        yield layer


def sample_styles(folder):
    def opened(name, symbol=None):
        options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
        layer = QgsVectorLayer(str(folder / f"{name}.shp"), name, "ogr", options)
        if symbol is not None:
            layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        return layer

    links, districts = opened("links"), opened("districts")
    apply_style(links, Style.ROADS)
    grounds = {"built up": "#f4f2ee", "old town": "#f3e7d7", "park": "#dfeed6"}
    districts.setRenderer(
        renderer(
            LegendEntry(kind.capitalize(), f"\"name\" = '{kind}'", fill(colour))
            for kind, colour in grounds.items()
        )
    )
    apply_style(changes := opened("changes"), Style.CHANGES)
    places = opened("places", point(shape("circle", INK, 2)))
    names = QgsPalLayerSettings()
    names.fieldName, names.dist = "name", 2.8
    text = text_format(9, bold=True)
    text.buffer().setEnabled(True)
    names.setFormat(text)
    places.setLabeling(QgsVectorLayerSimpleLabeling(names))
    places.setLabelsEnabled(True)
    return [
        links,
        districts,
        places,
        changes,
        opened("water", fill("#d3e6f2")),
        opened("closure", fill("#e8695f", outline_style="solid", outline_color="#c81e1e")),
        opened("homes", point(shape("square", "#b39b86", 0.7, "#b39b86", 0))),
        opened("traces", line((0, stroke("#60" + DISTINCT[5][1:], 0.15)))),
        opened("schools", point(shape("triangle", DISTINCT[4], 3.4))),
    ]


def fill(colour, **outline):
    return QgsFillSymbol.createSimple({"color": colour, "outline_style": "no", **outline})


def save(layer, folder):
    categories = QgsMapLayer.StyleCategory.Symbology | QgsMapLayer.StyleCategory.Labeling
    document = QDomDocument()
    layer.exportNamedStyle(document, categories=categories)
    # QGIS draws new keys for the rules on every run; numbered ones keep the files the same.
    keys = (f'key="{{00000000-0000-0000-0000-{number:012}}}"' for number in range(1000))
    xml = re.sub(r'key="\{[-0-9a-f]{36}\}"', lambda _: next(keys), document.toString(1))
    # Each setting is written twice, and every QGIS from 3.18 reads the other copy.
    xml = re.sub(r" *<prop .*/>\n", "", xml)
    # This computer's font may be missing on the next: labels take QGIS's own, markers a common one.
    xml = re.sub(r' fontFamily="[^"]*"', "", xml).replace(f'"{QFont().family()}"', '"Arial"')
    (folder / f"{layer.name()}.qml").write_text(xml, encoding="utf-8")


if __name__ == "__main__":
    start_qgis()
    resources = Path(sys.argv[1])
    for layer in result_styles():
        save(layer, resources / "styles")
    for layer in sample_styles(resources / "sample"):
        save(layer, resources / "sample")
