"""The options that say which lines there are, what each is set up for, and when it is open."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import timedelta

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.cells.name_lists import KnownNames
from changeover._formats.tables.lines.typed_periods import Period, is_like_a_date, period_in
from changeover._model.calendar import Calendar
from changeover._model.checks import Times, distinct_labels, listed, read_only, shown, whole_number
from changeover._model.errors import InputError
from changeover._model.features import Feature
from changeover._model.instance import Instance, changed, data_of
from changeover._model.limits import MAX_LINES
from changeover._model.line import DEFAULT_LINE, Line, check_line_count, line_number
from changeover._model.periods import merged, without
from changeover._model.provenance import LineState
from changeover._model.shifts import checked_shifts
from changeover._model.time_words import hours_in_words

# Changeovers and uneven lines seldom make a plan longer than this many times its processing.
_WORK_MARGIN = 2


def _spans(periods: list[Period]) -> Times:
    return np.array([(period.start, period.end) for period in periods]).reshape(-1, 2).clip(min=0)


def _listed_names(texts: Sequence[str] | None, known: Sequence[str] = ()) -> list[str]:
    names = KnownNames(known)
    return [
        x
        for text in ([texts] if isinstance(texts, str) else texts or ())
        for x in names.split(text)
    ]


class LineOptions:
    """The `names` of the lines to plan, given those `named` in files, with states and hours."""

    def __init__(self, named: Sequence[str], options: ReadOptions) -> None:
        self._options = options
        with refusing(self._options, "lines"):
            self.names = self._chosen(list(named))
        self._known = [*dict.fromkeys([*self.names, *named])]

    @staticmethod
    def named_in(options: ReadOptions) -> list[str]:
        """The lines for which typed options say something of their own."""
        hours = options.shifts, options.closed, options.open
        given = *hours, options.initial_state, options.cleaning
        texts = (text for some in given for text in some or () if "=" in text)
        names = [text.partition("=")[0] for text in texts]
        return [*dict.fromkeys(name.strip() for name in (*names, *_listed_names(options.no_crew)))]

    def without_crew(self) -> list[str]:
        """The lines that change over by themselves. One text may list several, as A,B."""
        known, names = self._known, _listed_names(self._options.no_crew, self._known)
        with refusing(self._options, "no_crew"):
            return [known[line_number(known, name, "no_crew")] for name in names]

    def shifts_of(self, line: str) -> list[str]:
        shared, own = self.texts("shifts", line)
        return own or shared

    def state_of(self, line: str) -> str | None:
        shared, own = self.texts("initial_state", line)
        return next(reversed(shared + own), None)

    @property
    def states(self) -> dict[str, LineState]:
        return {line: LineState(state) for line in self.names if (state := self.state_of(line))}

    def with_hours(self, instance: Instance, log: ReadingLog) -> Instance:
        """Set the hours. A line's shifts replace the plant's, and its periods are added."""
        if (self._options.shifts, self._options.closed, self._options.open) != (None, None, None):
            lines = tuple(self._with_hours(line, instance, log) for line in instance.lines)
            instance = changed(instance, lines=lines)
            self._note_doubtful_periods(instance, log)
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
        with refusing(self._options, "shifts"):
            shifts = checked_shifts(self.shifts_of(line.name), "shifts") or line.shifts
            if shifts and instance.calendar is None:
                start = self._options.hint("start")
                raise InputError(f"shifts: say when the plan begins with {start}", field="start")
        closing, opening = (
            self.periods(x, line.name, instance.calendar) for x in ("closed", "open")
        )
        closed = [without(line.closed, _spans(opening))]
        for period in closing:
            exceptions = [other for other in opening if other.is_exception_to(period)]
            closed.append(without(_spans([period]), _spans(exceptions)))
            for other in opening:
                if other not in exceptions and other.overlaps(period):
                    reason = f"{shown(other.text)} stays closed during {shown(period.text)}"
                    log.note(self._options.place_of("open"), reason)
        # A line without shifts is open whenever it is not closed.
        extra_shifts = [line.open, _spans(opening if shifts else [])]
        closed_periods, open_periods = (
            read_only(merged(np.concatenate(periods))) for periods in (closed, extra_shifts)
        )
        return replace(line, shifts=shifts, closed=closed_periods, open=open_periods)

    def periods(self, name: str, line: str, calendar: Calendar | None) -> list[Period]:
        """A line's periods in the option of this `name`."""
        shared, own = self.texts(name, line)
        with refusing(self._options, name):
            return [
                Period(x, *period_in(x, calendar, self._options), x in own) for x in shared + own
            ]

    def _note_doubtful_periods(self, instance: Instance, log: ReadingLog) -> None:
        """Name periods that miss the plan. A saved plant has those of the whole year."""
        calendar = instance.calendar
        if calendar is None or not (self._options.closed or self._options.open):
            return
        saved = {text.rpartition("=")[2].strip() for text in self._options.saved_periods}
        work = np.array(_WORK_MARGIN * instance.processing.sum() / len(instance.lines))
        ends = [hours.end_of(work) + instance.release.max() for hours in data_of(instance).hours]
        reach = np.nanmax([*ends, *instance.due]) + timedelta(weeks=1) / calendar.unit
        for name in ("closed", "open"):
            periods = {x.text: x for line in self.names for x in self.periods(name, line, calendar)}
            given = [period for text, period in periods.items() if text not in saved]
            doubts = {
                "over before the plan starts": [
                    x for x in given if x.end <= -self._options.elapsed
                ],
                "over a week after the plan's work and due dates": [
                    x for x in given if x.start > reach
                ],
                f"read as {calendar.time_unit} from the start, and not as a date": [
                    x for x in periods.values() if is_like_a_date(x.text)
                ],
            }
            for doubt, some in doubts.items():
                if some:
                    place = self._options.place_of(name)
                    log.note(place, f"{doubt}: {listed([period.text for period in some])}")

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

    def texts(self, name: str, line: str) -> tuple[list[str], list[str]]:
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


@contextmanager
def refusing(options: ReadOptions, name: str) -> Iterator[None]:
    """Make an InputError in the block name the option as its user does."""
    try:
        yield
    except InputError as error:
        reason = re.sub(rf"^{name}(\[\d+\])?: ", "", str(error))
        raise options.refusal(name, reason) from None
