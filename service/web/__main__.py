"""The web process."""

import argparse
import gc
import logging
import threading
import time
from dataclasses import replace
from functools import partial

import uvicorn

from service.api.listening import bound_socket, check_has_token, is_public, url_of
from service.runtime.entry_point import run_to_exit
from service.runtime.errors import ServiceError
from service.runtime.processes import catching_stop_signals
from service.runtime.settings import Settings
from service.store.database import open_when_available
from service.web.app import create_app

log = logging.getLogger("service.web")

_POLL_SECONDS = 0.05
# How long requests in progress may go on after a stop.
_GRACE_SECONDS = 5


def run_server(settings: Settings, host: str, port: int, require_token: bool) -> None:
    with catching_stop_signals() as stop, bound_socket(host, port) as listener:
        if require_token or is_public(listener):
            settings = replace(settings, require_token=True)
        db = open_when_available(settings, stop)
        if db is None:
            return
        if settings.require_token:
            check_has_token(db)
        config = uvicorn.Config(
            create_app(settings, db),
            log_config=None,
            access_log=False,
            server_header=False,
            # It would answer a request for a WebSocket past the checks, which know only HTTP.
            ws="none",
            timeout_graceful_shutdown=_GRACE_SECONDS,
        )
        server = uvicorn.Server(config)
        gc.freeze()  # a full collection of all that was imported would stall a request
        listener.listen(config.backlog)
        # On a thread, uvicorn leaves the signals to us, and this part stops as the others do.
        serving = threading.Thread(target=server.run, args=([listener],), daemon=True)
        serving.start()
        access = "with a token" if settings.require_token else "on this machine, with no login"
        log.info("The pages and the API are at %s, %s.", url_of(listener), access)
        while not stop.received:
            if not serving.is_alive():
                raise ServiceError("The web server has stopped.")
            time.sleep(_POLL_SECONDS)
        server.should_exit = True
        serving.join(2 * _GRACE_SECONDS)
    log.info("The web server has stopped.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--host", required=True)
    parser.add_argument("--port", type=int, required=True)
    parser.add_argument("--require-token", action="store_true")
    run_to_exit("web server", partial(run_server, **vars(parser.parse_args())))
