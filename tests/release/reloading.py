"""Loads, uses and unloads the plugin twice, as QGIS does, and prints what it saw as JSON."""

import gc
import json
import os
import sys
import threading

from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsSettings

HEAVY = ("numpy", "scipy", "osgeo")
# Definitions that the dialogs share with the engine; they compute nothing.
LIGHT_ENGINE = [
    f"altroutes.algorithms.{n}"
    for n in "errors progress turns turns.rules alternatives alternatives.settings".split()
]


def load():
    """Returns the heavy modules that the plugin's own code asks for, even those loaded before."""
    import builtins

    asked, plain_import = set(), builtins.__import__

    def noting(name, scope=None, *args, **kwargs):
        if (scope or {}).get("__name__", "").startswith("altroutes"):
            asked.add(name.split(".")[0])
        return plain_import(name, scope, *args, **kwargs)

    builtins.__import__ = noting
    try:
        assert utils.loadPlugin("altroutes") and utils.startPlugin("altroutes")
    finally:
        builtins.__import__ = plain_import
    # Without a window, as in qgis_process, none of the panel may be loaded either.
    unwanted = "altroutes.algorithms.", "altroutes.plugin.gui"
    engine = [name for name in sys.modules if name.startswith(unwanted)]
    return [*asked.intersection(HEAVY), *(name for name in engine if name not in LIGHT_ENGINE)]


def traces():
    """Whatever the plugin could leave behind."""
    gc.collect()
    ours = (type(thing) for thing in gc.get_objects())
    held = ("Network", "Roads", "Provider", "_Styler")
    return {
        *(f"provider {p.id()}" for p in QgsApplication.processingRegistry().providers()),
        *(f"module {name}" for name in sys.modules if name.startswith("altroutes")),
        *(f"setting {key}" for key in QgsSettings().allKeys() if "altroutes" in key.lower()),
        *(f"thread {thread.name}" for thread in threading.enumerate()),
        *(
            f"object {kind.__name__}"
            for kind in ours
            if kind.__name__ in held and kind.__module__.startswith("altroutes")
        ),
    }


def cycle(trip):
    import processing

    before = traces()
    seen = {"heavy imports": load()}
    seen["tools"] = len(QgsApplication.processingRegistry().providerById("altroutes").algorithms())
    results = processing.runAndLoadResults("altroutes:shortestroute", {**trip, "OUTPUT": "memory:"})
    seen["cost"] = results["TRAVEL_COST"]
    QgsProject.instance().clear()
    assert utils.unloadPlugin("altroutes")
    return {**seen, "left": sorted(traces() - before)}


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    sys.path += [sys.argv[1], os.path.join(QgsApplication.pkgDataPath(), "python", "plugins")]
    from processing.core.Processing import Processing

    Processing.initialize()
    utils.plugin_paths = [sys.argv[1]]
    utils.updateAvailablePlugins()
    print(json.dumps([cycle(json.loads(sys.argv[2])) for _ in range(2)]), flush=True)
    # Python and Qt free what is left in no fixed order, which may crash after the work is done.
    os._exit(0)
