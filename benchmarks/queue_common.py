"""What the queue benchmarks share. They use the tests' servers, so install the `test` extra."""

import argparse
import tempfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager

from service.runs import history
from tests.support.servers import Postgres, Redis
from tests.support.stack import Stack


def argument_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument(
        "stack", choices=["embedded", "servers"], help="servers: PostgreSQL and Redis"
    )
    return parser


@contextmanager
def scratch_stack(name: str) -> Iterator[Stack]:
    """Every commit is synced to disk, as in production, and only the real methods are known."""
    with ExitStack() as cleanup:
        folder = cleanup.enter_context(tempfile.TemporaryDirectory())
        if name == "servers":
            postgres = cleanup.enter_context(closing(Postgres(durable=True)))
            stack = Stack(folder, postgres.new_database(), cleanup.enter_context(closing(Redis())))
        else:
            stack = Stack(folder)
        del stack.environment["PYTHONPATH"]
        yield cleanup.enter_context(closing(stack))


def run_parts(description: str | None, parts: Mapping[str, Callable[[Stack], None]]) -> None:
    """Those that the command line asks for, each on a stack of its own."""
    parser = argument_parser(description)
    parser.add_argument("--only", choices=parts)
    arguments = parser.parse_args()
    for name, part in parts.items():
        if arguments.only in (None, name):
            with scratch_stack(arguments.stack) as stack:
                part(stack)


def unfinished(stack: Stack) -> int:
    counts = history.count_runs(stack.db)
    return counts["queued"] + counts["running"]
