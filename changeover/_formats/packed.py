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
    labels: dict[str, object] = {
        "ids": instance.ids,
        "families": instance._family_of_each_job(),
        "family_names": instance.families.names if instance.families else None,
        "extra_columns": list(instance.extra_columns.items()),
        "calendar": encode_calendar(instance.calendar),
    }
    if lines := npz_file.line_labels(instance):
        labels["lines"] = lines
    # The labels fix the length of every array, so the parts cannot run into each other.
    digest = hashlib.sha256(json.dumps(labels, sort_keys=True, separators=(",", ":")).encode())
    due = np.nan_to_num(instance.due, nan=-1.0)  # NaN has many bit patterns
    arrays = [instance.processing, due, instance.initial_setup, instance._table]
    if lines:
        arrays = [due, instance.weight, instance.release, *npz_file.line_arrays(instance).values()]
    elif instance._has_weights:
        arrays.append(instance.weight)
    for times in arrays:
        digest.update(np.ascontiguousarray(times, dtype="<f8").data)
    return digest.hexdigest()
