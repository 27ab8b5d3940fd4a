"""The errors and the warning that the library raises."""


class InputError(ValueError):
    """Input that cannot be used. The message says where and what.

    Args:
        message: What is wrong.
        field: The argument or key at fault, where there is a single one.
    """

    def __init__(self, message: str, *, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class JobError(InputError):
    """A fault of the job at this index, so that a reader can name its place in a file."""

    job: int
    reason: str


class InputWarning(UserWarning):
    """A file was read, but something in it had to be assumed or was left out."""


class ServerError(Exception):
    """A server could not be reached, or did not carry out a request that was sound.

    Args:
        message: What went wrong.
        status: The HTTP status, such as 401 or 429, or None where there was no answer.
    """

    def __init__(self, message: str, *, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status
