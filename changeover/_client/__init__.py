"""The client of a Changeover server."""

from changeover._client.client import run_path

__all__ = ["run_path"]
