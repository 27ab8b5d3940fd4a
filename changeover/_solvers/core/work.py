"""Long computations as generators, so that they can be stopped, resumed and given turns."""

from collections.abc import Generator
from typing import TypeVar

Outcome = TypeVar("Outcome")

# A generator that yields the effort of each short step, in rough nanoseconds. The effort is counted
# and not timed, so that a run with an iteration budget repeats exactly.
Work = Generator[int, None, Outcome]


def run_to_end(work: Work[Outcome]) -> Outcome:
    """Run all the steps without pausing, and return the result."""
    while True:
        try:
            next(work)
        except StopIteration as end:
            return end.value  # type: ignore[no-any-return]
