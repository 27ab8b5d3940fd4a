"""`changeover serve` and `up` as real processes."""

import json
import socket

import pytest

from changeover import Client
from service.api import tokens
from tests.support.polling import until
from tests.support.stack import SMALL_INSTANCE

pytestmark = pytest.mark.stacks("embedded")


def test_up_solves_for_a_remote_command_and_for_a_client(stack):
    token = tokens.create_token(stack.db, "planner", "tester")
    up = stack.await_server(stack.start("up", "--port=0", "--require-token"))
    remote = {"CHANGEOVER_URL": up.url, "CHANGEOVER_TOKEN": token}
    remote["CHANGEOVER_HOME"] = str(stack.folder / "unused")

    done = stack.run("submit", stack.instance_file(), "--method=sst", "--wait", "--json", **remote)
    assert json.loads(done.stdout) == stack.assert_sound(1, "succeeded")

    with Client(up.url, token) as client:
        assert client.trace(1)[-1]["objective"] == stack.get(1)["objective"]
        run_id = client.submit(SMALL_INSTANCE, method="gated")["run_id"]
        until(lambda: client.get(run_id)["sequence"], "a best so far")
        assert client.cancel(run_id) == client.wait(run_id)
    assert stack.assert_sound(run_id, "cancelled")["sequence"]
    stack.stop()
    assert up.returncode == 0
    assert token not in stack.logs()
    assert all(json.loads(line) for line in up.log.read_text().splitlines())


def test_the_server_does_not_start_on_another_address_without_a_token(stack):
    tokens.create_token(stack.db, "left", "tester")
    tokens.revoke_token(stack.db, "left", "tester")
    for command in "serve", "up":
        refused = stack.run(command, "--host=0.0.0.0", "--port=0")
        assert refused.returncode == 2
        assert "changeover token create" in refused.stderr


def test_up_says_at_once_that_its_port_is_taken(stack):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        refused = stack.run("up", "--port", taken.getsockname()[1])
    assert refused.returncode == 1
    assert "--port" in refused.stderr
    assert "Starting" not in refused.stderr
