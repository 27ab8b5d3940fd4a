"""A small plant with every kind of link, whose names are awkward, and a plan that is worked out."""

from datetime import datetime

from changeover import Calendar, Instance, Line

MIX, FILL, NOZZLE = '=mix, "1"', "<b>fill;1</b>", "=Nozzle, big"
SHIFTS = "Mon-Fri 06:00-14:00"
SETUPS = "Product,white,red\nwhite,0,20\nred,30,0\n"
PLAN = {"Tank": [MIX, "2", "long"], "East": [FILL, "5"], "West": ["4", "6", "7"]}
# By job: its family, its times on the tank, East and West, and its other fields.
_JOBS = {
    MIX: ("white", (60, None, None), {}),
    "2": ("red", (40, None, None), {}),
    "long": ("red", (400, None, None), {"can_pause": False}),
    FILL: ("white", (None, 50, 50), {"after": [MIX], "wait": 10, "tools": [NOZZLE]}),
    "5": ("white", (None, 60, 60), {"after": [MIX, "2"]}),
    "4": ("white", (None, 65, 65), {}),
    "6": ("red", (None, 5, 5), {}),
    "7": ("red", (None, 10, 10), {"tools": [NOZZLE, "pump"]}),
}
WAITED_FOR = {
    "long": "closed hours",
    FILL: f"the order {MIX}",
    "6": "the crew, busy with 2",
    "7": f"the tool {NOZZLE}, held by {FILL}",
}


def paint_works(**changes):
    families, times, others = zip(*_JOBS.values(), strict=True)
    defaults = {"after": [], "wait": 0, "tools": [], "can_pause": True}
    tank, east, west = zip(*times, strict=True)
    arguments = {
        **{key: [own.get(key, defaults[key]) for own in others] for key in defaults},
        "ids": [*_JOBS],
        "families": families,
        "family_names": ["white", "red"],
        "crews": 1,
        "calendar": Calendar(datetime(2027, 3, 15, 6), "minutes"),
        "shifts": SHIFTS,
        "lines": [
            Line("Tank", processing=tank),
            Line("East", processing=east, cleaning={"every": 100, "takes": 45}),
            Line("West", processing=west),
        ],
    }
    return Instance(None, [[0, 20], [30, 0]], **arguments | changes)
