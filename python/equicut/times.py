"""Moments, durations and zones as exact numbers. They are whole nanoseconds, which are much faster than Fractions."""

from __future__ import annotations

import json
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta, timezone, tzinfo
from fractions import Fraction
from typing import Any, NamedTuple

from ._core import parse
from .errors import InputError
from .labels import quoted

SECOND = 10**9
HOUR = 3600 * SECOND
DAY = 24 * HOUR
EPOCH = date(1970, 1, 1)


def native(value: Any) -> Any:
    """NumPy's moments and durations as those of pandas, which keep every digit. Anything else stays as it is."""
    kind = type(value).__name__
    if kind not in ("datetime64", "timedelta64"):
        return value
    if isinstance(plain := value.item(), date | timedelta):
        return plain
    import pandas

    return pandas.Timestamp(value) if kind == "datetime64" else pandas.Timedelta(value)


def nanoseconds_in(duration: timedelta) -> int:
    rest = duration.microseconds * 1000 + getattr(duration, "nanoseconds", 0)
    return duration.days * DAY + duration.seconds * SECOND + rest


def as_moment(day: date) -> datetime:
    return day if isinstance(day, datetime) else datetime.combine(day, time())


def on_its_clock(moment: datetime) -> int:
    """What the moment's own clock shows, counted from 1970."""
    seconds = moment.hour * 3600 + moment.minute * 60 + moment.second
    rest = moment.microsecond * 1000 + getattr(moment, "nanosecond", 0)
    return (moment.toordinal() - EPOCH.toordinal()) * DAY + seconds * SECOND + rest


def in_utc(moment: datetime) -> int:
    """A moment without a zone is taken as it stands."""
    return on_its_clock(moment.astimezone(timezone.utc) if moment.tzinfo else moment)


def start_of(day: date, zone: tzinfo | None) -> int:
    """The first moment of a day, also where the clocks skip or repeat midnight."""
    midnight = datetime.combine(day, time())
    if zone is None:
        return on_its_clock(midnight)
    # The libraries of zones disagree about such local times, but they all convert from UTC alike.
    nominal = midnight.replace(tzinfo=timezone.utc)
    offsets = {(nominal + timedelta(days)).astimezone(zone).utcoffset() or timedelta() for days in (-1, 1)}
    readings = [nominal - offset for offset in offsets]
    return on_its_clock(min(reading for reading in readings if reading.astimezone(zone).date() >= day))


def zone_name(zone: tzinfo | None) -> str | None:
    """Such as "Europe/Berlin", from zoneinfo, pytz or dateutil. A fixed offset has none."""
    name = getattr(zone, "key", None) or getattr(zone, "zone", None) or getattr(zone, "_filename", None)
    return name.rpartition("zoneinfo/")[2] if isinstance(name, str) else None


def _is_known(name: str) -> bool:
    axis = {"kind": "timestamp", "origin": str(EPOCH), "timezone": name, "offset": 0}
    try:
        parse(json.dumps({"axis": axis, "agents": [[1]]}).encode(), "cake", {})
    except InputError:
        return False
    return True


class Clock(NamedTuple):
    """The clock on which the cake is measured. It is that of the first row, and never changes for the summer."""

    zone: tzinfo | None
    offset: int

    @classmethod
    def of(cls, moments: Sequence[datetime]) -> Clock:
        first = moments[0]
        if odd := [moment for moment in moments if (moment.tzinfo is None) != (first.tzinfo is None)]:
            raise InputError(f"the index: only one of {quoted([first, odd[0]])} has a time zone")
        return cls(first.tzinfo, on_its_clock(first) - in_utc(first))

    def shown(self) -> dict[str, Any]:
        """The keys of an axis that name the zone. They only say how to show positions, so they may be left out."""
        name = zone_name(self.zone)
        known = name and name != "UTC" and _is_known(name)
        return {"timezone": name, "offset": self.offset // SECOND} if known else {}

    def place(self, moments: Sequence[int], by_days: bool) -> tuple[list[int], dict[str, Any], int]:
        """The positions, their axis and its unit. That is a day if it is asked for and all are alike, or an hour."""
        first_day = (min(moments) + self.offset) // DAY
        by_days = by_days and self.zone is None and all(moment % DAY == 0 for moment in moments)
        axis = {"kind": "date" if by_days else "timestamp", "origin": str(EPOCH + timedelta(first_day))}
        zero = first_day * DAY - self.offset
        return [moment - zero for moment in moments], axis | self.shown(), DAY if by_days else HOUR


class Calendar(NamedTuple):
    """An axis with dates. Its positions are days or hours since `origin`, on a clock that is `offset` seconds ahead."""

    origin: int
    by_days: bool
    zone: str
    offset: int | None

    def timestamp(self, position: Any) -> Any:
        """Rounded down to a nanosecond."""
        import pandas

        exact = position if isinstance(position, Fraction) else Fraction(position.decimal(20))
        shown = self.origin * DAY + exact * (DAY if self.by_days else HOUR) // 1
        if self.offset is None:
            return pandas.Timestamp(shown)
        zone = self.zone or timezone(timedelta(seconds=self.offset))
        return pandas.Timestamp(shown - self.offset * SECOND, tz="UTC").tz_convert(zone)


def offset_of(label: Any) -> int | None:
    """How many seconds a moment, or the start of an interval, is ahead of UTC, if it has a zone."""
    moment = getattr(label, "left", label)
    offset = moment.utcoffset() if isinstance(moment, datetime) else None
    return None if offset is None else nanoseconds_in(offset) // SECOND
