import gc
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import changeover
from changeover._solvers.core.loading import load_method

pytestmark = pytest.mark.slow

KERNEL = """
import resource, sys
from changeover._solvers.compiling.decorators import kernel

@kernel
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


def test_processes_that_need_a_kernel_at_once_compile_it_once(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    program = (
        "from changeover._solvers.core.loading import load_method; "
        "print(len(load_method('neh')._insert_jobs.stats.cache_hits))"
    )
    with ThreadPoolExecutor() as pool:
        assert sorted(pool.map(output_of, [program] * 3)) == ["0", "1", "1"]


# Each makes one of numba's inner parts unfit for the cache, and leaves numba itself working.
CHANGED_INTERNALS = [
    "import numba.core.compiler as c; del c.CompileResult._rebuild",
    "import numba.core.compiler as c; del c.CompileResult._reduce",
    "import numba.core.codegen as c; del c.CPUCodegen.magic_tuple",
    "import numba.core.cpu as c, numba.core.registry; del c.CPUTargetOptions",
    "import numba.core.dispatcher as d; "
    "d.Dispatcher._cache = property(lambda _: d.NullCache(), lambda _, x: x.enable())",
]


@pytest.mark.parametrize("change", CHANGED_INTERNALS)
def test_a_numba_with_other_internals_still_solves(change, tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    solving = "import changeover as c; print(c.solve(c.generate(9), method='neh').objective)"
    expected = changeover.solve(changeover.generate(9), method="neh").objective
    for _ in range(2):  # the second time finds whatever the first has saved
        assert float(output_of(f"{change}; {solving}")) == expected


def output_of(program, **arguments):
    done = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, **arguments
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def test_a_constant_in_another_package_is_part_of_the_key(tmp_path, monkeypatch):
    shutil.copytree(Path(changeover.__file__).parent, tmp_path / "changeover")
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    (tmp_path / "late.py").write_text(
        "from changeover._solvers.compiling.decorators import kernel\n"
        "from changeover._solvers.general.kernels.costs import LATE_ABOVE\n"
        "share = kernel(lambda: LATE_ABOVE)\n"
    )
    program = "from late import share; print(share(), len(share.stats.cache_hits))"
    assert [output_of(program, cwd=tmp_path) for _ in range(2)] == ["1e-12 0", "1e-12 1"]
    with (tmp_path / "changeover/_model/rounding.py").open("a") as file:
        file.write("LATE_ABOVE = 0.5\n")
    assert output_of(program, cwd=tmp_path) == "0.5 0"


INTERRUPTED = """
import fcntl, pathlib
from numba.core import event
import changeover

def locked():
    for path in pathlib.Path().glob("kernels/*/*.lock"):
        try:
            with path.open() as file:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            yield path

class CtrlC(event.Listener):
    def on_start(self, _):
        print(len([*locked()]))
        raise KeyboardInterrupt
    def on_end(self, _):
        pass

try:
    with event.install_listener("numba:compile", CtrlC()):
        changeover.solve(changeover.generate(9), method="neh")
except KeyboardInterrupt:
    print(len([*locked()]))
"""


def test_ctrl_c_while_compiling_leaves_no_kernel_locked(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    assert output_of(INTERRUPTED, cwd=tmp_path).split() == ["1", "0"]


WITHOUT_JIT = """
import changeover
instance = changeover.generate(9)
print(len(changeover.solve(instance, method="edd").sequence))
for goal in (None, "makespan"):
    try:
        changeover.solve(instance, minimize=goal)
    except changeover.InputError as error:
        print(error)
"""


def test_without_the_compiler_a_method_with_kernels_is_refused_and_a_rule_works(monkeypatch):
    monkeypatch.setenv("NUMBA_DISABLE_JIT", "1")
    jobs, *refusals = output_of(WITHOUT_JIT).splitlines()
    assert jobs == "9"
    assert ["NUMBA_DISABLE_JIT switches off" in refusal for refusal in refusals] == [True, True]


def test_loading_a_method_leaves_the_garbage_collector_on():
    load_method("neh")
    assert gc.isenabled()


AFTER_COMPILING_AHEAD = """
import changeover
from changeover._solvers import compile_ahead
from changeover._solvers.compiling.kernel_cache import KernelCache
from tests.changeover.solvers.completion.test_auto import KINDS

compile_ahead.compile_all()
asked = []
KernelCache.load = lambda _, key: asked.append(key)
lines = [changeover.Line("X"), changeover.Line("Y")]
two_lines = changeover.Instance(range(9), [[1] * 9] * 9, range(9), lines=lines)
for instance in (*KINDS.values(), changeover.generate(9), two_lines):
    for goal in (None, "weighted_lateness, total_setup"):
        changeover.solve(instance, minimize=goal, iterations=30)
assert not asked, asked
"""


def test_compiling_ahead_leaves_no_kernel_out():
    command, root = [sys.executable, "-c", AFTER_COMPILING_AHEAD], Path(__file__).parents[3]
    assert subprocess.run(command, cwd=root).returncode == 0
