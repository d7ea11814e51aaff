"""Text for users."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from ....core.support import MOST_NAMED, Wording, listing
from .package import ROOT
from .passwords import without_passwords

_DASH = "\N{EN DASH}"


def install_translator() -> QTranslator | None:
    """Load the catalogue for QGIS's language, if there is one. The caller must keep it alive."""
    translator, language = QTranslator(), _language()
    if not translator.load(f"isopleth_{language}", str(ROOT / "i18n")):
        return None
    QCoreApplication.installTranslator(translator)
    return translator


def _language() -> str:
    """The desktop knows what --lang asked for. Elsewhere there are only the settings."""
    application, settings = QgsApplication.instance(), QgsSettings()
    if application is not None and application.translation():
        return str(application.translation())
    is_overridden = settings.value("locale/overrideFlag", False, type=bool)
    return str(
        settings.value("locale/userLocale", "") if is_overridden else QLocale.system().name()
    )


def tr(text: str) -> str:
    """Translate a literal string, in the plugin's one context."""
    return str(QCoreApplication.translate("Isopleth", text))


def worded(message: object, labels: Mapping[str, str] | None = None, features: str = "") -> str:
    """A message from the core in the user's language, with a dialog's labels for parameters.

    `features` replaces the core's own list of them, if it is given.
    """
    if not isinstance(message, Wording):
        return str(message)
    return message.rendered(tr, quantity, labels or {}, features)


def amount(value: float) -> str:
    """A number in full and with no separators, as it would be typed."""
    return np.format_float_positional(float(value), precision=12, fractional=False, trim="-")


def figure(value: float) -> str:
    """A number in full, with the separators of the user's language. NaN is a dash."""
    if np.isnan(value):
        return _DASH
    if not (value == 0 or 1e-9 < abs(value) < 1e15):
        return f"{value:.4g}"
    whole, _, fraction = amount(abs(value)).partition(".")
    # A translator shows the two separators by writing this number.
    example = tr("1,234.5")
    thousands, decimal = example[1], example[-2]
    sign = "-" if value < 0 else ""
    grouped = f"{int(whole):,}".replace(",", thousands)
    return sign + grouped + (decimal + fraction if fraction else "")


def rounded(value: float) -> str:
    """A measurement, to four significant digits."""
    return figure(float(f"{value:.4g}"))


def fixed(value: float, decimals: int) -> str:
    """For a column of a table, whose figures all have as many decimals. NaN is a dash."""
    if not np.isfinite(value):
        return _DASH
    example = tr("1,234.5")
    separators = str.maketrans(",.", example[1] + example[-2])
    return f"{round(value, decimals) + 0.0:,.{decimals}f}".translate(separators)


def counted(value: float) -> str:
    """People or things, as a whole number. What would round to 0 keeps two digits."""
    return figure(float(f"{value:.0f}" if abs(value) > 0.5 else f"{value:.2g}"))


def quantity(value: float) -> str:
    """An amount that need not be whole, which keeps every whole digit."""
    if abs(value) < 100:
        return rounded(value)
    return figure(round(value, 1 if abs(value) < 10_000 else 0))


def length(metres: float) -> str:
    """A distance with its unit."""
    return f"{rounded(metres)} m" if metres < 1000 else f"{rounded(metres / 1000)} km"


def some_of(texts: Sequence[str]) -> str:
    """The first few, and how many more there are."""
    return listed(list(map(quoted, texts[:MOST_NAMED])), len(texts))


def listed(first: Sequence[str], count: int) -> str:
    """A phrase such as "A, B and C", from the first few of this many items."""
    return worded(listing(first, count))


def quoted(value: object) -> str:
    """A user's value in quotes, cut short if it is long."""
    text = without_passwords(str(value))
    return f'"{text}"' if len(text) <= 60 else f'"{text[:57]}..."'
