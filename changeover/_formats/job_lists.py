"""Job ids as people type them in a flag or a form: A3,A1 or, for one line, L2=A3,A1."""

import csv
from collections.abc import Sequence

from changeover._formats.tables.plans.sequences import as_ids
from changeover._model.errors import InputError
from changeover._model.instance import Instance
from changeover._model.plan import Plan


def typed_jobs(
    texts: Sequence[str] | None, name: str, instance: Instance | None = None
) -> list[str] | Plan | None:
    """Parse typed ids, spelled loosely if there is an `instance`. Unknown ones are kept."""
    if not texts:
        return None
    known = set(instance.ids if instance else ())
    by_line: dict[str | None, list[str]] = {}
    for text in texts:
        line, sign, rest = text.partition("=")
        has_line = sign and not known.intersection(_split(text, known)[:1]) and "," not in line
        ids = _split(rest if has_line else text, known)
        ids = as_ids(instance.ids, ids, name) if instance else ids
        by_line.setdefault(line.strip() if has_line else None, []).extend(ids)
    if None in by_line and len(by_line) > 1:
        raise InputError(f"{name}: give LINE= in front of every list, or of none", field=name)
    return by_line[None] if None in by_line else {str(x): ids for x, ids in by_line.items()}


def typed_ids(texts: Sequence[str] | None, name: str, known: Sequence[str]) -> list[str]:
    """Parse ids that are not by line. They may be spelled loosely, and unknown ones are kept."""
    ids = set(known)
    return as_ids(known, [job for text in texts or () for job in _split(text, ids)], name)


def _split(text: str, known: set[str]) -> list[str]:
    if text in known:
        return [text]
    rows = csv.reader(text.splitlines(), skipinitialspace=True)
    ids = [cell.strip() for row in rows for cell in row if cell.strip()]
    is_spaced = len(ids) == 1 and ids[0] not in known and known.intersection(ids[0].split())
    return text.split() if is_spaced else ids
