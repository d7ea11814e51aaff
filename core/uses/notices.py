"""Warnings about a surface, in the words that every method uses."""

from __future__ import annotations

from ..support import Wording


def of_overlaps(features: str) -> Wording:
    """These zones share area."""
    return Wording(
        "Some zones overlap, are duplicates or lie hidden under others. All their counts are "
        "kept: {features}.",
        features=features,
    )


def of_even_weights(raster: str, features: str) -> Wording:
    """The raster has no weight in these zones."""
    return Wording(
        "{raster} is all zero in some zones, which get even weights: {features}.",
        raster=raster,
        features=features,
    )


def of_emptied_zones(features: str) -> Wording:
    """Tobler's surface leaves these zones largely empty."""
    return Wording(
        "The pycnophylactic surface leaves most of some populated zones empty, which is no "
        "evidence that nobody lives there: {features}. The best estimate (isopleth:dasymetric, "
        "or that method where there is a choice) does not.",
        features=features,
    )


def of_no_convergence(distance: float) -> Wording:
    """The solver stopped this far short."""
    return Wording(
        "The smoothing did not converge: it stopped an estimated {distance:.0e} from the "
        "smoothest surface, short of the tolerance. Zone totals are still exact.",
        distance=distance,
    )


def of_no_overlap(layer: str) -> Wording:
    """A second layer lies somewhere else."""
    return Wording(
        "{layer} does not overlap the input. Check that both have the right CRS.", layer=layer
    )
