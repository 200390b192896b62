"""Looking at what an importer's parser returns, and damaging its input."""

import random
import re

from altroutes.algorithms.errors import InputError
from altroutes.algorithms.progress import SILENT
from altroutes.plugin.formats.importers.osm.network import read_osm
from altroutes.plugin.formats.importers.osm.profile import Profile
from altroutes.plugin.formats.importers.untangle import untangle
from altroutes.plugin.formats.importers.vehicle import Vehicle
from altroutes.plugin.log import Log
from altroutes.plugin.writing.layers.imported import link_sheet, turn_sheet
from altroutes.plugin.writing.layers.widths import fit

from .tools import rows, run

_ODD_WORDS = [b"", b"-1", b"0", b"nan", b"inf", b"1e308", b"9" * 30, b"x", b'"', b"\xff", b"1.5"]


def parse_osm(path, vehicle=Vehicle.CAR, log=None, **more):
    return read_osm(path, Profile(vehicle, **more), log or Log(), SILENT)


def link_ends(imported):
    return [tuple(ends) for ends in imported.links.nodes.tolist()]


def turn_nodes(imported):
    """Each turn as its kind and the junctions that it passes."""
    links = imported.links
    return sorted(
        (turn.kind.value, links.tail(turn.arcs[0]), *map(links.head, turn.arcs))
        for turn in imported.turns
    )


def skipped(imported):
    return {reason.name: ids for reason, ids in imported.tally.skipped.items() if ids}


def said(log):
    return " ".join(text for _, text in log.messages)


def mutations(data, count, seed):
    """Copies of a file that are cut, spliced, or have bytes or whole words changed."""
    rng = random.Random(seed)
    words = [match.span() for match in re.finditer(rb"[\w.-]+", data)] or [(0, 1)]
    for _ in range(count):
        copy = bytearray(data)
        for _ in range(rng.choice((1, 1, 1, 2, 4))):
            at, length = rng.randrange(len(copy) + 1), rng.choice((1, 2, 8, 40))
            how = rng.randrange(12)
            if how == 0:
                del copy[at:]
            elif how == 1:
                del copy[at : at + length]
            elif how == 2:
                copy[at:at] = data[rng.randrange(len(data)) :][:length]
            elif how < 7:
                copy[at : at + 1] = [rng.choice((0, 1, 127, 128, 255, rng.randrange(256)))]
            else:
                other = data[slice(*rng.choice(words))]
                copy[slice(*rng.choice(words))] = rng.choice(_ODD_WORDS) if how < 10 else other
        yield bytes(copy)


def outcomes(path, attempt, count, seed=1):
    """Run `attempt` on mutations of a file. Returns how many it read, and how many it refused."""

    original, refused = path.read_bytes(), 0
    for data in mutations(original, count, seed):
        path.write_bytes(data)
        try:
            imported = attempt()
            links = untangle(imported.links, Log(), SILENT)
            for sheet in link_sheet(links), turn_sheet(imported):
                fit(sheet.columns, True, Log())
                assert (sheet.lines.counts >= 2).all()
        except InputError as error:
            assert 20 < len(str(error)) < 600
            refused += 1
    path.write_bytes(original)
    return count - refused, refused


def imported(tool, folder=None, suffix="shp", feedback=None, **inputs):
    """Run an importer into a folder, or into memory layers."""
    outputs = {
        name: str(folder / f"{stem}.{suffix}") if folder else "memory:"
        for name, stem in (("OUTPUT", "links"), ("OUTPUT_TURNS", "turns"))
    }
    return run(tool, feedback, **inputs, **outputs)


def routes(network, start, end, k=1, feedback=None, **settings):
    """Each route's cost and its (link id, forward) pairs, with only direction and speed chosen."""
    result = run(
        "kshortestroutes" if k > 1 else "shortestroute",
        feedback,
        **{
            "INPUT": network["OUTPUT"],
            "TURNS": network["OUTPUT_TURNS"],
            "DIRECTION_FIELD": "direction",
            "SPEED_FIELD": "speed",
            "STRATEGY": 1,
            "START_POINT": "{!r},{!r}".format(*start),
            "END_POINT": "{!r},{!r}".format(*end),
            "K": k,
            "OUTPUT": "memory:",
            "OUTPUT_LINKS": "memory:",
            **settings,
        },
    )
    driven = {}
    for row in rows(result["OUTPUT_LINKS"]):
        driven.setdefault(row["rank"], []).append((row["link_id"], row["forward"]))
    return [(row["cost"], driven.get(row["rank"], [])) for row in rows(result["OUTPUT"])]
