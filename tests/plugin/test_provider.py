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


def test_each_tool_that_writes_flows_has_that_word_in_its_name_and_tags():
    tools = [tool for tool in calls.algorithms().values() if tool.parameterDefinition("TRIPS")]
    assert len(tools) >= 4
    assert all("flows" in tool.displayName() and "flows" in tool.tags() for tool in tools)
