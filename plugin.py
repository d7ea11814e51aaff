"""The plugin, which registers the Processing provider and gives the desktop a small menu."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication, QTimer, QTranslator, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from .algorithms.examples import PROVIDERS_OF_STEPS
from .algorithms.one_scale import give_one_scale
from .algorithms.provider import IsoplethProvider
from .algorithms.samples import CRS_FOR_SAMPLES, load_samples
from .algorithms.shared.framework.copies import hand_over
from .algorithms.shared.support.package import ICON, manual_page
from .algorithms.shared.support.text import install_translator, tr

_MENU = "&Isopleth"


class IsoplethPlugin:
    """What QGIS loads and unloads. `iface` is the desktop, and None in qgis_process."""

    def __init__(self, iface: Any = None) -> None:
        self._iface = iface
        self._provider: IsoplethProvider | None = None
        self._translator: QTranslator | None = None
        self._actions: list[QAction] = []

    def initProcessing(self) -> None:
        """Called by qgis_process, which has no interface."""
        if self._provider is None:
            self._translator = install_translator()
            self._provider = IsoplethProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            # Again, now that the example models can find their steps.
            self._provider.refreshAlgorithms()
            QgsApplication.processingRegistry().providerAdded.connect(self._on_provider_added)

    def initGui(self) -> None:
        """Called by the desktop."""
        self.initProcessing()
        if self._iface is None:
            return
        samples = QAction(QIcon(str(ICON)), tr("Load Isopleth's sample layers"))
        samples.setObjectName("isoplethSamples")
        samples.triggered.connect(self._show_samples)
        manual = QAction(tr("Manual"))
        manual.triggered.connect(self._open_manual)
        scale = QAction(tr("Give the selected layers one scale"))
        scale.triggered.connect(self._share_scale)
        self._actions = [samples, scale, manual]
        for action in self._actions:
            self._iface.addPluginToMenu(_MENU, action)
        self._iface.addToolBarIcon(samples)

    def unload(self) -> None:
        """Take the algorithms out of the toolbox, and the menu away."""
        for action in self._actions:
            self._iface.removePluginMenu(_MENU, action)
            self._iface.removeToolBarIcon(action)
        self._actions = []
        if self._provider is not None:
            QgsApplication.processingRegistry().providerAdded.disconnect(self._on_provider_added)
            hand_over(IsoplethProvider())
            QgsApplication.processingRegistry().removeProvider(IsoplethProvider.ID)
            self._provider = None
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
            self._translator = None

    def _on_provider_added(self, provider_id: str) -> None:
        if provider_id in PROVIDERS_OF_STEPS and self._provider is not None:
            self._provider.refreshAlgorithms()

    def _show_samples(self) -> None:
        project = QgsProject.instance()
        is_new = not project.mapLayers()
        counties = load_samples(project)

        def zoom() -> None:
            if is_new:
                project.setCrs(QgsCoordinateReferenceSystem(CRS_FOR_SAMPLES))
            self._iface.setActiveLayer(counties)
            self._iface.zoomToActiveLayer()

        # After QGIS has given a new project its first layer's CRS, and zoomed to everything.
        QTimer.singleShot(0, zoom)

    def _share_scale(self) -> None:
        try:
            give_one_scale(self._iface.layerTreeView().selectedLayers())
        except QgsProcessingException as error:
            self._iface.messageBar().pushWarning("Isopleth", escape(str(error)))

    def _open_manual(self) -> None:
        QDesktopServices.openUrl(QUrl(manual_page("index")))
