import csv
import io
import json
from xml.etree import ElementTree

import pytest

from service.benchmarks.report import build_report
from service.benchmarks.starting import start_benchmark
from service.benchmarks.suites import built_in_suite
from service.views.reports import percent_text, report_tables, seconds_text
from tests.support.benchmarks import TINY, play_benchmark, result, suite

# Jobs, due range, alpha; the objectives of neh, tabu, random and auto; neh's seconds.
WORKED_CASE = [
    (100, 1, 0.25, 110, 100, 120, 80, 1.0),
    (100, 2, 0.25, 200, 200, 300, 190, 2.0),
    (1000, 1, 0.75, 420, 400, None, 400, 6.0),
    (1000, 1, 0.75, 500, 550, None, 450, 7.0),
]


def report_on(results, name="paper-large"):
    return build_report({}, built_in_suite(name).definition, results)


@pytest.fixture
def worked():
    """The references are 100, 200, 400 and 500, so the errors in per cent are:

    neh 10, 0, 5, 0;  tabu 0, 0, 0, 10;  random 20, 50;  auto -20, -5, 0, -10.
    """
    return report_on(
        [
            result(
                objective,
                instance=index,
                label=label,
                jobs=jobs,
                due_range=due_range,
                alpha=alpha,
                seconds=seconds,
                gap=index / 100,
                stop_reason="finished",
            )
            for index, (jobs, due_range, alpha, *objectives, seconds) in enumerate(WORKED_CASE)
            for label, objective in zip(("neh", "tabu", "random", "auto"), objectives, strict=True)
            if objective is not None
        ]
    )


def table_of(report, title):
    (table,) = (each for each in report_tables(report, cells=True) if each.title == title)
    return [" | ".join(row) for row in [table.headings, *table.rows]]


def test_the_arithmetic_matches_a_case_worked_out_on_paper(worked):
    assert table_of(worked, "All problems") == [
        "Method | Runs | Error % | Paper % | Worst % | Best in | Proved | Gap % | Seconds",
        "neh | 4 | 3.75 | 10–15 | 10.00 | 0 | 0 | 1.50 | 4.0",
        "tabu | 4 | 2.50 | 0 | 10.00 | 1 | 0 | 1.50 | 4.0",
        "random | 2 | 35.00 | 20–39 | 50.00 | 0 | 0 | 0.50 | 1.5",
        "auto | 4 | -8.75 | - | 0 | 4 | 0 | 1.50 | 4.0",
    ]
    assert table_of(worked, "Mean error by cell, %") == [
        "α/β | Jobs | Due range | neh | tabu | random | auto",
        "0.25/0.75 | 100 | 1 | 10.00 | 0 | 20.00 | -20.00",
        "0.25/0.75 | 100 | 2 | 0 | 0 | 50.00 | -5.00",
        "0.75/0.25 | 1000 | 1 | 2.50 | 5.00 | - | -5.00",
    ]
    assert table_of(worked, "Mean error by due-date range, %")[1:] == [
        "1 | 5.00 | 3.33 | 20.00 | -10.00",
        "2 | 0 | 0 | 50.00 | -5.00",
    ]
    # Against auto's 80 and 190, neh's 110 and 200 are 37.5% and 5.263% too high.
    assert table_of(worked, "Mean distance above the best of all methods, %")[1].startswith(
        "100 | 21.38 | "
    )
    assert "random is run on 2 of the problems." in worked["notes"]


def test_the_published_figures_stand_beside_ours(worked):
    assert table_of(worked, "Mean time by size, seconds") == [
        "Jobs | neh | neh (paper) | tabu | tabu (paper) | random | random (paper) | auto",
        "100 | 1.5 | 0.5 | 1.5 | 2–2.5 | 1.5 | 0.6–0.9 | 1.5",
        "1000 | 6.5 | 1,085–5,301 | 6.5 | 81,544–296,646 | - | - | 6.5",
    ]
    small = [
        result(objective, label=label, alpha=alpha, jobs=6)
        for label, objective in (("neh", 102), ("exact", 100))
        for alpha in (0.25, 0.5)
    ]
    assert table_of(report_on(small, "paper-small"), "Mean error by weights, %") == [
        "α/β | neh | neh (paper) | exact",
        "0.25/0.75 | 2.00 | 1.67 | 0",
        "0.5/0.5 | 2.00 | 1.84 | 0",
    ]


def test_without_the_optima_errors_are_not_set_beside_the_papers():
    report = report_on([result(102, label="neh"), result(100, label="tabu")], "paper-small")

    assert report["reference"] == ["neh", "tabu"]
    assert [row["published_error"] for row in report["overall"]] == [None, None]
    assert "Left out, though the suite's reference needs it: exact." in report["notes"]


def test_failed_runs_and_optima_of_0_do_not_enter_the_means():
    results = [
        *(result(0, label="exact"), result(5, label="neh"), result(0, label="tabu")),
        result(1, instance=1, label="exact", status="failed"),
        result(50, instance=1, label="neh"),
    ]
    neh, tabu, exact = (report := report_on(results, "paper-small"))["overall"]

    assert (neh["error"], tabu["error"], exact["runs"], exact["succeeded"]) == (None, 0, 2, 1)
    assert "Problems with no reference, and so with no error: 1." in report["notes"]


def test_a_small_figure_does_not_read_as_0():
    shares = (0, 1e-9, -1e-9, 0.00012, 0.1234)
    assert [*map(percent_text, shares)] == ["0", "<0.001", ">-0.001", "0.012", "12.34"]
    assert [*map(seconds_text, (0, 0.00042, 1234.5))] == ["0", "0.00042", "1,234"]


@pytest.mark.stacks("embedded")
def test_every_format_holds_the_figures_and_keeps_text_as_text(stack, cli):
    hostile = suite(f'description = "<i>|[red]\\u001b[2J"{TINY}', name="=$x$ <b>")
    play_benchmark(stack.db, lambda run: 1000.0 if run["method"] == "spt" else 1250.0, of=hostile)
    names = [f"report.{ending}" for ending in ("md", "csv", "json", "svg", "png")]

    assert cli("bench", "report", *(part for name in names for part in ("-o", name))).code == 0

    markdown, rows, document, svg, png = ((stack.folder / name).read_bytes() for name in names)
    assert "| edd | 2 | 25.00 | 25.00 | 0 | 0 | 60.00 | 1.0 |" in markdown.decode()
    assert r"\<i\>\|\[red\]\\x1b" in markdown.decode()
    assert markdown.decode() == cli("bench", "report", "--format", "markdown").out
    table = list(csv.DictReader(io.StringIO(rows.decode("utf-8-sig"))))
    errors = [(row["jobs"], row["error"]) for row in table if row["grouping"] == "by_jobs"]
    assert errors == [("4", "0.0"), ("4", "0.25"), ("5", "0.0"), ("5", "0.25")]
    assert json.loads(document) == cli("bench", "report", "=$x$ <b>", "--json").json
    assert "Benchmark 1 (=$x$ <b>)" in "".join(ElementTree.fromstring(svg).itertext())
    assert png.startswith(b"\x89PNG")
    assert r"<i>|[red]\x1b[2J" in cli("bench", "report", "--cells").out


@pytest.mark.stacks("embedded")
def test_a_benchmark_with_no_result_yet_can_be_reported_on(db, cli):
    start_benchmark(db, suite(), "tester")

    shown = cli("bench", "report", "--format", "table", "-o", "report.svg")

    assert "is under way: 0 of 4 runs ended" in shown.out
    assert "under way" in cli("bench", "list").out
    assert cli("bench", "trend", "--json", "-o", "trend.svg").json["points"] == []
