"""The service's errors. Bad input raises the library's `InputError` or a subclass of it."""

from changeover import InputError


class NotFoundError(InputError):
    """There is no such run or instance."""


class ConflictError(InputError):
    """The request contradicts one that is already stored."""


class ServiceError(Exception):
    """The request was valid, but the service could not carry it out."""


class UnavailableError(ServiceError):
    """The database or the broker does not answer. Trying again later may work."""


class UnfinishedError(ServiceError):
    """The work is done in part. The message is for its user, and says how to finish it."""


class QueueFullError(ServiceError):
    """As many runs are waiting as the operator allows."""
