import time

# Generous, as a test only waits this long when it is about to fail.
PATIENCE_SECONDS = 90


def until(condition, what="the condition", seconds=PATIENCE_SECONDS):
    """Wait for `condition()` to give something true, and return that."""
    deadline, pause = time.monotonic() + seconds, 0.02
    while not (value := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(pause)
        pause = min(1.5 * pause, 0.2)  # asking takes processor time from what is awaited
    return value
