"""How gains and frontiers look on a terminal. It needs nothing but their records."""

from rich.console import RenderableType

from service.cli.output import cell, table
from service.records.plans import ChangeRecord, FrontierRecord, GainRecord
from service.records.runs import FIGURES
from service.views.wording import NOTHING, counted, number, percent


def gain_view(gain: GainRecord) -> RenderableType:
    headings = (f"Own order (run {gain['before_run_id']})", f"Run {gain['after_run_id']}", "Change")
    result = table("", *headings, numeric=headings)
    for name, change in gain["figures"].items():
        result.add_row(
            _label(name), number(change["before"]), number(change["after"]), _change(change)
        )
    return result


def frontier_view(run_id: int, frontier: FrontierRecord) -> list[RenderableType]:
    headings = ("Point", *map(_label, FIGURES))
    points = table(*headings, numeric=headings, folding=headings[1:])
    for point in frontier["points"]:
        points.add_row(str(point["point"]), *(number(point[name]) for name in FIGURES))  # type: ignore[literal-required]
    standing = "exact" if frontier["exact"] else "not exact; a longer --time-limit may find more"
    return [
        cell(f"{counted(len(frontier['points']), 'non-dominated schedule')} ({standing})", "bold"),
        points,
        "",
        f"The plot: changeover export {run_id} -o frontier.png",
        f"One plan: changeover export {run_id} --point N -o plan.xlsx",
    ]


def _label(name: str) -> str:
    return name.replace("_", " ").capitalize()


def _change(change: ChangeRecord) -> RenderableType:
    gain, share = change["gain"], change["share"]
    if gain == 0:
        return NOTHING
    part = "" if share is None else f" ({percent(abs(share))})"
    return cell(
        f"{number(abs(gain))} {'less' if gain > 0 else 'more'}{part}",
        "green" if gain > 0 else "red",
    )
