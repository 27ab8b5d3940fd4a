"""Logs of the long-running parts: one JSON object a line, or plain text on a terminal."""

import json
import logging
import sys
from datetime import UTC, datetime
from typing import Any

from service.runtime.settings import Settings
from service.runtime.text import printable_lines, without_passwords

# Pass any of these through `extra=`.
_CONTEXT_FIELDS = ("run_id", "attempt", "part")


class LogFormatter(logging.Formatter):
    """Formats a record and removes passwords. Doing so here covers other packages' records too."""

    def __init__(self, as_json: bool) -> None:
        super().__init__()
        self._as_json = as_json

    def format(self, record: logging.LogRecord) -> str:
        moment = datetime.fromtimestamp(record.created, UTC)
        message = without_passwords(record.getMessage().strip())
        context: dict[str, Any] = {
            name: getattr(record, name) for name in _CONTEXT_FIELDS if hasattr(record, name)
        }
        if record.exc_info:
            context["traceback"] = without_passwords(self.formatException(record.exc_info))
        if not self._as_json:
            pairs = "".join(f"  {name}={value}" for name, value in context.items())
            return printable_lines(
                f"{moment.astimezone():%H:%M:%S} {record.levelname.lower():7} {message}{pairs}"
            )
        return json.dumps(
            {
                "time": moment.isoformat(timespec="milliseconds"),
                "level": record.levelname.lower(),
                "logger": record.name,
                "pid": record.process,
                "message": message,
                **context,
            }
        )


def configure_logging(settings: Settings) -> None:
    log_format = settings.log_format or ("text" if sys.stderr.isatty() else "json")
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(LogFormatter(as_json=log_format == "json"))
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.captureWarnings(True)
    for ours in ("service", "workers"):
        logging.getLogger(ours).setLevel(logging.INFO)
