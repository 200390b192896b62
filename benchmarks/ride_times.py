"""How the times of an OpenStreetMap import compare with those of real rides."""

import argparse
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

from bench import print_table  # isort: skip
from ride import read_lines

from support.importing import imported
from support.tools import rows, run, start_qgis

IMPORTS = {
    "Speed limits": {"SPEEDS": 0},
    "Typical": {"SPEEDS": 1},
    "Typical, with ALL_ROADS": {"SPEEDS": 1, "ALL_ROADS": True},
}


def stops(points):
    layer = QgsVectorLayer("Point?crs=EPSG:4326&field=id:integer", "stops", "memory")
    for number, point in enumerate(points):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([number])
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*point)))
        layer.dataProvider().addFeature(feature)
    return layer


def ratios(options, settings):
    """The fastest route's time over the ride's, with the dialogs' presets."""
    links = imported("importosm", INPUT=options.extract, **settings)
    lines, seconds = zip(*read_lines(options.rides, links["OUTPUT"].crs(), options.seconds))
    found = run(
        "shortestroutefromlayers",
        INPUT=links["OUTPUT"],
        START_POINTS=stops(xy[0] for xy in lines),
        END_POINTS=stops(xy[-1] for xy in lines),
        **dict.fromkeys(("START_ID_FIELD", "END_ID_FIELD"), "id"),
        **{"SETUP": True, "STRATEGY": 1, "RESCUE_DISTANCE": 100, "PAIRING": 1, "OUTPUT": "memory:"},
    )
    routes = [row for row in rows(found["OUTPUT"]) if row["time_s"]]
    return np.array([row["time_s"] / seconds[int(row["start_id"])] for row in routes])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("extract")
    parser.add_argument("rides", help="a layer of lines")
    parser.add_argument("--seconds", default="seconds", help="its field of durations")
    options, table = parser.parse_args(), []
    start_qgis()
    for name, settings in IMPORTS.items():
        own = ratios(options, settings)
        error = np.nanmedian(abs(own - 1))
        table.append([name, len(own), f"{np.nanmedian(own):.2f}", f"{100 * error:.0f} %"])
    print_table("Times", ["Speeds", "Rides", "Median time over the ride's", "Median error"], table)
