"""How saved plants, and erased instances, are shown."""

from collections.abc import Sequence
from urllib.parse import urlencode

from changeover._formats import ReadOptions
from changeover._model import options_of
from service.records.goals import GoalFields
from service.records.runs import InstanceRecord, RunRecord
from service.records.saved_plants import PlantRecord, option_text
from service.views.runs import run_link
from service.views.tables import Column, Fact, Moment, Row, Span, Table, table_of
from service.views.wording import NOTHING, goal_text, short_id

FILE_LABELS = {"setups": "Changeovers", "rates": "Rates"}
_NOT_CLEANED = Span("not yet cleaned", "warning")


def plants_table(plants: Sequence[PlantRecord], latest: Sequence[RunRecord | None]) -> Table:
    """The plants, each with the `latest` run that planned it."""

    def row(plant: PlantRecord, run: RunRecord | None) -> Row:
        name, files = plant["name"], ", ".join(plant["files"].values())
        return {
            Column("Plant", "key"): Span(name, link=f"/plants?{urlencode({'name': name})}"),
            Column("Latest plan", "text"): run_link(run["run_id"]) if run else NOTHING,
            Column("Files", "prose", is_optional=True): files or NOTHING,
            Column("Goal", "prose", is_optional=True): _goal(plant),
            Column("Changed", is_optional=True): Moment(plant["changed_at"]),
        }

    return table_of("Plants", map(row, plants, latest))


def plant_facts(plant: PlantRecord) -> list[Fact]:
    options = options_of(ReadOptions)
    return [
        *(Fact(FILE_LABELS[role], name) for role, name in plant["files"].items()),
        *(
            Fact(options[name].label, option_text(value))
            for name, value in plant["options"].items()
            if name in options
        ),
        Fact("Goal", _goal(plant)),
        Fact("Changed", (Moment(plant["changed_at"]), f" by {plant['changed_by']}")),
    ]


def erased_table(instances: Sequence[InstanceRecord]) -> Table:
    def row(instance: InstanceRecord) -> Row:
        return {
            Column("Now", "key"): short_id(instance["instance_id"]),
            Column("Name", "text"): instance["name"] or NOTHING,
            Column("Erased", "text"): Moment(instance["erased_at"] or "", with_seconds=True),
            Column("By", "name"): instance["erased_by"] or NOTHING,
            Column("Files", "text"): _NOT_CLEANED if instance["is_in_files"] else "cleaned",
        }

    return table_of("Erased instances", map(row, instances))


def _goal(plant: PlantRecord) -> str:
    goal = plant["minimize"]
    return goal_text(GoalFields(minimize=goal, alpha=None, beta=None)) if goal else NOTHING
