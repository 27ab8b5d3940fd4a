import sys

from service.cli.output import display
from service.views.tables import Column, Table


def test_a_narrow_screen_gets_the_columns_in_parts_and_no_figure_is_cut(monkeypatch, capsys):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("COLUMNS", "30")
    columns = [Column("Jobs", "key"), Column("neh"), Column("tabu")]
    columns += [Column("tabu (paper)", "published"), Column("auto")]

    display(Table("", columns, [["1000", "0.0123", "0.0456", "81,544–296,646", "2.0"]]))

    rows = [line.split() for line in capsys.readouterr().out.splitlines() if "1000" in line]
    assert rows == [["1000", "0.0123"], ["1000", "0.0456", "81,544–296,646"], ["1000", "2.0"]]
