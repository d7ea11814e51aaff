"""Kriging variances where the data are noisy, so that hundreds of zones bear on each place.

The map is worked through in tiles, each with a wide margin of zones, on approximate covariances.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geometry import compact_blocks
from ...support import Floats, Integers, Progress, batches, ndimage, spatial, symmetric_inverse
from ..disc_covariances import DiscCovariances, Separations, ceiling_of
from ..supports import Discs, Supports
from ..uncertainty import Uncertainty
from .likelihood import Candidate
from .posterior import typical_of

# A tile's own zones, and those with its margin. A wider margin brings a variance down to the exact
# one, and costs the cube of its size.
_TILE_ZONES = 120
_ZONES_WITH_MARGIN = 400
# Up to this many zones are one tile.
_UNCUT_ZONES = 600
# With this many the variograms differ little, and two of them give the mean variance of all.
_ZONES_FOR_TWO_VARIOGRAMS = 2000
# A variance changes slowly, so it is interpolated between about this many places.
_PLACES = 20_000
_PLACES_IN_ZONE = 6
_PLACES_AT_A_TIME = 1000
# Over the usual noise: a datum with less says no more about the mean.
_EXACT = 0.01


def noisy_uncertainty(
    supports: Supports,
    candidates: Sequence[Candidate],
    data: Floats,
    noise: Floats,
    true_noise: Floats,
    cells: Integers,
    progress: Progress,
) -> Uncertainty:
    """For these flat cells and all zones, averaged over the candidates.

    The kriging took `noise` for each datum's error variance, which is in fact `true_noise`.
    """
    lattice = _Lattice(cells, supports)
    count = len(supports)
    if count >= _ZONES_FOR_TWO_VARIOGRAMS and len(candidates) > 2:
        candidates = _two_of(candidates, supports)
    tiles = compact_blocks(supports.centres, count if count <= _UNCUT_ZONES else _TILE_ZONES)
    nearest_zones = _nearest_zones(supports, lattice.places)
    place_variances = np.empty(len(lattice.places))
    by_zone = np.empty((3, count))
    centres = spatial.cKDTree(supports.centres)

    # One at a time: LAPACK has threads of its own, which ours would only hinder.
    for number, tile in enumerate(tiles):
        members = _with_margin(centres, tile)
        approximation = DiscCovariances(supports, members)
        systems = []
        for candidate in candidates:
            progress(number / len(tiles))
            systems.append(_Tile(supports, members, approximation, candidate, noise, true_noise))
        found = np.mean([system.of_zones(data[members]) for system in systems], axis=0)
        by_zone[:, tile] = found[:, : len(tile)]
        own_places = np.flatnonzero(np.isin(nearest_zones, tile))
        for batch in batches(len(own_places), _PLACES_AT_A_TIME):
            progress((number + batch.start / max(len(own_places), 1)) / len(tiles))
            chosen = own_places[batch]
            apart = Separations(Discs.of_points(lattice.places[chosen]), approximation.discs)
            place_variances[chosen] = np.mean([each.of_places(apart) for each in systems], axis=0)

    # Where the noise is next to nothing, the approximation could take a variance to zero.
    place_variances = np.maximum(place_variances, by_zone[0, nearest_zones] / 2)
    return Uncertainty(lattice.in_cells(place_variances), *by_zone)


def _two_of(candidates: Sequence[Candidate], supports: Supports) -> list[Candidate]:
    """One for the half that rise least between neighbours, and one for the rest."""
    lag = np.sqrt(np.median(supports.sizes))
    rising = sorted(candidates, key=lambda each: float(each.variogram.structure(lag)))
    two = []
    for half in rising[: len(rising) // 2], rising[len(rising) // 2 :]:
        variograms, own_variances = zip(*half)
        typical = typical_of(list(variograms))
        rise = np.mean([each.structure(lag) for each in variograms]) / typical.structure(lag)
        scaled = replace(typical, sill=float(typical.sill * rise))
        two.append(Candidate(scaled, float(np.mean(own_variances))))
    return two


class _Tile:
    """Ordinary kriging of one tile with one variogram."""

    def __init__(
        self,
        supports: Supports,
        members: Integers,
        approximation: DiscCovariances,
        candidate: Candidate,
        noise: Floats,
        true_noise: Floats,
    ) -> None:
        variogram, self._own_variance = candidate
        self._variogram = variogram
        self._ceiling = ceiling_of(variogram, supports)
        self._noise = noise[members]
        self._extra_noise = (true_noise - noise)[members]
        self._inverse = symmetric_inverse(
            approximation.of_data(variogram, self._noise + self._own_variance)
        )
        self._of_ones = self._inverse.sum(axis=1)
        # The zones beyond the tile help to fix the mean, as their precision suggests.
        precisions = 1 / noise.clip(min=np.median(self._noise) * _EXACT)
        tile_share = precisions[members].sum() / precisions.sum()
        self._mean_variance = tile_share / self._of_ones.sum()

    def of_zones(self, data: Floats) -> Floats:
        """Each zone's variance; and the others' prediction of it, with that error's variance."""
        contrasts = self._inverse - np.outer(self._of_ones, self._of_ones) * self._mean_variance
        precisions = contrasts.diagonal()
        weights = np.eye(len(data)) - self._noise[:, None] * contrasts
        variances = self._noise * weights.diagonal() + weights**2 @ self._extra_noise
        if len(data) == 1:
            return np.array([variances, [np.nan], [np.nan]])
        mean = self._of_ones @ data / self._of_ones.sum()
        left_out = data - self._inverse @ (data - mean) / precisions
        return np.array([variances.clip(min=0), left_out, 1 / precisions])

    def of_places(self, apart: Separations) -> Floats:
        """The variance at each of the places that lie so far from the zones."""
        covariances = self._ceiling - apart.mean(self._variogram)
        weights = covariances @ self._inverse
        explained = np.einsum("ij,ij->i", weights, covariances)
        variances = self._ceiling + self._variogram.nugget - explained
        on_mean = 1 - weights.sum(axis=1)
        variances += on_mean**2 * self._mean_variance + self._own_variance
        weights += np.outer(on_mean * self._mean_variance, self._of_ones)
        return (variances + np.square(weights, out=weights) @ self._extra_noise).clip(min=0)


class _Lattice:
    """Every few rows and columns: the places around some cells, as (row, column)."""

    def __init__(self, cells: Integers, supports: Supports) -> None:
        wanted = max(_PLACES, _PLACES_IN_ZONE * len(supports))
        stride = max(math.sqrt(len(cells) / wanted), 1.0)
        self._positions = np.array(np.divmod(cells, supports.shape[1])) / stride
        before = self._positions.astype(np.int64)
        self._is_needed = np.zeros(before.max(axis=1) + 2, dtype=bool)
        for down, across in np.ndindex(2, 2):
            self._is_needed[before[0] + down, before[1] + across] = True
        self.places = np.argwhere(self._is_needed) * stride

    def in_cells(self, at_places: Floats) -> Floats:
        raster = np.zeros(self._is_needed.shape)
        raster[self._is_needed] = at_places
        return ndimage.map_coordinates(raster, self._positions, order=1)


def _nearest_zones(supports: Supports, places: Floats) -> Integers:
    """By their discs, which finds a large zone whose centre is far away."""
    discs = supports.discs
    zones, slots = np.nonzero(discs.masses)
    centres = np.column_stack([discs.rows[zones, slots], discs.columns[zones, slots]])
    return zones[spatial.cKDTree(centres).query(places)[1]]


def _with_margin(centres: spatial.cKDTree, tile: Integers) -> Integers:
    """The tile's zones in their order, and then the others that lie nearest to them."""
    wanted = max(min(_ZONES_WITH_MARGIN, centres.n), len(tile))
    own = centres.data[tile]
    middle = own.mean(axis=0)
    radius = np.linalg.norm(own - middle, axis=1).max()
    # Enough zones lie within `reach` of the tile, so none from farther off is needed.
    reach = centres.query(own[0], k=[wanted])[0][0]
    others = np.setdiff1d(centres.query_ball_point(middle, radius + reach + 1), tile)
    distances, _ = spatial.cKDTree(own).query(centres.data[others])
    return np.append(tile, others[np.argsort(distances, kind="stable")[: wanted - len(tile)]])
