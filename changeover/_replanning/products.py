"""The products that a new order can be of, and how long such an order takes on each line."""

from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.cells.grid import CellError
from changeover._formats.tables.cells.name_lists import KnownNames
from changeover._formats.tables.cells.quantity_units import conversion, quantity_unit_of_cell
from changeover._formats.tables.changeovers.attributes import values_of_family
from changeover._formats.tables.changeovers.matching import match, suggestion
from changeover._formats.tables.lines.speeds import Speed
from changeover._formats.tables.products import ProductTables
from changeover._model.calendar import SECONDS_PER_UNIT
from changeover._model.checks import amount, label, listed, shown
from changeover._model.errors import InputError
from changeover._model.instance import Instance, data_of, provenance_of
from changeover._model.job_fields import JOB_FIELDS
from changeover._model.line import line_number
from changeover._model.options import values_of
from changeover._model.provenance import OpenOrder, Provenance
from changeover._model.rounding import tidy
from changeover._replanning.clock import typed_time
from changeover._replanning.news import TypedOrder
from changeover._replanning.orders import Order, Orders, orders_of
from changeover._replanning.stages import Stage, Stages, kept_to


def products_of(instance: Instance) -> list[str]:
    """The products that a replan of this instance knows if it is given no other tables."""
    known, lines = provenance_of(instance), data_of(instance).line_names
    options = ReadOptions(**values_of(known.options, ReadOptions))
    return Products(instance, orders_of(instance), known, lines, options, ReadingLog()).names


class Products:
    """What the `known` tables, and else the earlier instance and its orders, say of products."""

    def __init__(
        self,
        earlier: Instance,
        orders: Orders,
        known: Provenance,
        lines: list[str],
        options: ReadOptions,
        log: ReadingLog,
    ) -> None:
        self._earlier, self._orders, self._known = earlier, orders, known
        self._lines, self._options, self._log = lines, options, log
        self.tables = ProductTables(known, lines, options, log)
        # A job may lack a line just because the rates are new, which says nothing of stages.
        do_rates_decide = known.rates and not (
            options.columns.get("line") or known.has_times_by_line
        )
        self.stages = Stages(
            {} if do_rates_decide else orders,
            lambda product: self._speeds_of(product) or lines,
            options,
            log,
        )
        self._speeds: dict[str, dict[str, Speed]] = {}

    @cached_property
    def names(self) -> list[str]:
        if self._known.setups is None:
            return list(data_of(self._earlier).family_names or self._earlier.ids)
        own = [*dict.fromkeys(order.product for order in self._orders.values())]
        with suppress(InputError):  # the rates may be by something else
            named = self.tables.products(own)
            found = match(own, named, "", ReadingLog(), once_each=False)
            return own + [name for name in named if name not in found]
        return own

    def on_like_lines(self, job: str, order: Order, stage: Stage | None) -> Order:
        """Give an order that has only one time the lines of its stage, or else of its product."""
        time, slowness = min(order.times.values()), self._slowness(job, order.product, stage)
        if stage is None and [*slowness.values()] != [1.0] * len(self._lines):
            self._log.note(
                "orders with one time",
                "each runs where its product does, and takes that time on its quickest line",
            )
        times = tidy(time * np.array([*slowness.values()])).tolist()
        return replace(order, times=dict(zip(slowness, times, strict=True)))

    def order_of(self, typed: TypedOrder) -> Order:
        """Raises InputError, naming the field, for an order that is unfit."""
        job, product = label(typed.job, "job"), self._named(typed.product)
        values = {name: field.default for name, field in JOB_FIELDS.items()}
        if typed.due is not None:
            try:
                values["due"] = typed_time(typed.due, self._options.calendar, self._options.elapsed)
            except InputError as error:
                raise InputError(f"due: {error}", field="due") from None
        unit = self._known.quantity_unit or ""
        known = OpenOrder(product, typed.quantity, is_rush=typed.is_rush, unit=unit)
        attributes = self.tables.attributes
        extra = dict(zip(attributes, values_of_family(product), strict=False))
        if (typed.quantity is None) == (typed.time is None):
            raise InputError(f"time: {shown(job)} needs either this or a quantity", field="time")
        stage = self._stage_of(typed, product)
        if typed.quantity is None:
            times = {"": amount(typed.time, "time")}
            return self.on_like_lines(job, Order(known, times, values, extra), stage)
        quantity = amount(typed.quantity, "quantity")
        if not (speeds := self._speeds_of(product)):
            reason = f"the plan has no rate for {shown(product)} on its lines; give a time"
            raise InputError(f"quantity: {reason}", field="quantity")
        each = np.array([self._time_for_one(job, speed) for speed in speeds.values()])
        times = dict(zip(speeds, tidy(quantity * each).tolist(), strict=True))
        if heading := self._known.quantity_heading:
            extra[heading] = f"{quantity:.15g}"
        return kept_to(stage, job, Order(known, times, values, extra))

    def _stage_of(self, typed: TypedOrder, product: str) -> Stage | None:
        if names := KnownNames(self._lines).split(typed.runs_on or ""):
            return {self._lines[line_number(self._lines, x, "runs_on")]: 1.0 for x in names}
        return self.stages.of(typed.job, product)

    def _time_for_one(self, job: str, speed: Speed) -> float:
        """A typed quantity is in the unit of the list, or if that has several, of the rates."""
        unit, own = self._known.quantity_unit, speed.unit.quantity
        try:
            factor = conversion(quantity_unit_of_cell(unit or ""), own)[0]
        except CellError as error:
            raise InputError(f"quantity: {error}; give a time", field="quantity") from None
        if unit is None and not own.is_unspecific:
            self._log.note(shown(job), f"its quantity is taken to be in {shown(own.word)}")
        return factor * speed.seconds / SECONDS_PER_UNIT[self._options.unit]

    def _named(self, product: str) -> str:
        names = self.names
        found = match([product], names, "family", ReadingLog(), once_each=True)
        if not found:
            known = suggestion(product, names) or f" among {listed(names)}"
            raise InputError(f"family: there is no product {shown(product)}{known}", field="family")
        return next(iter(found))

    def _speeds_of(self, product: str) -> dict[str, Speed]:
        """By the lines that can run it. It is empty if the product has no rate."""
        if product not in self._speeds:
            self._speeds[product] = {}
            with suppress(InputError):
                speeds = self.tables.speeds(product) if self._known.rates else []
                pairs = zip(self._lines, speeds, strict=False)
                self._speeds[product] = {line: speed for line, speed in pairs if speed}
        return self._speeds[product]

    @cached_property
    def _most_free(self) -> dict[str, Order]:
        """For each product, the earlier order that can run on the most lines."""
        return {x.product: x for x in sorted(self._orders.values(), key=lambda x: len(x.times))}

    def _slowness(self, job: str, product: str, stage: Stage | None) -> dict[str, float]:
        """By the lines that can run it, how many times as long as on the quickest it takes."""
        same = self._orders.get(job)
        like = same if same and same.product == product else self._most_free.get(product)
        speeds = self._speeds_of(product)
        times = {line: x.seconds for line, x in speeds.items() if stage is None or line in stage}
        times = times or stage or (like.times if like else {})
        times = {line: times[line] for line in self._lines if line in times}
        least = min(times.values(), default=0.0)
        return {line: times[line] / least if least else 1.0 for line in times or self._lines}
