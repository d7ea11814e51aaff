"""The parameters that choose the layers to learn from, which several dialogs share."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterMultipleLayers,
)

from ....core.dasymetry import LEGEND_TITLES
from ..framework import parameters as declare
from ..support.text import tr

COVARIATE_PARAMETERS = (
    *("LAND_COVER", "BUILDINGS", "POPULATION_GRID", "COVARIATES", "FLOORS_FIELD", "USE_FIELD"),
    *("LEGEND", "LAND_USE", "LAND_USE_FIELD", "EXCLUDE", "CLASS_WEIGHTS", "MISSING_VALUES"),
)
"""In the order of the dialog, and of `CovariateChoice`. The last is declared with the counts."""


def covariate_parameters(up_front: int) -> list[Any]:
    """All of them. This many come before the advanced ones."""
    declared = {each.name(): each for each in [*_land(), *_buildings(), *_others()]}
    ordered = [declared[name] for name in COVARIATE_PARAMETERS[:-1]]
    return [*ordered[:up_front], *map(declare.advanced, ordered[up_front:])]


def _land() -> list[Any]:
    cover_help = tr(
        "A raster of class codes, such as CORINE, NLCD or WorldCover. Each class's density is "
        "learned from the zones' counts."
    )
    legend_help = tr(
        "A known legend names the classes, gives open water nobody, and says what densities to "
        "expect. It is that of the land cover, or if there is none, of the land use."
    )
    legends = [tr("Recognise it"), tr("None"), *LEGEND_TITLES.values()]
    use_help = tr("Polygons with a class, such as zoning, or CORINE as polygons.")
    field_help = tr("The field that holds each polygon's class.")
    given = QgsProcessingParameterMatrix(
        "CLASS_WEIGHTS", tr("Given weights"), 1, False, [tr("Class"), tr("Weight")], None, True
    )
    given_help = tr(
        "Classes whose weight is not to be learned, against 1 for a usual class. A weight of 0, "
        "as for water, gets nobody. A script may write 511=0, 512=0."
    )
    legend = declare.choice("LEGEND", tr("Legend of the land cover"), legend_help, legends)
    return [
        declare.raster("LAND_COVER", tr("Land cover"), cover_help),
        declare.optional(legend),
        declare.layer("LAND_USE", tr("Land use"), use_help, [declare.POLYGONS], optional=True),
        declare.field("LAND_USE_FIELD", tr("Class of land use"), field_help, True, of="LAND_USE"),
        declare.explained(given, given_help),
    ]


def _buildings() -> list[Any]:
    layer_help = tr(
        "Footprints, or a point for each. How many people each size, height and use holds is "
        "learned from the zones' counts."
    )
    floors_help = tr("Floors or height, such as 3, 3;4 or 12 m. Some buildings may have none.")
    use_help = tr("Such as OpenStreetMap's 'building'. Garages and the like start out empty.")
    shapes = [declare.POLYGONS, declare.POINTS]
    return [
        declare.layer("BUILDINGS", tr("Buildings"), layer_help, shapes, optional=True),
        declare.field("FLOORS_FIELD", tr("Floors of buildings"), floors_help, True, of="BUILDINGS"),
        declare.field("USE_FIELD", tr("Use of buildings"), use_help, True, of="BUILDINGS"),
    ]


def _others() -> list[Any]:
    grid_help = tr("People per pixel, such as GHS-POP or WorldPop, in any CRS.")
    others = QgsProcessingParameterMultipleLayers(
        "COVARIATES", tr("Other layers"), QgsProcessing.SourceType.TypeMapLayer, optional=True
    )
    others_help = tr(
        "Roads, addresses, parks, or rasters such as night lights and height, in any CRS. A layer "
        "that tells nothing is left out."
    )
    exclude_help = tr("Polygons that get nobody, such as lakes.")
    polygons = [declare.POLYGONS]
    return [
        declare.raster("POPULATION_GRID", tr("Population grid"), grid_help),
        declare.explained(others, others_help),
        declare.layer("EXCLUDE", tr("Where nobody lives"), exclude_help, polygons, optional=True),
    ]
