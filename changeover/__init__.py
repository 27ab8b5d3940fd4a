"""Sequence jobs on one machine with sequence-dependent setup times.

The names in `__all__` are the whole public API; modules with an underscore may change.
"""

from changeover._calendar import Calendar
from changeover._client import Client
from changeover._errors import InputError, InputWarning, ServerError
from changeover._export import export
from changeover._formats import read_instance, write_instance
from changeover._frontier import Frontier, frontier
from changeover._generate import generate
from changeover._instance import Instance
from changeover._methods import methods
from changeover._result import Progress, Result
from changeover._schedule import Schedule, evaluate
from changeover._solve import solve
from changeover._version import __version__

__all__ = [
    "Calendar",
    "Client",
    "Frontier",
    "InputError",
    "InputWarning",
    "Instance",
    "Progress",
    "Result",
    "Schedule",
    "ServerError",
    "__version__",
    "evaluate",
    "export",
    "frontier",
    "generate",
    "methods",
    "read_instance",
    "solve",
    "write_instance",
]
