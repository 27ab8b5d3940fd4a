"""The dependencies that a handler can request through the types of its parameters."""

from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import Depends, Request

from service.queue.broker import Broker
from service.store.database import Database


async def _database(request: Request) -> Database:
    db: Database = request.app.state.db
    return db


async def _broker(request: Request) -> Broker:
    broker: Broker = request.app.state.broker
    return broker


async def _actor(request: Request) -> str:
    actor: str = request.state.actor
    return actor


async def _heavy_request_slot() -> AsyncIterator[None]:
    """Do nothing. The dependency exists only to carry the concurrency limit of `HEAVY`."""
    yield


Db = Annotated[Database, Depends(_database)]
AppBroker = Annotated[Broker, Depends(_broker)]
# The name for the audit trail.
Actor = Annotated[str, Depends(_actor)]

# Add this to the `dependencies` of a route that holds a whole instance in memory. That can be
# gigabytes, so only two such requests run at a time. The others wait without holding a thread, so
# they do not block lighter requests.
HEAVY = Depends(_heavy_request_slot, scope="function", max_concurrency=2)
