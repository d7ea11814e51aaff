"""Text for users."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from .package import ROOT


def install_translator() -> QTranslator | None:
    """Load the catalogue for QGIS's language, if there is one. The caller must keep it alive."""
    settings, translator = QgsSettings(), QTranslator()
    overridden = settings.value("locale/overrideFlag", False, type=bool)
    language = str(
        settings.value("locale/userLocale", "") if overridden else QLocale.system().name()
    )
    if not translator.load(f"isopleth_{language}", str(ROOT / "i18n")):
        return None
    QCoreApplication.installTranslator(translator)
    return translator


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
