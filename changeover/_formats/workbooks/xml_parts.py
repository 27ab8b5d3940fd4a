"""Parsing the XML in a workbook as a stream, whatever prefixes and namespaces it uses."""

from collections.abc import Callable
from typing import IO
from xml.parsers import expat

Attributes = dict[str, str]
_CHUNK_BYTES = 1 << 20


class LocalNames(dict[str, str]):
    """Gives a name without its prefix, and remembers it, as a sheet repeats a few names a lot."""

    def __missing__(self, name: str) -> str:
        self[name] = name.rpartition(":")[2]
        return self[name]


def new_parser(on_start: Callable[[str, Attributes], None]) -> expat.XMLParserType:
    def refuse(*_: object) -> None:
        raise ValueError("A workbook has no document type, whose entities could be vast.")

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler, parser.StartElementHandler = refuse, on_start
    return parser


def feed(parser: expat.XMLParserType, part: IO[bytes]) -> None:
    with part:
        while chunk := part.read(_CHUNK_BYTES):
            parser.Parse(chunk)
    parser.Parse(b"", True)


def elements_of(part: IO[bytes]) -> list[tuple[str, Attributes]]:
    """List a small part's elements in order, without prefixes on them or on their attributes."""
    found, local = [], LocalNames()

    def keep(name: str, attributes: Attributes) -> None:
        found.append((local[name], {local[key]: value for key, value in attributes.items()}))

    feed(new_parser(keep), part)
    return found
