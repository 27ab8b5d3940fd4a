"""On the PYTHONPATH of a stack's processes, so that they all know the scripted methods."""

import gc

# These processes live for seconds, of which searching their imports for garbage takes a tenth.
gc.set_threshold(200_000)

import scripted_methods  # noqa: E402

from changeover._solvers.core.registry import METHODS  # noqa: E402

METHODS.update(scripted_methods.ENTRIES)
