import signal

import pytest

from tests.support.polling import until


@pytest.mark.stacks("embedded")
@pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGKILL], ids=["TERM", "KILL"])
def test_a_new_worker_compiles_in_the_background_and_that_ends_with_it(stack, ending):
    cache = stack.folder / "cache"
    worker = stack.start_worker(NUMBA_CACHE_DIR=str(cache), CHANGEOVER_WARM_METHODS="spt")
    stack.assert_sound(stack.submit("spt"), "succeeded")
    until(lambda: [*cache.glob("kernels/*/*.lock")], "a kernel to be compiled")
    worker.send_signal(ending)
    worker.wait()
    stack.assert_no_process_is_left()
