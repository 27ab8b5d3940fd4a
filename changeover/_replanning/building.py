"""Making a replan's instance from the orders that are left."""

from dataclasses import dataclass, replace

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.changeovers.own_setups import SetupGroups
from changeover._formats.tables.lines.line_options import LineOptions
from changeover._formats.tables.lines.link_options import with_links
from changeover._model.checks import Times, listed, read_only
from changeover._model.errors import InputError
from changeover._model.instance import Instance, changed, instance_with
from changeover._model.job_fields import JOB_FIELDS, job_fields_of_kind
from changeover._model.line import Line
from changeover._model.line_clock import EARLY
from changeover._model.periods import merged
from changeover._model.plan import Plan
from changeover._model.provenance import LineState
from changeover._model.rounding import tidy
from changeover._replanning.changeovers import LineChangeovers
from changeover._replanning.clock import Clock
from changeover._replanning.orders import SET_ANEW, Orders
from changeover._replanning.standing import Progress, Work


@dataclass(frozen=True)
class Builder:
    """Builds on the `earlier` instance's hours. `lines` are those of the new one."""

    earlier: Instance
    lines: LineOptions
    clock: Clock
    options: ReadOptions
    log: ReadingLog
    tool_copies: dict[str, int]

    def instance(
        self,
        progress: Progress,
        changeovers: LineChangeovers,
        plan: Plan,
        by_family: bool,
    ) -> Instance:
        """The instance of the orders that are left, in which moves count against the `plan`."""
        orders, states = progress.orders, progress.states
        names, labels = self.lines.names, [order.product for order in orders.values()]
        processing = np.array(
            [[x.times.get(line, np.inf) for x in orders.values()] for line in names]
        )
        if stranded := [job for job, x in orders.items() if x.times.keys().isdisjoint(names)]:
            reason = f"none of {listed(names)} can run {listed(stranded)}"
            raise InputError(f"{reason}; drop them, or give the order list again", field="lines")
        own = np.array([order.known.own_setup for order in orders.values()])
        groups = SetupGroups(labels, changeovers.products, own if own.any() else None)
        lines = []
        for name, times, between, row in zip(
            names, processing, changeovers.between, changeovers.from_state, strict=True
        ):
            from_state = None if row is None else groups.initial(row)
            initial = self._initial(name, orders, states.get(name), from_state)
            line, setup = self._line(name, progress.work.get(name, [])), groups.table(between)
            lines.append(replace(line, processing=times, setup=setup, initial_setup=initial))
        instance = instance_with(
            self._job_values(orders, processing),
            processing=None,
            setup=None,
            ids=list(orders),
            families=groups.of_job if by_family else None,
            family_names=groups.names if by_family else None,
            extra_columns=_extra_columns(orders),
            calendar=self.clock.calendar,
            lines=lines,
            earlier_plan=plan,
            after=[order.after for order in orders.values()],
            tools=[order.tools for order in orders.values()],
            tool_copies=self.tool_copies,
            crews=self.earlier.crews,
        )
        instance = with_links(instance, self.lines, self.options, self.log)
        return self._without_the_past(self.lines.with_hours(instance, self.log))

    def _line(self, name: str, work: list[Work]) -> Line:
        """A line as it is from now on. A new one is clean, and otherwise like the first."""
        old = next((line for line in self.earlier.lines if line.name == name), None)
        if old is None:
            old = self.earlier.lines[0]
            what = "hours, crew and cleaning" if old.cleaning or not old.needs_crew else "hours"
            self.log.note(
                f"the line {listed([name])}",
                f"it is new, and has the {what} of {listed([old.name])}",
            )
        since = _since_cleaning(old.cleaning, work) if old.cleaning and old.name == name else 0.0
        closed, extra_shifts = (self.clock.carried(x).clip(min=0) for x in (old.closed, old.open))
        return Line(
            name,
            shifts=old.shifts,
            closed=closed,
            open=extra_shifts,
            needs_crew=old.needs_crew,
            cleaning=old.cleaning and old.cleaning | {"since": since},
        )

    def _initial(
        self, line: str, orders: Orders, state: LineState | None, from_state: Times | None
    ) -> Times:
        """Each order's setup if it runs first. What the state does not tell stays as it was."""
        initial = np.full(len(orders), np.nan) if from_state is None else from_state
        if state is not None:
            is_set_up = [
                job == state.job and x.product == state.product for job, x in orders.items()
            ]
            initial = np.where(is_set_up, 0.0, initial) + state.changeover_left
        if not (is_unknown := np.isnan(initial)).any():
            return initial
        set_up_job = state and state.job
        like = {
            x.product: x.initial[line]
            for job, x in orders.items()
            if line in x.initial and job != set_up_job
        }
        carried = np.array(
            [x.initial.get(line, like.get(x.product, np.nan)) for x in orders.values()]
        )
        guessed = [job for job, x in zip(orders, np.isnan(carried) & is_unknown, strict=True) if x]
        if guessed and (state is not None or any(like.values())):
            self.log.note(
                f"the line {listed([line])}",
                f"the changeover from its state to {listed(guessed)} is not known, and counts as "
                f"{self.options.default_setup or 0:g}; see {self.options.hint('initial_state')}",
            )
            carried[np.isnan(carried)] = self.options.default_setup or 0.0
        return np.where(is_unknown, np.nan_to_num(carried, posinf=np.inf), initial)

    def _job_values(self, orders: Orders, processing: Times) -> dict[str, Times]:
        values = {name: np.array([x.values[name] for x in orders.values()]) for name in JOB_FIELDS}
        for name in SET_ANEW:
            del values[name]
        for name in job_fields_of_kind("moment"):
            if not JOB_FIELDS[name].may_be_negative:
                values[name] = np.where(values[name] > self.clock.start, values[name], 0.0)
        # A job that takes no time could end while its line is closed.
        takes_no_time = (processing == 0).any(axis=0)
        values["release"] = np.maximum(values["release"], takes_no_time * self.clock.start)
        return values

    def _without_the_past(self, instance: Instance) -> Instance:
        if not self.clock.start:
            return instance
        past = np.array([[0.0, self.clock.start]])
        lines = (
            replace(x, closed=read_only(merged(np.concatenate([past, x.closed]))))
            for x in instance.lines
        )
        return changed(instance, lines=tuple(lines))


def _since_cleaning(rule: dict[str, float], work: list[Work]) -> float:
    """A cleaning that is under way counts, as it is finished whatever runs next."""
    since = rule.get("since", 0.0)
    for setup, processing in work:
        since = processing + (0.0 if setup >= rule["takes"] * EARLY else since)
    return float(tidy(np.array(since)))


def _extra_columns(orders: Orders) -> dict[str, list[str]]:
    """The columns of all the orders' lists. One that holds the products is filled in for all."""
    columns = {}
    for heading in dict.fromkeys(heading for order in orders.values() for heading in order.extra):
        holds_products = all(x.extra.get(heading, x.product) == x.product for x in orders.values())
        columns[heading] = [
            x.extra.get(heading, x.product if holds_products else "") for x in orders.values()
        ]
    return columns
