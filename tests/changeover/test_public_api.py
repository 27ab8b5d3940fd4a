import inspect
import re

import pytest

import changeover
from changeover._formats import ReadOptions
from changeover._model import options_of
from changeover._solvers import SolveOptions


def public_callables():
    for name in changeover.__all__:
        if callable(value := getattr(changeover, name)):
            yield name, value
            for member, function in vars(value).items():
                if inspect.isfunction(function) and not member.startswith("_"):
                    yield f"{name}.{member}", function


@pytest.mark.parametrize(("name", "value"), list(public_callables()))
def test_a_docstring_names_every_argument(name, value):
    # The client says once, for all of its methods, what a `run_id` is.
    arguments = set() if name == "InputWarning" else set(inspect.signature(value).parameters)
    assert arguments - {"self", "run_id"} <= set(re.findall(r"\w+", value.__doc__))


@pytest.mark.parametrize(
    ("function", "holder"),
    [
        (changeover.solve, SolveOptions),
        (changeover.Client.submit, SolveOptions),
        (changeover.read_instance, ReadOptions),
    ],
)
def test_a_function_takes_every_declared_option_with_its_default(function, holder):
    parameters = inspect.signature(function).parameters
    for name, option in options_of(holder).items():
        # In Python, a start carries its own time zone.
        if name != "time_zone":
            default = None if option.default == {} else option.default
            assert parameters[name].default == default or name == "method"
