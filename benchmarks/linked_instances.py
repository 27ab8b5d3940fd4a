"""Generated instances whose lines are linked."""

import math

import numpy as np

from benchmarks.solver_instances import week
from changeover import Instance, Line
from changeover._model import changed
from changeover._model.links import checked_links


def moulds(jobs: int, seed: int) -> Instance:
    """A `week` with moulds for each family, and a crew for every six lines."""
    plain = week(jobs, seed)
    families, lines = plain.families, len(plain.lines)
    shares = np.bincount(families.of_job, minlength=len(families.names)) / jobs
    copies = {
        name: 1 + int(1.5 * lines * x) for name, x in zip(families.names, shares, strict=True)
    }
    tools = [families.names[row] for row in families.of_job]
    return changed(plain, links=checked_links(plain.ids, None, tools, copies, math.ceil(lines / 6)))


def two_steps(jobs: int, seed: int) -> Instance:
    """A `week` whose orders are first mixed without a pause. Its lines need crews and cleaning."""
    fill, count = week(jobs // 2, seed), jobs // 2
    families, nowhere = fill.families, np.full(count, np.inf)
    mixing = np.concatenate([(fill.processing / 2).clip(max=900).round(), nowhere])
    tanks = [Line(f"T{at}", processing=mixing, needs_crew=False) for at in range(len(fill.lines))]
    cleaning = {"every": 960, "takes": 60}
    fillers = [
        Line(line.name, processing=np.concatenate([nowhere, line.processing]), cleaning=cleaning)
        for line in fill.lines
    ]
    return Instance(
        None,
        families.setup,
        np.concatenate([np.full(count, np.nan), fill.due]),
        weight=np.tile(fill.weight, 2),
        families=[families.names[row] for row in families.of_job] * 2,
        family_names=families.names,
        calendar=fill.calendar,
        shifts=fill.lines[0].shifts,
        lines=tanks + fillers,
        after=[None] * count + list(fill.ids),
        wait=[0] * count + [30] * count,
        can_pause=[False] * count + [True] * count,
        crews=math.ceil(len(fillers) / 3),
    )


def job_shop(jobs: int, seed: int) -> Instance:
    """Orders of ten steps, each of which can run on two or three of twelve unlike lines."""
    random, times = np.random.RandomState(seed), np.full((12, jobs), np.inf)
    for job in range(jobs):
        lines = random.choice(12, random.randint(2, 4), replace=False)
        times[lines, job] = random.randint(5, 21, len(lines))
    return _without_setups(times, after=_in_chains(jobs, 10))


def stages(jobs: int, seed: int) -> Instance:
    """Orders that go through five stages, each of three like lines."""
    work = np.random.RandomState(seed).randint(1, 100, jobs)
    is_own = np.arange(15)[:, np.newaxis] // 3 == np.arange(jobs) % 5
    return _without_setups(np.where(is_own, work, np.inf), after=_in_chains(jobs, 5))


def shared_tools(jobs: int, seed: int) -> Instance:
    """Jobs on ten like lines, of which a third need up to three of eight tools."""
    random = np.random.RandomState(seed)
    counts = random.randint(1, 4, jobs) * (random.rand(jobs) < 1 / 3)
    tools = [random.choice(8, count, replace=False).tolist() for count in counts]
    return _without_setups(np.tile(random.randint(1, 100, jobs), (10, 1)), tools=tools)


def _in_chains(jobs: int, steps: int) -> list[str | None]:
    return [f"J{job}" if job % steps else None for job in range(jobs)]


def _without_setups(times: np.ndarray, **links: object) -> Instance:
    lines = [Line(f"L{at}", processing=own) for at, own in enumerate(times, 1)]
    families = ["F"] * times.shape[1]
    return Instance(None, [[0]], families=families, family_names=["F"], lines=lines, **links)
