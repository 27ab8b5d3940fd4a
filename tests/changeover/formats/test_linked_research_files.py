"""Sequential ordering problems and flexible job shops."""

import numpy as np
import pytest

from changeover import evaluate
from changeover._formats import Upload
from tests.support.sheets import read, refused

SOP = """\
NAME: five
TYPE: SOP
DIMENSION: 5
EDGE_WEIGHT_TYPE: EXPLICIT
EDGE_WEIGHT_FORMAT: FULL_MATRIX
EDGE_WEIGHT_SECTION
5
 0  1  2  3 1000000
-1  0 10 -1 20
-1 30  0 40 50
-1 60 70  0 80
-1 -1 -1 -1  0
EOF
"""
SHOP = "2 3 1.5\n2 2 1 4 3 6 1 2 5\n1 1 3 7\n"


def instance_in(text):
    return read(Upload("case.txt", text.encode()), None).instance


@pytest.mark.parametrize("text", [SOP, SOP.replace("SECTION\n5\n", "SECTION\n")])
def test_the_total_setup_of_an_sop_is_the_cost_of_its_path(text):
    instance = instance_in(text)
    assert instance.after == (("4",), (), (), ("2", "3"))
    assert evaluate(instance, ["4", "2", "3", "5"]).total_setup == 3 + 60 + 10 + 50
    with refused("'2'", "'4'"):
        evaluate(instance, {"L1": ["2", "4", "3", "5"]})


@pytest.mark.parametrize(
    ("old", "new", "saying"),
    [
        ("-1 60", "-1 -1", "in a circle: '2' is after '4', which is after '2'"),
        ("30", "-3", "row 3, column 2 is negative"),
        ("0  1  2", "0 -1  2", "row 1, column 2 puts a node before the first"),
        (" 50", "", "has 24 costs, but 25 are needed"),
        ("FULL_MATRIX", "UPPER_ROW", "needs FULL_MATRIX"),
    ],
)
def test_a_faulty_sop_is_refused(old, new, saying):
    with refused("case.txt", saying):
        instance_in(SOP.replace(old, new))


@pytest.mark.parametrize(
    ("text", "first_line"),
    [
        (SHOP, "M1"),
        ("# two jobs\r\n2\t3\r\n\r\n2  2 1 4 3 6\r\n   1 2 5\r\n1  1 3 7", "M1"),
        ("2 3 1,5\n2 2 0 4 2 6 1 1 5\n1 1 2 7\n", "M0"),
    ],
)
def test_each_operation_of_a_job_shop_is_a_job(text, first_line):
    instance = instance_in(text)
    assert (instance.ids, instance.after) == (("J1/1", "J1/2", "J2/1"), ((), ("J1/1",), ()))
    times = [[4, np.inf, np.inf], [np.inf, 5, np.inf], [6, np.inf, 7]]
    assert [line.processing.tolist() for line in instance.lines] == times
    assert (instance.lines[0].name, instance.setup.any()) == (first_line, False)


@pytest.mark.parametrize(
    ("old", "new", "saying"),
    [
        ("1 1 3 7\n", "", "line 2: the file ends before job 2 of 2"),
        ("2 5\n", "2 5 9\n", "line 2: has more numbers than job 1 needs"),
        ("3 7\n", "3 7\n1 1 1 1\n", "line 4: has more numbers after job 2"),
        ("3 7", "4 7", "line 3: a machine for operation 1 of job 2 is 4"),
        ("3 7", "0 7", "names both 0 and 3"),
        ("3 6", "1 6", "two times on machine 1"),
        ("3 7", "3 x", "line 3: 'x' is not a number"),
    ],
)
def test_a_faulty_job_shop_is_refused(old, new, saying):
    with refused("case.txt", saying):
        instance_in(SHOP.replace(old, new))
