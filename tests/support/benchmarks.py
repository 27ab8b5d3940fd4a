"""Benchmarks played by the test itself, and a webhook on loopback."""

import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

from sqlalchemy import update

from changeover import evaluate
from changeover._model.goal import Goal
from changeover._solvers.core.options import SolveSettings
from service.benchmarks.report import get_report
from service.benchmarks.results import RunFigures
from service.benchmarks.starting import start_benchmark
from service.benchmarks.suites import parse_suite
from service.queue import leases
from service.queue.leases import Checkpoint, Spent
from service.queue.messages import Report, ScoredPlan
from service.records.goals import ProblemKey
from service.records.scores import Score, level_record
from service.runs import history
from service.store import instances
from service.store.models import BenchmarkSchedule
from tests.support.attempts import live_holder

TINY = """
[[instances]]
jobs = [4, 5]

[[methods]]
name = "spt"

[[methods]]
name = "edd"
"""


def suite(text=TINY, name="tiny"):
    return parse_suite(name, text)


def result(objective=100.0, *, instance=0, label="auto", alpha=0.5, time_limit=10.0, **figures):
    """A run that its time limit stopped, unless told otherwise."""
    goal = Goal.of_weights(alpha, 1 - alpha)
    seed = figures.pop("seed", 0)
    usual = {
        "run_id": instance + 1,
        "status": "succeeded",
        "problem": ProblemKey(f"instance-{instance}", str(goal)),
        "jobs": 100,
        "due_range": 1,
        "settings": SolveSettings(method=label, goal=goal, time_limit=time_limit, seed=seed),
        "figures": {"total_completion": objective, "max_earliness": objective},
        "score": Score((objective,), (0.0,)),
        "levels": [level_record(objective, figures.pop("lower_bound", None))],
        "gap": None,
        "optimal": False,
        "stop_reason": "time_limit",
        "seconds": 10.0,
        "cpu_seconds": figures.get("seconds", 10.0),
        "was_restarted": False,
    }
    return RunFigures(label=label, **usual | figures)


def play_queue(db, objective=lambda run: 1000.0, stop_reason="finished", at_most=None):
    """End the waiting runs with the objective that the test gives each; None makes it fail."""
    with live_holder(db) as holder:
        while at_most != 0 and (lease := leases.claim_next(db, holder)):
            at_most = at_most and at_most - 1
            value, spent = objective(history.get_run(db, lease.run_id)), Spent(1.0, 1.0, 1.0)
            if value is None:
                leases.release(db, lease, Checkpoint("solving", spent), "refused", "As scripted.")
                continue
            instance = instances.load_instance(db, lease.instance_id)
            schedule = ScoredPlan.of(evaluate(instance, instance.ids))
            report = Report([schedule], value, 500.0, 1.0, stop_reason)
            leases.release(db, lease, Checkpoint("solving", spent, report=report), "succeeded")


def play_benchmark(db, *playing, of=None, selection=(), **options):
    """Run a suite to its end, and give its record."""
    started = start_benchmark(db, of or suite(), "tester", *selection)
    play_queue(db, *playing, **options)
    return get_report(db, started.benchmark["benchmark_id"])["benchmark"]


def set_next_slot(db, moment):
    with db.writing() as session:
        session.execute(update(BenchmarkSchedule).values(next_slot=moment))


@contextmanager
def webhook(*statuses):
    """Answers with `statuses` in turn and then with 204. `bodies` has what was posted."""
    answers, bodies = list(statuses), []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            bodies.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(answers.pop(0) if answers else 204)
            self.send_header("Location", "/elsewhere")
            self.end_headers()

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.url, server.bodies = f"http://127.0.0.1:{server.server_port}/s3cret", bodies
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
