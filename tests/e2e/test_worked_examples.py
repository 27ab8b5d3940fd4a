"""The changes that the manual shows to developers, made to a copy of the source."""

import json
import re
import shutil
from pathlib import Path

import httpx
import pytest

ROOT = Path(__file__).parents[2]
SUITE = 'instances = [{jobs = [4]}]\nmethods = [{name = "spt", stop_at = 9}]'


def changed_copy(folder, page):
    for package in ("changeover", "service", "workers", "migrations", "examples"):
        shutil.copytree(ROOT / package, folder / package)
    for name, diff in re.findall(
        r"```diff\n--- (\S+)\n(.*?)```", (ROOT / page).read_text(), re.DOTALL
    ):
        lines, source = diff.splitlines(keepends=True), (folder / name).read_text()
        before = "".join(line[1:] for line in lines if line[0] != "+")
        assert source.count(before) == 1, name
        (folder / name).write_text(source.replace(before, "".join(line[1:] for line in lines)))
    return folder


@pytest.mark.stacks("embedded")
def test_a_new_term_and_a_new_option_reach_every_door(stack, tmp_path):
    def run(*arguments):
        done = stack.run(*arguments)
        assert done.returncode == 0, done.stderr
        return done.stdout

    file = stack.instance_file()
    run("evaluate", file)
    stack.environment["PYTHONPATH"] = str(changed_copy(tmp_path / "source", "docs/development.md"))

    shown = run("solve", file, "--method", "spt", "--stop-at", 7)
    assert "stop at 7" in shown
    assert shown.count("Total earliness") == 2, "as a figure, and as a gain over the older run"
    assert run("verify", "--all") == "Checked 2 runs: no mismatch.\n"

    with httpx.Client(base_url=stack.start_server().url) as http:
        solved, older = http.get("/api/v1/runs").json()
        assert (solved["stop_at"], older["stop_at"], older["total_earliness"]) == (7, None, None)
        assert solved["total_earliness"] >= solved["max_earliness"] > 0
        exported = http.get("/api/v1/runs/2/export?format=json").json()
        assert exported["total_earliness"] == solved["total_earliness"]
        for page in ("/runs/2", "/compare?run=1&run=2"):
            assert "Total earliness" in http.get(page).text
        assert 'name="stop_at"' in http.get("/new").text

        request = {"instance_id": solved["instance_id"], "stop_at": -1}
        assert http.post("/api/v1/runs", json=request).json()["error"]["field"] == "stop_at"
        http.post("/api/v1/runs", json=request | {"stop_at": 8})
        http.post(f"/instances/{solved['instance_id']}", data={"stop_at": "8.5"})
        http.post("/api/v1/benchmarks", json={"suite": "own", "definition": SUITE})
    queued = json.loads(run("runs", "--status", "queued", "--json"))
    assert [each["stop_at"] for each in queued] == [9, 8.5, 8]


@pytest.mark.stacks("embedded")
def test_a_new_rule_is_read_stored_and_timed_and_is_declined_by_the_solvers(stack, tmp_path):
    plain = stack.instance_file()
    older = json.loads(stack.run("evaluate", plain, "--json").stdout)
    stack.environment["PYTHONPATH"] = str(
        changed_copy(tmp_path / "source", "docs/adding-a-rule.md")
    )
    (stack.folder / "a.csv").write_text("Job,Time,Due,Thaw (hours)\nA,10,5,1\nB,20,9,\n")
    orders = "a.csv", "--default-setup", 0, "--column", "thawing=Thaw (hours)"

    refused = stack.run("solve", *orders)
    assert refused.returncode == 2
    assert "'auto' does not handle thawing times" in " ".join(refused.stderr.split())
    run = json.loads(stack.run("solve", *orders, "--method", "edd", "--json").stdout)
    assert (run["makespan"], run["lower_bound"]) == (90, 0)
    stack.run("export", 2, "-o", "plan.csv")
    back = json.loads(stack.run("evaluate", "plan.csv", "--default-setup", 0, "--json").stdout)
    assert back["makespan"] == 90
    again = json.loads(stack.run("evaluate", plain, "--json").stdout)
    assert again["instance_id"] == older["instance_id"]
    assert stack.run("verify", "--all").returncode == 0

    with httpx.Client(base_url=stack.start_server().url) as http:
        file = http.get(f"/api/v1/instances/{run['instance_id']}/export").json()
        assert [job.get("thawing") for job in file["jobs"]] == [60, None]
        assert http.post("/api/v1/instances", json=file).json()["instance_id"] == run["instance_id"]
        assert "Thawing" in http.get("/runs/2").text
