from datetime import date, datetime
from pathlib import Path

import equicut as eq
import icalendar
import pandas as pd
import pytest

DESK = Path(__file__).parents[2] / "examples/data/front_desk.csv"


def test_a_file_becomes_a_calendar_that_another_library_reads():
    result = eq.schedule(DESK)
    assert result.slots["Cleo"] == []
    assert result.empty == {"2027-03-02 13:00 to 16:00": 1}
    assert "Ben and Cleo" in result.reasons[1]
    events = icalendar.Calendar.from_ical(result.write("ics")).walk("VEVENT")
    assert [str(event["SUMMARY"]) for event in events] == ["Ben", "Dev", "Ada"]
    assert events[0]["DTEND"].dt == datetime(2027, 3, 1, 12)
    assert result.to_pandas()["start"][0] == pd.Timestamp("2027-03-01 09:00")


def test_odd_names_survive_a_calendar():
    name = "Zoë; \\n, " + "é" * 60
    result = eq.schedule({name: ["Tuesday"], "Bo": {"Monday"}}, week_of=date(2027, 3, 3))
    event = icalendar.Calendar.from_ical(result.write("ics")).walk("VEVENT")[0]
    assert (str(event["SUMMARY"]), event["DTSTART"].dt) == (name, date(2027, 3, 2))


@pytest.mark.parametrize("zone", [None, "UTC", "Europe/Berlin"])
def test_timestamps_come_back(zone):
    times = pd.date_range("2027-03-28 00:00", periods=2, freq="4h", tz=zone)
    frame = pd.DataFrame({"Ann": [1, 0], "Bo": [0, 1]}, index=times)
    for table in eq.schedule(frame), eq.schedule(frame.T.astype(bool)), eq.divide(frame, "chen"):
        assert list(table.to_pandas()["start"]) == list(times)
    assert "schedule" in eq.divide(frame).notice


def test_seats_and_limits_go_by_their_labels():
    frame = pd.DataFrame({"kiln": [2, "yes", "yes"], "loom": [0, "yes", "no"], "max": [None, 1, 0]}, ["n", "Ann", "Bo"])
    for data in frame, frame.T:
        assert eq.schedule(data, seats="n", at_most="max").slots == {"Ann": ["kiln"], "Bo": []}
    days = {"Ann": {date(2027, 3, 8): 1, date(2027, 3, 1): 1}}
    assert eq.schedule(days, seats={date(2027, 3, 1): 0, date(2027, 3, 8): 1}).slots == {"Ann": ["2027-03-08"]}
    assert eq.schedule(DESK, at_most={"Ada": 0, "Ben": 0, "Cleo": 1, "Dev": None}).slots["Cleo"]
    with pytest.raises(eq.InputError, match="Eve"):
        eq.schedule(DESK, at_most={"Eve": 1})


def test_check_shows_a_better_schedule():
    values = {"Ann": [3, 1], "Bo": [1, 2]}
    assert eq.check_schedule(values, eq.schedule(values), "optimal").status == "holds"
    found = eq.check_schedule(values, {"Bo": [0], "Ann": ["item 2"]}).properties["optimal"]
    assert [agent["slots"] for agent in found.witness["agents"]] == [[0], [1]]
