"""The backup and restore commands of docs/operations/audit-and-backup.md, taken from that page."""

import os
import re
import subprocess
import sys
from pathlib import Path

from service.runs import history

PAGE = (Path(__file__).parents[2] / "docs/operations/audit-and-backup.md").read_text()


def commands_under(heading):
    section = PAGE.partition(f"### {heading}\n")[2].partition("\n#")[0]
    return re.findall(r"```sh\n(.*?)```", section, re.DOTALL)[:2]


def test_a_backup_of_a_working_service_is_restored_and_its_runs_go_on(stack, request):
    folders = [Path(sys.executable).parent]
    restored = {"CHANGEOVER_HOME": str(stack.folder / "restored")}
    if stack.redis:
        postgres = request.getfixturevalue("postgres")
        folders.append(postgres.binaries)
        restored["CHANGEOVER_DATABASE_URL"] = postgres.new_database(empty=True)
    back_up, restore = commands_under("PostgreSQL" if stack.redis else "The embedded database")

    def shell(script):
        path = {"PATH": os.pathsep.join([*map(str, folders), os.environ["PATH"]])}
        subprocess.run(
            ["sh", "-ec", script], cwd=stack.folder, env=stack.environment | path, check=True
        )

    finished, running = stack.submit("spt"), stack.submit("gated")
    stack.start_worker(CHANGEOVER_LEASE_SECONDS="5")
    stack.wait_for_checkpoint(running)
    before = stack.get(finished), history.get_events(stack.db, finished)
    shell(back_up)
    stack.switch_to(restored)
    shell(restore)

    assert (stack.get(finished), history.get_events(stack.db, finished)) == before
    stack.open_gate()
    stack.start_worker()
    stack.assert_sound(running, "succeeded", "submitted started requeued started succeeded")
    assert stack.submit() == running + 1
