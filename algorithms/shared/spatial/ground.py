"""Coordinates in which short distances are true metres."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.support import Floats
from .crs import is_on_globe, mean_radius, metres_per_unit, positions_in_space

_SCALE_TOLERANCE = 0.005
_PLACES_TRIED = 200
_STEP_METRES = 100.0


class Ground:
    """The map's own, if its scale is true at these places; or else (n, 3) on the ellipsoid.

    `radius` is None in the first case.
    """

    def __init__(self, crs: QgsCoordinateReferenceSystem, places: Floats) -> None:
        self._crs, self._metres = crs, metres_per_unit(crs)
        self.radius = None if not is_on_globe(crs) or self._is_true(places) else mean_radius(crs)

    def __call__(self, points: Floats) -> Floats:
        """From (n, 2) map coordinates."""
        if self.radius is None:
            return points * self._metres
        return positions_in_space(self._crs, points)

    def _is_true(self, places: Floats) -> bool:
        some = places[:: math.ceil(len(places) / _PLACES_TRIED)]
        for angle in np.arange(4) * np.pi / 4:
            step = _STEP_METRES / self._metres * np.array([np.cos(angle), np.sin(angle)])
            ends = (positions_in_space(self._crs, each) for each in (some, some + step))
            scales = np.linalg.norm(np.subtract(*ends), axis=1) / _STEP_METRES
            if (np.abs(scales - 1) > _SCALE_TOLERANCE).any():
                return False
        return True
