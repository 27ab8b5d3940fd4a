"""Templates, and what they may call. Everything that they print is escaped."""

import json
import re
from datetime import datetime
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from fastapi import Request
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape
from starlette.datastructures import Headers
from starlette.types import Receive, Scope, Send

from changeover import __version__
from changeover._formats import LINK_OPTIONS, ROLES
from changeover._model import label_of, length_of_time
from changeover._solvers import DEFAULT_METHOD, METHODS
from service.api.prefix import prefix_of, prefix_page
from service.benchmarks import wording as benchmark_wording
from service.runtime.text import printable_lines
from service.views import benchmarks, comparisons, orders, plants, runs, wording
from service.views.tables import Cell, Moment, Span
from service.web.assets import asset_url
from service.web.forms import (
    GOALS,
    LABELS,
    NEWS_OPTIONS,
    NO_FIELDS,
    READING_OPTIONS,
    SOLVING_OPTIONS,
    field_help,
)

# The header with which js/posting.js sends a form.
BACKGROUND = "changeover-background"
_BADGES = {"under way": "running"}


def page(request: Request, template: str, status: int = 200, /, **context: Any) -> HTMLResponse:
    """Render a page. In `context`, `form` fills a form in again and `refusal` marks its fault."""
    usual = {"request": request, "form": NO_FIELDS, "refusal": None}
    html = _TEMPLATES.get_template(template).render(usual | context)
    return HTMLResponse(prefix_page(html, prefix_of(request)), status)


class _SeeOther(RedirectResponse):
    """A script cannot see where a redirect leads without loading that page too, so it gets 201."""

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if BACKGROUND in Headers(scope=scope):
            self.status_code = 201
        await super().__call__(scope, receive, send)


def see(path: str) -> RedirectResponse:
    return _SeeOther(path, 303)


def _with_query(request: Request, **changes: object) -> str:
    query = {**request.query_params, **changes}
    return "?" + urlencode({name: value for name, value in query.items() if value})


def _shown(value: object) -> object:
    """Escape control characters, so that a name cannot reorder the text around it."""
    is_text = isinstance(value, str) and not isinstance(value, Markup)
    return printable_lines(str(value)) if is_text else value


def _moment(timestamp: str, seconds: bool = False) -> Markup:
    pattern = "%Y-%m-%d %H:%M:%S" if seconds else "%Y-%m-%d %H:%M"
    text = datetime.fromisoformat(timestamp).strftime(pattern)
    tag = Markup('<time datetime="{0}" title="{1} UTC"{2}>{1} UTC</time>')
    return tag.format(timestamp, text, " data-seconds" if seconds else "")


def _script(name: str) -> Markup:
    return Markup('<script type="module" src="{}"></script>').format(asset_url(f"js/{name}.js"))


def _with_code(sentence: str) -> Markup:
    """Mark up as code the commands that the service's own sentences put between backticks."""
    escaped = str(escape(printable_lines(sentence)))
    return Markup(re.sub("`([^`]+)`", r"<code>\1</code>", escaped))


def _cell(cell: Cell) -> Markup:
    match cell:
        case tuple():
            return Markup().join(map(_cell, cell))
        case Moment(timestamp, with_seconds):
            return _moment(timestamp, with_seconds)
        case Span(text, style, link, has_line_breaks):
            classes = f"badge {_BADGES.get(text, text)}" if style == "status" else style
            classes = f"{classes} lines" if has_line_breaks else classes
            html = _cell(cell.link_prefix + text)
            html = Markup('<span class="{}">{}</span>').format(classes, html) if classes else html
            return Markup('<a href="{}">{}</a>').format(link, html) if link else html
    return escape(printable_lines(cell))


_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    undefined=StrictUndefined,
    finalize=_shown,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_TEMPLATES.filters.update(
    length_of_time=length_of_time,
    number=wording.number,
    duration=wording.duration,
    counted=wording.counted,
    lateness_warning=lambda run: wording.lateness_warning(
        run, f"choose “{GOALS[wording.ON_TIME_FIRST]}”"
    ),
    benchmark_title=benchmark_wording.title_of,
    benchmark_progress=benchmark_wording.progress_of,
    cell=_cell,
    field_help=field_help,
    forbidden_warning=wording.forbidden_warning,
    goal=wording.goal_text,
    instance_name=wording.instance_name,
    short_id=wording.short_id,
    json=lambda value: json.dumps(value, separators=(",", ":")),
    label=label_of,
    moment=_moment,
    with_code=_with_code,
)
_TEMPLATES.globals.update(
    DEFAULT_METHOD=DEFAULT_METHOD,
    GOALS=GOALS,
    INPUT_TYPES={datetime: "datetime-local"},
    LABELS=LABELS,
    METHODS=METHODS,
    NO_FIELDS=NO_FIELDS,
    NUMBER_STEPS={int: 1, float: "any"},
    READING_OPTIONS=READING_OPTIONS,
    LINK_OPTIONS=LINK_OPTIONS,
    ROLES=ROLES,
    SOLVING_OPTIONS=SOLVING_OPTIONS,
    NEWS_OPTIONS=NEWS_OPTIONS,
    STOP_REASONS=wording.STOP_REASONS,
    VERSION=__version__,
    asset=asset_url,
    benchmark_views=benchmarks,
    comparison_views=comparisons,
    order_views=orders,
    plant_views=plants,
    run_views=runs,
    script=_script,
    with_query=_with_query,
)
