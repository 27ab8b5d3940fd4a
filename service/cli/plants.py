"""`changeover plant`: what stays the same from week to week."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from changeover._formats import ReadOptions, Upload, naming_errors, read_bytes
from changeover._model import GoalOptions, values_of
from service.cli import inputs
from service.cli.common import AsJson, open_database
from service.cli.flags import Flags, flags_of, with_flags
from service.cli.output import display, print_list, print_record, tell
from service.records.saved_plants import PLANT_FILES, PlantRecord
from service.runtime.identity import this_user
from service.runtime.text import printable
from service.views.plants import plant_facts, plants_table
from service.views.tables import Fact, Span

app = typer.Typer(no_args_is_help=True, help="Save a plant's changeovers, lines, hours and goal.")

Name = Annotated[str, typer.Argument(metavar="NAME", help="The plant's name.")]


@app.command()
@with_flags("files", inputs.PLANT_FLAGS)
@with_flags("goal", flags_of(GoalOptions))
def save(
    *,
    name: Name,
    goal: Flags,
    replace: Annotated[bool, typer.Option("--replace", help="Forget what is not given.")] = False,
    as_json: AsJson = False,
    files: Flags,
) -> None:
    """Save a plant, or change what is given in one. Then plan with `solve FILE --plant NAME`."""
    from service.store.plants import ALL_PARTS, PlantEdit, save_plant

    uploads = {role: files[role] and _upload(files[role]) for role in PLANT_FILES}
    options, replaced = values_of(files, ReadOptions), ALL_PARTS if replace else ()
    edit = PlantEdit(
        name, options, GoalOptions(**goal), uploads, replaced, reader=inputs.FlagOptions
    )
    with open_database() as db:
        plant, reading = save_plant(db, edit, this_user())
    for note in reading.notes:
        tell(f"Note: {note}")
    _print(plant, as_json)
    if reading.facts and not as_json:
        display("", Span("How it is read", "strong"), [Fact(*fact) for fact in reading.facts])


@app.command("list")
def list_all(as_json: AsJson = False) -> None:
    """List the saved plants."""
    from service.runs.history import latest_plan
    from service.store.plants import list_plants

    with open_database() as db:
        nothing = "No plants yet. Save one with `changeover plant save NAME`."
        plants = list_plants(db)
        latest = [latest_plan(db, plant["name"]) for plant in plants]
        print_list(plants, as_json, partial(plants_table, latest=latest), nothing)


@app.command()
def show(name: Name, as_json: AsJson = False) -> None:
    """Show what is saved of a plant."""
    from service.store.plants import get_plant

    with open_database() as db:
        _print(get_plant(db, name), as_json)


@app.command()
def remove(name: Name) -> None:
    """Forget a plant. The runs that were made with it stay."""
    from service.store.plants import remove_plant

    with open_database() as db:
        remove_plant(db, name)
    tell(f"The plant {name!r} is removed.")


def _upload(path: Path) -> Upload:
    with naming_errors(path), path.open("rb") as file:
        return Upload(printable(path.name), bytes(read_bytes(file)))


def _print(plant: PlantRecord, as_json: bool) -> None:
    print_record(plant, as_json, Span(f"Plant {plant['name']}", "strong"), plant_facts(plant))
