"""Covariates and surveys in Poisson kriging, against a known risk and direct solves."""

import numpy as np
import pytest
from scipy import optimize

from isopleth.core import Grid, InputError, Zones, poisson_kriging
from isopleth.core.kriging import system
from isopleth.core.kriging.poisson import noisy_uncertainty, trend
from support.dense_kriging import gamma
from support.known_risk import Patterns, against_normal, centres_of, survey
from support.shapes import box, voronoi

_RANDOM = np.random.default_rng(0)
ZONES = Zones.from_rings(voronoi(_RANDOM.uniform(0, 30, (80, 2)), 30), np.ones(80))
PEOPLE = np.round(_RANDOM.lognormal(7.5, 0.8, 80))
GRID = Grid(0, 30, 1, 30, 30)
X = _RANDOM.normal(size=80)
CASES = _RANDOM.poisson(PEOPLE / 100 * np.exp(0.4 * X))


def kriged(cases=CASES, people=PEOPLE, **options):
    zones = ZONES.with_values(cases)
    return poisson_kriging(zones, GRID, people, smooth_population=False, **options)


def plain_regression(cases, x):
    def deviance(effects):
        logs = effects[0] + effects[1] * x + np.log(PEOPLE / 100)
        return (np.exp(logs) - cases * logs).sum()

    effects = optimize.minimize(deviance, [0, 0], method="Nelder-Mead", tol=1e-9).x
    terms, means = np.column_stack([x**0, x]), PEOPLE / 100 * np.exp(effects[0] + effects[1] * x)
    return effects[1], np.linalg.inv(terms.T * means @ terms)[1, 1] ** 0.5


def test_with_no_spatial_effect_it_is_a_poisson_regression():
    slope, error = plain_regression(CASES, X)
    found = kriged(covariates={"x": X}, sill=1e-14, range=5).coefficients["x"]
    assert found.estimate == pytest.approx(slope, rel=2e-3)
    assert found.upper - found.estimate == pytest.approx(1.99 * error, rel=0.02)


def test_a_slope_is_for_one_unit_whatever_the_origin():
    one, other = (kriged(covariates={"x": x}) for x in (X, 1e6 - 250 * X))
    estimate, lower, upper = one.coefficients["x"]
    assert other.coefficients["x"] == pytest.approx(np.array([estimate, upper, lower]) / -250)
    assert other.zone_risks == pytest.approx(one.zone_risks)


@pytest.mark.slow
def test_a_smooth_covariate_with_no_effect_is_seldom_credited_with_one():
    patterns, misses, plain_misses, held = Patterns(centres_of(ZONES)), 0, 0, []
    for _ in range(30):
        x = patterns.smooth(12)
        risk = np.exp(0.35 * patterns.rough(8)) / 100
        cases = patterns.random.poisson(risk * PEOPLE)
        found = kriged(cases, covariates={"x": x})
        slope, error = plain_regression(cases, x)
        misses += found.coefficients["x"].is_clear
        plain_misses += abs(slope) > 1.96 * error
        held.append([1 - below - above for below, above, _ in against_normal(found, risk)])
    assert misses <= 3 < 12 <= plain_misses
    assert np.mean(held, axis=0) == pytest.approx([0.95, 0.95], abs=0.03)


@pytest.mark.slow
def test_true_slopes_are_found_and_improve_the_map():
    patterns, slopes, gains, held = Patterns(centres_of(ZONES)), [], [], []
    for _ in range(30):
        x, z = patterns.smooth(12) + patterns.own(), patterns.own()
        risk = np.exp(0.3 * x - 0.2 * z + 0.25 * patterns.rough(8)) / 300
        cases = patterns.random.poisson(risk * PEOPLE)
        found = kriged(cases, covariates={"x": x, "z": z})
        slopes.append([each.estimate for each in found.coefficients.values()])
        gains.append(np.std(found.zone_risks - risk) / np.std(kriged(cases).zone_risks - risk))
        held.append([1 - below - above for below, above, _ in against_normal(found, risk)])
    assert np.mean(slopes, axis=0) == pytest.approx([0.3, -0.2], abs=0.04)
    assert np.mean(gains) < 0.8
    assert np.mean(held, axis=0) == pytest.approx([0.95, 0.95], abs=0.03)


def test_a_slopes_interval_allows_for_the_pattern_that_runs_across_blocks(monkeypatch):
    """Blocks lose some of the evidence, so their interval can only be the wider."""
    given = {"covariates": {"x": centres_of(ZONES)[:, 0]}, "sill": 3e-5, "range": 40}
    whole = kriged(**given).coefficients["x"]
    monkeypatch.setattr(trend, "BLOCK_ZONES", 10)
    in_blocks = kriged(**given).coefficients["x"]
    assert 1 < (in_blocks.upper - in_blocks.lower) / (whole.upper - whole.lower) < 1.3


def test_few_flat_maps_have_a_zone_that_is_not_explained():
    random = np.random.default_rng(4)
    found = [kriged(random.poisson(PEOPLE / size)) for size in (30, 3000) for _ in range(10)]
    assert sum(len(each.unexplained_zones) for each in found) <= 1
    is_sliver = np.arange(80) == 0
    sliver = kriged(np.where(is_sliver, 4e-5, PEOPLE / 1000), np.where(is_sliver, 0.02, PEOPLE))
    assert not sliver.varies


def test_a_group_with_no_case_gets_a_finite_slope():
    group = (X > 1).astype(float)
    found = kriged(CASES * (1 - group), covariates={"group": group})
    assert -30 < found.coefficients["group"].estimate < -2
    # With no case where 3 are expected, the rate could well be a third of the overall one.
    hidden = np.argsort(PEOPLE)[:1]
    people = np.where(np.arange(80) == hidden, 300, PEOPLE)
    found = kriged(CASES * (people != 300), people, covariates={"group": people == 300})
    assert found.zone_risks[hidden] + 1.96 * found.zone_deviations[hidden] > 0.01 / 3


def test_a_zone_beside_a_very_hot_one_keeps_its_own_rate():
    squares = [[box(x, y, x + 6, y + 6)] for x in range(0, 30, 6) for y in range(0, 30, 6)]
    zones = Zones.from_rings(squares, np.where(np.arange(25) == 12, 1000, 20))
    found = poisson_kriging(zones, GRID, np.full(25, 20))
    assert found.zone_risks[[7, 11, 13, 17]] == pytest.approx([1] * 4, abs=0.3)
    assert found.risk.min() == 0
    assert found.risk[12:18, 6:12].mean() == pytest.approx(found.zone_risks[7])


def test_an_empty_zones_covariate_is_not_extrapolated():
    first = np.arange(80) == 0
    found = kriged(CASES * ~first, PEOPLE * ~first, covariates={"x": np.where(first, 1e4, X)})
    assert found.zone_risks[0] < 1.5 * found.zone_risks[1:].max()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"covariates": {"x": X, "k": 0 * X + 0.1}}, '"k" is constant'),
        ({"covariates": {"x": X, "p": PEOPLE, "y": 1 - 2 * X}}, '"y" is collinear with "x":'),
        ({"covariates": {"x": X[1:]}}, "shape"),
        ({"covariates": {"x": np.where(X > 2, np.nan, X)}}, "no value of the covariate x"),
        ({"covariates": dict(enumerate(np.eye(80)))}, "need at least 84 populated zones"),
        ({"covariates": [X]}, "dict"),
        ({"margins": -PEOPLE}, "Zone 0 has the margin"),
        ({"margins": 0 * PEOPLE}, "margin of error that is zero or missing"),
    ],
)
def test_what_cannot_be_fitted_is_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        kriged(**options)


@pytest.mark.parametrize("from_estimate", [True, False])
@pytest.mark.slow
def test_a_survey_is_improved_on_with_no_bias_and_intervals_that_hold(from_estimate):
    patterns, gains, held, levels = Patterns(centres_of(ZONES)), [], [], []
    for _ in range(12):
        share = 1 / (1 + np.exp(2 - 0.4 * patterns.rough(10)))
        counts, margins = survey(share, PEOPLE, 0.02, patterns.random, from_estimate)
        found = kriged(counts, margins=margins)
        gains.append(np.std(found.zone_risks - share) / np.std(counts / PEOPLE - share))
        held.append([1 - below - above for below, above, _ in against_normal(found, share)])
        levels.append(found.zone_risks.mean() / share.mean())
    assert np.mean(gains) < 0.65
    assert np.mean(held, axis=0) == pytest.approx([0.95, 0.95], abs=0.03)
    assert np.mean(levels) == pytest.approx(1, abs=0.04)


def test_with_a_given_variogram_the_margins_are_the_errors_of_a_direct_solve():
    places = np.argwhere(np.ones((5, 5)))
    shares, errors = np.random.default_rng(1).uniform([0.1, 0.01], [0.4, 0.1], (25, 2)).T
    zones = Zones.from_rings([[box(x, y, x + 1, y + 1)] for x, y in places], 1000 * shares)
    given = {"model": 2, "sill": 0.004, "range": 4, "margins": 1645 * errors}
    found = poisson_kriging(zones, Grid(0, 5, 1, 5, 5), np.full(25, 1000), **given)
    covariances = -gamma(places, places, 2, 0.004, 4)
    matrix = np.block([[covariances + np.diag(errors**2), np.ones((25, 1))], [np.ones(25), 0]])
    right = np.vstack([covariances, np.ones(25)])
    weights = np.linalg.solve(matrix, right)
    assert found.zone_risks == pytest.approx(shares @ weights[:25])
    assert found.zone_deviations**2 == pytest.approx(-(weights * right).sum(axis=0))


def test_an_exact_estimate_is_kept_but_an_empty_sample_is_not_exact():
    counts, margins = survey(np.full(80, 0.2), PEOPLE, 0.1, np.random.default_rng(2), True)
    counts[:2], margins[:3] = (0.3 * PEOPLE[0], 0), (0, 0, np.nan)
    found = kriged(counts, margins=margins)
    assert found.zone_risks[0] == pytest.approx(0.3, rel=0.01)
    assert found.zone_risks[1] > 0.05
    assert found.unknown_margins.tolist() == [1, 2]


def test_two_variograms_give_the_deviations_of_six(monkeypatch):
    cases = np.random.default_rng(3).poisson(
        PEOPLE / 5 * np.exp(0.3 * np.sin(centres_of(ZONES)[:, 0] / 3))
    )
    six = kriged(cases).zone_deviations
    monkeypatch.setattr(noisy_uncertainty, "_ZONES_FOR_TWO_VARIOGRAMS", 0)
    two = kriged(cases).zone_deviations
    assert not np.array_equal(two, six)
    assert two == pytest.approx(six, rel=0.02)


def test_the_shared_preconditioner_gives_the_direct_solution(monkeypatch):
    iterative = kriged()
    monkeypatch.setattr(system, "_EXACT_NOISY_SUPPORTS", 100)
    assert iterative.risk == pytest.approx(kriged().risk, rel=1e-7)
