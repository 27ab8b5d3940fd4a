"""Instance files. Each format is one module, and `reading` tells which one a file is in."""

from changeover._formats.files import naming_errors, read_bytes
from changeover._formats.job_lists import typed_jobs
from changeover._formats.json_file import dump_json, parse_json
from changeover._formats.link_words import links_in_words, links_text
from changeover._formats.options import LINK_OPTIONS, ROLES, ReadOptions
from changeover._formats.packed import content_hash, has_calendar, pack, unpack
from changeover._formats.plan_columns import FIELD_COLUMNS, MOMENTS, heading_of
from changeover._formats.plant_files import read_plant
from changeover._formats.provenance_bytes import pack_provenance, unpack_provenance
from changeover._formats.reading import Reading, Source, Upload, read_book, read_files
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded
from changeover._formats.tables.cells.dates import time_at
from changeover._formats.tables.lines.typed_cleaning import gives_a_rule
from changeover._formats.tables.plans.sequences import plan_in
from changeover._formats.typed_options import TypedOptions
