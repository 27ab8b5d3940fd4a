"""The method `auto`, for any goal."""

from functools import partial

from changeover._solvers.core.task import Task
from changeover._solvers.general.parts import compile_parts
from changeover._solvers.general.portfolio import run_portfolio

warm_up = partial(compile_parts, proof_first=False)


def run(task: Task) -> None:
    run_portfolio(task, proof_first=False)
