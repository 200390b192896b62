import pytest

from altroutes.algorithms.errors import InputError
from altroutes.plugin.formats.values.breaks import likely_slip, read_breaks

READ = {
    (300, 600): ["300,600", "600 300", " 300 ;600; ", "300, 600,", "0,300,600", "[300, 600]"],
    (1.5, 3): ["1,5; 3", "3 1,5", "1,5, 3", "1.5,3"],
    (5, 10, 15): ["5,10,15", "5\t10\n15"],
    (30, 60): ["30,60"],
    (2, 500): ["2; 500"],
    (600,): ["600", "6e2"],
}


@pytest.mark.parametrize("costs, text", [(c, text) for c, texts in READ.items() for text in texts])
def test_lists_as_people_type_them(costs, text):
    assert read_breaks(text, "Bands") == costs


@pytest.mark.parametrize(
    "text", ["2,5", "0,75", "1,500", "1 000", "10,000", "1,200; 2,400", "0,5,1,5", "30,60 90"]
)
def test_what_has_two_readings_is_refused(text):
    with pytest.raises(InputError, match="more than one way"):
        read_breaks(text, "Bands")


@pytest.mark.parametrize("text", ["5 min", "-300", "0", ";", "nan", "1e999", "300-600"])
def test_what_is_no_list_of_costs_is_refused(text):
    with pytest.raises(InputError, match="no list of costs"):
        read_breaks(text, "Bands")


WITH_UNITS = {
    ("s", (300, 600, 900)): ["5; 10; 15 min", "5min,10min,15min", "5,10,15 Mins", "5 10 15 min."],
    ("s", (30, 90, 3600)): ["30 s; 1,5 min; 1 h", "1 h; 30 s; 90 s", "30 s 1.5 min 1 h"],
    ("s", (300, 600)): ["300; 600", "3e2; 6e2 s"],
    ("m", (500, 1100)): ["500 m; 1.1 km", "0,5; 1,1 km", "500 1100 metres"],
    ("m", (1609.344,)): ["1 mile", "5280 ft"],
}  # fmt: skip


@pytest.mark.parametrize("case, text", [(c, t) for c, texts in WITH_UNITS.items() for t in texts])
def test_units(case, text):
    assert read_breaks(text, "Bands", case[0]) == case[1]


def test_a_typed_unit_beats_that_of_bare_numbers():
    assert read_breaks("5; 10", "Bands", "s", "min") == (300, 600)
    assert read_breaks("5; 10 s", "Bands", "s", "min") == (5, 10)


@pytest.mark.parametrize(
    "text, unit, words",
    [
        *((text, "s", "more than one way") for text in ("1 h 30 min", "1h30", "300; 10 min")),
        *((text, "m", "more than one way") for text in ("1 km; 500", "1,500 m", "1 000 m; 2 km")),
        ("5; 10 m", "s", "has a distance"),
        ("5 min", "m", "has a time"),
        *((text, "s", "no list of costs") for text in ("5 weeks", "min", "0 min", "5 min min")),
        ("5 min", "toll", "as in the cost field"),
    ],
)  # fmt: skip
def test_doubtful_and_unfit_units_are_refused(text, unit, words):
    with pytest.raises(InputError, match=words):
        read_breaks(text, "Bands", unit)


@pytest.mark.parametrize(
    "text, unit, bare, remedy",
    [
        ("5,10,15", "s", "", "5; 10; 15 min"),
        ("1 2", "m", "", "1; 2 km"),
        ("300; 600", "s", "min", "300; 600 s"),
        ("500", "m", "km", "500 m"),
        ("5; 15 s", "s", "", None),
        ("60; 120", "s", "", None),
        ("30; 60; 120", "s", "min", None),
        ("5", "toll", "", None),
    ],
)
def test_likely_slips(text, unit, bare, remedy):
    slip = likely_slip(text, "Bands", unit, bare)
    assert f"type “{remedy}”" in slip if remedy else slip == ""


def test_a_point_between_thousands_is_a_likely_slip():
    for text in ("500; 1.500", "500 m; 1.500 m"):
        assert "“1.500” is read as 1.5" in likely_slip(text, "Bands", "m")
    assert likely_slip("1.500 km", "Bands", "m") == ""
