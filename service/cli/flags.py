"""Flags that derive from the declarations of options."""

import inspect
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import wraps
from typing import Annotated, Any

import typer

from changeover._model import Option, options_of

Command = Callable[..., None]
# The type of a command's parameter that `with_flags` fills: each flag's value by its name.
Flags = Mapping[str, Any]


def flags_of(
    holder: type, *only: str, panels: tuple[str, str] | None = None, **unless_given: str
) -> list[inspect.Parameter]:
    """The flags for the options of a dataclass, or for `only` some of them.

    `panels` are the headings in `--help` of the common and of the rare options. `unless_given`
    says, by the option's name, what a default stands for where this command has another.
    """
    options = dict(options_of(holder))
    options |= {name: replace(options[name], unless_given=x) for name, x in unless_given.items()}

    def flag(option: Option) -> inspect.Parameter:
        described = typer.Option(
            option.flag,
            metavar=option.metavar,
            help=re.sub(r"`(\w+)`", lambda named: options[named[1]].flag, option.description),
            rich_help_panel=panels[option.is_rare] if panels else None,
        )
        value_type = option.typed_as or option.type
        default = None if option.typed_as else option.default
        return parameter(option.name, value_type, described, default)

    return [flag(options[name]) for name in only or options]


def parameter(name: str, value_type: Any, described: Any, default: Any = None) -> inspect.Parameter:
    annotation = Annotated[value_type, described]
    return inspect.Parameter(
        name, inspect.Parameter.POSITIONAL_OR_KEYWORD, default=default, annotation=annotation
    )


def with_flags(name: str, flags: Iterable[inspect.Parameter]) -> Callable[[Command], Command]:
    """Show Typer `flags` in place of the command's parameter `name`, which gets the values."""
    added = list(flags)

    def decorate(command: Command) -> Command:
        @wraps(command)
        def with_values(**arguments: Any) -> None:
            values = {flag.name: arguments.pop(flag.name) for flag in added}
            command(**arguments, **{name: values})

        signature = inspect.signature(command)
        parameters = [
            each.replace(kind=inspect.Parameter.KEYWORD_ONLY)
            for own in signature.parameters.values()
            for each in (added if own.name == name else [own])
        ]
        with_values.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
        with_values.__annotations__ = {each.name: each.annotation for each in parameters}
        return with_values

    return decorate
