"""What is said of input that cannot be used, or not without a remark, and of a failed request."""


class InputError(ValueError):
    """Input that cannot be used. The message says where and what.

    `field` names the argument or key at fault, where there is a single one.
    """

    def __init__(self, message: str, *, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class InputWarning(UserWarning):
    """Input that was used, in a way that its owner should hear of."""


class ServerError(Exception):
    """A server could not be reached, or did not carry out a request that was sound.

    `status` is the HTTP status, such as 401 or 429, or None where there was no answer.
    """

    def __init__(self, message: str, *, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status
