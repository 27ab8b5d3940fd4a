"""Whether the news changes nothing, so that the plan can be carried over as it is."""

from math import isclose, isnan

from changeover._formats.options import LINK_OPTIONS
from changeover._model.instance import provenance_of
from changeover._replanning.gathering import Gathering
from changeover._replanning.news import News
from changeover._replanning.orders import SET_ANEW, Order, with_rush_weights
from changeover._replanning.standing import Progress


def went_as_planned(progress: Progress, gathering: Gathering, news: News) -> bool:
    """A list is no news if it says just what the plan expects."""
    reading = news.reading
    about_lines = reading.lines, reading.shifts, reading.closed, reading.open, reading.initial_state
    links = [getattr(reading, name) for name in LINK_OPTIONS]
    given = *about_lines, *links, reading.default_setup, news.first, news.last
    if any(x is not None for x in given):
        return False
    known = provenance_of(gathering.instances[0])
    if gathering.known.setups != known.setups or len(gathering.instances) > 1:
        return False
    expected = gathering.tracker.progress(None, {}, {})
    orders = with_rush_weights(expected.orders)
    if progress.states != expected.states or progress.orders.keys() != orders.keys():
        return False
    return all(_are_alike(order, orders[job]) for job, order in progress.orders.items())


def _are_alike(one: Order, other: Order) -> bool:
    if one.product != other.product or one.times.keys() != other.times.keys():
        return False
    if (set(one.after), set(one.tools)) != (set(other.after), set(other.tools)):
        return False
    pairs = zip(_numbers(one), _numbers(other), strict=True)
    return all(isclose(x, y, abs_tol=1e-6) or (isnan(x) and isnan(y)) for x, y in pairs)


def _numbers(order: Order) -> list[float]:
    values = order.values | {x: max(order.values[x], 0.0) for x in ("release", "held_until")}
    values |= dict.fromkeys(SET_ANEW, 0.0)
    times = [order.times[line] for line in sorted(order.times)]
    return [order.known.own_setup, *values.values(), *times]
