"""Where a new run's jobs come from: uploaded files, the example, or the generator."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from changeover import InputError
from changeover._formats import ROLES, Reading, TypedOptions
from changeover._model import MAX_SEED, data_of, whole_number
from service.api import intake
from service.records.saved_plants import PLANT_FILES, option_text
from service.runtime.settings import Settings
from service.store.database import Database
from service.web import paint_line
from service.web.forms import LABELS, READING_OPTIONS, Fields

GENERATED_JOBS = 100


@dataclass(frozen=True)
class Source:
    """A new run's jobs, as read. `has_own_order` is false where their order means nothing."""

    reading: Reading
    name: str | None
    has_own_order: bool = True

    @property
    def several_lines(self) -> list[str]:
        lines = self.reading.instance.lines
        return [line.name for line in lines] if len(lines) > 1 else []

    @property
    def families(self) -> Sequence[str]:
        return data_of(self.reading.instance).family_names or ()


class FormOptions(TypedOptions):
    """Options for reading files, which messages name as the form labels them."""

    def hint(self, name: str, value: str | None = None) -> str:
        label = f"“{LABELS.get(name, name)}”"
        return label if value is None else f"{label} set to “{value}”"

    def column_hint(self, role: str, heading: str | None = None) -> str:
        if role == "due" and heading == "":
            return f"a tick at {self.hint('no_due')}"
        return self.hint(f"column_{role}", heading)

    def refusal(self, name: str, reason: str) -> InputError:
        return InputError(f"{name}: {reason}", field=name)


def read_source(db: Database, form: Fields) -> Source | None:
    """Read the jobs from the form's source, or return None until their file is chosen."""
    match form.text("source"):
        case "example":
            return Source(paint_line.read(), paint_line.NAME)
        case "generate":
            return _generated(db.settings, form)
        case _:
            return _uploaded(db, form)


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


def _uploaded(db: Database, form: Fields) -> Source | None:
    files = {
        name: intake.upload_of(db.settings, form.file(name)) for name in ("file", *PLANT_FILES)
    }
    if (file := files["file"]) is None:
        return None
    reading = intake.read_uploads(db, files, typed_options(form), form.text("plant"), FormOptions)
    return Source(reading, reading.instance.name or PurePath(file.name).stem)


def typed_options(form: Fields) -> dict[str, Any]:
    """Read parts/file_options.html, and the field that each line has for its state."""
    columns = [f"{role}={name}" for role in ROLES if (name := form.text(f"column_{role}"))]
    if form.text("no_due"):
        columns.append("due=")
    states = [f"{line}={state}" for line, state in form.with_prefix("state:").items()]
    states = [*(form.rows("initial_state") or ()), *states]
    return form.options(READING_OPTIONS.values()) | {"columns": columns, "initial_state": states}


def fields_for(options: dict[str, Any]) -> dict[str, str]:
    """The reverse of `typed_options`."""
    fields = {name: option_text(value, "\n") for name, value in options.items()}
    for role, _, heading in (text.partition("=") for text in options.get("columns", ())):
        fields[f"column_{role}" if heading else f"no_{role}"] = heading or "on"
    return fields
