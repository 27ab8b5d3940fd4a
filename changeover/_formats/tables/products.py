"""What the whole tables of changeovers and rates say of products, without a list of orders."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.cells.grid import Cell, Table
from changeover._formats.tables.cells.headings import Header
from changeover._formats.tables.changeovers.finding_setups import (
    find_setups,
    has_list_with_setup_column,
)
from changeover._formats.tables.changeovers.full_matrix import Changeovers
from changeover._formats.tables.changeovers.line_setups import LineSetups
from changeover._formats.tables.changeovers.matching import Link, choose_link
from changeover._formats.tables.changeovers.setups import PairList
from changeover._formats.tables.jobs.job_table import JobTable
from changeover._formats.tables.lines.named_lines import readings_of
from changeover._formats.tables.lines.rates import Rates
from changeover._formats.tables.remembering import tables_of
from changeover._model.calendar import SECONDS_PER_UNIT
from changeover._model.checks import Times, shown
from changeover._model.provenance import Provenance

_HEADING = "Product"


class _ProductList(Table):
    """It stands in for a table of jobs, and has no cells that a message could point to."""

    def place(self, row: int, column: int) -> str:
        return f"the product {shown(self.text(row, column))}"


class ProductTables:
    """The tables that an instance remembers, for the lines of this name."""

    def __init__(
        self, known: Provenance, lines: list[str], options: ReadOptions, log: ReadingLog
    ) -> None:
        tables, columns = tables_of(known.setups or ()), {**options.columns, "family": _HEADING}
        if not has_list_with_setup_column(tables, options):
            columns.pop("setup", None)
        self._options, self._lines, self._log = replace(options, columns=columns), lines, log
        self._readings = [x for table in tables for x in find_setups(table, self._options)]
        for setups in self._readings:
            if isinstance(setups, PairList):
                setups.seek_lines(
                    options, is_wanted=bool(options.known_lines) and columns.get("line") != ""
                )
        self._rates = tables_of(known.rates)

    def products(self, some: list[str]) -> list[str]:
        """All products that can be changed over to, named in the way that `some` of them are."""
        links = filter(None, self._links(as_jobs(some)))
        named = [product for link in links for product in link.setups.targets]
        if not named and self._rates:
            named = Rates(self._rates, as_jobs(some), self._options, self._log).products
        return [*dict.fromkeys(named)]

    def changeovers(
        self,
        products: list[str],
        runs: NDArray[np.bool_],
        states: list[str | None],
        *,
        by_family: bool,
    ) -> list[Changeovers]:
        """For each line, given its state and whether it `runs` each of the products."""
        jobs = as_jobs(products)
        setups = LineSetups(jobs, products, self._options, self._log, by_family=by_family)
        return [*map(setups.of_line, self._links(jobs), self._lines, states, runs)]

    def unit_times(self, product: str) -> Times:
        """By line, the time that one unit takes, or NaN. Raises InputError if it has no rate."""
        jobs = as_jobs([product])
        seconds = Rates(self._rates, jobs, self._options, self._log).seconds(jobs, self._lines)
        return np.asarray(seconds[:, 0] / SECONDS_PER_UNIT[self._options.unit])

    def _links(self, jobs: JobTable) -> list[Link | None]:
        own = (readings_of(line, self._lines, self._readings) for line in self._lines)
        return [choose_link(jobs, some, [], self._options) if some else None for some in own]


def as_jobs(products: list[str]) -> JobTable:
    rows: list[list[Cell]] = [[text] for text in (_HEADING, *products)]
    table = _ProductList("the orders", "", rows, [*range(len(rows))])
    return JobTable(table, Header(0, [_HEADING], {"family": [0]}), [*range(1, len(rows))], [], {})
