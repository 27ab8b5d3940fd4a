import time

# Generous, as a test only waits this long when it is about to fail.
PATIENCE_SECONDS = 90


def until(condition, what="the condition", seconds=PATIENCE_SECONDS):
    """Wait for `condition()` to give something true, and return that."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)
    return value
