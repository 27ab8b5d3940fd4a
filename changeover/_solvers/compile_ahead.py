"""Compiles the kernels of every method into the cache, so that no run has to wait for that."""

import sys

from changeover._model.errors import InputError
from changeover._model.generator import generate, generate_orders, generate_week
from changeover._model.goal import Goal
from changeover._model.instance import changed
from changeover._solvers.core.loading import load_method
from changeover._solvers.core.options import SolveSettings
from changeover._solvers.core.registry import METHODS


def compile_all() -> None:
    # The general solver compiles only what an instance needs, and these need all of it.
    settings = SolveSettings(method="exact", goal=Goal.of_terms("total_setup", "moved_jobs"))
    replanned = changed(generate_orders(100, 4, 1, 0), earlier_plan={"L1": ["J1"]})
    for instance in (
        replanned,
        generate_orders(8, 2, 1, 0),
        generate(4),
        generate_week(4, 2, 2, 1, 0),
        changed(generate(4), can_pause=[False] * 4),
    ):
        load_method(settings.method, problem=(instance, settings))
    for name in METHODS:
        load_method(name)


if __name__ == "__main__":
    try:
        compile_all()
    except InputError as error:
        sys.exit(str(error))
