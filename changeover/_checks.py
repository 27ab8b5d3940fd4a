"""Turn a caller's values into checked arrays and labels."""

from collections.abc import Iterable, Sequence
from numbers import Integral, Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from changeover._errors import InputError
from changeover._limits import MAX_VALUE

Times = NDArray[np.float64]
Order = NDArray[np.int64]


def is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def amount(value: Any, field: str) -> float:
    """A finite number that is not negative."""
    if not is_number(value) or not 0 <= value <= MAX_VALUE:
        raise InputError(f"{field}: {_shown(value)} is not a number of 0 or more", field=field)
    return float(value) + 0.0  # adding 0.0 turns -0.0 into 0.0


def whole_number(value: Any, field: str, lowest: int, highest: int) -> int:
    if not (is_number(value) and isinstance(value, Integral) and lowest <= int(value) <= highest):
        raise InputError(
            f"{field}: {_shown(value)} is not a whole number from {lowest} to {highest:,}",
            field=field,
        )
    return int(value)


def length(values: Any, field: str) -> int:
    if not isinstance(values, str | bytes | dict):
        try:
            return len(values)
        except TypeError:
            pass
    raise InputError(f"{field}: expected a list, got {_shown(values)}", field=field)


def times(values: Any, field: str, names: Sequence[str], *, row: str | None = None) -> Times:
    """One time for each of `names`, as a new array."""
    if length(values, field) != len(names):
        raise InputError(
            f"{field}: has {len(values)} entries, but {len(names)} are needed", field=field
        )

    def refuse(index: int, value: object, why: str) -> InputError:
        place = repr(names[index]) if row is None else f"from {row!r} to {names[index]!r}"
        return InputError(f"{field}[{index}] ({place}): {_shown(value)} {why}", field=field)

    if not (isinstance(values, np.ndarray) and values.ndim == 1 and values.dtype.kind in "iuf"):
        values = list(values)
        # NumPy would quietly read "12" and True as numbers.
        if not set(map(type, values)) <= {int, float}:
            for index, value in enumerate(values):
                if not is_number(value):
                    raise refuse(index, value, "is not a number")
    try:
        result = np.array(values, dtype=np.float64)
    except OverflowError:
        index = max(range(len(values)), key=lambda at: abs(values[at]))
        raise refuse(index, values[index], "is too large") from None
    usable = (result >= 0) & (result <= MAX_VALUE)
    if not usable.all():
        index = int(usable.argmin())
        value = float(result[index])
        why = "is negative" if value < 0 else "is too large" if value > 0 else "is not a number"
        raise refuse(index, value, why)
    result += 0.0
    return result


def time_table(rows: Any, field: str, names: Sequence[str]) -> Times:
    """A square table of times with a row and a column for each of `names`, as a new array."""
    if length(rows, field) != len(names):
        raise InputError(f"{field}: has {len(rows)} rows, but {len(names)} are needed", field=field)
    table = np.empty((len(names), len(names)))
    for index, row in enumerate(rows.to_numpy() if hasattr(rows, "to_numpy") else rows):
        table[index] = times(row, f"{field}[{index}]", names, row=names[index])
    return table


def labels(values: Iterable[Any], field: str) -> tuple[str, ...]:
    """Names as text. Whole numbers are taken as their digits."""
    result = []
    for index, value in enumerate(values):
        if is_number(value) and isinstance(value, Integral):
            value = str(value)
        if not text(value, f"{field}[{index}]").strip():
            raise InputError(f"{field}[{index}]: is empty", field=field)
        result.append(str(value))
    return tuple(result)


def distinct_labels(values: Iterable[Any], field: str) -> tuple[str, ...]:
    result = labels(values, field)
    first_use: dict[str, int] = {}
    for index, label in enumerate(result):
        if first_use.setdefault(label, index) != index:
            raise InputError(
                f"{field}[{index}]: {label!r} is already used by {field}[{first_use[label]}]",
                field=field,
            )
    return result


def text(value: Any, field: str) -> str:
    """Text that every database and file format can hold."""
    if not isinstance(value, str):
        raise InputError(f"{field}: {_shown(value)} is not text", field=field)
    if any(character == "\0" or "\ud800" <= character <= "\udfff" for character in value):
        raise InputError(f"{field}: {_shown(value)} holds an invalid character", field=field)
    return str(value)


def _shown(value: object) -> str:
    if isinstance(value, int) and value.bit_length() > 128:
        return "a number of over 38 digits"
    shown = f"{value:g}" if isinstance(value, float) else repr(value)
    return shown if len(shown) <= 60 else shown[:57] + "..."
