"""The `changeover` command.

`--help` has to be quick, so the command modules import the store and the queue inside the
functions that use them.
"""

import gc
import os
import sys


def main() -> None:
    if sys.platform == "win32":
        sys.exit("Changeover's service needs Linux or macOS. On Windows, run it in WSL.")
    # Nothing here uses BLAS, whose idle threads cost more than the rest of NumPy's import.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A short command would spend a fifth of its time searching its imports for garbage.
    gc.set_threshold(200_000)
    from service.cli.app import run

    exit_code = run(sys.argv[1:])
    gc.freeze()
    sys.exit(exit_code)
