"""The options that say which lines there are, what each is set up for, and when it is open."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime, time, timedelta

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.cells.dates import parse_moment, time_at
from changeover._model.checks import distinct_labels, listed, shown, whole_number
from changeover._model.errors import InputError
from changeover._model.features import Feature
from changeover._model.hours import checked_periods
from changeover._model.instance import Instance, changed, data_of
from changeover._model.limits import MAX_LINES
from changeover._model.line import DEFAULT_LINE, Line, check_line_count, line_number
from changeover._model.shifts import checked_shifts

_HOUR = re.compile(r"\d\d?:\d\d")
# Later times are shown as numbers, as they may be off the calendar.
_DATED_SECONDS = 1e9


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

    def with_hours(self, instance: Instance, log: ReadingLog) -> Instance:
        """Set the hours. A line's shifts replace the plant's, and its closed periods are added."""
        if self._options.shifts is not None or self._options.closed is not None:
            lines = tuple(self._with_hours(line, instance) for line in instance.lines)
            instance = changed(instance, lines=lines)
        has_names = Feature.NAMED_LINES in data_of(instance).features
        if has_names:
            log.fact("Lines", listed(data_of(instance).line_names, 12))
        for line in instance.lines:
            name = f" of {line.name}" if has_names else ""
            if (state := self.state_of(line.name)) or not line.initial_setup.any():
                log.fact(f"Initial state{name}", state or "none, so a first job needs no setup")
            hours = [*line.shifts, *(_period_text(instance, *x) for x in line.closed[:3].tolist())]
            if len(line.closed) > 3:
                hours.append(f"{len(line.closed) - 3:,} more closed periods")
            if hours:
                log.fact(f"Hours{name}", "; ".join(hours))
        return instance

    def _with_hours(self, line: Line, instance: Instance) -> Line:
        shared, own = self._texts("shifts", line.name)
        texts = [text for some in self._texts("closed", line.name) for text in some]
        with refusing(self._options, "shifts"):
            shifts = checked_shifts(own or shared, "shifts") or line.shifts
            if shifts and instance.calendar is None:
                start = self._options.hint("start")
                raise InputError(f"shifts: say when the plan begins with {start}", field="start")
        with refusing(self._options, "closed"):
            closed = [*line.closed, *(self._period(text, instance) for text in texts)]
            return replace(line, shifts=shifts, closed=checked_periods(closed, "closed"))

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
        """Parse a closed period. A date without an hour is that whole day, at either end."""
        cuts = [found.start() for found in re.finditer("/", text[:100])]
        for ends in [(text, text), *((text[:cut], text[cut + 1 :]) for cut in cuts)]:
            first, last = (end.strip() for end in ends)
            if _HOUR.fullmatch(last) and (moment := parse_moment(first)):
                last = f"{moment.date()} {last}"
            if ":" not in last and (day := parse_moment(last)) and day.time() == time():
                last = str(min(day, datetime(9999, 12, 30)) + timedelta(days=1))
            times = [
                time_at(x, instance.calendar, self._options.hint("start")) for x in (first, last)
            ]
            if times[0] is not None and times[1] is not None:
                if times[1] <= times[0]:
                    raise InputError(f"closed: {shown(text)} must end after it begins")
                return max(0.0, times[0]), max(0.0, times[1])
        raise InputError(
            f"closed: {shown(text)} is not like 2027-03-19 or 2027-03-19T15:00/2027-03-19T17:30"
        )


@contextmanager
def refusing(options: ReadOptions, name: str) -> Iterator[None]:
    """Make an InputError in the block name the option as its user does."""
    try:
        yield
    except InputError as error:
        reason = re.sub(rf"^{name}(\[\d+\])?: ", "", str(error))
        raise options.refusal(name, reason) from None


def _period_text(instance: Instance, start: float, end: float) -> str:
    calendar = instance.calendar
    if calendar is None or end * calendar.unit.total_seconds() > _DATED_SECONDS:
        return f"closed from {start:g} to {end:g}"
    first, last = (f"{calendar.moment_of(x):%a %d %b %Y %H:%M}" for x in (start, end))
    return f"closed from {first} to {last}"
