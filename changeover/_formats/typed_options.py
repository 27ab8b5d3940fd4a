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
            reason = f"needs {blank.hint('start').strip('`')}"
            raise InputError(str(blank.refusal("time_zone", reason)), field="start")
        columns = {}
        for text in given.pop("columns", None) or ():
            role, sign, heading = text.partition("=")
            if not sign:
                raise blank.refusal("columns", f"{shown(text)} is not like due='Ship by'")
            columns[role.strip().lower()] = heading.strip()
        for name, value in given.items():
            if isinstance(value, list):
                given[name] = [text for text in value if text] or None
        moment = None if start is None else start_of(start, time_zone, blank)
        return cls(**given, start=moment, columns=columns)

    def column_hint(self, role: str, heading: str = "HEADING") -> str:
        return self.hint("columns", f"{role}={heading}")
