"""Demand points, which stand for a zone's people so that they are not all at its centroid."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..geometry import Zones
from ..gridding import Grid, cover, round_up
from ..support import Floats, Integers, divide, spatial, sum_by

_POINTS_IN_SPAN = 10
_MOST_POINTS = 1_000_000
_MOST_CELLS = 30_000_000
# The default span brings this share of the people within it of their nearest site.
_SERVED = 0.8


@dataclass(frozen=True, eq=False)
class DemandPoints:
    """Each of the (n, 2) `points` has a share of one zone's demand. They lie `spacing` apart."""

    points: Floats
    zones: Integers
    shares: Floats
    spacing: float = 0.0

    @classmethod
    def at(cls, centroids: Floats) -> DemandPoints:
        """One point for each zone."""
        return cls(centroids, np.arange(len(centroids)), np.ones(len(centroids)))

    @classmethod
    def over(cls, zones: Zones, centroids: Floats, span: float) -> DemandPoints:
        """A lattice over each zone, except those that are small in relation to the span."""
        west, south, east, north = zones.bounds()
        least_area = max(
            zones.areas().sum() / _MOST_POINTS, (east - west) * (north - south) / _MOST_CELLS
        )
        spacing = max(span / _POINTS_IN_SPAN, math.sqrt(least_area))
        boxes = zones.boxes()
        is_large = (boxes[:, 2:] - boxes[:, :2]).max(axis=1) > 2 * spacing
        large, small = np.flatnonzero(is_large), np.flatnonzero(~is_large)
        if not len(large):
            return cls.at(centroids)
        grid = Grid.covering(zones, spacing)
        zone, cells, fractions = cover(zones.select(large), grid).cells()
        rows, columns = np.divmod(cells, grid.columns)
        shares = divide(fractions, sum_by(zone, fractions, len(large))[zone])
        return cls(
            np.concatenate([centroids[small], grid.to_map(columns + 0.5, rows + 0.5)]),
            np.append(small, large[zone]),
            np.append(np.ones(len(small)), shares),
            spacing,
        )

    def split(self, of_zones: Floats) -> Floats:
        """Each point's part of its zone's count."""
        return of_zones[self.zones] * self.shares

    def mean(self, of_points: Floats) -> Floats:
        """Each zone's mean of a value at its points."""
        return sum_by(self.zones, np.where(self.shares > 0, of_points, 0) * self.shares, 0)


def default_span(homes: Floats, people: Floats, sites: Floats) -> float:
    """A round distance within which most people have a site; 0 if they all live at one."""
    distances, _ = spatial.cKDTree(sites).query(homes)
    order = np.argsort(distances)
    reach = distances[order[np.searchsorted(np.cumsum(people[order]), _SERVED * people.sum())]]
    return round_up(reach) if reach else 0.0
