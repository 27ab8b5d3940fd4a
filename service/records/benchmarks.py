"""The JSON-ready records of benchmarks. Errors and gaps are shares, as in a run: 0.01 is 1%."""

from typing import Any, Literal

from typing_extensions import TypedDict

from changeover._model import TERMS
from service.records.fields import with_fields

PASSED, REGRESSED, INCOMPLETE = "passed", "regressed", "incomplete"

FindingKind = Literal["failures", "contradiction", "quality", "lost_proofs", "slower"]


class FindingRecord(TypedDict):
    """A regression. `drift` means that it shows only against a benchmark before the baseline."""

    kind: FindingKind
    method: str
    message: str
    against: int | None
    drift: bool
    run_ids: list[int]


class BenchmarkVerdict(TypedDict):
    outcome: str
    baseline_id: int | None
    pairs: int
    findings: list[FindingRecord]
    notes: list[str]


class BenchmarkRecord(TypedDict):
    """One run of a suite. `runs` counts its runs by status. A finished one has a `verdict`.

    `erased_runs` are among the `runs`, and have lost their figures with their instances.
    """

    benchmark_id: int
    suite: str
    selection: dict[str, Any]
    batch: str
    schedule: str | None
    version: str
    started_by: str
    started_at: str
    finished_at: str | None
    runs: dict[str, int]
    erased_runs: int
    verdict: BenchmarkVerdict | None
    pinned: bool
    webhook_posted_at: str | None
    webhook_error: str | None


class ReportRow(TypedDict):
    """One method's means over the problems that match; what is None is not split up.

    A published figure is a range, [lowest, highest].
    """

    alpha: float | None
    beta: float | None
    minimize: str | None
    jobs: int | None
    due_range: int | None
    method: str
    runs: int
    succeeded: int
    proved: int
    best: int
    error: float | None
    worst_error: float | None
    above_best: float | None
    gap: float | None
    seconds: float | None
    published_error: list[float] | None
    published_seconds: list[float] | None


class ReportRecord(TypedDict):
    """A benchmark's errors and times, by method.

    `error` is against the best of the `reference` methods, and `above_best` against that of all.
    """

    benchmark: BenchmarkRecord
    description: str
    methods: list[str]
    reference: list[str]
    problems: int
    notes: list[str]
    overall: list[ReportRow]
    by_weights: list[ReportRow]
    by_jobs: list[ReportRow]
    by_due_range: list[ReportRow]
    cells: list[ReportRow]


@with_fields(dict.fromkeys(TERMS, float | None))
class MethodFigures(TypedDict):
    """Means over a method's runs that succeeded."""

    runs: int
    proved: int
    objective: float | None
    gap: float | None
    gap_to_best_known: float | None
    seconds: float | None


class TrendPoint(TypedDict):
    benchmark_id: int
    started_at: str
    version: str
    outcome: str
    regressed_methods: list[str]
    methods: dict[str, MethodFigures]


class TrendRecord(TypedDict):
    suite: str
    methods: list[str]
    points: list[TrendPoint]


class MethodComparison(TypedDict):
    """One method in two benchmarks, with how the second stands to the first."""

    method: str
    same_limits: bool
    better: int
    same: int
    worse: int
    change: float | None
    first: MethodFigures
    second: MethodFigures


class BenchmarkComparison(TypedDict):
    """Two benchmarks side by side.

    `unpaired` counts the runs of each that have no successful counterpart in the other.
    """

    first: BenchmarkRecord
    second: BenchmarkRecord
    methods: list[MethodComparison]
    unpaired: list[int]
    findings: list[FindingRecord]


class SlotRecord(TypedDict):
    """What became of a due time: started, skipped (`benchmark_id` was under way) or failed."""

    slot: str
    fired_at: str
    outcome: str
    benchmark_id: int | None
    error: str | None


class BenchmarkScheduleRecord(TypedDict):
    """When a suite runs. `overdue` means that no scheduler is running."""

    name: str
    suite: str
    cron: str
    time_zone: str
    paused: bool
    next_slot: str | None
    overdue: bool
    last_slot: SlotRecord | None
    changed_by: str
    changed_at: str
