"""Run by QGIS as it starts: a pytest that runs the tests whose ids it is sent."""

import faulthandler
import json
import os
import signal
import sys
import traceback

from qgis.PyQt.QtCore import QTimer


class Server:
    def pytest_runtestloop(self, session):
        from _pytest.runner import runtestprotocol

        from support.desktop.outside import PATIENCE_S
        from support.desktop.user import check_start

        check_start()
        items, config = {item.nodeid: item for item in session.items}, session.config
        tests, reports = map(int, os.environ["DESKTOP_PIPES"].split())
        os.set_inheritable(reports, False)
        with open(tests) as tests, open(reports, "w") as reports:
            print("[]", file=reports, flush=True)
            for line in tests:
                faulthandler.dump_traceback_later(PATIENCE_S, exit=True, file=2)
                done = runtestprotocol(items[line.rstrip("\n")], log=False)
                faulthandler.cancel_dump_traceback_later()
                data = [
                    config.hook.pytest_report_to_serializable(config=config, report=r) for r in done
                ]
                print(json.dumps(data), file=reports, flush=True)
        return True


def serve():
    try:
        # Python's stack says more than QGIS's own crash handler, which waits for a debugger.
        for crash in (signal.SIGSEGV, signal.SIGABRT, signal.SIGBUS, signal.SIGFPE, signal.SIGILL):
            signal.signal(crash, signal.SIG_DFL)
        faulthandler.enable(2)
        sys.path += [p for p in os.environ["DESKTOP_PATH"].split(os.pathsep) if p not in sys.path]
        os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
        import pytest

        folder = os.path.join(os.environ["DESKTOP_ROOT"], "tests", "desktop")
        # Warnings stay with QGIS, which logs them.
        without = [f"-pno:{name}" for name in ("cacheprovider", "faulthandler", "warnings")]
        pytest.main([folder, "-q", "--capture=sys", *without], [Server()])
    except BaseException:
        traceback.print_exc()
    sys.stdout.flush()
    os._exit(0)  # closing the window would ask whether to save the project


QTimer.singleShot(0, serve)
