"""Fixtures for the service. A test that takes `stack`, `db` or `cli` runs on both stacks, unless
it is marked with the only one that it needs: `@pytest.mark.stacks("embedded")`.
"""

import gc
import json
import os
import shutil
from contextlib import ExitStack, closing
from dataclasses import dataclass

import pytest

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(50_000)  # a test process holds millions of objects that are not garbage
pytest.register_assert_rewrite("tests.support", "tests.service.web.reading")

STACKS = ("embedded", "servers")
# The quick tier leaves out these folders and fixtures, the servers, and the tests marked `slow`.
SLOW_FOLDERS, SLOW_FIXTURES = {"e2e", "faults", "workers"}, {"browser", "postgres"}


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="Run a sample, in about a minute.")


def pytest_configure(config):
    if config.getoption("--quick"):
        os.environ["QUICK_TESTS"] = "1"


def pytest_collection_modifyitems(config, items):
    def is_slow(item):
        stack_name = item.callspec.params.get("stack_name") if hasattr(item, "callspec") else None
        return (
            stack_name == "servers"
            or item.path.parent.name in SLOW_FOLDERS
            or SLOW_FIXTURES.intersection(item.fixturenames)
            or item.get_closest_marker("slow")
        )

    items.sort(key=lambda item: not item.get_closest_marker("early"))
    if config.getoption("--quick"):
        config.hook.pytest_deselected(items=[item for item in items if is_slow(item)])
        items[:] = [item for item in items if not is_slow(item)]


def pytest_generate_tests(metafunc):
    if "stack_name" in metafunc.fixturenames:
        marker = metafunc.definition.get_closest_marker("stacks")
        metafunc.parametrize("stack_name", marker.args if marker else STACKS)


@pytest.fixture(scope="session")
def postgres():
    from tests.support.needs import skip_for_lack_of
    from tests.support.servers import Postgres, postgres_binaries

    if postgres_binaries() is None:
        skip_for_lack_of("The PostgreSQL server (initdb)")
    with closing(Postgres()) as server:
        yield server


@pytest.fixture(scope="session")
def migrated_sqlite_file(tmp_path_factory):
    from service.runtime.settings import Settings
    from service.store.database import Database

    home = tmp_path_factory.mktemp("migrated")
    Database(Settings(home)).close()
    return home / "changeover.db"


@pytest.fixture
def make_stack(stack_name, tmp_path, request, monkeypatch):
    """At the end, what the stack started is stopped, and no process may be left behind."""
    from changeover._solvers.core.registry import METHODS
    from tests.support.plugin.scripted_methods import ENTRIES
    from tests.support.servers import Redis
    from tests.support.stack import Stack

    for name, entry in ENTRIES.items():
        monkeypatch.setitem(METHODS, name, entry)

    def make(*, empty):
        if stack_name == "servers":
            postgres = request.getfixturevalue("postgres")
            cleanup.callback(postgres.drop_databases)
            redis = cleanup.enter_context(closing(Redis()))
            stack = Stack(tmp_path, postgres.new_database(empty=empty), redis)
        else:
            stack = Stack(tmp_path)
            if not empty:
                stack.home.mkdir()
                shutil.copy(request.getfixturevalue("migrated_sqlite_file"), stack.home)
        cleanup.callback(lambda: print(stack.logs()))  # shown if the test fails
        return cleanup.enter_context(closing(stack))

    with ExitStack() as cleanup:
        yield make


@pytest.fixture
def stack(make_stack):
    return make_stack(empty=False)


@pytest.fixture
def empty_stack(make_stack):
    """A stack whose database has no tables yet."""
    return make_stack(empty=True)


@pytest.fixture
def db(stack):
    return stack.db


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(stack, monkeypatch, capsys):
    """The command line on `stack`, inside the test's own process, which saves a second a call."""
    from service.cli.app import run

    for name in [name for name in os.environ if name.startswith("CHANGEOVER_")]:
        monkeypatch.delenv(name)
    for name, value in stack.environment.items():
        monkeypatch.setenv(name, value)
    for name in ("FORCE_COLOR", "TTY_COMPATIBLE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.chdir(stack.folder)

    def invoke(*arguments):
        capsys.readouterr()
        code = run([str(argument) for argument in arguments])
        return Outcome(code, *capsys.readouterr())

    return invoke


@pytest.fixture
def http(stack):
    """The API and the pages on `stack`, with no login, inside the test's own process."""
    from tests.support.web import http_client

    with http_client(stack) as client:
        yield client
