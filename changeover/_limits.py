"""How large an input may be."""

MAX_JOBS = 10_000
# Room for a 10,000-job matrix of 8-byte numbers. It also caps what a file may unpack to.
MAX_BYTES = 1 << 30
# Low enough that no weighted sum of times can overflow.
MAX_VALUE = 1e100
MAX_SEED = 2**32 - 1
MAX_THREADS = 256
