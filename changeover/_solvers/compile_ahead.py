"""Compiles the kernels of every method into the cache. The image is built with it."""

from changeover._model.generator import generate, generate_orders
from changeover._model.goal import Goal
from changeover._solvers.loading import load_method
from changeover._solvers.options import SolveSettings
from changeover._solvers.registry import METHODS


def compile_all() -> None:
    for name in METHODS:
        load_method(name)
    # The general solver compiles only what an instance needs, and these need all of it.
    settings = SolveSettings(method="exact", goal=Goal.of_terms("total_setup"))
    for instance in (generate(4), generate_orders(8, 2, 1, 0), generate_orders(100, 4, 1, 0)):
        load_method(settings.method, problem=(instance, settings))


if __name__ == "__main__":
    compile_all()
