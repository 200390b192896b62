"""What the panel puts on the map, as far as that needs no window."""

import random

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, QSizeF

from altroutes.plugin.gui.canvas.first_view import bulk_of
from altroutes.plugin.gui.canvas.projection import nearest_on
from altroutes.plugin.gui.routes.label_places import LabelPlaces
from support.layers import line_layer


def test_crowded_labels_move_along_their_routes():
    view, stop = QRectF(0, 0, 600, 400), QPointF(20, 200)
    lines = [np.array([(20, 200), (60, y), (300, y), (580, 2 * y - 200)]) for y in (185, 200, 215)]
    places, boxes, spots = LabelPlaces(view, 1, [stop], lines), [], []
    for index, line in enumerate(lines):
        spot, box = places.place(QSizeF(110, 23), QPointF(60, line[1, 1]), line, lines[:index])
        assert nearest_on(line, spot)[0] < 0.01 and view.contains(box) and not box.contains(stop)
        assert not any(map(box.intersects, boxes))
        boxes.append(box)
        spots.append(spot)
    assert not any(box.contains(spot) for box in boxes for spot in spots)


def test_a_label_with_room_stays_at_its_spot():
    line, spot = np.array([(0, 200), (600, 200)]), QPointF(250, 200)
    places = LabelPlaces(QRectF(0, 0, 600, 400), 1, [], [line])
    assert places.place(QSizeF(110, 23), spot, line, [])[0] == spot


def test_a_label_comes_into_view():
    line, view = np.array([(0, 200), (2000, 200)]), QRectF(0, 0, 600, 400)
    places = LabelPlaces(view, 1, [], [line])
    assert view.contains(places.place(QSizeF(110, 23), QPointF(1000, 200), line, [])[1])


def test_the_first_view_leaves_out_a_long_road_that_leaves_the_town():
    rng = random.Random(1)
    town = [(rng.uniform(0, 5000), rng.uniform(0, 5000)) for _ in range(470)]
    road = [(-10_000 - 500 * i, 0) for i in range(30)]
    box = bulk_of(line_layer(*(f"{x} {y}, {x + 50} {y}" for x, y in town + road)))
    assert all(box.contains(x, y) for x, y in town) and box.width() < 5500
