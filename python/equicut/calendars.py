"""The layout of rows that are labelled by dates or timestamps."""

from collections.abc import Sequence
from datetime import date, datetime, timedelta, timezone
from itertools import pairwise
from typing import Any

from . import layouts
from .errors import InputError
from .labels import quoted
from .layouts import Layout
from .times import DAY, HOUR, SECOND, Clock, as_moment, in_utc, on_its_clock, start_of

ONE_DAY = timedelta(days=1)


def of_spans(labels: Sequence[Any], clock: Clock, ends: Sequence[int]) -> Layout:
    """`ends` has the start and the end of the first row, then those of the second, and so on."""
    positions, axis, unit = clock.place(ends, by_days=True)
    return layouts.of_spans(labels, list(zip(positions[::2], positions[1::2], strict=True)), axis, unit)


def of_moments(labels: Sequence[date], step: Any) -> Layout:
    """`step` is the frequency of the index, if it has one."""
    moments = [as_moment(label) for label in labels]
    clock = Clock.of(moments)
    instants = [in_utc(moment) for moment in moments]
    rising = [moments[row] for row in layouts.order_of(labels, instants)]
    step = -step if step is not None and step.n < 0 else step
    if firsts := _first_days(moments, rising, step):
        days = [day for first, last in zip(firsts, moments, strict=True) for day in (first, last.date() + ONE_DAY)]
        return of_spans(labels, clock, [start_of(day, clock.zone) for day in days])
    # A step that skips weekends or nights does not say how long the last row is.
    if step is not None and type(step).__name__.endswith(("BusinessDay", "BusinessHour")):
        step = None
    whole_days = all(map(_starts_a_day, moments))
    if step is not None and (len(moments) == 1 or not whole_days):
        end = in_utc(rising[-1] + step)
    elif whole_days:
        end = start_of(_day_after_last([moment.date() for moment in rising], step), rising[-1].tzinfo)
    elif len(gaps := {after - before for before, after in pairwise(instants)}) == 1 and min(gaps) > 0:
        end = instants[-1] + min(gaps)
    else:
        return _of_timestamps(moments, clock)
    positions, axis, unit = clock.place([*instants, end], whole_days)
    return layouts.of_starts(labels, positions[:-1], axis, unit, positions[-1])


def _starts_a_day(moment: datetime) -> bool:
    # Where the clocks skip midnight, a day starts at 01:00.
    shown = on_its_clock(moment) % DAY
    return shown == 0 or (shown == HOUR and in_utc(moment) == start_of(moment.date(), moment.tzinfo))


def _month_of(day: date) -> int:
    return 12 * day.year + day.month - 1


def _first_of(month: int) -> date:
    return date(month // 12, month % 12 + 1, 1)


def _day_after_last(days: Sequence[date], step: Any) -> date:
    if step is not None:
        return as_moment(as_moment(days[-1]) + step).date()
    if len(days) == 1:
        return days[0] + ONE_DAY
    if all(day.day == 1 for day in days):
        return _first_of(2 * _month_of(days[-1]) - _month_of(days[-2]))
    return days[-1] + (days[-1] - days[-2])


def _are_month_ends(days: Sequence[date]) -> bool:
    return len(set(days)) == len(days) > 1 and all((day + ONE_DAY).day == 1 for day in days)


def _first_days(moments: Sequence[datetime], rising: Sequence[datetime], step: Any) -> list[date] | None:
    """If each row is labelled by its last day, as `resample("ME")` does it, then the first day of each."""
    weekly = type(step).__name__ == "Week" and step.weekday is not None
    if step is None and not _are_month_ends([moment.date() for moment in moments]):
        return None
    if step is not None and not weekly and not type(step).__name__.endswith("End"):
        return None
    # The last moment of a day names that day, as midnight does.
    timed = [moment for moment in moments if not _starts_a_day(moment) and on_its_clock(moment) % DAY < DAY - SECOND]
    advice = "say which periods are meant with to_period(), or give an IntervalIndex"
    if timed and weekly:
        return None
    if timed:
        raise InputError(f"the index: {quoted(timed[:1])} ends a month, but has a time of day; {advice}")
    if step is not None:
        return [(as_moment(moment.date()) - step).date() + ONE_DAY for moment in moments]
    months = _month_of(rising[1]) - _month_of(rising[0])
    for before, after in pairwise(rising):
        if months not in (1, 3, 12) or _month_of(after) - _month_of(before) != months:
            raise InputError(
                f"the index: {quoted([before.date(), after.date()])} are month ends, but the rows are not "
                f"successive months, quarters or years; {advice}"
            )
    return [_first_of(_month_of(moment) + 1 - months) for moment in moments]


def _of_timestamps(moments: Sequence[datetime], clock: Clock) -> Layout:
    """They have no regular step, so the reader of files decides whether a day's last slot lasts all night."""
    if clock.zone is not None:
        # Every text is on the one clock, whose offset may have seconds that no text could state.
        ahead = timedelta(seconds=clock.offset // SECOND)
        layout = layouts.of_texts([(moment.astimezone(timezone.utc) + ahead).isoformat() for moment in moments])
        return layout._replace(axis=layout.axis | clock.shown())
    try:
        return layouts.of_texts([moment.isoformat() for moment in moments])
    except InputError as error:
        raise InputError(f"the index: {error}. In pandas, tz_localize() gives an index its zone") from None
