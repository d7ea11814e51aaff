"""Charts as inline SVG."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

_WIDTH = 720
_STRONG, _MUTED = "#a82a5b", "#b9b4c0"


def bar_chart(title: str, labels: Sequence[str], values: Sequence[float], unit: str) -> str:
    """Level bars from zero, with the lowest picked out."""
    left, row_height, top = 250, 32, 34
    scale = (_WIDTH - left - 70) / (max(values) or 1)
    parts = [_text(left, 18, title)]
    for number, (label, value) in enumerate(zip(labels, values)):
        y, length = top + number * row_height, value * scale
        colour = _STRONG if value == min(values) else _MUTED
        parts += [
            _text(left - 10, y + 17, label, "end"),
            f'<rect x="{left}" y="{y}" width="{length:.1f}" height="24" fill="{colour}"/>',
            _text(left + length + 6, y + 17, f"{value:.1f}{unit}"),
        ]
    return _svg(title, top + len(values) * row_height, parts)


def _text(x: float, y: float, content: str, anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(content)}</text>'


def _svg(title: str, height: int, parts: Sequence[str]) -> str:
    size = f'width="{_WIDTH}" height="{height}" viewBox="0 0 {_WIDTH} {height}"'
    return f'<svg {size} role="img" aria-label="{escape(title)}">' + "\n".join(parts) + "</svg>"
