"""How the database keeps an instance, and the hash that it is kept under."""

import hashlib
import io
import json

import numpy as np

from changeover._formats import npz_file
from changeover._formats.calendar_json import encode_calendar
from changeover._model.instance import Instance


def pack(instance: Instance) -> bytes:
    """Return the bytes of the instance's .npz file."""
    buffer = io.BytesIO()
    npz_file.write(instance, buffer)
    return buffer.getvalue()


def unpack(data: bytes) -> Instance:
    """Raises InputError for data that is damaged or comes from a newer release."""
    return npz_file.read(io.BytesIO(data))


def content_hash(instance: Instance) -> str:
    """Return the SHA-256 of everything but the instance's name.

    Stored instances are checked against it, so it must never change. A field that is added later
    may enter it only where an instance uses that field.
    """
    labels = {
        "ids": instance.ids,
        "families": instance._family_of_each_job(),
        "family_names": instance.families.names if instance.families else None,
        "extra_columns": list(instance.extra_columns.items()),
        "calendar": encode_calendar(instance.calendar),
    }
    # The labels fix the length of every array, so the parts cannot run into each other.
    digest = hashlib.sha256(json.dumps(labels, sort_keys=True, separators=(",", ":")).encode())
    due = np.nan_to_num(instance.due, nan=-1.0)  # NaN has many bit patterns
    weights = [instance.weight] * instance._has_weights
    for times in (instance.processing, due, instance.initial_setup, instance._table, *weights):
        digest.update(np.ascontiguousarray(times, dtype="<f8").data)
    return digest.hexdigest()
