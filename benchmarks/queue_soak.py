"""Random kills during many runs: python -m benchmarks.queue_soak embedded|servers

The seed fixes the runs, the order of the victims and the points in the queue at which they die.
Exits 1 if a run is lost, ends twice or has a wrong result.
"""

import random
import signal
import subprocess
import sys
import time
from collections import Counter
from contextlib import suppress

import psutil

import changeover
from benchmarks.queue_common import argument_parser, scratch_stack, unfinished
from service.queue import worker_status
from service.queue.transitions import MAX_ATTEMPTS
from service.records.requests import RunRequest
from service.records.runs import FINAL_STATUSES
from service.runs import verifying
from tests.support.attempts import submit_many
from tests.support.polling import until
from tests.support.stack import Stack

WORKERS = 4
METHODS = ("spt", "edd", "mst", "sst")
VICTIMS = ("worker",) * 5 + ("solver",) * 4 + ("broker",)
SHORT_LEASE = {"CHANGEOVER_LEASE_SECONDS": "5"}


class Soak:
    def __init__(self, stack: Stack, seed: int) -> None:
        self.stack = stack
        self.choices = random.Random(seed)
        self.workers: dict[int, subprocess.Popen[bytes]] = {}
        for _ in range(WORKERS):
            self.start_worker()

    def start_worker(self) -> None:
        worker = self.stack.start("worker", **SHORT_LEASE)
        self.workers[worker.pid] = worker

    def kill(self, victim: str, pick: float) -> bool:
        """Workers and solvers are hit only while the database shows them holding a run."""
        if victim == "broker":
            if self.stack.redis:
                self.stack.redis.close()
                self.stack.redis.start()
            else:
                self.stack.broker_process().kill()
            return True
        workers = worker_status.get_status(self.stack.db, self.stack.broker)["workers"]
        busy = [each["pid"] for each in workers if each["run_ids"] and each["pid"] in self.workers]
        if not busy:
            return False
        pid = busy[int(pick * len(busy))]
        if victim == "worker":
            self.workers[pid].kill()
            self.workers.pop(pid).wait()
            self.start_worker()
            return True
        with suppress(psutil.Error):
            for child in psutil.Process(pid).children():
                if "workers.solver" in child.cmdline():
                    child.send_signal(signal.SIGKILL)
                    return True
        return False

    def kill_along_the_way(self, runs: int, kills: int) -> Counter[str]:
        done: Counter[str] = Counter()
        for left in sorted(self.choices.sample(range(runs // 10, runs), kills), reverse=True):
            victim, pick = self.choices.choice(VICTIMS), self.choices.random()
            while (remaining := unfinished(self.stack)) > left or not self.kill(victim, pick):
                if not remaining:
                    return done
                time.sleep(0.01)
            done[victim] += 1
        return done


def judge(stack: Stack, expected: dict[int, list[str]]) -> Counter[str]:
    found = Counter(lost=0, doubled=0, wrong=0, succeeded=0, failed=0, retries=0)
    for run_id, sequence in expected.items():
        run, kinds = stack.get(run_id), stack.event_kinds(run_id)
        endings = sum(kind in FINAL_STATUSES for kind in kinds)
        found["lost"] += endings == 0
        found["doubled"] += endings > 1 or stack.count_results(run_id) > 1
        found["wrong"] += run["status"] == "succeeded" and run["sequence"] != sequence
        found["retries"] += kinds.count("requeued")
        found[run["status"]] += 1
        if run["status"] == "failed":
            found["wrong"] += kinds.count("started") != MAX_ATTEMPTS
            print(f"run {run_id}: {run['error']}")
    found["wrong"] += sum(not verdict["ok"] for verdict in verifying.verify_all(stack.db))
    return found


def main() -> int:
    parser = argument_parser(__doc__)
    parser.add_argument("--runs", type=int, default=1000)
    parser.add_argument("--kills", type=int, default=60)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    choices = random.Random(arguments.seed)
    instances = [changeover.generate(300, seed=choices.randrange(2**32)) for _ in range(25)]
    work = [(choices.choice(instances), choices.choice(METHODS)) for _ in range(arguments.runs)]
    answers = {pair: changeover.solve(pair[0], method=pair[1]).sequence for pair in set(work)}

    with scratch_stack(arguments.stack) as stack:
        requests = [(instance, RunRequest(method=method)) for instance, method in work]
        run_ids = [each.run["run_id"] for each in submit_many(stack.db, requests, "soak")]
        began = time.monotonic()
        kills = Soak(stack, arguments.seed).kill_along_the_way(arguments.runs, arguments.kills)
        with suppress(AssertionError):  # what is still unfinished then counts as lost
            until(lambda: not unfinished(stack))
        seconds = time.monotonic() - began
        found = judge(
            stack, {run_id: answers[pair] for run_id, pair in zip(run_ids, work, strict=True)}
        )

    print(f"{len(work)} runs, {WORKERS} workers, {seconds:.0f} s, no process left behind")
    print(f"{kills.total()} kills: {dict(kills)}\n{dict(found)}")
    return 1 if found["lost"] or found["doubled"] or found["wrong"] else 0


if __name__ == "__main__":
    sys.exit(main())
