"""The live line on stderr while a run is under way."""

import sys
from contextlib import suppress
from typing import TYPE_CHECKING, Self

from rich.console import Console
from rich.live import Live
from rich.spinner import Spinner

from service.cli.drawing import text_of
from service.cli.output import tell
from service.records.runs import LevelRecord, RunRecord, options_in
from service.records.scores import levels_in
from service.views.wording import duration, is_loose, objectives_text, open_gap, percent

if TYPE_CHECKING:
    from service.queue.attempt import Attempt
    from service.queue.leases import Lease

_COMPILING = "Compiling the solver. This happens once, and can take ten seconds or more."


class ProgressLine:
    """Shows progress on a terminal. Elsewhere it only says that the solver is being compiled."""

    def __init__(self) -> None:
        self._spinner = Spinner("dots")
        self._live = Live(
            self._spinner, console=Console(stderr=True), transient=True, redirect_stdout=False
        )
        self._has_said_compiling = False

    def __enter__(self) -> Self:
        if sys.stderr.isatty():
            self._live.start()
        return self

    def __exit__(self, *_: object) -> None:
        with suppress(OSError):  # the terminal may have been closed
            self._live.stop()

    def show(self, text: str) -> None:
        self._spinner.update(text=text_of(text))

    def show_run(self, run: RunRecord) -> None:
        retry = f" (attempt {run['attempts']})" if run["attempts"] > 1 else ""
        title, phase = f"Run {run['run_id']}{retry}", run["phase"] or run["status"]
        limit = options_in(run).time_limit
        self._show_state(title, phase, run["solve_seconds"] or 0.0, limit, levels_in(run))

    def show_attempt(self, lease: "Lease", attempt: "Attempt") -> None:
        limit = lease.request.settings.time_limit
        levels = attempt.best.levels if attempt.best else []
        self._show_state(f"Run {lease.run_id}", attempt.phase, attempt.solve_seconds, limit, levels)

    def _show_state(
        self, title: str, phase: str, seconds: float, limit: float | None, levels: list[LevelRecord]
    ) -> None:
        if phase == "compiling" and not self._has_said_compiling:
            self._has_said_compiling = True
            tell(_COMPILING)
        text = f"{title}: {phase}"
        if phase == "solving":
            text += f", {duration(seconds)}" + (f" of {duration(limit)}" if limit else "")
        if levels and levels[0]["objective"] is not None:
            text += f", best {objectives_text(levels)}"
            if not is_loose(gap := open_gap(levels)):
                text += f", gap {percent(gap)}"
        self.show(text)
