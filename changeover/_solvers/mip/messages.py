"""The messages that a solve and its HiGHS process exchange, as lines of JSON."""

from typing import Self

import msgspec

from changeover._model.checks import Order
from changeover._solvers.core.options import SolveSettings
from changeover._solvers.core.problem import Problem


class Request(msgspec.Struct, frozen=True):
    model: str
    processing: list[float]
    due: list[float]
    setup: list[list[float]]
    initial_setup: list[float]
    alpha: float
    beta: float
    start: list[int]
    seed: int
    threads: int

    @classmethod
    def of(cls, model: str, problem: Problem, start: Order, settings: SolveSettings) -> Self:
        return cls(
            model,
            problem.processing.tolist(),
            problem.due.tolist(),
            problem.setup.tolist(),
            problem.initial_setup.tolist(),
            float(problem.alpha),
            float(problem.beta),
            start.tolist(),
            settings.seed,
            settings.threads,
        )


class Finding(msgspec.Struct, frozen=True):
    """A better sequence, a better bound in the model's units, or HiGHS's status at the end."""

    order: list[int] | None = None
    bound: float | None = None
    status: str | None = None
