"""The frontier against enumeration."""

import threading
from fractions import Fraction
from itertools import pairwise, permutations

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from changeover import InputError, Instance, frontier, generate
from tests.changeover.oracle import examples
from tests.changeover.shops import TERMS, shops

PATIENT = 200


def enumerated(processing, setup, due, initial):
    """The non-dominated points, in whole numbers and so without rounding."""
    points = set()
    for order in permutations(range(len(processing))):
        clock = total = earliness = 0
        for before, job in zip((None, *order), order, strict=False):
            clock += processing[job] + (initial[job] if before is None else setup[before][job])
            total, earliness = total + clock, max(earliness, (due[job] or 0) - clock)
        points.add((total, earliness))
    kept = []
    for point in sorted(points):
        if not kept or point[1] < kept[-1][1]:
            kept.append(point)
    return kept


def points_of(found):
    return [(schedule.total_completion, schedule.max_earliness) for schedule in found.schedules]


@given(st.data(), st.integers(1, 6), st.sampled_from([1, 0.1, 0.001, 1 / 3, 60, 1e-9, 1e9]))
@examples(80)
def test_small_frontiers_are_exact(data, jobs, unit):
    def draw(values):
        return data.draw(st.lists(values, min_size=jobs, max_size=jobs))

    def scaled(values):
        return [None if value is None else value * unit for value in values]

    top = data.draw(st.sampled_from([30, 3]))  # small times make ties
    processing, initial = draw(st.integers(0, top)), draw(st.integers(0, top))
    setup = [draw(st.integers(0, top)) for _ in range(jobs)]
    due = draw(st.integers(top, top * (jobs + 1)) | st.none())
    instance = Instance(
        scaled(processing), list(map(scaled, setup)), scaled(due), initial_setup=scaled(initial)
    )
    found = frontier(instance, time_limit=PATIENT)
    assert found.exact
    in_units = [(round(total / unit), round(early / unit)) for total, early in points_of(found)]
    assert in_units == enumerated(processing, setup, due, initial)


@pytest.mark.parametrize("seed", range(3))
def test_points_off_the_convex_hull_are_found(seed):
    instance = generate(7, due_range=2, seed=seed)
    times = instance.processing, instance.setup, instance.due, instance.initial_setup
    expected = enumerated(*(values.astype(int).tolist() for values in times))
    assert points_of(frontier(instance, time_limit=PATIENT)) == expected
    slopes = [Fraction(b[1] - a[1], b[0] - a[0]) for a, b in pairwise(expected)]
    assert slopes != sorted(slopes)


def test_a_frontier_that_is_cut_short_says_so_and_is_still_non_dominated():
    stop, steps = threading.Event(), []

    def stop_after_three(so_far):
        steps.append(so_far)
        if len(steps) == 3:
            stop.set()

    found = frontier(generate(10, 2), time_limit=PATIENT, on_progress=stop_after_three, stop=stop)
    assert (found.exact, len(steps)) == (False, 3)
    assert len(found.schedules) >= 2
    assert all(a[0] < b[0] and a[1] > b[1] for a, b in pairwise(points_of(found)))


def test_a_large_frontier_ends_at_its_time_limit_and_is_not_exact():
    found = frontier(generate(450, 2), time_limit=0.3)
    assert found.schedules
    assert not found.exact


@given(shops(), st.permutations(TERMS))
@examples(70)
def test_small_frontiers_between_any_two_terms_are_exact(shop, terms):
    assume(shop.all_figures)
    first, second = terms[:2]
    expected = []
    for point in sorted({(figures[first], figures[second]) for figures in shop.all_figures}):
        if not expected or point[1] < expected[-1][1]:
            expected.append(point)
    found = frontier(shop.instance, between=(first, second), time_limit=PATIENT, **shop.fixed)
    reached = [shop.figures(shop.plan_of(schedule)) for schedule in found.schedules]
    assert (found.exact, found.between) == (True, (first, second))
    assert [(figures[first], figures[second]) for figures in reached] == expected


@pytest.mark.parametrize(
    ("between", "message"),
    [
        ("total_setup", "is not two terms"),
        ("makespan,makespan", "names makespan twice"),
        ("total_setup, tardiness", "Did you mean total_lateness"),
        (5, "is not two terms"),
    ],
)
def test_unfit_terms_are_refused(between, message):
    with pytest.raises(InputError, match=f"^between: .*{message}"):
        frontier(generate(3), between=between)
