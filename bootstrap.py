#!/usr/bin/env python3
"""Set Changeover up in .venv, and then run it, test it or lint it. Needs only Python 3.11+.

python3 bootstrap.py demo           solve a 1000-job instance through the queue
python3 bootstrap.py test [ARGS]    run the tests, or with --quick a sample; ARGS go to pytest
python3 bootstrap.py lint           ruff, mypy and import-linter
python3 bootstrap.py install [--uv] only install what test and lint need; uv does that sooner
"""

import hashlib
import math
import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PIP_INSTALL = ("-m", "pip", "install", "-q", "--disable-pip-version-check")


def tool(name: str, *arguments: str) -> None:
    """Run one of the environment's commands, and leave with its exit code if it fails."""
    process = subprocess.Popen([str(VENV / "bin" / name), *arguments], cwd=ROOT)
    while process.returncode is None:
        with suppress(KeyboardInterrupt):  # the command got it too, and is winding down
            process.wait()
    if process.returncode:
        sys.exit(process.returncode)


def make_environment() -> None:
    print(f"Making the environment {VENV}", file=sys.stderr)
    venv = [sys.executable, "-m", "venv", str(VENV)]
    if subprocess.run(venv, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).returncode == 0:
        return
    # Debian and Ubuntu ship Python without the part that puts pip into a new environment.
    add_pip = [sys.executable, "-m", "pip", "--python", str(VENV / "bin/python"), "install", "pip"]
    if any(subprocess.run(step).returncode for step in ([*venv, "--without-pip"], add_pip)):
        shutil.rmtree(VENV, ignore_errors=True)
        sys.exit("This Python cannot make environments. On Debian: sudo apt install python3-venv")


def install_with_uv(project: str) -> bool:
    """Return whether it worked. uv is a minute quicker than pip, but reads none of its settings."""
    python = str(VENV / "bin/python")
    steps = [*PIP_INSTALL, "uv"], ["-m", "uv", "pip", "install", "-q", "-p", python, "-e", project]
    return not any(subprocess.run([python, *step], cwd=ROOT).returncode for step in steps)


def install(*extras: str, try_uv: bool = False) -> None:
    """Does nothing where these extras were installed from the same pyproject.toml before."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamps = [VENV / f"installed-{extra}" for extra in extras or ["base"]]
    if not (VENV / "bin/pip").exists():
        make_environment()
    if not all(stamp.exists() and stamp.read_text() == wanted for stamp in stamps):
        print("Installing; this takes a minute or two, once.", file=sys.stderr)
        project = f".[{','.join(extras)}]" if extras else "."
        if not (try_uv and install_with_uv(project)):
            tool("python", *PIP_INSTALL, "-e", project)
        for stamp in stamps:
            stamp.write_text(wanted)


def compile_solvers() -> None:
    print("Compiling the solvers; the first time, this takes a minute or two.", file=sys.stderr)
    tool("python", "-m", "changeover._solvers.compile_ahead")


def demo(arguments: "list[str]") -> None:
    install()
    compile_solvers()
    with tempfile.TemporaryDirectory() as folder:
        instance = str(Path(folder, "demo.json"))
        tool("changeover", "generate", "--jobs", "1000", "--seed", "1", "-o", instance)
        tool("changeover", "submit", instance, "--wait", *arguments)
    print(f"\nNext: source {os.path.relpath(VENV)}/bin/activate; changeover runs", file=sys.stderr)


def test(arguments: "list[str]") -> None:
    install("test")
    # The tests start hundreds of processes, each of which would compile the source again.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    compile_solvers()
    # Many tests wait on other processes, so three of them share two cores.
    processes = min(math.ceil(1.5 * (os.cpu_count() or 1)), 8)
    tool("python", "-m", "pytest", f"--numprocesses={processes}", "--dist=worksteal", *arguments)


def lint(_: "list[str]") -> None:
    install("lint")
    tool("ruff", "check", ".")
    tool("ruff", "format", "--check", ".")
    tool("mypy")
    tool("lint-imports")


def install_all(arguments: "list[str]") -> None:
    install("lint", "test", try_uv="--uv" in arguments)


def main() -> None:
    if sys.version_info < (3, 11):  # noqa: UP036 - any Python may be the one that starts this
        sys.exit(f"Changeover needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if sys.platform == "win32":
        sys.exit("Changeover's service needs Linux or macOS. On Windows, run it in WSL.")
    tasks = {"demo": demo, "test": test, "lint": lint, "install": install_all}
    if len(sys.argv) < 2 or sys.argv[1] not in tasks:
        print(__doc__, file=sys.stderr)
        sys.exit(2)
    tasks[sys.argv[1]](sys.argv[2:])


if __name__ == "__main__":
    main()
