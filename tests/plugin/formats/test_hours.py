from datetime import datetime

import pytest

from altroutes.plugin.formats.hours import read_hours

# 2 March 2026 is a Monday.
CASES = {
    "07:00-09:00": ("03-02 07:00, 03-08 08:59", "03-02 06:59, 03-02 09:00"),
    "Mo-Fr 07:00-09:00,16:00-19:00": ("03-02 08:00, 03-06 17:00", "03-07 08:00, 03-02 12:00"),
    "(mo,we 7:00 – 9:30)": ("03-04 09:15", "03-03 08:00"),
    "Fr 22:00-06:00": ("03-06 23:00, 03-07 05:59", "03-06 05:00, 03-07 23:00"),
    "Fr 22:00-26:00": ("03-07 01:00", "03-07 02:00"),
    "Fr-Mo": ("03-02 00:00, 03-08 23:59", "03-03 00:00, 03-05 12:00"),
    "Mo-Fr 08:00-10:00; We 12:00-14:00": ("03-03 09:00, 03-04 13:00", "03-04 09:00"),
    "Mo-Fr 08:00-10:00, We 12:00-14:00": ("03-04 09:00, 03-04 13:00", "03-03 13:00"),
    "07:00-09:00; 16:00-19:00;": ("03-02 08:00, 03-02 17:00", "03-02 12:00"),
    "Nov-Feb": ("11-01 00:00, 02-28 23:00", "03-01 00:00, 10-31 12:00"),
    "Dec 24-Jan 02": ("12-24 00:00, 01-02 12:00", "01-03 00:00, 12-23 12:00"),
    "Jan 01,May 1,Dec 24-26": ("01-01 12:00, 05-01 12:00, 12-26 12:00", "12-27 12:00"),
    "Mar 08:00-10:00": ("03-09 09:00", "03-08 11:00, 04-08 09:00"),
    "Mar 02 08:00-10:00": ("03-02 09:00", "03-03 09:00"),
    "Jun-Aug: Sa,Su 00:00-24:00": ("06-06 23:59", "03-07 12:00, 06-08 00:00"),
    "24/7; Su off; Mo 12:00-13:00 off": ("03-02 11:00, 03-07 23:00", "03-08 12:00, 03-02 12:30"),
}


@pytest.mark.parametrize("text", CASES)
def test_hours_hold_when_they_say(text):
    hours = read_hours(text)
    for moments, expected in zip(CASES[text], (True, False)):
        for moment in moments.split(", "):
            assert hours.hold_at(datetime.fromisoformat(f"2026-{moment}")) == expected, moment


@pytest.mark.parametrize(
    "text",
    [
        *("", "wet", "PH", "Mo-Fr,PH 07:00-09:00", "sunrise-sunset", "2026 Jan 01", "Su[1]"),
        *("Mo 7-9", "25:00-26:00", "07:60-08:00", "07:00", "Feb 30", "Dec 26-24", "Dec 24-Jan"),
        *("Mo Tu", "07:00-09:00 Mo", "Monday", "March", "off", "weight>7.5", "Mo," * 500),
    ],
)
def test_anything_else_is_not_guessed_at(text):
    assert read_hours(text) is None
