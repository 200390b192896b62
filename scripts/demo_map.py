"""Runs the three routing tools on the sample town and draws their results on one page."""

import sys
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF
from sample_town import xy

from support.tools import run, start_qgis
from support.town import END, NETWORK, SAMPLE, START

# isort: split
from altroutes.plugin.writing.report import items
from altroutes.plugin.writing.report.export import export
from altroutes.plugin.writing.report.frame import Frame
from altroutes.plugin.writing.styles.applying import Style, apply_style
from altroutes.plugin.writing.styles.palette import MUTED, PAPER, ROAD
from altroutes.plugin.writing.styles.symbols import (
    LegendEntry,
    lettering,
    line,
    pin,
    renderer,
    shape,
    stroke,
)
from altroutes.plugin.writing.text.amounts import exact_duration

PAGE_MM, DPI = (300, 186), 150
RED = "#d22d2d"
AT_A_BAN = {
    "START_POINT": "500560,6069362 [EPSG:32631]",
    "END_POINT": "500850,6069640 [EPSG:32631]",
}


@dataclass(frozen=True)
class Panel:
    heading: str
    words: str
    layers: list
    box: QRectF
    middle: complex
    """In the town's plan, like the width that the map shows."""
    width_m: float
    crowded: bool = False
    """No street names, and a small legend."""


def routes(folder, name, tool, style=Style.ROUTES, **settings):
    path = folder / f"{name}.gpkg"
    path.unlink(missing_ok=True)
    trip = {**NETWORK, "START_POINT": START, "END_POINT": END, **settings}
    results = run(tool, **trip, OUTPUT=str(path))
    print(f"{path}: {results['ROUTE_COUNT']} found, best {exact_duration(results['TRAVEL_COST'])}")
    layer = QgsVectorLayer(str(path), name)
    apply_style(layer, style)
    # Kept inside the file, so that it opens styled.
    layer.saveStyleToDatabase(name, "", True, "")
    return layer


def no_left_turn(point):
    slash = shape("line", RED, 8.4, RED, 0.9)
    slash.setAngle(-45)
    parts = shape("circle", PAPER, 9, RED, 1.1), slash, lettering("↰", PAPER, 7.5)
    return LegendEntry("", "", line((1, pin("make_point({}, {})".format(*xy(point)), *parts))))


def panels(folder):
    alternatives = routes(folder, "alternatives", "alternativeroutes", Style.ALTERNATIVES)
    ranking = routes(folder, "ranking", "kshortestroutes", K=1000)
    legal = routes(folder, "shortest", "shortestroute", **AT_A_BAN)
    legal.renderer().rootRule().children()[0].setLabel("With the turn table")
    illegal = routes(folder, "shortest_without_turns", "shortestroute", **AT_A_BAN, TURNS=None)
    dashes = line((0, stroke(RED, 0.9, "1.4;0.9")))
    illegal.setRenderer(renderer([LegendEntry("Without it", "", dashes), no_left_turn(862 - 702j)]))
    for rule in ranking.renderer().rootRule().children():
        rule.setLabel(rule.label().replace("Routes ", "").replace("up to ", ""))
    return [
        Panel(
            "Alternative routes", "A few good routes that really differ",
            [alternatives], QRectF(3, 2, 172, 181), 340 + 0j, 3000,
        ),
        Panel(
            "Shortest route", "Obeys the turn rules: no left turn into Mill Road",
            [legal, illegal], QRectF(181, 2, 116, 72), 600 - 545j, 860,
        ),
        Panel(
            "K shortest routes", "The 1,000 fastest, exactly and in order",
            [ranking], QRectF(181, 77, 116, 106), -60 + 70j, 3750, crowded=True,
        ),
    ]  # fmt: skip


def draw(layout, panel, ground):
    box = panel.box
    heading, words = items.text_format(14, bold=True), items.text_format(10.5, MUTED)
    items.add_label(layout, "heading", panel.heading, box, heading)
    items.add_label(layout, "words", panel.words, box.adjusted(0, 6.3, 0, 0), words)
    box = box.adjusted(0, 12.5, 0, 0)
    half = complex(1, box.height() / box.width()) * panel.width_m / 2
    extent = QgsRectangle(*xy(panel.middle - half), *xy(panel.middle + half))
    view = items.add_map(layout, [*panel.layers, *ground], Frame(ground[0].crs(), extent), box)

    legend = items.add_legend(layout, panel.layers, 9.5 if box.width() > 150 else 8.5)
    view.addLabelBlockingItem(legend)
    for node in legend.model().rootGroup().findLayers():
        # A, B and the road sign explain themselves.
        labels = [entry.label() for entry in node.layer().renderer().legendSymbolItems()]
        needed = [index for index, label in enumerate(labels) if label not in ("Start", "End", "")]
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, needed)
        legend.model().refreshLayerLegend(node)
    if panel.crowded:
        legend.setSymbolWidth(5)
        legend.setSymbolHeight(3)
    items.fit_legend(legend)
    items.outline(legend, ROAD)
    legend.attemptMove(QgsLayoutPoint(box.left() + 2, box.bottom() - legend.rect().height() - 2))


def main(folder):
    start_qgis()
    folder.mkdir(parents=True, exist_ok=True)
    files = [str(SAMPLE / f"{name}.shp") for name in ("links", "water", "districts")]
    layout = QgsPrintLayout(QgsProject.instance())
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*PAGE_MM))
    shown = panels(folder)
    grounds = [[QgsVectorLayer(file) for file in files] for _ in shown]
    for panel, ground in zip(shown, grounds):
        ground[0].setLabelsEnabled(not panel.crowded)
        draw(layout, panel, ground)
    export(layout, folder / "demo.png", DPI)
    run(
        "routereport",
        INPUT=shown[0].layers[0],
        NETWORK=files[0],
        LAYERS=files[1:],
        TITLE="From the depot to the hospital",
        OUTPUT=str(folder / "report.pdf"),
    )
    print(folder / "report.pdf", folder / "demo.png", sep="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
