"""A plan: the job ids of each line in running order, by the line's name.

It is the form in which a schedule is stored. An instance has one line.
"""

from collections.abc import Iterable

from changeover._model.errors import InputError
from changeover._model.instance import Instance
from changeover._model.schedule import Schedule, order_of

Plan = dict[str, list[str]]

_ONLY_LINE = "L1"


def plan_of(sequence: Iterable[str]) -> Plan:
    return {_ONLY_LINE: list(sequence)}


def sequence_of(plan: Plan) -> list[str]:
    """The lines' jobs end to end."""
    return [job for jobs in plan.values() for job in jobs]


def schedule_of(instance: Instance, plan: Plan) -> Schedule:
    """Raises InputError unless the plan has the instance's lines, and each of its jobs once."""
    if not isinstance(plan, dict) or list(plan) != [_ONLY_LINE]:
        raise InputError(f"plan: must have exactly one line, {_ONLY_LINE!r}", field="plan")
    return Schedule(instance, order_of(instance, plan[_ONLY_LINE], "sequence"))
