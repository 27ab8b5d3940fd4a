"""No Docker engine is needed: the file's own commands run here, against real servers."""

import json
import re
from importlib.resources import files
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML

from service.benchmarks.schedules import list_schedules
from tests.support.polling import until
from tests.support.servers import PASSWORD

ROOT = Path(__file__).parents[2]
TEXT = (ROOT / "docker-compose.yml").read_text()
COMPOSE = YAML(typ="safe").load(TEXT)
SERVICES = COMPOSE["services"]
STARTED_HERE = ("worker", "scheduler")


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


def arguments_of(command):
    assert command[0] == "changeover"
    return command[1:]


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
    stack = empty_stack

    def run_in(name, command):
        return stack.run(*arguments_of(command), **environment_of(SERVICES[name], stack))

    def is_healthy(name):
        kind, *command = SERVICES[name]["healthcheck"]["test"]
        assert kind == "CMD"
        return run_in(name, command).returncode == 0

    assert run_in("migrate", SERVICES["migrate"]["command"]).returncode == 0
    assert not is_healthy("worker")
    containers = [
        stack.start(
            *arguments_of(SERVICES[name]["command"]), **environment_of(SERVICES[name], stack)
        )
        for name in (*STARTED_HERE, "worker")  # two workers, as with --scale
    ]
    run_ids = [stack.submit("gated") for _ in range(2)]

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
