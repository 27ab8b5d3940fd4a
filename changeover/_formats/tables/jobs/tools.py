"""The column that names the tools of each job."""

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.cells.headings import looks_like
from changeover._formats.tables.cells.name_lists import KnownNames, has_separator
from changeover._formats.tables.cells.numbers import is_nothing
from changeover._formats.tables.jobs.job_table import JobTable
from changeover._model.checks import shown
from changeover._model.limits import MAX_TOOLS_A_JOB


def read_tools(
    jobs: JobTable,
    family_column: int | None,
    has_setups: bool,
    options: ReadOptions,
    log: ReadingLog,
) -> list[list[str]] | None:
    """Each job's tools, or None without such a column. Letter case makes no difference."""
    column = jobs.only_column("tool", options)
    if column is None:
        return None
    known, spelling, tools = KnownNames(options.tool_copies or ()), dict[str, str](), []
    texts = jobs.texts(column)
    # Under "Tools", a column is the family only for want of another, unless changeovers go by it.
    is_family = column == family_column and (
        has_setups or not looks_like(jobs.header.heading(column), "tool")
    )
    if is_family and (example := next(filter(has_separator, texts), None)):
        log.note(jobs.table.name, f"each family is one tool, and so is {shown(example)}")
    for job, text in enumerate(texts):
        names = [text] if is_family else known.split(text)
        tools.append([spelling.setdefault(folded(x), x) for x in names if not is_nothing(x)])
        if len(tools[-1]) > MAX_TOOLS_A_JOB:
            reason = f"is over the limit of {MAX_TOOLS_A_JOB} tools for one job"
            raise jobs.error(job, column, reason)
    return tools
