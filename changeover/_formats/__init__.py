"""Instance files. Each format is one module, and `reading` tells which one a file is in."""

from changeover._formats.files import naming_errors
from changeover._formats.json_file import dump_json, parse_json
from changeover._formats.options import (
    DECIMAL_MARKS,
    DUE_FORMATS,
    JOB_ROLES,
    LIST_ROLES,
    ROUNDINGS,
    ReadOptions,
    parse_columns,
)
from changeover._formats.packed import content_hash, pack, unpack
from changeover._formats.reading import Reading, Upload, read_book, read_files
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.dates import start_of
from changeover._formats.tables.sequences import as_ids, sequence_in

__all__ = [
    "DECIMAL_MARKS",
    "DUE_FORMATS",
    "JOB_ROLES",
    "LIST_ROLES",
    "ROUNDINGS",
    "ReadOptions",
    "Reading",
    "ReadingLog",
    "Upload",
    "as_ids",
    "content_hash",
    "dump_json",
    "naming_errors",
    "pack",
    "parse_columns",
    "parse_json",
    "read_book",
    "read_files",
    "sequence_in",
    "start_of",
    "unpack",
]
