"""The parameters that choose ancillary layers, and those layers as the core takes them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterMultipleLayers,
)

from ....core import AncillaryLayers, Legend
from ....core.support import is_named
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..framework.features import field_index
from ..framework.run import InputGroup
from ..rasters.layer_raster import LayerRaster
from ..spatial.frame import Projected
from ..support.field_words import FLOORS
from ..support.missing import OwnCodes
from ..support.numerals import class_label
from ..support.text import quoted, some_of, tr
from .shape_sources import ShapeReader


@dataclass(frozen=True)
class AncillaryInputs(InputGroup):
    """What is chosen of the ancillary layers. The fields are in the dialog's order."""

    land_cover: Argument
    buildings: Argument
    population_grid: Argument
    covariates: Argument
    floors_field: Argument
    use_field: Argument
    legend: Argument
    land_use: Argument
    land_use_field: Argument
    exclude: Argument
    class_weights: Argument
    missing_values: Argument

    @classmethod
    def parameters(cls, up_front: int) -> list[Any]:
        """All but MISSING_VALUES, which goes with the counts. This many are not advanced."""
        declared = {each.name().lower(): each for each in [*_land(), *_buildings(), *_others()]}
        ordered = [declared[name] for name in cls.__annotations__ if name in declared]
        return [*ordered[:up_front], *map(declare.advanced, ordered[up_front:])]

    def __post_init__(self) -> None:
        """Refuse a field that its layer lacks, before any long work."""
        pairs = (self.land_use_field, self.land_use), (self.floors_field, self.buildings)
        for field, layer in (*pairs, (self.use_field, self.buildings)):
            if field.is_set and layer.is_set:
                field_index(layer.source().fields, field.text(), layer.label)

    @property
    def is_set(self) -> bool:
        """Whether any layer is chosen."""
        layers = self.land_cover, self.land_use, self.buildings, self.population_grid
        return any(each.is_set for each in (*layers, self.covariates, self.exclude))

    def layers(self, projected: Projected) -> AncillaryLayers:
        """In the CRS to work in. The core reads from them only what it needs."""

        def opened(layer: Argument, only_polygons: bool = True) -> Any:
            if not layer.is_set:
                return None
            if layer.kind == "raster":
                return LayerRaster(self.run, layer, projected)
            missing = self._missing_floors() if layer is self.buildings else {}
            return ShapeReader(self.run, layer, projected, only_polygons, missing).source(
                takes_lines=layer.name == self.covariates.name
            )

        self._suggest_floors()
        population_grid = opened(self.population_grid)
        if population_grid is not None and population_grid.is_intensive:
            message = tr(
                "{layer} was saved as a surface of rates or averages, but it is read as people per "
                "pixel. To use it as a predictor of density instead, give it in {others}."
            )
            labels = {"layer": population_grid.label, "others": self.covariates.label}
            self.run.notices.warn("rates-used-as-population", message.format(**labels))
        return AncillaryLayers(
            land_cover=opened(self.land_cover),
            buildings=opened(self.buildings, only_polygons=False),
            population_grid=population_grid,
            others=list(map(opened, self.covariates.layers())),
            floors_field=self.floors_field.text(),
            use_field=self.use_field.text(),
            legend=Legend(self.legend.choice()),
            land_use=opened(self.land_use),
            land_use_field=self.land_use_field.text(),
            exclude=opened(self.exclude),
            class_weights=_read_class_weights(self.class_weights),
        )

    def _suggest_floors(self) -> None:
        """A field's name is too little to go by, so it is offered and not used."""
        if not self.buildings.is_set or self.floors_field.is_set:
            return
        fields = [name for name in self.buildings.source().fields.names() if is_named(name, FLOORS)]
        if fields:
            message = tr(
                "The buildings' {fields} may give their floors or height. Choose the field in "
                "{parameter}, so that tall buildings get more people."
            )
            details = {"fields": some_of(fields), "parameter": self.floors_field.label}
            self.run.notices.inform("floors-field-unused", message.format(**details))

    def _missing_floors(self) -> dict[str, set[str]]:
        field = self.floors_field.text()
        codes = OwnCodes.listed_in(self.missing_values.text(), field)
        return {field: {*codes.texts, *map(class_label, codes.numbers)}}


def _read_class_weights(table: Argument) -> dict[str, float]:
    """From rows of a class and its weight; a script may also write 11=0, 12=0."""
    cells = [class_label(cell) for cell in table.cells()]
    if all("=" in cell or not cell for cell in cells):
        pairs = [pair for cell in cells for pair in cell.split(";") if pair.strip()]
        cells = [class_label(part) for pair in pairs for part in pair.rsplit("=", 1)]
    weights: dict[str, float] = {}
    for label, text in zip(cells[::2], [*cells[1::2], ""]):
        if not label and not text:
            continue
        weight = _number(text)
        if not label or not 0 <= weight < math.inf:
            message = tr(
                "In {parameter}, class {label} has the weight {value}. Give each class a number "
                "that is 0 or more."
            )
            raise table.failure(message, label=quoted(label), value=quoted(text))
        if weights.setdefault(label, weight) != weight:
            message = tr("{parameter} gives class {label} two weights.")
            raise table.failure(message, label=quoted(label))
    return weights


def _number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return math.nan


def _land() -> list[Any]:
    cover_help = tr(
        "A raster of class codes, such as CORINE, NLCD or WorldCover. Each class's density is "
        "learned from the zones' counts."
    )
    legend_help = tr(
        "The product whose class codes the land cover uses, or otherwise the land-use polygons. A "
        "known legend names the classes, supplies their expected densities, and treats open water "
        "as uninhabited."
    )
    legends = [
        tr("Detect automatically"),
        tr("None"),
        *(each.product for each in Legend if each > Legend.NONE),
    ]
    use_help = tr("Polygons with a class, such as zoning, or CORINE as polygons.")
    field_help = tr("The field that holds the class of each land-use polygon.")
    given = QgsProcessingParameterMatrix(
        "CLASS_WEIGHTS",
        tr("Fixed class weights"),
        1,
        False,
        [tr("Class"), tr("Weight")],
        None,
        True,
    )
    given_help = tr(
        "Relative densities to fix for some classes, instead of learning them. A typical class has "
        "1, and 0 means uninhabited. In a script, write 511=0, 512=0."
    )
    legend = declare.choice("LEGEND", tr("Legend"), legend_help, legends)
    return [
        declare.raster("LAND_COVER", tr("Land cover"), cover_help),
        declare.optional(legend),
        declare.layer(
            "LAND_USE", tr("Land-use polygons"), use_help, [declare.POLYGONS], optional=True
        ),
        declare.field(
            "LAND_USE_FIELD", tr("Class field of those polygons"), field_help, True, of="LAND_USE"
        ),
        declare.explained(given, given_help),
    ]


def _buildings() -> list[Any]:
    layer_help = tr(
        "Building footprints, or a point for each building. The population per floor area is "
        "learned from the zones' counts, by size, height and use."
    )
    floors_help = tr(
        "The field with each building's number of floors or its height, such as 3, 3;4 or 12 m. "
        "Missing values are imputed from buildings of similar size."
    )
    use_help = tr(
        "The field with each building's use, such as OpenStreetMap's 'building'. Garages, sheds "
        "and the like are assumed to be almost empty, unless the counts show otherwise."
    )
    shapes = [declare.POLYGONS, declare.POINTS]
    return [
        declare.layer("BUILDINGS", tr("Buildings"), layer_help, shapes, optional=True),
        declare.field("FLOORS_FIELD", tr("Floors or height"), floors_help, True, of="BUILDINGS"),
        declare.field("USE_FIELD", tr("Use"), use_help, True, of="BUILDINGS"),
    ]


def _others() -> list[Any]:
    grid_help = tr("A raster of people per pixel, such as GHS-POP or WorldPop, in any CRS.")
    others = QgsProcessingParameterMultipleLayers(
        "COVARIATES",
        tr("Other ancillary layers"),
        QgsProcessing.SourceType.TypeMapLayer,
        optional=True,
    )
    others_help = tr(
        "Further layers that may predict density, such as roads, addresses, parks, night lights or "
        "elevation, in any CRS. A layer that does not help is left out."
    )
    exclude_help = tr(
        "Polygons in which no one lives, such as lakes. They receive none of the count."
    )
    polygons = [declare.POLYGONS]
    return [
        declare.raster("POPULATION_GRID", tr("Population grid"), grid_help),
        declare.explained(others, others_help),
        declare.layer("EXCLUDE", tr("Uninhabited areas"), exclude_help, polygons, optional=True),
    ]
