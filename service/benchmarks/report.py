"""A benchmark's errors and times, as the paper tabulates them: by goal, size and due dates."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple

from changeover._model import Objectives
from service.benchmarks import published
from service.benchmarks.catalog import benchmark_record, find_benchmark
from service.benchmarks.results import RunFigures, load_results
from service.benchmarks.suites import Definition, stored_definition
from service.benchmarks.verdicts import record_verdicts
from service.benchmarks.wording import reference_text
from service.records.arithmetic import grouped, mean
from service.records.benchmarks import BenchmarkRecord, ReportRecord, ReportRow
from service.records.goals import ProblemKey, goal_fields
from service.records.scores import sort_key
from service.store.database import Database


class _Group(NamedTuple):
    alpha: float | None = None
    beta: float | None = None
    minimize: str | None = None
    jobs: int | None = None
    due_range: int | None = None

    @property
    def place(self) -> tuple[object, ...]:
        """A sort key that puts the paper's goals first."""
        goal = self.alpha is None, self.alpha, self.beta, self.minimize
        return *goal, self.jobs or 0, self.due_range or 0


def get_report(db: Database, benchmark_id: int) -> ReportRecord:
    """Report on a benchmark. While it is under way, the runs that have succeeded so far count."""
    record_verdicts(db)
    with db.reading() as session:
        benchmark = find_benchmark(session, benchmark_id)
        record, text = benchmark_record(session, benchmark), benchmark.suite_text
        results = load_results(session, benchmark_id)
    return build_report(record, stored_definition(text), results)


def build_report(
    benchmark: BenchmarkRecord, definition: Definition, results: Sequence[RunFigures]
) -> ReportRecord:
    labels = {result.label for result in results}
    methods = [each.title for each in definition.methods if each.title in labels]
    reference = [label for label in methods if label in definition.reference] or methods
    references, bests = _lowest(results, reference), _lowest(results, methods)
    # Against another reference, our errors and the paper's would not be the same measure.
    errors_compare = not labels.isdisjoint(definition.reference)

    def row(group: _Group, label: str, runs: list[RunFigures]) -> ReportRow:
        done = [run for run in runs if run.succeeded]
        errors = [run.score.excess_over(references.get(run.problem)) for run in done]
        above_best = [run.score.excess_over(bests.get(run.problem)) for run in done]
        method, their_error, their_seconds = runs[0].settings.method, None, None
        is_other_goal = group.minimize is not None and group.alpha is None
        if definition.published is not None and group.due_range is None and not is_other_goal:
            their_seconds = published.published_seconds(method, group.jobs)
            if errors_compare:
                their_error = published.published_error(
                    definition.published, method, group.alpha, group.jobs
                )
        return ReportRow(
            alpha=group.alpha,
            beta=group.beta,
            minimize=group.minimize,
            jobs=group.jobs,
            due_range=group.due_range,
            method=label,
            runs=len(runs),
            succeeded=len(done),
            proved=sum(run.optimal for run in done),
            best=above_best.count(0.0),
            error=mean(errors),
            worst_error=max((error for error in errors if error is not None), default=None),
            above_best=mean(above_best),
            gap=mean(run.gap for run in done),
            seconds=mean(run.seconds for run in done),
            published_error=their_error,
            published_seconds=their_seconds,
        )

    def rows(group_of: Callable[[RunFigures], _Group]) -> list[ReportRow]:
        groups = grouped(results, lambda run: (group_of(run), run.label))
        in_order = sorted(groups, key=lambda key: (key[0].place, methods.index(key[1])))
        return [row(group, label, groups[group, label]) for group, label in in_order]

    by_due_range = rows(lambda run: _Group(due_range=run.due_range))
    return ReportRecord(
        benchmark=benchmark,
        description=definition.description,
        methods=methods,
        reference=reference,
        problems=len({result.problem for result in results}),
        notes=list(_notes(definition, results, methods, reference)) if results else [],
        overall=rows(lambda _: _Group()),
        by_weights=rows(_group_by_goal),
        by_jobs=rows(lambda run: _Group(jobs=run.jobs)),
        by_due_range=[row for row in by_due_range if row["due_range"] is not None],
        cells=rows(
            lambda run: _group_by_goal(run)._replace(jobs=run.jobs, due_range=run.due_range)
        ),
    )


def _group_by_goal(run: RunFigures) -> _Group:
    return _Group(**goal_fields(run.settings.goal))


def _lowest(results: Sequence[RunFigures], labels: Collection[str]) -> dict[ProblemKey, Objectives]:
    counted = (
        run for run in results if run.succeeded and run.label in labels and not run.score.forbidden
    )
    return {
        problem: min((run.score.objectives for run in runs), key=sort_key)
        for problem, runs in grouped(counted, lambda run: run.problem).items()
    }


def _notes(
    definition: Definition, results: Sequence[RunFigures], methods: list[str], reference: list[str]
) -> Iterator[str]:
    problems = {run.problem for run in results}
    references = _lowest(results, reference)
    proved = {run.problem for run in results if run.optimal and run.label in reference}
    optima = f", a proved optimum on {len(proved):,} of them" if proved else ""
    yield (
        f"Problems: {len(problems):,}. Error is (objective − reference) / reference, "
        f"where the reference is {reference_text(reference)}{optima}."
    )
    if absent := [label for label in definition.reference if label not in methods]:
        yield f"Left out, though the suite's reference needs it: {', '.join(absent)}."
    if lacking := len(problems) - len(references):
        yield f"Problems with no reference, and so with no error: {lacking:,}."
    limits = {run.label: run.settings for run in results}
    covered = Counter(label for label, _ in {(run.label, run.problem) for run in results})
    stopped = Counter(run.label for run in results if run.stop_reason == "time_limit")
    for label in methods:
        facts = []
        if covered[label] < len(problems):
            facts.append(f"is run on {covered[label]:,} of the problems")
        if stopped[label]:
            limit = limits[label].time_limit
            facts.append(f"reached its limit of {limit:g} s in {stopped[label]:,} of its runs")
        if facts:
            yield f"{label} {', and '.join(facts)}."
    if definition.published is not None:
        yield published.NOTE
