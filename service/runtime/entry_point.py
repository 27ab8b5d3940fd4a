"""How the long-running processes start and end."""

import logging
import os
from collections.abc import Callable
from typing import NoReturn

from changeover import InputError
from service.runtime.errors import ServiceError
from service.runtime.logs import configure_logging
from service.runtime.settings import Settings, load_settings

log = logging.getLogger(__name__)


def run_to_exit(part: str, run: Callable[[Settings], None]) -> NoReturn:
    """Load the settings, set up logging, call `run` and exit the process.

    The exit code is 2 for bad input and 1 for any other error. `part` names the process in the log.
    """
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
