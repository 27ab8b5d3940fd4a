"""A small plant as files in the present folder, whose plans can be worked out by hand."""

from datetime import datetime, timedelta
from pathlib import Path

import changeover

MONDAY, DAY = datetime(2027, 3, 15, 6), 1440
ON_TIME = "weighted_lateness, total_setup"
SETUPS = "From,Nut,Water,Pear\nNut,0,120,40\nWater,15,0,20\nPear,25,35,0\n"
RATES = "Product (cases an hour),East,West\nNut,600,300\nWater,600,600\nPear,,600\n"


def at(minutes):
    return MONDAY + timedelta(minutes=minutes)


def file(name, text):
    Path(name).write_text(text)
    return name


def orders(*rows, heading="Order,Product,Time,Due", name="orders.csv"):
    """Each row is text. Its due date is in minutes from Monday at six, and is written as a date."""
    lines, column = [heading], heading.split(",").index("Due")
    for cells in (row.split(",") for row in rows):
        cells[column] = cells[column] and at(float(cells[column])).isoformat(" ")
        lines.append(",".join(cells))
    return file(name, "\n".join(lines))


def first_plan(*rows, heading="Order,Product,Time,Due", solving=None, **reading):
    reading = {"setups": file("setups.csv", SETUPS), "start": MONDAY} | reading
    instance = changeover.read_instance(orders(*rows, heading=heading), **reading)
    return changeover.solve(instance, **{"minimize": ON_TIME} | (solving or {}))


def replan(earlier, minutes, listed=None, **news):
    return changeover.replan(earlier, listed, now=at(minutes), **news)


def spans(result):
    """By job: its line, and when its setup begins and it ends, in minutes from Monday at six."""
    schedule = getattr(result, "schedule", result)
    calendar = schedule.instance.calendar
    offset = (calendar.start - MONDAY) / timedelta(minutes=1) if calendar else 0
    rows = zip(schedule.sequence, schedule.line, schedule.setup_start, schedule.end, strict=True)
    names = list(schedule.lines)
    return {job: (names[line], begin + offset, end + offset) for job, line, begin, end in rows}


def ends(result):
    return {job: span[2] for job, span in spans(result).items()}
