"""The news as Python gives it, turned into the texts that a flag or a request has."""

from collections.abc import Iterable, Mapping
from typing import Any

from changeover._model.checks import amount, label, labels
from changeover._model.errors import InputError
from changeover._model.options import values_of
from changeover._model.plan import GivenJobs
from changeover._replanning.news import NewsOptions


def news_texts(arguments: Mapping[str, Any]) -> dict[str, Any]:
    """The values of `NewsOptions`, from a function's arguments."""
    texts = {name: x for name, x in values_of(arguments, NewsOptions).items() if x is not None}
    for name in texts.keys() & {"now", "freeze_until"}:
        value = texts[name]
        texts[name] = f"{value:.9f}" if isinstance(value, float) else str(value)
    for name in texts.keys() & {"done", "drop", "waiting", "rush"}:
        texts[name] = _ids(texts[name], name)
    if "remaining" in texts:
        if not isinstance(times := texts["remaining"], Mapping):
            raise InputError(
                "remaining: expected a time for each order, as a dict", field="remaining"
            )
        texts["remaining"] = [
            f"{label(x, 'remaining')}={amount(times[x], 'remaining'):.15e}" for x in times
        ]
    return texts


def pin_texts(given: GivenJobs | None, name: str) -> list[str] | None:
    if not isinstance(given, Mapping):
        return None if given is None else _ids(given, name) or [""]
    return [
        f"{line}={job}" for line, jobs in given.items() for job in _ids(jobs, name) or [""]
    ] or [""]


def _ids(given: object, name: str) -> list[str]:
    if isinstance(given, str) or not isinstance(given, Iterable):
        raise InputError(f"{name}: expected a list of job ids", field=name)
    return list(labels(given, name))
