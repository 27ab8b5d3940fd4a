"""Pictures with letters that Matplotlib's own font lacks."""

import os
import subprocess
import sys

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from matplotlib.colors import to_rgb
from matplotlib.image import imread

from changeover._export.pictures import RED

pytestmark = pytest.mark.slow

# A Chinese letter so rare that only the test's own font is likely to have it.
LETTER = 0x2EBDF
DRAW = f"""
from changeover import Instance, evaluate, export
export(evaluate(Instance([5], [[0]], ids=[chr({LETTER})])), "plan.png")
"""


def write_font(path):
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    for corner in ((0, 800), (800, 800), (800, 0)):
        pen.lineTo(corner)
    pen.closePath()
    glyphs = {".notdef": TTGlyphPen(None).glyph(), "square": pen.glyph()}
    font = FontBuilder(1000)
    font.setupGlyphOrder([*glyphs])
    font.setupCharacterMap({LETTER: "square"})
    font.setupGlyf(glyphs)
    font.setupHorizontalMetrics(dict.fromkeys(glyphs, (1000, 0)))
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "Squares", "styleName": "Regular"})
    font.setupOS2()
    font.setupPost()
    path.parent.mkdir()
    font.save(path)


def test_a_picture_warns_of_a_missing_font_until_one_is_installed(tmp_path):
    def has_red_text():
        environment = os.environ | {"XDG_DATA_HOME": str(tmp_path)}
        command = [sys.executable, "-c", DRAW]
        subprocess.run(command, cwd=tmp_path, env=environment, check=True)
        heading = imread(tmp_path / "plan.png")[:90, :, :3]
        return (abs(heading - to_rgb(RED)).sum(axis=2) < 0.1).any()

    assert has_red_text()
    write_font(tmp_path / "fonts/squares.ttf")
    assert not has_red_text()
