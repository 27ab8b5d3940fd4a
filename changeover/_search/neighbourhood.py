"""The moves that put one job directly behind another."""

from changeover._jit import inline_kernel, lean_kernel
from changeover._search.landscape import Landscape
from changeover._search.moves import price
from changeover._search.tour import Tour

_SHORT = 2


@inline_kernel
def best_exchange(
    landscape: Landscape, tour: Tour, cut: int, target: int, limit: float, low: int, high: int
):
    best = (cut, cut, cut, cut, False, False)
    candidates = landscape.successors[tour.job_at[target - 1]]
    for index in range(-2 * _SHORT - 1, len(candidates)):
        if index >= 0:
            third = tour.position_of[candidates[index]]
        elif index >= -_SHORT:
            third = target - index
        elif index >= -2 * _SHORT:
            third = cut + index + _SHORT
        else:
            third = high
        # The three cuts must come in cyclic order, or the jobs would fall into loops.
        if (cut < target) + (target < third) + (third < cut) != 2 or third < low or third > high:
            continue
        a, d = min(cut, target, third), max(cut, target, third)
        b = cut + target + third - a - d
        change = price(landscape, tour, (a, b, b, d, False, False), limit)
        if change < limit:
            limit, best = change, (a, b, b, d, False, False)
    return limit, best


@lean_kernel
def best_turn(
    landscape: Landscape, tour: Tour, cut: int, target: int, limit: float, low: int, high: int
):
    best = (cut, cut, cut, cut, False, False)
    p, q = min(cut - 1, target), max(cut - 1, target)
    for index in range(10):
        length = 2 + (index & 1)
        if index == 0:
            move = (p + 1, q + 1, q + 1, q + 1, True, False)
        elif index == 1:
            move = (p, q, q, q, True, False)
        elif index < 4:  # block ending at q goes, turned, behind p
            move = (p + 1, q + 1 - length, q + 1 - length, q + 1, False, True)
        elif index < 6:  # block starting at q goes, turned, before p
            move = (p, q, q, q + length, False, True)
        elif index < 8:  # block starting at p goes, turned, before q
            move = (p, p + length, p + length, q, True, False)
        else:  # block ending at p goes, turned, behind q
            move = (p + 1 - length, p + 1, p + 1, q + 1, True, False)
        if not low <= move[0] < move[1] <= move[3] <= high:
            continue
        change = price(landscape, tour, move, limit)
        if change < limit:
            limit, best = change, move
    return limit, best
