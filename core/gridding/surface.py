"""What a surface method returns."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..geometry import Describe, Zones, check_same_crs, describe_zones, meeting
from ..support import (
    Count,
    Floats,
    InputError,
    Integers,
    Mask,
    Notice,
    Notices,
    Parameter,
    Wording,
    divide,
    ndimage,
    sum_by,
)
from .allocation import Allocation
from .grid import Grid
from .labels import OUTSIDE, label_cells
from .totals import totals_over


@dataclass(frozen=True, eq=False)
class Surface:
    """Counts on a grid, with what is needed to check them.

    grid: the cells.
    counts: (rows, columns) the count in each cell, NaN outside the zones.
    zone_totals: (zones,) what each zone put on the grid.
    max_zone_error: the largest relative difference between those and the input.
    distance: the estimated relative L2 distance from the exact optimum, if the method seeks one.
    converged: whether that distance is within the tolerance.
    small_zones: the indices of the zones that hold no cell centre; their counts lie in the cells
        that they overlap.
    overlapping_zones: those of the zones that claim a cell along with another.
    unweighted_zones: those of the zones whose weights are all zero, and which are weighted evenly.
    rates: with a denominator, the rate in each cell; `counts` is then the numerator.
    land: the polygons that the counts lie in.
    emptied_zones: those of the zones that have a count, but 0 in most of their cells.
    levels: from zones' means, each cell's value; `counts` is then that times its weight.
    overall_means: with `levels`, the weighted mean of all the zones' values, and of the surface.
    findings: the method's own notices, which `notices` includes.

    >>> from isopleth.core import Grid, Zones, pycnophylactic
    >>> zones = Zones.from_rings([[[(0, 0), (40, 0), (40, 20), (0, 20)]]], [1600])
    >>> surface = pycnophylactic(zones, Grid.covering(zones, 10))
    >>> surface.counts.shape, round(surface.total), round(float(surface.density[0, 0]), 6)
    ((2, 4), 1600, 2.0)
    """

    grid: Grid
    counts: Floats
    zone_totals: Floats
    max_zone_error: float
    distance: float
    converged: bool
    small_zones: Integers
    overlapping_zones: Integers
    unweighted_zones: Integers
    rates: Floats | None = None
    land: Zones | None = field(default=None, repr=False)
    emptied_zones: Integers = field(default_factory=lambda: np.zeros(0, dtype=np.int64))
    levels: Floats | None = None
    overall_means: tuple[float, float] | None = None
    findings: tuple[Notice, ...] = ()

    @property
    def density(self) -> Floats:
        """The count per squared coordinate unit, (rows, columns), NaN outside the zones."""
        return self.counts / self.grid.cell_size**2

    @property
    def total(self) -> float:
        """The sum of the counts in all cells."""
        return float(np.nansum(self.counts))

    @property
    def notices(self) -> list[Notice]:
        """Which zones needed special care, and whether the solver stopped short."""
        notices = Notices()
        warn_of_emptied_zones(notices, self.emptied_zones)
        return [*surface_notices(self), *notices]

    def totals_over(self, zones: Zones) -> Floats:
        """The count in each of any other zones, or of a GeoDataFrame's rows, in the grid's CRS.

        A cell's count lies evenly in its own zone's part of the cell. So the sea gets nobody, zones
        that tile the land add up to `total`, and the surface's own zones get their counts back.
        Only `small_zones` lose theirs, to the zones whose cells they lie on. A cell that two
        outlines cut is shared to within a few percent. The zones may overlap.

        >>> from isopleth.core import Grid, Zones, pycnophylactic
        >>> county = Zones.from_rings([[[(0, 0), (40, 0), (40, 20), (0, 20)]]], [1600])
        >>> surface = pycnophylactic(county, Grid.covering(county, 10))
        >>> ward = Zones.from_rings([[[(0, 0), (15, 0), (15, 20), (0, 20)]]], [0])
        >>> surface.totals_over(ward).round(6).tolist()
        [600.0]
        """
        zones = zones if isinstance(zones, Zones) else Zones.from_frame(zones)
        check_same_crs(self.land and self.land.crs, zones.crs, "The surface and the zones")
        if not meeting(zones, self.grid.bounds()).any():
            raise InputError(
                "None of the zones lies on the surface. Check that they share its CRS."
            )
        return totals_over(zones, np.nan_to_num(self.counts), self.grid, self.land)


def surface_notices(surface: Surface) -> list[Notice]:
    """The notices that every kind of surface shares."""
    notices, unweighted = Notices(), surface.unweighted_zones
    if surface.levels is None:
        warn_of_small_zones(notices, surface.small_zones, surface.zone_totals)
        warn_of_overlaps(notices, surface.overlapping_zones)
        unweighted = unweighted[surface.zone_totals[unweighted] != 0]
    else:
        _warn_of_means_without_cells(notices, surface.small_zones, surface.overlapping_zones)
    warn_of_even_weights(notices, unweighted)
    warn_if_unconverged(notices, surface)
    return [*notices, *surface.findings]


def _warn_of_means_without_cells(notices: Notices, small: Integers, overlapping: Integers) -> None:
    if len(small):
        message = Wording(
            "Some zones are smaller or thinner than a cell and hold no cell centre: {features}. "
            "Their means appear only in cells that belong to no other zone. A smaller cell size "
            "would resolve them.",
            features=describe_zones(small),
        )
        notices.warn("zones-smaller-than-cells", message, features=small)
    if len(overlapping):
        message = Wording(
            "Some zones overlap or are duplicates: {features}. A shared cell counts only toward "
            "the mean of the smallest of them. That matters little for a sliver, but a zone with "
            "no cell of its own has no effect on the surface.",
            features=describe_zones(overlapping),
        )
        notices.warn("overlapping-zones", message, features=overlapping)


def warn_of_small_zones(notices: Notices, small: Integers, counts: Floats) -> None:
    """Name the zones that hold no cell centre, if there are any. All zones have `counts`."""
    if len(small):
        message = Wording(
            "Some zones are smaller or thinner than a cell and hold no cell centre: {features}. "
            "Their count of {count} is assigned, unsmoothed, to the cells that they overlap. A "
            "smaller cell size would resolve them.",
            count=Count(counts[small].sum()),
            features=describe_zones(small),
        )
        notices.warn("zones-smaller-than-cells", message, features=small)


def warn_of_overlaps(
    notices: Notices, zones: Integers, describe: Describe = describe_zones
) -> None:
    """Name the zones that share area, if there are any."""
    if len(zones):
        message = Wording(
            "Some zones overlap, are duplicates or lie hidden under others. All their counts are "
            "kept: {features}.",
            features=describe(zones),
        )
        notices.warn("overlapping-zones", message, features=zones)


def check_overlaps(
    notices: Notices, zones: Zones, rows: Integers, describe: Describe = describe_zones
) -> None:
    """Look for overlaps where no surface would show them. `rows` has the row of each zone."""
    overlapping = label_cells(zones, Grid.covering(zones)).overlapping_zones
    warn_of_overlaps(notices, rows[overlapping], describe)


def warn_of_even_weights(
    notices: Notices, zones: Integers, describe: Describe = describe_zones
) -> None:
    """Name the zones in which the raster of weights is all zero, if there are any."""
    if len(zones):
        message = Wording(
            "{raster} is zero throughout some zones, so it is ignored there, and they get even "
            "weights: {features}.",
            raster=Parameter("weights"),
            features=describe(zones),
        )
        notices.warn("zones-without-weight", message, features=zones)


def warn_of_emptied_zones(
    notices: Notices, zones: Integers, describe: Describe = describe_zones
) -> None:
    """Name the zones that Tobler's surface leaves largely empty, if there are any."""
    if len(zones):
        message = Wording(
            "The pycnophylactic surface is zero over most of some populated zones: {features}. "
            "This is an artefact of the smoothing, not evidence that nobody lives there. The "
            "dasymetric estimate (isopleth:dasymetric, or that choice of method) avoids it.",
            features=describe(zones),
        )
        notices.warn("emptied-zones", message, features=zones)


def warn_if_unconverged(notices: Notices, surface: Surface) -> None:
    """Say so if the solver stopped short."""
    if not surface.converged:
        message = Wording(
            "The smoothing did not converge to the tolerance: its remaining relative error is "
            "about {distance:.0e}. Zone totals are still exact.",
            distance=surface.distance,
        )
        notices.warn("not-converged", message)


def largely_empty_zones(surface: Surface, zones: Zones, weights: Floats | None) -> Integers:
    """The zones that have a count, and yet 0 on over half of their cells that have weight."""
    could_hold = ~np.isnan(surface.counts) & (True if weights is None else weights > 0)
    is_empty = could_hold & (surface.counts == 0)
    if not is_empty.any():
        return np.zeros(0, dtype=np.int64)
    labels = label_cells(zones, surface.grid).zones
    empty, room = (
        np.bincount(labels[cells & (labels != OUTSIDE)], minlength=len(zones))
        for cells in (is_empty, could_hold)
    )
    return np.flatnonzero((zones.values > 0) & (empty > room / 2))


def extend_outward(counts: Floats, weights: Floats | None) -> Floats:
    """A surface carried on into its NaN cells, some of which the zones' edges still overlap."""
    weights = np.ones(counts.shape) if weights is None else weights
    unknown = np.isnan(counts) | (weights == 0)
    if unknown.all():
        return np.nan_to_num(counts)
    per_weight = filled_from_nearest(divide(counts, weights), unknown)
    return np.where(np.isnan(counts), per_weight * weights, counts)


def filled_from_nearest(raster: Floats, unknown: Mask) -> Floats:
    """Each unknown cell takes the value of the nearest other; or 1, if there is none."""
    if unknown.all() or not unknown.any():
        return np.where(unknown, 1, raster)
    nearest = ndimage.distance_transform_edt(unknown, return_distances=False, return_indices=True)
    return raster[tuple(nearest)]


def largest_error(totals: Floats, values: Floats) -> float:
    """A zone's error is relative to its own count, or to the mean count where that is zero."""
    sizes = np.abs(values)
    return float(divide(np.abs(totals - values), np.where(sizes > 0, sizes, sizes.mean())).max())


def assemble_surface(
    allocation: Allocation,
    values: Floats,
    labelled: Floats,
    deposited: Floats,
    distance: float = 0.0,
    tolerance: float = 0.0,
) -> Surface:
    """The surface with these amounts in its cells, checked against the zones' values."""
    totals = sum_by(allocation.labelled.zones, labelled, len(values))
    totals += sum_by(allocation.deposits.zones, deposited, len(values))
    return Surface(
        grid=allocation.grid,
        counts=allocation.raster(labelled, deposited),
        zone_totals=totals,
        max_zone_error=largest_error(totals, values),
        distance=distance,
        converged=distance <= tolerance,
        small_zones=allocation.small_zones,
        overlapping_zones=allocation.overlapping_zones,
        unweighted_zones=allocation.unweighted_zones,
        land=allocation.land,
    )


def level_surface(
    allocation: Allocation,
    means: Floats,
    levels: Floats,
    distance: float = 0.0,
    tolerance: float = 0.0,
) -> Surface:
    """The surface with these levels in its labelled cells, checked against the zones' means.

    Means do not add up as counts do, so a deposit shows only in a cell that no zone holds. The
    mean over every zone's own cells is then exact.
    """
    labelled, deposits = allocation.labelled, allocation.deposits
    is_held = np.zeros(allocation.grid.size, dtype=bool)
    is_held[labelled.indices] = True
    is_held[allocation.blank] = False
    is_shown = ~is_held[deposits.indices]
    shown = replace(allocation, deposits=replace(deposits, weights=deposits.weights * is_shown))
    totals, deposit_weights = shown.totals_of_means(means), shown.deposits.weights
    amounts = levels * labelled.weights, means[deposits.zones] * deposit_weights
    surface = assemble_surface(shown, totals, *amounts, distance, tolerance)
    weights = shown.raster(labelled.weights, deposit_weights)
    raster = divide(surface.counts, weights, np.nan)
    # Rounding must not take a mean of deposits beyond them, and one with no weight has its own.
    np.minimum(raster, means.max(), out=raster)
    is_bare = weights.ravel()[deposits.indices] == 0
    raster.ravel()[deposits.indices[is_bare]] = means[deposits.zones[is_bare]]
    is_own = is_held[labelled.indices]
    raster.ravel()[labelled.indices[is_own]] = levels[is_own]
    whole = float(np.nansum(weights))
    overall_means = float(totals.sum()) / whole, surface.total / whole
    return replace(surface, levels=raster, overall_means=overall_means)
