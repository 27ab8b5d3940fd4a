"""Shops with linked lines, timed in whole numbers and with none of the library's code."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count
from random import Random

from hypothesis import strategies as st

from changeover._model.instance import changed
from changeover._model.links import checked_links
from tests.changeover.shops import Shop, random_general_shop


class MutualWaitError(Exception):
    pass


@dataclass
class LinkedShop(Shop):
    """The fields by job or by line are dictionaries of indices, without those that have nothing."""

    after: dict = field(default_factory=dict)
    wait: dict = field(default_factory=dict)
    tools: dict = field(default_factory=dict)
    copies: dict = field(default_factory=dict)
    crews: int | None = None
    crewless: set = field(default_factory=set)
    cleaning: dict = field(default_factory=dict)
    unpausing: set = field(default_factory=set)

    @cached_property
    def instance(self):
        plain, jobs = Shop.instance.func(self), range(len(self.due))
        after = [[f"J{other + 1}" for other in self.after.get(job, ())] for job in jobs]
        tools = [self.tools.get(job) for job in jobs]
        lines = tuple(
            replace(
                line,
                needs_crew=number not in self.crewless,
                cleaning={x: y * self.unit for x, y in self.cleaning.get(number, {}).items()},
            )
            for number, line in enumerate(plain.lines)
        )
        return changed(
            plain,
            lines=lines,
            links=checked_links(plain.ids, after, tools, self.copies, self.crews),
            wait=[self.wait.get(job, 0) * self.unit for job in jobs],
            can_pause=[job not in self.unpausing for job in jobs],
        )

    def plans(self):
        for plan in super().plans():
            try:
                self.ends_and_setups(plan)
            except MutualWaitError:
                continue
            yield plan

    def ends_and_setups(self, plan):
        if (key := tuple(map(tuple, plan))) not in self._timed:
            self._timed[key] = self._place_all(plan)
        return self._timed[key]

    def _place_all(self, plan):
        ends, setups = {}, []
        free = {name: [0] * copies for name, copies in self.copies.items()}
        free["crew"] = [0] * (self.crews or 0)
        ran = [self.cleaning.get(number, {}).get("since", 0) for number in range(len(plan))]
        while len(ends) < len(self.due):
            offers = [self._offer(x, jobs, ends, free, ran[x]) for x, jobs in enumerate(plan)]
            if not any(offers):
                raise MutualWaitError
            _, _, number, job, begin, ready, setup, is_forbidden, needs = min(filter(None, offers))
            line, processing = self.lines[number], self.lines[number].processing[job]
            set_up = line.after(begin, setup)
            start = max(set_up, ready)
            if job in self.unpausing:
                start = next(x for x in count(start) if line.after(x, processing) == x + processing)
            ends[job] = line.after(start, processing)
            for name in needs:
                free[name] = [*sorted(free[name])[1:], set_up if name == "crew" else ends[job]]
            is_clean = number in self.cleaning and setup >= self.cleaning[number]["takes"]
            ran[number] = processing + (0 if is_clean else ran[number])
            setups += [setup, None] if is_forbidden else [setup]
        return ends, setups

    def _offer(self, number, jobs, ends, free, ran):
        done = sum(job in ends for job in jobs)
        if done == len(jobs) or not all(x in ends for x in self.after.get(jobs[done], ())):
            return None
        line, job, rule = self.lines[number], jobs[done], self.cleaning.get(number)
        clock, given = 0, line.initial[job]
        if done:
            clock, given = (
                ends[jobs[done - 1]],
                line.setup[self.family[jobs[done - 1]]][self.family[job]],
            )
        setup = given or 0
        if rule and ran and ran + line.processing[job] > rule["every"]:
            setup = max(setup, rule["takes"])
        waits = [ends[other] + self.wait.get(job, 0) for other in self.after.get(job, ())]
        ready = max(self.release[job], self.held_until[job], *waits)
        needs = [*self.tools.get(job, ())]
        begin = max(clock, ready if needs else self.held_until[job])
        if setup and self.crews and number not in self.crewless:
            needs.append("crew")
        begin = max([begin, *(min(free[name]) for name in needs)])
        opening = line.after(begin, 1) - 1
        return opening, -clock, number, job, begin, ready, setup, given is None, needs


def linked_shops(min_jobs=2, max_jobs=5):
    def shop_of(seed):
        random = Random(seed)
        jobs = max(random.randint(min_jobs, max_jobs) for _ in range(2))
        return random_linked_shop(random, jobs, random.choice([1, 2, 2, 3]))

    return st.integers(0, 2**32).map(shop_of)


def random_linked_shop(random, jobs, lines):
    """It mostly has every feature at once. Its fixed jobs are in an order that can be kept."""
    plain, likely = random_general_shop(random, jobs, lines), random.choice([1, 1, 0.6])
    shop = LinkedShop(**{x: y for x, y in vars(plain).items() if not x.startswith("_")})
    has_after, has_tools, has_crews, has_cleaning = (random.random() < likely for _ in range(4))
    first, last = (
        [x for line in shop.lines for x in getattr(line, end)] for end in ("first", "last")
    )
    others = [job for job in random.sample(range(jobs), jobs) if job not in first + last]
    order = first + others + last
    for at, job in enumerate(order):
        if has_after and at and random.random() < 0.5:
            shop.after[job] = random.sample(order[:at], min(at, random.choice([1, 1, 2])))
            shop.wait[job] = random.choice([0, 0, 3, 20])
        if has_tools:
            shop.tools[job] = [name for name in "ABC" if random.random() < 0.3]
        # One such job makes sure that the lines count as linked.
        if not at or random.random() < 0.3:
            shop.unpausing.add(job)
    shop.copies = {"A": 1, "B": 2, "C": 1} if has_tools else {}
    shop.crews = random.choice([1, 1, 2]) if has_crews else None
    for number in range(lines):
        if random.random() < 0.2:
            shop.crewless.add(number)
        if has_cleaning and random.random() < 0.7:
            times = random.choice([3, 30, 60]), random.choice([1, 12]), random.choice([0, 2, 25])
            shop.cleaning[number] = dict(zip(("every", "takes", "since"), times, strict=True))
    return shop
