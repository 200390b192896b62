"""Direction codes as cities publish them."""

import pytest

from altroutes.plugin.formats.values.column import Column
from altroutes.plugin.formats.values.directions import Travel, direction_values
from support.layers import line_layer, point_layer
from support.tools import Feedback, rows, run


def ways(field, cells, feedback=None, **more):
    """How each of some separate lines can be driven: F, T, B, or N for neither way."""
    lines = [f"0 {100 * i}, 50 {100 * i}" for i in range(len(cells))]
    ends = point_layer([(x, 100 * i) for i in range(len(cells)) for x in (0, 50)])
    found = run(
        "costmatrix",
        feedback,
        INPUT=line_layer(*lines, **{field: cells}),
        DIRECTION_FIELD=field,
        START_POINTS=ends,
        END_POINTS=ends,
        POINT_TOLERANCE=1,
        OUTPUT="memory:",
        **more,
    )
    joined = {(row["start_id"], row["end_id"]) for row in rows(found["OUTPUT"]) if row["cost"]}
    firsts = range(1, 2 * len(cells), 2)
    return "".join("NFTB"[((i, i + 1) in joined) + 2 * ((i + 1, i) in joined)] for i in firsts)


@pytest.mark.parametrize(
    ("field", "cells", "expected"),
    [
        ("ONEWAY", ["B", "FT", "TF"], "BFT"),
        ("SENS", ["Direct", "Inverse", "Double", "NC"], "FTBT"),
        ("ONE_WAY_DI", [1, -1, 0], "FTB"),
        ("DIR_CODE", ["F", "B"], "FB"),
        ("DIR_CODE", ["F", "R", "B"], "FTB"),
        ("DIR_CODE", ["F", "B", "Both"], "FTB"),
        ("DIR_CODE", ["F", "B", "Two-way", "Two-way", "Two-way"], "FTBBB"),
        ("way", ["From-To", "To-From", "Bidirectional"], "FTB"),
        ("TRAFDIR", ["FT", "TF", "TW", "NV"], "FTBN"),
        ("TrafDir", ["W", "A", "T", "P"], "FTBN"),
        ("TRAF_DIR", ["F", "T", "B"], "FTB"),
        ("TRAFFICDIR", ["Same direction", "Opposite Direction", "Both directions"], "FTB"),
        ("flow", ["Positive", "Negative", "Both", "Unknown"], "FTBT"),
        ("desc", ["Follow-Digitization", "Against-Digitization", "Not One-Way"], "FTB"),
    ],
)
def test_direction_codes(field, cells, expected):
    feedback = Feedback()
    assert ways(field, cells, feedback, DEFAULT_DIRECTION=1) == expected
    assert not [text for text in feedback.warnings if f"“{field}”" in text]


@pytest.mark.parametrize(
    ("cells", "words", "typed"),
    [
        ([-1] * 2 + [0] * 8, "may mean true", ("-1", "", "0")),
        (["t"] * 2 + ["f"] * 8, "true and false", ("t", "", "f")),
        (["F", "B"] + [None] * 8, "may mean backward", ("F", "B", "")),
        (["FT", "TF"] + ["N"] * 8, "may mean not one-way", ("FT", "TF", "N")),
    ],
)
def test_codes_with_two_meanings_are_pointed_out_until_typed(cells, words, typed):
    guessed, told = Feedback(), Feedback()
    ways("oneway", cells, guessed)
    assert any(words in text for text in guessed.warnings)
    values = dict(zip(("VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH"), typed))
    assert ways("oneway", cells, told, **values)[::9] == "FB"
    assert not any(words in text for text in told.warnings)


def test_the_values_of_a_direction_field_are_listed():
    def listed(cells, *typed):
        values = direction_values(Column.of("way", cells), typed, "roads")
        return [(value.text, value.count, value.way, bool(value.doubt)) for value in values]

    assert listed(["F", None, "?", "NULL", "F ", "F"]) == [
        ("F", 3, Travel.FORWARD, False), ("", 2, None, False), ("?", 1, None, False),
    ]  # fmt: skip
    assert listed([2, 2], "1", "2", "") == [("2", 2, Travel.BACKWARD, False)]
    assert listed(["N", "N", None]) == [("N", 2, None, True), ("", 1, None, True)]


def test_a_stray_value_changes_no_other():
    assert ways("dir", ["forward", "both", "both", "N"]) == "FBBB"
    assert ways("dir", ["F", "B", "B", "both"]) == "FBBB"
    assert ways("dir", ["F", "T", "R"]) == "FTB"
    assert ways("trafdir", ["F", "T", "B", "P"])[:3] == "FTB"
