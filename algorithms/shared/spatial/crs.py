"""How true a CRS is to area, and which equal-area CRS suits a layer."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.potential import Georeference, unit_vectors
from ....core.support import Floats
from ..support.gdal_calls import spatial_reference
from .lasting_crs import lasting_crs
from .locator import Locator

_AREA_TOLERANCE = 0.01
_SAMPLE_SIDE = 24
_METRES_PER_DEGREE = 111_320.0
# Farther than this from its centre, an azimuthal projection squashes shapes badly.
_AZIMUTHAL_REACH_DEGREES = 65
_WORLD_PARALLEL = 30
# In radians: 60 m at the equator.
_SAME_MERIDIAN = 1e-5


def crs_title(crs: QgsCoordinateReferenceSystem) -> str:
    """The CRS's name and code, for the log."""
    name = spatial_reference(crs).GetName()
    return f"{name} ({crs.authid()})" if crs.authid() else str(name)


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """The length of a map unit; along the equator for degrees, and 1 for an unknown CRS."""
    if not crs.isValid():
        return 1.0
    if crs.isGeographic():
        return _METRES_PER_DEGREE
    # GDAL, unlike older QGIS, tells the US survey foot from the international one.
    return float(spatial_reference(crs).GetLinearUnits())


def is_on_globe(crs: QgsCoordinateReferenceSystem) -> bool:
    """False for an unknown CRS and for a local site grid."""
    return bool(crs.isValid() and (crs.isGeographic() or spatial_reference(crs).IsProjected()))


def georeference(crs: QgsCoordinateReferenceSystem) -> Georeference:
    """The CRS as the core knows it."""
    if not is_on_globe(crs):
        return Georeference(metres_per_unit(crs))
    reference = spatial_reference(crs)
    semi_axes = reference.GetSemiMajor(), reference.GetSemiMinor()
    return Georeference(metres_per_unit(crs), Locator(crs), semi_axes)


def is_true_to_area(crs: QgsCoordinateReferenceSystem, points: Floats) -> bool:
    """Whether the map's areas are right to about 1% at these points."""
    if not is_on_globe(crs):
        return True
    if crs.isGeographic():
        return False
    side = 100.0
    areas = georeference(crs).ground_areas(_thinned(points), side / metres_per_unit(crs))
    # At the very edge of a world map, the little square hangs off the globe.
    errors = np.abs(side**2 / areas[areas > 0] - 1)
    return not len(errors) or bool(np.percentile(errors, 99) <= _AREA_TOLERANCE)


def cell_areas(
    placement: tuple[float, ...],
    shape: tuple[int, ...],
    crs: QgsCoordinateReferenceSystem,
    true_to_area: bool,
) -> Floats | float:
    """Square metres under a geotransform: one number if it is true to area, else one a cell."""
    if not true_to_area:
        return georeference(crs).cell_areas(placement, shape)
    _, width, row_skew, _, column_skew, height = placement
    return abs(width * height - row_skew * column_skew) * metres_per_unit(crs) ** 2


def period_of(crs: QgsCoordinateReferenceSystem, bounds: Sequence[float]) -> float | None:
    """The width of these bounds, if their west and east edges are one meridian."""
    if not is_on_globe(crs):
        return None
    west, south, east, north = bounds
    y = np.linspace(south, north, 5)[1:-1]
    # A hair inside, where no projection wraps or fails.
    inset = 1e-9 * (east - west)
    at_west, at_east = (
        Locator(crs)(np.column_stack([np.full(3, x), y]))[0] for x in (west + inset, east - inset)
    )
    middle = Locator(crs)(np.array([[(west + east) / 2, y[1]]]))[0]
    meet = (np.cos(at_west - at_east) > math.cos(_SAME_MERIDIAN)).all()
    return east - west if meet and np.cos(middle - at_west[1])[0] < 0 else None


def _thinned(points: Floats) -> Floats:
    """The mean point in each patch of the map, so that crowded places count no more."""
    offsets = (axis - axis.min() for axis in points.T)
    column, row = ((x * _SAMPLE_SIDE / max(x.max(), 1e-9)).astype(np.int64) for x in offsets)
    patch = row * (_SAMPLE_SIDE + 1) + column
    counts = np.bincount(patch)
    sums = [np.bincount(patch, axis)[counts > 0] for axis in points.T]
    return np.column_stack(sums) / counts[counts > 0, None]


def equal_area_crs(
    crs: QgsCoordinateReferenceSystem, points: Floats
) -> QgsCoordinateReferenceSystem:
    """An equal-area CRS for these points, on the same datum so that nothing shifts."""
    source = spatial_reference(crs)
    longitude, latitude = Locator(crs)(_thinned(points))
    known = np.isfinite(longitude)
    longitude, latitude = longitude[known], latitude[known]
    directions = unit_vectors(longitude, latitude)
    # The middle of the bounding box in space, which the antimeridian and the poles do not upset.
    centre = (directions.min(axis=0) + directions.max(axis=0)) / 2
    centre /= np.linalg.norm(centre) or 1.0
    target = source.CloneGeogCS()
    if (directions @ centre).min() > math.cos(math.radians(_AZIMUTHAL_REACH_DEGREES)):
        east = round(math.degrees(math.atan2(centre[1], centre[0])))
        north = round(math.degrees(math.asin(centre[2])))
        target.SetLAEA(north, east, 0, 0)
        target.SetProjCS(f"Lambert azimuthal equal area at latitude {north}, longitude {east}")
    else:
        west, east = np.degrees([longitude.min(), longitude.max()])
        meridian = 0 if max(-west, east) < 180.01 else round((west + east) / 2)
        if meridian == 0 and target.GetAuthorityCode(None) == "4326":
            return lasting_crs("EPSG:6933")
        target.SetCEA(_WORLD_PARALLEL, meridian, 0, 0)
        target.SetProjCS(f"Cylindrical equal area about longitude {meridian}")
    return lasting_crs(target.ExportToWkt(["FORMAT=WKT2_2018"]))
