"""Decodes the bytes of a text file.

Unicode can be recognised from the bytes, but a code page cannot. Statistical detectors err on files
as short as an order list, so a code page is accepted only if the text then reads as Turkish or
Western European words. Otherwise the error lists a detector's guesses.
"""

import codecs
import re

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._model.checks import shown
from changeover._model.errors import InputError

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SAMPLE_BYTES = 1 << 16
_MOST_GUESSES = 4
_PUNCTUATION = "\xa0–—‘’“”…•€£°±×½¼¾²³µ®™©§«»·"
_NOT_TURKISH = re.compile(f"[^\0-\x7fçÇğĞıİöÖşŞüÜâÂîÎûÛéÉ{_PUNCTUATION}]")
# Other scripts come out as long runs of accented letters.
_NOT_WESTERN = re.compile(f"[^\0-\x7fÀ-ÖØ-öø-ÿŒœŠšŽžºª¡¿{_PUNCTUATION}]|[^\0-\x7f\xa0]{{4}}")
_SYMBOL_IN_A_WORD = re.compile("[^\\W\\d][“”…•€£±½¼¾³®™©§«»]+[^\\W\\d]")
_CODE_PAGES = (("cp1254", _NOT_TURKISH), ("cp1252", _NOT_WESTERN), ("cp857", _NOT_TURKISH))
_FOREIGN_WORD = re.compile(r"[^\s,;|\"]{0,20}[^\0-\x7f][^\s,;|\"]{0,20}")


def decode(
    data: bytes, name: str, options: ReadOptions, log: ReadingLog, *, is_whole: bool = True
) -> tuple[str, str]:
    """Return the text and its encoding. `options.encoding` applies only to non-Unicode files."""
    marked = _marked_encoding(data)
    if not is_whole and marked in (None, "utf-8"):  # it may end in the middle of a letter
        data = data[: max(map(data.rfind, b"\r\n"))]
    try:
        return data.decode(marked or "utf-8").lstrip("\ufeff"), (marked or "utf-8").upper()
    except UnicodeDecodeError as error:
        if marked or (options.encoding is None and _is_mostly_utf8(data)):
            raise _undecodable(error, name, "save the file again as UTF-8") from None
        fault = error
    if options.encoding is not None:
        try:
            return data.decode(options.encoding), options.encoding
        except UnicodeError as error:
            fault = error if isinstance(error, UnicodeDecodeError) else fault
            raise _undecodable(fault, name, f"check {options.hint('encoding')}") from None
    for encoding, implausible in _CODE_PAGES:
        text = data.decode(encoding, "replace")
        if not implausible.search(text) and not _SYMBOL_IN_A_WORD.search(text):
            if encoding == "cp1254" and text == data.decode("cp1252", "replace"):
                encoding = "cp1252"
            log.note(
                name,
                f"read in the code page {encoding}, which gives {_foreign_word(text)}; "
                f"if that is garbled, give {options.hint('encoding')}",
            )
            return text, encoding
    raise _undecodable(fault, name, _advice(data, options))


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    # In UTF-16, every other byte of Latin text is zero.
    even, odd = data[0:2000:2], data[1:2000:2]
    for zeros, others, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2 and others.count(0) < len(others) / 10:
            return encoding
    return None


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    invalid = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - invalid >= invalid


def _undecodable(error: UnicodeDecodeError, name: str, advice: str) -> InputError:
    line = error.object[: error.start].decode("latin-1").count("\n") + 1
    kind = "in that code page" if error.encoding == "charmap" else f"{error.encoding.upper()} text"
    return InputError(f"{name}: line {line}: is not {kind}; {advice}", field="encoding")


def _advice(data: bytes, options: ReadOptions) -> str:
    from charset_normalizer import from_bytes

    likely = ["cp1250", "cp1251", "cp1253", "cp1255", "cp1256", "cp932", "cp949", "gbk", "big5"]
    guesses = list(from_bytes(data[:_SAMPLE_BYTES], cp_isolation=likely))[:_MOST_GUESSES]
    examples = [f"{guess.encoding} gives {_foreign_word(str(guess))}" for guess in guesses]
    advice = f"save it as UTF-8, or name its code page with {options.hint('encoding')}"
    return f"{advice} ({', '.join(examples)})" if examples else advice


def _foreign_word(text: str) -> str:
    found = _FOREIGN_WORD.search(text)
    return shown(found[0] if found else "")
