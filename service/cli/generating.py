"""`changeover generate`."""

from pathlib import Path
from typing import Annotated

import typer

import changeover
from service.cli.common import AsJson
from service.cli.output import print_json, tell
from service.views.wording import counted


def generate(
    jobs: Annotated[int, typer.Option(help="How many jobs.")],
    output: Annotated[
        Path, typer.Option("--output", "-o", help="The .json, .json.gz or .npz file to write.")
    ],
    due_range: Annotated[
        int, typer.Option(help="Due dates over 40-60% (1) or 25-75% (2) of the total work.")
    ] = 1,
    seed: Annotated[int, typer.Option(help="The same seed gives the same instance.")] = 0,
    as_json: AsJson = False,
) -> None:
    """Write a random instance of the kind in Eren and Güner's paper."""
    instance = changeover.generate(jobs, due_range, seed)
    changeover.write_instance(instance, output)
    if as_json:
        print_json({"file": str(output), "name": instance.name, "jobs": jobs})
    else:
        tell(f"Wrote {counted(jobs, 'job')} to {output}.")
