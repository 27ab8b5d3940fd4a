"""Programs that were written against a release keep working."""

from pathlib import Path

import pytest

from tests.releases.surface import broken, public_surface, signature_lines

PINNED = sorted(Path(__file__).parent.glob("*/surface.txt"))


@pytest.mark.parametrize("file", PINNED, ids=lambda file: file.parent.name)
def test_nothing_that_was_released_is_removed_or_changed(file):
    assert broken(file.read_text().splitlines(), public_surface()) == []


@pytest.mark.parametrize(
    ("later", "is_kept"),
    [
        (lambda a, b=1, *, c=2, added=3: None, True),
        (lambda a, b=1, added=3, *, c=2: None, True),
        (lambda a, added=3, b=1, *, c=2: None, False),
        (lambda a, b=1, *, c=2, added: None, False),
        (lambda a, *, b=1, c=2: None, False),
        (lambda a, b=5, *, c=2: None, False),
        (lambda a, b=1: None, False),
    ],
)
def test_only_an_optional_addition_keeps_a_signature(later, is_kept):
    released = set(signature_lines("f", lambda a, b=1, *, c=2: None))
    assert (not broken(released, set(signature_lines("f", later)))) == is_kept
