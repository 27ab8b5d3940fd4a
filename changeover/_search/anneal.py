from changeover._jit import lean_kernel
from changeover._search.moves import apply
from changeover._search.neighbourhood import best_exchange, best_turn
from changeover._search.randomness import below, exponential


@lean_kernel
def anneal(landscape, tour, random, temperature, steps, low, high):
    jobs = len(tour.job_at) - 2
    uphill = 0
    for _ in range(steps):
        cut = low + below(random, high - low)
        if below(random, 8) == 0:
            target = cut + below(random, 33) - 16
        else:
            target = tour.position_of[
                landscape.successors[
                    tour.job_at[cut - 1], below(random, landscape.successors.shape[1])
                ]
            ]
        if target == cut or target == cut - 1 or target < low or target >= high:
            continue
        weight = landscape.alpha * (jobs + 1 - max(cut, target)) + landscape.beta
        limit = temperature * weight * exponential(random)
        if landscape.reversible and below(random, 2) == 0:
            change, move = best_turn(landscape, tour, cut, target, limit, low, high)
        else:
            change, move = best_exchange(landscape, tour, cut, target, limit, low, high)
        if change < limit:
            apply(landscape, tour, move, change)
            uphill += change > 0
    return uphill
