"""Turn a caller's values into checked arrays and labels."""

import math
import re
import reprlib
from collections.abc import Iterable, Sequence
from numbers import Integral, Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from changeover._model.errors import InputError
from changeover._model.limits import MAX_VALUE

Times = NDArray[np.float64]
Order = NDArray[np.int64]

_MOST_LISTED = 5
INVALID_CHARACTER = re.compile("[\0\ud800-\udfff]")


def is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def amount(value: Any, field: str) -> float:
    """A finite number that is not negative."""
    if not is_number(value) or not 0 <= value <= MAX_VALUE:
        raise InputError(f"{field}: {shown(value)} is not a number of 0 or more", field=field)
    return float(value) + 0.0  # adding 0.0 turns -0.0 into 0.0


def whole_number(value: Any, field: str, lowest: int, highest: int) -> int:
    if not (is_number(value) and isinstance(value, Integral) and lowest <= int(value) <= highest):
        raise InputError(
            f"{field}: {shown(value)} is not a whole number from {lowest} to {highest:,}",
            field=field,
        )
    return int(value)


def flag(value: Any, field: str) -> bool:
    """True or false. Arrays in files have 1 and 0 for them."""
    if not isinstance(value, Real | np.bool_) or value not in (0, 1):
        raise InputError(f"{field}: {shown(value)} is not true or false", field=field)
    return bool(value)


def length(values: Any, field: str) -> int:
    if not isinstance(values, str | bytes | dict | set | frozenset):
        try:
            return len(values)
        except TypeError:
            pass
    raise InputError(f"{field}: expected a list, got {shown(values)}", field=field)


def one_per_job(values: Any, field: str, jobs: int) -> None:
    if length(values, field) != jobs:
        raise InputError(f"{field}: has {len(values)} entries for {jobs} jobs", field=field)


def first(is_true: NDArray[np.bool_]) -> int | None:
    """The index of the first true value, if there is one."""
    return int(is_true.argmax()) if is_true.any() else None


def time(value: Any, field: str, job_id: str, *, may_be_negative: bool = False) -> float:
    """One time of one job."""
    lowest = -MAX_VALUE if may_be_negative else 0
    if not is_number(value) or not lowest <= value <= MAX_VALUE:
        raise InputError(f"{field} ({shown(job_id)}): {_fault_of_time(value)}", field=field)
    return float(value) + 0.0


def _fault_of_time(value: Any) -> str:
    if not is_number(value) or value != value:
        return f"{shown(value)} is not a number"
    return f"{shown(value)} is {'negative' if -MAX_VALUE <= value < 0 else 'too large'}"


def times(
    values: Any,
    field: str,
    names: Sequence[str],
    *,
    row: str | None = None,
    may_bar: bool = False,
    may_be_negative: bool = False,
) -> Times:
    """One time for each of `names`, as a new array.

    With `may_bar`, None and infinity stand for what is not allowed, and both become infinity.
    """
    if length(values, field) != len(names):
        raise InputError(
            f"{field}: has {len(values)} entries, but {len(names)} are needed", field=field
        )

    def refuse(index: int, value: object) -> InputError:
        name = shown(names[index])
        place = name if row is None else f"from {shown(row)} to {name}"
        return InputError(f"{field}[{index}] ({place}): {_fault_of_time(value)}", field=field)

    if not (isinstance(values, np.ndarray) and values.ndim == 1 and values.dtype.kind in "iuf"):
        values = list(values)
        # NumPy would quietly read "12" and True as numbers.
        if not set(map(type, values)) <= {int, float}:
            values = [math.inf if may_bar and value is None else value for value in values]
            for index, value in enumerate(values):
                if not is_number(value):
                    raise refuse(index, value)
    try:
        result = np.array(values, dtype=np.float64)
    except OverflowError:
        index = max(range(len(values)), key=lambda at: abs(values[at]))
        raise refuse(index, values[index]) from None
    usable = (result >= (-MAX_VALUE if may_be_negative else 0)) & (result <= MAX_VALUE)
    if may_bar:
        usable |= result == math.inf
    if not usable.all():
        index = int(usable.argmin())
        raise refuse(index, float(result[index]))
    result += 0.0
    return result


def setup_table(rows: Any, field: str, names: Sequence[str]) -> Times:
    """A square table of setups with a row and a column for each of `names`, as a new array."""
    if length(rows, field) != len(names):
        raise InputError(f"{field}: has {len(rows)} rows, but {len(names)} are needed", field=field)
    table = np.empty((len(names), len(names)))
    for index, row in enumerate(rows.to_numpy() if hasattr(rows, "to_numpy") else rows):
        table[index] = times(row, f"{field}[{index}]", names, row=names[index], may_bar=True)
    return table


def read_only(array: Times) -> Times:
    array.flags.writeable = False
    return array


def label(value: Any, field: str) -> str:
    """A name as text. A whole number is taken as its digits."""
    if is_number(value) and isinstance(value, Integral) and abs(int(value)) <= MAX_VALUE:
        return str(value)
    if not storable_text(value, field).strip():
        raise InputError(f"{field}: is empty", field=field)
    return str(value)


def labels(values: Iterable[Any], field: str) -> tuple[str, ...]:
    return tuple(label(value, f"{field}[{index}]") for index, value in enumerate(values))


def distinct_labels(values: Iterable[Any], field: str) -> tuple[str, ...]:
    result = labels(values, field)
    first_use: dict[str, int] = {}
    for index, name in enumerate(result):
        if first_use.setdefault(name, index) != index:
            raise InputError(
                f"{field}[{index}]: {shown(name)} is a duplicate of {field}[{first_use[name]}]",
                field=field,
            )
    return result


def storable_text(value: Any, field: str) -> str:
    """Text that every database and file format can hold."""
    if not isinstance(value, str):
        raise InputError(f"{field}: {shown(value)} is not text", field=field)
    if INVALID_CHARACTER.search(value):
        raise InputError(f"{field}: {shown(value)} holds an invalid character", field=field)
    return str(value)


def shown(value: object) -> str:
    """A value for an error message: short, and with control characters escaped."""
    if isinstance(value, int) and value.bit_length() > 128:
        return "a number of over 38 digits"
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float):
        return "NaN" if value != value else f"{value:g}"
    if isinstance(value, dict):
        return "an object in {...}"
    whole = repr(value[:80]) if isinstance(value, str) else reprlib.repr(value)
    return whole if len(whole) <= 60 else whole[:57] + "..."


def listed(values: Sequence[object], most: int = _MOST_LISTED) -> str:
    """Join the first `most` values for a message, and say how many more there are."""
    more = f" and {len(values) - most:,} more" if len(values) > most else ""
    return ", ".join(map(shown, values[:most])) + more
