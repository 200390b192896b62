"""An ordinary call of every tool and example model. A new tool gets its line here."""

import shutil

from qgis.core import QgsApplication

from . import foreign
from .tools import run
from .town import END, NETWORK, SAMPLE, START

PLACES = str(SAMPLE / "places.shp")
ONE_TRIP = {**NETWORK, "START_POINT": START, "END_POINT": END}
MANY_TRIPS = {**NETWORK, "START_POINTS": PLACES, "END_POINTS": str(SAMPLE / "schools.shp")}
_MODEL_TRIP = {"network": NETWORK["INPUT"], "turns": NETWORK["TURNS"], "start": START, "end": END}


def _routes(folder):
    return {"INPUT": run("shortestroute", **ONE_TRIP, OUTPUT=str(folder / "route.gpkg"))["OUTPUT"]}


def _few_traces(folder):
    return {**NETWORK, "TRACES": f"{SAMPLE / 'traces.shp'}|subset=ride <= 20"}


def _own_copy(folder):
    for file in (*SAMPLE.glob("links.*"), SAMPLE / "turns.csv"):
        shutil.copy(file, folder)
    return {"INPUT": str(folder / "links.shp"), "TURNS": str(folder / "turns.csv")}


# The inputs, or a function that writes them into a folder and returns them.
CALLS = {
    "shortestroute": ONE_TRIP,
    "kshortestroutes": ONE_TRIP,
    "alternativeroutes": ONE_TRIP,
    "shortestroutefromlayers": MANY_TRIPS,
    "kshortestroutesfromlayers": {**MANY_TRIPS, "K": 2, "PAIRING": 2},
    "alternativeroutesfromlayers": {**MANY_TRIPS, "PAIRING": 2},
    "comparechanges": {**MANY_TRIPS, "BARRIERS": str(SAMPLE / "closure.shp")},
    "tour": {**NETWORK, "START_POINT": START, "STOPS": PLACES},
    "costmatrix": MANY_TRIPS,
    "servicearea": {**NETWORK, "START_POINTS": PLACES, "MAX_COST": 120},
    "matchtraces": _few_traces,
    "learncosts": lambda folder: {n: _few_traces(folder)[n] for n in ("INPUT", "TRACES")},
    "checknetwork": NETWORK,
    "preparenetwork": NETWORK,
    "clearprepared": {},
    "setupnetwork": _own_copy,
    "importosm": {"INPUT": str(SAMPLE / "town.osm")},
    "importnavstreets": foreign.write_navstreets,
    "importmultinet": foreign.write_multinet,
    "importgmns": foreign.write_gmns,
    "importdimacs": lambda folder: foreign.write_dimacs(folder, lambda link: 10),
    "routereport": _routes,
    "applystyle": _routes,
    "sampletown": {},
    "osmtoreport": {"osm": str(SAMPLE / "town.osm"), "start": START, "end": END},
    "closuredetour": {**_MODEL_TRIP, "closure": str(SAMPLE / "closure.shp")},
    "closureflows": {
        "network": _MODEL_TRIP["network"],
        "setup": True,
        "starts": str(SAMPLE / "places.shp"),
        "ends": str(SAMPLE / "schools.shp"),
        "trips": str(SAMPLE / "trips.csv"),
        "closure": str(SAMPLE / "closure.shp"),
    },
    "hazardousload": {
        **_MODEL_TRIP,
        "homes": str(SAMPLE / "homes.shp"),
        "schools": str(SAMPLE / "schools.shp"),
    },
}


def algorithms():
    """The provider's tools and example models, by name."""
    provider = QgsApplication.processingRegistry().providerById("altroutes")
    return {algorithm.name(): algorithm for algorithm in provider.algorithms()}


def inputs(name, folder):
    call = CALLS[name]
    return call(folder) if callable(call) else dict(call)


def destinations(algorithm, folder):
    """Every output: layers in memory, and files in the folder."""
    kinds = {
        "fileDestination": str(folder / "report.pdf"),
        "folderDestination": str(folder / "out"),
    }
    outputs = algorithm.destinationParameterDefinitions()
    return {output.name(): kinds.get(output.type(), "memory:") for output in outputs}
