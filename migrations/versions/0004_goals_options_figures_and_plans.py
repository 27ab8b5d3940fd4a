"""Goals, options, figures and plans, in forms that a new term, option or line fits into.

The weights become a goal's text, the options and the figures become JSON objects, and a sequence
becomes the plan of a plant with one line.
"""

from collections.abc import Callable, Sequence
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

# Each column with the option that it held.
_OPTIONS = {
    "time_limit": "time_limit",
    "seed": "seed",
    "threads": "threads",
    "target_gap": "gap",
    "iterations": "iterations",
}
_FIGURES = (
    *("total_completion", "max_earliness", "makespan"),
    *("total_setup", "late_jobs", "max_lateness"),
)
_ROWS_AT_ONCE = 5000


def upgrade() -> None:
    if op.get_context().dialect.name == "postgresql":
        # A server can be set to round the numbers that it sends.
        op.execute("SET LOCAL extra_float_digits = 3")
    _upgrade_runs()
    _upgrade_results()
    _make_plans("run_details", "start_from")
    op.alter_column("run_details", "start_from", new_column_name="start_plan")


def _upgrade_runs() -> None:
    added: dict[str, Any] = {"goal": sa.Text(), "fixed_jobs": sa.Text(), "later_levels": sa.JSON()}
    dropped = ("alpha", "beta", *_OPTIONS)
    for name, column_type in added.items():
        op.add_column("runs", sa.Column(name, column_type))

    def converted(run: Any) -> dict[str, Any]:
        options = {option: getattr(run, column) for column, option in _OPTIONS.items()}
        goal = _goal_text(run.alpha, run.beta)
        return {"goal": goal, "fixed_jobs": "", "later_levels": [], "options": options}

    _convert_rows("runs", ["id"], dropped, converted)
    # Copying a table, which is how SQLite alters one, would lose the direction of this index.
    op.drop_index("ix_runs_queue", "runs")
    with op.batch_alter_table("runs") as runs:
        for name in added:
            runs.alter_column(name, nullable=False)
        for name in dropped:
            runs.drop_column(name)
    op.create_index("ix_runs_queue", "runs", ["status", sa.literal_column("priority DESC"), "id"])
    problem = ["instance_id", "goal", "objective"]
    op.create_index("ix_runs_instance_id_goal_objective", "runs", problem)


def _upgrade_results() -> None:
    op.add_column("results", sa.Column("figures", sa.JSON()))

    def converted(result: Any) -> dict[str, Any]:
        return {"figures": {name: getattr(result, name) for name in _FIGURES}}

    _convert_rows("results", ["run_id", "position"], _FIGURES, converted)
    _make_plans("results", "sequence")
    with op.batch_alter_table("results") as results:
        results.alter_column("figures", nullable=False)
        results.alter_column("sequence", new_column_name="plan")
        for name in _FIGURES:
            results.drop_column(name)


def _goal_text(alpha: float, beta: float) -> str:
    """A copy of the goal's spelling, since a migration must not change with the library."""
    return " + ".join(
        name if factor == 1 else f"{repr(float(factor)).removesuffix('.0')}*{name}"
        for name, factor in (("total_completion", alpha), ("max_earliness", beta))
        if factor
    )


def _convert_rows(
    table_name: str,
    key: Sequence[str],
    read: Sequence[str],
    converted: Callable[[Any], dict[str, Any]],
) -> None:
    """In Python, because SQLite loses digits when it writes a number as text."""
    connection = op.get_bind()
    table = sa.Table(table_name, sa.MetaData(), autoload_with=connection, resolve_fks=False)
    key_columns = [table.c[name] for name in key]
    page = sa.select(*key_columns, *(table.c[name] for name in read))
    page = page.order_by(*key_columns).limit(_ROWS_AT_ONCE)
    update = table.update().where(*(table.c[name] == sa.bindparam(f"_{name}") for name in key))
    rows = connection.execute(page).all()
    while rows:
        connection.execute(
            update, [converted(row) | {f"_{x}": getattr(row, x) for x in key} for row in rows]
        )
        last = [sa.literal(value, sa.BigInteger()) for value in rows[-1][: len(key)]]
        rows = connection.execute(page.where(sa.tuple_(*key_columns) > sa.tuple_(*last))).all()


def _make_plans(table_name: str, column: str) -> None:
    """In SQL, so that a damaged sequence stays for `verify` to find and stops no upgrade."""
    plan = f"""'{{"L1": ' || CAST({column} AS TEXT) || '}}'"""
    if op.get_context().dialect.name == "postgresql":
        plan = f"CAST({plan} AS JSON)"
    op.execute(f"UPDATE {table_name} SET {column} = {plan} WHERE {column} IS NOT NULL")
