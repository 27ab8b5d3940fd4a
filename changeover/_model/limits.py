"""How large an input may be."""

MAX_JOBS = 10_000
MAX_LINES = 100
# Of all jobs together. That is room for 1000 jobs that each list all those before them.
MAX_PREDECESSORS = 500_000
MAX_TOOLS, MAX_TOOLS_A_JOB, MAX_COPIES = 10_000, 100, 100
MAX_CREWS = 100
# Room for a 10,000-job matrix of 8-byte numbers. It also caps what a file may unpack to.
MAX_BYTES = 1 << 30
# For all but the setups: ids, extra columns and the like. That is over 1,600 bytes a job.
MAX_TEXT_BYTES = 1 << 24
# Low enough that no weighted sum of times can overflow.
MAX_VALUE = 1e100
MAX_WEIGHT = 1e30
MAX_SEED = 2**32 - 1
MAX_THREADS = 256
# A table is held cell by cell, at many times its size. This is room for a 3,000-job matrix.
MAX_TABLE_BYTES = 1 << 28
MAX_CELLS = 10_000_000
