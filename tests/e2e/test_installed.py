import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

from tests.support.polling import PATIENCE_SECONDS

ROOT = Path(__file__).parents[2]


@pytest.mark.stacks("embedded")
def test_a_wheel_built_from_the_docker_context_runs_the_main_job_and_the_pages(
    empty_stack, tmp_path_factory
):
    stack = empty_stack
    source, site = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("site")
    for line in (ROOT / ".dockerignore").read_text().splitlines():
        if line.startswith("!"):
            copy = shutil.copytree if (ROOT / line[1:]).is_dir() else shutil.copy
            copy(ROOT / line[1:], source / line[1:])
    offline = ["--no-deps", "--no-build-isolation", "--no-index", "--no-compile", "--quiet"]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", *offline, "--target", site, source], check=True
    )

    def run(*command):
        environment = stack.environment | {"PYTHONPATH": str(site)}
        return subprocess.check_output(command, cwd=stack.folder, env=environment, text=True)

    where = "import changeover as a, service as b, workers as c, migrations as d\n"
    where += "for package in a, b, c, d: print(package.__file__)"
    packages = run(sys.executable, "-c", where).splitlines()
    assert {Path(file).parents[1] for file in packages} == {site}
    run(site / "bin/changeover", "generate", "--jobs=1000", "-o", "big.npz")
    output = run(site / "bin/changeover", "submit", "big.npz", "--method=sst", "--wait", "--json")
    assert json.loads(output) == stack.assert_sound(1, "succeeded")
    assert "paper-large" in run(site / "bin/changeover", "bench", "suites")

    server = stack.start_server(PYTHONPATH=str(site))
    with httpx.Client(base_url=server.url, timeout=PATIENCE_SECONDS, trust_env=False) as http:
        page = http.post("/new", data={"source": "example"}).raise_for_status().text
        assert "orders.csv" in page
        assert http.get(re.search(r'href="(/static/[^"]+\.css)"', page)[1]).is_success
