"""Editing a network as QGIS's tools do, and building the same network afresh to compare with."""

import itertools
import math

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsLineString,
    QgsPointXY,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from .importing import imported
from .layers import line_layer, table
from .osm_files import Map
from .tools import rows


def points_of(feature):
    return [(vertex.x(), vertex.y()) for vertex in feature.geometry().vertices()]


def between(a, b, share):
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


def saved_as(layer, path, crs=None, layer_options=()):
    """A copy by Export > Save Features As."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.layerOptions, context = list(layer_options), layer.transformContext()
    if crs:
        options.ct = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem(crs), context)
    error, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), context, options
    )
    assert not error, message
    return QgsVectorLayer(str(path), path.stem)


class Editor:
    """Each method is one use of a digitising tool. The edits stay unsaved."""

    def __init__(self, layer):
        self.layer = layer
        assert layer.startEditing()

    def link(self, link_id):
        return next(self.layer.getFeatures(f"link_id = {link_id}"))

    def draw(self, points, **cells):
        feature = QgsFeature(self.layer.fields())
        feature.setGeometry(QgsGeometry.fromPolylineXY([QgsPointXY(*xy) for xy in points]))
        for name, cell in cells.items():
            feature[name] = cell
        assert self.layer.addFeature(feature)

    def split(self, feature, segment=0, share=0.5):
        a, b = points_of(feature)[segment : segment + 2]
        # Later releases of QGIS bend the line to the end of a cut that is much shorter.
        reach = max(0.05, 2e-5 / math.dist(a, b))
        (x, y), dx, dy = between(a, b, share), (b[0] - a[0]) * reach, (b[1] - a[1]) * reach
        count = len(list(self.layer.getFeatures()))
        self.layer.selectByIds([feature.id()])
        self.layer.splitFeatures(QgsLineString([x - dy, x + dy], [y + dx, y - dx]), False, False)
        self.layer.removeSelection()
        assert len(list(self.layer.getFeatures())) == count + 1

    def merge(self, first, *others):
        """The merged line has the attributes of the first."""
        geometry = first.geometry()
        for other in others:
            geometry = geometry.combine(other.geometry())
        assert self.layer.changeGeometry(first.id(), geometry)
        assert self.layer.deleteFeatures([other.id() for other in others])

    def reverse(self, feature):
        points = [QgsPointXY(*xy) for xy in reversed(points_of(feature))]
        assert self.layer.changeGeometry(feature.id(), QgsGeometry.fromPolylineXY(points))

    def move(self, feature, vertex, xy):
        vertex %= len(points_of(feature))
        assert self.layer.moveVertex(*xy, feature.id(), vertex)

    def delete(self, feature):
        assert self.layer.deleteFeature(feature.id())


def imported_town(rng, folder):
    """The links and the turn table of an import of `osm_town`."""
    made = imported("importosm", folder, "gpkg", INPUT=str(osm_town(rng).save(folder / "town.osm")))
    return [QgsVectorLayer(made[name], name) for name in ("OUTPUT", "OUTPUT_TURNS")]


def osm_town(rng, size=6):
    """Blocks of about 150 m, with bends, one-way streets, turn rules, a bollard, and a bridge that
    has a vertex right above a junction."""
    town, ids = Map(), itertools.count(1000)
    for row, column in itertools.product(range(size), repeat=2):
        x, y = column + rng.uniform(-0.1, 0.1), row + rng.uniform(-0.1, 0.1)
        town.nodes[1 + row * size + column] = 8.7 + 0.002 * x, 49.4 + 0.0014 * y
    pairs = [(n, n + 1) for n in town.nodes if n % size]
    pairs += [(n, n + size) for n in town.nodes if n + size in town.nodes]
    arms = {}
    for way, pair in enumerate(rng.sample(pairs, len(pairs) * 9 // 10), 1):
        (a, b), bend = rng.sample(pair, 2), next(ids)
        x, y = between(town.nodes[a], town.nodes[b], rng.uniform(0.4, 0.6))
        town.nodes[bend] = x + rng.uniform(-1e-4, 1e-4), y + rng.uniform(-1e-4, 1e-4)
        tags = {"maxspeed": rng.choice(["30", "50"]), "oneway": "no" if way % 7 else "yes"}
        town.way(way, [a, bend, b] if way % 4 else [a, b], tags)
        arms.setdefault(a, []).append((way, b))
        arms.setdefault(b, []).append((way, a))
    town.node_tags[town.ways[1][0][1]] = {"barrier": "bollard"}
    town.nodes[above := next(ids)] = town.nodes[size + 2]
    town.way(900, [1, above, 2 * size + 3], {"bridge": "yes"})
    for node in rng.sample([n for n, own in arms.items() if len(own) > 2], 2 * size):
        (first, _), (second, far) = rng.sample(arms[node], 2)
        onward = [way for way, _ in arms[far] if way != second]
        if len(onward) > 1 and rng.random() < 0.3:
            town.restrict("no_left_turn", first, [second], rng.choice(onward))
        else:
            town.restrict(
                rng.choice(["no_left_turn"] * 3 + ["only_straight_on"]), first, node, second
            )
    return town


class RandomEdits:
    """Edits an imported town at random, and keeps its turn rules as points on the map."""

    KINDS = ("draw", "split", "merge", "reverse", "delete", "move_junction", "move_end", "paste")

    def __init__(self, links, turns, rng):
        self.editor, self.layer, self.rng = Editor(links), links, rng
        self._moved, self._edited = set(), set()
        self.rules = []
        for row in rows(turns):
            ids = row["from_link"], *(row["via_links"] or "").split("|"), row["to_link"]
            first, *rest = (points_of(self.editor.link(each)) for each in ids if each)
            path = first[-2:] if row["from_end"] == "end" else first[1::-1]
            for points in rest:
                onward = points[1:] if points[0] == path[-1] else points[-2::-1]
                path += onward[:1] if points is rest[-1] else onward
            self.rules.append((row["type"], path))

    def edit(self, kind):
        features = list(self.layer.getFeatures())
        feature = self.rng.choice(features)
        getattr(self, f"_{kind}")(feature, features)
        self._edited.add(feature["link_id"])

    def _spot(self, features):
        """An end, a bend or a point on a segment, as snapping gives it."""
        points = points_of(self.rng.choice(features))
        on_segment = between(*points[:2], self.rng.uniform(0.1, 0.9))
        return self.rng.choice([points[0], points[1], on_segment])

    def _draw(self, _, features):
        a, b = self._spot(features), self._spot(features)
        if math.dist(a, b) > 0.002:
            x, y = between(a, b, 0.5)
            self.editor.draw(
                [a, (x + 2e-4, y + 3e-4), b], direction=self.rng.choice("BF"), speed=70
            )

    def _paste(self, feature, features):
        """A copy of a link, ids and all, whose ends are then dragged elsewhere."""
        a, b = self._spot(features), self._spot(features)
        if math.dist(a, b) > 0.002 and not {a, b} & set(points_of(feature)):
            x, y = between(a, b, 0.5)
            cells = {name: feature[name] for name in feature.fields().names() if name != "fid"}
            self.editor.draw([a, (x - 2e-4, y + 3e-4), b], **cells)

    def _split(self, feature, _):
        points = points_of(feature)
        segment = self.rng.randrange(len(points) - 1)
        if math.dist(*points[segment : segment + 2]) > 4e-4:
            self.editor.split(feature, segment, self.rng.uniform(0.05, 0.95))

    def _merge(self, feature, features):
        points = points_of(feature)
        ends = {points[0], points[-1]}
        others = [
            other
            for other in features
            if len({points_of(other)[0], points_of(other)[-1]} & ends) == 1
            and feature.geometry().touches(other.geometry())
            and len(set(points_of(other)) & set(points)) == 1
        ]
        if others:
            other = self.rng.choice(others)
            near = {*points, *points_of(other)}
            if not any(near & set(path) and self._moved & set(path) for _, path in self.rules):
                self.editor.merge(feature, other)
                self._edited.add(other["link_id"])
                self._edited.update(near)

    def _reverse(self, feature, _):
        self.editor.reverse(feature)

    def _delete(self, feature, _):
        self.editor.delete(feature)

    def _move_junction(self, feature, features):
        """With topological editing. A row whose line is outdated cannot follow a merge too."""
        old = points_of(feature)[0]
        new = old[0] + self.rng.uniform(-2e-4, 2e-4), old[1] + self.rng.uniform(-2e-4, 2e-4)
        arms = [each for each in features if old in points_of(each)]
        near = {xy for _, path in self.rules if old in path for xy in path}
        if self._edited & {*near, *(each["link_id"] for each in arms if each["link_id"])}:
            return
        for each in arms:
            self.editor.move(each, points_of(each).index(old), new)
        self.rules = [
            (kind, [new if xy == old else xy for xy in path]) for kind, path in self.rules
        ]
        self._moved.add(new)

    def _move_end(self, feature, features):
        end, points = self.rng.choice([0, -1]), points_of(feature)
        xy = self._spot([each for each in features if each.id() != feature.id()])
        if xy not in points and not any(set(points) & set(path) for _, path in self.rules):
            self.editor.move(feature, end, xy)

    def afresh(self):
        """Links and a turn table with no history: each line is cut wherever another has a vertex or
        an end on it, and all ids are new."""
        features = list(self.layer.getFeatures())
        lines = [points_of(feature) for feature in features]
        ends = {points[end] for points in lines for end in (0, -1)}
        lines = [_through(points, ends) for points in lines]
        uses = [xy for points in lines for xy in points]
        nodes = {
            xy: n for n, xy in enumerate(xy for xy in uses if xy in ends or uses.count(xy) > 1)
        }
        pieces = []
        for feature, points in zip(features, lines):
            cuts = [i for i, xy in enumerate(points) if xy in nodes]
            pieces += [(feature, points[a : b + 1]) for a, b in zip(cuts, cuts[1:])]
        links = line_layer(
            *(", ".join(f"{x!r} {y!r}" for x, y in points) for _, points in pieces),
            crs="EPSG:4326",
            link_id=list(range(len(pieces))),
            a=[nodes[points[0]] for _, points in pieces],
            b=[nodes[points[-1]] for _, points in pieces],
            direction=[feature["direction"] for feature, _ in pieces],
            **{
                name: [float(feature[name] or feature["speed"]) for feature, _ in pieces]
                for name in ("speed_f", "speed_t")
            },
        )
        arcs = [way for _, points in pieces for way in (points, points[::-1])]
        laid = [(kind, own) for kind, path in self.rules if (own := _arcs_along(arcs, path))]
        turns = table(
            from_link=[own[0] // 2 for _, own in laid],
            via_links=["|".join(str(arc // 2) for arc in own[1:-1]) for _, own in laid],
            to_link=[own[-1] // 2 for _, own in laid],
            from_end=[("end", "start")[own[0] % 2] for _, own in laid],
            type=[kind for kind, _ in laid],
        )
        return links, turns, list(nodes)


def _is_on(xy, a, b):
    """Whether the point lies on the segment, and is not its start."""
    (dx, dy), (x, y) = (b[0] - a[0], b[1] - a[1]), (xy[0] - a[0], xy[1] - a[1])
    length = math.hypot(dx, dy)
    return (
        abs(x * dy - y * dx) < 1e-12 * length
        and 1e-12 < (x * dx + y * dy) / length < length + 1e-12
    )


def _through(points, ends):
    """The line, with a vertex for each end that lies on it."""
    found = points[:1]
    for a, b in zip(points, points[1:]):
        inner = (xy for xy in ends if xy != b and _is_on(xy, a, b))
        found += [*sorted(inner, key=lambda xy: math.dist(xy, a)), b]
    return found


def _arcs_along(arcs, path):
    """The arcs of a rule, or None if part of its way is gone."""

    def leaving(node, towards):
        fits = (
            arc
            for arc, points in enumerate(arcs)
            if points[0] == node
            and (_is_on(points[1], node, towards) or _is_on(towards, node, points[1]))
        )
        return next(fits, None)

    if (back := leaving(path[1], path[0])) is None:
        return None
    found, node, ahead = [back ^ 1], path[1], path[2:]
    while (arc := leaving(node, ahead[0])) is not None:
        found.append(arc)
        if len(ahead) == 1:
            return found
        node, ahead = arcs[arc][-1], [xy for xy in ahead if xy not in arcs[arc]]
        if not ahead:
            return found
    return None
