"""The options that say how to read a file, for every command that takes one."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, fields
from datetime import datetime
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from changeover import InputError, Instance
from changeover._formats import (
    DUE_FORMATS,
    JOB_ROLES,
    LIST_ROLES,
    ROUNDINGS,
    ReadOptions,
    parse_columns,
)
from service.cli.output import tell

_PLANT, _SPELLING = "The line and its calendar", "Where a file leaves something open"


def _option(panel: str, metavar: str, text: str) -> Any:
    return typer.Option(metavar=metavar, help=text, rich_help_panel=panel)


@dataclass(frozen=True)
class FileOptions:
    setups: Annotated[
        Path | None,
        _option(_PLANT, "FILE", "The changeovers for a job table: a matrix, or a from/to list."),
    ] = None
    initial_state: Annotated[
        str | None, _option(_PLANT, "LABEL", "What the line is set up for now.")
    ] = None
    default_setup: Annotated[
        float | None, _option(_PLANT, "TIME", "The changeover for each pair that is missing.")
    ] = None
    start: Annotated[
        str | None, _option(_PLANT, "DATETIME", "When the plan begins, as 2027-03-15T06:00.")
    ] = None
    time_zone: Annotated[
        str | None,
        _option(_PLANT, "ZONE", "Such as Europe/Istanbul, so that clock changes count."),
    ] = None
    time_unit: Annotated[
        str | None, _option(_PLANT, "UNIT", "seconds, minutes (unless given), hours or days.")
    ] = None
    column: Annotated[
        list[str] | None,
        _option(
            _SPELLING,
            "ROLE=HEADING",
            f"A column's heading; may be repeated. Roles: {', '.join(JOB_ROLES + LIST_ROLES)}.",
        ),
    ] = None
    sheet: Annotated[str | None, _option(_SPELLING, "NAME", "The sheet with the jobs.")] = None
    setups_sheet: Annotated[
        str | None, _option(_SPELLING, "NAME", "The sheet with the changeovers.")
    ] = None
    encoding: Annotated[
        str | None, _option(_SPELLING, "NAME", "The code page of text that is not Unicode.")
    ] = None
    decimal: Annotated[
        str | None, _option(_SPELLING, "MARK", "point or comma, for numbers like 1,250.")
    ] = None
    due_format: Annotated[
        str | None, _option(_SPELLING, "FORMAT", f"One of {', '.join(DUE_FORMATS)}.")
    ] = None
    due_time: Annotated[
        str | None,
        _option(_SPELLING, "HH:MM", "The hour of due dates that have none; up to 24:00."),
    ] = None
    rounding: Annotated[
        str | None, _option(_SPELLING, "RULE", f"Of TSPLIB distances: {', '.join(ROUNDINGS)}.")
    ] = None
    show_reading: Annotated[
        bool,
        typer.Option(
            "--show-reading", help="Say how the files were read.", rich_help_panel=_SPELLING
        ),
    ] = False

    def read(self, file: Path) -> Instance:
        from changeover._formats import read_files

        reading = read_files(file, self.setups, self.read_options())
        for label, text in reading.facts if self.show_reading else ():
            tell(f"{label}: {text}")
        for note in reading.notes:
            tell(f"Note: {note}")
        return reading.instance

    def read_options(self) -> ReadOptions:
        shared = {field.name for field in fields(ReadOptions)} & vars(self).keys() - {"start"}
        return ReadOptions(
            **{name: getattr(self, name) for name in shared},
            start=self._start(),
            columns=parse_columns(self.column or (), ReadOptions(as_flags=True)),
            as_flags=True,
        )

    def _start(self) -> datetime | None:
        from changeover._formats import start_of

        if self.start is None and self.time_zone is not None:
            raise InputError("--time-zone: needs --start", field="start")
        return (
            None
            if self.start is None
            else start_of(self.start, self.time_zone, ReadOptions(as_flags=True))
        )


NO_OPTIONS = FileOptions()


def reads_files(command: Callable[..., None]) -> Callable[..., None]:
    """Show Typer each of the `FileOptions` in place of the command's parameter `files`."""
    signature, added = inspect.signature(command), inspect.signature(FileOptions).parameters

    @wraps(command)
    def with_options(**arguments: Any) -> None:
        files = FileOptions(**{name: arguments.pop(name) for name in added})
        command(**arguments, files=files)

    parameters = [each for each in signature.parameters.values() if each.name != "files"]
    parameters += added.values()
    with_options.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
    with_options.__annotations__ = {each.name: each.annotation for each in parameters}
    return with_options
