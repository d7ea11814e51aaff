"""A term for each layer.

A layer gives the factor Σ exp(b)·column. The weight is the product of the factors, except that
buildings, points and lines add theirs up: each of them accounts for some of the people.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..ancillary import BUILT, Covariate, Kind
from ..geometry import Zones
from ..support import Floats, Integers, Mask, Progress, divide, sparse, sum_by
from . import priors
from .cell_data import CellData
from .draws import at_things, even_where_unmapped, term_of_draws
from .patches import Patch
from .reach import unmapped_zones
from .term import INSIDE, OUTSIDE_OF, ROUNDING, CellRun, Columns, Prior, Reader, Term

# A curve is straight between these percentiles.
_KNOT_PERCENTILES = 1, 20, 40, 60, 80, 99
_FEWEST_KNOTS, _ALIKE = 4, 1e-12


def terms_of(
    covariates: Sequence[Covariate], zones: Zones, patches: list[Patch], progress: Progress
) -> list[Term]:
    """A term for each layer."""
    kinds = {each.kind for each in covariates}
    power = 1 / max(sum(bool(each.usual) for each in covariates), 1)
    if kinds & BUILT:
        power *= priors.LEGEND_POWER_ON_BUILDINGS
    terms = []
    for covariate, part in progress.each(covariates):
        part()
        if covariate.values is None:
            terms.append(_classes(covariate, power))
        elif covariate.kind == Kind.CONTINUOUS:
            terms.append(_curve(covariate, patches))
        elif covariate.kind == Kind.AREAS:
            terms.append(_areas(covariate))
        else:
            term = term_of_draws(covariate, partial(at_things, covariate), patches, kinds, part)
            is_a_map = covariate.kind != Kind.AMOUNTS
            terms.append(even_where_unmapped(term, zones, patches) if is_a_map else term)
    return terms


def _by_cell(
    covariate: Covariate, columns: Callable[[Covariate, CellRun], Columns]
) -> Callable[[CellData], Reader]:
    """For a term whose columns in a cell depend on the layer there alone."""
    return lambda cell_data: partial(columns, cell_data.inputs.layers[covariate])


def _classes(covariate: Covariate, power: float) -> Term:
    """A legend's usual weights count to this power. Its classes may also be learned afresh."""
    fractions: sparse.csr_matrix = covariate.fractions

    def columns(layer: Covariate, cells: CellRun) -> Columns:
        every: sparse.csr_matrix = layer.fractions
        classed = every[cells]
        rest = 1 - classed @ np.ones((len(covariate.labels), 1), np.float32)
        rest[rest < ROUNDING] = 0
        return Columns([classed, rest])

    labels, usual, legend = [*covariate.labels, None], covariate.usual, covariate.recognition
    if legend.nodata_weight is not None:
        usual = {**usual, None: legend.nodata_weight}
    given = {**{label: 0.0 for label in usual if usual[label] == 0}, **covariate.given}
    is_free = np.array([label not in given for label in labels])
    with np.errstate(divide="ignore"):
        neutral = np.log([float(given.get(label, 1.0)) for label in labels])
    afresh = Prior(neutral, np.diag(priors.CLASS_SPREAD * is_free), priors.ODDS_OF_UNKNOWN)
    is_usual = is_free & [label in usual for label in labels]
    if not is_usual.any():
        return Term(covariate, _by_cell(covariate, columns), labels, [afresh], neutral)
    weights = np.array([usual.get(label) or 1.0 for label in labels], dtype=float) ** power
    # A given weight, and land with no class, stand against the mean of the known land.
    areas = np.append(np.asarray(fractions.sum(axis=0)), 0) * is_usual
    mean = np.where(is_usual, np.log(weights * areas.sum() / (weights @ areas)), neutral)
    spreads = np.where(is_usual, priors.LEGEND_SPREAD, priors.CLASS_SPREAD * is_free)
    is_mixed = is_usual & [label in legend.mixed for label in labels]
    root = np.column_stack([np.diag(spreads), priors.MIXED_USE_SPREAD * is_mixed])
    trusted = Prior(mean, root, priors.ODDS_OF_LEGEND)
    ways = trusted, afresh._replace(log_odds=priors.ODDS_OF_LEGEND_AFRESH)
    is_hedged = not legend.tells_use
    return Term(covariate, _by_cell(covariate, columns), labels, ways, neutral, is_hedged=is_hedged)


def _curve(covariate: Covariate, patches: list[Patch]) -> Term:
    seen = np.concatenate(
        [
            each.cell_data.inputs.layers[covariate]._flat[each.studied_land().ravel()]
            for each in patches
        ]
    )
    knots = _knots(seen[~np.isnan(seen)])

    def columns(layer: Covariate, cells: CellRun) -> Columns:
        values = layer._flat[cells]
        known = ~np.isnan(values)
        position = np.interp(np.nan_to_num(values), knots, np.arange(len(knots)))
        # No data lies on a further knot.
        position = np.where(known, position, len(knots)).astype(np.float32)
        distances = np.abs(position[:, None] - np.arange(len(knots) + 1, dtype=np.float32))
        return Columns([(1 - distances).clip(0)])

    steps = np.arange(len(knots)) / priors.KNOT_CORRELATION
    correlations = np.eye(len(knots) + 1)
    correlations[:-1, :-1] *= priors.KNOT_NUGGET
    correlations[:-1, :-1] += (1 - priors.KNOT_NUGGET) * np.exp(
        -(np.subtract.outer(steps, steps) ** 2) / 2
    )
    root, level = priors.CURVE_SPREAD * np.linalg.cholesky(correlations), np.zeros(len(knots) + 1)
    return Term(
        covariate,
        _by_cell(covariate, columns),
        [*knots.tolist(), None],
        [Prior(level, root, priors.ODDS_OF_UNKNOWN)],
        level,
    )


def _knots(values: Floats) -> Floats:
    if not len(values):
        return np.zeros(1)
    # Means of equal pixels differ by rounding, and a slope between them would be noise.
    alike = _ALIKE * np.abs(values).max()
    knots = _distinct(np.percentile(values, _KNOT_PERCENTILES), alike)
    # Night lights, or built area, are 0 nearly everywhere, and all that they tell is in the rest.
    if len(knots) < _FEWEST_KNOTS:
        others = values[np.all([np.abs(values - knot) > alike for knot in knots], axis=0)]
        more = np.percentile(others, _KNOT_PERCENTILES[1::2]) if len(others) else []
        knots = _distinct(np.sort(np.append(knots, more)), alike)
    return knots


def _distinct(rising: Floats, alike: float) -> Floats:
    return rising[np.append(True, np.diff(rising) > alike)]


def _areas(covariate: Covariate) -> Term:
    def columns(layer: Covariate, cells: CellRun) -> Columns:
        inside = layer._flat[cells]
        return Columns([np.column_stack([inside, 1 - inside])])

    prior = Prior(np.zeros(2), priors.AREA_SPREAD * np.eye(2), priors.ODDS_OF_UNKNOWN)
    return Term(covariate, _by_cell(covariate, columns), [INSIDE, OUTSIDE_OF], [prior], prior.mean)


def term_of_population(
    covariate: Covariate, used: set[Kind], zones: Zones, patches: list[Patch], progress: Progress
) -> Term:
    """A factor on the weights from the `used` layers, which serve where it has no say."""
    first = patches[0].cell_data
    mean = first.learned[first.land].mean() or 1.0
    is_unmapped, unmapped = unmapped_zones(covariate, zones, patches)

    def known_people(cell_data: CellData) -> tuple[Floats, Floats, Mask]:
        layer, others = (
            cell_data.inputs.layers[covariate],
            (cell_data.learned / mean).astype(np.float32),
        )
        people = np.asarray(layer.values)
        is_known = ~np.isnan(people) & ~cell_data.per_cell(is_unmapped, False) & (others > 0)
        people = np.where(is_known, people, 0)
        if layer.pixels is not None:
            weights = others * (is_known & cell_data.held)
            people = _within_pixels(people, weights, layer.pixels, cell_data.held)
        return people, others, is_known

    people, others, is_known = known_people(first)
    level = people[first.land].sum() / (others[is_known & first.land].sum() or 1.0) or 1.0

    def filled_in(cell_data: CellData) -> Floats:
        people, others, is_known = known_people(cell_data)
        return np.where(is_known, people, others * level).astype(np.float32).reshape(-1, 1)

    term = term_of_draws(covariate, filled_in, patches, used, progress)

    def on(cell_data: CellData) -> Reader:
        read, others = (
            term.on(cell_data),
            (cell_data.learned / mean).astype(np.float32).reshape(-1, 1),
        )

        def columns(cells: CellRun) -> Columns:
            ratios = (read(cells).whole() * divide(1.0, others[cells])).astype(np.float32)
            ratios[:, 0] = 1
            return Columns([ratios])

        return columns

    return replace(term, on=on, priors=_ways_of_grid(term.priors[0], used), unmapped=unmapped)


def _ways_of_grid(trusted: Prior, used: set[Kind]) -> list[Prior]:
    """As it is given, or in a learned blend with its blurs and the `used` layers."""

    def mean(draw: priors.Placement) -> Floats:
        return np.array([draw.anywhere, draw.beside, draw.around, trusted.mean[-1] + draw.at])

    beside = priors.BUILDINGS_BESIDE_GRID if used & BUILT else priors.OTHERS_BESIDE_GRID
    draw = priors.TRUSTED._replace(anywhere=beside) if used else priors.BLURRED_GRID
    if used & BUILT:
        # Buildings are as good a guide as a grid, so neither is ever taken alone.
        return [trusted._replace(mean=mean(draw))]
    return [
        Prior(mean(priors.GIVEN_GRID), 0 * trusted.root, trusted.log_odds),
        Prior(mean(draw), trusted.root, priors.ODDS_OF_BLURRED_GRID, priors.LEAST_GAIN_OF_BLUR),
    ]


def _within_pixels(people: Floats, weights: Floats, pixels: Integers, land: Mask) -> Floats:
    """Each pixel's people on the land, shared among its cells by these weights."""
    pixel = pixels.ravel()
    totals, masses = (sum_by(pixel, each.ravel(), 0) for each in (people * land, weights))
    shared = weights * divide(totals, masses)[pixels]
    return np.where(land, shared, people)
