"""The method `auto`: runs the searches and the proof until optimality is proved or time is up."""

from changeover._solvers.completion.portfolio.portfolio import run_portfolio
from changeover._solvers.completion.portfolio.warm_up import warm_up as warm_up
from changeover._solvers.core.task import Task


def run(task: Task) -> None:
    run_portfolio(task, proof_first=False)
