import pytest

from altroutes.algorithms.errors import InputError
from altroutes.plugin.formats.values.column import Column
from altroutes.plugin.formats.values.directions import read_directions, unknown_directions
from altroutes.plugin.log import Log
from support.turn_tables import WAYS


def read(cells, typed=("", "", ""), default=2, field="dir"):
    log = Log()
    allowed = read_directions(Column.of(field, cells), typed, default, "roads", log)
    letters = {way: letter for letter, way in WAYS.items()}
    warnings = [text for is_warning, text in log.messages if is_warning]
    return "".join(letters[tuple(row)] for row in allowed.tolist()), warnings


@pytest.mark.parametrize(
    ("cells", "ways"),
    [
        (["F", "f ", "T", "B", "N", None], "FFTBNB"),
        (["FT", "TF", "", None, "N"], "FTBBN"),
        (["yes", "no", "-1", "1", "0", "True", "false", None], "FBTFBFBB"),
        (["Y", "N", "N"], "FBB"),
        ([1, 0, -1, None], "FBTB"),
        ([1.0, 0.0, -1.0], "FBT"),
        ([True, False], "FB"),
        ([None, None], "BB"),
    ],
)
def test_schemes(cells, ways):
    assert read(cells) == (ways, [])


def test_empty_takes_the_default_except_where_it_is_a_code():
    assert read(["F", None], default=1)[0] == "FT"
    assert read(["FT", None], default=1)[0] == "FB"


def test_unknown_values_take_the_default_and_are_counted():
    cells = ["F", "X", "X", None]
    ways, (warning,) = read(cells, default=1)
    assert ways == "FTTT"
    assert "“X” (2)" in warning
    assert unknown_directions(Column.of("dir", cells), (), "roads").tolist() == [1, 2]


@pytest.mark.parametrize("cells", [["N", None], ["N", "N", "F", "F", "Y"]])
def test_n_is_asked_about_where_it_could_be_either(cells):
    with pytest.raises(InputError, match="VALUE_FORWARD"):
        read(cells)


def test_typed_values_overrule_the_schemes():
    assert read(["T", "f", "N"], ("T", "F", "N")) == ("FTB", [])
    assert read([1.0, 2.0, 3.0], ("2", "1", "3")) == ("TFB", [])
    assert read([True, False], ("true", "", "false"), default=1) == ("FB", [])
    assert read(["a", "A"], ("a", "A", "")) == ("FT", [])
    with pytest.raises(InputError, match="two directions"):
        read(["a"], ("a", "a", ""))


@pytest.mark.parametrize(
    ("field", "cells"),
    [
        ("AJOSUUNTA", [4, 3, 2, None]),
        ("ajosuunta", [4.0, 3.0, 2.0, None]),
        ("RIJRICHTNG", ["H", "T", "B", "O"]),
        ("SENS", ["Sens direct", "Sens inverse", "Double sens", "Sans objet"]),
        ("directionality", ["in direction", "In Opposite Direction", "both directions", None]),
        ("directiona", ["inDirection", "inOppositeDirection", "bothDirections", None]),
    ],
)
def test_national_codes(field, cells):
    assert read(cells, default=1, field=field) == ("FTBT", [])


def test_national_codes_take_nothing_from_the_common_ones():
    assert read(["F", "T", "N", "H", "H", "H", "H"], field="rijrichtng")[0] == "FTNFFFF"
    assert read([1, -1, 3, 3, 3], field="ajosuunta")[0] == "FTTTT"
    for cells in ([2, 3, 4], ["H", "O", "B"]):
        ways, (warning,) = read(cells)
        assert (ways, "unknown directions" in warning) == ("BBB", True)
