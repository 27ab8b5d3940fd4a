"""The kernels for linked lines against the model's timing."""

from random import Random

import numpy as np
import pytest

from changeover import Schedule
from changeover._model import changed, figures_of, timing_of
from changeover._model.dispatching import dispatched
from changeover._solvers.core.budget import Budget
from changeover._solvers.core.work import run_to_end
from changeover._solvers.general.kernels.partners import best_successors
from changeover._solvers.general.kernels.shop import shop_of
from changeover._solvers.linked.kernels.figures import figures_of_plan
from changeover._solvers.linked.kernels.plant import plant_of
from changeover._solvers.linked.kernels.state import KEPT, empty_state
from changeover._solvers.linked.search import LinkedSearch
from tests.changeover.linked_shops import random_linked_shop
from tests.changeover.shops import TERMS
from tests.changeover.solvers.general.parts import task_for


def assert_same_ends(state, schedule):
    assert state.times["end"][KEPT, schedule.order] == pytest.approx(schedule.end, rel=1e-9)


def test_a_whole_plan_gets_the_models_ends_and_figures_with_a_replans_fields_too():
    for seed in range(150):
        random = Random(seed)
        shop = random_linked_shop(random, jobs := random.randint(1, 30), random.randint(1, 6))
        instance = changed(
            shop.instance,
            has_begun=[random.random() < 0.3 for _ in range(jobs)],
            idle_for=[random.randint(0, 2) * shop.unit for _ in range(jobs)],
            waits_until=[random.choice([0, 0, 0, 15]) * shop.unit for _ in range(jobs)],
        )
        order = np.array(random.sample(range(jobs), jobs))
        schedule = Schedule(instance, dispatched(instance, order))
        goal = task_for(shop, [{"moved_jobs": 1}])[0].goal
        plant = plant_of(instance, shop_of(instance, goal=goal))
        state = empty_state(plant)
        figures = figures_of_plan(plant, state, timing_of(schedule).plan)._asdict()
        assert_same_ends(state, schedule)
        assert figures.pop("forbidden") == len(schedule.forbidden_changeovers)
        assert figures == pytest.approx(figures_of(schedule), rel=1e-9, abs=1e-9 * shop.unit)


@pytest.mark.parametrize("term", TERMS)
def test_times_that_are_brought_up_to_date_move_by_move_stay_the_models(term):
    for seed in range(5):
        random = Random(f"{term} {seed}")
        shop = random_linked_shop(random, random.randint(20, 60), random.randint(1, 5))
        task, arrays = task_for(shop, [{term: 1, "total_completion": 0.01}], iterations=20)
        plant, successors = plant_of(shop.instance, arrays), run_to_end(best_successors(arrays))
        search = LinkedSearch(task, Budget(task), plant, successors, 0)
        work, plans = search.run(), set()
        for _ in range(12):
            next(work)
            schedule = Schedule(shop.instance, search._walk.plan)
            assert_same_ends(search._state, schedule)
            assert task.settings.fixed.are_kept_in(schedule.lines)
            plans.add(np.array(search._walk.plan).tobytes())
        assert len(plans) > 1
