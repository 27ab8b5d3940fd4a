"""The tables under the Gantt chart: the jobs, and the changeovers that crews do."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from changeover._export import cell_of
from changeover._formats import FIELD_COLUMNS, MOMENTS, heading_of
from service.views.wording import NOTHING, number

# The columns of the jobs' table, and those of them that a phone and a sheet of paper keep.
_COLUMNS = (
    *("position", "job", "lateness", "start", "end", "due", "waited_for", "family", "setup"),
    *("cleaning", "processing", "tools", "after", *FIELD_COLUMNS, "setup_start", "earliness"),
)
_ON_A_PHONE = ("position", "job", "lateness", "end")
_ON_PAPER = (*_ON_A_PHONE, "start", "due", "family", "setup", "cleaning", "processing", "tools")
_OF_THE_CREW_ON_A_PHONE = ("crew", "setup_start", "line", "to", "cleaning")
_TEXTS = (
    *("job", "family", "line", "from", "to", "after", "tools"),
    *("can_pause", "cleaning", "waited_for"),
)
# A column of texts up to this long never wraps.
_SHORT_TEXT = 12
_MOST_NAMES = 8


@dataclass(frozen=True)
class Column:
    heading: str
    style: str
    cells: list[str]
    marks_lateness: bool = False


def short_cell(key: str, value: Any) -> Any:
    """As `cell_of`, but a list is for reading: it has no quotes, and a long one is cut short."""
    if not (isinstance(value, list) and value):
        return cell_of(key, value)
    more = f" and {len(value) - _MOST_NAMES:,} more" if len(value) > _MOST_NAMES else ""
    return ", ".join(value[:_MOST_NAMES]) + more


def texts_of(columns: dict[str, list[Any]], has_year: bool) -> dict[str, list[str]]:
    return {key: [_text(short_cell(key, x), has_year) for x in columns[key]] for key in columns}


def jobs_table(
    ours: dict[str, list[str]],
    theirs: dict[str, list[str]],
    quantities: list[str],
    unit: str | None,
    is_linked: bool,
) -> list[Column]:
    on_paper = (*_ON_PAPER, "waited_for") if is_linked else _ON_PAPER
    columns = [
        _column(key, ours[key], unit, key in _ON_A_PHONE, key in on_paper)
        for key in _COLUMNS
        if key in ours
    ]
    for heading, cells in theirs.items():
        if heading in quantities:
            columns.insert(2, Column(heading, "number optional", cells))
        elif cells != ours.get("family"):
            columns.append(Column(heading, "text optional unprinted", cells))
    return columns


def crew_table(texts: dict[str, list[str]], unit: str | None) -> list[Column]:
    return [_column(key, texts[key], unit, key in _OF_THE_CREW_ON_A_PHONE, True) for key in texts]


def _column(
    key: str, cells: list[str], unit: str | None, is_on_a_phone: bool, is_on_paper: bool
) -> Column:
    if key in _TEXTS:
        style = "text short" if max(map(len, cells)) <= _SHORT_TEXT else "text"
    else:
        style = "moment" if key in MOMENTS else "number"
    if key == "waited_for":
        style = "text why"
    if not is_on_a_phone:
        style += " optional"
    if not is_on_paper:
        style += " unprinted"
    heading = heading_of(key, None if key == "lateness" else unit)
    return Column(heading, style, cells, marks_lateness=key in ("due", "lateness"))


def _text(value: str | float | datetime | None, has_year: bool) -> str:
    if isinstance(value, datetime):
        return value.strftime("%a %d %b %Y %H:%M" if has_year else "%a %d %b %H:%M")
    if value is None:
        return NOTHING
    return value if isinstance(value, str) else number(value)
