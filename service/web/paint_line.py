"""The paint line that a first-time user can solve without a file of their own."""

from datetime import datetime
from pathlib import Path

from changeover._formats import Reading, ReadOptions, Upload, read_files

NAME = "Paint line, week 11"

_IN_A_WHEEL = Path(__file__).with_name("example")
FOLDER = _IN_A_WHEEL if _IN_A_WHEEL.is_dir() else Path(__file__).parents[2] / "examples/paint-line"


def read() -> Reading:
    options = ReadOptions(start=datetime(2027, 3, 15, 6), initial_state="Grey")
    return read_files(_upload("orders.csv"), _upload("changeovers.csv"), options)


def _upload(name: str) -> Upload:
    # Read by its path, a file would show where the server is installed.
    return Upload(name, (FOLDER / name).read_bytes())
