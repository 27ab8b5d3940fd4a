"""Going through every plan of a small plant."""

import math

from changeover._model.checks import Order, Times
from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import inline_kernel, kernel
from changeover._solvers.general.kernels.costs import Costs
from changeover._solvers.general.kernels.shop import Records, Shop
from changeover._solvers.linked.kernels.figures import add_figures
from changeover._solvers.linked.kernels.plant import Plant
from changeover._solvers.linked.kernels.state import State


@inline_kernel
def _fill(shop: Shop, choice: Order, plan: Order) -> int:
    """Make `plan` from the choice and the fixed jobs.

    Returns the first place in the choice whose job cannot run on its line, or else its length.
    """
    size, index = 0, 0
    for line in range(len(shop.lines)):
        first, last = shop.lines[line].fixed_first, shop.lines[line].fixed_last
        for at in range(first + last + 1):
            while at == first and index < len(choice) and choice[index] != NO_JOB:
                if shop.on_line[line, choice[index]].processing == math.inf:
                    return index
                plan[size], size, index = choice[index], size + 1, index + 1
            if size < len(plan):
                plan[size], size = shop.fixed[line, at] if at < first + last else NO_JOB, size + 1
        index += 1
    return len(choice)


@inline_kernel
def _advance(choice: Order, place: int) -> bool:
    """Go on to the next choice that differs at or before `place`, if there is one."""
    for at in range(place, -1, -1):
        # All that follow `at` are put in rising order, and the next higher one takes its place.
        for sorted_until in range(at + 2, len(choice)):
            index = sorted_until
            while index > at + 1 and choice[index] < choice[index - 1]:
                choice[index], choice[index - 1] = choice[index - 1], choice[index]
                index -= 1
        for index in range(at + 1, len(choice)):
            if choice[index] > choice[at]:
                choice[index], choice[at] = choice[at], choice[index]
                return True
    return False


@inline_kernel
def _is_better(levels: Records, factors: Times, figures: Times) -> bool:
    for index in range(len(levels)):
        objective = 0.0
        for term in range(len(figures)):
            objective += factors[index, term] * figures[term]
        level = levels[index]
        excess = fast_max(objective, level.floor) - level.best
        if abs(excess) > level.margin:
            return excess < 0
    return False


@kernel
def enumerate_plans(
    plant: Plant,
    costs: Costs,
    state: State,
    choice: Order,
    plan: Order,
    levels: Records,
    factors: Times,
    figures: Times,
    count: int,
) -> tuple[bool, bool]:
    """Try up to `count` choices, which order the free jobs with NO_JOB between two lines.

    Returns whether `plan` now beats the `best` of the goal's `levels`, and whether any are left.
    """
    for _ in range(count):
        barred, is_better = _fill(plant.shop, choice, plan), False
        if barred == len(choice) and add_figures(plant, costs, state, plan, figures):
            is_better = _is_better(levels, factors, figures)
        has_more = _advance(choice, barred - (barred == len(choice)))
        if is_better or not has_more:
            return is_better, has_more
    return False, True
