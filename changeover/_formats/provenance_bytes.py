"""A provenance as the database keeps it, and as a client sends it beside its instance."""

import zlib

import msgspec

from changeover._formats.options import ReadOptions
from changeover._model.errors import InputError
from changeover._model.limits import MAX_TABLE_BYTES
from changeover._model.options import values_of
from changeover._model.provenance import NO_PROVENANCE, Provenance


def pack_provenance(provenance: Provenance) -> bytes | None:
    if provenance == NO_PROVENANCE:
        return None
    return zlib.compress(msgspec.msgpack.encode(provenance), 1)


def unpack_provenance(data: bytes | None) -> Provenance:
    """Read what `pack_provenance` gave. Raises InputError if it is damaged."""
    if data is None:
        return NO_PROVENANCE
    try:
        content = zlib.decompressobj().decompress(data, MAX_TABLE_BYTES)
        provenance = msgspec.msgpack.decode(content, type=Provenance)
        ReadOptions(**values_of(provenance.options, ReadOptions))
    except (zlib.error, msgspec.DecodeError, TypeError, UnicodeError):
        raise InputError("what the instance remembers of its files is damaged") from None
    return provenance
