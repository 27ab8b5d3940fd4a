"""On the PYTHONPATH of a stack's processes, so that they all know the scripted methods."""

import scripted_methods

from changeover._solvers.core.registry import METHODS

METHODS.update(scripted_methods.ENTRIES)
