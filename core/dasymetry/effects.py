"""What was learned of each layer, as densities that people can read."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass

import numpy as np

from ..support import Floats, divide
from .cell_data import CellData
from .fitting import Fitter
from .selection import Mixture, held_out_gain, is_supported
from .term import Term

_MOST_CELLS = 500_000
_DRAWS = 2000
_INTERVAL_PERCENTILES = 5, 95


@dataclass(frozen=True, eq=False)
class Effect:
    """How density depends on one layer, other things being equal.

    name: the layer's.
    is_used: whether anything was learned from it, or assumed of it.
    is_assumed: whether it is assumed to be associated with population, without confirmation.
    gain: how many percentage points fewer are misplaced with it than without, when each zone is
        predicted from the others. NaN unless that is clearly above zero.
    labels: the codes of classes; or the values at the corners of a curve; or "inside" and
        "outside" for the cells that hold a shape and those that do not. None is no data. Classes
        of buildings follow, with their people per floor area and their share of that.
    densities: the density at each label, over the mean.
    lower, upper: its 90% interval.
    shares: each label's share of the land.
    unmapped: for buildings or a grid, the share of the count in zones that it does not cover.
    trust: the share of the estimate that rests on it, from 0 to 1.
    is_legend_doubted: whether the counts follow what its legend calls water, more than its towns.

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
    trust: float = 1.0
    is_legend_doubted: bool = False


def effect_of(fitter: Fitter, mixture: Mixture, index: int, cell_data: CellData) -> Effect:
    """Shares and means are taken over the land of these cells."""
    term, fit = fitter.terms[index], mixture.best_with(index)
    cells = np.flatnonzero(cell_data.land)
    cells = cells[:: len(cells) // _MOST_CELLS | 1]
    columns, areas = term.on(cell_data)(cells).whole(), np.full(len(cells), 1 / len(cells))
    is_used = bool(fit.choice[index])
    # The first draw is the estimate itself.
    draws = np.random.default_rng(0).standard_normal((fit.roots[index].shape[1], _DRAWS))
    draws[:, 0] = 0

    def coefficients(of: int) -> Floats:
        return np.exp(fit.coefficients[of][:, None] + fit.roots[of] @ draws)

    if term.adds:
        holds = np.nan_to_num(term.covariate._flat[cells]) > 0
        groups = np.array([holds, ~holds]) * areas
        shares = groups.sum(axis=1)
        sums = (columns.T @ groups.T).T @ coefficients(index)
        # The other layers of its kind count with their mean.
        others = [
            (n, each.levels) for n, each in enumerate(fitter.terms) if each.adds and n != index
        ]
        rest = sum(means @ coefficients(n) for n, means in others) if is_used else 1.0
        levels = sums / shares.clip(min=np.finfo(float).tiny)[:, None] + rest
    else:
        shares, levels = columns.T @ areas, coefficients(index)
    relative = levels * divide(1.0, shares @ levels)
    labels = list(term.labels)
    if term.covariate.homes and is_used:
        for label, of_class, share in _by_class(term, coefficients(index)):
            labels.append(label)
            relative, shares = np.vstack([relative, of_class]), np.append(shares, share)
    lower, upper = np.percentile(relative, _INTERVAL_PERCENTILES, axis=1)
    # The most probable weights need not give a usual share, if few zones hold them.
    lower, upper = np.minimum(lower, relative[:, 0]), np.maximum(upper, relative[:, 0])
    shown = np.flatnonzero(
        [share > 0 or label in term.covariate.given for label, share in zip(labels, shares)]
    )
    return Effect(
        name=term.covariate.name,
        is_used=is_used,
        is_assumed=is_used and not is_supported(fitter, mixture, index),
        gain=held_out_gain(fitter, mixture, index),
        labels=tuple(labels[each] for each in shown),
        densities=relative[shown, 0],
        lower=lower[shown],
        upper=upper[shown],
        shares=shares[shown],
        unmapped=term.unmapped,
        trust=mixture.trusts[index],
    )


def _by_class(term: Term, coefficients: Floats) -> Iterator[tuple[str, Floats, float]]:
    """Each class of buildings, with draws of its people per floor area, and its share of that."""
    homes = term.covariate.homes
    if homes is None:
        return
    kinds = homes.kinds
    areas, per_area = np.asarray(term.levels)[-len(kinds) :], coefficients[-len(kinds) :]
    shares = areas / (areas.sum() or 1.0)
    for facet, classes in zip(homes.facets, kinds.T):
        for number, label in enumerate(facet.labels):
            own = shares * (classes == number)
            if own.any():
                yield label, own @ per_area / own.sum() / (shares @ per_area), own.sum()
