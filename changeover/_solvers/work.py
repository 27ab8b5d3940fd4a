"""Long computations as generators, so that they can be stopped, resumed and given turns."""

from collections.abc import Generator
from typing import TypeVar

Outcome = TypeVar("Outcome")

# Yields after each short step with its effort, in rough nanoseconds. The effort is counted and
# not timed, which lets a run with an iteration budget repeat exactly.
Work = Generator[int, None, Outcome]


def finish(work: Work[Outcome]) -> Outcome:
    """Do all of it at once."""
    while True:
        try:
            next(work)
        except StopIteration as end:
            return end.value  # type: ignore[no-any-return]
