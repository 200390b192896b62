"""The tool reference is as the tools are, and the manual calls parameters by their labels."""

import re
import runpy

import pytest

from support import ROOT


@pytest.fixture(scope="module")
def script():
    return runpy.run_path(str(ROOT / "scripts" / "parameter_tables.py"))


def test_the_parameter_tables_are_up_to_date(script):
    page = script["PAGE"].read_text("utf-8")
    is_current = script["renewed"](page) == page
    assert is_current, f"docs/reference/tools.md is out of date. Run: {script['COMMAND']}"


def test_a_row_has_the_label_the_preset_and_the_option_numbers(script):
    label, default, meaning = script["all_rows"]()["network"]["STRATEGY"]
    assert (label, default) == ("Kind of route", "0; dialog 1")
    assert "1: Fastest (seconds)" in meaning


def test_a_tool_without_a_table_is_noticed(script):
    page = script["PAGE"].read_text("utf-8").replace("<!-- parameters: costmatrix -->", "")
    with pytest.raises(ValueError, match="costmatrix"):
        script["renewed"](page)


def test_only_the_page_on_scripting_names_parameters(script):
    names = {name for rows in script["all_rows"]().values() for name in rows}
    for page in (ROOT / "docs").glob("*.md"):
        named = names.intersection(re.findall(r"`(\w+)`", page.read_text("utf-8")))
        assert not named or page.name == "scripting.md", page.name
