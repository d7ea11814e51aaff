"""Naming and styling the outputs that Processing loads."""

from __future__ import annotations

from collections.abc import Callable
from threading import Lock

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)

from ..arguments import Argument
from ..run import Run

Style = Callable[[QgsMapLayer], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        self.finished = False

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._style(layer)
        layer.triggerRepaint()
        self.finished = True


# QGIS keeps no Python reference to a post-processor, which must outlive its algorithm.
_waiting: list[_Styler] = []
_waiting_lock = Lock()


def present(run: Run, output: Argument, destination: str, title: str, style: Style | None) -> None:
    """If this output is going to the canvas, give it a title and a style."""
    if not run.context.willLoadLayerOnCompletion(destination):
        return
    details = run.context.layerToLoadOnCompletionDetails(destination)
    # Any other name was chosen by the user, in a model.
    if details.name in ("", output.name, output.title):
        details.name = title
    if style is not None:
        styler = _Styler(style)
        with _waiting_lock:
            _waiting[:] = [*(other for other in _waiting if not other.finished), styler]
        details.setPostProcessor(styler)
