"""The worker process. `changeover worker` starts it, as the service may not import this package."""

import argparse
from functools import partial

from service.queue.subsets import RunSubset
from service.runtime.entry_point import run_to_exit
from workers.worker import run_worker

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--concurrency", type=int, default=1)
    parser.add_argument("--only", type=RunSubset, help="run:ID or batch:NAME")
    given = parser.parse_args()
    run_to_exit("worker", partial(run_worker, concurrency=given.concurrency, subset=given.only))
