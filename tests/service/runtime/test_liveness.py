import os

from service.runtime.liveness import is_alive, live_holder_id
from service.runtime.settings import Settings


def test_a_holder_is_present_until_it_ends_and_only_dead_ones_files_are_tidied_away(tmp_path):
    settings = Settings(tmp_path)
    folder = tmp_path / "processes"
    with live_holder_id(settings) as veteran:
        (folder / "killed.lock").touch()
        for path in folder.iterdir():
            os.utime(path, (0, 0))

        with live_holder_id(settings) as newcomer:
            assert {path.stem for path in folder.iterdir()} == {veteran, newcomer}

        assert (is_alive(settings, veteran), is_alive(settings, newcomer)) == (True, False)
