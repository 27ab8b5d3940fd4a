"""Style and helpers for all pictures. They are drawn without pyplot, and so without a window.

Matplotlib is slow to import, so that waits until something is drawn.
"""

import io
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.figure import Figure

INK, MUTED, BLUE, RED = "#1F2933", "#616E7C", "#3B75AF", "#C62828"

_STYLE = {
    "text.parse_math": False,  # a job named $x$ is not a formula
    "svg.fonttype": "none",
    "svg.hashsalt": "changeover",
    "font.size": 9,
    "hatch.linewidth": 0.6,
    "text.color": INK,
    "axes.labelcolor": MUTED,
    "axes.edgecolor": "#9AA5B1",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "grid.color": "#E4E7EB",
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "ytick.labelcolor": INK,
    "legend.frameon": False,
}
_DOTS_PER_INCH = 130
_NO_FONT = "No font here has some of the letters. Install one (Noto CJK), or export .svg."
# Matplotlib's settings are global, and a server draws from several threads.
_DRAWING = threading.Lock()


@contextmanager
def plot_style() -> Iterator[None]:
    """Apply our Matplotlib style, and let only one thread draw at a time."""
    import matplotlib.style

    with _DRAWING, matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from font")
        yield


def titled_figure(height: float, title: str, subtitle: str) -> "Figure":
    from matplotlib.figure import Figure

    figure = Figure(figsize=(12, height))
    figure.set_layout_engine("constrained", rect=(0.005, 0, 0.985, 1 - 0.7 / height))
    figure.text(0.01, 1 - 0.32 / height, caption(title, 90), size=14, weight="bold")
    figure.text(0.01, 1 - 0.56 / height, subtitle, size=10, color=MUTED)
    return figure


def saved(figure: "Figure", file_format: str) -> bytes:
    """Return the figure as the bytes of a file in this format."""
    from changeover._export.fonts import use_fallback_fonts

    # An SVG file holds text, which its viewer draws.
    if file_format == "png" and not use_fallback_fonts(figure):
        height = figure.get_figheight()
        figure.text(0.99, 1 - 0.56 / height, _NO_FONT, color=RED, ha="right")
    file = io.BytesIO()
    undated = {"Date": None} if file_format == "svg" else None
    figure.savefig(file, format=file_format, dpi=_DOTS_PER_INCH, metadata=undated)
    return file.getvalue()


def caption(text: str, longest: int) -> str:
    """Shorten the text to one line, without the control characters that XML cannot hold."""
    line = "".join(letter if letter.isprintable() else " " for letter in text[: longest + 1])
    return line if len(line) <= longest else line[: longest - 1] + "…"


def number_text(value: float) -> str:
    """Format a number for a label: up to two decimals, or four digits if it is small or huge."""
    return f"{value:,.2f}".rstrip("0").rstrip(".") if 1 <= abs(value) < 1e15 else f"{value:.4g}"
