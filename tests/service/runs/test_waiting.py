"""Waiting through outages of the database."""

import pytest

from service.runs.waiting import Outages
from service.runtime.errors import UnavailableError


def test_each_outage_is_told_once_and_other_errors_get_through():
    told = []
    outages = Outages(told.append)
    for fault in ["first", "first, still", None, "second"]:
        with outages.suppressed():
            if fault:
                raise UnavailableError(fault)
    assert told == ["first. Still waiting.", "second. Still waiting."]
    with pytest.raises(KeyError), outages.suppressed():
        raise KeyError
