import sys

from service.cli.figure_tables import figure_table
from service.cli.output import display


def test_a_narrow_screen_gets_the_columns_in_parts_and_no_figure_is_cut(monkeypatch, capsys):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("COLUMNS", "30")
    headings = ["Jobs", "neh", "tabu", "tabu (paper)", "auto"]

    drawn = figure_table(headings, [["1000", "0.0123", "0.0456", "81,544–296,646", "2.0"]], keys=1)
    display(drawn)

    rows = [line.split() for line in capsys.readouterr().out.splitlines() if "1000" in line]
    assert rows == [["1000", "0.0123"], ["1000", "0.0456", "81,544–296,646"], ["1000", "2.0"]]
