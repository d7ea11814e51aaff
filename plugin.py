"""The plugin, whose only job is to register the Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .algorithms.provider import IsoplethProvider
from .algorithms.shared.copies import hand_over
from .algorithms.shared.text import install_translator


class IsoplethPlugin:
    """What QGIS loads and unloads."""

    def __init__(self) -> None:
        self._provider: IsoplethProvider | None = None
        self._translator: QTranslator | None = None

    def initProcessing(self) -> None:
        """Called by qgis_process, which has no interface."""
        if self._provider is None:
            self._translator = install_translator()
            self._provider = IsoplethProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            # Again, now that the example models can find their steps.
            self._provider.refreshAlgorithms()

    def initGui(self) -> None:
        """Called by the desktop."""
        self.initProcessing()

    def unload(self) -> None:
        """Take the algorithms out of the toolbox."""
        if self._provider is not None:
            hand_over(IsoplethProvider())
            QgsApplication.processingRegistry().removeProvider(IsoplethProvider.ID)
            self._provider = None
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
            self._translator = None
