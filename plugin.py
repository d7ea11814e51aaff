"""The plugin, whose only job is to register the Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication

from .algorithms.provider import IsoplethProvider


class IsoplethPlugin:
    """What QGIS loads and unloads."""

    def __init__(self) -> None:
        self._provider: IsoplethProvider | None = None

    def initProcessing(self) -> None:
        """Called by qgis_process, which has no interface."""
        if self._provider is None:
            self._provider = IsoplethProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        """Called by the desktop."""
        self.initProcessing()

    def unload(self) -> None:
        """Take the algorithms out of the toolbox."""
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(IsoplethProvider.ID)
            self._provider = None
