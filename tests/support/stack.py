"""One installation of the service, with its own home, database and broker."""

import json
import os
import re
import signal
import subprocess
import sys
from contextlib import suppress
from functools import cached_property
from itertools import pairwise
from pathlib import Path

import psutil

import changeover
from service.queue import worker_status
from service.queue.broker import Broker
from service.records.requests import RunRequest
from service.records.runs import FINAL_STATUSES
from service.runs import history, submitting, verifying
from service.runtime.errors import UnavailableError
from service.runtime.settings import load_settings
from service.store.database import Database
from tests.support.polling import PATIENCE_SECONDS, until
from workers.embedded_broker import server_binary

COMMAND = str(Path(sys.executable).with_name("changeover"))
# For a worker that a test is going to kill or freeze. The others keep the default, so that a
# busy machine does not cost them their runs.
SHORT_LEASE = {"CHANGEOVER_LEASE_SECONDS": "3"}
SMALL_INSTANCE = changeover.generate(8, seed=1)

_PLUGIN = Path(__file__).with_name("plugin")
_NEXT_STATUSES = {None: {"queued"}, "queued": {"running", "cancelled"}}
_NEXT_STATUSES["running"] = {"running", "queued", *FINAL_STATUSES}


class Stack:
    """Its processes all run in `folder`, which is how they are told from everybody else's."""

    def __init__(self, folder, database_url=None, redis=None):
        self.folder = Path(folder).resolve()
        self.home = self.folder / "home"
        self.redis = redis
        self.environment = {
            **{k: v for k, v in os.environ.items() if not k.startswith("CHANGEOVER_")},
            "CHANGEOVER_HOME": str(self.home),
            "CHANGEOVER_DATABASE_URL": database_url or "",
            "CHANGEOVER_BROKER_URL": redis.url if redis else "",
            "CHANGEOVER_CONCURRENCY": "1",
            "CHANGEOVER_WARM_METHODS": "",
            "OPENBLAS_NUM_THREADS": "1",
            "PYTHONPATH": str(_PLUGIN),
        }
        self._started = []

    @property
    def settings(self):
        return load_settings(self.environment)

    @cached_property
    def db(self):
        return Database(self.settings)

    @cached_property
    def broker(self):
        return Broker(self.db)

    # Processes

    def run(self, *arguments, **environment):
        """The real command, to its end."""
        return subprocess.run(
            [COMMAND, *map(str, arguments)],
            cwd=self.folder,
            env=self.environment | environment,
            capture_output=True,
            text=True,
            timeout=2 * PATIENCE_SECONDS,
        )

    def start(self, *arguments, **environment):
        """The real command, in the background. Its output goes to the files `.out` and `.log`."""
        out, log = (self.folder / f"{len(self._started)}.{ending}" for ending in ("out", "log"))
        with out.open("wb") as stdout, log.open("wb") as stderr:
            process = subprocess.Popen(
                [COMMAND, *map(str, arguments)],
                cwd=self.folder,
                env=self.environment | environment,
                stdin=subprocess.DEVNULL,
                stdout=stdout,
                stderr=stderr,
                start_new_session=True,
            )
        process.out, process.log = out, log
        self._started.append(process)
        return process

    def start_worker(self, *arguments, **environment):
        worker = self.start("worker", *arguments, **environment)

        def is_up():
            assert worker.poll() is None, worker.log.read_text()
            return "The worker is up" in worker.log.read_text()

        until(is_up, "the worker to start")
        until(lambda: worker_status.has_worker(self.db), "the worker to report")
        return worker

    def start_server(self, *arguments, **environment):
        """`changeover serve` on a free port of loopback. Its address is `.url`."""
        return self.await_server(self.start("serve", "--port", 0, *arguments, **environment))

    def await_server(self, process):
        def announced():
            assert process.poll() is None, process.log.read_text()
            return re.search(r"the API are at (http://[^,]+),", process.log.read_text())

        process.url = until(announced, "the server to start")[1]
        return process

    def processes(self):
        found = []
        for process in psutil.process_iter():
            with suppress(psutil.Error, OSError):
                if Path(process.cwd()).is_relative_to(self.folder) and process.pid != os.getpid():
                    found.append(process)
        return found

    def broker_process(self):
        if self.redis:
            return psutil.Process(self.redis.process.pid)
        name = server_binary().name
        return until(lambda: [p for p in self.processes() if p.name() == name])[0]

    def stop(self):
        """TERM what the test started, and see that it takes all of its children with it."""
        for process in self._started:
            process.terminate()
            process.send_signal(signal.SIGCONT)
        for process in self._started:
            process.wait(PATIENCE_SECONDS)
        self.assert_no_process_is_left()

    def assert_no_process_is_left(self):
        with suppress(AssertionError):
            until(lambda: not self.processes(), seconds=20)
        assert [process.cmdline() for process in self.processes()] == []

    def close(self):
        try:
            self.stop()
        finally:
            for process in self.processes():
                with suppress(psutil.Error):
                    process.kill()
            if "db" in vars(self):
                self.db.close()

    def switch_to(self, environment):
        """Stop everything, and go on with another home or database."""
        self.stop()
        self.db.close()
        self.environment |= environment
        del self.db
        vars(self).pop("broker", None)

    def logs(self):
        return "".join(f"--- {p.args[1:]}\n{p.log.read_text()}" for p in self._started)

    # Runs

    def instance_file(self, instance=SMALL_INSTANCE, name="instance.json"):
        changeover.write_instance(instance, self.folder / name)
        return name

    def submit(self, method="spt", instance=SMALL_INSTANCE, wake=True, **request):
        asked = RunRequest(method=method, **request)
        run_id = submitting.submit(self.db, instance, asked, "tester").run["run_id"]
        if wake:
            submitting.wake_workers(self.db, self.broker)
        return run_id

    def get(self, run_id):
        return history.get_run(self.db, run_id)

    def wait_until(self, run_id, condition):
        def matching():
            with suppress(UnavailableError, changeover.InputError):
                run = self.get(run_id)
                return condition(run) and run

        return until(matching, f"run {run_id}")

    def wait_for_checkpoint(self, run_id, attempt=1):
        return self.wait_until(
            run_id,
            lambda run: (
                run["phase"] == "solving" and run["attempts"] == attempt and run["sequence"]
            ),
        )

    def wait_for_end(self, run_id):
        return self.wait_until(run_id, lambda run: run["status"] in FINAL_STATUSES)

    def event_kinds(self, run_id):
        return [event["kind"] for event in history.get_events(self.db, run_id)]

    def count_results(self, run_id):
        with self.db.reading() as session:
            return len(history.find_run(session, run_id).results)

    def open_gate(self, seed=None):
        """Let the `gated` method finish, in all runs or in those with this seed."""
        (self.folder / ("gate" if seed is None else f"gate-{seed}")).touch()

    def solver_starts(self, at_least=0):
        """What the scripted methods were given, each time one of them started."""
        path = self.folder / "starts.jsonl"
        path.touch()
        until(lambda: path.read_text().count("\n") >= at_least, "a solver to start")
        return [json.loads(line) for line in path.read_text().splitlines()]

    def assert_sound(self, run_id, status, events=None):
        """It ends once, as `status`, with one result that re-scores and events that add up."""
        run = self.wait_for_end(run_id)
        trail = history.get_events(self.db, run_id)
        kinds = [event["kind"] for event in trail]
        assert run["status"] == status, (run["error"], kinds)
        if events is not None:
            assert kinds == events.split()
        statuses = [None, *(event["status"] for event in trail)]
        for before, after in pairwise(statuses):
            assert after in _NEXT_STATUSES.get(before, ()), kinds
        assert statuses[-1] == status
        assert [event["at"] for event in trail] == sorted(event["at"] for event in trail)
        assert run["attempts"] == kinds.count("started") - kinds.count("handed_back")
        assert self.count_results(run_id) == (run["objective"] is not None)
        assert verifying.verify_run(self.db, run_id)["problems"] == []
        return run
