"""The example models, and a look for each output of theirs that QGIS's or GDAL's steps make."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from .shared.copies import tracked
from .shared.numerals import is_null
from .shared.package import ROOT, manual_page
from .shared.text import tr
from .shared.writing.canvas import Look, Place, finish_on_loading
from .shared.writing.qml import Style
from .shared.writing.stored_styles import store_style
from .shared.writing.vector_styles import graduated_style, line_style, outline_style

PROVIDERS_OF_STEPS = "native", "qgis", "gdal"
"""QGIS may load these after us, and a model knows a step's outputs only once it has."""


@dataclass(frozen=True)
class _Finish:
    """`name` is the output's own in its model, and `parameter` the one that gives it a place."""

    name: str
    parameter: str
    place: Place
    style: Callable[[QgsVectorLayer], Style]


def _change_style(layer: QgsVectorLayer) -> Style:
    cells = (feature["change"] for feature in layer.getFeatures())
    return graduated_style("change", np.array([np.nan if is_null(c) else c for c in cells], float))


_FINISHES = {
    "Change between two censuses": _Finish("Change", "change:Change", Place.MAIN, _change_style),
    "Counts to isopleth map": _Finish(
        "Contours", "lines:Contours", Place.OVER, lambda _: line_style("#40202c", 0.2)
    ),
    "Rate to regions": _Finish(
        "Peaks", "peaks:Peaks", Place.OVER, lambda _: outline_style("#1a0505", 0.7)
    ),
}


class ExampleModel(QgsProcessingModelAlgorithm):
    """A model from the plugin's own folder."""

    _parameters: dict[str, Any]

    def createInstance(self) -> ExampleModel:
        copy = ExampleModel()
        copy.loadVariant(self.toVariant())
        copy.setSourceFilePath(self.sourceFilePath())
        return tracked(copy)

    def helpUrl(self) -> str:
        return manual_page("models")

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        self._parameters = parameters
        return True

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        finish = _FINISHES.get(self.name())
        if finish is not None:
            given = self._parameters.get(finish.parameter)
            if isinstance(given, QgsProcessingOutputLayerDefinition):
                _finish_on_canvas(finish, context)
            _finish_in_file(finish, given, context, feedback or QgsProcessingFeedback())
        # Empty, so that the model's own results stand.
        return {}


def example_models() -> list[ExampleModel]:
    """Every model. They find their steps only once the provider is registered."""
    models = []
    for path in sorted((ROOT / "resources" / "models").glob("*.model3")):
        model = ExampleModel()
        if model.fromFile(str(path)):
            model.setGroup(tr("Example models"))
            models.append(model)
    return models


def _finish_on_canvas(finish: _Finish, context: QgsProcessingContext) -> None:
    for destination, details in context.layersToLoadOnCompletion().items():
        if details.name == finish.name and details.postProcessor() is None:
            layer = QgsProcessingUtils.mapLayerFromString(destination, context)
            if layer is not None:
                look = Look(finish.style(layer), finish.place)
                finish_on_loading(context.layerToLoadOnCompletionDetails(destination), look)


def _finish_in_file(
    finish: _Finish, given: object, context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> None:
    if isinstance(given, QgsProcessingOutputLayerDefinition):
        given = None if given.useRemapping() else given.sink.value(context.expressionContext())[0]
    if isinstance(given, str) and Path(given).is_file():
        style = finish.style(QgsVectorLayer(given))
        store_style(given, "", style, given.lower().endswith(".gpkg"), feedback.pushWarning)
