"""Seeded plants that use every link at once, and a check of what was carried out in them."""

from itertools import accumulate
from pathlib import Path

import changeover
from changeover._formats import ReadOptions
from changeover._model import FixedJobs, Goal
from changeover._replanning import READING_NAMES, News, prepare_replan
from changeover._replanning.arguments import news_texts
from tests.changeover.replanning.mill import MONDAY, ON_TIME, at

FAMILIES = ["white", "red", "blue", "green", "black", "grey"]
ROUNDING = 1e-6


def random_works(random, jobs=14, *, has_calendar=True):
    def some(values, share):
        return [value for value in values if random.random() < share]

    names, ids = ["A", "B", "C", "D"][: random.randint(3, 4)], [f"J{x}" for x in range(jobs)]
    scale = random.choice([5, 10, 10 / 3])
    # In some the crew is what holds the lines up, and in others the predecessors and the tools are.
    longest_setup, share = random.choice([(4, 0.25), (12, 0.08)])
    able = [some(names, 0.5) or [random.choice(names)] for _ in ids]
    lines = [
        changeover.Line(
            name,
            processing=[scale * random.randint(1, 12) if name in x else None for x in able],
            closed=some([[100, 100 + random.randrange(1, 90)]], 0.3),
            needs_crew=random.random() < 0.85,
            cleaning={"every": 150, "takes": 45} if random.random() < 0.6 else {},
        )
        for name in names
    ]
    return changeover.Instance(
        None,
        [[scale * random.randint(1, longest_setup) * (x != y) for x in FAMILIES] for y in FAMILIES],
        [random.randrange(2000) for _ in ids],
        initial_setup=[scale * random.randint(0, longest_setup) for _ in ids],
        ids=ids,
        families=[random.choice(FAMILIES) for _ in ids],
        family_names=FAMILIES,
        release=[random.choice([0, 0, 0, random.randrange(300)]) for _ in ids],
        calendar=changeover.Calendar(MONDAY, "minutes") if has_calendar else None,
        shifts=random.choice([None, "Mon-Sun 06:00-10:00"]) if has_calendar else None,
        lines=lines,
        after=[some(ids[max(0, at - 4) : at], share) for at in range(jobs)],
        wait=[random.choice([0, 0, 25, 200]) for _ in ids],
        tools=[some(["mould", "die"], share) for _ in ids],
        tool_copies={"die": 2},
        crews=random.choice([1, 1, 2]),
        can_pause=[random.random() < 0.75 for _ in ids],
    )


def prepared(earlier, minutes, listed=None, *, add=None, typed=(), first=None, last=None, **news):
    """A replan before any search, from a schedule or such a replan. Its `start` is the old plan."""
    fixed = getattr(earlier, "fixed", FixedJobs())
    reading = ReadOptions(**{name: news.pop(name) for name in READING_NAMES if name in news})
    given = News(
        **news_texts(news | {"now": at(minutes)}),
        orders=listed and Path(listed),
        add=[Path(add)] if add else [],
        typed_orders=typed,
        reading=reading,
        first=first,
        last=last,
    )
    schedule = earlier if isinstance(earlier, changeover.Schedule) else earlier.start
    return prepare_replan(schedule, fixed, Goal.from_text(ON_TIME), given)


class Diary:
    """What a chain of plans carries out, each until the next begins, on the first one's clock."""

    def __init__(self):
        # By job, the spans of its changeover, its processing and its hold on tools, with lines.
        self.setups, self.runs, self.holds = {}, {}, {}

    def follow(self, schedule, since, until):
        offset = since if schedule.instance.calendar else 0
        times = schedule.setup_start, schedule.setup_end, schedule.start, schedule.end
        for place, job in enumerate(schedule.sequence):
            begin, set_up, start, end = (float(x[place]) + offset for x in times)
            assert begin >= since - ROUNDING
            line = schedule.instance.lines[schedule.line[place]]
            spans = (self.setups, begin, set_up), (self.runs, start, end), (self.holds, begin, end)
            for kept, first, last in spans:
                if min(last, until) > first + ROUNDING:
                    kept.setdefault(job, []).append((first, min(last, until), line.name))

    def assert_keeps_the_rules_of(self, instance):
        assert self.runs.keys() == set(instance.ids)
        for job, after, wait in zip(instance.ids, instance.after, instance.wait, strict=True):
            for other in after:
                assert self.runs[job][0][0] >= self.runs[other][-1][1] + wait - ROUNDING
        for tool, copies in instance.tool_copies.items():
            users = [x for x, own in zip(instance.ids, instance.tools, strict=True) if tool in own]
            assert _most_at_once([x for job in users for x in self.holds[job]]) <= copies
        crewed = {line.name for line in instance.lines if line.needs_crew}
        setups = [x for spans in self.setups.values() for x in spans if x[2] in crewed]
        assert _most_at_once(setups) <= instance.crews
        for line in instance.lines:
            own = (x for kept in (self.setups, self.runs) for xs in kept.values() for x in xs)
            assert _most_at_once([x for x in own if x[2] == line.name]) <= 1
            if line.cleaning:
                self._assert_is_cleaned(instance, line)

    def _assert_is_cleaned(self, instance, line):
        """The clock stands in for the working time of a changeover, which is no longer."""
        runs = sorted(
            (x[0], job) for job, xs in self.runs.items() for x in xs[:1] if line.name in x
        )
        setups = [x for spans in self.setups.values() for x in spans if x[2] == line.name]
        since, free = 0.0, 0.0
        for start, job in runs:
            setup = sum(
                last - first for first, last, _ in setups if free - ROUNDING <= first < start
            )
            since = 0.0 if setup >= line.cleaning["takes"] - ROUNDING else since
            time = line.processing[instance.ids.index(job)]
            assert not since or since + time <= line.cleaning["every"] + ROUNDING
            since, free = since + time, self.runs[job][-1][1]


def _most_at_once(spans):
    edges = sorted([(x[0] + ROUNDING, 1) for x in spans] + [(x[1], -1) for x in spans])
    return max(accumulate(change for _, change in edges), default=0)
