"""What both kinds of kriging tell their user about the variogram and its data."""

from __future__ import annotations

from ..support import Count, Notices, Parameter, Quantity, Wording
from .fitting import GivenParameters
from .variogram import Model, Variogram

_MODEL_NAMES = {
    Model.DE_WIJS: Wording("de Wijs"),
    Model.EXPONENTIAL: Wording("Exponential"),
    Model.SPHERICAL: Wording("Spherical"),
    Model.GAUSSIAN: Wording("Gaussian"),
}


def explain_variogram(notices: Notices, given: GivenParameters, variogram: Variogram) -> None:
    """Say what was fitted, what was ignored, and whether the model had to be stabilised."""
    has_range = given.model != Model.DE_WIJS
    if given.range is not None and not has_range:
        message = Wording(
            "{parameter} is ignored, because the de Wijs model has none.",
            parameter=Parameter("range"),
        )
        notices.warn("range-ignored", message)
    if given.model == Model.AUTOMATIC or given.sill is None or (has_range and given.range is None):
        message = Wording(
            "The variogram ({name}) was estimated from the zones' values. To override it, set "
            "{model}, {range} and {sill}.",
            name=_MODEL_NAMES[variogram.model],
            model=Parameter("model"),
            range=Parameter("range"),
            sill=Parameter("sill"),
        )
        notices.assume("fitted-variogram", message)
    if variogram.rough_share:
        message = Wording(
            "The Gaussian model is ill-conditioned on these zones. It was stabilised by making "
            "{percent}% of its sill exponential.",
            percent=Quantity(100 * variogram.rough_share),
        )
        notices.warn("stabilised-variogram", message)


def warn_of_skewness(notices: Notices, are_means: bool) -> None:
    """Say that the linear scale's intervals do not suit the zones' values."""
    message = Wording(
        "These densities are too skewed for the linear scale, so the standard deviation and the "
        "simulations understate the uncertainty in dense places and overstate it elsewhere. If no "
        "count is negative, set {parameter} to logarithmic.",
        parameter=Parameter("scale"),
    )
    if are_means:
        message = Wording(
            "These means are too skewed for the linear scale, which assumes the same uncertainty "
            "everywhere. If no mean is negative, set {parameter} to logarithmic.",
            parameter=Parameter("scale"),
        )
    notices.warn("skewed-densities", message)


def explain_points(notices: Notices, cell_count: int, are_fitted: bool) -> None:
    """Say how many cells the points fix, and whether the variogram rests on them."""
    message = Wording(
        "Cells fixed by points: {count}. That is too few to use in fitting the variogram.",
        count=Count(cell_count),
    )
    if are_fitted:
        message = Wording(
            "Cells fixed by points: {count}. The variogram was fitted to both the points and the "
            "zones.",
            count=Count(cell_count),
        )
    notices.inform("known-cells", message)
