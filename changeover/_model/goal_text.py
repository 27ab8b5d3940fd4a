"""Reading a goal, or the two terms of a frontier, as a user types them."""

import re
from collections.abc import Sequence
from decimal import Decimal, InvalidOperation
from difflib import get_close_matches

from changeover._model.checks import shown, storable_text
from changeover._model.errors import InputError
from changeover._model.limits import MAX_VALUE
from changeover._model.terms import TERMS

# The name and the factor of each term whose factor is above 0, in the order of `TERMS`.
Level = tuple[tuple[str, float], ...]

_MOST_LEVELS = 9
_LONGEST_TEXT = 2000
_SMALLEST_FACTOR = 1 / MAX_VALUE
_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_SUMMAND = re.compile(
    rf"(?:({_NUMBER})\s*[*×]?\s*)?(.*?)(?:\s*[*×]\s*({_NUMBER}))?", re.ASCII | re.S
)
# A plus sign in a number like 1e+22 does not add.
_PLUS = re.compile(r"(?<![\d.][eE])\+")
_EXAMPLE = "'weighted_lateness + 10*total_setup'"
# What the literature and planners call the terms, in lower case and without separators.
_OTHER_NAMES = {
    "total_completion": "completion completiontime flowtime totalflowtime meanflowtime sumc sumcj",
    "weighted_completion": "weightedflowtime totalweightedflowtime totalweightedcompletiontime "
    "sumwc sumwjcj",
    "total_lateness": "lateness tardiness totaltardiness meantardiness delay sumt sumtj",
    "weighted_lateness": "weightedtardiness totalweightedtardiness twt sumwt sumwjtj",
    "max_lateness": "maxtardiness maximumtardiness maximumlateness lmax tmax",
    "late_jobs": "late lateorders tardy tardyjobs numberoftardyjobs numberoflatejobs sumu sumuj",
    "max_earliness": "earliness maximumearliness emax",
    "moved_jobs": "moved moves movedorders stability nervousness",
    "makespan": "cmax maxcompletion maxcompletiontime finish end",
    "total_setup": "setup setups setuptime changeover changeovers changeovertime totalchangeover "
    "wash washing cleaning tst",
}


def parse_levels(text: str) -> tuple[Level, ...]:
    """Read a goal's text, or raise InputError. A level that is repeated counts once."""
    if len(text) > _LONGEST_TEXT:
        raise _refusal(f"has over {_LONGEST_TEXT:,} characters")
    levels = tuple(dict.fromkeys(_level(part) for part in text.split(",")))
    if len(levels) > _MOST_LEVELS:
        raise _refusal(f"has {len(levels)} levels, and the limit is {_MOST_LEVELS}")
    return levels


def parse_pair(given: str | Sequence[str], field: str) -> tuple[str, str]:
    """Two different terms, as a pair or as "one,other". Raises InputError for anything else."""
    names = given.split(",") if isinstance(given, str) else given
    if not isinstance(names, Sequence) or len(names) != 2:
        raise _refusal(f"{shown(given)} is not two terms, like total_setup,total_lateness", field)
    first, second = (_known_term(storable_text(name, field).strip(), field) for name in names)
    if first == second:
        raise _refusal(f"names {first} twice; give two different terms", field)
    return first, second


def _level(text: str) -> Level:
    factors: dict[str, Decimal] = {}
    for summand in _PLUS.split(text):
        name, factor = _summand(summand.strip())
        # In decimal, so that 0.1*makespan + 0.2*makespan is spelled 0.3*makespan.
        factors[name] = factors.get(name, 0) + factor
    for name, factor in factors.items():
        if factor and not _SMALLEST_FACTOR <= float(factor) <= MAX_VALUE:
            raise _refusal(f"the factor of {name} is too {'large' if factor > 1 else 'small'}")
    if not any(factors.values()):
        raise _refusal(f"every factor in {shown(text.strip())} is 0")
    return tuple((name, float(factors[name])) for name in TERMS if factors.get(name))


def _summand(text: str) -> tuple[str, Decimal]:
    if not text:
        raise _refusal(f"a term is missing; write a goal like {_EXAMPLE}")
    parts = _SUMMAND.fullmatch(text)
    assert parts is not None
    before, name, after = parts.groups()
    if not name:
        raise _refusal(
            f"{shown(text)} has no term; a comma starts a new level, so write decimals like 0.5"
        )
    if re.search(r"(^|\s)[-−]|[-−][\s\d]", name):
        raise _refusal(f"{shown(text)} subtracts, and factors cannot be negative")
    if (before and after) or re.search(r"[*×/()]", name):
        raise _refusal(f"{shown(text)} is not one term with one factor, as in {_EXAMPLE}")
    try:
        factor = Decimal(before or after or 1)
    except InvalidOperation:
        factor = Decimal("Infinity")
    if factor and abs(factor.adjusted()) > 1000:
        raise _refusal(f"the factor in {shown(text)} is out of range")
    return _known_term(name, "minimize"), factor


def _known_term(name: str, field: str) -> str:
    if name in TERMS:
        return name
    meant = {term.replace("_", ""): term for term in TERMS}
    meant |= {other: term for term, others in _OTHER_NAMES.items() for other in others.split()}
    letters = re.sub(r"[\W_]", "", name[:100].replace("Σ", "sum").replace("∑", "sum").lower())
    hint = "".join(f" Did you mean {meant[x]}?" for x in get_close_matches(letters, meant, n=1))
    raise _refusal(f"{shown(name)} is not a term.{hint} The terms are {', '.join(TERMS)}.", field)


def _refusal(reason: str, field: str = "minimize") -> InputError:
    return InputError(f"{field}: {reason}", field=field)
