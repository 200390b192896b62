from itertools import combinations, product

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsSymbolLayer, QgsVectorLayer

from altroutes.plugin.writing.styles import Style
from altroutes.plugin.writing.styles.applying import apply_style, style_for
from altroutes.plugin.writing.styles.covering import covering
from altroutes.plugin.writing.styles.flows import LESS, MORE
from altroutes.plugin.writing.styles.palette import DISTINCT, FADING, PAPER
from altroutes.plugin.writing.styles.sharing import LaneSection, share_roads
from support import ROOT
from support.areas import bands_of
from support.drawing import layer_of, legend, painted, picture, route, routes
from support.tools import run

LINE = [(0, 0), (500, 0), (500, 500)]
EXAMPLES = {
    Style.ROUTES: lambda: routes(12),
    Style.ALTERNATIVES: lambda: routes(3),
    Style.LINKS: lambda: layer_of((LINE, {"rank": 1, "cost": 1.0, "seq": 1, "turn": "left"})),
    Style.DIRECTIONS: lambda: layer_of(([(0, 0)], {"rank": 1, "step": 2, "maneuver": "left"})),
    Style.USAGE: lambda: layer_of((LINE, {"link_id": 1, "routes": 3, "share": 0.75})),
    Style.BANDS: lambda: bands_of(0.0, 90.0),
    Style.FLOWS: lambda: layer_of((LINE, {"routes": 3, "share": 0.75, "flow": 120.0})),
    Style.TURN_FLOWS: lambda: layer_of((LINE, {"arms": 3, "offset_m": 2.5, "flow": 120.0})),
    Style.FLOW_CHANGE: lambda: layer_of((LINE, {"usual": 50.0, "change": -20.0})),
    Style.COMPARED_FLOWS: lambda: layer_of((LINE, {"change_f": 50.0, "change_t": -20.0})),
    Style.COMPARED_TRIPS: lambda: layer_of(
        (LINE, {"trip": 1, "before": 60.0, "after": 660.0, "change": 600.0, "cost_unit": "s"})
    ),
    Style.MATCHED_ROUTES: lambda: layer_of((LINE, {"rank": 1, "trace_id": 1, "part": 1})),
    Style.MATCHED_POINTS: lambda: layer_of(([(0, 0)], {"trace_id": 1, "cause": "stray"})),
    Style.BREAKS: lambda: layer_of((LINE, {"trace_id": 1, "cause": "closed"})),
    Style.TOURS: lambda: routes(2, stops=3, streets=0),
    Style.TOUR_STOPS: lambda: layer_of(([(0, 0)], {"rank": 1, "seq": 2, "stop_id": "Mill"})),
    Style.TOUR_LINKS: lambda: layer_of((LINE, {"rank": 1, "seq": 1, "turn": "", "required": 1})),
    Style.LEFT_OUT: lambda: layer_of(([(0, 0)], {"kind": "stop", "stop_id": 1, "reason": "far"})),
    Style.SERVICE_AREA: lambda: layer_of((LINE, {"cost_from": 0.0, "cost_to": 90.0})),
    Style.PROBLEMS: lambda: layer_of(([(0, 0)], {"kind": "near miss", "detail": "0.4 m"})),
    Style.TURNS: lambda: layer_of((LINE, {"from_link": 1, "type": "ban"})),
    Style.SUSPECTS: lambda: layer_of((LINE, {"kind": "broken_ban", "expected": 0, "seen": 9})),
    Style.CHANGES: lambda: layer_of((LINE, {"change": "limit", "value": 30.0})),
    Style.ROADS: lambda: layer_of((LINE, {"link_id": 1, "direction": "F", "class": "track"})),
}


def styled(layer, style=Style.ALTERNATIVES):
    apply_style(layer, style)
    return layer


@pytest.mark.parametrize("style", Style)
def test_each_style_and_its_qml_file_draw(style):
    assert not painted(picture(styled(EXAMPLES[style](), style)), PAPER).all()

    layer = EXAMPLES[style]()
    assert layer.loadNamedStyle(str(ROOT / "resources" / "styles" / f"{style.value}.qml"))[1]
    assert not painted(picture(layer), PAPER).all()
    empty = QgsVectorLayer("Point?field=class&field=direction", "", "memory")
    assert legend(layer) == legend(styled(empty, style)), "run scripts/resources"


def test_a_gain_and_a_loss_both_show_on_one_road():
    trips = (
        {"trip": 1, "before": 900.0, "after": 900 + own, "change": own, "cost_unit": "s"}
        for own in (-600.0, 600.0)
    )
    layer = styled(layer_of(*((LINE, trip) for trip in trips)), Style.COMPARED_TRIPS)
    assert legend(layer) == ["Loses over 5 min", "Gains over 5 min"]
    image = picture(layer)
    assert all(painted(image, colour).sum() > 300 for colour in ("#d9480f", DISTINCT[0]))


def test_each_direction_has_its_band_on_its_right():
    east = [(0, 0), (500, 0)], {"change_f": 50.0, "change_t": -50.0}
    image = picture(styled(layer_of(east), Style.COMPARED_FLOWS))
    more, less = (np.nonzero(painted(image, colour))[0].mean() for colour in (MORE, LESS))
    assert less < len(image) / 2 < more


def test_a_few_routes_are_named_with_their_costs():
    assert legend(styled(routes(1), Style.ROUTES)) == ["Route 1 · 13 min", "Start", "End"]
    assert legend(styled(routes(3)))[1:3] == ["Route 2 · 14 min · +8 %", "Route 3 · 15 min · +16 %"]


def test_turn_arrows_show_only_at_the_scale_of_a_street():
    ban = {"from_link": 1, "type": "ban"}
    street, town = (layer_of(([(0, 0), (metres, metres)], ban)) for metres in (300, 5000))
    assert not painted(picture(styled(street, Style.TURNS)), PAPER).all()
    assert painted(picture(styled(town, Style.TURNS)), PAPER).all()


def test_a_closed_road_is_fainter_and_left_off_the_map_of_a_town():
    def ink(direction, metres):
        road = [(0, 0), (metres, 0), (metres, metres)], {"link_id": 1, "direction": direction}
        return (~painted(picture(styled(layer_of(road), Style.ROADS)), PAPER)).sum()

    assert 0 < ink("N", 1000) < 0.9 * ink("B", 1000)
    assert ink("N", 10_000) == 0 < ink("B", 10_000)


def test_a_thousand_routes_fall_into_five_classes():
    layer = styled(routes(1000), Style.ROUTES)
    assert [label.split(" · ")[0] for label in legend(layer)] == [
        *("Route 1", "Routes 2–10", "Routes 11–100", "Routes 101–300", "Routes 301–1000"),
        *("Start", "End"),
    ]


def test_a_long_ranking_looks_the_same_with_few_routes_drawn_wide(monkeypatch):
    def way(rank):
        a, b = 100 * (rank % 7), 100 * (rank // 60)
        return [(0, 0), (0, a), (500, a), (500, 0), (600, -b), (1000, -b), (1000, 0)]

    layer = layer_of(*(route(rank, points=way(rank)) for rank in range(1, 301)))
    assert len(covering(layer, layer.allFeatureIds())) == 7 + 5
    assert covering(layer, range(300, 0, -1)) == {*range(1, 8), 60, 120, 180, 240, 300}
    quick = picture(styled(layer, Style.ROUTES))
    assert len(list(filter(None, map(narrowing, layer.renderer().rootRule().children())))) == 1
    monkeypatch.setattr("altroutes.plugin.writing.styles.routes._MOST_WIDE", 1000)
    full = picture(styled(layer, Style.ROUTES))
    # Edges differ, since a line that is drawn many times loses its soft ones.
    inside = painted(full, FADING[3])
    for axis, shift in product((0, 1), (1, -1)):
        inside = inside & np.roll(painted(full, FADING[3]), shift, axis)
    assert inside.sum() > 500 and painted(quick, FADING[3])[inside].mean() > 0.97
    assert not (painted(full, PAPER) & ~painted(quick, PAPER)).any()


def narrowing(rule):
    width = QgsSymbolLayer.Property.PropertyStrokeWidth
    return rule.symbol().symbolLayer(0).dataDefinedProperties().isActive(width)


def test_trips_get_a_colour_each_while_they_are_few():
    assert legend(styled(routes(2, trips=2)))[:3] == [
        *("Trip 1 · 13 min", "Trip 1 · other routes: 1", "Trip 2 · 13 min")
    ]
    assert legend(styled(routes(3, trips=20)))[:2] == ["Best routes: 20", "Other routes: 40"]


def test_routes_on_one_road_all_show_and_the_best_is_widest():
    image = picture(styled(layer_of(*(route(rank, points=LINE) for rank in range(1, 9)))))
    best, *others = (painted(image, colour).sum() for colour in DISTINCT)
    assert best > max(others) and min(others) > best / 3


def test_a_route_leaves_its_road_only_where_another_is_on_it():
    best, branching, oncoming = (
        [(0, 0), (900, 0)],
        [(0, 0), (300, 0), (300, 600)],
        [(900, 0), (0, 0)],
    )
    layer = layer_of(*(route(1, points=points) for points in (best, branching, oncoming)))
    assert share_roads([feature.geometry() for feature in layer.getFeatures()]) == [
        [LaneSection(0, 1, 0)],
        [LaneSection(0, 1 / 3, 1), LaneSection(1 / 3, 1, 0)],
        [LaneSection(0, 1, 1)],  # its right is the others' left
    ]


@pytest.mark.parametrize("rank", [2, 3])
def test_a_route_round_the_block_is_drawn_to_its_end(rank):
    loop = [(0, 0), (500, 0), (700, 0), (700, -200), (500, -200), (500, 0), (500, 800)]
    layer = layer_of(*(route(r, points=loop) for r in (1, 2, 3)))
    rows = np.flatnonzero(painted(picture(styled(layer)), DISTINCT[rank - 1]).any(axis=1))
    assert len(rows) > 0.9 * 1000 / 2  # it spans 1,000 m, at 2 m a pixel


def test_merged_results_with_equal_ranks_keep_apart():
    image = picture(styled(layer_of(route(1), route(1, points=LINE))))
    assert all(painted(image, colour).sum() > 500 for colour in DISTINCT[:2])


def linear(colour):
    values = np.array([int(colour[i : i + 2], 16) / 255 for i in (1, 3, 5)])
    return np.where(values < 0.04045, values / 12.92, ((values + 0.055) / 1.055) ** 2.4)


def lightness(colour):
    return 116 * np.cbrt(linear(colour) @ (0.2126, 0.7152, 0.0722)) - 16


def test_colours_differ_in_grey():
    assert min(abs(lightness(a) - lightness(b)) for a, b in combinations(DISTINCT[:5], 2)) > 9
    assert (np.diff([lightness(colour) for colour in FADING[:5]]) > 9).all()


@pytest.mark.parametrize("red_share", [0.11, 0.29], ids=["no red cones", "no green cones"])
def test_colours_differ_to_an_eye_that_takes_red_and_green_for_one(red_share):
    def seen(colour):
        red, green, blue = linear(colour)
        return np.cbrt([red_share * red + (1 - red_share) * green, blue])

    assert min(np.hypot(*(seen(a) - seen(b))) for a, b in combinations(DISTINCT[:5], 2)) > 0.12


def test_a_field_name_stays_text_in_the_legend():
    label = legend(styled(routes(1, cost_unit="[% 1+1 %]")))[0]
    assert "[%" not in label and label.replace("\u2060", "") == "Route 1 · 780 [% 1+1 %]"


def test_service_areas_have_round_bands():
    layer = layer_of((LINE, {"cost_from": 0.0, "cost_to": 600.0, "cost_unit": "s"}))
    assert legend(styled(layer, Style.SERVICE_AREA)) == [
        f"Within {m} min" for m in (2, 4, 6, 8, 10)
    ]


def test_only_the_problems_found_are_in_the_legend():
    assert legend(styled(EXAMPLES[Style.PROBLEMS](), Style.PROBLEMS)) == ["Near miss"]


def test_a_result_is_known_by_its_fields():
    known = {style: style_for(make()) for style, make in EXAMPLES.items()}
    assert known == {**{style: style for style in Style}, Style.ROUTES: Style.ALTERNATIVES}
    layer = routes(2)
    run("applystyle", INPUT=layer)
    assert legend(layer)[0] == "Route 1 · 13 min"
    with pytest.raises(QgsProcessingException, match="“result” has the fields of no result"):
        run("applystyle", INPUT=layer_of((LINE, {"height": 1})))
