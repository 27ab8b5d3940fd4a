"""Check that small files of odd shapes cost no more than plain ones. Exits 1 on a miss.

python -m benchmarks.small_files [changeover] [stray_cell] [one_family]
"""

import os
import subprocess
import sys
import tempfile
import time
from datetime import datetime
from pathlib import Path
from zoneinfo import ZoneInfo

from xlsxwriter import Workbook

from benchmarks.solver_targets import main, report
from changeover import Calendar, Instance, Line, write_instance

SHIFTS = "Mon-Fri 06:00-10:00 10:15-12:00 12:30-14:00 14:15-18:00 18:30-22:00"
# A child's peak memory is at least its parent's, so a small process starts the command.
_METER = """
import resource, subprocess, sys
code = subprocess.run(sys.argv[1:], capture_output=True).returncode
print(code, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def scoring(path: Path, *options: str, exit_code: int = 0) -> tuple[float, float]:
    """The seconds of `changeover evaluate`, and the megabytes of its largest process."""
    command = [str(Path(sys.executable).with_name("changeover")), "evaluate", str(path), *options]
    environment, began = os.environ | {"CHANGEOVER_HOME": str(path.parent)}, time.monotonic()
    printed = subprocess.check_output([sys.executable, "-c", _METER, *command], env=environment)
    code, kibibytes = map(int, printed.split())
    assert code == exit_code
    return time.monotonic() - began, kibibytes * 1024 / 1e6


def changeover() -> list[bool]:
    calendar = Calendar(datetime(2027, 3, 15, 6, tzinfo=ZoneInfo("Europe/Berlin")))
    lines, seconds = [Line(f"L{at}", closed=[[at, at + 100]]) for at in range(100)], []
    for longest in (9, 9_999_999):
        setup = [[0, 5], [longest, 0]]
        instance = Instance([60, 60], setup, calendar=calendar, shifts=SHIFTS, lines=lines)
        with tempfile.TemporaryDirectory() as folder:
            write_instance(instance, path := Path(folder, "week.json"))
            seconds.append(min(scoring(path)[0] for _ in range(3)))
    ratio = seconds[1] / seconds[0]
    return [report("a huge changeover on 100 lines: 2 times", f"{ratio:.1f} times", ratio < 2)]


def stray_cell() -> list[bool]:
    with tempfile.TemporaryDirectory() as folder:
        with Workbook(path := Path(folder, "week.xlsx")) as book:
            sheet = book.add_worksheet()
            sheet.write_column("A1", ["Time", 10, 20])
            sheet.write("CL1048576", "x")
        peak = scoring(path, "--default-setup", "0", exit_code=2)[1]
    return [report("refusing a far stray cell: 300 MB", f"{peak:.0f} MB", peak < 300)]


def one_family() -> list[bool]:
    instance = Instance(range(1, 10_001), [[0]], families=["F"] * 10_000, family_names=["F"])
    with tempfile.TemporaryDirectory() as folder:
        write_instance(instance, path := Path(folder, "week.json"))
        peak = scoring(path)[1]
    return [report("scoring 10,000 jobs of one family: 150 MB", f"{peak:.0f} MB", peak < 150)]


if __name__ == "__main__":
    main(__doc__, changeover, stray_cell, one_family)
