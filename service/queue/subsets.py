"""The runs that a command is waiting for. A worker that the command starts takes only those."""

from dataclasses import dataclass

from sqlalchemy import ColumnElement

from service.store.models import Run


@dataclass(frozen=True)
class RunSubset:
    """One run ("run:12") or one batch ("batch:NAME")."""

    label: str

    @classmethod
    def of_run(cls, run_id: int) -> "RunSubset":
        return cls(f"run:{run_id}")

    @classmethod
    def of_batch(cls, batch: str) -> "RunSubset":
        return cls(f"batch:{batch}")


def within(subset: RunSubset | None) -> list[ColumnElement[bool]]:
    """Return the SQL conditions that select the subset's runs. None selects all runs."""
    if subset is None:
        return []
    kind, _, value = subset.label.partition(":")
    return [Run.id == int(value) if kind == "run" else Run.batch == value]
