"""How workers and tokens are shown."""

from service.records.service import TokenRecord, WorkerRecord
from service.views.tables import Cell, Column, Moment, Row, Table, table_of
from service.views.wording import NOTHING


def workers_table(workers: list[WorkerRecord]) -> Table:
    def row(each: WorkerRecord) -> Row:
        runs = ", ".join(map(str, each["run_ids"])) or NOTHING
        limited = f" (takes only {each['scope']})" if each["scope"] else ""
        return {
            Column("Host", "prose"): each["host"],
            "Process": str(each["pid"]),
            Column("Version", "text"): each["version"],
            "Busy": f"{len(each['run_ids'])} of {each['slots']}",
            Column("Runs", "prose"): runs + limited,
            Column("Up since", "text"): Moment(each["started_at"], with_seconds=True),
        }

    return table_of("Workers", map(row, workers))


def tokens_table(tokens: list[TokenRecord]) -> Table:
    def when_and_who(moment: str | None, actor: str | None) -> Cell:
        return (Moment(moment, with_seconds=True), f" by {actor}") if moment else NOTHING

    def row(token: TokenRecord) -> Row:
        return {
            Column("Name", "prose"): token["name"],
            Column("Created", "prose"): when_and_who(token["created_at"], token["created_by"]),
            Column("Revoked", "prose"): when_and_who(token["revoked_at"], token["revoked_by"]),
        }

    return table_of("Tokens", map(row, tokens))
