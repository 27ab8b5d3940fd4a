"""What a handler can ask for, as the type of one of its parameters."""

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


async def _heavy_turn() -> AsyncIterator[None]:
    yield


Db = Annotated[Database, Depends(_database)]
Wakeups = Annotated[Broker, Depends(_broker)]
# The name for the audit trail.
Actor = Annotated[str, Depends(_actor)]

# For the `dependencies` of a route that holds a whole instance in memory. That can be
# gigabytes, so such requests take turns. They wait without a thread, and crowd out no others.
HEAVY = Depends(_heavy_turn, scope="function", max_concurrency=2)
