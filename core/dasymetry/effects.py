"""What was learned of each layer, as densities that people can read."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from ..support import Floats, Mask, divide
from .fitting import Fit, Fitter
from .selection import held_out_gain, is_supported

_MOST_CELLS = 500_000
_DRAWS = 2000
_INTERVAL_PERCENTILES = 5, 95


@dataclass(frozen=True, eq=False)
class Effect:
    """How density depends on one layer, other things being equal.

    name: the layer's.
    is_used: whether anything was learned from it, or assumed of it.
    is_assumed: whether it is taken to draw people only because the zones are too few to judge.
    gain: how many percentage points fewer are misplaced with it than without, when each zone is
        predicted from the others. NaN if there are too few zones to tell.
    labels: the codes of classes; or the values at the corners of a curve; or "inside" and
        "outside" for the cells that hold a shape and those that do not. None is no data.
    densities: the density at each label, over the mean.
    lower, upper: its 90% interval.
    shares: each label's share of the land.
    unmapped: for buildings, the share of the count in zones that they are taken not to cover.

    >>> import numpy as np
    >>> from isopleth.core import Covariate, Grid, Zones, dasymetric
    >>> zones = Zones.from_rings([[[(0, 0), (4, 0), (4, 1), (0, 1)]]], [100])
    >>> cover = Covariate.classes([[1, 1, 2, 2]], given={2: 0})
    >>> (effect,) = dasymetric(zones, Grid(0, 1, 1, 1, 4), [cover]).effects
    >>> effect.labels, effect.densities.tolist()
    ((1, 2), [2.0, 0.0])
    """

    name: str
    is_used: bool
    is_assumed: bool
    gain: float
    labels: tuple[Hashable, ...]
    densities: Floats
    lower: Floats
    upper: Floats
    shares: Floats
    unmapped: float


def effect_of(fitter: Fitter, fit: Fit, index: int, land: Mask) -> Effect:
    """`land` marks the cells over which shares and means are taken."""
    term = fitter.terms[index]
    cells = np.flatnonzero(land)
    cells = cells[:: len(cells) // _MOST_CELLS | 1]
    columns, areas = term.columns(cells), np.full(len(cells), 1 / len(cells))
    is_used = index in fit.used
    # The first draw is the estimate itself.
    draws = np.random.default_rng(0).standard_normal((fit.roots[index].shape[1], _DRAWS))
    draws[:, 0] = 0

    def coefficients(of: int) -> Floats:
        return np.exp(fit.coefficients[of][:, None] + fit.roots[of] @ draws)

    if term.adds:
        holds = np.asarray(term.covariate.values).ravel()[cells] > 0
        groups = np.array([holds, ~holds]) * areas
        shares = groups.sum(axis=1)
        sums = groups @ columns @ coefficients(index)
        # The other layers of its kind count with their mean: the sum of their coefficients.
        others = [each for each in fit.used if each != index and fitter.terms[each].adds]
        rest = sum(coefficients(each).sum(axis=0) for each in others) if is_used else 1.0
        levels = sums / shares.clip(min=np.finfo(float).tiny)[:, None] + rest
    else:
        shares, levels = columns.T @ areas, coefficients(index)
    relative = levels * divide(1.0, shares @ levels)
    lower, upper = np.percentile(relative, _INTERVAL_PERCENTILES, axis=1)
    shown = np.flatnonzero(
        [share > 0 or label in term.covariate.given for label, share in zip(term.labels, shares)]
    )
    return Effect(
        name=term.covariate.name,
        is_used=is_used,
        is_assumed=is_used and not is_supported(fitter, fit, index),
        gain=held_out_gain(fitter, fit, index),
        labels=tuple(term.labels[each] for each in shown),
        densities=relative[shown, 0],
        lower=lower[shown],
        upper=upper[shown],
        shares=shares[shown],
        unmapped=term.unmapped,
    )
