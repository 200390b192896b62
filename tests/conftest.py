import atexit
import os
import shutil
import tempfile

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# Each process has a cache folder of its own, as pytest-qgis gives it a profile of its own.
os.environ["XDG_CACHE_HOME"] = tempfile.mkdtemp(prefix="altroutes-cache-")
atexit.register(shutil.rmtree, os.environ["XDG_CACHE_HOME"], ignore_errors=True)

import support  # noqa: E402, F401  (makes the plugin importable as `altroutes`)
