"""Kernels do not check their indices, so a sample of the solvers runs with numba's check on."""

import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow

PREAMBLE = """
from random import Random
import numpy as np, pytest
from changeover import generate, solve
from changeover._model import generate_orders
from changeover._solvers.compiling.decorators import kernel
from tests.changeover.linked_shops import random_linked_shop
from tests.changeover.shops import TERMS, random_general_shop

with pytest.raises(IndexError):
    kernel(lambda array: array[3])(np.ones(3))
"""
PAPERS_GOAL = """
for jobs in (2, 3, 9, 70):
    for method in ("neh", "tabu", "random"):
        solve(generate(jobs), method=method)
    for method in ("auto", "exact"):
        solve(generate(jobs, 2), alpha=0.25, method=method, iterations=300)
for instance in (generate(400), generate_orders(12, 3, 1, 0), generate_orders(90, 6, 2, 0)):
    solve(instance, iterations=300)
"""
OTHER_GOALS = """
random = Random(1)
for term in TERMS:
    for jobs, lines in ((2, 3), (7, 1), (9, 2), (40, 1), (110, 4)):
        shop = random_general_shop(random, jobs, lines)
        solve(shop.instance, minimize=term, iterations=60, **shop.fixed)
    solve(generate(25), minimize=term, iterations=60)
    for jobs, lines in ((1, 2), (5, 3), (40, 1), (60, 4)):
        shop = random_linked_shop(random, jobs, lines)
        solve(shop.instance, minimize=term, iterations=30, **shop.fixed)
"""


@pytest.mark.timeout(900)  # the first run compiles every kernel again, beside the other tests
@pytest.mark.parametrize("sample", [PAPERS_GOAL, OTHER_GOALS], ids=["paper's goal", "other goals"])
def test_no_kernel_reads_or_writes_outside_an_array(sample, monkeypatch):
    monkeypatch.setenv("NUMBA_BOUNDSCHECK", "1")
    command, root = [sys.executable, "-c", PREAMBLE + sample], Path(__file__).parents[3]
    done = subprocess.run(command, cwd=root, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
