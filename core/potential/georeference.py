"""How a map's coordinates relate to true distances on the ground."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..geometry import Bounds, metres_in_unit
from ..support import Floats, Notices, Wording, ndimage
from .sphere import Globe, unit_vectors

# Distances are measured on the map if its scale is true to within this share.
_SCALE_TOLERANCE = 0.005
# Across more metres than this, no map projection keeps its scale within that tolerance.
_CONTINENTAL_METRES = 2_500_000
# A map that is true to area may still be sheared, as Mollweide's is. National ones are within this.
_SHEAR_TOLERANCE = 0.02
_PLACES_SAMPLED = 200
_STEP_METRES = 100.0
_AREA_MESH = 129


@dataclass(frozen=True)
class Georeference:
    """What the core needs to know of a CRS. By default, a plane in metres.

    locate: as for a `Globe`, or None if the CRS has no place on the Earth.
    semi_axes: the ellipsoid's equatorial and polar radii, in metres.
    """

    metres_per_unit: float = 1.0
    locate: Callable[[Floats], tuple[Floats, Floats]] | None = field(default=None, compare=False)
    semi_axes: tuple[float, float] = (0.0, 0.0)

    @classmethod
    def of_layer(cls, layer: Any) -> Georeference:
        """That of a GeoDataFrame, zones or a table. Without a CRS, the coordinates are metres."""
        crs = getattr(layer, "crs", None)
        if isinstance(crs, Georeference):
            return crs
        if crs is None or not getattr(crs, "axis_info", None):
            return cls()
        metres = metres_in_unit(crs)
        if not crs.is_projected or not hasattr(layer, "geometry"):
            return cls(metres)

        def locate(points: Floats) -> tuple[Floats, Floats]:
            located = type(layer.geometry).from_xy(*points.T, crs=crs).to_crs(crs.geodetic_crs)
            radians = crs.geodetic_crs.axis_info[0].unit_conversion_factor
            return located.x.to_numpy() * radians, located.y.to_numpy() * radians

        return cls(metres, locate, (crs.ellipsoid.semi_major_metre, crs.ellipsoid.semi_minor_metre))

    @property
    def mean_radius(self) -> float:
        """The ellipsoid's mean radius, in metres."""
        major, minor = self.semi_axes
        return (2 * major + minor) / 3

    def geocentric(self, points: Floats) -> Floats:
        """(n, 2) map points as (n, 3) metres from the ellipsoid's centre; NaN off the globe."""
        if self.locate is None:
            raise ValueError("This CRS has no place on the Earth.")
        (major, minor), (longitude, latitude) = self.semi_axes, self.locate(points)
        normal = major**2 / np.hypot(major * np.cos(latitude), minor * np.sin(latitude))
        return unit_vectors(longitude, latitude) * normal[:, None] * [1, 1, (minor / major) ** 2]

    def ground_areas(self, points: Floats, side: float) -> Floats:
        """The ellipsoid's square metres under a small square at each point; NaN off the globe."""
        steps = side / 2 * np.array([[1, 0], [-1, 0], [0, 1], [0, -1]])
        positions = self.geocentric((points + steps[:, None]).reshape(-1, 2))
        east, west, north, south = positions.reshape(4, -1, 3)
        return np.linalg.norm(np.cross(east - west, north - south), axis=1)

    def cell_areas(self, placement: tuple[float, ...], shape: tuple[int, ...]) -> Floats:
        """The square metres of each cell under a geotransform."""
        west, width, row_skew, north, column_skew, height = placement
        map_area = abs(width * height - row_skew * column_skew)
        # Area varies slowly, so it is measured on a mesh of cell centres and interpolated.
        rows, columns = (np.linspace(0.5, n - 0.5, min(n, _AREA_MESH)) for n in shape)
        column, row = np.meshgrid(columns, rows)
        x, y = west + width * column + row_skew * row, north + column_skew * column + height * row
        side = min(math.sqrt(map_area), _STEP_METRES / self.metres_per_unit)
        mesh = self.ground_areas(np.column_stack([x.ravel(), y.ravel()]), side).reshape(x.shape)
        nearest = ndimage.distance_transform_edt(np.isnan(mesh), return_indices=True)[1]
        mesh = mesh[tuple(nearest)] * map_area / side**2
        return ndimage.zoom(mesh, np.divide(shape, mesh.shape), order=1, mode="nearest")

    def true_metres(self, places: Floats) -> tuple[Callable[[Floats], Floats], float | None]:
        """A function from map points to coordinates in which short distances are true metres.

        If the map's scale is true at these places, they are its own, and no radius comes with the
        function. Otherwise they are geocentric, and the Earth's mean radius does.
        """
        if self.locate is None or self.has_true_scale(places, _SCALE_TOLERANCE):
            return lambda points: points * self.metres_per_unit, None
        return self.geocentric, self.mean_radius

    def globe(self, bounds: Bounds, is_undistorted: bool, notices: Notices) -> Globe | None:
        """The sphere for potentials within these bounds, unless the map's own distances will do."""
        west, south, east, north = bounds
        is_wide = (
            math.hypot(east - west, north - south) * self.metres_per_unit > _CONTINENTAL_METRES
        )
        if self.locate is None or (is_undistorted and not is_wide):
            return None
        notices.inform("great-circle-distances", Wording("Distances follow great circles."))
        return Globe(self.mean_radius / self.metres_per_unit, self.locate)

    def distorts_distances(self, places: Floats) -> bool:
        """Whether the map's scale at these places is too far out for a potential."""
        return self.locate is not None and not self.has_true_scale(places, _SHEAR_TOLERANCE)

    def has_true_scale(self, places: Floats, tolerance: float) -> bool:
        """Whether lengths on the map are right to this share at these places, in any direction."""
        some = places[:: math.ceil(len(places) / _PLACES_SAMPLED)]
        for angle in np.arange(4) * np.pi / 4:
            step = _STEP_METRES / self.metres_per_unit * np.array([np.cos(angle), np.sin(angle)])
            chords = self.geocentric(some + step) - self.geocentric(some)
            if (np.abs(np.linalg.norm(chords, axis=1) / _STEP_METRES - 1) > tolerance).any():
                return False
        return True
