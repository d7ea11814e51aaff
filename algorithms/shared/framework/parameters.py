"""Parameter declarations: short builders, then the parameters that several algorithms share."""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDistance,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsUnitTypes,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..support.text import tr
from ..support.units import UNITS

ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
POINTS = QgsProcessing.SourceType.TypeVectorPoint
TABLE = QgsProcessing.SourceType.TypeVector
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


def explained(parameter: Parameter, help_text: str) -> Parameter:
    """The parameter with its help."""
    parameter.setHelp(help_text)
    return parameter


def advanced(parameter: Parameter) -> Parameter:
    """The parameter, folded away among the advanced ones."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def for_scripts(parameter: Parameter) -> Parameter:
    """The parameter, hidden from dialogs. Scripts and saved models can still set it."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagHidden)
    return parameter


def optional(parameter: Parameter) -> Parameter:
    """For one that is newer than its algorithm: the designer faults a saved step that lacks it."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter


def layer(
    name: str, title: str, help_text: str, types: list[Any], optional: bool = False
) -> Parameter:
    """A vector input."""
    parameter = QgsProcessingParameterFeatureSource(name, title, types, optional=optional)
    return explained(parameter, help_text)


def raster(name: str, title: str, help_text: str, optional: bool = True) -> Parameter:
    """A raster input."""
    return explained(QgsProcessingParameterRasterLayer(name, title, optional=optional), help_text)


def field(
    name: str,
    title: str,
    help_text: str,
    optional: bool = False,
    multiple: bool = False,
    of: str = "INPUT",
) -> Parameter:
    """A field of a layer. Any type will do, because numbers often arrive as text."""
    parameter = QgsProcessingParameterField(
        name, title, parentLayerParameterName=of, allowMultiple=multiple, optional=optional
    )
    return explained(parameter, help_text)


def text(name: str, title: str, help_text: str) -> Parameter:
    """An optional string."""
    return explained(QgsProcessingParameterString(name, title, optional=True), help_text)


def choice(
    name: str, title: str, help_text: str, options: list[str], optional: bool = False
) -> Parameter:
    """An enum whose first option is the default. It is `optional` as a `flag` is."""
    enum = QgsProcessingParameterEnum(name, title, options, defaultValue=0, optional=optional)
    return explained(enum, help_text)


def starting_on(value: object, parameter: Parameter) -> Parameter:
    """The parameter with a better default for the dialog. Scripts keep the old one."""
    parameter.setGuiDefaultValueOverride(value)
    return parameter


def flag(name: str, title: str, help_text: str, optional: bool = False) -> Parameter:
    """A boolean that is off by default. A model that was saved without it needs it `optional`."""
    boolean = QgsProcessingParameterBoolean(name, title, defaultValue=False, optional=optional)
    return explained(boolean, help_text)


def number(
    name: str,
    title: str,
    help_text: str,
    *,
    default: float | None = None,
    minimum: float = 0.0,
    maximum: float = sys.float_info.max,
    decimals: int = 6,
) -> Parameter:
    """A number, whole if it has no decimals, and optional if it has no default."""
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Double if decimals else kinds.Integer
    parameter = QgsProcessingParameterNumber(
        name, title, kind, default, default is None, minimum, maximum
    )
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return explained(parameter, help_text)


def distance(name: str, title: str, help_text: str) -> Parameter:
    """An optional distance in metres, with QGIS's unit chooser."""
    parameter = QgsProcessingParameterDistance(name, title, optional=True, minValue=0.0)
    parameter.setDefaultUnit(QgsUnitTypes.DistanceUnit.DistanceMeters)
    return explained(parameter, help_text)


def sink(
    name: str,
    title: str,
    help_text: str,
    kind: Any,
    optional: bool = False,
    by_default: bool = False,
) -> Parameter:
    """A vector output. The dialog skips an optional one, unless it is made `by_default`."""
    parameter = QgsProcessingParameterFeatureSink(
        name, title, kind, None, optional, by_default or not optional
    )
    return explained(parameter, help_text)


def raster_output(
    name: str, title: str, help_text: str, optional: bool = False, by_default: bool = False
) -> Parameter:
    """A raster output. The dialog skips an optional one, unless it is made `by_default`."""
    parameter = QgsProcessingParameterRasterDestination(
        name, title, None, optional, by_default or not optional
    )
    return explained(parameter, help_text)


def report(help_text: str) -> Parameter:
    """REPORT."""
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), tr("HTML files (*.html)"), None, True, True
    )
    return explained(parameter, help_text)


def band() -> Parameter:
    """BAND of INPUT."""
    # Optional, or older QGIS ignores the default and demands a value.
    parameter = QgsProcessingParameterBand("BAND", tr("Band"), 1, "INPUT", optional=True)
    return explained(parameter, tr("The band to read."))


def seed() -> Parameter:
    """SEED."""
    help_text = tr("The same seed repeats the same random result.")
    return number("SEED", tr("Random seed"), help_text, default=0, maximum=2**31 - 1, decimals=0)


def zones() -> Parameter:
    """INPUT."""
    help_text = tr("The polygons that the counts are reported for, in any CRS.")
    return layer("INPUT", tr("Zones"), help_text, [POLYGONS])


def zone_id(help_text: str, optional: bool = False) -> Parameter:
    """ID_FIELD. The dialog starts on a real id, where QGIS would offer the first field."""
    parameter = field("ID_FIELD", tr("Zone id field"), help_text, optional)
    # By name, so that only a dialog imports it.
    parameter.setMetadata({"widget_wrapper": {"class": f"{__package__}.id_widget.IdFieldWrapper"}})
    return parameter


def counted_or_averaged_zones() -> list[Parameter]:
    """INPUT, FIELD and MEANS."""
    field_help = tr(
        "A total for each zone, such as people or cases. For an average, a density or a "
        "percentage, turn on the next option."
    )
    means_help = tr(
        "For an average such as income or price. The output is then a level in the field's own "
        "units, whose mean over each zone is the zone's value. With weights, that is the weighted "
        "mean."
    )
    return [
        zones(),
        field("FIELD", tr("Count or average"), field_help),
        flag("MEANS", tr("The values are averages"), means_help, optional=True),
    ]


def counted_zones() -> list[Parameter]:
    """INPUT and FIELD."""
    help_text = tr("A total for each zone, such as people or cases; not a density or a percentage.")
    return [zones(), field("FIELD", tr("Count"), help_text)]


def levelled_zones() -> list[Parameter]:
    """INPUT, FIELD and DENOMINATOR, for a level or a rate."""
    level_help = tr("A rate, a percentage or another level; or a count, with a denominator.")
    base_help = tr("If set, each zone's level is its value divided by this.")
    return [
        zones(),
        field("FIELD", tr("Value"), level_help),
        field("DENOMINATOR", tr("Denominator"), base_help, optional=True),
    ]


def cell_size() -> Parameter:
    """CELL_SIZE."""
    help_text = tr(
        "In metres, whatever the layer's units. If not set, a round size that gives small zones "
        "several cells and finishes in seconds."
    )
    return distance("CELL_SIZE", tr("Cell size"), help_text)


def grid_placement() -> list[Parameter]:
    """CRS and ALIGN_TO."""
    crs_help = tr(
        "A projected CRS for the grid. If not set, the layer's own where that is true to area, "
        "and otherwise an equal-area CRS that suits the extent."
    )
    align_help = tr("The grid takes this raster's CRS, cell size and alignment.")
    return [
        advanced(explained(QgsProcessingParameterCrs("CRS", tr("CRS"), None, True), crs_help)),
        advanced(raster("ALIGN_TO", tr("Align to raster"), align_help)),
    ]


def units() -> Parameter:
    """UNITS."""
    help_text = tr(
        "What a cell's value means. With count per cell, a zone's cells sum to its count."
    )
    return choice("UNITS", tr("Units"), help_text, [unit.title() for unit in UNITS])


def coast() -> Parameter:
    """COAST."""
    help_text = tr(
        "Shorelines, or polygons of water or of land. Density falls to zero where the outer edge "
        "meets them, and has zero gradient elsewhere. Overrides the choice for the outer edge."
    )
    return advanced(layer("COAST", tr("Coast"), help_text, [LINES, POLYGONS], optional=True))


def weights() -> Parameter:
    """WEIGHTS."""
    help_text = tr(
        "A raster, in any CRS and resolution, whose first band is higher where people are more "
        "likely to be: buildings, scored land cover, or 1 for land and 0 for water. Cells with 0 "
        "or no data receive nobody."
    )
    return raster("WEIGHTS", tr("Weight raster"), help_text)


def maximum() -> Parameter:
    """MAXIMUM."""
    help_text = tr(
        "A capacity that no cell exceeds, in the output's units. Every zone keeps its total or its "
        "mean, so a zone that cannot fit stops the run."
    )
    # The maximum of a level may be negative.
    return advanced(number("MAXIMUM", tr("Maximum"), help_text, minimum=-sys.float_info.max))


def allow_negative() -> Parameter:
    """ALLOW_NEGATIVE."""
    help_text = tr(
        "For signed counts such as net migration. The surface may then dip below zero anywhere."
    )
    return advanced(flag("ALLOW_NEGATIVE", tr("Allow negative values"), help_text))


def null_as_zero() -> Parameter:
    """NULL_AS_ZERO."""
    help_text = tr("If off, a zone with no value is left out as no data, with a warning.")
    return advanced(flag("NULL_AS_ZERO", tr("Treat missing values as zero"), help_text))


def missing_values() -> Parameter:
    """MISSING_VALUES."""
    help_text = tr(
        "Your own codes for a missing value, such as -1, 9999, <5; or for one field alone, "
        "built=0. The usual ones, such as -9999 and x, are known already."
    )
    return advanced(text("MISSING_VALUES", tr("Codes for missing values"), help_text))


def surface_output() -> Parameter:
    """OUTPUT."""
    help_text = tr("A raster with no data outside the zones. GeoTIFF keeps every digit.")
    return raster_output("OUTPUT", tr("Surface"), help_text)


def totals() -> list[Any]:
    """TOTAL_IN and TOTAL_OUT."""
    return [
        QgsProcessingOutputNumber("TOTAL_IN", tr("Total of the input")),
        QgsProcessingOutputNumber("TOTAL_OUT", tr("Total of the output")),
    ]


def surface_totals() -> list[Any]:
    """TOTAL_IN, TOTAL_OUT and MAX_ZONE_ERROR."""
    title = tr("Largest relative error in a zone's total")
    return [*totals(), QgsProcessingOutputNumber("MAX_ZONE_ERROR", title)]
