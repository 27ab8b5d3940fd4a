"""`changeover up`, `serve`, `worker`, `scheduler`, `status` and `migrate`."""

import os
from typing import Annotated

import typer

from service.cli.common import AsJson, open_database
from service.cli.output import EXIT_FAILED, display, print_json, tell
from service.records.service import StatusRecord
from service.runtime.identity import this_host
from service.runtime.processes import python_module
from service.runtime.settings import Settings, load_settings
from service.views.service import workers_table
from service.views.tables import Cell, Fact, Span
from service.views.wording import duration

_MOST_SLOTS_BY_DEFAULT = 4
_HOST, _PORT = "127.0.0.1", 8000

Concurrency = Annotated[
    int | None,
    typer.Option(
        min=1,
        max=256,
        envvar="CHANGEOVER_CONCURRENCY",
        help=f"Runs at a time. Unless given, one for each core, up to {_MOST_SLOTS_BY_DEFAULT}.",
    ),
]
Host = Annotated[
    str, typer.Option(metavar="ADDRESS", help="Where to listen. Any but loopback needs a token.")
]
Port = Annotated[int, typer.Option(min=0, max=65535, help="Of the pages and the API; 0 for any.")]
RequireToken = Annotated[
    bool,
    typer.Option("--require-token", help="Ask for a token on loopback too, as behind a proxy."),
]


def default_concurrency() -> int:
    return min(os.cpu_count() or 1, _MOST_SLOTS_BY_DEFAULT)


def up(
    host: Host = _HOST,
    port: Port = _PORT,
    require_token: RequireToken = False,
    concurrency: Concurrency = None,
) -> None:
    """Run the whole service on this machine, in the foreground: worker, scheduler and web."""
    from service.api.listening import bound_socket, check_has_token, is_public
    from service.runtime.logs import configure_logging
    from service.runtime.supervisor import Part, locking_home, run_parts

    settings = load_settings()
    configure_logging(settings)
    with locking_home(settings):
        # A fault that no restart would mend is said once, and plainly.
        with bound_socket(host, port) as listener:
            port = listener.getsockname()[1]
            needs_token = require_token or settings.require_token or is_public(listener)
        if settings.database_url is None:
            with open_database(for_operator=True) as db:
                if needs_token:
                    check_has_token(db)
        run_parts(
            [
                Part("worker", _worker_command(concurrency)),
                Part("scheduler", python_module("workers.scheduler")),
                Part("web server", _web_command(host, port, require_token)),
            ]
        )


def serve(host: Host = _HOST, port: Port = _PORT, require_token: RequireToken = False) -> None:
    """Serve the pages and the HTTP API, until stopped."""
    _become(_web_command(host, port, require_token))


def worker(concurrency: Concurrency = None) -> None:
    """Solve queued runs until stopped. TERM or Ctrl-C hands those in progress back."""
    _become(_worker_command(concurrency))


def scheduler(
    nightly: Annotated[
        bool, typer.Option("--nightly", help="Add the nightly schedule, unless there has been one.")
    ] = False,
) -> None:
    """Start the scheduled benchmarks when they are due, until stopped."""
    _become(python_module("workers.scheduler", *(["--nightly"] if nightly else [])))


def status(
    check: Annotated[
        bool, typer.Option("--check", help="Exit 1 unless the broker and a worker are alive.")
    ] = False,
    only_this_host: Annotated[
        bool, typer.Option("--this-host", help="Leave out the workers of other hosts.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Show the workers, the depth of the queue and the oldest waiting run."""
    from service.queue.broker import Broker
    from service.queue.worker_status import get_status

    with open_database() as db:
        found = get_status(db, Broker(db))
    if only_this_host:
        found["workers"] = [each for each in found["workers"] if each["host"] == this_host()]
    if as_json:
        print_json(found)
    else:
        _print_status(found, db.settings)
    takes_any_run = [each for each in found["workers"] if each["scope"] is None]
    if check and (found["broker_error"] or not takes_any_run):
        raise typer.Exit(EXIT_FAILED)


def migrate() -> None:
    """Create or upgrade the database's tables. The embedded database does this by itself."""
    from service.store.database import Database
    from service.store.schema import known_revisions

    with Database(load_settings(), upgrade=True) as db:
        tell(f"The database at {db.location} is up to date (schema {known_revisions()[-1]}).")


def _become(command: list[str]) -> None:
    """Replace this process with `command`, unless the settings are faulty."""
    load_settings()
    os.execv(command[0], command)


def _worker_command(concurrency: int | None) -> list[str]:
    return python_module("workers", f"--concurrency={concurrency or default_concurrency()}")


def _web_command(host: str, port: int, require_token: bool) -> list[str]:
    options = [f"--host={host}", f"--port={port}", *(["--require-token"] if require_token else [])]
    return python_module("service.web", *options)


def _print_status(found: StatusRecord, settings: Settings) -> None:
    oldest, workers = found["oldest_waiting"], found["workers"]
    broker: Cell = found["broker"]
    if found["broker_error"]:
        starts_with_worker = settings.broker_url is None and not workers
        broker = "not running" if starts_with_worker else Span(found["broker_error"], "bad")
    facts = [
        Fact("Database", found["database"]),
        Fact("Broker", broker),
        Fact("Queue", f"{found['queued']:,} waiting, {found['running']:,} running"),
    ]
    if oldest:
        waited = duration(oldest["waiting_seconds"])
        facts.append(Fact("Oldest waiting", f"run {oldest['run_id']}, for {waited}"))
    count = len(workers) or f"none; start one with `{settings.start_command}`"
    display([*facts, Fact("Workers", str(count))])
    if workers:
        display("", workers_table(workers))
