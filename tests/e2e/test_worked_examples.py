"""The changes that docs/development.md shows, made to a copy of the source."""

import json
import re
import shutil
from pathlib import Path

import httpx
import pytest

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs/development.md").read_text()
SUITE = 'instances = [{jobs = [4]}]\nmethods = [{name = "spt", stop_at = 9}]'


def changed_copy(folder):
    for package in ("changeover", "service", "workers", "migrations", "examples"):
        shutil.copytree(ROOT / package, folder / package)
    for name, diff in re.findall(r"```diff\n--- (\S+)\n(.*?)```", PAGE, re.DOTALL):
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
    stack.environment["PYTHONPATH"] = str(changed_copy(tmp_path / "source"))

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
