"""How the long-running processes start and end."""

import logging
import os
import time
from collections.abc import Callable
from typing import NoReturn

from changeover import InputError
from service.errors import ServiceError, UnavailableError
from service.logs import configure_logging
from service.processes import StopSignal
from service.settings import Settings, load_settings
from service.store.database import Database

log = logging.getLogger(__name__)


def run_to_exit(part: str, run: Callable[[Settings], None]) -> NoReturn:
    # Celery would obey variables that are meant for some other application.
    for name in [name for name in os.environ if name.startswith("CELERY_")]:
        del os.environ[name]
    exit_code = 0
    try:
        settings = load_settings()
        configure_logging(settings)
        run(settings)
    except (InputError, ServiceError, OSError) as error:
        log.error("%s", error)
        exit_code = 2 if isinstance(error, InputError) else 1
    except Exception:
        log.exception("The %s crashed.", part)
        exit_code = 1
    logging.shutdown()
    # All that matters is in the database by now, and Celery's clean-up can hang on a frozen broker.
    os._exit(exit_code)


def open_when_available(settings: Settings, stop: StopSignal) -> Database | None:
    """A process may well start before its database server does."""
    last_complaint = None
    while not stop.received:
        try:
            return Database(settings)
        except UnavailableError as error:
            if settings.database_url is None:
                raise
            if str(error) != last_complaint:
                log.warning("%s. Waiting for it.", error)
            last_complaint = str(error)
            time.sleep(settings.sweep_seconds)
    return None
