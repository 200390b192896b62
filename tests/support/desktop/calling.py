"""Run by QGIS as it starts: the function that `Session.call` names."""

import faulthandler
import json
import os
import runpy
import sys
import traceback
from pathlib import Path

from qgis.PyQt.QtCore import QTimer


def call():
    try:
        faulthandler.enable(2)
        sys.path += [p for p in os.environ["DESKTOP_PATH"].split(os.pathsep) if p not in sys.path]
        from support.desktop.user import Desktop, check_start

        file, function, arguments = json.loads(os.environ["DESKTOP_CALL"])
        check_start()
        with Desktop(Path.home()) as desktop:
            result = runpy.run_path(file)[function](desktop, *arguments)
        (Path.home() / "result.json").write_text(json.dumps(result))
    except BaseException:
        traceback.print_exc()
    sys.stdout.flush()
    os._exit(0)  # closing the window would ask whether to save the project


QTimer.singleShot(0, call)
