"""The best estimate, against synthetic towns whose truth is known."""

import numpy as np
import pytest
from scipy import ndimage, sparse
from scipy.sparse.linalg import spsolve
from shapely.geometry import LineString, Polygon

from isopleth.core import Cancelled, Covariate, Grid, InputError, Zones, dasymetric, pycnophylactic
from isopleth.core.dasymetry import evidence
from isopleth.core.dasymetry.fitting import _Linearised
from isopleth.core.gridding import label_cells, largely_empty_zones, length_in_cells
from isopleth.core.pycnophylaxis.lattice import laplacian
from isopleth.core.pycnophylaxis.screened import ScreenedField
from isopleth.core.support import Progress
from support.shapes import box, carolina, voronoi

SIDE = 96
GRID = Grid(0, SIDE, 1, SIDE, SIDE)
CLASS_DENSITIES = np.array([0.2, 1, 4, 20])


def patches(random, width):
    field = ndimage.gaussian_filter(random.normal(size=GRID.shape), width)
    return field / field.std()


def land_cover(random):
    return np.digitize(patches(random, 3), [-0.5, 0.4, 1.2])


def census(truth, random, zone_count=60, error=0.2):
    """Random zones that count the truth, each times its own factor; their labels; the truth."""
    polygons = voronoi(random.uniform(0, SIDE, (zone_count, 2)), SIDE)
    zones = Zones.from_rings(polygons, np.zeros(zone_count))
    labels = label_cells(zones, GRID).zones
    truth = truth * random.lognormal(0, error, zone_count)[labels]
    return zones.with_values(np.bincount(labels.ravel(), truth.ravel(), zone_count)), labels, truth


def misplaced(result, truth):
    return 50 * np.abs(result.surface.counts - truth).sum() / truth.sum()


@pytest.mark.parametrize("seed", range(4))
def test_counts_hold_and_no_populated_cell_is_empty(seed):
    random = np.random.default_rng(seed)
    zones, labels, _ = census(np.ones(GRID.shape), random, 40, error=3)
    zones = zones.with_values(zones.values * (np.arange(40) % 7 > 0))
    counts = dasymetric(zones, GRID).surface.counts
    assert np.bincount(labels.ravel(), counts.ravel(), 40) == pytest.approx(zones.values, rel=1e-12)
    assert np.array_equal(counts > 0, zones.values[labels] > 0)


def test_an_even_density_stays_even():
    zones, _, _ = census(np.full(GRID.shape, 3.0), np.random.default_rng(0), error=0)
    assert dasymetric(zones, GRID).surface.counts == pytest.approx(3, rel=1e-5)


def test_a_city_digs_no_moat_and_leaves_no_step():
    city = box(40, 40, 56, 56)
    zones = Zones.from_rings([[city], [box(0, 0, SIDE, SIDE), city]], [50_000, 9_000])
    outward = dasymetric(zones, GRID).surface.counts[48, 48:]
    assert (np.diff(outward) < 0).all()
    assert outward.min() > 0.1
    # A slope's drop from cell to cell shrinks with the cells, and a step's does not.
    finer = dasymetric(zones, Grid.covering(zones, 0.25)).surface.counts[192, 192:]
    assert -np.diff(np.log(finer)).min() < -np.diff(np.log(outward)).min() / 3
    tobler = pycnophylactic(zones, GRID)
    assert largely_empty_zones(tobler, zones, None).tolist() == [1]


def test_it_beats_area_weighting_and_tobler_on_log_gaussian_densities():
    scores = []
    for random in map(np.random.default_rng, range(4)):
        zones, labels, truth = census(np.exp(1.5 * patches(random, 8)), random, error=0)
        evenly = (zones.values / np.bincount(labels.ravel(), minlength=60))[labels]
        surfaces = (
            dasymetric(zones, GRID).surface.counts,
            pycnophylactic(zones, GRID).counts,
            evenly,
        )
        scores.append([np.abs(counts - truth).sum() / truth.sum() for counts in surfaces])
    best, tobler, area = np.mean(scores, axis=0)
    assert best < tobler < area


def test_the_screened_field_matches_a_direct_solve():
    random = np.random.default_rng(0)
    labels = census(np.ones(GRID.shape), random, 12)[1].ravel()
    cells = np.argsort(labels, kind="stable")
    piece, means = labels[cells], random.normal(size=12)
    roughness = laplacian(GRID, cells, np.zeros(GRID.size, dtype=bool))
    screening, starts = random.uniform(0.001, 0.01, 12)[piece], np.searchsorted(piece, range(12))
    places = np.divmod(cells, SIDE)
    field = ScreenedField(roughness, 0.0, screening, places, starts, piece >= 0, Progress())
    sums = sparse.csr_matrix((np.ones(GRID.size), (piece, np.arange(GRID.size))))
    system = sparse.bmat([[roughness + sparse.diags(screening), sums.T], [sums, None]], "csc")
    exact = spsolve(system, np.append(screening * means[piece], sums @ means[piece]))[:-12]
    assert means[piece] + field.deviations(means, 1e-5) == pytest.approx(exact, abs=1e-3)


def test_the_order_of_the_zones_does_not_matter():
    random = np.random.default_rng(0)
    cover = land_cover(random)
    zones, _, _ = census(CLASS_DENSITIES[cover], random)
    first, second = (
        dasymetric(each, GRID, [Covariate.classes(cover)]).surface.counts
        for each in (zones, zones.select(random.permutation(60)))
    )
    assert first == pytest.approx(second, rel=0.02)


def test_known_class_weights_are_recovered_and_lie_in_their_intervals():
    held, ratios = [], []
    for random in map(np.random.default_rng, range(25)):
        cover = land_cover(random)
        zones, _, _ = census(CLASS_DENSITIES[cover], random, error=0.3)
        (effect,) = dasymetric(zones, GRID, [Covariate.classes(cover)]).effects
        true = CLASS_DENSITIES / CLASS_DENSITIES[cover].mean()
        held += list((effect.lower <= true) & (true <= effect.upper))
        ratios.append(effect.densities / true)
    # The prior pulls up the thinnest class, which holds under 2% of the people.
    assert (np.abs(np.median(ratios, axis=0) - 1) < [0.3, 0.1, 0.1, 0.05]).all()
    assert 0.8 <= np.mean(held) <= 0.98


def test_many_zones_are_learned_from_in_blocks(monkeypatch):
    monkeypatch.setattr(evidence, "_ZONES_IN_BLOCK", 40)
    monkeypatch.setattr(evidence, "_MOST_ZONES", 150)
    random = np.random.default_rng(0)
    cover = land_cover(random)
    zones, _, _ = census(CLASS_DENSITIES[cover], random, 300, error=0.1)
    (effect,) = dasymetric(zones, GRID, [Covariate.classes(cover)]).effects
    assert effect.densities / effect.densities[1] == pytest.approx(CLASS_DENSITIES, rel=0.2)


def test_a_curve_of_either_sign_is_recovered():
    random = np.random.default_rng(0)
    height = patches(random, 4)
    zones, _, truth = census(np.exp(-((height + 0.5) ** 2)), random, 120, error=0.1)
    result = dasymetric(zones, GRID, [Covariate.continuous(height)])
    (effect,) = result.effects
    assert effect.labels[effect.densities.argmax()] == pytest.approx(-0.5, abs=0.4)
    assert misplaced(result, truth) < misplaced(dasymetric(zones, GRID), truth) / 2.5


def useless(kind, random):
    specks = random.random(GRID.shape) < 0.1
    return {
        "classes": Covariate.classes(land_cover(random)),
        "continuous": Covariate.continuous(patches(random, 3)),
        "constant": Covariate.continuous(np.ones(GRID.shape)),
        "blank": Covariate.continuous(np.full(GRID.shape, np.nan)),
        "areas": Covariate.areas(patches(random, 3) > 1),
        "footprints": Covariate.footprints(specks),
        "amounts": Covariate.amounts(specks),
        "nothing": Covariate.amounts(np.zeros(GRID.shape)),
    }[kind]


@pytest.mark.parametrize(
    "kind",
    ["classes", "continuous", "constant", "blank", "areas", "footprints", "amounts", "nothing"],
)
def test_a_useless_layer_is_left_out_and_changes_nothing(kind):
    random = np.random.default_rng(1)
    cover = land_cover(random)
    zones, _, _ = census(CLASS_DENSITIES[cover], random)
    useful = Covariate.classes(cover)
    for others in [], [useful]:
        result = dasymetric(zones, GRID, [*others, useless(kind, random)])
        assert [effect.is_used for effect in result.effects] == [*[True] * len(others), False]
        without = dasymetric(zones, GRID, others).surface.counts
        assert result.surface.counts == pytest.approx(without, rel=1e-3)


@pytest.mark.parametrize("zone_count", [1, 3, 60])
@pytest.mark.parametrize("make", [Covariate.footprints, Covariate.amounts])
def test_buildings_draw_people_however_few_the_zones(zone_count, make):
    random = np.random.default_rng(0)
    built = (patches(random, 4) > 0.8) * 0.5
    zones, _, truth = census(built + 0.002, random, zone_count)
    result = dasymetric(zones, GRID, [make(built), useless("classes", random)])
    assert result.has_enough_zones == (zone_count >= 8)
    assert [effect.is_used for effect in result.effects] == [True, False]
    assert result.surface.counts[built > 0].sum() / truth.sum() > 0.6 > 2.5 * (built > 0).mean()


@pytest.mark.parametrize("zone_count", [2, 60])
def test_given_weights_hold_whatever_the_zones_say(zone_count):
    random = np.random.default_rng(0)
    cover = land_cover(random)
    zones, labels, _ = census(np.ones(GRID.shape), random, zone_count)
    result = dasymetric(zones, GRID, [Covariate.classes(cover, given={0: 0, 1: 2, 2: 6})])
    has_room = ~np.isin(labels, result.surface.unweighted_zones)
    assert not result.surface.counts[(cover == 0) & has_room].any()
    assert result.weights[cover == 2].mean() == pytest.approx(3 * result.weights[cover == 1].mean())
    assert result.surface.total == pytest.approx(zones.values.sum())


def test_islands_small_zones_and_zones_with_no_value():
    zones = carolina()[0]
    known, missing = zones.select(np.arange(5, 100)), zones.select(np.arange(5))
    surface = dasymetric(known, Grid.covering(zones, 40_000), no_data=missing).surface
    assert len(surface.small_zones)
    assert surface.zone_totals == pytest.approx(known.values, rel=1e-12)
    assert np.nanmin(surface.counts) > 0


def test_held_out_errors_match_refitting_without_each_zone():
    random = np.random.default_rng(0)
    slopes, data = random.normal(size=(12, 3)), random.normal(size=12)
    whitener = np.tril(random.normal(size=(12, 12)), -1) / 4 + np.eye(12)
    linear = _Linearised(data, slopes, np.zeros(3), sparse.csr_matrix(whitener))
    covariance = linear.variance * np.linalg.inv(whitener.T @ whitener) + slopes @ slopes.T
    expected = []
    for zone in range(12):
        rest = np.delete(np.arange(12), zone)
        solved = np.linalg.solve(covariance[np.ix_(rest, rest)], data[rest])
        expected.append(data[zone] - covariance[zone, rest] @ solved)
    assert linear.held_out_errors() == pytest.approx(expected)


def test_lines_give_each_cell_its_length():
    segments = np.random.default_rng(0).uniform(-30, 40, (60, 2, 2))
    lengths = length_in_cells(segments, Grid(0, 8, 2, 4, 5), Progress())
    lines = [LineString(ends) for ends in segments]
    cells = [Polygon(box(2 * c, 6 - 2 * r, 2 * c + 2, 8 - 2 * r)) for r, c in np.ndindex(4, 5)]
    expected = [sum(line.intersection(cell).length for line in lines) / 2 for cell in cells]
    assert lengths.sum() == pytest.approx(sum(expected))
    assert lengths.ravel() == pytest.approx(expected, abs=0.4)


def test_bad_input_is_named():
    zones = Zones.from_rings([[box(0, 0, SIDE, SIDE)]], [5])
    for cause, call in {
        "negative": lambda: dasymetric(zones.with_values([-5]), GRID),
        "ndvi has shape": lambda: dasymetric(zones, GRID, [Covariate.continuous([[1]], "ndvi")]),
        "list of Covariate": lambda: dasymetric(zones, GRID, [np.ones(GRID.shape)]),
        "from 0 to 1": lambda: Covariate.footprints([[40]]),
        "0 or more": lambda: Covariate.classes([[1]], given={1: -1}),
        "300 classes": lambda: Covariate.classes([np.arange(300)]),
    }.items():
        with pytest.raises(InputError, match=cause):
            call()


@pytest.mark.parametrize("fraction", [0.1, 0.4, 0.8])
def test_cancelling_stops_the_work(fraction):
    random = np.random.default_rng(0)
    cover = land_cover(random)
    zones, _, _ = census(CLASS_DENSITIES[cover], random)
    with pytest.raises(Cancelled):
        dasymetric(zones, GRID, [Covariate.classes(cover)], progress=lambda done: done > fraction)


def test_ponds_are_not_taken_for_buildings_in_sixteen_zones():
    used = []
    for random in map(np.random.default_rng, range(10)):
        zones, _, _ = census(CLASS_DENSITIES[land_cover(random)], random, 16)
        ponds = Covariate.footprints((random.random(GRID.shape) < 0.03) / 4)
        used.append(dasymetric(zones, GRID, [ponds]).effects[0].is_used)
    assert not any(used)


def test_zones_that_the_buildings_do_not_reach_spoil_no_others():
    random = np.random.default_rng(0)
    built = (patches(random, 1) > 0.8) * 0.5
    zones, labels, truth = census(built, random)
    is_mapped = labels >= 12
    result = dasymetric(zones, GRID, [Covariate.footprints(built * is_mapped)])
    assert result.effects[0].unmapped == pytest.approx(zones.values[:12].sum() / truth.sum())
    assert np.abs(result.surface.counts - truth)[is_mapped].sum() / 2 < 0.1 * truth[is_mapped].sum()


def test_a_class_of_weight_zero_keeps_its_share_of_the_land():
    random = np.random.default_rng(0)
    cover = land_cover(random)
    zones, _, _ = census(CLASS_DENSITIES[cover], random)
    (effect,) = dasymetric(zones, GRID, iter([Covariate.classes(cover, given={0: 0})])).effects
    assert effect.shares == pytest.approx(np.bincount(cover.ravel()) / cover.size)


def test_the_gain_is_what_a_layer_that_explains_everything_saves():
    random = np.random.default_rng(0)
    zones, labels, _ = census(np.ones(GRID.shape), random, 150)
    classes = random.integers(0, 2, 150)[labels]
    zones = zones.with_values(np.bincount(labels.ravel(), 1 + 3 * classes.ravel(), 150))
    areas = np.bincount(labels.ravel(), minlength=150)
    by_area = 50 * np.abs(areas / areas.sum() - zones.values / zones.values.sum()).sum()
    (effect,) = dasymetric(zones, GRID, [Covariate.classes(classes)]).effects
    assert effect.gain == pytest.approx(by_area, rel=0.2)
