"""The client of a Changeover server. httpx is imported only once a client is made."""

import logging
import math
import os
import time
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any, Self

from changeover._client.replan_form import File, option_texts, part_for
from changeover._export.rendering import format_of, save
from changeover._formats import json_file
from changeover._formats.options import ForLines
from changeover._model import checks
from changeover._model.errors import InputError
from changeover._model.goal_text import parse_pair
from changeover._model.instance import Instance, check_instance
from changeover._model.options import values_of
from changeover._model.plan import GivenJobs
from changeover._replanning.arguments import news_texts, pin_texts
from changeover._solvers.core.options import SolveOptions

log = logging.getLogger("changeover")

# As the API and `--json` give it. Later releases may add keys.
Record = dict[str, Any]

_PAGE = 200
_LARGEST = 2**63 - 1


class Client:
    """Submits runs to a server and fetches their records, which are plain dicts.

    A client can be shared between threads. Every `run_id` is the number in a run's record.

    Args:
        url: The server's address. The default is CHANGEOVER_URL.
        token: A token from `changeover token create`. The default is CHANGEOVER_TOKEN.
        timeout: The seconds for which a request may go unanswered.
        retries: How often a request is sent again after a network fault or a 502, 503 or 504.
            That never makes a second run.

    Raises:
        InputError: From any method, if an argument is unfit or names a run that does not exist.
        ServerError: From any method, if the server cannot be reached or refuses a sound request.
    """

    def __init__(
        self,
        url: str | None = None,
        token: str | None = None,
        *,
        timeout: float = 60.0,
        retries: int = 4,
    ) -> None:
        from changeover._client.connection import Connection

        self._connection = Connection(url, token, timeout, retries)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"Client({self._connection.url!r})"

    def close(self) -> None:
        """Close the connections. Leaving a `with` block does this too."""
        self._connection.close()

    def upload(self, instance: Instance) -> str:
        """Store `instance` on the server, and return its id, which `submit` takes."""
        check_instance(instance)
        files = [("file", part_for(instance))]
        return str(self._connection.json("POST", "/instances/upload", files=files)["instance_id"])

    def download(self, instance_id: str) -> Instance:
        """Fetch the stored instance whose id is `instance_id`."""
        if not (isinstance(instance_id, str) and instance_id.isascii() and instance_id.isalnum()):
            shown = checks.shown(instance_id)
            raise InputError(f"instance_id: {shown} is not an instance's id", field="instance_id")
        answer = self._connection.send("GET", f"/instances/{instance_id}/export")
        return json_file.parse_json(answer.content)

    def submit(
        self,
        instance: Instance | str | None = None,
        *,
        kind: str = "solve",
        minimize: str | None = None,
        between: str | Sequence[str] | None = None,
        alpha: float | None = None,
        beta: float | None = None,
        method: str | None = None,
        time_limit: float | None = None,
        seed: int = 0,
        threads: int = 1,
        gap: float = 0.0,
        iterations: int | None = None,
        proof_memory: int | None = None,
        first: GivenJobs | None = None,
        last: GivenJobs | None = None,
        start_from: GivenJobs | None = None,
        from_run: int | None = None,
        freeze_until: datetime | float | str | None = None,
        priority: int = 0,
        idempotency_key: str | None = None,
    ) -> Record:
        """Queue a run, and return its record at once.

        Args:
            instance: An instance, or the id of a stored one. It is optional with `from_run`.
            kind: "solve", "frontier", or "evaluate" to score `start_from` or the instance's order.
            minimize, alpha, beta, method, seed, gap, iterations, start_from, first, last: As in
                `changeover.solve`.
            time_limit, threads, proof_memory: The same, within the server's caps.
            between: For a frontier, as in `changeover.frontier`.
            from_run: The run whose schedule to go on from, by default with its goal, method and
                fixed jobs. If the jobs differ, new ones are added and missing ones dropped.
            freeze_until: What `from_run` has begun by this date or time stays put, and nothing else
                begins before then.
            priority: Runs with a higher priority go first.
            idempotency_key: Submitting again with the same key gives the same run.
        """
        request = {
            **values_of(locals(), SolveOptions),
            "kind": kind,
            "between": None if between is None else ",".join(parse_pair(between, "between")),
            "first": _job_ids(first, "first"),
            "last": _job_ids(last, "last"),
            "start_from": _job_ids(start_from, "start_from"),
            "freeze_until": None if freeze_until is None else str(freeze_until),
            "from_run": from_run,
            "priority": priority,
            "idempotency_key": idempotency_key,
            "instance_name": instance.name if isinstance(instance, Instance) else None,
        }
        run, _, warnings = self._submit(instance, request)
        for warning in warnings:
            log.warning("%s", warning)
        return run

    def replan(
        self,
        run_id: int,
        orders: str | os.PathLike[str] | Instance | None = None,
        *,
        now: datetime | float | str | None = None,
        add: str | os.PathLike[str] | Instance | None = None,
        done: Iterable[str | int] | None = None,
        drop: Iterable[str | int] | None = None,
        waiting: Iterable[str | int] | None = None,
        remaining: Mapping[str, float] | None = None,
        rush: Iterable[str | int] | None = None,
        closed: ForLines | None = None,
        open: ForLines | None = None,
        initial_state: ForLines | None = None,
        freeze_until: datetime | float | str | None = None,
        first: GivenJobs | None = None,
        last: GivenJobs | None = None,
        moves: str | None = None,
        minimize: str | None = None,
        setups: str | os.PathLike[str] | None = None,
        rates: str | os.PathLike[str] | None = None,
        plant: str | None = None,
        priority: int = 0,
        idempotency_key: str | None = None,
        **options: Any,
    ) -> Record | None:
        """Queue a replan of a run, and return its record at once, or None if nothing is left to do.

        Args:
            orders, now, add, done, drop, waiting, remaining, rush, closed, open, initial_state,
            freeze_until, first, last, moves, minimize, setups, rates, options: As in
                `changeover.replan`. The server reads the files, and its clock tells the present.
            plant: A saved plant, to take over as it is now.
            priority, idempotency_key: As in `submit`.
        """
        fields = news_texts(locals())
        options.update(closed=closed, open=open, initial_state=initial_state, minimize=minimize)
        fields |= option_texts(options) | {"plant": plant, "priority": priority}
        fields |= {"first": pin_texts(first, "first"), "last": pin_texts(last, "last")}
        files = [("orders", orders), ("add", add), ("setups", setups), ("rates", rates)]
        run, _, warnings = self._replan(
            run_id, fields | {"idempotency_key": idempotency_key}, files
        )
        for warning in warnings:
            log.warning("%s", warning)
        return run

    def changes(self, before: int, after: int) -> Record:
        """Fetch what the plan of the run `after` costs against that of the run `before`."""
        query = {"before": checks.whole_number(before, "before", 0, _LARGEST)}
        query["after"] = checks.whole_number(after, "after", 0, _LARGEST)
        return dict(self._connection.json("GET", "/comparisons/plans", query=query))

    def get(self, run_id: int) -> Record:
        """Fetch a run's record. Until the run has ended, it holds the best schedule so far."""
        return dict(self._connection.json("GET", run_path(run_id)))

    def wait(
        self,
        run_id: int,
        *,
        timeout: float | None = None,
        on_progress: Callable[[Record], None] | None = None,
    ) -> Record:
        """Wait until the run has ended, and return its record, whose `status` says how.

        An outage of the server does not end the wait.

        Args:
            run_id: The run.
            timeout: The most seconds to wait. The default is no limit.
            on_progress: Called with the record, without its sequence, each time that has changed.

        Raises:
            TimeoutError: `timeout` has passed. The run goes on.
        """
        patience = math.inf if timeout is None else checks.amount(timeout, "timeout")
        deadline, last = time.monotonic() + patience, None
        for run in self._follow(run_id, log.warning, deadline):
            if on_progress is not None and run != last:
                on_progress(run)
            last = run
        return self.get(run_id)

    def cancel(self, run_id: int) -> Record:
        """End a queued or running run. It keeps its best schedule so far."""
        return dict(self._connection.json("POST", f"{run_path(run_id)}/cancel"))

    def runs(
        self,
        *,
        status: str | None = None,
        method: str | None = None,
        kind: str | None = None,
        instance_id: str | None = None,
        name: str | None = None,
        job: str | None = None,
        benchmark_id: int | None = None,
        sort: str = "-run_id",
        limit: int = 20,
        offset: int = 0,
        sequence: bool = False,
    ) -> list[Record]:
        """List the runs that match every filter that is given.

        Args:
            status, method, kind: The value that the run's record must have.
            instance_id: An instance's id, or its first four or more digits.
            name, job: A part of the instance's name, and of the id of one of its jobs.
            benchmark_id: The benchmark that the runs belong to.
            sort: "run_id", "objective", "gap" or "solve_seconds". A minus in front puts the
                largest first.
            limit, offset: How many runs to return, and how many to skip first.
            sequence: Whether each record comes with its sequence.
        """
        query = {name: value for name, value in locals().items() if name != "self"}
        checks.whole_number(limit, "limit", 1, _LARGEST)
        checks.whole_number(offset, "offset", 0, _LARGEST)
        # By id, as a run that is submitted meanwhile pushes another onto the next page too.
        found: dict[int, Record] = {}
        while len(found) < limit:
            paging = {"limit": min(limit - len(found), _PAGE), "offset": offset}
            page = self._connection.json("GET", "/runs", query=query | paging)
            found |= {run["run_id"]: run for run in page}
            offset += len(page)
            if len(page) < paging["limit"]:
                break
        return list(found.values())

    def events(self, run_id: int) -> list[Record]:
        """List who did what to the run, when, and on which host and version."""
        return list(self._connection.json("GET", f"{run_path(run_id)}/events"))

    def trace(self, run_id: int) -> list[Record]:
        """List the run's objective and bound over time."""
        return list(self._connection.json("GET", f"{run_path(run_id)}/trace"))

    def frontier(self, run_id: int) -> Record:
        """Fetch the `points` of a run of the kind "frontier", and whether they are `exact`."""
        return dict(self._connection.json("GET", f"{run_path(run_id)}/frontier"))

    def export(
        self, run_id: int, path: str | os.PathLike[str], *, point: int | None = None
    ) -> None:
        """Download a run's plan or frontier.

        Args:
            run_id: The run.
            path: The file to write, whose ending is .csv, .xlsx, .json, .svg or .png.
            point: The number of a frontier's point, from 1, to write that point's plan.
        """
        query = {"format": format_of(Path(path)), "point": point}
        answer = self._connection.send("GET", f"{run_path(run_id)}/export", query=query)
        save(answer.content, Path(path))

    def _follow(
        self, run_id: int, tell: Callable[[str], None], deadline: float = math.inf
    ) -> Iterator[Record]:
        from changeover._client.following import follow

        return follow(self._connection, run_path(run_id), tell, deadline)

    def _submit(
        self, instance: Instance | str | None, request: Record
    ) -> tuple[Record, bool, list[str]]:
        """Queue a run. Return it, whether the caller's key was used before, and the warnings."""
        instance_id = instance if isinstance(instance, str | None) else self.upload(instance)
        return self._post_once("/runs", "body", request | {"instance_id": instance_id})

    def _replan(
        self, run_id: int, fields: Record, files: Iterable[tuple[str, File | None]]
    ) -> tuple[Record | None, bool, list[str]]:
        """Queue a replan, and return what `_submit` does. There is no run if nothing is left."""
        parts = [(role, part_for(file)) for role, file in files if file is not None]
        return self._post_once(f"{run_path(run_id)}/replan", "form", fields, files=parts)

    def _post_once(
        self, path: str, sent_as: str, request: Record, **more: Any
    ) -> tuple[Any, bool, list[str]]:
        has_own_key = request["idempotency_key"] is not None
        if not has_own_key:
            # With a key, a request whose answer got lost can be sent again.
            request = request | {"idempotency_key": str(uuid.uuid4())}
        more[sent_as] = request
        answer = self._connection.send("POST", path, **more)
        return (
            self._connection.decoded(answer),
            has_own_key and "Idempotent-Replayed" in answer.headers,
            answer.headers.get_list("Changeover-Warning"),
        )


def _job_ids(given: GivenJobs | None, field: str) -> Any:
    if isinstance(given, Mapping):
        return {checks.label(line, field): _job_ids(ids, field) for line, ids in given.items()}
    if isinstance(given, str):
        raise InputError(f"{field}: expected a list of job ids", field=field)
    return None if given is None else checks.labels(given, field)


def run_path(run_id: int) -> str:
    return f"/runs/{checks.whole_number(run_id, 'run_id', 0, _LARGEST)}"
