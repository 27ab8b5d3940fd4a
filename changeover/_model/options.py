"""Options. Each is declared once, as a field of a dataclass that `option` makes.

The command line's flags, the API's models, the pages' forms and the suites derive from that.
"""

from collections.abc import Callable, Collection, Mapping
from copy import copy
from dataclasses import KW_ONLY, dataclass, field, fields, replace
from functools import cache, partial
from types import UnionType
from typing import Any, Literal, get_args

from changeover._model.checks import amount, shown, storable_text, whole_number
from changeover._model.errors import InputError


@dataclass(frozen=True)
class Option:
    """All that there is to say about an option.

    Args:
        label: Its name in a form or a table.
        help: What it does. Another option is named between backticks.
        unless_given: What a default of None stands for.
        default: Its value where it is not given.
        choices: The only values that it takes.
        ge, gt, le, lt: The limits of a number: at least, above, at most and below.
        check: A further check. It returns what is wrong with a value, or None.
        unit: What a number counts, where that decides how it is typed and shown.
        metavar: What stands for its value in `--help`.
        is_rare: Whether forms fold it away.
        typed_as: Its type in a flag or a request, where that is not the field's own.
        flag: Its flag, where that does not follow from its name.
        record_name: Its name in a run's record, where its own is taken.
        name, type: `options_of` fills these in from the field.
    """

    label: str
    help: str
    unless_given: str | None = None
    _: KW_ONLY
    default: Any = None
    choices: Collection[str] = ()
    ge: int | None = None
    gt: int | None = None
    le: int | None = None
    lt: int | None = None
    check: Callable[[Any], str | None] | None = None
    unit: Literal["seconds", "share"] | None = None
    metavar: str | None = None
    is_rare: bool = False
    typed_as: Any = None
    flag: str = ""
    record_name: str = ""
    name: str = ""
    type: Any = None

    @property
    def value_type(self) -> Any:
        """The type without its `| None`."""
        return get_args(self.type)[0] if isinstance(self.type, UnionType) else self.type

    @property
    def is_repeatable(self) -> bool:
        return bool(self.typed_as == list[str])

    @property
    def is_yes_or_no(self) -> bool:
        return self.value_type is bool

    @property
    def description(self) -> str:
        """The help with the choices and the default, for the command line and the API."""
        sentences = [
            self.help,
            self.choices and f"One of {', '.join(self.choices)}.",
            self.unit == "share" and "0.01 is 1%.",
            self.unless_given and f"Default: {self.unless_given}.",
        ]
        return " ".join(sentence for sentence in sentences if isinstance(sentence, str))

    def checked(self, value: Any) -> Any:
        """The value in its plain type. Raises InputError, naming the option, if it is unfit."""
        if value is None and self.default is None:
            return None
        if self.value_type is int and self.ge is not None and self.le is not None:
            value = whole_number(value, self.name, self.ge, self.le)
        elif self.value_type is float:
            value = amount(value, self.name)
        elif self.value_type is str and not self.choices:
            value = storable_text(value, self.name)
        if fault := self._fault_in(value) or (self.check and self.check(value)):
            raise InputError(f"{self.name}: {fault}", field=self.name)
        return value

    def _fault_in(self, value: Any) -> str | None:
        if self.choices:
            return choice_fault(value, self.choices)
        if self.gt is not None and value <= self.gt:
            return f"must be above {self.gt} {self.unit or ''}".rstrip()
        if self.lt is not None and value >= self.lt:
            advice = "; write 1% as 0.01" if self.unit == "share" else ""
            return f"{value:g} is not below {self.lt}{advice}"
        return None


def choice_fault(value: object, choices: Collection[str]) -> str | None:
    is_known = isinstance(value, str) and value in choices
    return None if is_known else f"{shown(value)} is not one of {', '.join(choices)}"


def option(*texts: str, **details: Any) -> Any:
    """Declare a dataclass field as an option. The arguments are those of `Option`."""
    declared = Option(*texts, **details)
    return field(default_factory=partial(copy, declared.default), metadata={Option: declared})


# Forms fold these away.
rare = partial(option, is_rare=True)


@cache
def options_of(holder: type) -> Mapping[str, Option]:
    """The options that a dataclass declares or inherits, by name."""
    return {
        each.name: replace(
            declared,
            name=each.name,
            type=each.type,
            flag=declared.flag or f"--{each.name.replace('_', '-')}",
            record_name=declared.record_name or each.name,
        )
        for each in fields(holder)
        if (declared := each.metadata.get(Option))
    }


def values_of(source: object, holder: type) -> dict[str, Any]:
    """The values of the options of `holder`, from an object or from a function's `locals()`."""
    values = source if isinstance(source, Mapping) else vars(source)
    return {name: values[name] for name in options_of(holder) if name in values}


def checked_values(source: object, holder: type) -> dict[str, Any]:
    """The checked values of the options of `holder`. Raises InputError for the first unfit one."""
    options = options_of(holder)
    return {name: options[name].checked(value) for name, value in values_of(source, holder).items()}
