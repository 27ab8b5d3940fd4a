"""Joining jobs to a table of changeovers, by label and never by position."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded, loose, words
from changeover._formats.tables.cells.headings import names_a_job
from changeover._formats.tables.changeovers.setups import Setups
from changeover._formats.tables.jobs.job_table import JobTable
from changeover._model.checks import listed, shown
from changeover._model.errors import InputError


@dataclass(frozen=True)
class Link:
    """A column of the job table, and how many of its labels occur in a table of changeovers."""

    setups: Setups
    column: int
    known: int


def choose_link(
    jobs: JobTable, readings: Sequence[Setups], taken: Sequence[int], options: ReadOptions
) -> Link:
    """Choose the table of changeovers to use, and the column of the jobs that has its labels.

    The columns in `taken` hold times, and are not considered.
    """
    header = jobs.header
    named = header.columns.get("family", [])
    others = [at for at in range(jobs.width) if at not in (*named, *taken, *jobs.derived.values())]
    ids = [
        at for at in others if at in header.columns.get("id", []) or names_a_job(header.heading(at))
    ]
    # A column with a heading of no known meaning must match for most jobs.
    groups = [(named + ids, 0), (others, len(jobs.rows) // 2)]
    if options.columns.get("family"):
        groups = [(named, -1)]
    for columns, fewest in groups:
        links = [_link(jobs, setups, column) for setups in readings for column in columns]
        if links := [link for link in links if link.known > fewest]:
            break
    if not links:
        raise InputError(
            f"{jobs.table.name}: no column holds the labels of {readings[0].table.name}, which "
            f"are {listed(readings[0].sources)}; setups are matched by label, so the jobs need "
            f"those labels under a heading that {options.column_hint('family')} names",
            field="columns",
        )
    best = max(links, key=lambda link: link.known)
    _refuse_rival_sheets(best, links, options)
    rivals = [
        link
        for link in links
        if link.setups is best.setups
        and list(map(loose, jobs.texts(link.column))) != list(map(loose, jobs.texts(best.column)))
        # Job ids 1, 2, 3 can match numbered products by chance, and even match better than a
        # product column with a typo.
        and (
            link.known == best.known
            or (best.column in ids and link.column in named and 2 * link.known > best.known)
        )
    ]
    return _break_tie(jobs, [best, *rivals], options) if rivals else best


def _link(jobs: JobTable, setups: Setups, column: int) -> Link:
    return Link(setups, column, sum(loose(x) in setups.loose_labels for x in jobs.texts(column)))


def _refuse_rival_sheets(best: Link, links: list[Link], options: ReadOptions) -> None:
    tables = dict.fromkeys(link.setups.table for link in links if link.known == best.known)
    if len(tables) > 1:
        raise InputError(
            f"{best.setups.table.file}: the sheets {listed([table.sheet for table in tables])} "
            f"each hold changeovers for these jobs; choose with {options.hint('setups_sheet')}",
            field="setups_sheet",
        )


def _break_tie(jobs: JobTable, links: list[Link], options: ReadOptions) -> Link:
    """Choose the column whose heading the changeover table repeats, as in "From product".

    Raises InputError unless there is exactly one.
    """
    headings = [jobs.header.heading(link.column) for link in links]
    said = set(words(links[0].setups.label_heading))
    agreeing = [
        link for link, text in zip(links, headings, strict=True) if set(words(text)) <= said
    ]
    if len(agreeing) == 1:
        return agreeing[0]
    raise InputError(
        f"{jobs.table.name}: the labels of {links[0].setups.table.name} are found under "
        f"{listed(headings)}; choose with {options.column_hint('family', headings[-1])}",
        field="columns",
    )


def families_of(labels: list[str], distinct: Sequence[str]) -> list[str]:
    """Give each family one spelling. Case is ignored, except where `distinct` has both forms."""
    spellings = _grouped(list(distinct), folded)
    first: dict[str, str] = {}
    return [
        label
        if len(spellings.get(folded(label), ())) > 1
        else first.setdefault(folded(label), label)
        for label in labels
    ]


def match(
    names: list[str], labels: list[str], place: str, log: ReadingLog, *, once_each: bool
) -> dict[str, int]:
    """Map each label on one side of a table to the index of the name that it stands for.

    The closest spelling wins, so 012 and 12 stay apart where the table has both. Set `once_each`
    for a matrix, which has each label once. A list repeats its labels, and may spell one in several
    ways.
    """
    index_of = {name: index for index, name in enumerate(names)}
    matched = {label: index_of[label] for label in labels if label in index_of}
    for form in (folded, loose):
        done = set(matched.values()) if once_each or form is loose else set()
        waiting = _grouped([name for name in names if index_of[name] not in done], form)
        for key, spellings in _grouped([x for x in labels if x not in matched], form).items():
            candidates = waiting.get(key, [])
            if len(candidates) > 1 or (
                candidates and form is loose and len(set(map(folded, spellings))) > 1
            ):
                raise InputError(
                    f"{place}: cannot tell which of {listed(spellings)} stands for which of "
                    f"{listed(candidates)}; spell them alike in both tables"
                )
            for name in candidates:
                matched |= dict.fromkeys(spellings, index_of[name])
    inexact = [label for label, index in matched.items() if folded(label) != folded(names[index])]
    if inexact:
        label = min(inexact)
        log.note(
            place,
            "labels are matched without their leading zeros or accents, such as "
            f"{shown(label)} to {shown(names[matched[label]])}",
        )
    return matched


def suggestion(name: str, labels: Sequence[str]) -> str:
    """Return " (did you mean ...?)" with the label closest to `name`, or "" if none is close."""
    spelling = {loose(label): label for label in labels}
    similar = get_close_matches(loose(name), spelling, n=1, cutoff=0.75)
    return f" (did you mean {shown(spelling[similar[0]])}?)" if similar else ""


def _grouped(texts: list[str], form: Callable[[str], str]) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for text in texts:
        groups[form(text)].append(text)
    return groups
