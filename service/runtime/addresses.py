"""The URLs of servers. No error quotes one, since any part of a faulty URL may be the password."""

import re
from urllib.parse import quote, unquote, urlsplit

from changeover import InputError

POSTGRESQL_SCHEMES = ("postgresql", "postgres", "postgresql+psycopg")
REDIS_SCHEMES = ("redis", "rediss", "redis+socket")

_PARTS = re.compile(r"([^:]+)://(?:([^@/?#\[\]]*)@)?([^@/?#]*)([^@?]*)(?:\?([^@]*))?")


def checked_url(url: str, name: str, schemes: tuple[str, ...]) -> str:
    """Return the URL in a form that SQLAlchemy and Celery read as it was meant."""
    if not url.startswith(tuple(f"{scheme}://" for scheme in schemes)):
        raise InputError(f"{name}: must start with {schemes[0]}://, or be unset for the default")
    try:
        return _rewritten(url)
    except ValueError:
        raise InputError(
            f"{name}: is not a valid URL. Check the port, and percent-encode any "
            "@ / ? # [ ] or space in the user name and the password"
        ) from None


def _rewritten(url: str) -> str:
    # A web address may have an @ in its path, as those of Teams do. It is never shown.
    parts = _PARTS.fullmatch(re.sub(r"^(https?://[^/]*)/.*", r"\1", url))
    if parts is None or len(url.split()) > 1:
        raise ValueError
    scheme, login, host, path, query = parts.groups("")
    servers = [urlsplit(f"//{each}") for each in host.split(",")]
    ports = [str(server.port or 5432) for server in servers]  # raises for one that is no number
    if len(servers) > 1 and scheme not in POSTGRESQL_SCHEMES:
        raise ValueError
    if scheme.startswith("http"):
        return url
    if len(servers) > 1:
        # libpq's list of hosts. Without the last option it would take a standby too.
        hosts = ",".join(server.hostname or "" for server in servers)
        writable = "" if "target_session_attrs=" in query else "&target_session_attrs=read-write"
        host, query = "", f"host={hosts}&port={','.join(ports)}{writable}&{query}".rstrip("&")
    if scheme in REDIS_SCHEMES:
        # Celery would split the URL at each semicolon.
        query = query.replace(";", "%3B")
        login = ":".join(quote(unquote(part), safe="") for part in login.split(":", 1))
    return f"{scheme}://{login and f'{login}@'}{host}{path}{query and f'?{query}'}"
