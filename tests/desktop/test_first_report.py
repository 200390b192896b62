"""From an OpenStreetMap file to a report, touching only the file, two points and Run."""

from itertools import groupby
from pathlib import Path

import pytest
from qgis.core import QgsFeatureRequest, QgsLayoutItemLabel
from qgis.PyQt.QtWidgets import QDockWidget, QTextEdit, QTreeWidget

from support import shared_data
from support.reports import page_count
from support.tools import rows, run
from support.town import END, NETWORK, SAMPLE, START

PORTO = "-8.585,41.149 [EPSG:4326]", "-8.688,41.182 [EPSG:4326]"


def driven(route, links):
    """(link id, whether as drawn) in order, from the vertices alone. The part links at the two
    ends are missed if no whole segment of them is driven."""
    segments = {}
    for link in links.getFeatures(QgsFeatureRequest(route.geometry().boundingBox())):
        xy = [(vertex.x(), vertex.y()) for vertex in link.geometry().vertices()]
        for a, b in zip(xy, xy[1:]):
            segments[a, b], segments[b, a] = (link["link_id"], True), (link["link_id"], False)
    xy = [(vertex.x(), vertex.y()) for vertex in route.geometry().vertices()][1:-1]
    return [arc for arc, _ in groupby(segments[pair] for pair in zip(xy, xy[1:]))]


def offences(route, links, turns):
    arcs = driven(route, links)
    ids = [link for link, _ in arcs]
    assert len(ids) > 10
    own = {link["link_id"]: link for link in links.getFeatures(f"link_id IN {tuple(ids)}")}
    found = [link for link, ahead in arcs if own[link]["direction"] == ("T" if ahead else "F")]
    for rule in rows(turns):
        before = [rule["from_link"], *map(int, (rule["via_links"] or "").replace(";", " ").split())]
        for at in range(len(ids) - len(before)):
            goes_towards_it = rule["from_end"] in (None, "end" if arcs[at][1] else "start")
            if ids[at : at + len(before)] == before and goes_towards_it:
                takes_it = ids[at + len(before)] == rule["to_link"]
                found += [rule] * (takes_it == (rule["type"] == "ban"))
    return found


@pytest.mark.parametrize("place", ["town", "porto"])
def test_from_an_extract_to_a_described_route_and_its_report(desktop, place, request):
    extract = SAMPLE / "town.osm" if place == "town" else shared_data("osm/porto.osm.pbf")
    start, end = (START, END) if place == "town" else PORTO
    desktop.canvas.freeze(True)  # drawing a city takes longer than all the rest
    request.addfinalizer(lambda: desktop.canvas.freeze(False))
    imported = desktop.press_run(desktop.open_tool("importosm", INPUT=str(extract)))
    links, turns = sorted(imported, key=lambda layer: "from_link" in layer.fields().names())

    dialog = desktop.open_tool("alternativeroutes", START_POINT=start, END_POINT=end)
    (routes,) = desktop.press_run(dialog)
    assert routes.featureCount() == 3 and all(row["via"] for row in rows(routes))
    assert [offences(route, links, turns) for route in routes.getFeatures()] == [[], [], []]

    dialog = desktop.open_tool("routereport")
    desktop.press_run(dialog)
    path = Path(dialog.results()["OUTPUT"])
    assert path.suffix == ".pdf" and page_count(path) == 1
    viewer = desktop.window.findChild(QDockWidget, "ProcessingResultsDock") or desktop.window
    listed = viewer.findChild(QTreeWidget, "treeResults")
    assert str(path) in [listed.topLevelItem(i).filename for i in range(listed.topLevelItemCount())]
    if hasattr(dialog, "pushFormattedMessage"):
        assert f'href="{path.as_uri()}"' in dialog.findChild(QTextEdit, "txtLog").toHtml()

    # The same again, with the layout kept so that its words can be read.
    desktop.press_run(desktop.open_tool("routereport", KEEP_LAYOUT=True))
    (layout,) = desktop.project.layoutManager().printLayouts()
    labels = [item.text() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    words = " ".join(" ".join(labels).split())
    for fact in ("From ", "© OpenStreetMap", "typical trips", "turn restrictions are obeyed"):
        assert fact in words
    assert layout.itemById("map").layers()[1].featureCount() > 700


def test_the_check_of_legality_sees_a_route_that_ignores_the_rules():
    both = {"OUTPUT": "memory:", "OUTPUT_TURNS": "memory:"}
    links, turns = map(run("importosm", INPUT=str(SAMPLE / "town.osm"), **both).get, both)
    trip = {"INPUT": links, "START_POINT": START, "END_POINT": END, "OUTPUT": "memory:"}
    free = run("kshortestroutes", **trip, K=30, STRATEGY=1, SPEED_FIELD="speed")["OUTPUT"]
    found = [each for route in free.getFeatures() for each in offences(route, links, turns)]
    assert set(map(type, found)) == {int, dict}  # one-way streets and turn rules


def test_the_dialog_offers_the_newest_routes_and_no_other_layer(desktop):
    def offered():
        dialog = desktop.open_tool("routereport")
        return dialog.createProcessingParameters()["INPUT"]

    trip = {**NETWORK, "START_POINT": START, "END_POINT": END, "OUTPUT": "memory:"}
    for name in ("b", "c", "a"):
        newest = desktop.project.addMapLayer(run("shortestroute", **trip)["OUTPUT"])
        newest.setName(name)
    desktop.add_layer(SAMPLE / "links.shp")
    run(
        "routereport",
        INPUT=newest,
        KEEP_LAYOUT=True,
        OUTPUT=str(desktop.folder / "report.png"),
        DPI=50,
    )
    assert offered() in (newest.id(), newest.source())
