"""Where a new run's jobs come from: uploaded files, the example, or the generator."""

from dataclasses import dataclass
from pathlib import PurePath

from changeover import InputError
from changeover._formats import (
    ROLES,
    Reading,
    ReadOptions,
    TypedOptions,
)
from changeover._model import MAX_SEED, whole_number
from service.api import intake
from service.runtime.settings import Settings
from service.web import paint_line
from service.web.forms import LABELS, READING_OPTIONS, Fields

GENERATED_JOBS = 100


@dataclass(frozen=True)
class Source:
    """`has_own_order` is false where the order of the jobs means nothing."""

    reading: Reading
    name: str | None
    has_own_order: bool = True


class _FormOptions(TypedOptions):
    """Messages name an option as the form labels it."""

    def hint(self, name: str, value: str | None = None) -> str:
        label = f"“{LABELS.get(name, name)}”"
        return label if value is None else f"{label} set to “{value}”"

    def column_hint(self, role: str, heading: str | None = None) -> str:
        if role == "due" and heading == "":
            return f"a tick at {self.hint('no_due')}"
        return self.hint(f"column_{role}", heading)

    def refusal(self, name: str, reason: str) -> InputError:
        return InputError(f"{name}: {reason}", field=name)


def read_source(settings: Settings, form: Fields) -> Source | None:
    """None until the file with the jobs is chosen."""
    match form.text("source"):
        case "example":
            return Source(paint_line.read(), paint_line.NAME)
        case "generate":
            return _generated(settings, form)
        case _:
            return _uploaded(settings, form)


def _generated(settings: Settings, form: Fields) -> Source:
    jobs, seed = form.whole_number("jobs"), form.whole_number("instance_seed") or 0
    instance = intake.generate(
        settings,
        GENERATED_JOBS if jobs is None else jobs,
        form.whole_number("due_range") or 1,
        whole_number(seed, "instance_seed", 0, MAX_SEED),
    )
    facts = [("Generated", "processing times around 100, and setups from 0 to 19")]
    return Source(Reading(instance, facts, []), instance.name, has_own_order=False)


def _uploaded(settings: Settings, form: Fields) -> Source | None:
    file, setups, rates = (
        intake.upload_of(settings, form.file(x)) for x in ("file", "setups", "rates")
    )
    if file is None:
        return None
    reading = intake.read_uploads(settings, file, setups, rates, _read_options(form))
    return Source(reading, reading.instance.name or PurePath(file.name).stem)


def _read_options(form: Fields) -> ReadOptions:
    columns = [f"{role}={name}" for role in ROLES if (name := form.text(f"column_{role}"))]
    if form.text("no_due"):
        columns.append("due=")
    return _FormOptions.from_typed(form.options(READING_OPTIONS.values()) | {"columns": columns})
