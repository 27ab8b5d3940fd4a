"""Rules for cleaning as people type them: "60min every 16h, 5h since", or "none"."""

import math
import re
from typing import NamedTuple

from changeover._formats.options import ReadOptions
from changeover._formats.tables.cells.times import typed_length
from changeover._model.checks import shown
from changeover._model.errors import InputError

_NO_CLEANING = ("none", "never", "no", "off")
# A comma before a digit with no space is a decimal mark.
_SINCE = re.compile(r"(?:(.*?)(?:, |; ?|(?<=\D),))?([^;]+?) since|(?:(.*?)[,;]? )?since (.+)")
_LONGEST_TEXT = 100


class TypedCleaning(NamedTuple):
    """What a text gives, with None for what it leaves as it is. An empty rule means no cleaning."""

    rule: dict[str, float] | None
    since: float | None


def gives_a_rule(text: str) -> bool:
    """Whether a text does more than say how long a line has run."""
    return _parts(text.rpartition("=")[2])[0] is not None


def cleaning_in(text: str, options: ReadOptions) -> TypedCleaning:
    rule, since = _parts(text)
    if rule in _NO_CLEANING and since is None:
        return TypedCleaning({}, None)
    takes, word, every = (rule or "").partition(" every ")
    if rule is not None and not word:
        examples = "'60min every 16h', '60min every 16h, 5h since', '5h since' or 'none'"
        raise InputError(f"{shown(text)} is not like {examples}")
    typed = {"every": every, "takes": takes} if rule else {}
    times = {key: _time(part, text, options) for key, part in typed.items()}
    if not all(times.values()):
        raise InputError(f"in {shown(text)}, both times must be above 0")
    return TypedCleaning(times or None, None if since is None else _time(since, text, options))


def _parts(text: str) -> tuple[str | None, str | None]:
    """The texts of the rule and of the time since the last cleaning."""
    text = " ".join(text.lower().split())
    found = _SINCE.fullmatch(text) if len(text) <= _LONGEST_TEXT else None
    if found is None or " every " in (since := found[2] or found[4]):
        return text, None
    return found[1] or found[3] or None, since


def _time(part: str, text: str, options: ReadOptions) -> float:
    time = typed_length(part.strip(), f"in {shown(text)}", options)
    if math.isnan(time):
        raise InputError(f"in {shown(text)}, {shown(part)} is not a time")
    return time
