"""The user and host names that are recorded in events."""

import getpass
import os
import socket

from service.runtime.text import printable


def this_host() -> str:
    return printable(socket.gethostname())


def this_user() -> str:
    try:
        return printable(getpass.getuser())
    except (KeyError, OSError):  # a container's user may have no name
        return f"uid {os.getuid()}"
