"""Tells a mistyped key, which would silently lose data, from an extra key that the user meant."""

import re
from collections.abc import Collection, Iterator
from difflib import SequenceMatcher

from changeover._formats.reading_log import ReadingLog
from changeover._model.checks import listed, shown
from changeover._model.errors import InputError

# Other words for our keys, in lower case and without separators.
_SYNONYMS = {
    "due": ("d", "deadline"),
    "processing": ("p", "duration", "time"),
    "id": ("job", "jobid", "name"),
    "jobs": ("orders", "tasks"),
    "setup": ("changeover", "changeovers", "matrix"),
    "initial_setup": ("initial", "firstsetup"),
    "family_names": ("families",),
    "release": ("r", "ready", "notbefore", "earliest", "available"),
    "lines": ("machines",),
    "closed": ("holidays", "breaks", "downtime"),
    "after": ("predecessor", "predecessors", "dependson", "follows"),
    "wait": ("lag", "delay", "cooling"),
    "tools": ("tool", "mould", "moulds", "mold", "molds", "resources"),
    "weight": ("w", "priority", "importance"),
}
_SIMILAR_ENOUGH = 0.75
_MOST_NAMED = 12


def refuse_typos(keys: Collection[str], known: Collection[str], place: str = "") -> None:
    """Refuse a key that looks like a known one that is absent. Other unknown keys pass."""
    if typo := next(_look_alikes(keys, known), None):
        key, meant = typo
        prefix = f"{place}: " if place else ""
        raise InputError(
            f"{prefix}unknown key {shown(key)}; did you mean {meant!r}?",
            field=f"{place}.{meant}" if place else meant,
        )


def note_unknown(
    keys: Collection[str], known: Collection[str], place: str, log: ReadingLog
) -> None:
    """Name the keys that are ignored, in one note.

    Some are look-alikes of keys that are newer than the format, as such files must still open.
    """
    if unknown := [key for key in keys if key not in known]:
        said = (
            f"keys {listed(unknown, _MOST_NAMED)} are"
            if unknown[1:]
            else f"key {shown(unknown[0])} is"
        )
        meant = dict.fromkeys(
            x for _, x in _look_alikes(unknown[:_MOST_NAMED], [x for x in known if x not in keys])
        )
        advice = f"; did you mean {' and '.join(map(repr, meant))}?" if meant else ""
        log.note(place, f"the {said} ignored{advice}")


def _look_alikes(keys: Collection[str], known: Collection[str]) -> Iterator[tuple[str, str]]:
    absent = [key for key in known if key not in keys]
    for key in keys:
        if key not in known:
            yield from ((key, meant) for meant in absent if _looks_like(key, meant))


def require(keys: Collection[str], needed: Collection[str], place: str = "") -> None:
    for key in needed:
        if key not in keys:
            field = f"{place}.{key}" if place else key
            raise InputError(f"{field}: is missing", field=field)


def _looks_like(key: str, meant: str) -> bool:
    typed, wanted = _letters(key[:100]), _letters(meant)
    return (
        typed.startswith(wanted)
        or typed in _SYNONYMS.get(meant, ())
        or sorted(typed) == sorted(wanted)
        or SequenceMatcher(None, typed, wanted).ratio() >= _SIMILAR_ENOUGH
    )


def _letters(key: str) -> str:
    return re.sub(r"[\W_]", "", key.lower())
