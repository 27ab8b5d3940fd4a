"""Applies the options for the calendar, lines, states, hours and links to a whole instance."""

from dataclasses import replace

from msgspec import structs

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.changeovers.matching import match
from changeover._formats.tables.lines.line_options import LineOptions
from changeover._formats.tables.lines.link_options import describe_links, with_links
from changeover._model.calendar import Calendar
from changeover._model.checks import listed, read_only, shown
from changeover._model.errors import InputError, JobError
from changeover._model.features import Feature
from changeover._model.instance import Instance, changed, data_of, provenance_of, with_provenance


def adjusted(instance: Instance, name: str, options: ReadOptions, log: ReadingLog) -> Instance:
    # Jobs that may now pause must be let to before the hours change, and the others only after.
    if options.can_pause:
        instance = changed(instance, can_pause=[True] * len(instance))
    try:
        instance = _with_lines(instance, name, options, log)
        if options.can_pause is False:
            instance = changed(instance, can_pause=[False] * len(instance))
    except JobError as error:
        raise InputError(f"{name}: {error.reason}", field=error.field) from None
    describe_links(instance, name, instance.calendar.time_unit if instance.calendar else None, log)
    return instance


def _with_lines(instance: Instance, name: str, options: ReadOptions, log: ReadingLog) -> Instance:
    own = instance.calendar
    if own is not None and options.time_unit not in (None, own.time_unit):
        raise options.refusal("time_unit", f"{name} says that its times are in {own.time_unit}")
    if options.start is not None:
        calendar = Calendar(options.start, own.time_unit if own else options.unit)
        instance = changed(instance, calendar=calendar)
    data = data_of(instance)
    by_name = {line.name: line for line in instance.lines if Feature.NAMED_LINES in data.features}
    chosen, lines = LineOptions(list(by_name), options), []
    for line_name in chosen.names:
        line = replace(by_name.get(line_name, instance.lines[0]), name=line_name)
        if (state := chosen.state_of(line_name)) is not None:
            labels = list(data.family_names or instance.ids)
            found = match([state], labels, name, log, once_each=True)
            if len(found) != 1:
                reason = f"{shown(state)} is not one of {listed(labels)}"
                raise options.refusal("initial_state", reason)
            row = line.setup[labels.index(next(iter(found)))]
            line = replace(line, initial_setup=read_only(row[data.row_of_job]))
        lines.append(line)
    if options.lines is not None or options.initial_state is not None:
        instance = changed(instance, lines=tuple(lines))
    if options.initial_state is not None:
        states = provenance_of(instance).states | chosen.states
        instance = with_provenance(
            instance, structs.replace(provenance_of(instance), states=states)
        )
    return with_links(chosen.with_hours(instance, log), chosen, options, log)
