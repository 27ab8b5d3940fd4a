import os

from service.presence import is_present, present
from service.settings import Settings


def test_a_holder_is_present_until_it_ends_and_only_dead_ones_files_are_tidied_away(tmp_path):
    settings = Settings(tmp_path)
    folder = tmp_path / "processes"
    with present(settings) as veteran:
        (folder / "killed.lock").touch()
        for path in folder.iterdir():
            os.utime(path, (0, 0))

        with present(settings) as newcomer:
            assert {path.stem for path in folder.iterdir()} == {veteran, newcomer}

        assert (is_present(settings, veteran), is_present(settings, newcomer)) == (True, False)
