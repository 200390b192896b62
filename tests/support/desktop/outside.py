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

    def call(self, file, function, *arguments, seconds=600, **variables):
        """For scripts: call a file's `function(desktop, *arguments)` in a QGIS of its own, and
        return what it does. Both pass as JSON."""
        try:
            self._make_home()
            call = json.dumps([str(file), function, arguments])
            script = Path(__file__).with_name("calling.py")
            self._start_qgis(script, [], {"DESKTOP_CALL": call, **variables})
            self._processes[-1].wait(seconds)
            if not (result := self._home / "result.json").exists():
                raise Gone((self._home / "output.txt").read_text(errors="replace"))
            return json.loads(result.read_text())
        finally:
            self.stop()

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
        self._make_home()
        (their_tests, tests), (reports, their_reports) = os.pipe(), os.pipe()
        self._pipes = [os.fdopen(tests, "w"), os.fdopen(reports)]
        pipes = {"DESKTOP_PIPES": f"{their_tests} {their_reports}"}
        self._start_qgis(Path(__file__).with_name("inside.py"), [their_tests, their_reports], pipes)
        self._answer()

    def _make_home(self):
        self._home = Path(tempfile.mkdtemp(prefix="qgis-desktop-"))
        if not (shutil.which("qgis") and shutil.which("Xvfb")):
            raise Gone("The desktop tests need qgis and Xvfb. Run scripts/setup.")
        _install(self._home)

    def _start_qgis(self, script, pipes, variables):
        home = self._home
        environment = {
            "PATH": os.defpath,  # QGIS's Python takes its library from the first on the path
            "HOME": str(home),
            "TMPDIR": str(home),
            "XDG_RUNTIME_DIR": str(home),
            "LANG": "C.UTF-8",
            "DISPLAY": self._start_screen(),
            "QT_QPA_PLATFORM": "xcb",
            "DESKTOP_ROOT": str(ROOT),
            "DESKTOP_PATH": os.pathsep.join(sys.path),
            **variables,
        }
        command = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", home]
        self._spawn([*command, "--code", script], pipes, env=environment)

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
