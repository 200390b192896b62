"""Writing a cost matrix's million rows to a GeoPackage, beside GDAL's own bulk copy.

.venv/bin/python benchmarks/writing.py
"""

import argparse
import statistics
import tempfile
import time
from pathlib import Path
from types import SimpleNamespace

import numpy as np
from bench import machine, print_table
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from altroutes.plugin.processing.job import Job
from altroutes.plugin.reading.stops.points import Point
from altroutes.plugin.writing.layers.matrix_table import MatrixRows, write_matrix
from support.mishaps import table
from support.tools import start_qgis


def write(costs, output):
    """All that the tool does once it has the costs, up to the file being in place."""
    tool = QgsApplication.processingRegistry().createAlgorithmById("altroutes:costmatrix")
    job = Job(tool, {"OUTPUT": output}, QgsProcessingContext(), QgsProcessingFeedback())
    roads = SimpleNamespace(crs=QgsCoordinateReferenceSystem("EPSG:4326"), cost_unit="s")
    points = [Point(number, None) for number in range(len(costs))]
    job.outputs.check()
    rows = MatrixRows(*np.indices(costs.shape).reshape(2, -1), costs.ravel())
    write_matrix(job.output("OUTPUT"), roads, points, points, [rows])
    job.outputs.finish(job.progress)


def copy(source, path):
    """In one transaction, with no Python between the rows."""
    gdal.VectorTranslate(path, source, options=["-gt", "unlimited"])


def cpu_seconds(function, *arguments):
    start = time.process_time()
    function(*arguments)
    return time.process_time() - start


def race(costs, folder):
    ours, shared = str(folder / "ours.gpkg"), folder / "shared.gpkg"
    times = {"A new GeoPackage": cpu_seconds(write, costs, ours)}
    write(costs[:1, :1], str(shared))
    times["A table in an existing GeoPackage"] = cpu_seconds(write, costs, table(shared, "matrix"))
    in_memory = gdal.VectorTranslate("", ours, format="Memory")
    times["GDAL, from a GeoPackage"] = cpu_seconds(copy, ours, str(folder / "copy.gpkg"))
    times["GDAL, from memory"] = cpu_seconds(copy, in_memory, str(folder / "other.gpkg"))
    return times


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--points", type=int, default=1000)
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    start_qgis()
    costs, rounds = np.random.default_rng(1).uniform(0, 3600, (options.points,) * 2), []
    for _ in range(options.rounds):
        with tempfile.TemporaryDirectory() as folder:
            rounds.append(race(costs, Path(folder)))
    times = {name: statistics.median(each[name] for each in rounds) for name in rounds[0]}
    quickest = min(seconds for name, seconds in times.items() if name.startswith("GDAL"))
    print(f"{machine()} GDAL {gdal.__version__}.")
    print_table(
        f"{costs.size:,} rows",
        ["Writing", "CPU seconds", "Over GDAL's quicker way"],
        [(name, f"{seconds:.2f}", f"{seconds / quickest:.2f}") for name, seconds in times.items()],
    )


if __name__ == "__main__":
    main()
