"""Ancillary layers checked against the counts: zones beyond their extent, and wrong legends."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..ancillary import BUILT, Covariate, Kind, water_classes
from ..geometry import Zones
from ..support import Floats, Mask, divide, ndimage, sparse
from .patches import Patch
from .selection import FEWEST_ZONES

# If the zones with no building at all hold more of the count than this, they are not mapped.
_UNMAPPED_SHARE = 0.02
# A zone with less of its area within a zone's width of a layer's shapes lies beyond it.
_LEAST_SHARE_REACHED = 0.1


def unmapped_zones(covariate: Covariate, zones: Zones, patches: list[Patch]) -> tuple[Mask, float]:
    """The zones in which a map has nothing, and their share of the count; if that is much."""
    is_bare = np.zeros(len(zones), dtype=bool)
    for patch in patches:
        cell_data = patch.cell_data
        # NaN is not known, and so not nothing.
        holds = cell_data.zone_sums(cell_data.inputs.layers[covariate]._flat != 0) > 0
        is_bare[patch.own] = (~holds & (cell_data.zone_sums(cell_data.land) > 0))[patch.is_own]
    if zones.values[is_bare].sum() <= _UNMAPPED_SHARE * zones.values.sum():
        return np.zeros(len(zones), dtype=bool), 0.0
    return is_bare, float(zones.values[is_bare].sum() / zones.values.sum())


def zones_to_study(covariates: Sequence[Covariate], zones: Zones, patches: list[Patch]) -> Mask:
    """Those that some layer reaches. The others would only drown what these have to tell.

    A small layer of no known meaning, such as one lake, needs the others to be set against.
    """
    first, is_reached = patches[0].cell_data, np.zeros(len(zones), dtype=bool)
    least = _LEAST_SHARE_REACHED * first.zone_sums(first.land)
    for covariate in covariates:
        is_within = first.zone_sums(_extent(covariate, zones, patches)) >= least
        if covariate.kind in {*BUILT, Kind.POPULATION}:
            is_within &= ~unmapped_zones(covariate, zones, patches)[0]
        is_reached |= is_within
    is_enough = is_reached.sum() >= FEWEST_ZONES or all(each._is_known for each in covariates)
    return is_reached if is_enough and zones.values[is_reached].any() else np.ones_like(is_reached)


def _extent(covariate: Covariate, zones: Zones, patches: list[Patch]) -> Mask:
    """The cells with data; or where no data is not told from nothing, those near something."""
    holds = _holds(covariate)
    if covariate.kind in (Kind.CONTINUOUS, Kind.POPULATION):
        return holds
    is_holding = np.zeros(len(zones), dtype=bool)
    for patch in patches:
        held = patch.cell_data.zone_sums(_holds(patch.cell_data.inputs.layers[covariate]))
        is_holding[patch.own] = held[patch.is_own] > 0
    area = np.median(zones.areas()[is_holding]) if is_holding.any() else 0.0
    cells = math.ceil(math.sqrt(area) / patches[0].cell_data.grid.cell_size)
    rows, columns = (_between_the_ends(holds.any(axis=axis)) for axis in (1, 0))
    return ndimage.maximum_filter(holds, 2 * cells + 1) & np.outer(rows, columns)


def _holds(layer: Covariate) -> Mask:
    if layer.values is None:
        fractions: sparse.csr_matrix = layer.fractions
        return np.diff(fractions.indptr).reshape(layer.shape) > 0
    has_gaps = layer.kind in (Kind.CONTINUOUS, Kind.POPULATION)
    return ~np.isnan(layer.values) if has_gaps else layer.values > 0


def _between_the_ends(holds: Mask) -> Mask:
    return np.logical_or.accumulate(holds) & np.logical_or.accumulate(holds[::-1])[::-1]


# A correlation counts if it is this many standard errors above zero.
_CLEAR = 2.0


def is_legend_doubted(cover: Covariate, patch: Patch) -> bool:
    """Whether zones' densities go with their water more than with what the legend expects."""
    is_water, cell_data, studied = (
        water_classes(cover),
        patch.cell_data,
        np.flatnonzero(patch.is_studied),
    )
    zones = patch.zones.select(studied)
    if not is_water.any() or len(zones) < FEWEST_ZONES:
        return False
    fractions = cell_data.inputs.layers[cover].fractions
    usual = [cover.usual.get(label, 1.0) for label in cover.labels]
    sizes, density = cell_data.zone_sums(cell_data.land), zones.values / zones.areas()

    def agreement(per_class: Floats) -> float:
        means = divide(cell_data.zone_sums(fractions @ per_class), sizes)[studied]
        return float(_standard_ranks(means) @ _standard_ranks(density))

    with_water, with_legend = (agreement(np.array(each, np.float32)) for each in (is_water, usual))
    return with_water > max(with_legend, _CLEAR / math.sqrt(len(zones)))


def _standard_ranks(values: Floats) -> Floats:
    """Ties share a rank. The product of two such is Spearman's correlation."""
    _, inverse, counts = np.unique(values, return_inverse=True, return_counts=True)
    ranks = (np.cumsum(counts) - counts / 2)[inverse] - len(values) / 2
    return ranks / (np.linalg.norm(ranks) or 1.0)
