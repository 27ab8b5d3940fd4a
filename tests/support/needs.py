import os

import pytest


def skip_for_lack_of(what):
    """A visible skip for whoever runs the tests, and a failure in CI."""
    if os.environ.get("CHANGEOVER_TESTS_NEED_ALL"):
        pytest.fail(f"{what} is not installed, and CHANGEOVER_TESTS_NEED_ALL is set")
    pytest.skip(f"{what} is not installed")
