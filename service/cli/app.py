"""The list of commands, and the exit code for each kind of error."""

import io
import sys
from collections.abc import Callable
from typing import Annotated

import typer

from changeover import InputError, ServerError, __version__
from service.cli import (
    bench,
    comparing,
    generating,
    history,
    operating,
    planning,
    plants,
    replanning,
    solving,
    tokens,
)
from service.cli.output import EXIT_BAD_INPUT, EXIT_FAILED, tell
from service.runtime.errors import ServiceError

_COMMANDS: dict[str, tuple[Callable[..., None], ...]] = {
    "Solve": (generating.generate, solving.solve, solving.submit, solving.wait, history.cancel),
    "Plan": (replanning.replan, planning.evaluate, planning.frontier, planning.export),
    "Look back": (
        history.runs,
        history.show,
        comparing.compare,
        history.rename,
        history.verify,
        history.erase,
    ),
    "Run the service": (
        operating.up,
        operating.serve,
        operating.worker,
        operating.scheduler,
        operating.status,
        operating.migrate,
    ),
}

app = typer.Typer(no_args_is_help=True, add_completion=False)
for _panel, _commands in _COMMANDS.items():
    for _command in _commands:
        app.command(rich_help_panel=_panel)(_command)
app.add_typer(plants.app, name="plant", rich_help_panel="Plan")
app.add_typer(tokens.app, name="token", rich_help_panel="Run the service")
app.add_typer(bench.app, name="bench", rich_help_panel="Benchmark")


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"changeover {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Sequence jobs on one or several lines, with sequence-dependent setup times.

    With CHANGEOVER_URL set, submit, replan, wait, runs, show, cancel and export use that server.

    Exit codes: 0 done, 1 the run or the service failed, 2 bad input or usage.
    """


# Calling `app` itself would read the signatures of all commands again at each call.
command_line = typer.main.get_command(app)


def run(arguments: list[str]) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        command_line(arguments, prog_name="changeover")
    except InputError as error:
        tell(f"Error: {error}")
        return EXIT_BAD_INPUT
    except (ServiceError, ServerError, OSError) as error:
        tell(f"Error: {error}")
        return EXIT_FAILED
    except MemoryError:
        tell("Error: There is not enough memory for this.")
        return EXIT_FAILED
    except SystemExit as leaving:
        return int(leaving.code or 0)
    return 0
