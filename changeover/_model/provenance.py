"""What an instance remembers beyond its problem, so that a plan of it can be replanned.

Runs store this, so a field may be added, with a default, but never renamed or given a new meaning.
"""

from typing import Any, Literal

from msgspec import Struct, field

Status = Literal["done", "cancelled", "started", "waiting"]


class _Record(Struct, frozen=True, omit_defaults=True):
    pass


class KeptTable(_Record, frozen=True):
    """The cells of a table of changeovers or rates, with what messages need to place them.

    `units` has the row, the column and the unit of each number whose format shows one.
    """

    file: str
    form: str
    rows: list[list[str | float]]
    numbers: list[int]
    sheet: str | None = None
    separator: str | None = None
    first_column: int = 0
    units: list[tuple[int, int, str]] = field(default_factory=list)


class OpenOrder(_Record, frozen=True):
    """What the instance does not say of one of its jobs.

    Attributes:
        product: Its label in the tables of changeovers. Its family may also name its own setup.
        quantity: All that was ordered, if its time was worked out from that.
        unit: What its list says that the quantity is in.
        share_left: How much of the whole order the instance's times are for.
        status: What its list said of it, if that had a column for it.
        is_added: It was added by hand, so a list that lacks it does not drop it.
        unplanned_predecessors: Those that its list names and that are no jobs of the instance:
            closed orders, those for other lines, and in a replan those of the earlier plan.
    """

    product: str
    quantity: float | None = None
    own_setup: float = 0.0
    share_left: float = 1.0
    status: Status | None = None
    is_added: bool = False
    is_rush: bool = False
    unit: str = ""
    unplanned_predecessors: tuple[str, ...] = ()


class ClosedOrder(_Record, frozen=True):
    """An order that is no longer planned, who said so, and on which line it was planned.

    Attributes:
        said_by: An order that a list only lacks is remembered if it is another's predecessor.
        ended: When it ended at the latest, from the start of the chain's first plan.
        after: Its predecessors, as far as they may still bind its successors.
    """

    status: Status
    said_by: Literal["plan", "list", "absence", "hand"]
    product: str | None = None
    quantity: float | None = None
    line: str | None = None
    ended: float | None = None
    after: tuple[str, ...] = ()


class LineState(_Record, frozen=True):
    """The product that a line is set up for, once it has worked `changeover_left` more.

    That changeover is for the `job`, if there is one, which then needs no other.
    """

    product: str
    job: str | None = None
    changeover_left: float = 0.0


class UsedPlant(_Record, frozen=True):
    """A saved plant as it was when it was used."""

    name: str
    options: dict[str, Any]
    changed_at: str


class Provenance(_Record, frozen=True):
    """What an instance was read from, and what became of the orders along its chain of replans.

    Attributes:
        setups: The whole tables, or None if only the instance has the changeovers. The list is
            empty where a default or the jobs' own setups took their place.
        options: Those for reading that a later list inherits, by name.
        quantity_heading: The extra column that has the quantities.
        quantity_unit: What those are in, if the list names one unit for them all.
        has_times_by_line: Whether the list has a column of times for each line.
        summary: One line on how the list was understood.
        elapsed: The time from the start of the chain's first plan to that of this one.
        under_way: By line, the jobs that have begun and so stay first.
    """

    setups: list[KeptTable] | None = None
    rates: list[KeptTable] = field(default_factory=list)
    options: dict[str, Any] = field(default_factory=dict)
    quantity_heading: str | None = None
    plant: UsedPlant | None = None
    elapsed: float = 0.0
    states: dict[str, LineState] = field(default_factory=dict)
    under_way: dict[str, list[str]] = field(default_factory=dict)
    orders: dict[str, OpenOrder] = field(default_factory=dict)
    closed: dict[str, ClosedOrder] = field(default_factory=dict)
    quantity_unit: str | None = None
    has_times_by_line: bool = False
    summary: str | None = None


NO_PROVENANCE = Provenance()
