"""The problem: instances, schedules, terms and goals, and the checks on input."""

from changeover._model.calendar import SECONDS_PER_UNIT
from changeover._model.checks import shown, storable_text, whole_number
from changeover._model.goal import resolve_weights
from changeover._model.limits import MAX_JOBS, MAX_SEED
from changeover._model.schedule import order_of

__all__ = [
    "MAX_JOBS",
    "MAX_SEED",
    "SECONDS_PER_UNIT",
    "order_of",
    "resolve_weights",
    "shown",
    "storable_text",
    "whole_number",
]
