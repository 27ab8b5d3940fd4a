"""Sequence jobs with sequence-dependent setup times.

The names in `__all__` are the whole public API; modules with an underscore may change.
"""

from changeover._client.client import Client
from changeover._export.rendering import export
from changeover._formats.instance_files import read_instance, write_instance
from changeover._frontier import frontier
from changeover._model.calendar import Calendar
from changeover._model.errors import InputError, InputWarning, ServerError
from changeover._model.generator import generate
from changeover._model.instance import Instance
from changeover._model.line import Line
from changeover._model.schedule import Schedule, evaluate
from changeover._replan import replan
from changeover._replanning.changes import compare
from changeover._solve import solve
from changeover._solvers.core.registry import methods
from changeover._solvers.core.result import Frontier, Progress, Result
from changeover._version import __version__

__all__ = [
    "Calendar",
    "Client",
    "Frontier",
    "InputError",
    "InputWarning",
    "Instance",
    "Line",
    "Progress",
    "Result",
    "Schedule",
    "ServerError",
    "__version__",
    "compare",
    "evaluate",
    "export",
    "frontier",
    "generate",
    "methods",
    "read_instance",
    "replan",
    "solve",
    "write_instance",
]
