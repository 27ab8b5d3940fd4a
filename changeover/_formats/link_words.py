"""An instance's links in words, for people to check that all of them were read."""

from collections.abc import Mapping

from changeover._model.checks import listed, shown
from changeover._model.instance import Instance, data_of
from changeover._model.time_words import length_of_time

_MOST_NAMED = 8


def links_in_words(instance: Instance, unit: str | None = None) -> list[tuple[str, str]]:
    """A label and a text for each kind of link. `unit` is for an instance without a calendar."""
    unpaused = int((~instance.can_pause).sum())
    texts = {
        "Predecessors": _predecessors(instance),
        "Tools": _tools(instance),
        "Crews": _crews(instance),
        "Cleaning": _cleaning(instance, instance.calendar.time_unit if instance.calendar else unit),
        "Cannot pause": _jobs(unpaused) if unpaused else "",
    }
    return [(label, text) for label, text in texts.items() if text]


def links_text(instance: Instance) -> str:
    """All of them in one line, which is empty if there are none."""
    return "; ".join(f"{label.lower()}: {text}" for label, text in links_in_words(instance))


def cleaning_text(rule: Mapping[str, float], unit: str | None) -> str:
    said = {key: length_of_time(time, unit) for key, time in rule.items()}
    since = f", {said['since']} since the last one" if "since" in said else ""
    return f"{said['takes']} every {said['every']}{since}"


def _predecessors(instance: Instance) -> str:
    data = data_of(instance)
    later = [job for job, others in enumerate(data.links.predecessors) if others]
    parts = [f"{_jobs(len(later))} after others"] if later else []
    if waiting := int((instance.wait[later] > 0).sum()):
        parts.append(f"{waiting:,} of them with a wait")
    if running := int((data.job_values["waits_until"] > 0).sum()):
        parts.append(f"{_jobs(running)} still waiting after finished work")
    return ", ".join(parts)


def _tools(instance: Instance) -> str:
    users = [tools for tools in instance.tools if tools]
    if not users:
        return ""
    copies, used = instance.tool_copies, sorted({tool for tools in users for tool in tools})
    several = [f"{copies[tool]} copies of {shown(tool)}" for tool in used if copies[tool] > 1]
    single = [tool for tool in used if copies[tool] == 1]
    parts = several[:_MOST_NAMED]
    if len(several) > _MOST_NAMED:
        parts.append(f"several of {len(several) - _MOST_NAMED:,} more")
    if single:
        parts.append(f"one {'each ' if single[1:] else ''}of {listed(single, _MOST_NAMED)}")
    return f"{', '.join(parts)}, needed by {_jobs(len(users))}"


def _crews(instance: Instance) -> str:
    if instance.crews is None:
        return ""
    without = [line.name for line in instance.lines if not line.needs_crew]
    return f"{instance.crews}" + (
        f", not needed on {listed(without, _MOST_NAMED)}" if without else ""
    )


def _cleaning(instance: Instance, unit: str | None) -> str:
    lines_by_rule: dict[str, list[str]] = {}
    for line in instance.lines:
        if line.cleaning:
            lines_by_rule.setdefault(cleaning_text(line.cleaning, unit), []).append(line.name)
    return ", and ".join(
        rule if len(lines) == len(instance.lines) else f"{rule} on {listed(lines, _MOST_NAMED)}"
        for rule, lines in lines_by_rule.items()
    )


def _jobs(count: int) -> str:
    return f"{count:,} job{'' if count == 1 else 's'}"
