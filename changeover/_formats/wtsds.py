"""V. Cicirello's benchmark files for weighted tardiness with sequence-dependent setups."""

import re

import numpy as np
from numpy.typing import NDArray

from changeover._formats.number_lines import numbers_in
from changeover._formats.reading_log import ReadingLog
from changeover._model.checks import Times, first
from changeover._model.errors import InputError
from changeover._model.instance import Instance, check_job_count

_BEGINNING = "Begin Problem Specification"
_HEADING = re.compile(
    r"^[ \t]*(Process Times|Weights|Duedates|Setup Times|End Problem)\b.*$", re.MULTILINE
)


def recognises(text: str) -> bool:
    return _BEGINNING in text


def parse(text: str, name: str, log: ReadingLog) -> Instance:
    """Read the instance. Jobs keep the file's numbers, from 0, and job -1 is the initial state."""
    pieces = _HEADING.split(text)
    sections = dict(zip(pieces[1::2], pieces[2::2], strict=True))
    for heading in ("Process Times", "Duedates", "Setup Times", "End Problem"):
        if heading not in sections:
            raise InputError(f"{heading}: is missing")
    stated = re.search(r"Problem Size:\s*(\d{1,9})", pieces[0])
    processing = numbers_in(sections["Process Times"], "Process Times", stated and int(stated[1]))
    jobs = len(processing)
    check_job_count(jobs)
    due = numbers_in(sections["Duedates"], "Duedates", jobs)
    setup = _setups(sections["Setup Times"], jobs)
    log.fact("Instance", f"{name} (wtsds, {jobs:,} jobs)")
    weight = numbers_in(sections["Weights"], "Weights", jobs) if "Weights" in sections else None
    return Instance(
        processing, setup[:-1], due, weight=weight, initial_setup=setup[-1], ids=range(jobs)
    )


def _setups(text: str, jobs: int) -> Times:
    """Return the setup matrix, with an extra last row for the initial state."""
    numbers = numbers_in(text, "Setup Times")
    if len(numbers) % 3:
        raise InputError("Setup Times: each line needs two jobs and a time")
    sources, targets, times = numbers.reshape(-1, 3).T

    def refuse_first(is_faulty: NDArray[np.bool_], fault: str) -> None:
        if (at := first(is_faulty)) is not None:
            raise InputError(
                f"Setup Times: the one from {sources[at]:g} to {targets[at]:g} {fault}"
            )

    is_known = np.isin(sources, np.arange(-1, jobs)) & np.isin(targets, np.arange(jobs))
    refuse_first(~is_known, "names a job that does not exist")
    setup = np.full((jobs + 1, jobs), np.nan)
    np.fill_diagonal(setup, 0)
    pairs = sources.astype(np.int64), targets.astype(np.int64)
    setup[pairs] = times
    refuse_first(setup[pairs] != times, "is given twice")
    if (gap := first(np.isnan(setup).ravel())) is not None:
        source, target = divmod(gap, jobs)
        raise InputError(
            f"Setup Times: there is none from {source if source < jobs else -1} to {target}"
        )
    return setup
