"""The settings, all of which come from CHANGEOVER_* environment variables."""

import math
import os
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

import platformdirs

from changeover import InputError
from changeover._model import MAX_JOBS
from changeover._solvers import DEFAULT_METHOD, DEFAULT_PROOF_MEMORY, METHODS
from service.runtime.addresses import POSTGRESQL_SCHEMES, REDIS_SCHEMES, checked_url

_WEBHOOK_FORMATS = ("full", "google-chat", "teams")


@dataclass(frozen=True)
class Settings:
    """A process's settings. Without their URLs, the database and broker are those in `home`."""

    home: Path
    database_url: str | None = field(default=None, repr=False)
    broker_url: str | None = field(default=None, repr=False)
    webhook_url: str | None = field(default=None, repr=False)
    webhook_format: str = _WEBHOOK_FORMATS[0]
    lease_seconds: float = 30.0
    overrun_seconds: float = 30.0
    max_queued: int = 100_000
    warm_methods: tuple[str, ...] = (DEFAULT_METHOD,)
    log_format: str | None = None
    # The rest are for the HTTP server. Its limits do not apply to the local commands.
    require_token: bool = False
    max_upload_bytes: int = 100_000_000
    max_jobs: int = MAX_JOBS
    max_time_limit: float = 86_400.0
    max_threads: int = 8
    max_proof_memory: int = DEFAULT_PROOF_MEMORY
    max_priority: int = 100

    @property
    def embedded(self) -> bool:
        return self.database_url is None and self.broker_url is None

    @property
    def start_command(self) -> str:
        """The command to suggest when no worker is running."""
        return "changeover up" if self.embedded else "changeover worker"

    @property
    def heartbeat_seconds(self) -> float:
        """The time between heartbeats. Five in a row may go missing before a lease runs out."""
        return self.lease_seconds / 6

    @property
    def sweep_seconds(self) -> float:
        return min(2.0, self.heartbeat_seconds)

    def make_home(self) -> Path:
        self.home.mkdir(mode=0o700, parents=True, exist_ok=True)
        return self.home


def load_settings(environment: Mapping[str, str] = os.environ) -> Settings:
    webhook_format = _choice(environment, "CHANGEOVER_WEBHOOK_FORMAT", _WEBHOOK_FORMATS)
    return Settings(
        home=_folder(environment, "CHANGEOVER_HOME"),
        database_url=_url(environment, "CHANGEOVER_DATABASE_URL", POSTGRESQL_SCHEMES),
        broker_url=_url(environment, "CHANGEOVER_BROKER_URL", REDIS_SCHEMES),
        webhook_url=_url(environment, "CHANGEOVER_WEBHOOK_URL", ("https", "http")),
        warm_methods=_methods(environment, "CHANGEOVER_WARM_METHODS"),
        webhook_format=webhook_format or _WEBHOOK_FORMATS[0],
        log_format=_choice(environment, "CHANGEOVER_LOG_FORMAT", ("json", "text")),
        require_token=_switch(environment, "CHANGEOVER_REQUIRE_TOKEN"),
        **_numbers(environment),
    )


def _folder(environment: Mapping[str, str], name: str) -> Path:
    text = environment.get(name) or platformdirs.user_data_dir("changeover")
    try:
        return Path(text).expanduser().resolve()
    except (RuntimeError, OSError) as error:
        raise InputError(f"{name}: {text!r} leads to no folder: {error}") from None


def _choice(environment: Mapping[str, str], name: str, choices: tuple[str, ...]) -> str | None:
    text = environment.get(name) or None
    if text not in (None, *choices):
        raise InputError(f"{name}: {text!r} is not one of {', '.join(choices)}")
    return text


def _switch(environment: Mapping[str, str], name: str) -> bool:
    text = environment.get(name, "").strip().lower()
    if text not in ("1", "true", "yes", "0", "false", "no", ""):
        raise InputError(f"{name}: {text!r} is neither 1 nor 0")
    return text in ("1", "true", "yes")


def _numbers(environment: Mapping[str, str]) -> dict[str, Any]:
    """The numeric settings that are set. Each variable is named after its field."""
    values = {}
    for setting in fields(Settings):
        name = f"CHANGEOVER_{setting.name.upper()}"
        lowest = 0 if setting.name == "max_priority" else 1
        if setting.type in (int, float) and (text := environment.get(name)):
            try:
                value = float(text)
            except ValueError:
                value = math.nan
            if not lowest <= value <= 1e9:
                raise InputError(f"{name}: {text!r} is not a number from {lowest} to 1,000,000,000")
            values[setting.name] = int(value) if setting.type is int else value
    return values


def _methods(environment: Mapping[str, str], name: str) -> tuple[str, ...]:
    names = tuple(environment.get(name, DEFAULT_METHOD).replace(",", " ").split())
    for method in names:
        if method not in METHODS:
            raise InputError(f"{name}: {method!r} is not one of {', '.join(METHODS)}")
    return names


def _url(environment: Mapping[str, str], name: str, schemes: tuple[str, ...]) -> str | None:
    url = environment.get(name, "").strip()
    return checked_url(url, name, schemes) if url else None
