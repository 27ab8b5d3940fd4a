"""The unit of time that a heading or a title names."""

import re
from collections.abc import Iterable

from changeover._formats.spelling import words
from changeover._formats.tables.cells.grid import Cell, text_of

_UNIT_WORDS = {
    "seconds": "s sec secs second seconds sn saniye",
    "minutes": "min mins minute minutes dk dak dakika",
    "hours": "h hr hrs hour hours sa saat",
    "days": "day days gun gunu",
}
UNIT_OF_WORD = {word: unit for unit, names in _UNIT_WORDS.items() for word in names.split()}
# In a sentence these usually mean something else: "second line", "day shift", "hall H".
_EVERYDAY_WORDS = {"s", "h", "sa", "second", "minute", "hour", "day", "gun", "gunu"}
_OTHER_UNITS = {"ms", "week", "weeks", "wk", "cw", "month", "months", "shift", "shifts"}
_OTHER_UNITS |= {"hafta", "haftasi", "vardiya"}
_ABOUT_TIMES = re.compile(
    r"\b(times?|durations?|values|units?|setups?|changeovers?|sure\w*|birim\w*|hazirlik\w*|gecis\w*)\b"
)
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
# An amount, as in "24 h line", is not the table's unit. Nor is a possessive.
_NOT_A_UNIT = re.compile(r"\d\s*[^\W\d_]+|['’]s\b")
_RATE = re.compile(r"(/|\bper) ?[^\W\d]+")
_LONGEST_TEXT = 200


def unit_of_heading(text: str) -> str | None:
    """Find the unit in "Run time (h)", "changeover_min", "Due, hours from now" and the like."""
    spelled, bracketed = _words_of(text)
    plain = [word for word in spelled if word not in _EVERYDAY_WORDS]
    return _first_unit([*bracketed, *plain, *spelled[-1:]])


def unit_of_cell(text: str) -> str | None:
    """Return the unit of a cell that holds nothing else, such as "Hrs."."""
    return UNIT_OF_WORD.get("".join(words(text)))


def unit_of_rate(text: str) -> str | None:
    """Find the unit of time in "pcs/h", "Bottles per minute" and the like."""
    return _first_unit(periods_of_rate(text))


def periods_of_rate(text: str) -> list[str]:
    """The words that follow "per" or a stroke. BPM and the like are by the minute or the hour."""
    text = text[:_LONGEST_TEXT].lower()
    short = [{"m": "min"}.get(x, x) for x in re.findall(r"\b[bcpu]p([mh])\b", text)]
    return re.findall(r"(?:/|\bper |\ban? )\s*([^\W\d_]+)", text) + short


def other_unit_in(heading: str) -> str | None:
    """Find a unit that cannot be converted, such as weeks, so that it is not taken for minutes."""
    found = _OTHER_UNITS.intersection(_words_of(heading)[0])
    return min(found) if found and unit_of_heading(heading) is None else None


def unit_of_title(cells: list[Cell]) -> str | None:
    """Find the unit in a title like "All times in hours".

    A row like "Shift (hours), 8" is ignored.
    """
    texts = [text_of(cell) for cell in cells if cell != ""]
    if any(text[0].isdigit() for text in texts[1:]):
        return None
    spelled, bracketed = _words_of(_RATE.sub(" ", " ".join(dict.fromkeys(texts))))
    plain = [word for word in spelled if word not in _EVERYDAY_WORDS]
    if len(spelled) == 1 or spelled[-2:-1] in (["in"], ["unit"], ["units"], ["birim"]):
        unit = _first_unit(spelled[-1:])
    elif _ABOUT_TIMES.search(" ".join(spelled)):
        unit = _first_unit([*bracketed, *plain])
    else:
        unit = _first_unit(word for word in bracketed if word in plain)
    return None if unit == "days" else unit


def _words_of(text: str) -> tuple[list[str], list[str]]:
    """Return all the words, and the first two words of each part in brackets."""
    text = _NOT_A_UNIT.sub(" 0 ", text[:_LONGEST_TEXT])
    return words(text), [word for part in _BRACKETED.findall(text) for word in words(part)[:2]]


def _first_unit(candidates: Iterable[str]) -> str | None:
    return next((UNIT_OF_WORD[word] for word in candidates if word in UNIT_OF_WORD), None)
