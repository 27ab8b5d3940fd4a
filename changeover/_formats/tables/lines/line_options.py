"""The options that say which lines there are, what each is set up for, and when it is open."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime, time, timedelta
from typing import NamedTuple

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.cells.dates import parse_moment, time_at
from changeover._model.checks import Times, distinct_labels, listed, read_only, shown, whole_number
from changeover._model.errors import InputError
from changeover._model.features import Feature
from changeover._model.hours import merged, without
from changeover._model.instance import Instance, changed, data_of
from changeover._model.limits import MAX_LINES
from changeover._model.line import DEFAULT_LINE, Line, check_line_count, line_number
from changeover._model.provenance import LineState
from changeover._model.shifts import checked_shifts
from changeover._model.time_words import hours_in_words

_HOUR = re.compile(r"\d\d?:\d\d")


class _Period(NamedTuple):
    """A period as it was typed and in the instance's time. It `is_own` if it is for one line."""

    text: str
    start: float
    end: float
    is_own: bool

    def overlaps(self, other: "_Period") -> bool:
        return self.start < other.end and other.start < self.end

    def is_exception_to(self, other: "_Period") -> bool:
        """Whether it lies within the other period, and is for no more lines than that."""
        return other.start <= self.start and self.end <= other.end and self.is_own >= other.is_own


def _spans(periods: list[_Period]) -> Times:
    return np.array([(period.start, period.end) for period in periods]).reshape(-1, 2)


class LineOptions:
    """The `names` of the lines to plan, given those `named` in files, with states and hours."""

    def __init__(self, named: Sequence[str], options: ReadOptions) -> None:
        self._options = options
        with refusing(self._options, "lines"):
            self.names = self._chosen(list(named))
        self._known = [*dict.fromkeys([*self.names, *named])]

    def state_of(self, line: str) -> str | None:
        shared, own = self._texts("initial_state", line)
        return next(reversed(shared + own), None)

    @property
    def states(self) -> dict[str, LineState]:
        return {line: LineState(state) for line in self.names if (state := self.state_of(line))}

    def with_hours(self, instance: Instance, log: ReadingLog) -> Instance:
        """Set the hours. A line's shifts replace the plant's, and its periods are added."""
        if (self._options.shifts, self._options.closed, self._options.open) != (None, None, None):
            lines = tuple(self._with_hours(line, instance, log) for line in instance.lines)
            instance = changed(instance, lines=lines)
        has_names = Feature.NAMED_LINES in data_of(instance).features
        if has_names:
            log.fact("Lines", listed(data_of(instance).line_names, 12))
        for line in instance.lines:
            name = f" of {line.name}" if has_names else ""
            if (state := self.state_of(line.name)) or not line.initial_setup.any():
                log.fact(f"Initial state{name}", state or "none, so a first job needs no setup")
            if hours := hours_in_words(line, instance.calendar):
                log.fact(f"Hours{name}", "; ".join(hours))
        return instance

    def _with_hours(self, line: Line, instance: Instance, log: ReadingLog) -> Line:
        shared, own = self._texts("shifts", line.name)
        with refusing(self._options, "shifts"):
            shifts = checked_shifts(own or shared, "shifts") or line.shifts
            if shifts and instance.calendar is None:
                start = self._options.hint("start")
                raise InputError(f"shifts: say when the plan begins with {start}", field="start")
        closing, opening = (self._periods(x, line.name, instance) for x in ("closed", "open"))
        closed = [without(line.closed, _spans(opening))]
        for period in closing:
            exceptions = [other for other in opening if other.is_exception_to(period)]
            closed.append(without(_spans([period]), _spans(exceptions)))
            for other in opening:
                if other not in exceptions and other.overlaps(period):
                    reason = f"{shown(other.text)} stays closed during {shown(period.text)}"
                    log.note(self._options.hint("open").strip("`"), reason)
        # A line without shifts is open whenever it is not closed.
        extra_shifts = [line.open, _spans(opening if shifts else [])]
        closed_periods, open_periods = (
            read_only(merged(np.concatenate(periods))) for periods in (closed, extra_shifts)
        )
        return replace(line, shifts=shifts, closed=closed_periods, open=open_periods)

    def _periods(self, name: str, line: str, instance: Instance) -> list[_Period]:
        shared, own = self._texts(name, line)
        with refusing(self._options, name):
            return [_Period(x, *self._period(x, instance), x in own) for x in shared + own]

    def _chosen(self, named: list[str]) -> list[str]:
        given = self._options.lines
        if given is None:
            check_line_count(len(named) or 1)
            return named or [DEFAULT_LINE]
        if isinstance(given, str):
            text = given.strip()
            is_count = text.isdecimal() and len(text) < 10
            if is_count and (text not in named or int(text) == len(named)):
                given = int(text)
            else:
                given = [name.strip() for name in text.removesuffix(",").split(",")]
        if isinstance(given, Sequence):
            names = list(distinct_labels(given, "lines"))
            check_line_count(len(names))
            if not named:
                return names
            return [named[at] for at in sorted({line_number(named, x, "lines") for x in names})]
        like = [f"L{at + 1}" for at in range(whole_number(given, "lines", 1, MAX_LINES))]
        if set(named) <= set(like):
            return like
        if len(named) != given:
            raise InputError(
                f"lines: the files name {listed(named, 12)}; say which of them to plan"
            )
        return named

    def _texts(self, name: str, line: str) -> tuple[list[str], list[str]]:
        """The option's texts that are for all lines, and those that are for this one."""
        given, known = getattr(self._options, name) or (), self._known
        by_line = given if isinstance(given, Mapping) else {None: given}
        # The name of a family can hold a "=" too.
        may_be_a_name = name == "initial_state" and known == [DEFAULT_LINE]
        pairs: list[tuple[str | None, str]] = []
        for key, texts in by_line.items():
            for text in [texts] if isinstance(texts, str) else texts:
                prefix, sign, rest = (part.strip() for part in text.partition("="))
                is_whole = may_be_a_name and folded(prefix) != folded(DEFAULT_LINE)
                pairs.append((key, text) if key or not sign or is_whole else (prefix, rest))
        with refusing(self._options, name):
            named = [(line_number(known, key, name), x) for key, x in pairs if key is not None]
        shared = [text for key, text in pairs if key is None]
        return shared, [text for number, text in named if known[number] == line]

    def _period(self, text: str, instance: Instance) -> tuple[float, float]:
        """Parse a period. A date without an hour is that whole day, at either end."""
        cuts = [found.start() for found in re.finditer("/", text[:100])]
        for ends in [(text, text), *((text[:cut], text[cut + 1 :]) for cut in cuts)]:
            first, last = (end.strip() for end in ends)
            if _HOUR.fullmatch(last) and (moment := parse_moment(first)):
                last = f"{moment.date()} {last}"
            if ":" not in last and (day := parse_moment(last)) and day.time() == time():
                last = str(min(day, datetime(9999, 12, 30)) + timedelta(days=1))
            hint, elapsed = self._options.hint("start"), self._options.elapsed
            times = [time_at(x, instance.calendar, hint, elapsed) for x in (first, last)]
            if times[0] is not None and times[1] is not None:
                if times[1] <= times[0]:
                    raise InputError(f"{shown(text)} must end after it begins")
                return max(0.0, times[0]), max(0.0, times[1])
        raise InputError(
            f"{shown(text)} is not like 2027-03-19 or 2027-03-19T15:00/2027-03-19T17:30"
        )


@contextmanager
def refusing(options: ReadOptions, name: str) -> Iterator[None]:
    """Make an InputError in the block name the option as its user does."""
    try:
        yield
    except InputError as error:
        reason = re.sub(rf"^{name}(\[\d+\])?: ", "", str(error))
        raise options.refusal(name, reason) from None
