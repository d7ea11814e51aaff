"""Isopleth: smooth surfaces from counts reported by polygon."""

from __future__ import annotations


def classFactory(iface: object) -> object:
    """The entry point that QGIS calls."""
    # Imported here so that isopleth.core works where QGIS is absent.
    from .plugin import IsoplethPlugin

    return IsoplethPlugin(iface)
