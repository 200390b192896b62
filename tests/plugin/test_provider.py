from pathlib import Path

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl

from support import calls


def test_the_provider_is_registered():
    assert QgsApplication.processingRegistry().providerById("altroutes").name()


@pytest.mark.parametrize("name", calls.CALLS)
def test_help_is_a_local_page_with_every_parameter(name):
    tool = calls.algorithms()[name]
    page = Path(QUrl(tool.helpUrl()).toLocalFile()).read_text("utf-8")
    shown = [p for p in tool.parameterDefinitions() if not p.flags() & p.Flag.FlagHidden]
    assert shown or name == "clearprepared"
    assert all(f"<code>{parameter.name()}</code>" in page for parameter in shown)
    assert "http" not in page
