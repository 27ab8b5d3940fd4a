"""The colours of product families, the same in a picture and on a page."""

from collections import Counter

from changeover._export.pictures import BLUE
from changeover._model.instance import data_of
from changeover._model.schedule import Schedule

# Red is kept for lateness, and grey for setups.
_FAMILY_COLOURS = (
    *(BLUE, "#F2A03D", "#4E9F50", "#8E6BBF", "#3DB7B0", "#9C6B4E"),
    *("#E48AC0", "#B5B82E", "#8FC1EA", "#1F3F77", "#A5D68F", "#5E3C6E"),
)
_OTHER_FAMILIES = "#D9CFB8"


def family_colours(schedule: Schedule) -> tuple[list[str], list[tuple[str, str]]]:
    """Return each job's colour in running order, and a legend of names and colours.

    Colours are assigned by family size, so two plans of one instance have the same colours. Both
    lists are empty for an instance without families.
    """
    families = data_of(schedule.instance).job_families or []
    largest = [name for name, _ in Counter(families).most_common()]
    colour_of = dict(zip(largest, _FAMILY_COLOURS, strict=False))
    # On a paint line, "White" must not be drawn in blue.
    named = {name: colour for name in colour_of if (colour := _colour_named_in(name))}
    if 2 * len(set(named.values())) > len(colour_of):
        spare = iter(_FAMILY_COLOURS[3:] + _FAMILY_COLOURS[:3])
        colour_of = {name: named.get(name) or next(spare) for name in colour_of}
    legend = [*colour_of.items()]
    if len(largest) > len(colour_of):
        legend.append(("Other families", _OTHER_FAMILIES))
    jobs = schedule.order if families else ()
    return [colour_of.get(families[job], _OTHER_FAMILIES) for job in jobs], legend


def _colour_named_in(name: str) -> str | None:
    from matplotlib.colors import XKCD_COLORS

    candidates = (f"xkcd:{text}" for text in (name.lower(), *name.lower().split()))
    return next((str(XKCD_COLORS[key]) for key in candidates if key in XKCD_COLORS), None)
