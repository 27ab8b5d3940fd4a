"""The child process: build a model with PuLP, solve it with HiGHS, and report on the way."""

import math
import os
import sys
import threading
from collections.abc import Callable
from typing import Any

import highspy
import msgspec
import pulp

from changeover._solvers.mip.messages import Finding, Request
from changeover._solvers.mip.paper_model import PaperModel
from changeover._solvers.mip.position_model import PositionModel

_MODELS: dict[str, type[PaperModel | PositionModel]] = {
    "paper_model": PaperModel,
    "position_model": PositionModel,
}
_HIGHS_SEEDS = 2**31 - 1


def main() -> None:
    # Send anything that HiGHS prints to stderr, so that stdout carries only the findings.
    channel = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    request = msgspec.json.decode(sys.stdin.buffer.readline(), type=Request)
    threading.Thread(target=_exit_with_parent, daemon=True).start()

    def report(finding: Finding) -> None:
        channel.write(msgspec.json.encode(finding) + b"\n")
        channel.flush()

    try:
        solve(request, report)
    except MemoryError:
        report(Finding(status="Memory limit reached"))


def _exit_with_parent() -> None:
    os.read(0, 1)
    os._exit(1)


def solve(request: Request, report: Callable[[Finding], None]) -> None:
    """Solve the requested model, and report better sequences, better bounds and the status.

    HiGHS is run directly, because PuLP's `solve` would drop the warm start and the exact status.
    """
    model = _MODELS[request.model](request)
    highs = _load(model.program, request)
    start = highspy.HighsSolution()
    start.col_value = _by_column(model.values_for(request.start), highs.getNumCol())
    highs.setSolution(start)
    best_bound = 0.0

    def on_solution(event: Any) -> None:
        report(Finding(order=model.order_in(event.data_out.mip_solution)))

    def on_progress(event: Any) -> None:
        nonlocal best_bound
        if best_bound < event.data_out.mip_dual_bound < math.inf:
            best_bound = event.data_out.mip_dual_bound
            report(Finding(bound=best_bound))

    highs.cbMipImprovingSolution.subscribe(on_solution)
    highs.cbMipInterrupt.subscribe(on_progress)
    highs.run()

    status = highs.modelStatusToString(highs.getModelStatus())
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        report(Finding(status=status))
        return
    order = model.order_in(highs.getSolution().col_value)
    report(Finding(order, highs.getInfo().mip_dual_bound, status))


def _load(program: pulp.LpProblem, request: Request) -> highspy.Highs:
    # HiGHS's bound would leave a constant out.
    assert program.objective.constant == 0
    solver = pulp.HiGHS(
        msg=False,
        # By default HiGHS calls a gap of 0.01% optimal.
        gapRel=0,
        gapAbs=0,
        threads=request.threads,
        random_seed=request.seed % _HIGHS_SEEDS,
    )
    solver.createAndConfigureSolver(program)
    solver.buildSolverModel(program)
    return program.solverModel


def _by_column(values: list[tuple[pulp.LpVariable, float]], columns: int) -> list[float]:
    dense = [0.0] * columns
    for variable, value in values:
        dense[variable.index] = value
    return dense
