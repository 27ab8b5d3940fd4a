"""Reading the files that a command is given, with the flags that say how."""

import shlex
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from changeover import InputError, Instance
from changeover._formats import ReadOptions, TypedOptions, links_text, read_files, typed_jobs
from changeover._model import options_of, shown, values_of
from changeover._replanning import READING_NAMES
from service.cli.backend import open_backend
from service.cli.flags import Flags, flags_of, parameter, with_flags
from service.cli.output import tell
from service.records.requests import FRONTIER, RunRequest
from service.records.saved_plants import PLANT_FILES, notes_beside, over_saved, read_with
from service.runtime.text import printable

_PANELS = _PLANT, _DETAILS = "The lines and their calendar", "Where a file leaves something open"
_FILE_HELP = (
    "A table of jobs (.csv, .xlsx, .xls, .ods), or an instance (.json, .npz, TSPLIB, FJS, wtsds)."
)
_SETUPS_HELP = "The changeovers for a job table: a matrix, or a from/to list."
_RATES_HELP = "Units an hour by product, for a job table with quantities."
_PLANT_HELP = "A saved plant, for the files, options and goal that are not given."
_PRESENT_PLANT_HELP = "A saved plant, to take over as it is now."
_READING_HELP = "Say how the files were read."
_FIXED_HELP = "Jobs fixed at the {} of a line, in this order. With several lines, LINE=A,B."

NAME_FLAG = parameter(
    "instance_name", str | None, typer.Option("--name", help="What the history calls the run.")
)
FIXED_FLAGS = [
    parameter(name, list[str] | None, typer.Option(metavar="A,B", help=_FIXED_HELP.format(x)))
    for name, x in (("first", "start"), ("last", "end"))
]
File = Annotated[Path, typer.Argument(metavar="FILE", help=_FILE_HELP)]
OptionalFile = Annotated[
    Path | None, typer.Argument(metavar="FILE", help=f"{_FILE_HELP} Optional with --from-run.")
]
Submit = Annotated[
    bool, typer.Option("--submit", help="Queue it for the workers, and return at once.")
]
Wait = Annotated[bool, typer.Option("--wait", help="Queue it, and follow it to its end.")]

_plant_option = partial(typer.Option, rich_help_panel=_PLANT)
_SHOW_READING = typer.Option("--show-reading", help=_READING_HELP, rich_help_panel=_DETAILS)
_TABLE_FLAGS = [
    parameter("setups", Path | None, _plant_option(metavar="FILE", help=_SETUPS_HELP)),
    parameter("rates", Path | None, _plant_option(metavar="FILE", help=_RATES_HELP)),
]
PLANT_FLAGS = [*_TABLE_FLAGS, *flags_of(ReadOptions, panels=_PANELS)]
REPLAN_FLAGS = [
    parameter("plant", str | None, _plant_option(metavar="NAME", help=_PRESENT_PLANT_HELP)),
    *_TABLE_FLAGS,
    *flags_of(
        ReadOptions, *READING_NAMES, panels=_PANELS, shifts="as in RUN", time_unit="as in RUN"
    ),
]
_FILE_FLAGS = [
    parameter("plant", str | None, _plant_option(metavar="NAME", help=_PLANT_HELP)),
    *PLANT_FLAGS,
    parameter("show_reading", bool, _SHOW_READING, default=False),
]
reads_files = with_flags("files", _FILE_FLAGS)


class FlagOptions(TypedOptions):
    """Options for reading files, which messages name by their flags."""

    def hint(self, name: str, value: str | None = None) -> str:
        options = options_of(ReadOptions)
        flag = options[name].flag if name in options else f"--{name.replace('_', '-')}"
        return flag if value is None else f"{flag} {shlex.quote(value)}"


def with_plant(files: Flags, request: RunRequest) -> tuple[Flags, RunRequest]:
    """Fill in what the flags lack from the plant that they name, if any."""
    if files["plant"] is None:
        return files, request
    with open_backend() as backend:
        plant, uploads = backend.get_plant(files["plant"])
    typed = values_of(files, ReadOptions)
    names = {role: files[role].name for role in PLANT_FILES if files[role]}
    notes = notes_beside(plant, typed, names, FlagOptions())
    if request.gives_goal and plant["minimize"] not in (None, str(request.goal())):
        notes.append(f"The given goal counts in place of the plant's {shown(plant['minimize'])}.")
    for note in notes:
        tell(f"Note: {note}")
    saved = over_saved(plant["options"], typed)
    given = {role: files[role] or uploads.get(role) for role in PLANT_FILES}
    if not (request.gives_goal or request.from_run or request.kind == FRONTIER):
        request = replace(request, minimize=plant["minimize"])
    return {**files, **saved, **given, "saved_plant": plant}, request


def read_file(file: Path, files: Flags) -> Instance:
    reading = read_files(file, files["setups"], FlagOptions.from_typed(files), files["rates"])
    if files["show_reading"]:
        for label, text in reading.facts:
            tell(f"{label}: {text}")
    if reading.summary:
        tell(f"Read {reading.summary}.")
    if not files["show_reading"] and (links := links_text(reading.instance)):
        tell(f"Linked by {links}.")
    for note in reading.notes:
        tell(f"Note: {note}")
    plant = files.get("saved_plant")
    return reading.instance if plant is None else read_with(plant, reading.instance)


def read_input(
    file: Path | None, files: Flags, request: RunRequest
) -> tuple[Instance | None, RunRequest]:
    """Return the instance, or None for that of `from_run`, and the request with its name.

    The request comes with its fixed jobs as they were typed.
    """
    if file is None:
        if request.from_run is None:
            raise InputError("FILE: give an instance file, or --from-run RUN")
        if any(
            value is not None for name, value in files.items() if name != "show_reading" or value
        ):
            raise InputError("FILE: is needed with the options that say how to read it")
        instance = None
    else:
        files, request = with_plant(files, request)
        instance = read_file(file, files)
        request = replace(request, instance_name=request.instance_name or name_of(instance, file))
    first, last = (typed_jobs(getattr(request, x), x, instance) for x in ("first", "last"))
    return instance, replace(request, first=first, last=last)


def name_of(instance: Instance, file: Path) -> str:
    """The instance's own name, or else that of its file."""
    return instance.name or printable(file.name)
