"""Makes text from users and from other programs safe to show."""

import re

# Redis users often give the password alone, without the colon in front of it.
_PASSWORD_IN_URL = re.compile(
    r"(://[^\s:/@]*:|(?:(?<=redis)|(?<=rediss))://(?![^\s/@]*:))[^\s@/]+@"
)
# A raw & in it would look like its end.
_PASSWORD_AS_PARAMETER = re.compile(r"(password=)\S+", re.IGNORECASE)
# Terminal controls, marks that reorder a line, and bytes of a file name that were not UTF-8.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def without_passwords(text: str) -> str:
    return _PASSWORD_AS_PARAMETER.sub(r"\1***", _PASSWORD_IN_URL.sub(r"\1***@", text))


def printable(text: str) -> str:
    """Return the text as one line, with control characters escaped so that they have no effect."""
    return _UNPRINTABLE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def printable_lines(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))


def first_line(error: BaseException) -> str:
    """Return the first line of the error without passwords, or its type's name if that is empty."""
    return without_passwords(str(error).strip().partition("\n")[0]) or type(error).__name__
