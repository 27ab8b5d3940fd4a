"""Runs the proof as a best-first branch and bound: the branch with the lowest bound goes next."""

from changeover._model.checks import Order
from changeover._solvers.completion.proof.assignment_branch import AssignmentBranch
from changeover._solvers.completion.proof.branch import Branch
from changeover._solvers.completion.proof.dense_branch import DenseBranch
from changeover._solvers.completion.proof.graph_branch import GraphBranch
from changeover._solvers.completion.proof.shared_state import SharedState, shared_state_of
from changeover._solvers.core.task import Task
from changeover._solvers.core.turns import Computation
from changeover._solvers.core.work import Work

# The memory for each pair of jobs when the instance is too large for a proof. It is enough for
# twenty branches, and more would raise the bound little.
_BYTES_PER_PAIR_WITHOUT_PROOF = 60
# An exhausted branch gets another try when a better sequence cuts its gap to this share.
_RETRY_GAP_SHARE = 0.75


class Proof:
    def __init__(self, task: Task) -> None:
        self._task = task
        self._shared: SharedState | None = None
        # The stored graphs together may use this much, and the running steps as much again.
        self._memory = task.settings.proof_bytes // 2
        self.bound = 0.0
        self._started = False
        self._waiting: list[Branch] = []
        # Each branch being worked on, with the list that its step will put its successors in.
        self._running: list[tuple[Computation, Branch, list[Branch]]] = []

    @property
    def exhausted(self) -> bool:
        """Whether the lowest bound cannot be raised any further within the memory limit."""
        lowest = min(self._branches(), key=lambda branch: branch.bound, default=None)
        return lowest is not None and lowest.gap > _RETRY_GAP_SHARE * lowest.exhausted_at_gap

    @property
    def has_stored_graph(self) -> bool:
        return any(isinstance(branch, GraphBranch) for branch in self._branches())

    def start_step(self) -> Computation | None:
        """Return the next step of the proof, or None if no branch is ready for one."""
        if not self._started:
            self._started = True
            return Computation(self._create_root(), [])
        ready = [
            branch
            for branch in self._waiting
            if branch.gap <= _RETRY_GAP_SHARE * branch.exhausted_at_gap
        ]
        if not ready or self.exhausted:
            return None
        branch = min(ready, key=lambda branch: branch.bound)
        self._waiting.remove(branch)
        branch.found, successors = list[Order](), list[Branch]()
        computation = Computation(_step(branch, successors), branch.found)
        self._running.append((computation, branch, successors))
        return computation

    def collect_steps(self) -> None:
        """Update the incumbent, collect finished steps and report the bound. Call between turns."""
        shared, task = self._shared, self._task
        if shared is None or task.best is None:
            return
        shared.set_incumbent(task.best)
        self._waiting += [
            new
            for computation, _, successors in self._running
            if computation.done
            for new in successors
        ]
        self._running = [entry for entry in self._running if not entry[0].done]
        self._waiting = [branch for branch in self._waiting if not branch.closed]
        branches = [branch for branch in self._branches() if not branch.closed]
        room = self._memory
        if not shared.has_proofs:
            room = min(room, _BYTES_PER_PAIR_WITHOUT_PROOF * shared.jobs**2)
        shared.graph_room = room - sum(branch.bytes_held for branch in branches)
        self.bound = min((branch.bound for branch in branches), default=task.objective)
        task.raise_bound(self.bound)

    def _branches(self) -> list[Branch]:
        return [*self._waiting, *(branch for _, branch, _ in self._running)]

    def _create_root(self) -> Work[None]:
        task = self._task
        shared = yield from shared_state_of(
            task.problem, task.incumbent, self._memory // task.settings.threads
        )
        self._waiting = [DenseBranch(shared) if shared.has_paths else AssignmentBranch(shared)]
        self._shared = shared


def _step(branch: Branch, successors: list[Branch]) -> Work[None]:
    successors += yield from branch.step()
