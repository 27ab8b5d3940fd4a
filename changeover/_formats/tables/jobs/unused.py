"""Notes on the columns of a job table that do not count, but look as if they should."""

from collections.abc import Collection

from changeover._formats.options import LINK_ROLES, NAMED_ROLES, ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded, words
from changeover._formats.tables.cells.headings import looks_like
from changeover._formats.tables.cells.numbers import is_nothing, is_number
from changeover._formats.tables.cells.rate_units import names_a_rate
from changeover._formats.tables.cells.units import names_a_time
from changeover._formats.tables.jobs.flags import are_flags
from changeover._formats.tables.jobs.job_table import JobTable
from changeover._formats.tables.jobs.statuses import status_of
from changeover._formats.tables.jobs.steps import step_number
from changeover._model.checks import listed, shown

_MEANINGS = {
    "release": "it is each job's release date",
    "setup": "it is each job's own setup",
    "after": "it names the jobs that must end first",
    "step": "it numbers the steps of each order",
    "wait": "it is each job's wait after its predecessors",
    "tool": "it names tools that the lines share",
    "pause": "it says which jobs can pause",
}
# "Order line" is a place in an order.
_LINE_WORDS, _ORDER_WORDS = {"line", "machine", "press"}, {"order", "sales", "so", "po", "invoice"}
_STATUS_WORDS = {"status", "state", "durum", "durumu"}
_MADE_WORDS = {"done", "made", "produced", "completed", "finished", "uretilen"}
_PRECEDENCE_WORDS = {"predecessor", "predecessors", "depends", "dependency", "prerequisite"}


def note_unused(
    jobs: JobTable,
    roles: Collection[str],
    used: Collection[int | None],
    options: ReadOptions,
    log: ReadingLog,
) -> None:
    """Note the columns that seem to count but are not `used`. The `roles` are already settled."""
    for column in range(jobs.width):
        heading = jobs.header.heading(column)
        values = {folded(text): text for text in jobs.texts(column) if not is_nothing(text)}
        if column in used or column in jobs.derived.values() or not values:
            continue
        role, spelled = _role_of(heading), set(words(heading))
        remark = None
        if role and role not in roles and _may_serve(role, jobs, [*values.values()]):
            log.offers.append((role, heading))
            hint = options.column_hint(role, heading)
            meaning = _MEANINGS.get(role, f"it is each job's {role}")
            remark = f"if {meaning}, give {hint}"
        elif "processing" not in options.columns and _is_another_time(jobs, column):
            first = shown(jobs.header.heading(jobs.header.columns["processing"][0]))
            remark = f"a job takes only the time from {first}"
        elif spelled & _STATUS_WORDS and "status" not in roles:
            if others := [x for x in values.values() if status_of(x, options) != "waiting"]:
                log.offers.append(("status", heading))
                hint = options.column_hint("status", heading)
                remark = f"jobs that are {listed(others)} are planned like the rest; see {hint}"
        elif spelled & _MADE_WORDS and "done" not in roles and _has_amounts(values.values()):
            log.offers.append(("done", heading))
            remark = (
                f"if it is the quantity that is made, give {options.column_hint('done', heading)}"
            )
        if remark:
            log.note(jobs.table.name, f"{shown(heading)} does not count in the plan; {remark}")


def note_family_of_tools(
    jobs: JobTable, family_column: int, options: ReadOptions, log: ReadingLog
) -> None:
    """Where the changeovers go by mould, say, several lines may well share the moulds."""
    heading = jobs.header.heading(family_column)
    if looks_like(heading, "tool") and "tool" not in {*options.columns, *jobs.header.columns}:
        log.offers.append(("tool", heading))
        hint = options.column_hint("tool", heading)
        reason = f"several lines may have the same {shown(heading)} at once; if not, give {hint}"
        log.note(jobs.table.name, reason)


def _may_serve(role: str, jobs: JobTable, values: list[str]) -> bool:
    if role in LINK_ROLES and jobs.derived:
        return False
    if role == "pause":
        return are_flags(values)
    if role == "step":
        return all(map(step_number, values))
    return role != "line" or len(values) > 1


def _has_amounts(texts: Collection[str]) -> bool:
    return all(map(is_number, texts)) and any(text.strip("0.,") for text in texts)


def _role_of(heading: str) -> str | None:
    spelled = words(heading)
    if spelled and spelled[-1] in _LINE_WORDS and not _ORDER_WORDS.intersection(spelled):
        return "line"
    if _PRECEDENCE_WORDS.intersection(spelled):
        return "after"
    return next((role for role in (*NAMED_ROLES, "setup") if looks_like(heading, role)), None)


def _is_another_time(jobs: JobTable, column: int) -> bool:
    """Whether a column has other times, such as for drying. An export's are all accounted for."""
    heading = jobs.header.heading(column)
    has_numbers = not jobs.derived and any(map(is_number, jobs.cells(column)))
    return has_numbers and names_a_time(heading) and not names_a_rate(heading)
