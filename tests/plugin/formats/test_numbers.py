from math import inf, nan

import pytest

from altroutes.algorithms.errors import InputError
from altroutes.plugin.formats.values.column import Column
from altroutes.plugin.formats.values.numbers import read_numbers


def read(cells, **more):
    return read_numbers(Column.of("speed", cells), "roads", **more)


@pytest.mark.parametrize(
    ("cells", "numbers"),
    [
        ([36, None, 2.5], [36, nan, 2.5]),
        ([" 36 ", "", None, "NULL", "'7"], [36, nan, nan, nan, 7]),
        (["−5", "1e3", "Infinity", ".5", "２．５"], [-5, 1000, inf, 0.5, 2.5]),
        (["2,5", "1,234", "1.234"], [2.5, 1.234, 1234]),
        (["2.5", "1,234", "1.234"], [2.5, 1234, 1.234]),
        (["1.234,5", "1 234,5", "1'234.5", "1\u00a0234"], [1234.5, 1234.5, 1234.5, 1234]),
        (["0,125", "1,250"], [0.125, 1.25]),
        (["1500", "1,250"], [1500, 1.25]),
        (["36.000", "50.000"], [36, 50]),
        (["(1)", "2,5-", "-", "3"], [-1, -2.5, nan, 3]),
        ([], []),
    ],
)
def test_notations(cells, numbers):
    values, unreadable = read(cells)
    assert (values.tolist(), unreadable) == (pytest.approx(numbers, nan_ok=True), {})


def test_unreadable_texts_are_counted():
    values, unreadable = read(["30 mph", "5", "30 mph", "1_000", "1 2"])
    assert values.tolist() == pytest.approx([nan, 5, nan, nan, nan], nan_ok=True)
    assert unreadable == {"30 mph": 2, "1_000": 1, "1 2": 1}


@pytest.mark.parametrize("cells", [["1,200"], ["950", "1.200"], ["1,200", "2.5", "2,5"]])
def test_a_mark_that_could_be_either_is_refused(cells):
    with pytest.raises(InputError, match=r"“speed” of roads holds “1.200”.* 1.2 or 1200"):
        read(cells)


def test_the_format_can_settle_the_point():
    assert read(["950", "1.200"], decimal_point=True)[0].tolist() == [950, 1.2]
