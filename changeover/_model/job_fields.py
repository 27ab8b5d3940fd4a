"""The numbers that each job has, whatever its line.

Files, the hash, copies, exports and the API's schema all follow from these declarations.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from changeover._model import checks
from changeover._model.checks import Times, read_only
from changeover._model.errors import InputError
from changeover._model.features import Feature
from changeover._model.limits import MAX_WEIGHT


@dataclass(frozen=True)
class JobField:
    """One number for each job.

    Attributes:
        name: Its key in files and exports, and its argument of `Instance`.
        kind: A point in time, a length of time, a plain number, or true or false.
        default: What a job has unless it is given. NaN stands for none.
        feature: What an instance uses once any job differs from the default.
        is_public: Whether `Instance` has it as an argument and an attribute, and a table of jobs
            as a column that users can name. The others are only set by Changeover.
    """

    name: str
    description: str
    kind: Literal["moment", "duration", "factor", "flag"]
    default: float
    feature: Feature | None = None
    may_be_negative: bool = False
    is_public: bool = True

    def is_given(self, values: Times) -> np.ndarray:
        """For each job, whether it differs from the default."""
        return np.asarray((values != self.default) & ~np.isnan(values))

    def checked(self, given: Any, ids: Sequence[str]) -> Times:
        """Return a caller's values as a read-only array, or the defaults for None."""
        if given is None:
            return read_only(np.full(len(ids), self.default))
        if self.kind == "flag":
            checks.one_per_job(given, self.name, len(ids))
            flags = [checks.flag(x, f"{self.name}[{job}]") for job, x in enumerate(given)]
            return read_only(np.array(flags))
        is_missing = np.zeros(len(ids), dtype=bool)
        if math.isnan(self.default):
            checks.one_per_job(given, self.name, len(ids))
            # NaN is how an instance's own array, and pandas, mark a missing value.
            is_missing[:] = [x is None or (checks.is_number(x) and x != x) for x in given]
            given = [0 if absent else x for x, absent in zip(given, is_missing, strict=True)]
        values = checks.times(given, self.name, ids, may_be_negative=self.may_be_negative)
        values[is_missing] = np.nan
        if self.kind == "factor" and (job := checks.first(values > MAX_WEIGHT)) is not None:
            place = f"{self.name}[{job}] ({checks.shown(ids[job])})"
            raise InputError(f"{place}: {values[job]:g} is too large", field=self.name)
        return read_only(values)


# Hashes and exports take them in this order, so a new one goes at the end.
_DECLARED = (
    JobField(
        "due",
        "Without it, a job is never early or late. Below 0, it is overdue at the start.",
        "moment",
        math.nan,
        may_be_negative=True,
    ),
    JobField("weight", "Its factor in the weighted terms.", "factor", 1.0, Feature.WEIGHTS),
    JobField("release", "It does not start before this.", "moment", 0.0, Feature.RELEASE_DATES),
    JobField(
        "held_until",
        "Set by a freeze: neither the job nor its setup begins before this.",
        "moment",
        0.0,
        Feature.FREEZE,
        is_public=False,
    ),
    JobField(
        "wait",
        "The least time between the ends of its predecessors and its start.",
        "duration",
        0.0,
        Feature.WAITS,
    ),
    JobField(
        "can_pause",
        "If not, it waits until it fits into one open period.",
        "flag",
        True,
        Feature.NO_PAUSE,
    ),
    JobField(
        "waits_until",
        "Set by a replan: its wait after a predecessor that is done runs until this.",
        "moment",
        0.0,
        Feature.RUNNING_WAITS,
        is_public=False,
    ),
    JobField(
        "has_begun",
        "Set by a replan: as its line's first job it has its tools and its crew already, and no "
        "cleaning is put before it.",
        "flag",
        False,
        Feature.BEGUN_JOBS,
        is_public=False,
    ),
    JobField(
        "idle_for",
        "Set by a replan: as its line's first job, how long that line has been free, for ties.",
        "duration",
        0.0,
        Feature.BEGUN_JOBS,
        is_public=False,
    ),
)
JOB_FIELDS = {field.name: field for field in _DECLARED}
# Tables and files have these only if some job uses them.
OPTIONAL_JOB_FIELDS = {field.name: field for field in _DECLARED if field.feature is not None}


def job_fields_of_kind(kind: str) -> list[str]:
    return [field.name for field in _DECLARED if field.kind == kind]
