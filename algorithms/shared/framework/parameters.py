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
    help_text = tr("The seed of the random number generator. The same seed gives the same result.")
    return number("SEED", tr("Random seed"), help_text, default=0, maximum=2**31 - 1, decimals=0)


def zones() -> Parameter:
    """INPUT."""
    help_text = tr(
        "The polygons for which the data are reported, such as census tracts, in any CRS."
    )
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
        "The field with each zone's count, such as people or cases. For an average, a density or a "
        "percentage, turn on the next option."
    )
    means_help = tr(
        "Whether the field is a rate or average (intensive variable), such as mean income. The "
        "surface is then in the field's units, and preserves each zone's mean, weighted by any "
        "weight raster."
    )
    return [
        zones(),
        field("FIELD", tr("Count or average"), field_help),
        flag("MEANS", tr("The values are averages"), means_help, optional=True),
    ]


def counted_zones() -> list[Parameter]:
    """INPUT and FIELD."""
    help_text = tr(
        "The field with each zone's count (extensive variable), such as people or cases. It must "
        "not be a density or a percentage."
    )
    return [zones(), field("FIELD", tr("Count"), help_text)]


def levelled_zones() -> list[Parameter]:
    """INPUT, FIELD and DENOMINATOR, for a rate or an average."""
    value_help = tr(
        "The field with each zone's rate, percentage or average. It may be a count if you also "
        "choose a denominator."
    )
    base_help = tr(
        "The field by which each zone's value is divided to give a rate, such as its population. "
        "Default: the value is used as it is."
    )
    return [
        zones(),
        field("FIELD", tr("Value"), value_help),
        field("DENOMINATOR", tr("Denominator"), base_help, optional=True),
    ]


def cell_size() -> Parameter:
    """CELL_SIZE."""
    help_text = tr(
        "The cell width of the grid on which the calculation is done, in metres, whatever the "
        "layer's units. Default: a round size that balances detail against running time."
    )
    return distance("CELL_SIZE", tr("Cell size"), help_text)


def grid_placement() -> list[Parameter]:
    """CRS and ALIGN_TO."""
    crs_help = tr(
        "A projected CRS for the grid. Default: the layer's own CRS if it preserves areas, "
        "otherwise an equal-area CRS that suits the extent."
    )
    align_help = tr("A raster whose CRS, cell size and alignment the grid will copy.")
    return [
        advanced(explained(QgsProcessingParameterCrs("CRS", tr("CRS"), None, True), crs_help)),
        advanced(raster("ALIGN_TO", tr("Align to raster"), align_help)),
    ]


def units() -> Parameter:
    """UNITS."""
    help_text = tr(
        "The units of a surface of counts: a density, or the count per cell. Counts per cell add "
        "up to the input's total."
    )
    return choice("UNITS", tr("Units"), help_text, [unit.title() for unit in UNITS])


def coast() -> Parameter:
    """COAST."""
    help_text = tr(
        "Shorelines, or polygons of water or land. Density falls to zero where the study area's "
        "edge meets the coast, and levels off at its other edges. This overrides the choice for "
        "the outer edge."
    )
    return advanced(layer("COAST", tr("Coast"), help_text, [LINES, POLYGONS], optional=True))


def weights() -> Parameter:
    """WEIGHTS."""
    help_text = tr(
        "A raster of fixed weights, such as built-up area, or 1 for land and 0 for water. Its "
        "first band is read as relative population density. Pixels with 0 or NoData count as "
        "uninhabited."
    )
    return raster("WEIGHTS", tr("Weight raster"), help_text)


def maximum() -> Parameter:
    """MAXIMUM."""
    help_text = tr(
        "The highest value that any cell may have, in the output's units. The run stops if a "
        "zone's total or mean cannot be preserved within this limit. Default: no limit."
    )
    # The maximum of an average may be negative.
    return advanced(number("MAXIMUM", tr("Maximum"), help_text, minimum=-sys.float_info.max))


def allow_negative() -> Parameter:
    """ALLOW_NEGATIVE."""
    help_text = tr(
        "Whether counts may be negative, as net migration can be. Estimates may then fall below "
        "zero anywhere. If off, a negative count stops the run."
    )
    return advanced(flag("ALLOW_NEGATIVE", tr("Allow negative values"), help_text))


def null_as_zero() -> Parameter:
    """NULL_AS_ZERO."""
    help_text = tr(
        "Whether a missing count, or a missing value of the mapped variable, is read as 0. If off, "
        "it is left out, with a warning."
    )
    return advanced(flag("NULL_AS_ZERO", tr("Treat missing values as zero"), help_text))


def missing_values() -> Parameter:
    """MISSING_VALUES."""
    help_text = tr(
        "Further codes that mean a missing value, such as -1, 9999, <5. An entry such as built=0 "
        "applies only to the field of that name. Common codes, such as -9999 and x, are recognised "
        "already."
    )
    return advanced(text("MISSING_VALUES", tr("Codes for missing values"), help_text))


def surface_output() -> Parameter:
    """OUTPUT."""
    help_text = tr(
        "The estimated surface, as a raster with NoData outside the study area. Save it as a "
        "GeoTIFF to keep full precision."
    )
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
