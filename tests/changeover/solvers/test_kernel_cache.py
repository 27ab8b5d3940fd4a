import subprocess
import sys

KERNEL = """
import resource, sys
from changeover._solvers.jit import lean_kernel

@lean_kernel
def doubled(number):
    return 2 * number

if "full" in sys.argv:
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))
print(doubled(21), "loaded" if doubled.stats.cache_hits else "compiled")
"""


def test_a_kernel_cache_that_is_full_or_damaged_only_costs_a_compilation(tmp_path, monkeypatch):
    (tmp_path / "kernel.py").write_text(KERNEL)
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))

    def run(*arguments):
        command = [sys.executable, tmp_path / "kernel.py", *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()

    assert (run("full"), [*tmp_path.glob("cache/*/*/*")]) == ("42 compiled", [])
    assert run() == "42 compiled"
    (file,) = tmp_path.glob("cache/*/*/*")
    whole = file.read_bytes()
    for damaged in (b"", whole[:500] + bytes([whole[500] ^ 1]) + whole[501:]):
        file.write_bytes(damaged)
        assert run() == "42 compiled"
    assert run() == "42 loaded"
