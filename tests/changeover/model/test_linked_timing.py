"""The times that a linked plan reports, against the rules that a plant has to keep."""

from datetime import datetime
from itertools import pairwise
from random import Random

import numpy as np
import pytest

from changeover import Calendar, InputError, Instance, Line, evaluate, solve
from changeover._model import changed, timing_of
from tests.changeover.linked_shops import random_linked_shop

MONDAY = Calendar(datetime(2027, 3, 15, 6))


def most_at_once(spans):
    edges = sorted(edge for start, end in spans if end > start for edge in ((start, 1), (end, -1)))
    return max(np.cumsum([0, *(step for _, step in edges)]))


def assert_can_be_carried_out(shop, schedule):
    """It reads only the reported times, and knows nothing of who goes first."""

    def whole(times):
        return dict(
            zip(schedule.order.tolist(), np.rint(times / shop.unit).astype(int), strict=True)
        )

    names = ("setup_start", "setup_end", "start", "end", "setup")
    begin, set_up, start, end, setup = (whole(getattr(schedule, name)) for name in names)
    plan, with_crew = shop.plan_of(schedule), []
    for number, (line, jobs) in enumerate(zip(shop.lines, plan, strict=True)):
        assert all(end[before] <= begin[job] for before, job in pairwise(jobs))
        rule = shop.cleaning.get(number)
        ran = rule["since"] if rule else 0
        for before, job in pairwise([None, *jobs]):
            given = (
                line.initial[job]
                if before is None
                else line.setup[shop.family[before]][shop.family[job]]
            )
            assert setup[job] >= (given or 0)
            assert begin[job] >= shop.held_until[job]
            assert line.after(begin[job], setup[job]) <= set_up[job] <= start[job]
            assert line.after(start[job], line.processing[job]) == end[job]
            assert job not in shop.unpausing or end[job] - start[job] == line.processing[job]
            assert start[job] >= shop.release[job]
            assert all(start[job] >= end[x] + shop.wait[job] for x in shop.after.get(job, ()))
            if rule:
                ran *= setup[job] < rule["takes"]
                assert not ran or ran + line.processing[job] <= rule["every"]
                ran += line.processing[job]
            if setup[job] and number not in shop.crewless:
                with_crew.append((begin[job], set_up[job]))
    assert not shop.crews or most_at_once(with_crew) <= shop.crews
    for tool, copies in shop.copies.items():
        assert most_at_once((begin[x], end[x]) for x in end if tool in shop.tools[x]) <= copies


@pytest.mark.parametrize("method", ["edd", "sst", "auto"])
def test_the_reported_times_keep_every_rule_and_are_those_of_the_naive_evaluator(method):
    for seed in range(40):
        random = Random(f"{method} {seed}")
        shop = random_linked_shop(random, random.randint(5, 40), random.randint(1, 5))
        budget = {"iterations": 5} if method == "auto" else {}
        schedule = solve(shop.instance, method=method, **budget, **shop.fixed).schedule
        assert_can_be_carried_out(shop, schedule)
        ends, _ = shop.ends_and_setups(shop.plan_of(schedule))
        assert schedule.end == pytest.approx([ends[job] * shop.unit for job in schedule.order])


def two_lines(**links):
    """A and B are on L1, and C and D on L2. Every setup takes 10, and every job 20."""
    lines = [
        Line("L1", processing=[20, 20, None, None]),
        Line("L2", processing=[None, None, 20, 20]),
    ]
    setups = {"setup": np.full((4, 4), 10), "initial_setup": [10] * 4}
    return Instance(None, ids=list("ABCD"), lines=lines, **setups, **links)


@pytest.mark.parametrize(
    ("links", "ends", "wait_of_c"),
    [
        (
            {"after": [[], [], ["A"], []], "wait": [0, 0, 5, 0]},
            [30, 60, 55, 85],
            ("predecessor", "A", None),
        ),
        ({"tools": [["M"], [], ["M"], []]}, [30, 60, 60, 90], ("tool", "A", "M")),
        ({"tools": [["M"], ["M"], ["M"], []]}, [30, 60, 90, 120], ("tool", "B", "M")),
        ({"tools": [["M"], [], ["M"], []], "tool_copies": {"M": 2}}, [30, 60, 30, 60], None),
        ({"crews": 1}, [30, 60, 40, 70], ("crew", "A", None)),
        ({"crews": 1, "release": [0, 0, 25, 0]}, [30, 60, 45, 75], ("release", None, None)),
        ({"cleaning": {"every": 30, "takes": 15}}, [30, 65, 30, 65], None),
        (
            {"can_pause": [False] * 4, "closed": [[25, 40]]},
            [60, 90, 60, 90],
            ("closed_hours", None, None),
        ),
    ],
)
def test_each_rule_gives_its_times_and_its_reason(links, ends, wait_of_c):
    schedule = evaluate(two_lines(**links))
    assert schedule.end.tolist() == ends
    assert schedule.waited_for[2] == wait_of_c


def test_a_changeover_that_has_begun_keeps_its_crew_if_there_is_one_for_it():
    instance = changed(two_lines(crews=1, after=[[], [], ["A"], []]), has_begun=[0, 0, 1, 0])
    assert evaluate(instance).setup_start[[0, 2]].tolist() == [10, 0]
    both = evaluate(changed(two_lines(crews=1), has_begun=[1, 0, 1, 0]))
    assert both.setup_start[[0, 2]].tolist() == [0, 10]


def test_a_plan_whose_jobs_wait_for_each_other_is_refused_with_their_names():
    instance = two_lines(after=[["D"], [], ["B"], []])
    said = (
        "'A' needs 'D' to end first, which comes after 'C' on 'L2'; "
        "'C' needs 'B' to end first, which comes after 'A' on 'L1'"
    )
    with pytest.raises(InputError, match=said):
        evaluate(instance, {"L1": ["A", "B"], "L2": ["C", "D"]})


def test_a_given_order_on_one_line_is_refused_where_the_files_own_is_mended():
    instance = Instance([1, 1], np.zeros((2, 2)), ids=["A", "B"], after=[["B"], []])
    assert evaluate(instance).sequence == ["B", "A"]
    with pytest.raises(InputError, match="sequence: jobs wait for each other: 'A' needs 'B'"):
        evaluate(instance, ["A", "B"])


@pytest.mark.parametrize(
    ("links", "said"),
    [
        (
            {"after": [["C"], ["A"], ["B"], []]},
            "'A' is after 'C', which is after 'B', which is after 'A'",
        ),
        ({"after": [[], ["B"], [], []]}, "circle: 'B' is after 'B'"),
        ({"after": [[], ["Z"], [], []]}, r"after\[1\] \('B'\): there is no job 'Z'"),
        ({"tool_copies": {"M": 0}}, "the tool 'M' has no copies"),
        ({"tools": [[*map(str, range(101))], [], [], []]}, "101 is over the limit of 100"),
        ({"crews": 0}, "crews: 0 is not a whole number from 1"),
        ({"cleaning": {"every": 5}}, "cleaning.takes: is missing"),
        ({"can_pause": [True, "no", True, True]}, r"can_pause\[1\]: 'no' is not true or false"),
        (
            {"can_pause": [True, False, True, True], "shifts": "06:00-06:15", "calendar": MONDAY},
            "'B' cannot pause, and fits in no shift",
        ),
    ],
)
def test_bad_links_are_refused(links, said):
    with pytest.raises(InputError, match=said):
        two_lines(**links)


@pytest.mark.parametrize(
    ("fixed", "said"),
    [
        ({"first": ["B", "A"]}, "first: with these fixed, jobs wait for each other: 'B' needs 'A'"),
        ({"first": ["B"]}, "first: the fixed jobs go against their order: 'A'"),
        ({"last": ["A"]}, "last: the fixed jobs go against their order: 'B'.* must wait for 'A'"),
    ],
)
def test_jobs_that_are_fixed_against_their_order_are_refused(fixed, said):
    with pytest.raises(InputError, match=said):
        solve(two_lines(after=[[], ["A"], [], []]), method="edd", **fixed)


def test_the_ends_of_any_plan_can_be_fixed():
    for seed in range(150):
        random = Random(seed)
        shop = random_linked_shop(random, 8, 3)
        plan = evaluate(shop.instance, random.sample(shop.instance.ids, 8)).lines
        cuts = {line: sorted(random.choices(range(len(x) + 1), k=2)) for line, x in plan.items()}
        first = {line: plan[line][:head] for line, (head, _) in cuts.items()}
        last = {line: plan[line][tail:] for line, (_, tail) in cuts.items()}
        found = solve(shop.instance, method="spt", first=first, last=last).lines
        for line, jobs in found.items():
            assert (
                jobs[: len(first[line])] + jobs[len(jobs) - len(last[line]) :]
                == first[line] + last[line]
            )


def test_a_job_that_cannot_pause_runs_only_on_a_line_with_a_shift_that_is_long_enough():
    lines = [
        Line("Days", shifts="06:00-14:00"),
        Line("Nights", shifts=["Sun 20:00-24:00", "Mon 00:00-06:00"]),
    ]
    instance = Instance([600], [[0]], lines=lines, calendar=MONDAY, can_pause=[False])
    schedule = evaluate(instance)
    assert (schedule.lines["Nights"], schedule.end[0]) == (["J1"], 7 * 1440)
    with pytest.raises(InputError, match="cannot run on 'Days', as it cannot pause"):
        evaluate(instance, {"Days": ["J1"]})


@pytest.mark.parametrize("weeks", [1, 60, 3000])
def test_shifts_hold_however_long_a_wait_is(weeks):
    week = 7 * 1440
    links = {"after": [[], ["J1"]], "wait": [0, weeks * week], "can_pause": [True, False]}
    instance = Instance(
        [400, 100], np.zeros((2, 2)), shifts="06:00-14:00", calendar=MONDAY, **links
    )
    assert timing_of(evaluate(instance)).end.tolist() == [400, weeks * week + 1440 + 100]
