"""Charts as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np

from ....core.mapping import round_breaks
from ....core.support import Floats
from ..styles.vector_styles import distinct_colour
from ..support.text import rounded, tr

_WIDTH = 720
_STRONG, _MUTED = "#a82a5b", "#b9b4c0"
_LOWEST_POWER = -4
_LONGEST_LABEL = 30
_PLAIN_TICKS = 0.001, 1e7


def bar_chart(title: str, labels: Sequence[str], values: Sequence[float], unit: str) -> str:
    """Horizontal bars from zero, with the lowest highlighted."""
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


def interval_chart(
    title: str, labels: Sequence[str], values: Floats, lower: Floats, upper: Floats
) -> str:
    """A dot and its interval for each label, on a logarithmic axis. 0 is written out."""
    left, right, row_height, top = 250, _WIDTH - 30, 22, 34
    bottom = top + len(labels) * row_height
    ends = np.log10(np.append(lower[lower > 0], [*upper[upper > 0], 0.5, 2]))
    powers = np.arange(max(np.floor(ends.min()), _LOWEST_POWER), np.ceil(ends.max()) + 1)

    def place(value: float) -> float:
        power = math.log10(max(value, 10.0**_LOWEST_POWER))
        return float(np.interp(power, powers[[0, -1]], [left, right]))

    parts = [_text(left, 18, title)]
    for tick in 10**powers:
        colour = "#777" if tick == 1 else "#ddd"
        parts.append(f'<path d="M{place(tick):.1f} {top}V{bottom}" stroke="{colour}"/>')
        parts.append(_text(place(tick), bottom + 18, rounded(tick), "middle"))
    for number, (label, value, low, high) in enumerate(zip(labels, values, lower, upper)):
        y = top + (number + 0.5) * row_height
        short = label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"
        span = f"M{place(low):.1f} {y}H{place(high):.1f}"
        parts.append(_text(left - 10, y + 5, short, "end"))
        if value == 0:
            parts.append(_text(left + 6, y + 5, "0"))
            continue
        parts += [
            f'<path d="{span}" stroke="{_MUTED}" stroke-width="4"/>',
            f'<circle cx="{place(value):.1f}" cy="{y}" r="5" fill="{_STRONG}"/>',
        ]
    return _svg(title, bottom + 26, parts)


@dataclass(frozen=True)
class Series:
    """Points to plot, as a line or as dots. NaN is skipped."""

    label: str
    x: Floats
    y: Floats
    joined: bool = True


def line_chart(title: str, x_title: str, series: Sequence[Series]) -> str:
    """Series on shared axes that include zero, over a legend."""
    left, right, top, bottom = 90, _WIDTH - 30, 34, 300
    across, up = (_ticks(np.concatenate([getattr(one, axis) for one in series])) for axis in "xy")

    def place(x: Floats | float, y: Floats | float) -> tuple[Any, Any]:
        return (
            np.interp(x, [across[0], across[-1]], [left, right]),
            np.interp(y, [up[0], up[-1]], [bottom, top]),
        )

    unit = _axis_unit(up)
    if unit != 1:
        title = tr("{title}, in units of {unit}").format(title=title, unit=rounded(unit))
    parts = [_text(left, 18, title), _text((left + right) / 2, bottom + 42, x_title, "middle")]
    parts += [_text(place(tick, 0)[0], bottom + 20, rounded(tick), "middle") for tick in across]
    for tick in up:
        y = place(0, tick)[1]
        parts.append(f'<path d="M{left} {y:.1f}H{right}" stroke="{"#ddd" if tick else "#777"}"/>')
        parts.append(_text(left - 8, y + 5, rounded(tick / unit), "end"))
    for number, one in enumerate(series):
        colour = distinct_colour(number).name()
        known = np.isfinite(one.y)
        key = bottom + 66 + 20 * number
        points = list(zip(*place(one.x[known], one.y[known])))
        if one.joined and len(points) > 1:
            path = "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points) + f"M{left} {key - 5}h22"
            parts.append(f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="2.5"/>')
        else:
            points.append((left + 11, key - 5))
            parts += [
                f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4" fill="{colour}"/>' for x, y in points
            ]
        parts.append(_text(left + 30, key, one.label))
    return _svg(title, bottom + 56 + 20 * len(series), parts)


def _ticks(values: Floats) -> list[float]:
    values = np.append(values[np.isfinite(values)], 0.0)
    # The two ends alone are never skewed, so the steps are even.
    return round_breaks(np.array([values.min(), values.max() if np.ptp(values) else 1.0]), 5)


def _axis_unit(ticks: list[float]) -> float:
    """1, or the power of a thousand that keeps these ticks short."""
    largest = max(map(abs, ticks))
    if _PLAIN_TICKS[0] <= largest < _PLAIN_TICKS[1]:
        return 1.0
    return float(1000.0 ** math.floor(math.log(largest, 1000)))


def _text(x: float, y: float, content: str, anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(content)}</text>'


def _svg(title: str, height: int, parts: Sequence[str]) -> str:
    size = f'width="{_WIDTH}" height="{height}" viewBox="0 0 {_WIDTH} {height}"'
    return f'<svg {size} role="img" aria-label="{escape(title)}">' + "\n".join(parts) + "</svg>"
