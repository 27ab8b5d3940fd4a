"""The tables, one module for each topic. A table is known once its module is imported here."""

from service.store.models.base import Base
from service.store.models.benchmarks import (
    Benchmark,
    BenchmarkEntry,
    BenchmarkSchedule,
    BenchmarkSlot,
)
from service.store.models.events import Event
from service.store.models.instances import InstanceJobIds, InstancePart, StoredInstance
from service.store.models.plants import PlantFile, SavedPlant
from service.store.models.runs import Run, RunDetail, RunResult
from service.store.models.tokens import Login, Token
from service.store.models.workers import Installation, Worker
