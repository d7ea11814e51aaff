"""Shape classes as parameters, a raster and regions, for the two algorithms that make them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes
from qgis.PyQt.QtGui import QColor

from ....core import Configuration, Polynomial
from ....core.support import Floats, Integers, Progress
from ..files.field_names import make_fields
from ..files.raster_output import Band, Layout, RasterOutput
from ..files.vector_output import VectorOutput, attribute_values
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..framework.run import InputGroup
from ..spatial.frame import Frame
from ..spatial.geometry import from_wkb
from ..styles.canvas import Place
from ..styles.raster_styles import classes_style
from ..styles.vector_styles import fill_style
from ..support.text import tr

# The share of its colour that a region keeps under the evidence. The rest is white.
_FADED = 0.22
# The thesis's blue, green, yellow and red, in shades that also differ in lightness.
_COLOURS = "#e6e6e6", "#1f4e9e", "#5cb8a5", "#fae37a", "#c9351f"
# By numpy's code for the kind of an array.
_FIELD_TYPES = {"i": int, "f": float, "O": str}


def shape_parameters() -> list[Any]:
    """POLYNOMIAL, CONFIGURATION, Z_FACTOR and MIN_AREA."""
    area_help = tr(
        "The minimum area of a region, in square metres. Smaller regions are merged into their "
        "largest neighbour."
    )
    polynomial_help = tr(
        "The polynomial fitted to each 3 by 3 window to measure its curvature. On a smooth "
        "surface, all four agree."
    )
    polynomials = [tr("Lagrange"), tr("Best fit"), tr("Hybrid pentagon"), tr("Exact fit")]
    compass = tr("North,North-east,East,South-east,South,South-west,West,North-west").split(",")
    cells_help = tr(
        "Which six of the window's nine cells the polynomial passes through. Only the exact fit "
        "uses this setting."
    )
    z_help = tr(
        "The factor that converts values to map units (metres, for a raster in degrees). Default: "
        "values are scaled to unit variance and the map's longer side to 100, so units do not "
        "matter."
    )
    return [
        declare.number("MIN_AREA", tr("Smallest region, m²"), area_help, default=0, decimals=2),
        declare.advanced(
            declare.choice("POLYNOMIAL", tr("Polynomial"), polynomial_help, polynomials)
        ),
        declare.advanced(
            declare.choice("CONFIGURATION", tr("Exact-fit configuration"), cells_help, compass)
        ),
        declare.advanced(declare.number("Z_FACTOR", tr("Z factor"), z_help, decimals=9)),
    ]


def classes_output(optional: bool = False) -> Any:
    """OUTPUT."""
    help_text = tr(
        "A raster of shape classes: 1 concave elliptic (a bowl), 2 concave hyperbolic, 3 convex "
        "hyperbolic, 4 convex elliptic (a dome), and 0 flat."
    )
    return declare.raster_output("OUTPUT", tr("Classes"), help_text, optional)


def regions_output(optional: bool) -> Any:
    """REGIONS."""
    help_text = tr(
        "Polygons of contiguous cells of one class, with their area, their mean, and their extreme "
        "value and its location."
    )
    return declare.sink("REGIONS", tr("Regions"), help_text, declare.POLYGONS, optional, True)


@dataclass(frozen=True)
class ShapeInputs(InputGroup):
    """The arguments of `shape_parameters`."""

    polynomial: Argument
    configuration: Argument
    z_factor: Argument
    min_area: Argument

    def options(self) -> dict[str, Any]:
        """The core's keyword arguments."""
        return {
            "polynomial": Polynomial(self.polynomial.choice()),
            "configuration": Configuration(self.configuration.choice()),
            "z_factor": self.z_factor.positive_number_if_set(),
            "min_area": self.min_area.number(),
        }


def write_classes(
    output: RasterOutput,
    classes: Integers,
    where: Frame | Layout,
    subject: str,
    progress: Progress,
    place: Place,
) -> str:
    """Write and present the class raster."""
    title, legend = tr("Shape classes of {subject}").format(subject=subject), _legend()
    palette = [(label, colour) for _, label, colour in sorted(legend)]
    output.write([Band(classes, title, palette)], where, "shape_class", progress)
    return output.present(title, classes_style(legend), place)


def write_polygons(
    output: VectorOutput,
    table: Mapping[str, Floats],
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> None:
    """Write a table whose column "geometry" holds multipolygons, as well-known binary."""
    kinds = {name: _FIELD_TYPES[table[name].dtype.kind] for name in table if name != "geometry"}
    values = zip(*(attribute_values(table[name], kind) for name, kind in kinds.items()))
    rows = zip(map(from_wkb, table["geometry"]), map(list, values))
    fields, count = make_fields(list(kinds.items())), max(len(table["geometry"]), 1)
    output.write(fields, QgsWkbTypes.Type.MultiPolygon, crs, rows, count, progress)


def present_regions(
    output: VectorOutput, subject: str, place: Place, is_faint: bool = False
) -> str:
    """Give the regions their title and style."""
    legend = _legend()
    if is_faint:
        legend = [(kind, label, _faded(colour)) for kind, label, colour in legend]
    title = tr("Regions of {subject}").format(subject=subject)
    return output.present(title, fill_style("class", legend), place, is_finely_cut=True)


def class_titles() -> list[str]:
    """The title of each shape class."""
    return [
        tr("flat"),
        tr("very low (concave elliptic)"),
        tr("low (concave hyperbolic)"),
        tr("high (convex hyperbolic)"),
        tr("very high (convex elliptic)"),
    ]


def _faded(colour: QColor) -> QColor:
    return QColor.fromRgbF(*(1 - _FADED * (1 - each) for each in colour.getRgbF()[:3]))


def _legend() -> list[tuple[int, str, QColor]]:
    return list(zip(range(len(_COLOURS)), class_titles(), map(QColor, _COLOURS)))[::-1]
