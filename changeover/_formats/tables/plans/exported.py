"""What an exported plan says beyond its jobs: its start, its initial states and its times."""

from dataclasses import replace

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.cells.dates import parse_moment, time_at
from changeover._formats.tables.cells.name_lists import KnownNames
from changeover._formats.tables.cells.numbers import is_number
from changeover._formats.tables.cells.times import TimeReader
from changeover._formats.tables.cells.units import time_unit
from changeover._formats.tables.jobs.job_table import JobTable
from changeover._model.checks import Times, listed, shown
from changeover._model.errors import InputError
from changeover._model.instance import Instance
from changeover._model.schedule import evaluate, timing_of


def with_calendar_of(jobs: JobTable, options: ReadOptions, log: ReadingLog) -> ReadOptions:
    """Take the start and the time unit from the plan, unless the options give them."""
    texts = [text for text in jobs.texts(jobs.derived["setup_start"]) if not is_number(text)]
    moments = [moment for text in texts if (moment := parse_moment(text))]
    is_whole = len(moments) == len(jobs.rows) and len({x.tzinfo is None for x in moments}) == 1
    unit = time_unit(jobs.unit_texts(jobs.derived["setup"]), options, log)
    return replace(
        options,
        start=options.start or (min(moments) if is_whole else None),
        time_unit=options.time_unit or unit,
    )


def initial_setups(
    jobs: JobTable, labels: list[str], options: ReadOptions, log: ReadingLog
) -> Times:
    """Read the initial setups. Without "Setup if first", only the first job's family has one."""
    column = jobs.derived.get("setup_if_first", jobs.derived["setup"])
    cells = jobs.cells(column)
    reader = TimeReader(jobs.table, cells, options, log, never_grouped=True, may_forbid=True)
    heading, unit = jobs.header.heading(column), time_unit(jobs.unit_texts(column), options, log)
    setups = np.nan_to_num(reader.read(cells, jobs.locate(column), heading, unit), posinf=np.inf)
    if "setup_if_first" in jobs.derived:
        return setups
    positions = jobs.texts(jobs.derived["position"])
    first = positions.index("1") if "1" in positions else None
    if first is None or not setups[first]:
        return np.zeros(len(setups))
    log.note(
        jobs.table.name,
        f"the first setup counts only for {shown(labels[first])}; for the others, "
        f"give {options.hint('initial_state')}",
    )
    return np.where(np.array(labels) == labels[first], setups[first], 0.0)


def note_lost_links(
    jobs: JobTable, instance: Instance, options: ReadOptions, log: ReadingLog
) -> None:
    """Note the links that the plan was made with and the instance lacks."""
    cells = [text for at in jobs.header.columns.get("tool", ()) for text in jobs.texts(at)]
    known = KnownNames(())
    written = {name for text in set(cells) for name in known.split(text)}
    if lost := sorted(written - instance.tool_copies.keys()):
        reason = "taken as no tool, or as one that is spelled a little differently"
        log.note(jobs.table.name, f"{reason}: {listed(lost)}")
    if "crew" in jobs.derived and instance.crews is None:
        reason = f"was made with a limit on crews, and now has none; give {options.hint('crews')}"
        log.note(jobs.table.name, f"the plan {reason}")
    if "cleaning" in jobs.derived and not any(line.cleaning for line in instance.lines):
        reason = f"was made with cleaning, and now has none; give {options.hint('cleaning')}"
        log.note(jobs.table.name, f"the plan {reason}")


def note_other_times(
    jobs: JobTable, instance: Instance, options: ReadOptions, log: ReadingLog
) -> None:
    """Note a job that now ends at another time, as an export lacks shifts and changeovers."""
    schedule, calendar = evaluate(instance), instance.calendar
    positions = np.array(jobs.texts(jobs.derived["position"]))[schedule.order]
    expected = [str(at + 1) for line in timing_of(schedule).lines for at in range(len(line))]
    if positions.tolist() != expected:
        return  # the planner has changed it
    texts = jobs.texts(jobs.derived["end"])
    second = 1 / calendar.unit.total_seconds() if calendar else 0.0
    for job, end in zip(schedule.order.tolist(), schedule.end.tolist(), strict=True):
        try:
            written = time_at(texts[job], calendar, "")
        except InputError:
            return
        if written is not None and abs(written - end) > 1e-9 * end + 60 * second:
            names = ["setups", "shifts", "closed", *(["tool_copies"] * any(instance.tools))]
            hints = ", ".join(map(options.hint, names))
            log.note(
                jobs.table.place(jobs.rows[job], jobs.derived["end"]),
                f"{shown(instance.ids[job])} now ends at another time; for the same times, give "
                f"what the plan was made with ({hints})",
            )
            return
