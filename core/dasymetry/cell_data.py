"""Zones and ancillary layers on one grid: a patch to learn from, or a tile to fill."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, Optional

import numpy as np

from ..ancillary import Covariate, laid_on
from ..gridding import OUTSIDE, Claims, Grid
from ..support import Floats, Integers, Mask, sum_by

GivenWeights = Callable[[Grid], Optional[Floats]]
"""Takes a grid to each cell's given weight, unless all are alike."""


class LayersOnGrid(NamedTuple):
    """What is read for a grid: each covariate as it is there, and the given weights."""

    layers: dict[Covariate, Covariate]
    given: Floats | None

    @classmethod
    def on(
        cls, grid: Grid, covariates: Sequence[Covariate], weights: GivenWeights, own: Grid
    ) -> LayersOnGrid:
        """The covariates lie on the grid `own`."""
        return cls({each: laid_on(each, own, grid) for each in covariates}, weights(grid))


@dataclass(eq=False)
class CellData:
    """The `claims` number the zones by their place among the `members`.

    `blurs` are those of the additive layers. `learned` is what the layers have made of
    each cell so far, and `within_pixels` what all but the population grids have.
    """

    grid: Grid
    members: Integers
    claims: Claims
    inputs: LayersOnGrid
    blurs: dict[Covariate, list[Floats]] = field(default_factory=dict)
    within_pixels: Floats | None = None

    @cached_property
    def held(self) -> Mask:
        """The labelled cells. Unlike the `land`, they are the same in any window."""
        return self.claims.labels != OUTSIDE

    @cached_property
    def land(self) -> Mask:
        """The cells that some zone has, with data or without."""
        land = self.held.copy()
        land.ravel()[self.claims.overlapped.indices] = True
        return land

    @cached_property
    def in_reach(self) -> Mask:
        """The land and the cells around it, since a zone overlaps more than it holds."""
        reach = self.land.copy()
        for view in reach, reach.T:
            view[1:] |= view[:-1].copy()
            view[:-1] |= view[1:].copy()
        return reach

    @cached_property
    def learned(self) -> Floats:
        """It starts at 1 within reach, and is 0 further out."""
        return self.in_reach * 1.0

    def weights(self) -> Floats:
        """The learned ones times the given ones."""
        given = self.inputs.given
        return self.learned if given is None else self.learned * np.nan_to_num(given)

    def zone_sums(self, raster: Floats) -> Floats:
        """The sum over each member's labelled cells."""
        count = len(self.members)
        return sum_by(self.claims.labels.ravel() + 1, raster.ravel(), count + 1)[1 : count + 1]

    def per_cell(self, per_zone: Floats, otherwise: float) -> Floats:
        """A raster with each cell's zone's value, from one for every zone of the map."""
        # OUTSIDE is -1, and so picks the last of these.
        values = np.append(per_zone[self.members], np.array(otherwise, per_zone.dtype))
        return values[self.claims.labels.clip(max=len(self.members))]
