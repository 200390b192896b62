"""Starts QGIS with the plugin's ZIP in a clean profile, and has it run one test after another."""

import json
import os
import re
import select
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from .. import ROOT

PATIENCE_S = 120
"""For a start or one test, on a busy machine."""
_PYTEST_FRAME = r"File .*/(_pytest|pluggy)/|^Extension modules"

# Nothing may use the network. The news feed's key differs by release.
SETTINGS = r"""
[PythonPlugins]
altroutes=true
processing=true
db_manager=false
MetaSearch=false
grassprovider=false
otbprovider=false
sagaprovider=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
[qgis]
checkVersion=false
[app]
plugin_installer\checkOnStart=false
[plugins]
automatically-check-for-updates=false
[fonts]
downloadMissingFonts=false
"""


class Gone(Exception):
    """QGIS has crashed, hangs or cannot be started."""


class Session:
    """One QGIS serves all tests. After a crash, the next test gets a new one."""

    def __init__(self):
        self._home, self._processes, self._pipes = None, [], []
        self._cannot_start = None

    def run(self, item):
        """The test's reports: those from inside, or a failure that says what became of QGIS."""
        problem = self._cannot_start
        if not problem:
            starting = self._home is None
            try:
                if starting:
                    self._start()
                    starting = False
                print(item.nodeid, file=self._pipes[0], flush=True)
                read = item.config.hook.pytest_report_from_serializable
                return [_retupled(read(config=item.config, data=data)) for data in self._answer()]
            except (Gone, OSError) as error:
                output = self._home / "output.txt"
                said = output.read_text(errors="replace") if output.exists() else ""
                ours = [line for line in said.splitlines() if not re.search(_PYTEST_FRAME, line)]
                problem = "\n".join([str(error), *ours[-80:]])
                self._cannot_start = problem if starting else None
                self.stop()
        return [pytest.TestReport(item.nodeid, item.location, {}, "failed", problem, "call")]

    def stop(self):
        for process in reversed(self._processes):
            process.terminate()
            try:
                process.wait(5)
            except subprocess.TimeoutExpired:
                process.kill()
        for pipe in self._pipes:
            pipe.buffer.raw.close()  # without a flush, which a broken pipe would refuse
        if self._home:
            shutil.rmtree(self._home, ignore_errors=True)
        self._home, self._processes, self._pipes = None, [], []

    def _start(self):
        self._home = home = Path(tempfile.mkdtemp(prefix="qgis-desktop-"))
        if not (shutil.which("qgis") and shutil.which("Xvfb")):
            raise Gone("The desktop tests need qgis and Xvfb. Run scripts/setup.")
        _install(home)
        display = self._start_screen()
        (their_tests, tests), (reports, their_reports) = os.pipe(), os.pipe()
        self._pipes = [os.fdopen(tests, "w"), os.fdopen(reports)]
        environment = {
            "PATH": os.defpath,  # QGIS's Python takes its library from the first on the path
            "HOME": str(home),
            "TMPDIR": str(home),
            "XDG_RUNTIME_DIR": str(home),
            "LANG": "C.UTF-8",
            "DISPLAY": display,
            "QT_QPA_PLATFORM": "xcb",
            "DESKTOP_PIPES": f"{their_tests} {their_reports}",
            "DESKTOP_ROOT": str(ROOT),
            "DESKTOP_PATH": os.pathsep.join(sys.path),
        }
        command = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", home]
        command += ["--code", Path(__file__).with_name("inside.py")]
        self._spawn(command, [their_tests, their_reports], env=environment)
        self._answer()

    def _start_screen(self):
        number, theirs = os.pipe()
        screen = ["-screen", "0", "1400x1000x24", "-nolisten", "tcp", "-terminate"]
        self._spawn(["Xvfb", "-displayfd", str(theirs), *screen], [theirs])
        with open(number) as pipe:
            return f":{_line(pipe, 'Xvfb').strip()}"

    def _spawn(self, command, pipes, **options):
        with (self._home / "output.txt").open("a") as output:
            streams = {"stdin": subprocess.DEVNULL, "stdout": output, "stderr": output}
            self._processes.append(
                subprocess.Popen(command, cwd=self._home, pass_fds=pipes, **streams, **options)
            )
        for pipe in pipes:
            os.close(pipe)

    def _answer(self):
        return json.loads(_line(self._pipes[1], "QGIS"))


def _install(home):
    profile = home / "profiles" / "default"
    command = [sys.executable, ROOT / "scripts" / "package", home]
    package = subprocess.check_output(command, text=True).strip()
    shutil.unpack_archive(package, profile / "python" / "plugins")
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text(SETTINGS)


def _line(pipe, program):
    # By then a QGIS that hangs in a test has printed its stack and left.
    if not select.select([pipe], [], [], PATIENCE_S + 10)[0]:
        raise Gone(f"{program} does not answer.")
    if not (line := pipe.readline()):
        raise Gone(f"{program} crashed or hung. Its last output:")
    return line


def _retupled(report):
    """JSON has made lists of the tuples that pytest expects."""
    if isinstance(report.longrepr, list):
        report.longrepr = tuple(report.longrepr)
    report.location = tuple(report.location)
    return report
