"""How fast the HTTP server is: python -m benchmarks.http_speed embedded|servers [--only PART]"""

import csv
import io
import logging
import statistics
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import httpx

import changeover
from benchmarks.queue_common import run_parts
from benchmarks.queue_speed import STORED_RUNS, fill_history, timed
from changeover._formats import json_file
from service.api import tokens
from service.runs import history
from tests.support.stack import Stack

CLIENTS, RUNS_OF_EACH = 50, 4


def report(label: str, seconds: list[float]) -> None:
    median, worst = statistics.median(seconds), max(seconds)
    p95 = statistics.quantiles(seconds, n=20, method="inclusive")[-1]
    figures = f"median {1000 * median:6.0f}   p95 {1000 * p95:6.0f}   worst {1000 * worst:6.0f} ms"
    print(f"{label:46} {figures}   of {len(seconds)}", flush=True)


def start_server(stack: Stack) -> tuple[str, str]:
    """With tokens on, so that every request pays for the check."""
    token = tokens.create_token(stack.db, "benchmark", "benchmark")
    return stack.start_server("--require-token").url, token


def connect(url: str, token: str) -> httpx.Client:
    return httpx.Client(
        base_url=url,
        headers={"Authorization": f"Bearer {token}"},
        timeout=60,
        trust_env=False,
        event_hooks={"response": [httpx.Response.raise_for_status]},
    )


def spreadsheets(instance: changeover.Instance) -> dict[str, tuple[str, str]]:
    def table(*rows: object) -> str:
        text = io.StringIO()
        csv.writer(text).writerows(rows)
        return text.getvalue()

    ids, setup = instance.ids, instance.setup.astype(int).tolist()
    jobs = zip(ids, instance.processing, instance.due, strict=True)
    matrix = ([job, *row] for job, row in zip(ids, setup, strict=True))
    return {
        "file": ("jobs.csv", table(("id", "processing", "due"), *jobs)),
        "setups": ("setups.csv", table(("from", *ids), *matrix)),
    }


def uploads(stack: Stack) -> None:
    """Each instance is new to the server, and the time is until a run on it is accepted."""
    url, token = start_server(stack)
    with connect(url, token) as http, changeover.Client(url, token) as client:

        def send(path: str, **body: object) -> None:
            stored = http.post(f"/api/v1/{path}", **body).json()
            http.post("/api/v1/runs", json={"instance_id": stored["instance_id"]})

        ways = {
            "JSON": lambda instance: partial(
                send, "instances", content=json_file.dump_json(instance)
            ),
            "Client.submit": lambda instance: partial(client.submit, instance),
            "two CSV files": lambda each: partial(
                send, "instances/upload", files=spreadsheets(each)
            ),
        }
        logging.disable(logging.WARNING)  # that there is no worker
        for number, (label, prepare) in enumerate(ways.items()):
            instances = (changeover.generate(1000, seed=100 * number + seed) for seed in range(10))
            report(f"1000 jobs as {label}", [timed(prepare(each)) for each in instances])


def large_history(stack: Stack) -> None:
    fill_history(stack)
    queries = ["", "status=queued", "method=neh", "sort=objective", "sort=-gap", "name=nobody"]
    paths = [f"/runs?{query}" for query in (*queries, "page=1000")]
    paths += [f"/api/v1/runs?limit=50&{query}" for query in (*queries, "offset=99950")]
    print(f"With {STORED_RUNS:,} runs stored:")
    with connect(*start_server(stack)) as http:
        for path in (*paths, "/metrics"):
            report(path.rstrip("?&"), [timed(partial(http.get, path)) for _ in range(60)])


def many_clients(stack: Stack) -> None:
    """Nothing is retried, and the first error ends the benchmark."""
    url, token = start_server(stack)
    stack.start_worker("--concurrency=2")
    seconds: list[float] = []

    def use_the_service(number: int) -> None:
        with connect(url, token) as http:

            def call(method: str, path: str, **options: object) -> httpx.Response:
                answer = http.request(method, path, **options)
                seconds.append(answer.elapsed.total_seconds())
                return answer

            for seed in range(number * RUNS_OF_EACH, (number + 1) * RUNS_OF_EACH):
                instance = changeover.generate(100, seed=seed)
                stored = call(
                    "POST", "/api/v1/instances", content=json_file.dump_json(instance)
                ).json()
                asked = {"instance_id": stored["instance_id"], "method": "spt"}
                path = call("POST", "/api/v1/runs", json=asked).headers["Location"]
                while (run := call("GET", path).json())["finished_at"] is None:
                    time.sleep(0.5)
                assert run["sequence"] == changeover.solve(instance, method="spt").sequence
                for other in (f"{path}/export", "/api/v1/runs", "/runs"):
                    call("GET", other)

    with ThreadPoolExecutor(CLIENTS) as pool:
        whole = timed(lambda: list(pool.map(use_the_service, range(CLIENTS))))
    assert history.count_runs(stack.db)["succeeded"] == CLIENTS * RUNS_OF_EACH
    print(f"{CLIENTS} clients, {CLIENTS * RUNS_OF_EACH} runs, no error, in {whole:.1f} s")
    report("their requests", seconds)


def main() -> None:
    run_parts(__doc__, {"upload": uploads, "history": large_history, "clients": many_clients})


if __name__ == "__main__":
    main()
