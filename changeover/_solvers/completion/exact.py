"""The method `exact`: like `auto`, but the proof gets nearly all the time.

The solve stops when the proof runs out of memory.
"""

from changeover._solvers.completion.portfolio.portfolio import run_portfolio
from changeover._solvers.completion.portfolio.warm_up import warm_up as warm_up
from changeover._solvers.core.task import Task


def run(task: Task) -> None:
    run_portfolio(task, proof_first=True)
