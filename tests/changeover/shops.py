"""Instances and goals in whole numbers, with an evaluator that steps through time.

Nothing here uses the library's evaluator. A plan is a list of job indices for each line.
"""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import combinations_with_replacement, pairwise, permutations, product
from random import Random

from hypothesis import strategies as st

from changeover import Line
from changeover._model.instance import instance_with

TERMS = [
    *("total_completion", "weighted_completion", "total_lateness", "weighted_lateness"),
    *("max_lateness", "late_jobs", "max_earliness", "makespan", "total_setup", "moved_jobs"),
]


@dataclass
class ShopLine:
    """None stands for a job that cannot run here, and for a forbidden setup."""

    processing: list
    setup: list
    initial: list
    closed: list = field(default_factory=list)
    first: list = field(default_factory=list)
    last: list = field(default_factory=list)
    earlier: list = field(default_factory=list)

    def staying(self, jobs):
        """The most of these jobs that are in their earlier order."""
        longest = {}
        for at in (self.earlier.index(job) for job in jobs if job in self.earlier):
            longest[at] = 1 + max((longest[x] for x in longest if x < at), default=0)
        return max(longest.values(), default=0)

    def after(self, clock, work):
        """One unit of time after another, until the work is done."""
        while work and any(clock < opens for _, opens in self.closed):
            work -= not any(closes <= clock < opens for closes, opens in self.closed)
            clock += 1
        return clock + work

    def allows(self, jobs):
        keeps_ends = (
            jobs[: len(self.first)] + jobs[len(jobs) - len(self.last) :] == self.first + self.last
        )
        return keeps_ends and all(self.processing[job] is not None for job in jobs)


@dataclass
class Shop:
    """An instance in whole numbers, so that its optimum can be found without any rounding.

    `instance` has all of its times multiplied by `unit`, and its weights by `weight_unit`.
    """

    lines: list
    family: list
    due: list
    weight: list
    release: list
    held_until: list
    unit: float = 1
    weight_unit: float = 1
    _timed: dict = field(default_factory=dict, repr=False, init=False)
    _objectives: dict = field(default_factory=dict, repr=False, init=False)

    @cached_property
    def instance(self):
        def scaled(values):
            return [None if value is None else value * self.unit for value in values]

        job_values = {
            name: scaled(getattr(self, name)) for name in ("due", "release", "held_until")
        }
        return instance_with(
            job_values | {"weight": [weight * self.weight_unit for weight in self.weight]},
            processing=None,
            setup=None,
            families=[*map(str, self.family)],
            family_names=[*map(str, range(len(self.lines[0].setup)))],
            lines=[
                Line(
                    f"L{number}",
                    processing=scaled(line.processing),
                    setup=[*map(scaled, line.setup)],
                    initial_setup=scaled(line.initial),
                    closed=[*map(scaled, line.closed)],
                )
                for number, line in enumerate(self.lines, 1)
            ],
            earlier_plan=self._ids("earlier"),
        )

    @property
    def fixed(self):
        """The arguments `first` and `last`."""
        return {end: self._ids(end) for end in ("first", "last")}

    def _ids(self, name):
        return {
            f"L{number}": [f"J{job + 1}" for job in getattr(line, name)]
            for number, line in enumerate(self.lines, 1)
        }

    def only(self, jobs):
        """The same shop with only these jobs."""

        def of_jobs(values):
            return [values[job] for job in jobs]

        lines = [
            replace(
                line,
                processing=of_jobs(line.processing),
                initial=of_jobs(line.initial),
                **{
                    name: [jobs.index(job) for job in getattr(line, name) if job in jobs]
                    for name in ("first", "last", "earlier")
                },
            )
            for line in self.lines
        ]
        names = ("family", "due", "weight", "release", "held_until")
        return replace(self, lines=lines, **{x: of_jobs(getattr(self, x)) for x in names})

    def plan_of(self, schedule):
        plan = [[int(job[1:]) - 1 for job in jobs] for jobs in schedule.lines.values()]
        assert all(line.allows(jobs) for line, jobs in zip(self.lines, plan, strict=True))
        return plan

    def timed(self, number, jobs):
        """The end and the setup of each job on one line."""
        if jobs and (number, jobs) not in self._timed:
            line, earlier, job = self.lines[number], self.timed(number, jobs[:-1]), jobs[-1]
            clock, setup = 0, line.initial[job]
            if earlier:
                clock, setup = earlier[-1][0], line.setup[self.family[jobs[-2]]][self.family[job]]
            set_up = line.after(max(clock, self.held_until[job]), setup or 0)
            start = max(set_up, self.release[job])
            self._timed[number, jobs] = [*earlier, (line.after(start, line.processing[job]), setup)]
        return self._timed.get((number, jobs), [])

    def ends_and_setups(self, plan):
        """The jobs' ends by their indices, and the setups with None for each forbidden one."""
        ends, setups = {}, []
        for number, jobs in enumerate(plan):
            for job, (end, setup) in zip(jobs, self.timed(number, tuple(jobs)), strict=True):
                ends[job] = end
                setups.append(setup)
        return ends, setups

    def figures(self, plan):
        """Each term of a plan in whole numbers, and how many forbidden setups it has."""
        ends, setups = self.ends_and_setups(plan)
        late = {job: end - self.due[job] for job, end in ends.items() if self.due[job] is not None}
        return {
            "total_completion": sum(ends.values()),
            "weighted_completion": sum(self.weight[job] * end for job, end in ends.items()),
            "total_lateness": sum(max(0, time) for time in late.values()),
            "weighted_lateness": sum(self.weight[job] * max(0, late[job]) for job in late),
            "max_lateness": max([0, *late.values()]),
            "late_jobs": sum(time > 0 for time in late.values()),
            "max_earliness": max([0, *(-time for time in late.values())]),
            "makespan": max(ends.values()),
            "total_setup": sum(filter(None, setups)),
            "moved_jobs": sum(
                len(line.earlier) - line.staying(jobs)
                for line, jobs in zip(self.lines, plan, strict=True)
            ),
            "forbidden": setups.count(None),
        }

    def plans(self):
        count = len(self.due)
        for cuts in combinations_with_replacement(range(count + 1), len(self.lines) - 1):
            for order in permutations(range(count)):
                plan = [[*order[start:stop]] for start, stop in pairwise((0, *cuts, count))]
                if all(map(ShopLine.allows, self.lines, plan)):
                    yield plan

    @cached_property
    def all_figures(self):
        """Of the plans that have no forbidden setup."""
        distinct = {tuple(self.figures(plan).items()) for plan in self.plans()}
        return [figures for figures in map(dict, distinct) if not figures["forbidden"]]

    @cached_property
    def _exact_units(self):
        return [Fraction(x).limit_denominator(10**12) for x in (self.unit, self.weight_unit)]

    def size_of(self, term):
        """What 1 in a whole figure stands for, as a fraction."""
        unit, weight_unit = self._exact_units
        return 1 if term.endswith("_jobs") else unit * (weight_unit if "weighted" in term else 1)

    def objectives(self, figures, levels):
        return tuple(
            sum(
                Fraction(str(factor)) * self.size_of(term) * figures[term]
                for term, factor in level.items()
            )
            for level in levels
        )

    def all_objectives(self, levels):
        """The distinct ones. They are kept, because fractions are slow."""
        if (goal := goal_text(levels)) not in self._objectives:
            terms = {term for level in levels for term in level}
            distinct = {tuple(x[term] for term in terms): x for x in self.all_figures}
            self._objectives[goal] = {self.objectives(x, levels) for x in distinct.values()}
        return self._objectives[goal]

    def optimum(self, levels):
        """None if every plan has a forbidden setup."""
        return min(self.all_objectives(levels), default=None)


def goal_text(levels):
    return ", ".join(
        " + ".join(f"{factor}*{term}" for term, factor in level.items()) for level in levels
    )


def goals(first=None):
    """Levels of terms with factors. The first level has the term `first`, if one is given."""
    factors = st.sampled_from([1, 1, 0.1, 2.5, 10])
    level = st.dictionaries(st.sampled_from(TERMS), factors, min_size=1, max_size=3)
    level = st.sampled_from(TERMS).map(lambda term: {term: 1}) | level
    leading = level if first is None else st.just({first: 1}) | level.map(lambda x: {first: 1} | x)
    later = st.lists(level, max_size=2)
    return st.builds(lambda one, more: [one, *more], leading, later).filter(
        lambda levels: all(x not in levels[:at] for at, x in enumerate(levels))
    )


def shops(min_jobs=2, max_jobs=6):
    """Plain lines and general shops, half and half."""
    return one_line_shops(min_jobs, max_jobs) | general_shops(min_jobs, max_jobs - (max_jobs == 7))


@st.composite
def one_line_shops(draw, min_jobs=2, max_jobs=6):
    """With ties, zero times and weights, decimals, families, and jobs overdue or without dates."""
    random = Random(draw(st.integers(0, 2**32)))
    jobs = max(random.randint(min_jobs, max_jobs) for _ in range(2))
    return _shrinkable(draw, random, _random_shop(random, jobs, 1), min_jobs)


@st.composite
def general_shops(draw, min_jobs=2, max_jobs=6):
    """With lines, hours, release dates, a freeze, fixed jobs and forbidden setups, mostly all."""
    random = Random(draw(st.integers(0, 2**32)))
    jobs, lines = random.randint(min_jobs, max_jobs), random.choice([1, 2, 2, 3])
    return _shrinkable(draw, random, random_general_shop(random, jobs, lines), min_jobs)


def _shrinkable(draw, random, shop, min_jobs):
    """Hypothesis's own numbers would mostly be 0, so it draws a seed and a number of parts to keep.

    That number is nearly always enough for all of them. Shrinking it leaves parts out.
    """
    defaults = {"release": 0, "held_until": 0, "weight": 1, "due": None}
    parts = [*range(min_jobs, len(shop.due)), *defaults, "closed", "first", "last", "unit"]
    left_out = random.sample(parts, len(parts))[draw(st.integers(0, 2**32)) :]
    shop = shop.only([job for job in range(len(shop.due)) if job not in left_out])
    for name in defaults.keys() & left_out:
        setattr(shop, name, [defaults[name]] * len(shop.due))
    for line, name in product(shop.lines, {"closed", "first", "last"} & set(left_out)):
        setattr(line, name, [])
    return replace(shop, unit=1, weight_unit=1) if "unit" in left_out else shop


def random_general_shop(random, jobs, lines):
    shop, likely = _random_shop(random, jobs, lines), random.choice([1, 1, 0.5])
    has_choice, has_hours, has_release, has_fixed, has_forbidden, has_freeze = (
        random.random() < likely for _ in range(6)
    )
    horizon = 15 * jobs // lines
    for line in shop.lines:
        edges = sorted(random.sample(range(0, horizon + 12, random.choice([1, 2])), 6))
        line.closed = [edges[at : at + 2] for at in range(0, 6 * has_hours, 2)]
        for row in [line.initial, *line.setup] * has_forbidden:
            row[:] = [None if random.random() < 0.2 else time for time in row]
    for job in range(jobs):
        own = random.choice(shop.lines)
        for line in shop.lines:
            if line is not own and has_choice and random.random() < 0.3:
                line.processing[job] = None
        if has_fixed and random.random() < 1 / jobs:
            random.choice([own.first, own.last]).append(job)
        if has_release and random.random() < 0.5:
            shop.release[job] = random.randint(0, horizon)
        if has_freeze and random.random() < 0.4:
            shop.held_until[job] = random.randint(0, horizon)
    for job in random.sample(range(jobs), random.choice([0, jobs - 1, jobs])):
        random.choice(shop.lines).earlier.append(job)
    return shop


def _random_shop(random, jobs, lines):
    families = random.choice([jobs, jobs, 2, 3])
    longest, setups = random.choice([30, 30, 3, 0]), random.choice([range(20), [0, 1, 200], [0, 1]])
    span = jobs * (longest + 8) // lines
    latest = random.choice([span // 2, span, 10, 5000])
    earliest = random.choice([0, 0, -span // 2, -5000])
    return Shop(
        lines=[
            ShopLine(
                processing=[random.randint(0, longest) for _ in range(jobs)],
                setup=[random.choices(setups, k=families) for _ in range(families)],
                initial=random.choices(setups, k=jobs),
            )
            for _ in range(lines)
        ],
        family=[*range(jobs)] if families == jobs else random.choices(range(families), k=jobs),
        due=[
            random.randint(earliest, latest) if random.random() < 0.8 else None for _ in range(jobs)
        ],
        weight=random.choices([0, 1, 1, 2, 7], k=jobs),
        release=[0] * jobs,
        held_until=[0] * jobs,
        unit=random.choice([1, 1, 0.1, 1 / 3, 0.001, 1e6]),
        weight_unit=random.choice([1, 1, 0.1]),
    )
