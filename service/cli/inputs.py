"""The options that say what to solve and how, shared by the commands that make runs."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from changeover import InputError, Instance, methods
from changeover._solvers import DEFAULT_METHOD
from service.cli.file_options import NO_OPTIONS, FileOptions
from service.records.requests import HIGHEST_PRIORITY, LOWEST_PRIORITY, RunRequest
from service.runtime.text import printable

FILE_HELP = "A table of jobs (.csv, .tsv, .xlsx), or an instance (.json, .npz, TSPLIB, wtsds)."

InstanceFile = Annotated[
    Path | None, typer.Argument(metavar="FILE", help=f"{FILE_HELP} Optional with --from-run.")
]
Alpha = Annotated[
    float | None,
    typer.Option(help="Weight of total completion time. 0.5, or 1 minus --beta, unless given."),
]
Beta = Annotated[
    float | None,
    typer.Option(help="Weight of maximum earliness. 0.5, or 1 minus --alpha, unless given."),
]
Method = Annotated[
    str | None, typer.Option(help=f"One of {', '.join(methods())}. {DEFAULT_METHOD} unless given.")
]
TimeLimit = Annotated[
    float | None,
    typer.Option(
        metavar="SECONDS", help="Stop then, with the best so far. Each method has its own default."
    ),
]
Seed = Annotated[int, typer.Option(help="For the methods that draw random numbers.")]
Threads = Annotated[int, typer.Option(help="How many cores the method may use.")]
Gap = Annotated[float, typer.Option(help="Stop once the proven gap is this small; 0.01 is 1%.")]
Iterations = Annotated[
    int | None,
    typer.Option(help="A budget in place of the time limit, so that the run repeats exactly."),
]
FromRun = Annotated[
    int | None,
    typer.Option(metavar="RUN", help="Continue from that run's schedule, with its weights."),
]
Priority = Annotated[
    int, typer.Option(help=f"Higher goes first; {LOWEST_PRIORITY} to {HIGHEST_PRIORITY}.")
]
IdempotencyKey = Annotated[
    str | None,
    typer.Option(metavar="KEY", help="Submitting again with this key gives the same run."),
]


def read_input(
    file: Path | None, files: FileOptions, request: RunRequest
) -> tuple[Instance | None, RunRequest]:
    if file is None:
        if request.from_run is None:
            raise InputError("FILE: give an instance file, or --from-run RUN")
        if files != NO_OPTIONS:
            raise InputError("FILE: is needed with the options that say how to read it")
        return None, request
    instance = files.read(file)
    return instance, replace(request, instance_name=name_of(instance, file))


def name_of(instance: Instance, file: Path) -> str:
    """An instance without a name of its own goes by that of its file."""
    return instance.name or printable(file.name)
