"""The options that link lines: the copies of tools, crews and cleaning."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.cells.name_lists import KnownNames
from changeover._formats.tables.changeovers.matching import suggestion
from changeover._formats.tables.lines.line_options import LineOptions, refusing
from changeover._formats.tables.lines.typed_cleaning import cleaning_in
from changeover._model.checks import listed, shown
from changeover._model.instance import Instance, changed, data_of
from changeover._model.line import Line
from changeover._model.links import checked_links
from changeover._model.time_words import length_of_time

_MOST_NAMED = 12


def with_links(
    instance: Instance, lines: LineOptions, options: ReadOptions, log: ReadingLog
) -> Instance:
    """Apply the options for tools, crews and cleaning, over what the instance has."""
    if options.crews is not None or options.tool_copies:
        copies = instance.tool_copies | _copies(instance, options, log)
        crews = options.crews or instance.crews
        with refusing(options, "tool_copies"):
            links = checked_links(instance.ids, instance.after, instance.tools, copies, crews)
        instance = changed(instance, links=links)
    if options.no_crew or options.cleaning:
        unit = instance.calendar.time_unit if instance.calendar else options.time_unit
        rules = cleaning_by_line(
            {line.name: line.cleaning for line in instance.lines},
            lines,
            replace(options, time_unit=unit),
        )
        crewless = lines.without_crew()
        new = (
            replace(x, cleaning=rules[x.name], needs_crew=x.needs_crew and x.name not in crewless)
            for x in instance.lines
        )
        instance = changed(instance, lines=tuple(new))
    if options.no_crew and instance.crews is None:
        reason = f"changes nothing without {options.hint('crews')}"
        log.note(options.place_of("no_crew"), reason)
    return instance


def cleaning_by_line(
    present: Mapping[str, Mapping[str, float]], lines: LineOptions, options: ReadOptions
) -> dict[str, dict[str, float]]:
    """The lines' rules, with the typed ones over the `present` ones. A line's own text wins."""
    rules, has_since = {}, False
    for line, old in present.items():
        shared, own = lines.texts("cleaning", line)
        with refusing(options, "cleaning"):
            typed = [cleaning_in(text, options) for text in shared + own]
        rule = next((x.rule for x in reversed(typed) if x.rule is not None), old)
        since = next((x.since for x in reversed(typed) if x.since is not None), old.get("since"))
        rule = {key: rule[key] for key in ("every", "takes") if rule}
        rules[line] = rule | ({"since": since} if rule and since else {})
        has_since |= any(x.rule is None for x in typed)
        if own and not rule and typed[-1].rule is None:
            raise options.refusal("cleaning", f"{shown(line)} has no rule like '60min every 16h'")
    if has_since and not any(rules.values()):
        raise options.refusal("cleaning", "no line has a rule like '60min every 16h'")
    return rules


def cleaning_text(rule: Mapping[str, float], unit: str | None) -> str:
    said = {key: length_of_time(time, unit) for key, time in rule.items()}
    since = f", {said['since']} since the last one" if "since" in said else ""
    return f"{said['takes']} every {said['every']}{since}"


def describe_links(instance: Instance, name: str, unit: str | None, log: ReadingLog) -> None:
    """Say what links the lines, and note what is given in vain. It suits any kind of file."""
    links, ids = data_of(instance).links, instance.ids
    if count := sum(map(bool, links.predecessors)):
        log.fact("Jobs after others", f"{count:,}")
    if links.copies:
        tools = [x if copies == 1 else f"{x} ({copies})" for x, copies in links.copies.items()]
        log.fact("Tools", listed(tools, _MOST_NAMED))
    if links.crews is not None:
        crewless = [line.name for line in instance.lines if not line.needs_crew]
        but = f", not needed on {listed(crewless, _MOST_NAMED)}" if crewless else ""
        log.fact("Crews", f"{links.crews}{but}")
    if count := int(np.count_nonzero(~instance.can_pause)):
        log.fact("Jobs that cannot pause", f"{count:,}")
    is_too_long = np.zeros(len(ids), dtype=bool)
    for line in filter(_is_cleaned, instance.lines):
        label = f"Cleaning of {line.name}" if instance.lines[1:] else "Cleaning"
        log.fact(label, cleaning_text(line.cleaning, unit))
        is_too_long |= (line.processing > line.cleaning["every"]) & (line.processing < np.inf)
    if too_long := [ids[job] for job in np.flatnonzero(is_too_long)]:
        reason = "jobs that take longer than a line may run between two cleanings run through"
        log.note(name, f"{reason}: {listed(too_long)}")
    if in_vain := [x for x in np.flatnonzero(instance.wait) if not links.predecessors[x]]:
        reason = "a wait counts from the end of a job's predecessors, and these have none"
        log.note(name, f"{reason}: {listed([ids[job] for job in in_vain])}")


def _is_cleaned(line: Line) -> bool:
    return bool(line.cleaning)


def _copies(instance: Instance, options: ReadOptions, log: ReadingLog) -> dict[str, int]:
    """The given copies, by the names that the instance has for the tools."""
    needed = sorted({tool for tools in instance.tools for tool in tools})
    known, copies, spare = KnownNames(instance.tool_copies), {}, []
    for name, count in (options.tool_copies or {}).items():
        found = known.meant_by(name) or [name]
        if found[1:]:
            raise options.refusal("tool_copies", f"{shown(name)} could be any of {listed(found)}")
        copies[found[0]] = count
        if found[0] not in needed and name not in options.saved_tools:
            spare.append(name)
    place = options.place_of("tool_copies")
    if copies and not needed:
        log.note(
            place, f"no job needs a tool; name their column with {options.column_hint('tool')}"
        )
    elif spare:
        log.note(place, f"no job needs {listed(spare)}{suggestion(spare[0], needed)}")
    return copies
