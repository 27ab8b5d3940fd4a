"""Orders that a list calls started, where there is no earlier plan to say on which line."""

from dataclasses import replace

import numpy as np
from msgspec import structs

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._model.checks import listed, read_only
from changeover._model.instance import Instance, changed, data_of, provenance_of, with_provenance
from changeover._model.plan import Plan
from changeover._model.provenance import LineState


def with_started_first(
    instance: Instance, place: str, options: ReadOptions, log: ReadingLog
) -> Instance:
    """Have each started job go on without a changeover, if only one line can run it."""
    known, lines = provenance_of(instance), list(instance.lines)
    started = [at for at, job in enumerate(instance.ids) if known.orders[job].status == "started"]
    if not started:
        return instance
    under_way, states, unplaced = Plan(), dict(known.states), []
    release = instance.release.copy()
    release[started] = 0.0
    for job in started:
        able = [at for at, line in enumerate(lines) if line.processing[job] < np.inf]
        job_id, line = instance.ids[job], lines[able[0]]
        if len(able) > 1:
            unplaced.append(job_id)
        elif under_way.setdefault(line.name, [job_id]) != [job_id]:
            under_way[line.name].append(job_id)
        else:
            initial = np.where(np.arange(len(instance)) == job, 0.0, line.initial_setup)
            lines[able[0]] = replace(line, initial_setup=read_only(initial))
            states[line.name] = LineState(known.orders[job_id].product, job_id)
    if unplaced:
        log.note(
            place,
            f"nothing says on which line {listed(unplaced)} started, so the rest may run on any; "
            f"see {options.column_hint('line')} and {options.hint('first')}",
        )
    instance = changed(instance, lines=tuple(lines), release=release)
    if data_of(instance).is_linked:
        firsts = {jobs[0] for jobs in under_way.values()}
        instance = changed(instance, has_begun=[job in firsts for job in instance.ids])
    return with_provenance(instance, structs.replace(known, under_way=under_way, states=states))
