"""How a run in the solver process reports its progress to its supervisor."""

import threading
from collections.abc import Callable
from typing import IO, Self

from changeover import Progress
from service.queue.messages import Message, Phase, Report, write_message
from workers.usage import UsageMeter

_REPORT_SECONDS = 0.1
_REPORTS_PER_USAGE = 5


class Channel:
    def __init__(self, pipe: IO[bytes]) -> None:
        self._pipe = pipe
        self._lock = threading.Lock()

    def send(self, message: Message) -> None:
        with self._lock:
            write_message(self._pipe, message)


class Reporter:
    """Sends the latest progress a few times a second, from a thread, so a solver never waits."""

    def __init__(self, channel: Channel) -> None:
        self._channel = channel
        self._meter = UsageMeter()
        self._phase: str | None = None
        self._latest: Callable[[], Report] | None = None
        self._sent: Callable[[], Report] | None = None
        self._done = threading.Event()
        self._thread = threading.Thread(target=self._keep_sending, daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._done.set()
        self._thread.join()
        self._send_latest()  # a run that failed keeps its best schedule too
        self._channel.send(self._meter.read())

    def enter(self, phase: str) -> None:
        """Announce a phase. The time limit starts to run at "solving"."""
        if phase != self._phase:
            self._phase = phase
            self._channel.send(Phase(phase))

    def offer(self, make_report: Callable[[], Report]) -> None:
        """Offer a new best. It is only built if it is still the latest when its turn comes."""
        self._latest = make_report

    def on_progress(self, progress: Progress) -> None:
        """The callback for `changeover.solve`."""
        self.enter(progress.phase)
        if (schedule := progress.schedule) is not None:
            self.offer(lambda: Report.of([schedule], progress.levels, progress.seconds))

    def _keep_sending(self) -> None:
        turn = 0
        while not self._done.wait(_REPORT_SECONDS):
            if turn % _REPORTS_PER_USAGE == 0:
                self._channel.send(self._meter.read())
            self._send_latest()
            turn += 1

    def _send_latest(self) -> None:
        latest = self._latest
        if latest is not None and latest is not self._sent:
            self._channel.send(latest())
            self._sent = latest
