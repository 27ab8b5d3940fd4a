"""Listing the moves around one job that add little changeover.

Weighing a move's setups is many times quicker than pricing it. That this filter loses few good
moves was shown by Subramanian and Farias (2017).
"""

from changeover._model.checks import Times
from changeover._solvers.compiling.arithmetic import ordered
from changeover._solvers.compiling.decorators import as_uint32, inline_kernel, inner_kernel
from changeover._solvers.compiling.randomness import RandomState
from changeover._solvers.general.kernels.moves import set_move
from changeover._solvers.general.kernels.partners import SUCCESSORS, Partners, member_near
from changeover._solvers.general.kernels.shop import Records, Shop
from changeover._solvers.general.kernels.timeline import Timeline

# A third cut is sought this far from the other two.
_REACH = 60
_LONGEST_SWAPPED = 3
MOST_MOVES = 2 * SUCCESSORS * (_REACH + _LONGEST_SWAPPED * (_LONGEST_SWAPPED + 1))


@inline_kernel
def _added(table: Times, slots: Records, cut: int, other_cut: int) -> float:
    """The setup that is added if what is after `other_cut` follows what is before `cut`.

    An initial setup counts as 0, which lets more moves pass.
    """
    before, after = slots[as_uint32(cut - 1)], slots[as_uint32(other_cut)]
    return ((before.job | after.job) >= 0) * table[before.family, after.family] - after.setup


@inline_kernel
def _list_exchanges(
    table: Times,
    slots: Records,
    line: int,
    cut: int,
    other_cut: int,
    low: int,
    high: int,
    room: float,
    moves: Records,
    count: int,
) -> int:
    """Three cuts give an exchange of two neighbouring blocks. Try each third cut in a range."""
    left, right = slots[as_uint32(other_cut - 1)], slots[as_uint32(cut)]
    from_left, to_right = table[left.family], table[:, right.family]
    has_left, has_right, room = 1.0 * (left.job >= 0), 1.0 * (right.job >= 0), room + right.setup
    for third in range(low, high):
        before, after = slots[as_uint32(third - 1)], slots[as_uint32(third)]
        added = has_left * from_left[after.family] + has_right * to_right[before.family]
        if added - after.setup <= room or (before.job | after.job) < 0:
            first, last = ordered(cut, other_cut)
            first, middle = ordered(first, third)
            middle, last = ordered(middle, last)
            set_move(moves[as_uint32(count)], line, first, middle, line, middle, last)
            count += 1
    return count


@inner_kernel
def list_moves(
    shop: Shop,
    partners: Partners,
    timeline: Timeline,
    random: RandomState,
    job: int,
    allowance: float,
    moves: Records,
) -> tuple[int, int]:
    """List moves that put a partner after `job`, and add at most `allowance` to the setups.

    Returns how many moves there are, and how many were weighed.
    """
    slots, line, cut = timeline.slots, timeline.places[job].line, timeline.places[job].slot + 1
    origin, stop = timeline.lines[line].origin, timeline.lines[line].stop
    table, family = shop.setups[shop.lines[line].table], shop.jobs[job].family
    count = weighed = 0
    for rank in range(partners.successors.shape[2]):
        successor = partners.successors[line, family, rank]
        place = timeline.places[as_uint32(member_near(partners, random, successor, job))]
        other_line, other_cut = place.line, place.slot
        is_one_line = other_line == line
        # Any move that shortens the setups has a cut at which it shortens one.
        is_longer = table[family, successor] > slots[cut].setup + allowance / 4
        if (is_one_line & is_longer & (cut < stop)) | (cut - 1 <= other_cut <= cut):
            continue
        room = allowance - _added(table, slots, cut, other_cut)
        for is_before in range(2 * is_one_line):
            # The third cut comes after the second, or before the first, as on a circle.
            if is_before:
                low = ordered(cut - _REACH, 1 + (origin if cut < other_cut else other_cut))[1]
                high = cut
            else:
                low = other_cut + 1
                high = (
                    1
                    + ordered(other_cut + _REACH, stop if cut < other_cut else cut - 1 - _REACH)[0]
                )
            count = _list_exchanges(
                table, slots, line, cut, other_cut, low, high, room, moves, count
            )
            weighed += (high - low) * (low < high)
        room -= _added(table, slots, other_cut, cut)
        if is_one_line and room < -allowance:
            continue
        # Short blocks after both cuts, or before both. On two lines, one of them may be empty.
        other, sizes = timeline.lines[other_line], _LONGEST_SWAPPED + (not is_one_line)
        for step in range(1, -2, -2):
            for joining in range(1, _LONGEST_SWAPPED + 1):
                for leaving in range(_LONGEST_SWAPPED + 1 - sizes, _LONGEST_SWAPPED + 1):
                    end = cut + (leaving if step > 0 else -joining)
                    other_end = other_cut + (joining if step > 0 else -leaving)
                    if (origin < end <= stop) & (other.origin < other_end <= other.stop):
                        added = _added(table, slots, end, other_end) + _added(
                            table, slots, other_end, end
                        )
                        if (added <= room) | (not is_one_line):
                            set_move(moves[count], line, cut, end, other_line, other_cut, other_end)
                            count += 1
        weighed += 2 * _LONGEST_SWAPPED * sizes
    return count, weighed
