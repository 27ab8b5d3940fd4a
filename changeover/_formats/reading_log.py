"""The log of how files were read, for people to check before they trust a plan."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from changeover._model.checks import shown

_MOST_LISTED = 5


@dataclass
class ReadingLog:
    """`facts` say what was found, as (label, text). `notes` say what was assumed or left out.

    `offers` are columns that count only if the user names them, as (role, heading).
    """

    facts: list[tuple[str, str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    offers: list[tuple[str, str]] = field(default_factory=list)

    def fact(self, label: str, text: str) -> None:
        self.facts.append((label, text))

    def note(self, place: str, text: str) -> None:
        line = f"{place}: {text}"
        if line not in self.notes:
            self.notes.append(line)


def listed(values: Sequence[object], most: int = _MOST_LISTED) -> str:
    """Join the first `most` values for a message, and say how many more there are."""
    more = f" and {len(values) - most:,} more" if len(values) > most else ""
    return ", ".join(map(shown, values[:most])) + more
