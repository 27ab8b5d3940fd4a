"""Whole files, the .npz format, and the form in which the database keeps an instance."""

import gzip
import io
import json
import zipfile
from datetime import UTC, datetime, timedelta, timezone
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from hypothesis import given

from changeover import Calendar, InputError, Instance, generate, read_instance, write_instance
from changeover._formats import json_file, npz_file
from changeover._formats.packed import content_hash, pack, unpack
from changeover._model import limits
from tests.changeover.oracle import examples, instances

SAMPLES = Path(__file__).with_name("samples")
ENDINGS = [".json", ".json.gz", ".npz"]
BERLIN = ZoneInfo("Europe/Berlin")
EVERYTHING = {
    "processing": [0.1, 300, 2**53 + 2],
    "setup": [[1, 0.5], [70_000, 0]],
    "due": [None, 1e-300, 12],
    "initial_setup": [0, 256, 3],
    "ids": ["007", 'Çay "ş"', "=1+1 😀"],
    "name": "week 12",
    "families": ["red", "blue", "red"],
    "family_names": ["red", "blue"],
    "extra_columns": {"Müşteri": ["a", "", "c\nd"], "Note": ["", " x ", "]"]},
    "calendar": Calendar(datetime(2027, 10, 31, 2, 30, fold=1, tzinfo=BERLIN), "hours"),
}


def contents(instance):
    arrays = (instance.processing, instance.due, instance.initial_setup, instance.setup)
    families, calendar = instance.families, instance.calendar
    return (
        instance.name,
        instance.ids,
        str([array.tolist() for array in arrays]),
        families and (families.names, families.of_job.tolist(), families.setup.tolist()),
        list(instance.extra_columns.items()),
        calendar and (calendar.start.isoformat(), calendar.start.tzinfo, calendar.time_unit),
    )


@pytest.mark.parametrize("ending", [*ENDINGS, ".NPZ"])
def test_write_then_read_loses_nothing(tmp_path, ending):
    path, instance = tmp_path / f"x{ending}", Instance(**EVERYTHING)
    write_instance(instance, path)
    assert contents(read_instance(str(path))) == contents(instance)
    assert list(tmp_path.iterdir()) == [path]


@examples(50)
@given(instances())
def test_bytes_lose_nothing(instance):
    for copy in (unpack(pack(instance)), json_file.parse_json(json_file.dump_json(instance))):
        assert contents(copy) == contents(instance)
        assert content_hash(copy) == content_hash(instance)


@pytest.mark.parametrize("zone", [None, UTC, timezone(timedelta(hours=5.5)), BERLIN])
def test_every_kind_of_time_zone_is_kept(zone):
    instance = Instance([1], [[0]], calendar=Calendar(datetime(2027, 7, 1, 6, tzinfo=zone)))
    assert contents(unpack(pack(instance))) == contents(instance)


@pytest.mark.parametrize("name", ["version-1.npz", "version-1.json"])
def test_files_of_the_first_release_still_open(name):
    instance = read_instance(SAMPLES / name)
    assert contents(instance) == contents(Instance(**EVERYTHING))
    assert content_hash(instance) == (
        "7519d3f849f0cb1786c684a8f1f199c9620fdfd1e154c7f6db02595e5d38b2e8"
    )


def test_the_hash_covers_everything_but_the_name():
    changes = {
        "processing": [0.1, 301, 2**53 + 2],
        "setup": [[2, 0.5], [70_000, 0]],
        "due": [0, 1e-300, 12],
        "initial_setup": None,
        "ids": None,
        "families": ["red", "blue", "blue"],
        "family_names": ["blue", "red"],
        "extra_columns": None,
        "calendar": Calendar(datetime(2027, 10, 31, 2, 30, tzinfo=BERLIN), "hours"),
        "name": "another",
    }
    original = content_hash(Instance(**EVERYTHING))
    unnoticed = [
        key
        for key, value in changes.items()
        if content_hash(Instance(**EVERYTHING | {key: value})) == original
    ]
    assert unnoticed == ["name"]


def test_the_hash_ignores_the_unused_diagonal_and_the_sign_of_zero():
    assert content_hash(Instance([-0.0], [[5]])) == content_hash(Instance([0], [[0]]))


@pytest.mark.parametrize(
    ("last", "dtype"), [(255, "u1"), (256, "u2"), (2**32 - 1, "u4"), (0.5, "f4"), (0.1, "f8")]
)
def test_numpy_reads_the_packed_form_in_its_narrowest_type(last, dtype):
    setup = np.zeros((130, 130))
    setup[-1, 0] = last
    stored = np.load(io.BytesIO(pack(Instance(np.ones(130), setup))))["setup"]
    assert stored.dtype == dtype
    assert np.array_equal(stored, setup)


def saved(**changes):
    buffer = io.BytesIO()
    np.savez(buffer, **{"processing": [1, 2], "setup": [[0, 3], [4, 0]]} | changes)
    return buffer.getvalue()


def test_reads_what_numpy_saves():
    by_column = np.asfortranarray([[0, 3], [4, 0]], dtype=">i4")
    instance = unpack(saved(setup=by_column, due=[np.nan, 5], ids=["a", "ş"], name="x", other=1))
    expected = Instance([1, 2], [[0, 3], [4, 0]], [None, 5], ids=["a", "ş"], name="x")
    assert contents(instance) == contents(expected)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"ids": np.array(["a", None])}, "ids: must hold text, not values of type object"),
        ({"processing": [True, False]}, "processing: must hold numbers"),
        ({"setup": [0, 3, 4, 0]}, r"setup: has shape \(4,\), but must be 2-D"),
        ({"setup": [[0, 3, 1], [4, 0, 1]]}, r"setup\[0\]: has 3 entries"),
        ({"setup": [[0, np.nan], [4, 0]]}, r"setup\[0\]\[1\] .* NaN is not a number"),
        ({"processing": np.ones(10_001)}, "over the limit of 10,000 jobs"),
        ({"due_dates": [1, 2]}, "did you mean 'due'"),
    ],
)
def test_bad_arrays_are_refused(changes, message):
    with pytest.raises(InputError, match=message):
        unpack(saved(**changes))


def test_a_newer_format_is_refused(monkeypatch):
    plain, weighted = (pack(Instance([1], [[0]], weight=[weight])) for weight in (1, 2))
    monkeypatch.setattr(npz_file, "VERSION", 1)
    assert len(unpack(plain)) == 1
    with pytest.raises(InputError, match="upgrade Changeover"):
        unpack(weighted)


def test_no_damaged_byte_crashes_or_changes_a_packed_instance():
    instance = Instance(**EVERYTHING)
    data, refused = pack(instance), 0
    for at in range(len(data)):
        try:
            copy = unpack(data[:at] + bytes([data[at] ^ 0x41]) + data[at + 1 :])
        except InputError:
            refused += 1
        else:
            assert contents(copy) == contents(instance), at
    assert refused > len(data) / 2


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_cut_file_is_refused_by_name(tmp_path, ending):
    path = tmp_path / f"cut{ending}"
    write_instance(generate(20), path)
    path.write_bytes(path.read_bytes()[:300])
    with pytest.raises(InputError, match=r"complete|not valid JSON") as refusal:
        read_instance(path)
    assert str(refusal.value).startswith(f"{path}: ")


def test_unreadable_paths_are_refused(tmp_path):
    (tmp_path / "empty.json").touch()
    for name, message in [("no.json", "No such file"), ("", "directory"), ("empty.json", "empty$")]:
        with pytest.raises(InputError, match=message):
            read_instance(tmp_path / name)


def test_the_byte_limit_covers_what_a_file_unpacks_to(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_BYTES", 10_000)
    content = json.dumps({"jobs": [], "setup": [], "note": " " * 20_000}).encode()
    (tmp_path / "x.json").write_bytes(content)
    (tmp_path / "x.json.gz").write_bytes(gzip.compress(content))
    with zipfile.ZipFile(tmp_path / "x.npz", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("setup.npy", content)
    for ending, verb in zip(ENDINGS, ["is", "unpacks to", "unpacks to"], strict=True):
        with pytest.raises(InputError, match=f"{verb} more than the limit of 10,000 bytes"):
            read_instance(tmp_path / f"x{ending}")


def test_a_gzip_file_cannot_understate_its_size(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_BYTES", 10_000)
    (tmp_path / "x.json.gz").write_bytes(gzip.compress(b" " * 6000) * 2)
    with pytest.raises(InputError, match="gz: unpacks to more than the limit"):
        read_instance(tmp_path / "x.json.gz")


def test_a_failed_write_keeps_the_earlier_file(tmp_path, monkeypatch):
    path = tmp_path / "x.json"
    path.write_text("earlier")
    monkeypatch.setattr(limits, "MAX_BYTES", 3000)
    with pytest.raises(InputError, match=r"needs the \.npz format"):
        write_instance(generate(40), path)
    assert path.read_text() == "earlier"
    assert list(tmp_path.iterdir()) == [path]


def test_nothing_is_packed_that_could_not_be_unpacked(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TEXT_BYTES", 1000)
    with pytest.raises(InputError, match="apart from its setups"):
        pack(Instance([1], [[0]], name="x" * 1000))


def test_writing_over_a_link_keeps_the_link_and_the_permissions(tmp_path):
    target, link = tmp_path / "target.json", tmp_path / "link.json"
    target.touch(mode=0o600)
    link.symlink_to(target)
    write_instance(generate(2), link)
    assert (link.is_symlink(), len(read_instance(target))) == (True, 2)
    assert target.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize(("name", "message"), [("x.txt", "must end in"), ("no/x.json", "No such")])
def test_unwritable_paths_are_refused(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        write_instance(generate(2), tmp_path / name)
    assert list(tmp_path.iterdir()) == []
