"""The options that link lines: the copies of tools, crews and cleaning."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from changeover._formats.link_words import cleaning_text, links_in_words
from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.cells.name_lists import KnownNames
from changeover._formats.tables.changeovers.matching import suggestion
from changeover._formats.tables.lines.line_options import LineOptions, refusing
from changeover._formats.tables.lines.typed_cleaning import cleaning_in
from changeover._model.checks import listed, shown
from changeover._model.instance import Instance, changed, data_of, provenance_of
from changeover._model.links import checked_links


def with_links(
    instance: Instance, lines: LineOptions, options: ReadOptions, log: ReadingLog
) -> Instance:
    """Apply the options for tools, crews and cleaning, over what the instance has."""
    if options.crews is not None or options.tool_copies:
        copies = instance.tool_copies | _copies(instance, options, log)
        crews = options.crews or instance.crews
        if instance.crews not in (None, crews):
            _note_override("crews", str(instance.crews), options, log)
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
        for line in instance.lines:
            if _rule_of(line.cleaning) not in ({}, _rule_of(rules[line.name])):
                _note_override(
                    "cleaning", cleaning_text(_rule_of(line.cleaning), unit), options, log
                )
        if (
            instance.calendar is None
            and not (unit or provenance_of(instance).orders)
            and options.cleaning
        ):
            reason = (
                f"the instance's times are taken to be minutes; see {options.hint('time_unit')}"
            )
            log.note(options.place_of("cleaning"), reason)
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
    rules, is_in_vain = {}, bool(options.cleaning)
    for line, old in present.items():
        shared, own = lines.texts("cleaning", line)
        with refusing(options, "cleaning"):
            typed = [cleaning_in(text, options) for text in shared + own]
        rule = next((x.rule for x in reversed(typed) if x.rule is not None), old)
        since = next((x.since for x in reversed(typed) if x.since is not None), old.get("since"))
        rules[line] = _rule_of(rule) | ({"since": since} if rule and since else {})
        has_rule = bool(old) or any(x.rule is not None for x in typed)
        is_in_vain &= bool(typed) and not has_rule
        if own and not has_rule:
            raise options.refusal("cleaning", f"{shown(line)} has no rule like '60min every 16h'")
    if is_in_vain:
        raise options.refusal("cleaning", "no line has a rule like '60min every 16h'")
    return rules


def describe_links(instance: Instance, name: str, unit: str | None, log: ReadingLog) -> None:
    """Say what links the lines, and note what is given in vain. It suits any kind of file."""
    ids = instance.ids
    for label, text in links_in_words(instance, unit):
        log.fact(label, text)
    is_too_long = np.zeros(len(ids), dtype=bool)
    for line in (line for line in instance.lines if line.cleaning):
        is_too_long |= (line.processing > line.cleaning["every"]) & (line.processing < np.inf)
    if too_long := [ids[job] for job in np.flatnonzero(is_too_long)]:
        reason = "jobs that take longer than a line may run between two cleanings run through"
        log.note(name, f"{reason}: {listed(too_long)}")
    _note_waits_in_vain(instance, name, log)


def _note_waits_in_vain(instance: Instance, name: str, log: ReadingLog) -> None:
    orders, data = provenance_of(instance).orders, data_of(instance)
    by_reason: dict[str, list[str]] = {}
    for job in np.flatnonzero((instance.wait > 0) & (data.job_values["waits_until"] == 0)):
        order = orders.get(instance.ids[job])
        if order and order.unplanned_predecessors:
            reason = "a wait after a predecessor that is left out is taken to be over"
            by_reason.setdefault(reason, []).append(instance.ids[job])
        elif not data.links.predecessors[job]:
            reason = "a wait counts from the end of a job's predecessors, and these have none"
            by_reason.setdefault(reason, []).append(instance.ids[job])
    for reason, jobs in by_reason.items():
        log.note(name, f"{reason}: {listed(jobs)}")


def _rule_of(cleaning: Mapping[str, float]) -> dict[str, float]:
    return {key: time for key, time in cleaning.items() if key != "since"}


def _note_override(name: str, earlier: str, options: ReadOptions, log: ReadingLog) -> None:
    log.note(options.place_of(name), f"it counts in place of the instance's {earlier}")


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
    is_from_tables = bool(provenance_of(instance).orders)
    if copies and not needed and is_from_tables and "tool" not in options.columns:
        log.note(
            place, f"no job needs a tool; name their column with {options.column_hint('tool')}"
        )
    elif spare:
        log.note(place, f"no job needs {listed(spare)}{suggestion(spare[0], needed)}")
    return copies
