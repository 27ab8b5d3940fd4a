"""The method `auto`, for any goal."""

from changeover._solvers.general.parts import warm_up as warm_up
from changeover._solvers.general.portfolio import run_portfolio
from changeover._solvers.task import Task


def run(task: Task) -> None:
    run_portfolio(task, proof_first=False)
