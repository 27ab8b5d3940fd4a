"""Finding fonts for the letters that Matplotlib's own lacks, such as Chinese and Japanese."""

from contextlib import suppress
from functools import lru_cache

from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text

_USUAL = "DejaVu Sans"


def use_fallback_fonts(figure: Figure) -> bool:
    """Give the figure's texts the fonts that they need. Returns whether every letter has one."""
    texts = figure.findobj(Text)
    letters = {x for text in texts for x in text.get_text() if not (x.isascii() or x.isspace())}
    unusual = _lacking(font_manager.findfont(_USUAL), frozenset(letters))
    families, lacking = _families_for(unusual)
    for text in texts:
        if not unusual.isdisjoint(text.get_text()):
            # Few of these fonts have a bold face.
            text.set(fontfamily=[_USUAL, *families], fontweight="normal")
    return not lacking


@lru_cache(maxsize=32)
def _families_for(letters: frozenset[str]) -> tuple[list[str], frozenset[str]]:
    """Find the font families that have the letters, and the letters that none has."""
    if not letters:
        return [], letters
    families = []
    # Matplotlib's list of fonts dates from its first use, so the system is asked afresh.
    for path in sorted(font_manager.findSystemFonts()):
        with suppress(RuntimeError, OSError, ValueError):  # such as a font of bitmaps
            if letters and (left := _lacking(path, letters)) != letters:
                font_manager.fontManager.addfont(path)
                families.append(FT2Font(path).family_name)
                letters = left
    return families, letters


def _lacking(path: str, letters: frozenset[str]) -> frozenset[str]:
    font = FT2Font(path)
    return frozenset(letter for letter in letters if not font.get_char_index(ord(letter)))
