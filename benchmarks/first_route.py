"""One route in a new process, as after starting QGIS. The time includes whatever the tool imports,
so this file must import neither NumPy, SciPy nor the engine."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)

from support.tools import Feedback, start_qgis

OURS, NATIVE = "altroutes:shortestroute", "native:shortestpathpointtopoint"
NATIVE_CODES = {"VALUE_FORWARD": "F", "VALUE_BACKWARD": "T", "VALUE_BOTH": "B"}


def first_route_seconds(tool, trip, in_memory):
    """None if QGIS's own tool finds no route, as happens on some trips that have one."""
    done = subprocess.run(
        [sys.executable, __file__],
        input=json.dumps([tool, trip, in_memory]),
        text=True,
        stdout=subprocess.PIPE,
        check=True,
        env={**os.environ, "PYTHONDONTWRITEBYTECODE": ""},  # QGIS keeps a plugin's bytecode too
    )
    return json.loads(done.stdout.splitlines()[-1])


def _measure(tool, trip, in_memory):
    import processing

    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())  # QGIS's own tool crashes without one
    parameters = {**trip, "OUTPUT": "memory:"}
    if in_memory:
        parameters["INPUT"] = QgsVectorLayer(trip["INPUT"]).materialize(QgsFeatureRequest())
    if tool == NATIVE:
        # It would refuse a layer that has an invalid line.
        context.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryNoCheck)
        parameters.update(NATIVE_CODES)
    start = time.perf_counter()
    try:
        processing.run(tool, parameters, feedback=Feedback(), context=context)
    except QgsProcessingException:
        if tool == NATIVE:
            return None
        raise
    return time.perf_counter() - start


if __name__ == "__main__":
    start_qgis()
    print(json.dumps(_measure(*json.load(sys.stdin))))
