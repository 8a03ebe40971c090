"""An index is taken by its type."""

import datetime as dt
from fractions import Fraction
from zoneinfo import ZoneInfo

import equicut as eq
import numpy as np
import pandas as pd
import pytest
from dateutil import tz
from pandas import IntervalIndex, date_range, period_range, to_datetime, to_timedelta


def zone_of_pytz(name):
    return pytest.importorskip("pytz").timezone(name)


def one_row_each(index):
    return pd.DataFrame(np.eye(len(index), dtype=int), index=index)


def cells(index):
    """Where each row lies, as the one agent who values it sees it."""
    instance = eq.tables.instance_of(one_row_each(index), "cake")
    valued = ([x for x, height in density.points if height] for density in instance.agents.values())
    return [tuple(ends) for ends in valued]


def widths(index):
    return [right - left for left, right in cells(index)]


@pytest.mark.parametrize(
    ("index", "expected"),
    [
        (IntervalIndex.from_breaks([0, 1, 10]), [(0, 1), (1, 10)]),
        (IntervalIndex.from_breaks([0, 1, 10], closed="left")[::-1], [(1, 10), (0, 1)]),
        (IntervalIndex.from_tuples([(-1, 0.5), (2, 3)]), [(-1, Fraction(1, 2)), (2, 3)]),
        (pd.CategoricalIndex(pd.cut([1, 5], [0, 1, 10])), [(0, 1), (1, 10)]),
        (IntervalIndex.from_breaks(to_datetime(["2024-01-01", "2024-01-02", "2024-02-01"])), [(0, 1), (1, 31)]),
        (IntervalIndex.from_breaks(to_datetime(["2024-01-01 08:00", "2024-01-02 09:00"])), [(8, 33)]),
        (IntervalIndex.from_breaks(to_timedelta([1, 2, 30], unit="h")), [(1, 2), (2, 30)]),
        (to_timedelta([0, 1, 4], unit="h"), [(0, 1), (1, 4), (4, 7)]),
        (to_timedelta([2, -1, 0], unit="D"), [(48, 96), (-24, 0), (0, 48)]),
        (to_timedelta([0, 36], unit="ns"), [(0, "1e-11"), ("1e-11", "2e-11")]),
        (pd.Index([1e-7, 0.125], dtype="float32"), [("1e-7", "1/8"), ("1/8", "0.2499999")]),
        (pd.MultiIndex.from_arrays([[0, 1, 4]]), [(0, 1), (1, 4), (4, 7)]),
        (period_range("2024-01-01", periods=3, freq="D")[::2], [(0, 1), (2, 3)]),
        (period_range("2024-01-01 08:00", periods=2, freq="h"), [(8, 9), (9, 10)]),
        (to_datetime(["2024-01-01 09:00", "2024-01-01 10:00", "2024-01-02 09:00"]), [(9, 10), (10, 11), (33, 34)]),
        (pd.Index([dt.time(8), dt.time(11)]), [(8, 11), (11, 14)]),
        (pd.Index([20240131, 20240201]), [(0, 1), (1, 2)]),
        (pd.Index(["am", "pm", "am"]), [(0, 1), (1, 2), (2, 3)]),
    ],
)
def test_rows_lie_where_their_labels_say(index, expected):
    assert cells(index) == [tuple(map(eq.number, ends)) for ends in expected]


@pytest.mark.parametrize(
    ("index", "days"),
    [
        (date_range("2023-01-31", periods=3, freq="ME"), [31, 28, 31]),
        (date_range("2023-01-31", periods=3, freq="ME")[::-1], [31, 28, 31]),
        (date_range("2024-02-29", periods=1, freq="ME"), [29]),
        (date_range("2023-02-28", periods=2, freq="2ME"), [59, 61]),
        (date_range("2023-03-31", periods=3, freq="QE"), [90, 91, 92]),
        (date_range("2023-12-31", periods=2, freq="YE"), [365, 366]),
        (date_range("2024-06-30", periods=2, freq="YE-JUN"), [366, 365]),
        (date_range("2023-01-15", periods=4, freq="SME"), [15, 16, 15, 13]),
        (date_range("2023-03-31", periods=3, freq="BME"), [31, 28, 33]),
        (to_datetime(["2023-03-31", "2023-04-28", "2023-05-31"]), [31, 28, 33]),
        (to_datetime(["2023-02-28", "2023-01-31"]), [28, 31]),
        (to_datetime(["2023-03-31", "2023-06-30"]), [90, 91]),
        (pd.Index([dt.date(2023, 1, 31), dt.date(2023, 2, 28)]), [31, 28]),
        (period_range("2023-01", periods=2, freq="M").to_timestamp(how="end"), [31, 28]),
        (date_range("2023-01-01", periods=2, freq="MS"), [31, 28]),
        (date_range("2023-02-01", periods=1, freq="MS"), [28]),
        (date_range("2023-01-31", periods=2, freq="28D"), [28, 28]),
        (date_range("2024-01-04", periods=3, freq="B"), [1, 3, 3]),
        (period_range("2023-02", periods=1, freq="M"), [28]),
        (period_range("2023Q1", periods=2, freq="Q"), [90, 91]),
        (period_range("2023", periods=2, freq="Y"), [365, 366]),
        (period_range("2023-01-02", periods=1, freq="W"), [7]),
    ],
)
def test_periods_have_their_own_lengths(index, days):
    assert widths(index) == days


@pytest.mark.parametrize(("rule", "first"), [("W", "2024-01-01"), ("ME", "2024-01-01"), ("QE", "2024-01-01")])
def test_a_resampled_cake_starts_with_its_first_period(rule, first):
    daily = pd.DataFrame({"Ann": 1}, index=date_range("2024-01-03", periods=200))
    assert f"{first} to" in repr(eq.divide(daily.resample(rule).mean())).splitlines()[0]


@pytest.mark.parametrize("zone", [ZoneInfo, tz.gettz, zone_of_pytz])
@pytest.mark.parametrize(
    ("name", "start", "rule", "hours"),
    [
        ("Europe/Berlin", "2024-10-27 01:00", "h", [1, 1, 1, 1]),
        ("Europe/Berlin", "2024-03-31 01:00", "h", [1, 1, 1]),
        ("Europe/Berlin", "2024-03-30", "D", [24, 23, 24, 24]),
        ("Europe/Berlin", "2024-10-26", "D", [24, 25]),
        ("Europe/Berlin", "2024-02-01", "MS", [696, 743]),
        ("Europe/Berlin", "2024-02-29", "ME", [696, 743]),
        ("America/Sao_Paulo", "2018-11-02", "D", [24, 24]),
        ("America/Havana", "2024-11-01", "D", [24, 24]),
        ("Europe/Amsterdam", "1920-01-01 08:00", "h", [1, 1]),
    ],
)
@pytest.mark.parametrize("keeps_frequency", [True, False])
def test_every_library_of_zones_gives_true_hours(zone, name, start, rule, hours, keeps_frequency):
    index = date_range(start, periods=len(hours), freq=rule, tz=zone(name))
    assert widths(index if keeps_frequency else pd.DatetimeIndex(list(index))) == hours


@pytest.mark.parametrize("step", ["15min", "7h", "12h", "24h", "36h"])
def test_even_timestamps_need_no_frequency(step):
    index = date_range("2024-01-01 21:00", periods=5, freq=step)
    assert cells(pd.DatetimeIndex(list(index))) == cells(pd.Index([moment.isoformat() for moment in index]))


def test_a_week_is_named_by_its_last_day():
    assert widths(date_range("2024-03-31", periods=2, freq="W", tz="Europe/Berlin")) == [167, 168]


@pytest.mark.parametrize("zone", [ZoneInfo, tz.gettz, zone_of_pytz])
def test_results_are_shown_in_the_zone(zone):
    hours = date_range("2024-10-27 01:00", periods=4, freq="h", tz=zone("Europe/Berlin"))
    assert "02:00 CET" in repr(eq.divide(one_row_each(hours), "nash"))


@pytest.mark.parametrize("zone", ["UTC", tz.tzutc(), tz.tzoffset("a/b", 19800), dt.timezone(dt.timedelta(hours=-3))])
def test_a_zone_without_a_name_counts_on_its_own_clock(zone):
    index = to_datetime(["2024-01-01 08:00", "2024-01-01 09:00", "2024-01-01 12:00"]).tz_localize(zone)
    assert cells(index) == [(8, 9), (9, 12), (12, 15)]


@pytest.mark.parametrize("slot", ["90min", dt.timedelta(minutes=90), pd.Timedelta("90min"), np.timedelta64(90, "m")])
def test_a_slot_may_be_any_duration(slot):
    frame = one_row_each(to_timedelta([0, 90], unit="min"))
    assert eq.divide(frame, slot=slot).pieces["0"] == ((0, Fraction(3, 2)),)


@pytest.mark.parametrize("index", [pd.RangeIndex(4), date_range("2024-01-01", periods=4)])
@pytest.mark.parametrize("name", ["Ann", "end", "hour", " padded "])
def test_an_agent_is_never_taken_for_a_part_of_the_axis(index, name):
    frame = pd.DataFrame({name: [1, 2, 3, 4], "Bo": 1}, index=index)
    assert list(eq.divide(frame).shares) == [name, "Bo"]


@pytest.mark.parametrize(
    ("index", "words"),
    [
        (IntervalIndex.from_tuples([(0, 2), (1, 3)]), r'"\(1, 3\]" overlaps "\(0, 2\]"'),
        (IntervalIndex.from_tuples([(0, 0), (1, 3)]), "does not end after"),
        (IntervalIndex.from_breaks([0, 1, np.inf]), "inf is not a number"),
        (IntervalIndex.from_tuples([(1, 10), (11, 20)], closed="both"), "not clear"),
        (IntervalIndex.from_tuples([(0, 1), np.nan]), "row 2 has no label"),
        (to_datetime(["2024-01-01", None, "2024-01-03"]), "row 2 has no label"),
        (to_datetime(["2024-01-01", "2024-01-01"]), '2024-01-01 00:00:00" is repeated'),
        (to_timedelta([1, 1], unit="h"), "is repeated"),
        (pd.PeriodIndex(["2024-01", "2024-01"], freq="M"), '"2024-01" is repeated'),
        (to_datetime(["2023-01-31", "2023-02-28", "2023-04-30"]), "to_period"),
        (date_range("2023-01-31 09:00", periods=2, freq="ME"), "time of day"),
        (to_datetime(["2024-03-31 00:00", "2024-03-31 01:00", "2024-03-31 03:00"]), "tz_localize"),
        (pd.Index([pd.Timestamp("2024-01-01"), pd.Timestamp("2024-01-02", tz="UTC")]), "has a time zone"),
        (pd.Index([pd.Timestamp("2024-01-01"), "All"]), '"All" are not of one kind'),
        (pd.Index([3, 1]), "sort_index"),
        (pd.MultiIndex.from_product([["Mon"], IntervalIndex.from_breaks([0, 1, 9])]), "droplevel"),
    ],
)
def test_an_index_that_leaves_a_doubt_is_refused(index, words):
    with pytest.raises(eq.InputError, match=words):
        eq.divide(one_row_each(index))
