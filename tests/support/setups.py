"""Two tiny trips whose cost shows which set-up was used, and places to keep one."""

from qgis.core import QgsProcessingContext, QgsVectorFileWriter

from .layers import cost, trip
from .tools import Feedback

BLOCK = "0 0, 100 0", "100 0, 100 100, 0 100, 0 0"
BRIDGE = "0 0, 100 0, 200 0", "100 -100, 100 0, 100 100"


def back(network, **more):
    """Against the line of 100 m; the way round is 300 m."""
    return cost(**trip(network, (100, 0), (0, 0), **{"SETUP": True, **more}))


def log_of(network, **more):
    feedback = Feedback()
    back(network, feedback=feedback, **more)
    return feedback


def left_turn(network, **more):
    """200 m, or 460 m if the turn is banned."""
    return cost(**trip(network, (0, 0), (100, 100), **{"SETUP": True, **more}))


def saved(layer, path, name=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    if name:
        options.layerName = name
    if name and path.exists():
        options.actionOnExistingFile = options.actionOnExistingFile.__class__(1)
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)
    return f"{path}|layername={name}" if name else str(path)


def in_project(project):
    context = QgsProcessingContext()
    context.setProject(project)
    return context
