"""TSPLIB, bare coordinates and wtsds, on samples small enough to work out on paper."""

import pytest

from changeover._formats.reading import Upload, read_files
from service.cli.inputs import FlagOptions
from tests.support.sheets import has_note, refused

POINTS = "1 0 0\n2 3 4\n3 2 2\n"
WTSDS = """\
Problem Instance: 1
Problem Size: 2
Begin Generator Parameters
Tau: 0.3
End Generator Parameters
Begin Problem Specification
Process Times:
10
20
Weights:
3
4
Duedates:
15
40
Setup Times:
-1\t0\t1
-1\t1\t2
1\t0\t6
0\t1\t5
End Problem Specification
"""


def read(text, name="sample.txt", **options):
    return read_files(Upload(name, text.encode()), None, FlagOptions(**options))


def tsplib(kind, body, nodes=3):
    return f"NAME : small\nTYPE: TSP\nDIMENSION: {nodes}\nEDGE_WEIGHT_TYPE : {kind}\n{body}\nEOF\n"


def distances(reading):
    """From node 1 to 2, from 1 to 3, and from 2 to 3."""
    return [*reading.instance.initial_setup, reading.instance.setup[0, 1]]


def test_the_first_node_is_the_initial_state():
    reading = read(tsplib("EUC_2D", f"NODE_COORD_SECTION\n{POINTS}").replace("\n", "\r\n"))
    instance = reading.instance
    assert (instance.name, instance.ids, instance.processing.sum()) == ("small", ("2", "3"), 0)
    assert has_note(reading, "node 1 is the initial state", "ignored")
    assert has_note(reading, "--rounding down")


@pytest.mark.parametrize(
    ("rounding", "expected"),
    [(None, [5, 3, 2]), ("down", [5, 2, 2]), ("up", [5, 3, 3]), ("none", [5, 8**0.5, 5**0.5])],
)
def test_rounding(rounding, expected):
    assert distances(read(POINTS, rounding=rounding)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("kind", "points", "expected"),
    [
        ("CEIL_2D", POINTS, [5, 3, 3]),
        ("MAN_2D", POINTS, [7, 4, 3]),
        ("MAX_2D", POINTS, [4, 2, 2]),
        ("ATT", POINTS, [2, 1, 1]),
        ("EUC_3D", "1 0 0 0\n2 2 3 6\n3 0 0 2", [7, 2, 5]),
        # Along the equator, a degree is 111.3 km, and .30 is half a degree.
        ("GEO", "1 0 0\n2 0 1.00\n3 0 -0.30", [112, 56, 167]),
    ],
)
def test_each_kind_of_distance(kind, points, expected):
    assert distances(read(tsplib(kind, f"NODE_COORD_SECTION\n{points}"))) == expected


@pytest.mark.parametrize(
    ("layouts", "weights"),
    [
        ("UPPER_ROW LOWER_COL", "1 2 3\n4 5 6"),
        ("LOWER_ROW UPPER_COL", "1 2 4 3 5 6"),
        ("UPPER_DIAG_ROW LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"),
        ("LOWER_DIAG_ROW UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"),
    ],
)
def test_each_triangle(layouts, weights):
    for layout in layouts.split():
        body = f"EDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{weights}"
        instance = read(tsplib("EXPLICIT", body, 4)).instance
        assert instance.initial_setup.tolist() == [1, 2, 3]
        assert instance.setup.tolist() == [[0, 4, 5], [4, 0, 6], [5, 6, 0]]


def test_atsp_rows_are_from():
    body = "EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n9999 1 2 3\n9999 4 5 6 9999"
    instance = read(tsplib("EXPLICIT", body).replace("TSP", "ATSP"), "small.atsp").instance
    assert (instance.initial_setup.tolist(), instance.setup.tolist()) == ([1, 2], [[0, 4], [6, 0]])


def test_wtsds():
    reading = read(WTSDS, "wt_sds_0.instance")
    instance = reading.instance
    assert (instance.processing.tolist(), instance.due.tolist()) == ([10, 20], [15, 40])
    assert (instance.initial_setup.tolist(), instance.setup.tolist()) == ([1, 2], [[0, 5], [6, 0]])
    assert (instance.weight.tolist(), reading.notes) == ([3, 4], [])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (tsplib("EUC_2D", f"NODE_COORD_SECTION\n{POINTS}", 4), "has 9 numbers, but 12"),
        (tsplib("EUC_2D", f"NODE_COORD_SECTION\n{POINTS}", 10_002), "over the limit"),
        (tsplib("EUC_2D", "NODE_COORD_SECTION\n1 0 0\n2 3,5 4\n3 1 1"), "'3,5' is not a number"),
        (tsplib("XRAY1", f"NODE_COORD_SECTION\n{POINTS}"), "EDGE_WEIGHT_TYPE"),
        (tsplib("EUC_2D", f"NODE_COORD_SECTION\n{POINTS}").replace(": TSP", ": CVRP"), "'CVRP'"),
        (WTSDS.replace("1\t0\t6\n", ""), "none from 1 to 0"),
        (WTSDS.replace("1\t0\t6", "1\t0\t6\n1\t0\t7"), "from 1 to 0 is given twice"),
        (WTSDS.replace("1\t0\t6", "2\t0\t6"), "does not exist"),
        (WTSDS.replace("40\n", ""), "Duedates: has 1"),
        (WTSDS[:-30], "is missing"),
    ],
    ids=range(10),
)
def test_faults_are_named(text, message):
    with refused("sample.txt: ", message):
        read(text)
