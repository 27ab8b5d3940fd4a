"""The figures of T. Eren and E. Güner, "A bicriteria scheduling problem with sequence dependent
setup times: total completion times and maximum earliness" (in Turkish).

Each is a range, from the lowest to the highest that the paper's tables give for such problems.
"""

NOTE = (
    "Published figures are Eren and Güner's, from a 2 GHz Pentium IV with LINDO for the MIP. "
    "Their instances were not published, so only means can be compared."
)

_Range = tuple[float, float]

# Mean error in per cent, by alpha; None is the whole set.
_SMALL_ERRORS = {
    "neh": {0.25: 1.67, 0.5: 1.84, 0.75: 1.77, None: 1.76},
    "tabu": {0.25: 0.13, 0.5: 0.14, 0.75: 0.11, None: 0.13},
    "random": {0.25: 13.78, 0.5: 13.31, 0.75: 13.12, None: 13.40},
}
_LARGE_ERRORS_AT_EVERY_SIZE: dict[str, _Range] = {"neh": (10, 15), "tabu": (0, 0)}
_LARGE_ERRORS: dict[tuple[str, int | None], _Range] = {
    ("random", 100): (20, 20),
    ("random", 1000): (32, 39),
    ("random", None): (20, 39),
}
# The paper lists 1000 jobs twice, with different figures; these ranges cover both.
_SECONDS: dict[tuple[str, int | None], _Range] = {
    ("mip-paper", 6): (0.4, 1.6),
    ("mip-paper", 8): (40, 161),
    ("mip-paper", 10): (430, 1_043),
    ("mip-paper", 12): (4_666, 8_683),
    ("neh", 100): (0.5, 0.5),
    ("tabu", 100): (2.0, 2.5),
    ("random", 100): (0.6, 0.9),
    ("neh", 1000): (1_085, 5_301),
    ("tabu", 1000): (81_544, 296_646),
    ("random", 1000): (20_174, 92_169),
}


def published_error(
    problem_set: str, method: str, alpha: float | None, jobs: int | None
) -> list[float] | None:
    """Return the paper's errors as shares, for the whole set, for one alpha or for one size."""
    found: _Range | None = None
    if problem_set == "large" and alpha is None:
        found = _LARGE_ERRORS_AT_EVERY_SIZE.get(method) or _LARGE_ERRORS.get((method, jobs))
    elif problem_set == "small" and jobs is None and alpha in _SMALL_ERRORS.get(method, ()):
        found = (_SMALL_ERRORS[method][alpha],) * 2
    return None if found is None else [round(percent / 100, 6) for percent in found]


def published_seconds(method: str, jobs: int | None) -> list[float] | None:
    found = _SECONDS.get((method, jobs))
    return None if found is None else list(found)
