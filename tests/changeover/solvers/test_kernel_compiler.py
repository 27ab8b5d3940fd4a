"""Our changes to numba's compiler must leave a kernel doing what its Python does."""

import gc
import subprocess
import sys
from collections import namedtuple
from itertools import product

import numpy as np
import pytest

from changeover._solvers.jit import inner_kernel, lean_kernel
from changeover._solvers.loading import load_method

Fields = namedtuple("Fields", "array number is_negative index")


@inner_kernel
def signed_sum(fields):
    total = fields.array[fields.index] + fields.number
    return -total if fields.is_negative else total


@lean_kernel
def sum_of_both(first, second):
    return signed_sum(first) + signed_sum(second)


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


def test_an_argument_that_is_assigned_again_changes():
    assert [steps_to_one(27, limit) for limit in (5, 100)] == [10, 111]


def test_a_named_tuple_reaches_another_kernel_with_every_field():
    arguments = Fields(np.arange(3.0), 0.25, False, -2), Fields(np.ones(2), 8.0, True, 0)
    assert sum_of_both(*arguments) == 1.25 - 9.0


def test_loading_a_method_leaves_the_garbage_collector_on():
    load_method("neh")
    assert gc.isenabled()


def test_numbas_check_of_bounds_can_still_be_switched_on(monkeypatch):
    monkeypatch.setenv("NUMBA_BOUNDSCHECK", "1")
    check = f"import runpy, numpy; runpy.run_path({__file__!r})['exchanged'](numpy.ones(3), 3, 0)"
    run = subprocess.run([sys.executable, "-c", check], capture_output=True, text=True)
    assert "IndexError" in run.stderr
