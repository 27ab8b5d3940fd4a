"""Reading an instance from any kind of file, with a log of how it was read."""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from changeover._formats import fjs, json_file, npz_file, tsplib, wtsds
from changeover._formats.adjusting import adjusted
from changeover._formats.decoding import decode
from changeover._formats.files import naming_errors, read_bytes, read_head, shown_name, size_of
from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.assembly import instance_of
from changeover._formats.tables.cells.delimited import read_delimited
from changeover._formats.tables.cells.grid import Table, check_table_size
from changeover._formats.tables.jobs.job_table import TooManyJobsError, read_job_table
from changeover._formats.tables.layout.sheets import job_sheet
from changeover._formats.tables.plans.json_plan import read_json_plan
from changeover._model import limits
from changeover._model.errors import InputError
from changeover._model.instance import Instance, provenance_of

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# JSON in any Unicode encoding.
_OPENS_WITH_A_BRACE = re.compile(rb"[\s\0\xef\xbb\xbf\xfe\xff]*\{")
_TABLE_ENDINGS = (".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".ods")
# A list of jobs that is longer than this is first judged by its beginning.
_FIRST_HEAD_BYTES = 1 << 20
_TABLE_OPTIONS = (
    *("default_setup", "columns", "sheet", "setups_sheet"),
    *("decimal", "due_format", "due_time", "by_position", "status_words", "combine"),
)


@dataclass(frozen=True)
class Upload:
    """A file that is in memory. Its name is for messages, and is never opened."""

    name: str
    data: bytes


Source = Path | Upload


@dataclass(frozen=True)
class Reading:
    """An instance that was read, with the `facts`, `notes` and `offers` of its `ReadingLog`."""

    instance: Instance
    facts: list[tuple[str, str]]
    notes: list[str]
    offers: Sequence[tuple[str, str]] = ()

    @property
    def summary(self) -> str | None:
        """One line on what was understood, if the instance was read from spreadsheets."""
        return provenance_of(self.instance).summary


def read_files(
    source: Source, setups: Source | None, options: ReadOptions, rates: Source | None = None
) -> Reading:
    log = ReadingLog()
    options = replace(options, has_rates=rates is not None)
    content = read_jobs_file(source, options, log, tables_only=setups is not None)
    if isinstance(content, Instance):
        for name, other in (("setups", setups), ("rates", rates)):
            if other is not None:
                raise options.refusal(name, f"{name_of(source)} has its own {name}")
        _refuse_options(_TABLE_OPTIONS, "a table of jobs", options)
        instance = adjusted(content, name_of(source), options, log)
    else:
        _refuse_options(("rounding",), "TSPLIB files", options)
        setups_book = None if setups is None else read_book(setups, options, log)
        rates_book = None if rates is None else read_book(rates, options, log)
        instance = instance_of(content, setups_book, rates_book, options, log)
    return Reading(instance, log.facts, log.notes, log.offers)


def read_jobs_file(
    source: Source, options: ReadOptions, log: ReadingLog, *, tables_only: bool = False
) -> Instance | list[Table]:
    """A whole instance, or else the tables among which the jobs are."""
    _refuse_long_list(source, options)
    return _content(source, options, log, tables_only=tables_only)


def read_book(source: Source, options: ReadOptions, log: ReadingLog) -> list[Table]:
    """The tables of a CSV file, a workbook or an exported plan."""
    content = _content(source, options, log, tables_only=True)
    if isinstance(content, Instance):
        raise InputError(
            f"{name_of(source)}: is a whole instance, and not a CSV file or a workbook"
        )
    return content


def _refuse_long_list(source: Source, options: ReadOptions) -> None:
    """Refuse far too many jobs by the beginning of their file, before all of it is in memory."""
    name, length, log = name_of(source), _FIRST_HEAD_BYTES, ReadingLog()
    if isinstance(source, Path) and not source.is_file():
        return  # a pipe can be read only once
    while length <= limits.MAX_TEXT_BYTES:
        with _opened(source) as file:
            head = read_head(file, length)
        is_text = not (head.startswith(_WORKBOOK_MARKS) or _OPENS_WITH_A_BRACE.match(head))
        if len(head) < length or not is_text:
            return
        try:
            text, encoding = decode(head, name, options, log, is_whole=False)
            table = read_delimited(text[: max(map(text.rfind, "\r\n"))], name, encoding)
            if len(table.rows) > limits.MAX_JOBS:
                read_job_table(*job_sheet([table], options), options, log)
        except TooManyJobsError:
            raise
        except InputError:
            return  # the whole file will show whether that is a fault
        length *= 4


def name_of(source: Source) -> str:
    return shown_name(source.name if isinstance(source, Upload) else source)


@contextmanager
def _opened(source: Source) -> Iterator[io.BufferedReader]:
    with naming_errors(name_of(source)):
        if isinstance(source, Upload):
            yield io.BufferedReader(io.BytesIO(source.data))
        else:
            with source.open("rb") as file:
                yield file


def _content(
    source: Source, options: ReadOptions, log: ReadingLog, *, tables_only: bool = False
) -> Instance | list[Table]:
    """Read a file by its content, as people save tab-separated text as .xls, or CSV as .txt."""
    name, plain_name = name_of(source), source.name.lower().removesuffix(".gz")
    is_table = plain_name.endswith(_TABLE_ENDINGS)
    with _opened(source) as file:
        if plain_name.endswith(".npz"):
            _refuse_options(("rounding",), "TSPLIB files", options)
            log.fact("Instance", f"{name} (NumPy)")
            return npz_file.read(file, log)
        size = size_of(file)
        is_too_large = is_table and size > limits.MAX_TABLE_BYTES
        data = bytearray() if is_too_large else read_bytes(file)
    if not is_table and (plain_name.endswith(".json") or _OPENS_WITH_A_BRACE.match(data)):
        return _json_content(data, name, options, log)
    check_table_size(name, size=max(size, len(data)))
    if data.startswith(_WORKBOOK_MARKS):
        from changeover._formats.workbooks.workbook import read_workbook

        return read_workbook(bytes(data), name, log)
    text, encoding = _text(bytes(data), name, options, log)
    instance = None if is_table or tables_only else _research_instance(text, name, options, log)
    return [read_delimited(text, name, encoding)] if instance is None else instance


def _text(data: bytes, name: str, options: ReadOptions, log: ReadingLog) -> tuple[str, str]:
    if data.startswith(b"%PDF"):
        raise InputError(f"{name}: is a PDF file; save the table as .xlsx or as CSV")
    text, encoding = decode(data, name, options, log)
    if re.match(r"\s*<(\?xml|!doctype|html|table)", text, re.IGNORECASE):
        raise InputError(f"{name}: is a web page or XML; save the table as .xlsx or as CSV")
    return text, encoding


def _research_instance(
    text: str, name: str, options: ReadOptions, log: ReadingLog
) -> Instance | None:
    text = re.sub(r"\r\n?", "\n", text)
    with naming_errors(name):
        if wtsds.recognises(text):
            _refuse_options(("rounding",), "TSPLIB files", options)
            return wtsds.parse(text, name, log)
        if tsplib.recognises(text):
            return tsplib.parse(text, name, options, log)
        if fjs.recognises(text, name):
            _refuse_options(("rounding",), "TSPLIB files", options)
            return fjs.parse(text, name, options, log)
    return None


def _json_content(
    data: bytes | bytearray, name: str, options: ReadOptions, log: ReadingLog
) -> Instance | list[Table]:
    _refuse_options(("rounding",), "TSPLIB files", options)
    if len(data) <= limits.MAX_TEXT_BYTES:
        data = decode(bytes(data), name, options, log)[0].encode(errors="surrogatepass")
    with naming_errors(name):
        if plan := read_json_plan(data, name):
            return [plan]
        log.fact("Instance", f"{name} (JSON)")
        return json_file.parse_json(data, log)


def _refuse_options(names: tuple[str, ...], purpose: str, options: ReadOptions) -> None:
    for name in names:
        if getattr(options, name) not in (None, {}):
            raise options.refusal(name, f"is only for {purpose}")
