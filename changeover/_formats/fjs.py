"""Flexible job shops, in the format of P. Brandimarte's instances.

The first line has the numbers of jobs and of machines. Each job then has its number of operations,
and each operation its number of machines, followed by a machine and a time for each of those.
"""

import re
from collections.abc import Iterator

import numpy as np

from changeover._formats.number_lines import numbers_in
from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._model.errors import InputError
from changeover._model.instance import Instance, check_job_count
from changeover._model.limits import MAX_JOBS, MAX_LINES
from changeover._model.line import Line

_COMMENT = re.compile(r"#.*")
# A third number is the mean number of machines for an operation, which says nothing new.
_HEADER = r"\s*+(\d{1,9})[^\S\n]++(\d{1,9})(?:[^\S\n]++\d++(?:[.,]\d++)?)?[^\S\n]*+\n"
# The shortest job has four numbers, where a list of coordinates has three on each line.
_BEGINNING = re.compile(rf"{_HEADER}(?=\s*+[1-9]\d*+(?:[^\S\n]++[-\d.]++){{3}})")

# The time on each machine, by the machine's number in the file.
Operation = dict[int, float]


class _Numbers:
    """The numbers after the header, with the `place` of the last one that was taken."""

    def __init__(self, text: str, first_line: int) -> None:
        self.place, self.begins_a_line = f"line {first_line}", False
        self._numbers = self._all(text, first_line)

    def next(self) -> float | None:
        return next(self._numbers, None)

    def time(self, what: str) -> float:
        if (number := self.next()) is None:
            raise InputError(f"{self.place}: the file ends before {what}")
        if number < 0:
            raise InputError(f"{self.place}: {what} is negative")
        return number

    def whole(self, what: str, lowest: int, highest: int) -> int:
        number = self.time(what)
        if not (number.is_integer() and lowest <= number <= highest):
            reason = f"{what} is {number:g}, and not a whole number from {lowest} to {highest:,}"
            raise InputError(f"{self.place}: {reason}")
        return int(number)

    def _all(self, text: str, first_line: int) -> Iterator[float]:
        for line, row in enumerate(text.split("\n"), first_line):
            for at, number in enumerate(numbers_in(row, f"line {line}")):
                self.place, self.begins_a_line = f"line {line}", at == 0
                yield float(number)


def recognises(text: str, name: str) -> bool:
    return name.lower().endswith((".fjs", ".fjs.gz")) or bool(
        _BEGINNING.match(_COMMENT.sub("", text))
    )


def parse(text: str, name: str, options: ReadOptions, log: ReadingLog) -> Instance:
    """Read the shop. Each operation is a job like J3/2, and is after the one before it."""
    text = _COMMENT.sub("", text)
    if (header := re.match(_HEADER, text + "\n")) is None:
        raise InputError("the first line must have just the numbers of jobs and of machines")
    job_count, machines = int(header[1]), int(header[2])
    check_job_count(job_count)
    if not 0 < machines <= MAX_LINES:
        raise InputError(f"there must be 1 to {MAX_LINES} machines, not {machines:,}")
    jobs = _jobs(_Numbers(text[header.end() :], header[0].count("\n") + 1), job_count, machines)
    operations = [operation for job in jobs for operation in job]
    used = {machine for operation in operations for machine in operation}
    if {0, machines} <= used:
        raise InputError(f"has {machines} machines, but names both 0 and {machines}")
    first = 0 if 0 in used else 1
    log.fact(
        "Instance",
        f"{name} (flexible job shop, {job_count:,} jobs with {len(operations):,} operations, on "
        f"machines {first} to {first + machines - 1})",
    )
    hint = options.hint("minimize", "makespan")
    log.note(name, f"each operation is a job, named like J1/2; published results are for {hint}")
    names = [f"J{number}" for number in range(1, job_count + 1)]
    steps = [(x, step) for x, job in zip(names, jobs, strict=True) for step in range(len(job))]
    return Instance(
        None,
        np.zeros((job_count, job_count)),
        ids=[f"{job}/{step + 1}" for job, step in steps],
        after=[[f"{job}/{step}"] if step else [] for job, step in steps],
        families=[job for job, _ in steps],
        family_names=names,
        lines=[
            Line(f"M{machine}", processing=[x.get(machine) for x in operations])
            for machine in range(first, first + machines)
        ],
    )


def _jobs(numbers: _Numbers, job_count: int, machines: int) -> list[list[Operation]]:
    jobs, total = [], 0
    for job in range(1, job_count + 1):
        count = numbers.time(f"job {job} of {job_count}")
        # A job may take several lines, but a number too many or too few must not shift the rest.
        if not numbers.begins_a_line:
            raise InputError(f"{numbers.place}: has more numbers than job {job - 1} needs")
        if not (count.is_integer() and 0 < count <= MAX_JOBS):
            raise InputError(f"{numbers.place}: job {job} cannot have {count:g} operations")
        check_job_count(total := total + int(count))
        names = (f"operation {step + 1} of job {job}" for step in range(int(count)))
        jobs.append([_operation(numbers, name, machines) for name in names])
    if numbers.next() is not None:
        raise InputError(f"{numbers.place}: has more numbers after job {job_count}, the last")
    return jobs


def _operation(numbers: _Numbers, name: str, machines: int) -> Operation:
    times: Operation = {}
    for _ in range(numbers.whole(f"the number of machines for {name}", 1, machines)):
        machine = numbers.whole(f"a machine for {name}", 0, machines)
        time = numbers.time(f"a time for {name}")
        if times.setdefault(machine, time) != time:
            raise InputError(f"{numbers.place}: {name} has two times on machine {machine}")
    return times
