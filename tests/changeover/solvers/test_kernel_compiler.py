"""Our changes to numba's compiler must leave a kernel doing what its Python does."""

import gc
import subprocess
import sys
from itertools import product

import numpy as np
import pytest

from changeover._solvers.jit import lean_kernel


@lean_kernel
def exchanged(array, index, value):
    old = array[index]
    array[index] = value
    return old


@lean_kernel
def steps_to_one(number, limit):
    steps, doubled_limit = 0, 2 * limit
    while number > 1 and steps < doubled_limit:
        number = number // 2 if number % 2 == 0 else 3 * number + 1
        steps += 1
    return steps


@pytest.mark.parametrize(
    "array",
    [
        np.arange(24.0).reshape(2, 3, 4),
        np.arange(6, dtype=np.int32).reshape(2, 3),
        np.arange(6).reshape(2, 3).T,
        np.arange(4) % 2 == 0,
    ],
    ids=["three axes", "narrow numbers", "transposed", "truth values"],
)
def test_an_index_from_either_end_reads_and_writes_the_element_that_numpy_does(array):
    for index in product(*(range(-length, length) for length in array.shape)):
        ours, expected = array.copy("K"), array.copy("K")
        assert exchanged(ours, index, 99) == exchanged.py_func(expected, index, 99)
        assert (ours == expected).all()


@pytest.mark.parametrize("index", [np.int8(-100), np.uint8(200)])
def test_a_narrow_index_keeps_its_sign(index):
    assert exchanged(np.arange(300), index, 0) == 200


def test_an_argument_that_is_assigned_again_changes_and_the_collector_is_left_on():
    assert [steps_to_one(27, limit) for limit in (5, 100)] == [10, 111]
    assert gc.isenabled()


def test_numbas_check_of_bounds_can_still_be_switched_on(monkeypatch):
    monkeypatch.setenv("NUMBA_BOUNDSCHECK", "1")
    check = f"import runpy, numpy; runpy.run_path({__file__!r})['exchanged'](numpy.ones(3), 3, 0)"
    run = subprocess.run([sys.executable, "-c", check], capture_output=True, text=True)
    assert "IndexError" in run.stderr
