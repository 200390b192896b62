"""Telling by their fields what layers are: a network, a turn table, or one of our results."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from qgis.core import QgsMapLayer, QgsVectorLayer, QgsWkbTypes

from ...formats.field_names import closest_names, is_called

DIRECTIONS = (
    "oneway", "dir_travel", "direction", "oneway_dir", "travel_dir", "traf_dir", "ajosuunta",
    "sens_de_circulation", "sens", "rijrichtng", "directionality",
)  # fmt: skip
SPEEDS = (
    "speed", "speed_kph", "speed_kmh", "kph", "kmh", "speed_ab", "maxspeed_forward", "maxspeed",
    "fr_spd_lim", "speed_limit", "vitesse_moyenne_vl", "vit_moy_vl", "speed_mph", "mph",
)  # fmt: skip
STREET_NAMES = ("name", "st_name", "name_1", "street_name", "road_name", "street", "stt_naam")
NODES = (
    ("from_node", "to_node"),
    ("from_node_id", "to_node_id"),
    ("source", "target"),  # osm2pgrouting
    ("from", "to"),  # OSMnx; its u and v may run against the line
    ("u", "v"),
    ("ref_in_id", "nref_in_id"),  # HERE
    ("f_jnctid", "t_jnctid"),  # TomTom
    ("start_node", "end_node"),  # OS Open Roads
    ("a_node", "b_node"),  # AequilibraE
    ("jte_id_beg", "jte_id_end"),  # NWB
)
LEVELS = (("f_elev", "t_elev"), ("f_zlev", "t_zlev"), ("from_level", "to_level"))
OSM_IDS = ("osm_id", "osmid")

_TURN_TABLES = (
    ("from_link", "to_link"),
    ("ib_link_id", "ob_link_id"),
    ("edge1fid", "edge2fid"),
    ("arc1_", "arc2_"),
    ("arc1-id", "arc2-id"),
    ("from_node", "via_node", "to_node"),
    ("from_node", "via_nodes", "to_node"),
    ("target_id", "via_path"),
    ("path", "cost"),
)
_TRACE_WORDS = ("gps", "gpx", "trace", "track", "ride")
_CHANGES = ("change", "value")
_USAGE = ("link_id", "routes", "share")
_COMPARISONS = (("before_f", "before_t", "change_f", "change_t"), ("trip", "before", "after"))
_RESULTS = (("trip", "rank"), ("cost_from", "cost_to"), _USAGE, *_COMPARISONS)


def fields_called(wanted: Iterable[str], names: Sequence[str]) -> list[str]:
    """Those of the wanted fields that a layer has, as it spells them, in the order wanted."""
    found = (own for name in wanted for own in names if is_called(own, name))
    return list(dict.fromkeys(found))


def field_pairs(pairs: Iterable[tuple[str, str]], names: Sequence[str]) -> list[tuple[str, str]]:
    """Those pairs of fields of which a layer has both, as it spells them."""
    found = ([fields_called([name], names) for name in pair] for pair in pairs)
    return [(first[0], second[0]) for first, second in found if first and second]


def is_turn_table(names: Sequence[str]) -> bool:
    return _has_any(_TURN_TABLES, names) and not is_suspects(names)


def is_import(names: Sequence[str]) -> bool:
    """Whether these are the fields of links that one of our importers wrote."""
    return _has_any([("link_id", "from_node", "to_node", "direction", "speed", "class")], names)


def is_untangled(names: Sequence[str]) -> bool:
    """Whether an importer has set apart the lines that touch but do not connect. Other programs
    write the fields of `is_import` too, but not these besides."""
    return is_import(names) and _has_any([("speed_was",), ("osm_id", "access")], names)


def is_learnt(names: Sequence[str]) -> bool:
    """Whether these are the fields of links whose speeds and costs were learnt from traces."""
    return is_import(names) and _has_any([("speed_f", "cost_f", "cost_t", "traces")], names)


def is_suspects(names: Sequence[str]) -> bool:
    """Whether these are the fields of the turns and one-ways on which traces cast doubt."""
    return _has_any([("kind", "from_link", "to_link", "expected", "seen")], names)


def is_result(names: Sequence[str]) -> bool:
    """Whether these are the fields of routes, service areas or flows that a tool wrote."""
    return _has_any(_RESULTS, names)


def is_usage(names: Sequence[str]) -> bool:
    """Whether these are the fields of link usage, with flows or without."""
    return _has_any([_USAGE], names)


def is_turn_flows(names: Sequence[str]) -> bool:
    return _has_any([("junction", "arms", "flow", "offset_m")], names)


def is_tours(names: Sequence[str]) -> bool:
    return _has_any([("rank", "cost", "stops", "streets")], names)


def is_comparison(names: Sequence[str]) -> bool:
    """Whether these are the fields of either layer of a comparison."""
    return _has_any(_COMPARISONS, names)


def route_layers(layers: Iterable[QgsMapLayer]) -> list[QgsVectorLayer]:
    return [
        layer
        for layer in _vectors(layers)
        if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
        and _has_any([("rank", "cost", "length_m")], layer.fields().names())
    ]


def area_layers(layers: Iterable[QgsMapLayer]) -> list[QgsVectorLayer]:
    return [
        layer
        for layer in _vectors(layers)
        if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
        and _has_any([("start_id", "cost_from", "cost_to")], layer.fields().names())
    ]


def flow_layers(layers: Iterable[QgsMapLayer]) -> list[QgsVectorLayer]:
    """The layers of link usage, and those of comparisons."""
    return [
        layer
        for layer in _vectors(layers)
        if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
        and _has_any([_USAGE, *_COMPARISONS], layer.fields().names())
    ]


def turn_tables(layers: Iterable[QgsMapLayer]) -> list[QgsVectorLayer]:
    return [layer for layer in _vectors(layers) if is_turn_table(layer.fields().names())]


def networks(layers: Iterable[QgsMapLayer]) -> list[QgsVectorLayer]:
    """The line layers that may be roads, the likeliest first."""

    def signs(layer: QgsVectorLayer) -> int:
        names = layer.fields().names()
        kinds = DIRECTIONS, SPEEDS, ("highway", "fclass", "class", "link_id")
        called_roads = any(word in layer.name().lower() for word in ("road", "street", "link"))
        found = sum(bool(fields_called(kind, names)) for kind in kinds)
        return 2 * (found + bool(field_pairs(NODES, names))) + called_roads

    lines = [
        layer
        for layer in _vectors(layers)
        if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
        and not _has_any((*_TURN_TABLES, *_RESULTS, _CHANGES), layer.fields().names())
    ]
    return sorted(lines, key=signs, reverse=True)


def trace_layers(layers: Iterable[QgsMapLayer]) -> list[QgsVectorLayer]:
    """The layers that look like GPS traces, by their names, fields or M values; the likeliest
    first."""

    def signs(layer: QgsVectorLayer) -> int:
        is_called_so = any(word in layer.name().lower() for word in _TRACE_WORDS)
        has_times = any("time" in name.lower() for name in layer.fields().names())
        return 2 * is_called_so + has_times + QgsWkbTypes.hasM(layer.wkbType())

    kinds = QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.LineGeometry
    others = (*_RESULTS, ("trace_id", "cause"), ("link_id",))
    found = [
        layer
        for layer in _vectors(layers)
        if layer.geometryType() in kinds and not _has_any(others, layer.fields().names())
    ]
    return sorted(filter(signs, found), key=signs, reverse=True)


def _vectors(layers: Iterable[QgsMapLayer]) -> list[QgsVectorLayer]:
    return [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isValid()]


def _has_any(layouts: Iterable[Sequence[str]], names: Sequence[str]) -> bool:
    return any(all(closest_names(name, names) for name in layout) for layout in layouts)
