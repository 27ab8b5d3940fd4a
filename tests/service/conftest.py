import pytest

from tests.support.attempts import live_holder


@pytest.fixture
def holder(db):
    with live_holder(db) as alive:
        yield alive
