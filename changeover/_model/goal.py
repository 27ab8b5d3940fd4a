"""The two weights of the objective."""

from decimal import Decimal

from changeover._model import checks
from changeover._model.errors import InputError


def resolve_weights(alpha: float | None, beta: float | None) -> tuple[float, float]:
    """Both default to 0.5, and one given alone sets the other to 1 minus it."""
    if alpha is None and beta is None:
        return 0.5, 0.5
    if alpha is None:
        return _complement(beta, "beta"), checks.amount(beta, "beta")
    if beta is None:
        return checks.amount(alpha, "alpha"), _complement(alpha, "alpha")
    weights = checks.amount(alpha, "alpha"), checks.amount(beta, "beta")
    if weights == (0, 0):
        raise InputError("alpha and beta: at least one must be above 0", field="alpha")
    return weights


def _complement(weight: float | None, field: str) -> float:
    value = checks.amount(weight, field)
    if value > 1:
        raise InputError(f"{field}: {value:g} is above 1, so give both alpha and beta", field=field)
    # In decimal, so that alpha=0.7 alone and the pair (0.7, 0.3) are the same weights.
    return float(1 - Decimal(repr(value)))
