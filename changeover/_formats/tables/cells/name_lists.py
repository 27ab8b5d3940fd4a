"""Cells that list names, such as those of jobs or tools."""

import re
from collections.abc import Iterable

from changeover._formats.spelling import folded, loose

_SEPARATORS = ",;|\r\n，；、"
_PIECE = re.compile(
    rf'[ \t]*"((?:[^"]|"")+)"[ \t]*(?![^{_SEPARATORS}])|([^{_SEPARATORS}]+)',
)
# A known name is sought among no more pieces than this, which keeps a long cell quick.
_MOST_PIECES = 8


def names_text(names: Iterable[str]) -> str:
    """A cell that lists names. One that holds a separator or a quote is quoted, as in CSV."""
    return ", ".join(
        '"' + name.replace('"', '""') + '"' if has_separator(name) or '"' in name else name
        for name in names
    )


def has_separator(text: str) -> bool:
    return any(mark in text for mark in _SEPARATORS)


class KnownNames:
    """Names that a cell may list, even if they hold a separator or are spelled a little apart."""

    def __init__(self, names: Iterable[str]) -> None:
        self._names = dict.fromkeys(names)
        self._by_form: list[dict[str, list[str]]] = [{}, {}]
        for name in self._names:
            for form, found in zip((folded, loose), self._by_form, strict=True):
                found.setdefault(form(name), []).append(name)
        longest = max((len(_PIECE.findall(name)) for name in self._names), default=1)
        self._most_pieces = min(longest, _MOST_PIECES)

    def meant_by(self, text: str) -> list[str]:
        """The names that are spelled most like the text, if any are near enough."""
        if text in self._names:
            return [text]
        return self._by_form[0].get(folded(text)) or self._by_form[1].get(loose(text), [])

    def split(self, text: str) -> list[str]:
        """Split a cell at its separators, but not within quotes or within a known name."""
        if self.meant_by(text):
            return [text]
        pieces, names, at = [*_PIECE.finditer(text)], [], 0
        while at < len(pieces):
            piece = pieces[at]
            name, count = (piece[2] or piece[1].replace('""', '"')).strip(), 1
            for more, last in enumerate(pieces[at + 1 : at + self._most_pieces], 2):
                if self.meant_by(joined := text[piece.start() : last.end()].strip()):
                    name, count = joined, more
            names.append(name)
            at += count
        return [name for name in names if name]
