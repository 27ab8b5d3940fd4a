"""The client of a Changeover server."""

from changeover._client.client import Record
