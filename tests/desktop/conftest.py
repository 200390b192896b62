"""The tests in this folder run inside the real QGIS, on a virtual screen.

They are collected twice. The pytest that you start hands each test to a second pytest inside QGIS
(`support/desktop/inside.py`) and shows its reports. So fixtures run only there, and a test file
must not use the window while it is being imported.
"""

import os
from pathlib import Path

import pytest

from support.desktop.outside import Session

_session = Session()


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_protocol(item):
    if "DESKTOP_PIPES" in os.environ or Path(__file__).parent not in item.path.parents:
        return None
    item.ihook.pytest_runtest_logstart(nodeid=item.nodeid, location=item.location)
    for report in _session.run(item):
        item.ihook.pytest_runtest_logreport(report=report)
    item.ihook.pytest_runtest_logfinish(nodeid=item.nodeid, location=item.location)
    return True


def pytest_sessionfinish():
    _session.stop()


@pytest.fixture(autouse=True)
def desktop(tmp_path):
    """The application, with an empty project. A Python error in its log fails the test."""
    from support.desktop.user import Desktop

    with Desktop(tmp_path) as desktop:
        yield desktop
