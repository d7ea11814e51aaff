"""Text for users."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QCoreApplication


def tr(text: str) -> str:
    """Translate a literal string, in the plugin's one context."""
    return str(QCoreApplication.translate("Isopleth", text))


def amount(value: float) -> str:
    """A number in full, with no exponent and no separator that could be misread."""
    return np.format_float_positional(float(value), precision=12, fractional=False, trim="-")


def rounded(value: float) -> str:
    """A number to four significant digits."""
    return amount(float(f"{value:.4g}")) if 1e-6 < abs(value) < 1e12 else f"{value:.4g}"


def quoted(value: object) -> str:
    """A user's value in quotes, cut short if it is long."""
    text = str(value)
    return f'"{text}"' if len(text) <= 60 else f'"{text[:57]}..."'
