"""What got worse between two benchmarks, by the rules in docs/reference/regressions.md."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from statistics import fmean

from service.benchmarks.noise import is_worse
from service.benchmarks.results import Pair, RunFigures, pair_up
from service.benchmarks.suites import Tolerances
from service.records.arithmetic import grouped
from service.records.benchmarks import FindingKind, FindingRecord
from service.records.goals import ProblemKey
from service.records.runs import FAILED

# A run that ended for one of these reasons gives the same objective whenever it is repeated,
# and after any harmless change to the code.
_RAN_TO_ITS_END = ("finished", "optimal")
# One run that is worse by this many tolerances is enough.
_GLARING_QUALITY, _GLARING_TIME = 50, 4
# Added to both times, as a few milliseconds double for no reason.
_TIME_FLOOR_SECONDS = 0.1
# A proof that took more of its time limit than this may well be missed on another night.
_SAFE_SHARE_OF_LIMIT = 1 / 3
_MOST_RUNS_NAMED = 10

_Trouble = tuple[FindingKind, str, Sequence[RunFigures]]


def comparable_pairs(old: Sequence[RunFigures], new: Sequence[RunFigures]) -> list[Pair]:
    return [pair for pair in pair_up(old, new) if pair.old.settings == pair.new.settings]


def find_regressions(
    old: Sequence[RunFigures],
    new: Sequence[RunFigures],
    tolerances: Tolerances,
    against: int | None,
) -> list[FindingRecord]:
    """Find what got worse, at most once for each kind and method. `old` may be empty."""
    pairs = grouped(comparable_pairs(old, new), lambda pair: pair.new.label)
    rivals = grouped((run for run in (*old, *new) if run.succeeded), lambda run: run.problem)
    findings = []
    for label, results in grouped(new, lambda result: result.label).items():
        own_pairs = pairs.get(label, [])
        solved = [pair for pair in own_pairs if pair.old.succeeded and pair.new.succeeded]
        # A run that was handed back or retried has lost time and search state on the way.
        clean = [pair for pair in solved if not (pair.old.was_restarted or pair.new.was_restarted)]
        troubles = [
            *_failures(results, own_pairs),
            *_contradictions([run for run in results if run.succeeded], rivals),
            *_worse_quality(solved, clean, tolerances.quality),
            *_lost_proofs(clean),
            *_slowdowns(clean, tolerances.time),
        ]
        findings += [
            FindingRecord(
                kind=kind,
                method=label,
                message=message,
                against=against,
                drift=False,
                run_ids=[run.run_id for run in runs[:_MOST_RUNS_NAMED]],
            )
            for kind, message, runs in troubles
        ]
    return findings


def _failures(results: list[RunFigures], pairs: list[Pair]) -> Iterator[_Trouble]:
    failed_before = {pair.new.run_id for pair in pairs if pair.old.status == FAILED}
    failed = [run for run in results if run.status == FAILED and run.run_id not in failed_before]
    if failed:
        yield "failures", f"{len(failed)} of {len(results)} runs failed", failed


def _contradictions(
    results: list[RunFigures], rivals: Mapping[ProblemKey, list[RunFigures]]
) -> Iterator[_Trouble]:
    refuted = [
        run
        for run in results
        if any(x.score.disproved_level(run.levels) is not None for x in rivals[run.problem])
    ]
    if refuted:
        message = f"another run's schedule beats {len(refuted)} of its lower bounds"
        yield "contradiction", message, refuted


def _worse_quality(solved: list[Pair], clean: list[Pair], tolerance: float) -> Iterator[_Trouble]:
    def is_exact(pair: Pair) -> bool:
        return all(run.stop_reason in _RAN_TO_ITS_END for run in pair)

    def is_beyond_rounding(changes: Sequence[float]) -> bool:
        return fmean(changes) > 0

    def is_beyond_noise(changes: Sequence[float]) -> bool:
        return is_worse(changes, tolerance, _GLARING_QUALITY * tolerance)

    def change(pair: Pair) -> float:
        return pair.change

    worse = _worse_group([pair for pair in solved if is_exact(pair)], change, is_beyond_rounding)
    worse = worse or _worse_group(
        [pair for pair in clean if not is_exact(pair)], change, is_beyond_noise
    )
    if worse:
        rise, most = 100 * fmean(map(change, worse)), 100 * worse[0].change
        message = f"objectives are up to {most:.3g}% worse, {rise:+.3g}% {_where(worse)}"
        yield "quality", message, [pair.new for pair in worse if pair.change > 0]


def _lost_proofs(pairs: list[Pair]) -> Iterator[_Trouble]:
    safe = [
        new
        for old, new in pairs
        if old.optimal
        and old.seconds <= _SAFE_SHARE_OF_LIMIT * (old.settings.time_limit or math.inf)
    ]
    if lost := [run for run in safe if not run.optimal]:
        yield "lost_proofs", f"{len(lost)} of {len(safe)} proofs of optimality are lost", lost


def _slowdowns(pairs: list[Pair], tolerance: float) -> Iterator[_Trouble]:
    def change(pair: Pair) -> float:
        old, new = (_working_seconds(run) + _TIME_FLOOR_SECONDS for run in pair)
        return math.log(new / old)

    def is_beyond_noise(changes: Sequence[float]) -> bool:
        return is_worse(changes, math.log1p(tolerance), _GLARING_TIME * math.log1p(tolerance))

    timed = [pair for pair in pairs if pair.old.stop_reason != "time_limit"]
    if slower := _worse_group(timed, change, is_beyond_noise):
        old = fmean(_working_seconds(pair.old) for pair in slower)
        new = fmean(_working_seconds(pair.new) for pair in slower)
        message = f"it takes {new:.3g} s in place of {old:.3g} s {_where(slower)}"
        yield "slower", message, [pair.new for pair in slower if change(pair) > 0]


def _working_seconds(run: RunFigures) -> float:
    # A busy machine adds only to the clock's time, and compiling only to the processor's.
    return min(run.seconds, run.cpu_seconds)


def _worse_group(
    pairs: list[Pair],
    change: Callable[[Pair], float],
    is_significant: Callable[[Sequence[float]], bool],
) -> list[Pair]:
    """All the pairs or else those of one size, whichever got worse; the worst pair first."""
    by_size = grouped(pairs, lambda pair: pair.new.jobs)
    for group in (pairs, *(by_size[jobs] for jobs in sorted(by_size, reverse=True))):
        if group and is_significant([change(pair) for pair in group]):
            return sorted(group, key=change, reverse=True)
    return []


def _where(pairs: list[Pair]) -> str:
    sizes = {pair.new.jobs for pair in pairs}
    runs = f"on average over {len(pairs)} runs" if len(pairs) > 1 else "in 1 run"
    return f"{runs} with {min(sizes)} jobs" if len(sizes) == 1 else runs
