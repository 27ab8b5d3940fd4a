"""Job weights in every kind of file."""

import json

import numpy as np
import pytest

import changeover
from changeover import InputError, InputWarning, Instance
from changeover._formats import content_hash

SETUP = [[0, 1, 2], [2, 0, 1], [1, 2, 0]]
WEIGHTED = Instance([3, 2, 1], SETUP, [1, 2, 3], weight=[0, 2.5, 1])


def from_table(folder, cells, heading="Priority", **columns):
    rows = [f"Job;Duration;Due;{heading}", *(f"J{at};10;5;{x}" for at, x in enumerate(cells, 1))]
    (folder / "jobs.csv").write_text("\n".join(rows))
    return changeover.read_instance(folder / "jobs.csv", default_setup=1, columns=columns)


@pytest.mark.parametrize("ending", [".json", ".json.gz", ".npz"])
def test_instance_files_keep_weights(tmp_path, ending):
    changeover.write_instance(WEIGHTED, tmp_path / f"a{ending}")
    assert changeover.read_instance(tmp_path / f"a{ending}").weight.tolist() == [0, 2.5, 1]


def test_weights_enter_the_hash_only_where_they_are_used():
    plain, ones = (Instance([3, 2, 1], SETUP, [1, 2, 3], weight=x) for x in (None, [1, 1, 1]))
    assert content_hash(plain) == content_hash(ones) != content_hash(WEIGHTED)


@pytest.mark.parametrize("ending", [".csv", ".xlsx", ".json"])
def test_an_exported_plan_reads_back_with_its_weights(tmp_path, ending):
    changeover.export(changeover.evaluate(WEIGHTED), tmp_path / f"plan{ending}")
    again = changeover.read_instance(tmp_path / f"plan{ending}", default_setup=1)
    assert again.weight.tolist() == [0, 2.5, 1]


def test_a_column_counts_only_when_it_is_named(tmp_path):
    with pytest.warns(InputWarning, match="columns={'weight': 'Priority'}"):
        assert from_table(tmp_path, ["5", "0,5", ""]).weight.tolist() == [1, 1, 1]
    assert from_table(tmp_path, ["5", "0,5", ""], weight="Priority").weight.tolist() == [5, 0.5, 1]


@pytest.mark.filterwarnings("ignore::changeover.InputWarning")
def test_a_planners_own_weight_column_stays_text_in_an_export(tmp_path):
    instance = from_table(tmp_path, ["500", "20", "7"], "Weight")
    changeover.export(changeover.evaluate(instance), tmp_path / "plan.csv")
    again = changeover.read_instance(tmp_path / "plan.csv", default_setup=1)
    assert (again.weight.tolist(), again.extra_columns) == ([1, 1, 1], instance.extra_columns)


@pytest.mark.parametrize("cell", ["high", "-1", "1:30", "5 min", "1e99"])
def test_a_cell_that_is_no_weight_is_refused(tmp_path, cell):
    with pytest.raises(InputError, match=f"cell D3 .*'{cell}' is (not a number|too large)"):
        from_table(tmp_path, ["1", cell], weight="Priority")


def test_a_json_key_that_looks_like_a_weight_is_noted_and_not_refused(tmp_path):
    path, job = tmp_path / "a.json", {"id": "A", "processing": 1}
    path.write_text(json.dumps({"jobs": [job | {"weight_kg": 700}], "setup": [[0]]}))
    with pytest.warns(InputWarning, match="'weight_kg' is ignored"):
        assert changeover.read_instance(path).weight.tolist() == [1]
    path.write_text(json.dumps({"jobs": [job | {"weight": -1}], "setup": [[0]]}))
    with pytest.raises(InputError, match=r"jobs\[0\].weight"):
        changeover.read_instance(path)


def test_a_plain_numpy_file_may_have_weights(tmp_path):
    np.savez(tmp_path / "a.npz", processing=[1, 2, 3], setup=SETUP, weight=[4, 5, 6])
    assert changeover.read_instance(tmp_path / "a.npz").weight.tolist() == [4, 5, 6]
