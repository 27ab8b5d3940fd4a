"""What a supervisor and its solver process say to each other, as length-prefixed MessagePack."""

from collections.abc import Iterator, Sequence
from typing import IO, Any, Self

import msgspec

from changeover import Schedule
from changeover._model import Plan, figures_of, forbidden_note
from changeover._solvers import LevelResult, SolveSettings
from service.records.runs import LevelRecord
from service.records.scores import level_record

# Seconds, objective and lower bound.
TracePoint = tuple[float, float, float | None]

_LENGTH_BYTES = 4


class Message(msgspec.Struct, tag=True):
    pass


class InstanceData(Message):
    """The next piece of the packed instance for the request that follows."""

    data: bytes


class SolverRequest(Message):
    """Carry out a run on the instance that was just sent."""

    kind: str
    settings: SolveSettings
    start_plan: Plan | None
    unknown_options: list[str]


class Stop(Message):
    """End the current run now, with its best schedule so far."""


class Phase(Message):
    """The start of "compiling" or "solving". The time limit runs from the start of "solving"."""

    name: str


class Usage(Message):
    cpu_seconds: float
    peak_memory_bytes: int


class ScoredPlan(msgspec.Struct):
    plan: Plan
    figures: dict[str, int | float]

    @classmethod
    def of(cls, schedule: Schedule) -> Self:
        return cls(schedule.lines, figures_of(schedule))


class Report(Message):
    """The best so far or, with a `stop_reason`, the result. `objective` is the first schedule's.

    `later_levels` has the objective and the bound of each level after the first.
    """

    schedules: list[ScoredPlan]
    objective: float
    lower_bound: float | None
    seconds: float
    stop_reason: str | None = None
    trace: list[TracePoint] = []
    notes: list[str] = []
    extra: dict[str, Any] = {}
    later_levels: list[tuple[float, float]] = []
    forbidden_changeovers: int = 0

    @classmethod
    def of(
        cls, schedules: Sequence[Schedule], levels: Sequence[LevelResult], seconds: float
    ) -> Self:
        first, *later = ((level.objective, level.lower_bound) for level in levels)
        plans = [ScoredPlan.of(schedule) for schedule in schedules]
        forbidden = len(schedules[0].forbidden_changeovers)
        notes = [forbidden_note(schedules[0])] if forbidden else []
        return cls(
            plans, *first, seconds, notes=notes, later_levels=later, forbidden_changeovers=forbidden
        )

    @property
    def levels(self) -> list[LevelRecord]:
        return [level_record(*x) for x in ((self.objective, self.lower_bound), *self.later_levels)]


class Failure(Message):
    """Why a run gave no result. A `permanent` failure would only happen again."""

    cause: str
    permanent: bool = False


ToSolver = InstanceData | SolverRequest | Stop
FromSolver = Phase | Usage | Report | Failure


def write_message(pipe: IO[bytes], message: Message) -> None:
    body = msgspec.msgpack.encode(message)
    pipe.write(len(body).to_bytes(_LENGTH_BYTES) + body)
    pipe.flush()


def read_messages(pipe: IO[bytes], expected: Any) -> Iterator[Any]:
    """Yield messages until the pipe closes, in the middle of a message or not."""
    decoder = msgspec.msgpack.Decoder(expected)
    while len(header := pipe.read(_LENGTH_BYTES)) == _LENGTH_BYTES:
        length = int.from_bytes(header)
        body = pipe.read(length)
        if len(body) < length:
            return
        yield decoder.decode(body)
