import subprocess
import sys
from pathlib import Path

import pytest

from changeover._solvers.side_by_side import usable_cores

KERNEL = """
import resource, sys
from changeover._solvers.jit import lean_kernel

@lean_kernel
def doubled(number):
    return 2 * number

if "full" in sys.argv:
    # Under this limit, Python would leave truncated bytecode that breaks later imports.
    sys.dont_write_bytecode = True
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))
print(doubled(21), "loaded" if doubled.stats.cache_hits else "compiled")
"""


def test_a_kernel_cache_that_is_full_or_damaged_only_costs_a_compilation(tmp_path, monkeypatch):
    (tmp_path / "kernel.py").write_text(KERNEL)
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))

    def run(*arguments):
        command = [sys.executable, tmp_path / "kernel.py", *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()

    assert (run("full"), [*tmp_path.glob("cache/*/*/*.bin")]) == ("42 compiled", [])
    assert run() == "42 compiled"
    (file,) = tmp_path.glob("cache/*/*/*.bin")
    whole = file.read_bytes()
    for damaged in (b"", whole[:500] + bytes([whole[500] ^ 1]) + whole[501:]):
        file.write_bytes(damaged)
        assert run() == "42 compiled"
    assert run() == "42 loaded"


STEPS_MODULE = """
import pathlib, time
from changeover._solvers.jit import lean_kernel
from changeover._solvers.side_by_side import take_steps

@lean_kernel
def first():
    return 1

@lean_kernel
def second():
    return 2

def last():
    second()
    pathlib.Path("compiled").touch()

def wait_for_the_helper():
    first()
    while not pathlib.Path("compiled").exists():
        time.sleep(0.05)
"""


@pytest.mark.skipif(usable_cores() < 2, reason="it takes a second core")
def test_a_helper_compiles_from_the_other_end_and_is_gone_afterwards(tmp_path, monkeypatch):
    (tmp_path / "steps.py").write_text(STEPS_MODULE)
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    check = """import psutil, steps; steps.take_steps([steps.wait_for_the_helper, steps.last])
assert steps.second.stats.cache_hits and not psutil.Process().children()"""
    assert subprocess.run([sys.executable, "-c", check], cwd=tmp_path, timeout=90).returncode == 0


AFTER_COMPILING_AHEAD = """
import changeover
from changeover._solvers import compile_ahead, kernel_cache
from tests.changeover.solvers.completion.test_auto import KINDS

compile_ahead.compile_all()
kernel_cache.KernelCache.load_overload = None
lines = [changeover.Line("X"), changeover.Line("Y")]
two_lines = changeover.Instance(range(9), [[1] * 9] * 9, range(9), lines=lines)
for instance in (*KINDS.values(), changeover.generate(9), two_lines):
    for goal in (None, "weighted_lateness, total_setup"):
        changeover.solve(instance, minimize=goal, iterations=30)
"""


def test_compiling_ahead_leaves_no_kernel_out():
    command, root = [sys.executable, "-c", AFTER_COMPILING_AHEAD], Path(__file__).parents[3]
    assert subprocess.run(command, cwd=root).returncode == 0


FAMILIES_LATER = """
import changeover
from changeover._solvers.completion.auto import warm_up
from changeover._solvers.completion.bounds.chains import _ascend
from tests.changeover.solvers.completion.test_auto import plant

changeover.solve(changeover.generate(30), iterations=300)
assert not _ascend.signatures
warm_up(plant(20, 4))
assert _ascend.signatures
"""


def test_the_kernels_for_families_wait_for_an_instance_that_has_families():
    command, root = [sys.executable, "-c", FAMILIES_LATER], Path(__file__).parents[3]
    assert subprocess.run(command, cwd=root).returncode == 0
