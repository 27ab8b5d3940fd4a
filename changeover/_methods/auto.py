"""Search, bound and proof side by side, until there is a proof or time is up."""

from changeover._portfolio.portfolio import run_portfolio
from changeover._portfolio.warm_up import warm_up as warm_up
from changeover._task import Task


def run(task: Task) -> None:
    run_portfolio(task, proof_first=False)
