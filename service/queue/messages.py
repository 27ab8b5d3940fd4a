"""What a supervisor and its solver process say to each other, as length-prefixed MessagePack."""

from collections.abc import Iterator
from typing import IO, Any

import msgspec

from changeover._solvers import SolveSettings
from service.records.runs import ScheduleRecord

# Seconds, objective and lower bound.
TracePoint = tuple[float, float, float | None]

_LENGTH_BYTES = 4


class Message(msgspec.Struct, tag=True):
    pass


class InstanceData(Message):
    """The next piece of the packed instance for the job that follows."""

    data: bytes


class Job(Message):
    kind: str
    settings: SolveSettings
    start_from: list[str] | None
    options: dict[str, Any]


class Stop(Message):
    """End the current job now, with its best schedule so far."""


class Phase(Message):
    """Either "compiling" or "solving". The time limit runs from the start of "solving"."""

    name: str


class Usage(Message):
    cpu_seconds: float
    peak_memory_bytes: int


class Report(Message):
    """The best so far or, with a `stop_reason`, the result. `objective` is the first schedule's."""

    schedules: list[ScheduleRecord]
    objective: float
    lower_bound: float | None
    seconds: float
    stop_reason: str | None = None
    trace: list[TracePoint] = []
    notes: list[str] = []
    extra: dict[str, Any] = {}


class Failure(Message):
    """A `permanent` failure would only happen again."""

    cause: str
    permanent: bool = False


ToSolver = InstanceData | Job | Stop
FromSolver = Phase | Usage | Report | Failure


def write_message(pipe: IO[bytes], message: Message) -> None:
    body = msgspec.msgpack.encode(message)
    pipe.write(len(body).to_bytes(_LENGTH_BYTES) + body)
    pipe.flush()


def read_messages(pipe: IO[bytes], expected: Any) -> Iterator[Any]:
    """Until the pipe closes, in the middle of a message or not."""
    decoder = msgspec.msgpack.Decoder(expected)
    while len(header := pipe.read(_LENGTH_BYTES)) == _LENGTH_BYTES:
        length = int.from_bytes(header)
        body = pipe.read(length)
        if len(body) < length:
            return
        yield decoder.decode(body)
