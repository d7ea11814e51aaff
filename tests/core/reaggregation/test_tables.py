"""Parts that stay within their wholes, and intervals that hold the truth."""

import numpy as np
import pytest
from scipy import ndimage

from isopleth.core import Grid, Zones
from isopleth.core.reaggregation import IntervalCalibration, Overlay, intervals
from isopleth.core.reaggregation.intervals import ErrorVariance
from isopleth.core.reaggregation.relations import Relations, whole_table
from support.shapes import box

NAN = np.nan


def squares(count, side):
    return [
        [box(x * side, y * side, (x + 1) * side, (y + 1) * side)]
        for y, x in np.ndindex(count, count)
    ]


def nested(sources_across, pieces_across):
    """Square sources that are cut into square pieces. Each piece is a target."""
    across = sources_across * pieces_across
    rows, columns = np.indices((across, across)).reshape(2, -1) // pieces_across
    targets = np.arange(across**2)
    pieces = Zones.from_rings(squares(across, 1), np.zeros(across**2))
    owners, grid = rows * sources_across + columns, Grid.covering(pieces, 1)
    return Overlay(
        pieces,
        owners,
        targets,
        targets >= 0,
        pieces.areas(),
        sources_across**2,
        targets.max() + 1,
        grid,
    )


def census_table(random, zone_count, size):
    """Total, two sexes, three ages, a part of one age, and a count that is no part of any."""
    total = random.poisson(size, zone_count) + 8
    women = random.binomial(total, 0.5)
    ages = np.array([random.multinomial(each, [0.2, 0.7, 0.1]) for each in total]).T
    working = random.binomial(ages[1], 0.05)
    jobs = random.poisson(size * random.lognormal(0, 1, zone_count))
    return np.array([total, women, total - women, *ages, working, jobs], dtype=float)


def test_parts_and_sums_are_found():
    table = census_table(np.random.default_rng(0), 300, 40)
    table[:, 7] = NAN
    relations = Relations.holding_in(table)
    assert [relations.wholes[field] for field in (7, 0, 5)] == [[], [], [0]]
    assert {0, 4} <= set(relations.wholes[6])
    assert [(whole, set(parts)) for whole, parts in relations.sums] == [(0, {1, 2}), (0, {3, 4, 5})]
    assert relations.broken_in(table) == []
    table[6, :3] = table[4, :3] + 0.5
    assert (6, 4, 3) in relations.broken_in(table)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("size", [20, 60, 2000])
def test_rounding_keeps_parts_sums_and_each_sources_total(seed, size):
    random, overlay = np.random.default_rng(seed), nested(4, 5)
    table = census_table(random, 16, size)
    shares = overlay.shares(random.lognormal(0, 1.5, overlay.grid.shape))
    exact = table[:, overlay.sources] * shares
    rounded = whole_table(overlay, exact, Relations.holding_in(table))
    total, women, men, young, grown, old, working, _ = rounded
    assert np.array_equal(rounded, np.round(rounded).clip(min=0))
    assert np.array_equal(women + men, total)
    assert np.array_equal(young + grown + old, total)
    assert (working <= grown).all()
    # Among a few dozen people, many parts happen to lie under others, and leave no room.
    moved = np.abs([overlay.source_sums(each) for each in rounded] - table)
    assert moved[:6].max() <= (size < 50)
    assert np.array_equal(rounded.sum(axis=1), table.sum(axis=1))
    assert np.mean(np.abs(rounded - exact) < 1) > 0.98
    assert np.abs(rounded - exact).max() < 2.5


def cascade(random, alpha):
    """People on 128 by 128 cells, whose log density gains the same variance at every scale."""
    field = sum(
        ndimage.zoom(random.normal(size=(2**level,) * 2), 128 / 2**level, order=0)
        for level in range(1, 8)
    )
    return np.round(5000 * np.exp(np.sqrt(alpha * np.log(4)) * field))


@pytest.mark.parametrize("alpha", [0.2, 0.6])
@pytest.mark.parametrize("pieces_across", [2, 8])
def test_nine_in_ten_intervals_hold_the_truth(alpha, pieces_across):
    overlay, held = nested(8, pieces_across), []
    sources = Zones.from_rings(squares(8, pieces_across), np.zeros(64))
    side = 8 * pieces_across
    for random in map(np.random.default_rng, range(5)):
        truth = cascade(random, alpha).reshape(side, -1, side, 128 // side).sum(axis=(1, 3)).ravel()
        counts = overlay.source_sums(truth)
        found = IntervalCalibration.of(sources, counts, sources.areas()).error_variance(counts)
        lower, upper = intervals(overlay, counts, overlay.split(counts, None), found)
        held.append((lower <= truth) & (truth <= upper))
    assert 0.85 < np.mean(held) < 0.97


@pytest.mark.parametrize("unit", [1, 0.001])
def test_whole_sources_are_certain_and_no_bound_exceeds_the_sources(unit):
    # The first target has the first source and a quarter of the second; the next has the third.
    edges, sources = [0, 4, 5, 8, 12, 14, 16], np.array([0, 1, 1, 2, 3, 3])
    pieces = Zones.from_rings([[box(a, 0, b, 1)] for a, b in zip(edges, edges[1:])], np.zeros(6))
    targets, grid = np.array([0, 0, 2, 1, 3, 4]), Grid.covering(pieces, 1)
    overlay = Overlay(pieces, sources, targets, targets >= 0, pieces.areas(), 4, 5, grid)
    counts = unit * np.array([9001.0, 40_000, 701, NAN])
    amounts = overlay.split(counts, None)
    lower, upper = intervals(overlay, counts, amounts, ErrorVariance(0.3))
    assert counts[0] <= lower[0] < overlay.gather(amounts)[0] < upper[0] < counts[:2].sum()
    assert lower[1] == upper[1] == pytest.approx(counts[2])
    assert np.isnan([lower[3:], upper[3:]]).all()
    # What one target gains of a source, the other loses.
    assert lower[0] + upper[2] == pytest.approx(counts[:2].sum(), rel=1e-3)


def test_small_census_units_in_a_wide_source_are_allowed_its_people():
    """Nine town blocks, each a five-hundredth of the land, hold as many as the rest does."""
    edges = [*range(0, 20, 2), 1000]
    strips = [[box(a, y, b, y + 1)] for y in range(12) for a, b in zip(edges, edges[1:])]
    pieces, targets = Zones.from_rings(strips, np.zeros(120)), np.arange(120)
    overlay = Overlay(pieces, targets // 10, targets, targets >= 0, pieces.areas(), 12, 120, None)
    truth = np.random.default_rng(0).normal(400, 60, 120).round()
    counts = overlay.source_sums(truth)
    lower, upper = intervals(overlay, counts, overlay.split(counts, None), ErrorVariance(0.3))
    assert np.mean((lower <= truth) & (truth <= upper)) > 0.9


def test_good_weights_halve_the_intervals_and_they_still_hold():
    random, overlay = np.random.default_rng(0), nested(8, 4)
    sources = Zones.from_rings(squares(8, 4), np.zeros(64))
    before = cascade(random, 0.4).reshape(32, 4, 32, 4).mean(axis=(1, 3)).ravel()
    truth = np.round(before * random.lognormal(0, 0.1, len(before)))
    counts, widths = overlay.source_sums(truth), []
    for weights in overlay.areas, before:
        masses = overlay.source_sums(weights)
        spread = IntervalCalibration.of(sources, counts, masses).error_variance(counts)
        amounts = (counts / masses)[overlay.sources] * weights
        lower, upper = intervals(overlay, counts, amounts, spread)
        assert np.mean((lower <= truth) & (truth <= upper)) > 0.85
        widths.append((upper - lower).sum())
    assert widths[1] < widths[0] / 4


def test_bounds_of_whole_numbers_are_rounded_outward():
    random, overlay = np.random.default_rng(0), nested(4, 3)
    counts = random.integers(5000, 9000, 16).astype(float)
    amounts = overlay.split(counts, random.lognormal(0, 0.3, overlay.grid.shape))
    lower, upper = intervals(overlay, counts, amounts, ErrorVariance(0.01))
    # A count that is not quite whole gets the same bounds, unrounded.
    exact_lower, exact_upper = intervals(overlay, counts + 1e-9, amounts, ErrorVariance(0.01))
    for widening in exact_lower - lower, upper - exact_upper:
        assert widening.min() > -0.06
        assert 0.4 < widening.mean() < 0.55


@pytest.mark.parametrize("seed", range(20))
def test_where_sums_cannot_all_be_kept_totals_and_parts_are(seed):
    random, overlay = np.random.default_rng(seed), nested(1, 3)
    cells = random.integers(1, 9, (2, 2))
    table = np.array([cells.sum(), *cells.sum(axis=0), *cells.sum(axis=1), *cells.ravel()])[:, None]
    exact = table * overlay.shares(random.random(overlay.grid.shape))
    rounded = whole_table(overlay, exact, Relations.holding_in(table * 1.0))
    assert np.array_equal(rounded.sum(axis=1), table.ravel())
    assert (rounded <= rounded[0]).all()
    assert rounded.min() >= 0
