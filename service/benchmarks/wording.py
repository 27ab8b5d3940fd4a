"""Benchmarks in words, the same on a terminal, in Markdown and in the webhook."""

from service.records.benchmarks import BenchmarkRecord, FindingRecord
from service.records.runs import FINAL_STATUSES
from service.runtime.text import printable


def title_of(benchmark: BenchmarkRecord) -> str:
    cut = ", cut down" if benchmark["selection"] else ""
    return f"Benchmark {benchmark['benchmark_id']} ({printable(benchmark['suite'])}{cut})"


def progress_of(benchmark: BenchmarkRecord) -> str:
    runs = benchmark["runs"]
    ended = sum(runs[status] for status in FINAL_STATUSES)
    failed = f", {runs['failed']:,} failed" if runs["failed"] else ""
    erased = f", {benchmark['erased_runs']:,} erased" if benchmark["erased_runs"] else ""
    return f"{ended:,} of {sum(runs.values()):,} runs ended{failed}{erased}"


def reference_text(methods: list[str]) -> str:
    return methods[0] if len(methods) == 1 else f"the best of {', '.join(methods)}"


def verdict_lines(benchmark: BenchmarkRecord) -> list[str]:
    verdict = benchmark["verdict"]
    if verdict is None:
        return [f"{title_of(benchmark)} is under way: {progress_of(benchmark)}."]
    baseline = verdict["baseline_id"]
    against = "" if baseline is None else f", against benchmark {baseline}"
    return [
        f"{title_of(benchmark)}: {verdict['outcome']}{against}.",
        *map(finding_line, verdict["findings"]),
        *verdict["notes"],
    ]


def finding_line(finding: FindingRecord) -> str:
    drift = f", by drift since benchmark {finding['against']}" if finding["drift"] else ""
    return f"{finding['method']}: {finding['message']}{drift} (see run {finding['run_ids'][0]})."
