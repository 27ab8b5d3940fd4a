"""A plan order by order: when it ends and what is late, and what it cost against another."""

from collections.abc import Sequence
from datetime import datetime

from changeover._export import waiting_text
from changeover._model import MOMENT_FORMAT, length_of_time
from service.records.orders import (
    ChangesRecord,
    OutlineRecord,
    PlacementRecord,
    PlannedJobRecord,
    ShiftedRecord,
)
from service.runtime.text import printable
from service.views.tables import Cell, Column, Fact, Row, Span, Style, Table, table_of
from service.views.wording import NOTHING, counted, number

NO_CHANGES = "No order has moved, come or gone, and none is newly late or on time."
_MOST_NAMED = 10
_LINKS = {"predecessor": "an order", "tool": "a tool", "crew": "the crew"}


def outline_facts(outline: OutlineRecord, run_id: int) -> list[Fact]:
    late = [_lateness_text(each, outline["time_unit"]) for each in outline["late"]]
    # A server of an earlier release counts none.
    counts = outline.get("waits", {})
    waits = [f"{counted(counts[x], 'job')} for {_LINKS[x]}" for x in counts if x in _LINKS]
    advice = f"changeover show {run_id} --plan lists them"
    return [
        Fact("Starts", _when(outline["start"])),
        Fact("Ends", Span(_when(outline["end"]), "strong")),
        Fact("Late orders", _lines(late, "warning")),
        *([Fact("Waiting", ", ".join(waits), advice)] if waits else []),
    ]


def plan_table(jobs: Sequence[PlannedJobRecord]) -> Table:
    """A row for each job, without the columns in which no job has anything."""

    def row(job: PlannedJobRecord) -> dict[Column, Cell]:
        waited, has_setup = job["waited_for"], job["setup_start"] != job["setup_end"]
        setup = _period(job["setup_start"], job["setup_end"]) if has_setup else ""
        due = "" if job["due"] is None else _when(job["due"])
        return {
            Column("Line", "text"): job["line"],
            Column("Job", "key"): job["job"],
            Column("Product", "name", is_optional=True): job["product"] or "",
            Column("Changeover", "prose", is_optional=True): setup,
            Column("Cleaning", "text"): "yes" if job["cleaning"] else "",
            Column("Runs", "prose"): _period(job["start"], job["end"]),
            Column("Due", "prose", is_optional=True): Span(due, "bad") if job["lateness"] else due,
            Column("Waited for", "prose"): waiting_text(**waited) if waited else "",
        }

    rows = [*map(row, jobs)]
    used = [column for column in rows[0] if any(each[column] for each in rows)]
    return Table("Plan", used, [[each[column] or NOTHING for column in used] for each in rows])


def cost_facts(changes: ChangesRecord) -> list[Fact]:
    unit, moved = changes["time_unit"], len(changes["moved"])
    late = [_lateness_text(each["after"], unit) for each in changes["newly_late"]]
    on_time = [_promise_text(x["after"], unit) for x in changes["newly_on_time"]]
    latest_first = sorted(changes["new"], key=lambda each: -each["lateness"])
    new = [_promise_text(each, unit) for each in latest_first]
    return [
        Fact("Newly late", _lines(late, "bad")),
        Fact("Newly on time", _lines(on_time, "good")),
        *([Fact("New orders", _lines(new, ""))] if new else []),
        Fact("Moved", counted(moved, "order") if moved else "none"),
    ]


def changes_table(changes: ChangesRecord) -> Table:
    """A row for each order that the cost names, and for each that is only in one of the plans."""
    rows: dict[str, tuple[list[str], PlacementRecord | None, PlacementRecord | None]] = {}
    pairs: dict[str, Sequence[ShiftedRecord]] = {
        "newly late": changes["newly_late"],
        "newly on time": changes["newly_on_time"],
        "moved": changes["moved"],
    }
    for change, some in pairs.items():
        for each in some:
            words, _, _ = rows.setdefault(each["after"]["job"], ([], each["before"], each["after"]))
            words.append(change)
    rows |= {x["job"]: (["new, late" if x["lateness"] else "new"], None, x) for x in changes["new"]}
    rows |= {x["job"]: (["gone"], x, None) for x in changes["gone"]}

    def row(
        job: str, words: list[str], before: PlacementRecord | None, after: PlacementRecord | None
    ) -> Row:
        either = after or before
        return {
            Column("Order", "key"): job,
            Column("Product", "text", is_optional=True): (either and either["product"]) or NOTHING,
            Column("Change", "text"): ", ".join(words),
            Column(f"In run {changes['before_run_id']}", "prose"): _place_text(before),
            Column(f"In run {changes['after_run_id']}", "prose"): _place_text(after),
        }

    return table_of("What changed", (row(job, *each) for job, each in rows.items()))


def _place_text(placement: PlacementRecord | None) -> str:
    if placement is None:
        return NOTHING
    place = "first" if placement["follows"] is None else f"after {placement['follows']}"
    return f"{placement['line']}, {place}: {_period(placement['start'], placement['end'])}"


def _period(start: str | float, end: str | float) -> str:
    """An end on the same day is given by its hour alone."""
    first, last = _when(start), _when(end)
    if isinstance(start, str):
        last = last.removeprefix(first[: first.rindex(" ") + 1])
    return f"{first} to {last}"


def _named(placement: PlacementRecord) -> str:
    return (
        f"{placement['job']} ({placement['product']})" if placement["product"] else placement["job"]
    )


def _lateness_text(placement: PlacementRecord, unit: str | None) -> str:
    lateness = length_of_time(placement["lateness"], unit)
    due, end = _when(placement["due"]), _when(placement["end"])
    return f"{_named(placement)} by {lateness}: due {due}, ends {end}"


def _promise_text(placement: PlacementRecord, unit: str | None) -> str:
    late = f", {length_of_time(placement['lateness'], unit)} late" if placement["lateness"] else ""
    return f"{_named(placement)} ends {_when(placement['end'])} on {placement['line']}{late}"


def _lines(texts: list[str], style: Style) -> Cell:
    more = [f"and {len(texts) - _MOST_NAMED:,} more"] if len(texts) > _MOST_NAMED else []
    # Only our own line breaks count, and none in an order's name.
    lines = map(printable, texts[:_MOST_NAMED] + more)
    return Span("\n".join(lines), style, has_line_breaks=True) if texts else "none"


def _when(time: str | float | None) -> str:
    return (
        datetime.fromisoformat(time).strftime(MOMENT_FORMAT)
        if isinstance(time, str)
        else number(time)
    )
