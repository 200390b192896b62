import pytest

from altroutes.plugin.writing.text.amounts import amount, limit, shortened, surcharge


@pytest.mark.parametrize(
    ("cost", "unit", "text"),
    [
        (0, "s", "0 s"),
        (59.7, "s", "1 min"),
        (84, "s", "1 min 20 s"),
        (296, "s", "5 min"),
        (384, "s", "6 min"),
        (390, "s", "7 min"),
        (842, "s", "14 min"),
        (3590, "s", "1 h 00 min"),
        (7500, "s", "2 h 05 min"),
        (850.4, "m", "850 m"),
        (999.7, "m", "1.0 km"),
        (12.5, "toll", "12.5 toll"),
        (1234567.8, "", "1,234,568"),
    ],
)
def test_amounts(cost, unit, text):
    assert amount(cost, unit) == text


def test_a_limit_is_not_rounded():
    limits = [limit(s, "s") for s in (45, 119.6, 450, 3690)]
    assert limits == ["45 s", "2 min", "7 min 30 s", "1 h 01 min 30 s"]
    assert [limit(m, "m") for m in (250, 1250, 1500)] == ["250 m", "1250 m", "1.5 km"]


def test_close_routes_differ_in_their_surcharge():
    assert [surcharge(s) for s in (1 - 1e-12, 1.004, 1.08)] == ["+0 %", "+0.4 %", "+8 %"]


def test_a_long_name_is_cut_to_one_line():
    assert shortened("Old\nTown  School", 12) == "Old Town Sc…"
