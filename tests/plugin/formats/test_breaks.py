import pytest

from altroutes.algorithms.errors import InputError
from altroutes.plugin.formats.values.breaks import read_breaks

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
