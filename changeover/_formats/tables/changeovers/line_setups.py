"""The changeovers of each line, from the tables that were found for it."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.changeovers.full_matrix import ChangeoverReader, Changeovers
from changeover._formats.tables.changeovers.matching import Link, suggestion
from changeover._formats.tables.changeovers.setups import Setups
from changeover._formats.tables.jobs.job_table import JobTable
from changeover._model.checks import Times, listed, shown


class LineSetups:
    """Reads each line's changeovers between `names`, which are the jobs' `labels`, each once.

    A label is a family or an id. `units` has the unit, if any, of each table with plain numbers.
    """

    def __init__(
        self,
        jobs: JobTable,
        labels: list[str],
        options: ReadOptions,
        log: ReadingLog,
        *,
        by_family: bool,
    ) -> None:
        self._jobs, self._labels, self._options, self._log = jobs, labels, options, log
        self._by_family, self.names = by_family, list(dict.fromkeys(labels))
        self.units: dict[str, str | None] = {}
        self._known: dict[tuple[Setups | None, str | None], Changeovers] = {}
        self._between: dict[Setups | None, Times] = {}

    def of_line(
        self, link: Link | None, line: str, state: str | None, runs: NDArray[np.bool_]
    ) -> Changeovers:
        """Read a line's changeovers. A table for it alone needs only the jobs that it `runs`."""
        setups = link.setups.on_line(line) if link else None
        if (setups, state) not in self._known:
            if link is None or setups is None:
                found = self._all_alike(state)
            elif setups.scope or folded(setups.table.sheet or "") == folded(line):
                names = [*dict.fromkeys(np.array(self._labels, dtype=object)[runs])]
                found = self._widened(self._read(setups, link.column, names, state), names)
            else:
                found = self._read(setups, link.column, self.names, state)
            # Lines that read the same table share one array.
            between = self._between.setdefault(setups, found.between)
            self._known[setups, state] = Changeovers(between, found.initial)
        return self._known[setups, state]

    def _all_alike(self, state: str | None) -> Changeovers:
        default, names = self._options.default_setup or 0.0, self.names
        between = np.full((len(names), len(names)), float(default))
        np.fill_diagonal(between, 0)
        self._log.fact("Setups", f"{default:g} for every change")
        changes = [state is not None and folded(name) != folded(state) for name in names]
        return Changeovers(between, np.array(changes) * default)

    def _read(
        self, setups: Setups, column: int, names: list[str], state: str | None
    ) -> Changeovers:
        options, log = self._options, self._log
        log.fact("Setups", f"{setups.table.name} ({setups.table.form})")
        setups.describe(log)
        if not names:
            return Changeovers(np.zeros((0, 0)), np.zeros(0))
        reader = ChangeoverReader(setups, names, state, options, log)
        # A line that runs a single product never changes over.
        if (unknown := reader.unknown_names) and (len(names) > 1 or not setups.scope):
            others = f", nor {listed(unknown[1:])}" if unknown[1:] else ""
            similar = suggestion(unknown[0], setups.sources)
            absent = f"does not have {shown(unknown[0])}{setups.scope}{similar}"
            if options.default_setup is None:
                # A default would hide a typo, or a table that is for other products.
                is_a_gap = not similar and 2 * len(unknown) <= len(names)
                advice = f", or give {options.hint('default_setup')}" if is_a_gap else ""
                reason = f"{setups.table.name} {absent}{others}; put the tables right{advice}"
                field = "default_setup" if is_a_gap else "setups"
                raise self._jobs.error(self._labels.index(unknown[0]), column, reason, field)
            log.note(setups.table.name, f"{absent}{others}")
        changeovers = reader.read(by_family=self._by_family)
        if reader.has_plain_numbers:
            self.units[setups.table.name] = setups.unit
        return changeovers

    def _widened(self, found: Changeovers, names: Sequence[str]) -> Changeovers:
        """Extend to all names. Pairs that cannot occur get the longest time, to weaken no bound."""
        row_of, count = {name: row for row, name in enumerate(self.names)}, len(self.names)
        rows = np.array([row_of[name] for name in names], dtype=np.int64)
        longest = found.between.max(initial=0.0, where=found.between < np.inf)
        between, initial = np.full((count, count), longest), np.zeros(count)
        between[np.ix_(rows, rows)], initial[rows] = found.between, found.initial
        return Changeovers(between, initial)
