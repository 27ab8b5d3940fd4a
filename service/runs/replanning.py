"""Turning a run and the news since into the request for its replan."""

from dataclasses import replace
from typing import Any

from sqlalchemy import select

from changeover import Schedule
from changeover._formats import ReadOptions
from changeover._model import FixedJobs, UsedPlant, checked_values, provenance_of, values_of
from changeover._replanning import CARRIED, READING_NAMES, News, NewsOptions, Replan, prepare_replan
from changeover._solvers import SolveSettings
from service.records.goals import goal_of
from service.records.replans import ReplanRequest
from service.records.requests import EVALUATE, FRONTIER, QueueOptions
from service.records.runs import FINAL_STATUSES, RunRecord
from service.records.saved_plants import (
    ADDING_OPTIONS,
    PLANT_FILES,
    PlantRecord,
    over_saved,
    used_plant,
)
from service.runs import history, submitting
from service.runs.orders import load_schedule
from service.runtime.text import printable
from service.store import plants
from service.store.database import Database
from service.store.models import Run


def check_replan(
    db: Database, request: ReplanRequest
) -> tuple[submitting.CheckedRequest | None, Replan]:
    """Prepare a replan, and the run for it. There is no run if nothing is left to do."""
    earlier = history.get_run(db, request.run_id)
    replan = prepared(db, earlier, load_schedule(db, earlier), request)
    return checked_run(db, earlier, request, replan), replan


def prepared(
    db: Database, earlier: RunRecord, schedule: Schedule, request: ReplanRequest
) -> Replan:
    """Apply the news to a run's `schedule`. It stores nothing, so a page can show it first."""
    typed, files, plant = dict(request.typed), dict(request.files), None
    reading = {x: value for x, value in values_of(typed, ReadOptions).items() if x in READING_NAMES}
    if typed.get("plant"):
        saved, uploads = plants.get_plant(db, typed["plant"]), plants.get_files(db, typed["plant"])
        reading = over_saved(_news_in(saved, provenance_of(schedule.instance).plant), reading)
        files |= {role: files.get(role) or uploads.get(role) for role in PLANT_FILES}
        plant = used_plant(saved)
    typed["now"] = typed.get("now") or _start_of_repeat(db, request)
    news = News(
        **values_of(typed, NewsOptions),
        orders=files.get("orders"),
        add=request.add,
        typed_orders=request.typed_orders,
        setups=files.get("setups"),
        rates=files.get("rates"),
        reading=request.reader.from_typed(reading),
        first=typed.get("first"),
        last=typed.get("last"),
        goal=request.solving.goal() if request.solving.gives_goal else None,
        plant=plant,
    )
    fixed = FixedJobs(earlier["first"], earlier["last"])
    replan = prepare_replan(schedule, fixed, goal_of(earlier), news)
    return replace(replan, notes=[*replan.notes, *_notes_on(db, earlier, schedule, news)])


def checked_run(
    db: Database, earlier: RunRecord, request: ReplanRequest, replan: Replan
) -> submitting.CheckedRequest | None:
    if replan.start is None:
        return None
    orders = request.files.get("orders")
    name = printable(orders.name) if orders else earlier["instance_name"]
    asked = replace(
        request.solving,
        minimize=str(replan.goal),
        alpha=None,
        beta=None,
        start_from=replan.start.lines,
        instance_name=request.solving.instance_name or name,
        **vars(replan.fixed),
    )
    checked = submitting.check_request(db, replan.start.instance, asked)
    asked, settings = replace(asked, from_run=earlier["run_id"]), checked.settings
    if replan.is_as_planned and asked.method is None:
        asked = replace(asked, kind=EVALUATE)
        settings = SolveSettings(method=CARRIED, goal=replan.goal, fixed=replan.fixed)
    return replace(
        checked,
        request=asked,
        settings=settings,
        notes=replan.notes,
        replan_start=replan.clock.typed,
    )


def changed_plant(db: Database, schedule: Schedule) -> PlantRecord | None:
    """The plant that a plan was read with, if it has been saved again since."""
    used = provenance_of(schedule.instance).plant
    same = (x for x in plants.list_plants(db) if used and x["name"] == used.name)
    return next((x for x in same if used and x["changed_at"] != used.changed_at), None)


def _news_in(plant: PlantRecord, used: UsedPlant | None) -> dict[str, Any]:
    """The plant's options that the chain does not have yet. What its lines ran last is no news."""
    before = used.options if used and used.name == plant["name"] else {}
    return {
        name: [x for x in value if x not in before.get(name, ())]
        if name in ADDING_OPTIONS
        else value
        for name, value in plant["options"].items()
        if name in READING_NAMES and name != "initial_state" and value != before.get(name)
    }


def _start_of_repeat(db: Database, request: ReplanRequest) -> str | None:
    """A request that is sent again means the present of the first time."""
    if (key := request.solving.idempotency_key) is None:
        return None
    checked_values(request.solving, QueueOptions)
    with db.reading() as session:
        return session.scalar(select(Run.replan_start).where(Run.idempotency_key == key))


def _notes_on(db: Database, earlier: RunRecord, schedule: Schedule, news: News) -> list[str]:
    run_id, notes = earlier["run_id"], []
    if earlier["status"] not in FINAL_STATUSES:
        notes.append(f"Run {run_id} has not ended, so this goes on from its best plan so far.")
    later = [
        x
        for x in history.later_runs(db, run_id)
        if x["kind"] != FRONTIER and x["objective"] is not None
    ]
    if later:
        other = later[-1]["run_id"]
        notes.append(f"Run {other} also goes on from run {run_id}, and this plan lacks its news.")
    if news.plant is None and (plant := changed_plant(db, schedule)):
        hint = news.reading.hint("plant", plant["name"])
        notes.append(f"The plant has been changed since; this plan has that only with {hint}.")
    return notes
