"""Figures for plans that were stored before one of the terms existed."""

from collections.abc import Sequence
from typing import Any

from changeover._model import TERMS, figures_of, schedule_of
from service.records.runs import figures_in
from service.store.database import Database
from service.store.instances import load_instance


def with_all_figures(db: Database, instance_id: str, records: Sequence[Any]) -> list[Any]:
    """Fill in what records with `lines` lack. The instance is loaded only if they lack a figure."""
    if all(len(figures_in(record)) == len(TERMS) for record in records):
        return list(records)
    instance = load_instance(db, instance_id)
    return [
        record | figures_of(schedule_of(instance, record["lines"])) | figures_in(record)
        for record in records
    ]
