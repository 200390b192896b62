"""Shared by tests, benchmarks and scripts. Importing it makes the plugin importable as
`altroutes`, whatever its folder is called."""

import atexit
import importlib.util
import os
import shutil
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"

# Never QGIS's own cache folder. Child processes share this one.
if "ALTROUTES_CACHE" not in os.environ:
    os.environ["ALTROUTES_CACHE"] = tempfile.mkdtemp(prefix="altroutes-prepared-")
    atexit.register(shutil.rmtree, os.environ["ALTROUTES_CACHE"], ignore_errors=True)

if "altroutes" not in sys.modules:
    _spec = importlib.util.spec_from_file_location("altroutes", ROOT / "__init__.py")
    sys.modules["altroutes"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["altroutes"])


def shared_data(name):
    """A path under the real networks beside the project; skips the test where they are absent."""
    import pytest

    path = SHARED / "data" / name
    if not path.exists():
        pytest.skip(f"needs ../shared/data/{name}")
    return path
