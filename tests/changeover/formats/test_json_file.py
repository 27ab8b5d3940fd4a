"""The JSON file as people write it, through the parser for small files and the one for large."""

import json

import pytest

from changeover import InputError
from changeover._formats import ReadingLog
from changeover._formats.json_file import dump_json, parse_json
from changeover._model import limits

PLAIN = """{"name": "şubat",
 "jobs": [{"id": "Ç1", "processing": 90.5, "due": 150}, {"id": 2, "processing": 110}],
 "setup": [[0, 4], [7.25, 0]],
 "initial_setup": [1, 0]}"""
BY_FAMILY = PLAIN.replace('"processing"', '"family": "red", "processing"').replace(
    '"name"', '"family_names": ["blue", "red"], "name"'
)


@pytest.fixture(params=["small", "large"])
def read(request, monkeypatch):
    padding = ""
    if request.param == "large":
        monkeypatch.setattr(limits, "MAX_TEXT_BYTES", 1000)
        padding = " " * 1000
    return lambda text, encoding="utf-8": parse_json((text + padding).encode(encoding))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("layout", [str, lambda text: json.dumps(json.loads(text), indent="\t")])
def test_encodings_and_layouts(read, encoding, layout):
    instance = read(layout(PLAIN).replace("\n", "\r\n"), encoding)
    assert (instance.name, instance.ids) == ("şubat", ("Ç1", "2"))
    assert str(instance.due.tolist()) == "[150.0, nan]"
    assert instance.processing.tolist() == [90.5, 110]
    assert instance.setup.tolist() == [[0, 4], [7.25, 0]]
    assert instance.initial_setup.tolist() == [1, 0]


def test_a_code_page_is_not_guessed(read):
    with pytest.raises(InputError, match="line 1: is not UTF-8 text"):
        read(PLAIN, "cp1254")


def test_families(read):
    instance = read(BY_FAMILY.replace("7.25, 0", "7, 3"))
    assert instance.families.names == ("blue", "red")
    assert instance.setup.tolist() == [[0, 3], [3, 0]]


def test_notes_and_nulls_are_tolerated(read):
    text = PLAIN.replace("110", '110, "due": null, "dye": "red", "processing_note": [1]')
    text = text.replace('"name"', '"comment": {"setup": 1}, "calendar": null, "name"')
    assert dump_json(read(text)) == dump_json(read(PLAIN))


def test_one_initial_setup_stands_for_all(read):
    assert read(PLAIN.replace("[1, 0]", "5")).initial_setup.tolist() == [5, 5]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("110", "-1", r"jobs\[1\].processing \('2'\): -1 is negative"),
        ("110", '"110"', r"jobs\[1\].processing .* '110' is not a number"),
        ("110", "true", r"jobs\[1\].processing .* True is not a number"),
        ("110", "1e999", r"jobs\[1\].processing .* too large"),
        ("150", "NaN", r"jobs\[0\].due .* NaN is not a number|line 2, column 5\d: .*NaN"),
        ("7.25", "1e101", r"setup\[1\]\[0\] .* too large"),
        ("7.25", "false", r"setup\[1\]\[0\] \(from '2' to 'Ç1'\): False is not a number"),
        ("7.25", "false", r"setup\[1\]\[0\] .* False is not a number"),
        ("7.25, 0", "7", r"setup\[1\]: has 1 entries, but 2 are needed"),
        ("[7.25, 0]", "7", r"setup\[1\]: expected a list"),
        (", [7.25, 0]", "", "setup: has 1 rows, but 2 are needed"),
        ("[[0, 4], [7.25, 0]]", "3", r"setup(\[0\])?: expected a list"),
        ("[0, 4],", "[0, 4]", "line 3, column 19: is not valid JSON"),
        ("[1, 0]}", "[1, ", "is not valid JSON: .*(end of the file|ends too early)"),
        ('"id": 2', '"id": "Ç1"', r"jobs\[1\].id: 'Ç1' is a duplicate of jobs\[0\].id"),
        ('"id": 2', '"id": 2.5', r"jobs\[1\].id: 2.5 is not text"),
        ('"id": 2, ', "", r"jobs\[1\].id: is missing"),
        ("110", '110, "processing": 1', r"jobs\[1\]: the key 'processing' is given twice"),
        ('"name"', '"setup": [], "name"', "the key 'setup' is given twice"),
        ('"due"', '"deu"', r"jobs\[0\]: unknown key 'deu'; did you mean 'due'"),
        ('"due"', '"Due date"', "did you mean 'due'"),
        ('"due"', '"deadline"', "did you mean 'due'"),
        ('"initial_setup"', '"intialSetups"', "did you mean 'initial_setup'"),
        ('"setup"', '"setups"', "did you mean 'setup'"),
        ('"setup"', '"x"', "setup: is missing"),
        ('"name"', '"due": [1, 2], "name"', "due: belongs in each job"),
        ("110", '110, "initial_setup": 3', r"jobs\[1\].initial_setup: belongs beside 'jobs'"),
        ("110", '110, "family": "red"', "family_names: is missing"),
        ('"name"', '"family_names": ["a"], "name"', r"jobs\[0\].family: is missing"),
        ('"name"', '"calendar": {"start": "soon"}, "name"', "calendar.start: 'soon' is not"),
        (
            '"name"',
            '"calendar": {"start": "2027-01-01", "time_zone": "Mars"}, "name"',
            "calendar.time_zone: 'Mars' is not",
        ),
        (
            '"name"',
            '"calendar": {"start": "2027-01-01", "time_unit": []}, "name"',
            r"calendar.time_unit: \[\] is not",
        ),
        (PLAIN, "[]", "expected an object"),
        (PLAIN, '{"jobs": [3], "setup": []}', r"jobs\[0\]: expected an object"),
        pytest.param('"şubat"', "[" * 200_000, "nested too deeply", id="deep"),
        pytest.param("7.25", "9" * 5000, r"thousands of digits|setup\[1\]", id="long-number"),
    ],
)
def test_faults_are_named_with_their_place(read, old, new, message):
    with pytest.raises(InputError, match=message):
        read(PLAIN.replace(old, new))


def test_an_unknown_family_is_named(read):
    with pytest.raises(InputError, match=r"jobs\[0\].family: 'red' is not in family_names"):
        read(BY_FAMILY.replace('"red"]', '"green"]'))


def test_a_key_cannot_send_control_characters_to_the_terminal():
    with pytest.raises(InputError, match="did you mean") as refusal:
        parse_json(PLAIN.replace('"due"', '"due\\u001b[2J"').encode())
    assert str(refusal.value).isprintable()


def test_too_many_jobs_are_refused_before_they_are_checked():
    with pytest.raises(InputError, match="10,001 is over the limit of 10,000"):
        parse_json(json.dumps({"jobs": [0] * 10_001, "setup": []}).encode())
    with pytest.raises(InputError, match="over 200,000 objects"):
        parse_json(json.dumps({"jobs": [{}] * 200_001, "setup": []}).encode())


@pytest.mark.parametrize(
    ("document", "message"),
    [
        ({"jobs": [{}] * 500, "setup": []}, "apart from its setups"),
        ({"jobs": [], "setup": [[]] * 10_001}, "over the limit of 10,000 rows"),
        ({"jobs": [], "setup": [[0] * 500]}, r"setup\[0\]: expected a list of up to"),
        (dict.fromkeys(range(2001), 0), "expected an object"),
    ],
)
def test_a_large_file_is_refused_before_it_is_decoded(document, message, monkeypatch):
    monkeypatch.setattr(limits, "MAX_TEXT_BYTES", 1000)
    with pytest.raises(InputError, match=message):
        parse_json(json.dumps(document).encode())


def test_unknown_keys_get_one_note_for_each_place_however_often_they_stand():
    jobs = [{"id": x, "processing": 1, "colour": "red", f"extra_{x}": 1} for x in "AB"]
    document = {
        "jobs": jobs,
        "setup": [[0, 1], [1, 0]],
        "owner": 2,
        "lines": [{"name": "X", "speed": 2}, {"name": "Y", "speed": 3}],
        "calendar": {"start": "2027-03-15T06:00", "holidays": []},
    }
    log = ReadingLog()
    parse_json(json.dumps(document).encode(), log)
    assert sorted(log.notes) == [
        "calendar: the key 'holidays' is ignored",
        "instance: the key 'owner' is ignored",
        "jobs: the keys 'colour', 'extra_A', 'extra_B' are ignored",
        "lines: the key 'speed' is ignored",
    ]
