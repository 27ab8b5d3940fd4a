"""The worker process. `changeover worker` starts it, as the service may not import this package."""

import argparse
import logging
import os

from changeover import InputError
from service.errors import ServiceError
from service.logs import configure_logging
from service.scope import Scope
from service.settings import load_settings
from workers.worker import run_worker

log = logging.getLogger("workers")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--concurrency", type=int, default=1)
    parser.add_argument("--only", type=Scope, help="run:ID or batch:NAME")
    arguments = parser.parse_args()
    # Celery would obey variables that are meant for some other application.
    for name in [name for name in os.environ if name.startswith("CELERY_")]:
        del os.environ[name]
    try:
        settings = load_settings()
        configure_logging(settings)
        run_worker(settings, arguments.concurrency, arguments.only)
    except (InputError, ServiceError, OSError) as error:
        log.error("%s", error)
        return 2 if isinstance(error, InputError) else 1
    except Exception:
        log.exception("The worker crashed.")
        return 1
    return 0


if __name__ == "__main__":
    exit_code = main()
    logging.shutdown()
    # All that matters is in the database by now, and Celery's clean-up can hang on a frozen broker.
    os._exit(exit_code)
