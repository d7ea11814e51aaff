"""Longitudes and latitudes of many points at once."""

from __future__ import annotations

import math

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.support import Floats, batches
from ..support.gdal_calls import quiet_gdal, spatial_reference

_BATCH = 20_000


class Locator:
    """Gives radians on the CRS's own datum, with NaN where a point is off the globe."""

    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        reference = spatial_reference(crs)
        geographic = reference.CloneGeogCS()
        geographic.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        self._radians = geographic.GetAngularUnits()
        self._inverse = (
            None
            if reference.IsGeographic()
            else osr.CoordinateTransformation(reference, geographic)
        )

    def __call__(self, points: Floats) -> tuple[Floats, Floats]:
        """The longitudes and the latitudes of (n, 2) map coordinates."""
        if self._inverse is not None and len(points):
            with quiet_gdal():
                points = np.concatenate(
                    [self._transform(points[b].tolist()) for b in batches(len(points), _BATCH)]
                )
        longitude, latitude = (points[:, :2] * self._radians).T
        on_globe = np.isfinite(longitude) & (np.abs(latitude) <= math.pi / 2 + 1e-9)
        return np.where(on_globe, longitude, np.nan), np.where(on_globe, latitude, np.nan)

    def _transform(self, points: list[list[float]]) -> Floats:
        try:
            return np.array(self._inverse.TransformPoints(points))[:, :2]  # type: ignore[union-attr]
        except RuntimeError:
            # With GDAL's exceptions on, one point off the globe fails its whole batch.
            if len(points) == 1:
                return np.full((1, 2), np.nan)
            half = len(points) // 2
            return np.concatenate([self._transform(points[:half]), self._transform(points[half:])])
