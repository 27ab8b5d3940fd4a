"""Signing in with a token, where the server asks for one."""

from fastapi import APIRouter, Request, Response

from changeover import InputError
from service.api import access
from service.api.context import Db
from service.web.forms import Posted, refusal_in_form
from service.web.rendering import page, see

router = APIRouter()


@router.get("/login")
def login_form(request: Request, db: Db) -> Response:
    target = access.local_path(request.query_params.get("next"))
    return page(request, "login.html", target=target) if db.settings.require_token else see(target)


@router.post("/login")
def log_in(request: Request, form: Posted) -> Response:
    target = access.local_path(form.text("next"))
    response = see(target)
    try:
        access.log_in(request, response, form.text("token") or "")
    except InputError as error:
        refusal = refusal_in_form(error)
        return page(request, "login.html", refusal.status, target=target, refusal=refusal)
    return response


@router.post("/logout")
def log_out(request: Request) -> Response:
    response = see("/login")
    access.log_out(request, response)
    return response
