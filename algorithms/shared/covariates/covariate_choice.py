"""The parameters that choose the layers to learn from."""

from __future__ import annotations

from dataclasses import dataclass

from ....core import Legend
from ..framework.arguments import Argument
from ..framework.features import field_index
from ..support.text import tr
from .class_weights import read_class_weights


@dataclass(frozen=True)
class CovariateChoice:
    """The covariate parameters of a run."""

    land_cover: Argument
    buildings: Argument
    population: Argument
    others: Argument
    floors_field: Argument
    use_field: Argument
    legend: Argument
    land_use: Argument
    land_use_field: Argument
    exclude: Argument
    class_weights: Argument
    missing_values: Argument

    def __post_init__(self) -> None:
        """Refuse settings that do not go together, before any long work."""
        if self.land_use.is_set:
            if not self.land_use_field.is_set:
                message = tr("Choose the field that holds the classes in {parameter}.")
                raise self.land_use_field.failure(message)
            source = self.land_use.source()
            field_index(source.fields, self.land_use_field.text(), self.land_use.label)
        for each in filter(lambda each: each.is_set, (self.floors_field, self.use_field)):
            if not self.buildings.is_set:
                message = tr("{parameter} is a field of {layer}, which is not set.")
                raise each.failure(message, layer=self.buildings.label)
            field_index(self.buildings.source().fields, each.text(), self.buildings.label)
        has_classes = self.land_cover.is_set or self.land_use.is_set
        if read_class_weights(self.class_weights) and not has_classes:
            message = tr("{parameter} needs a layer of classes: {cover} or {use}.")
            raise self.class_weights.failure(
                message, cover=self.land_cover.label, use=self.land_use.label
            )

    @property
    def is_set(self) -> bool:
        """Whether any layer is chosen."""
        return any(each.is_set for each in (*self.layers(), self.exclude))

    def layers(self) -> list[Argument]:
        """The layers to learn from."""
        single = self.land_cover, self.land_use, self.buildings, self.population
        return [*(each for each in single if each.is_set), *self.others.layers()]

    def rasters(self) -> list[Argument]:
        """Those of the layers that are rasters."""
        return [each for each in self.layers() if each.kind == "raster"]

    def legend_of(self, layer: Argument) -> Legend:
        """A legend that is named is that of the first layer of classes alone."""
        asked = Legend(self.legend.choice())
        is_first = layer is (self.land_cover if self.land_cover.is_set else self.land_use)
        return asked if is_first or asked == Legend.NONE else Legend.RECOGNISE
