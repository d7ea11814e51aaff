"""The parameters that choose the layers to learn from."""

from __future__ import annotations

from dataclasses import dataclass

from ..framework.arguments import Argument
from ..support.text import tr
from .class_weights import read_class_weights
from .layers import field_index


@dataclass(frozen=True)
class CovariateChoice:
    """The covariate parameters of a run."""

    land_cover: Argument
    land_use: Argument
    land_use_field: Argument
    others: Argument
    exclude: Argument
    class_weights: Argument

    def __post_init__(self) -> None:
        """Refuse settings that do not go together, before any long work."""
        if self.land_use.is_set:
            if not self.land_use_field.is_set:
                message = tr("Choose the field that holds the classes in {parameter}.")
                raise self.land_use_field.failure(message)
            source = self.land_use.source()
            field_index(source.fields, self.land_use_field.text(), self.land_use.label)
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
        classed = [each for each in (self.land_cover, self.land_use) if each.is_set]
        return [*classed, *self.others.layers()]
