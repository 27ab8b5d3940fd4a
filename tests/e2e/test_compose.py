"""No Docker engine is needed: the file's own commands run here, against real servers."""

import json
import re
import shlex
import subprocess
import sys
from importlib.resources import files
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML

from changeover import Client, ServerError
from service.benchmarks.schedules import list_schedules
from tests.support.polling import until
from tests.support.servers import PASSWORD, free_port
from tests.support.stack import SMALL_INSTANCE

ROOT = Path(__file__).parents[2]
TEXT = (ROOT / "docker-compose.yml").read_text()
COMPOSE = YAML(typ="safe").load(TEXT)
SERVICES = COMPOSE["services"]
STARTED_HERE = ("web", "worker", "scheduler")


def environment_of(service, stack):
    """The service's variables as Compose fills them in, with our servers for its containers."""

    def fill_in(variable):
        return variable["default"] if variable["kind"] == "-" else PASSWORD

    def local(value):
        value = re.sub(r"\$\{\w+:(?P<kind>[-?])(?P<default>[^}]*)\}", fill_in, str(value))
        database = stack.settings.database_url.rpartition("@")[2]
        value = value.replace("@postgres:5432/changeover", f"@{database}")
        return value.replace("@redis:6379", f"@127.0.0.1:{stack.redis.port}")

    unset = {"CHANGEOVER_DATABASE_URL": "", "CHANGEOVER_BROKER_URL": ""}
    return unset | {name: local(value) for name, value in service["environment"].items()}


def arguments_of(command, port):
    """A test opens no port to the network, so loopback with a token stands in for 0.0.0.0."""
    assert command[0] == "changeover"
    text = shlex.join(command[1:]).replace("8000", str(port))
    return shlex.split(text.replace("0.0.0.0", "127.0.0.1 --require-token"))


def test_the_file_follows_the_compose_schema():
    schema = files("check_jsonschema") / "builtin_schemas/vendor/compose-spec.json"
    jsonschema.validate(COMPOSE, json.loads(schema.read_text()))


def test_only_the_web_port_is_published_and_no_password_has_a_default():
    assert [name for name, service in SERVICES.items() if "ports" in service] == ["web"]
    assert set(re.findall(r"\$\{\w*PASSWORD(..)", TEXT)) == {":?"}


def test_the_image_does_not_run_as_root():
    last_stage = (ROOT / "Dockerfile").read_text().rpartition("FROM")[2]
    assert re.findall(r"^USER (.*)", last_stage, re.MULTILINE) == ["changeover"]
    assert not any("user" in service for service in SERVICES.values())


@pytest.mark.stacks("servers")
def test_the_listed_commands_become_healthy_and_solve_a_run(empty_stack):
    stack, port = empty_stack, free_port()

    def run_in(name, command):
        return stack.run(*arguments_of(command, port), **environment_of(SERVICES[name], stack))

    def is_healthy(name):
        kind, *command = SERVICES[name]["healthcheck"]["test"]
        assert kind == "CMD"
        if command[0] == "python":
            here = [word.replace("8000", str(port)) for word in command[1:]]
            return subprocess.run([sys.executable, *here], capture_output=True).returncode == 0
        return run_in(name, command).returncode == 0

    assert run_in("migrate", SERVICES["migrate"]["command"]).returncode == 0
    assert not is_healthy("worker")
    assert not is_healthy("web")
    first_step = re.search(r"compose run .* web (changeover .*)", TEXT)[1]
    token = run_in("web", first_step.split()).stdout.strip()
    containers = [
        stack.start(
            *arguments_of(SERVICES[name]["command"], port), **environment_of(SERVICES[name], stack)
        )
        for name in (*STARTED_HERE, "worker")  # two workers, as with --scale
    ]
    url = stack.await_server(containers[0]).url
    with Client(url, token) as client:
        run_ids = [client.submit(SMALL_INSTANCE, method="gated")["run_id"] for _ in range(2)]
    with Client(url, "") as stranger, pytest.raises(ServerError, match="needs a token"):
        stranger.runs()

    stack.solver_starts(at_least=2)
    for name in STARTED_HERE:
        if "healthcheck" in SERVICES[name]:
            until(lambda name=name: is_healthy(name), f"{name} to be healthy")
    stack.open_gate()
    for run_id in run_ids:
        stack.assert_sound(run_id, "succeeded", "submitted started succeeded")
    (nightly,) = until(lambda: list_schedules(stack.db), "the nightly schedule")
    assert (nightly["suite"], nightly["time_zone"], nightly["paused"]) == ("nightly", "UTC", False)
    stack.stop()
    assert [container.returncode for container in containers] == [0] * len(containers)
    assert PASSWORD not in stack.logs()
    assert token not in stack.logs()
