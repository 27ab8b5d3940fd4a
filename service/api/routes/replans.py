"""Replanning a run from what has happened since."""

from typing import Annotated

from fastapi import Form, Response, UploadFile
from pydantic import BaseModel, ConfigDict, Field

from changeover._formats import ReadOptions
from changeover._model import values_of
from changeover._replanning import NOTHING_LEFT, READING_NAMES, NewsOptions
from changeover._solvers import SolveOptions
from service.api import intake
from service.api.context import HEAVY, Actor, AppBroker, Db
from service.api.routes.common import topic, typed_options, with_options
from service.api.routes.submissions import KeyHeader, add_warning, answer, key_of
from service.records.replans import REPLAN_FILES, ReplanRequest
from service.records.requests import QueueOptions, RunRequest
from service.records.runs import RunRecord
from service.runs import replanning

router = topic("Runs", "/runs")

_PINS = "Jobs to pin at the {} of a line, as A,B or LINE=A,B. With none, it frees the line."


@with_options(QueueOptions)
@with_options(SolveOptions)
@with_options(ReadOptions, *READING_NAMES)
@with_options(NewsOptions)
class ReplanForm(BaseModel):
    """The news. Whatever is not given is inherited."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)

    orders: UploadFile | None = Field(None, description="The whole present list of orders.")
    add: list[UploadFile] = Field([], description="More orders, beside the others.")
    setups: UploadFile | None = Field(None, description="A matrix, or a from/to list.")
    rates: UploadFile | None = Field(None, description="Units an hour by product.")
    plant: str | None = Field(None, description="A saved plant, to take over as it is now.")
    first: list[str] = Field([], description=_PINS.format("start"))
    last: list[str] = Field([], description=_PINS.format("end"))
    instance_name: str | None = Field(None, max_length=1000, description="For the history.")


@router.post(
    "/{run_id}/replan",
    status_code=202,
    dependencies=[HEAVY],
    responses={200: {"description": f"{NOTHING_LEFT} The body is null."}},
)
def replan_run(
    run_id: int,
    form: Annotated[ReplanForm, Form(media_type="multipart/form-data")],
    db: Db,
    broker: AppBroker,
    actor: Actor,
    response: Response,
    idempotency_key: KeyHeader = None,
) -> RunRecord | None:
    """Queue a new run whose plan starts `now`. Its notes say what it took as done and under way."""
    given = dict(form)
    given["idempotency_key"] = key_of(given["idempotency_key"], idempotency_key)
    typed = typed_options(form) | typed_options(form, NewsOptions)
    typed |= {"first": form.first or None, "last": form.last or None, "plant": form.plant}
    solving = values_of(given, SolveOptions) | values_of(given, QueueOptions)
    request = ReplanRequest(
        run_id,
        typed,
        RunRequest(**solving, instance_name=form.instance_name),
        {role: intake.upload_of(db.settings, given[role]) for role in REPLAN_FILES},
        [file for each in form.add if (file := intake.upload_of(db.settings, each))],
    )
    checked, replan = replanning.check_replan(db, request)
    if checked is not None:
        return answer(intake.submit_checked(db, broker, checked, actor), response)
    response.status_code = 200
    for note in replan.notes:
        add_warning(response, note)
    return None
