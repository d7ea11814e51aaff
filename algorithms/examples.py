"""The example models. They write, name and style their outputs as our own algorithms do."""

from __future__ import annotations

import gc
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsFields,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from ..core.support import Progress
from .shared.files.vector_output import VectorOutput
from .shared.framework.argument_reader import take_arguments
from .shared.framework.base import Group, carry_out
from .shared.framework.copies import tracked
from .shared.framework.run import Run
from .shared.styles.canvas import Look, Place, withdraw
from .shared.styles.vector_styles import graduated_style, line_style, outline_style
from .shared.support.numerals import is_null
from .shared.support.package import ROOT, manual_page

PROVIDERS_OF_STEPS = "native", "qgis", "gdal"
"""QGIS may load these after us, and a model knows a step's outputs only once it has."""


def _change_look(layer: QgsVectorLayer) -> Look:
    cells = (feature["change"] for feature in layer.getFeatures())
    changes = np.array([np.nan if is_null(cell) else cell for cell in cells], float)
    return Look(graduated_style("change", changes), Place.MAIN)


# For the outputs that QGIS's or GDAL's steps make.
_LOOKS: dict[str, Callable[[QgsVectorLayer], Look]] = {
    "change:Change": _change_look,
    "lines:Contours": lambda _: Look(line_style("#40202c", 0.2), Place.OVER),
    "peaks:Peaks": lambda _: Look(outline_style("#1a0505", 0.7), Place.OVER),
}


class ExampleModel(QgsProcessingModelAlgorithm):
    """A model from the plugin's own folder."""

    def createInstance(self) -> ExampleModel:
        copy = ExampleModel()
        copy.loadVariant(self.toVariant())
        copy.setSourceFilePath(self.sourceFilePath())
        return tracked(copy)

    def helpUrl(self) -> str:
        return manual_page("models")

    def flags(self) -> Any:
        # On a worker, any model frees the project's variables while the canvas draws with them.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        arguments = take_arguments(self, parameters, context)
        return carry_out(self, arguments, context, feedback, partial(self._compute, parameters))

    def _compute(self, parameters: dict[str, Any], run: Run) -> dict[str, Any]:
        """The steps write to temporary layers, since other providers' would destroy files."""
        names = [each.name() for each in self.destinationParameterDefinitions()]
        outputs = {name: VectorOutput(run, run[name]) for name in names}
        outputs = {name: output for name, output in outputs.items() if output.wanted}
        # As if for the canvas, so that our own steps say how they should look.
        temporary = QgsProcessingOutputLayerDefinition(
            QgsProcessing.TEMPORARY_OUTPUT, QgsProject.instance()
        )
        given = {**parameters, **dict.fromkeys(outputs, temporary)}
        earlier = set(run.context.layersToLoadOnCompletion())
        try:
            results = super().processAlgorithm(given, run.context, run.feedback)
        finally:
            # QGIS's GDAL steps leave a feedback in a cycle, which a later worker must not free.
            gc.collect()
            made = set(run.context.layersToLoadOnCompletion()) - earlier
            shown = {layer: withdraw(run.context, layer) for layer in made}
            # A step that is cancelled may fail, or end the model with no results.
            run.progress()()
        for name, output in outputs.items():
            layer = QgsProcessingUtils.mapLayerFromString(results[name], run.context)
            title, look = shown[results[name]]
            look = look or _LOOKS[name](layer)
            _copy(layer, output, run.progress())
            results[name] = output.present(title, look.style, look.place)
        return results


def example_models() -> list[ExampleModel]:
    """Every model. They find their steps only once the provider is registered."""
    models = []
    for path in sorted((ROOT / "resources" / "models").glob("*.model3")):
        model = ExampleModel()
        if model.fromFile(str(path)):
            model.setGroup(Group.EXAMPLES.title)
            models.append(model)
    return models


def _copy(layer: QgsVectorLayer, output: VectorOutput, progress: Progress) -> None:
    """Without the key that a temporary GeoPackage has added."""
    kept = [index for index in layer.attributeList() if index not in layer.primaryKeyAttributes()]
    fields = QgsFields()
    for index in kept:
        fields.append(layer.fields().at(index))
    rows = (
        (feature.geometry(), [feature.attribute(index) for index in kept])
        for feature in layer.getFeatures()
    )
    output.write(fields, layer.wkbType(), layer.crs(), rows, max(layer.featureCount(), 1), progress)
