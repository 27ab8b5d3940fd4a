"""Reading options as people type them: in flags, in a request or in a form."""

from collections.abc import Mapping
from typing import Any, Self

from changeover._formats.options import ReadOptions
from changeover._formats.tables.cells.dates import start_of
from changeover._model.checks import shown
from changeover._model.errors import InputError
from changeover._model.options import values_of


class TypedOptions(ReadOptions):
    """Options that were typed as text, whose messages give a column as ROLE=HEADING."""

    @classmethod
    def from_typed(cls, values: Mapping[str, Any]) -> Self:
        """Parse values of the options' `typed_as` types. Raises InputError for an unfit one."""
        blank, given = cls(), values_of(values, ReadOptions)
        start, time_zone = given.pop("start", None), given.get("time_zone")
        if start is None and time_zone is not None:
            reason = f"needs {blank.place_of('start')}"
            raise InputError(str(blank.refusal("time_zone", reason)), field="start")
        pairs = blank._pairs(given, "columns", "due='Ship by'")
        columns = {role.lower(): heading for role, heading in pairs}
        pairs = blank._pairs(given, "status_words", "'On hold'=waiting")
        status_words = {word: status.lower() for word, status in pairs}
        copies = {tool: _count(x) for tool, x in blank._pairs(given, "tool_copies", "M1=2")}
        given["tool_copies"] = copies or None
        for name, value in given.items():
            if isinstance(value, list):
                given[name] = [text for text in value if text] or None
        moment = None if start is None else start_of(start, time_zone, blank)
        given |= {name: tuple(values.get(name, ())) for name in ("saved_periods", "saved_tools")}
        return cls(**given, start=moment, columns=columns, status_words=status_words)

    def _pairs(self, given: dict[str, Any], name: str, example: str) -> list[tuple[str, str]]:
        """Take an option out of `given`, and split each of its texts at the equals sign."""
        pairs = []
        for text in filter(None, given.pop(name, None) or ()):
            # A tool's name can hold an equals sign, and so can a heading.
            key, sign, value = (
                text.rpartition("=") if name == "tool_copies" else text.partition("=")
            )
            if not sign:
                raise self.refusal(name, f"{shown(text)} is not like {example}")
            pairs.append((key.strip(), value.strip()))
        return pairs

    def column_hint(self, role: str, heading: str = "HEADING") -> str:
        return self.hint("columns", f"{role}={heading}")


def _count(text: str) -> int | str:
    """Other text stays as it is, for the option's own check to refuse."""
    return int(text) if text.isdecimal() and len(text) < 10 else text
