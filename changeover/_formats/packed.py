"""How the database keeps an instance, and the hash that it is kept under."""

import hashlib
import io
import json

import numpy as np

from changeover._formats import npz_file
from changeover._formats.provenance_bytes import pack_provenance
from changeover._model.features import Feature, file_version
from changeover._model.instance import Instance, data_of, provenance_of
from changeover._model.job_fields import JOB_FIELDS


def pack(instance: Instance, *, with_provenance: bool = False) -> bytes:
    """Return the bytes of the instance's .npz file."""
    buffer = io.BytesIO()
    provenance = pack_provenance(provenance_of(instance)) if with_provenance else None
    npz_file.write(instance, buffer, provenance)
    return buffer.getvalue()


def has_calendar(data: bytes) -> bool:
    return npz_file.has_calendar(io.BytesIO(data))


def unpack(data: bytes) -> Instance:
    """Read what `pack` gave. Raises InputError if it is damaged or from a newer release."""
    return npz_file.read(io.BytesIO(data))


def content_hash(instance: Instance) -> str:
    """Return the SHA-256 of everything but the instance's name.

    Stored instances are checked against it, so it must never change. It covers what the instance's
    version of the .npz file holds, which keeps a later field out of the hashes of older instances.
    """
    labels = npz_file.labels_of(instance) | {"extra_columns": [*instance.extra_columns.items()]}
    # NaN has many bit patterns, so a number that no due date can be stands for it.
    version, no_date = file_version(data_of(instance).features), -1.0
    if version >= Feature.OVERDUE_JOBS.file_version:
        labels["version"], no_date = version, np.inf
    # The labels fix the length of every array, so the parts cannot run into each other.
    digest = hashlib.sha256(json.dumps(labels, sort_keys=True, separators=(",", ":")).encode())
    for key, times in npz_file.arrays_of(instance).items():
        numbers = np.where(np.isnan(times), no_date, times) if key in JOB_FIELDS else times
        digest.update(np.ascontiguousarray(numbers, dtype="<f8").data)
    return digest.hexdigest()
