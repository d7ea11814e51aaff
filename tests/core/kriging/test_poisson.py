"""Poisson kriging with a fitted variogram, judged against a known risk."""

from functools import cache

import numpy as np
import pytest
from scipy import linalg, stats

from isopleth.core import Grid, InputError, Model, Zones, poisson_kriging
from isopleth.core.gridding import label_cells
from isopleth.core.kriging.disc_covariances import DiscCovariances
from isopleth.core.kriging.poisson import likelihood, mixture, noisy_uncertainty
from isopleth.core.kriging.poisson.distribution import RiskDistribution
from isopleth.core.kriging.supports import Supports
from isopleth.core.kriging.variogram import Variogram
from isopleth.core.support import Progress, symmetric_inverse
from support.dense_kriging import gamma, gaussian_fields
from support.known_risk import against_normal, centres_of, errors_and_coverage, risks_and_cases
from support.shapes import voronoi

SIDE = 60
GRID = Grid(0, SIDE, 1, SIDE, SIDE)


@cache
def town(count=150):
    random = np.random.default_rng(0)
    zones = Zones.from_rings(voronoi(random.uniform(0, SIDE, (count, 2)), SIDE), np.ones(count))
    return zones, centres_of(zones), np.round(random.lognormal(7, 1, count))


def kriged(cases, grid=GRID, people=None, **options):
    zones, _, usual = town(len(cases))
    at_risk = usual if people is None else people
    return poisson_kriging(
        zones.with_values(cases), grid, at_risk, smooth_population=False, **options
    )


def draws(count, zones=150, **options):
    _, centres, people = town(zones)
    return risks_and_cases(centres, people, 15, count, **options)


@pytest.mark.slow
def test_two_cases_a_zone_beat_empirical_bayes_and_the_intervals_cover():
    _, centres, people = town()
    scores, chances, above = [], [], []
    for risk, cases in draws(20):
        found = kriged(cases)
        assert found.zone_risks.std() > 0.01 * found.overall_rate
        scores.append(errors_and_coverage(found, risk, cases, people, centres))
        chances += list(found.zone_exceedances)
        above += list(risk > found.overall_rate)
    ours, overall, local, coverage = np.mean(scores, axis=0)
    assert ours < 0.9 * min(overall, local)
    assert 0.90 <= coverage <= 0.98
    chances, above = np.array(chances), np.array(above)
    for chosen in chances < 0.2, abs(chances - 0.5) < 0.2, chances > 0.8:
        assert above[chosen].mean() == pytest.approx(chances[chosen].mean(), abs=0.1)


def test_intervals_cover_where_the_risk_is_several_times_the_overall_rate():
    covered = []
    for risk, cases in draws(6, deviation=0.9, per_zone=100):
        found = kriged(cases)
        within = np.abs(found.zone_risks - risk) <= 1.96 * found.zone_deviations
        covered += list(within[risk > 2 * found.overall_rate])
    assert np.mean(covered) > 0.85


@pytest.mark.parametrize("unit", [1, 1e-3], ids=["people", "expected cases"])
@pytest.mark.slow
def test_intervals_of_a_skewed_risk_are_positive_and_beat_the_normal_ones(unit):
    scores, negative = [], 0
    for risk, cases in draws(12, deviation=0.8, per_zone=3):
        found = kriged(cases, people=unit * town()[2])
        assert found.zone_lower.min() > 0
        negative += np.sum(found.zone_risks < 1.96 * found.zone_deviations)
        scores.append(against_normal(found, risk / unit))
    (below, above, score), (_, normal_above, normal_score) = np.mean(scores, axis=0)
    assert negative > 50
    assert 0.92 <= 1 - below - above <= 0.98
    assert 0.01 < below < 0.045
    assert 0.01 < above < min(0.045, normal_above)
    assert score < normal_score


@pytest.mark.parametrize("unit", [1, 1e-3], ids=["people", "expected cases"])
def test_a_threshold_at_a_bound_of_the_interval_is_exceeded_with_that_tails_chance(unit):
    cases, people = next(draws(1, deviation=0.8))[1], unit * town()[2]
    found = kriged(cases, people=people)
    for bounds, chance in (found.zone_lower, 0.975), (found.zone_upper, 0.025):
        moved = kriged(cases, people=people, threshold=bounds[7] / found.overall_rate)
        assert moved.zone_exceedances[7] == pytest.approx(chance)
        assert np.array_equal(moved.zone_lower, found.zone_lower)


@pytest.mark.parametrize("threshold", [0, -1, np.nan, np.inf])
def test_a_threshold_must_be_a_relative_risk(threshold):
    with pytest.raises(InputError, match="threshold"):
        kriged(np.ones(150), threshold=threshold)


def test_the_distributions_are_the_conjugate_posteriors():
    for law, is_share in (stats.gamma(3, scale=1 / 2.5), False), (stats.beta(18, 2), True):
        ours = RiskDistribution(np.array([law.mean()]), np.array([law.std()]), is_share)
        assert np.ravel(ours.interval(Progress())) == pytest.approx(law.interval(0.95))
        assert ours.chance_above(0.8, Progress()) == pytest.approx(law.sf(0.8))


@pytest.mark.parametrize("is_share", [False, True])
def test_an_estimate_at_its_bound_still_has_an_interval(is_share):
    risks, deviations = np.array([0, 0, 1, 1, 0.01, 0.3]), np.array([0, 0.1, 0, 0.1, 5, 0])
    ours = RiskDistribution(risks, deviations, is_share)
    lower, upper = ours.interval(Progress())
    assert ((lower > 0) & (lower <= upper)).all()
    assert upper[1] > 0.196
    assert (upper.max() <= 1) == is_share
    assert ours.chance_above(1.5, Progress()).any() != is_share


def test_a_flat_risk_stays_nearly_flat_and_is_seldom_said_to_vary():
    found = [kriged(cases) for _, cases in draws(8, deviation=0)]
    assert np.mean([each.zone_risks.std() / each.overall_rate for each in found]) < 0.06
    assert sum(each.varies for each in found) <= 1
    assert kriged(next(draws(1, per_zone=20))[1]).varies


def test_equal_rates_give_that_rate_and_an_even_chance_of_exceeding_it():
    found = kriged(town()[2] / 64)
    assert found.risk == pytest.approx(np.full(GRID.shape, 1 / 64))
    assert found.exceedance == pytest.approx(np.full(GRID.shape, 0.5), abs=0.01)
    assert not found.varies


@pytest.mark.parametrize("given", [{}, {"model": 2, "sill": 1e-7, "range": 40}])
@pytest.mark.slow
def test_halving_the_cell_size_moves_little(given):
    _, cases = next(draws(1))
    coarse, fine = (kriged(cases, Grid.covering(town()[0], size), **given) for size in (0.2, 0.1))
    assert fine.zone_risks == pytest.approx(coarse.zone_risks, rel=0.02)
    assert fine.zone_deviations == pytest.approx(coarse.zone_deviations, rel=0.02)
    assert np.median(fine.deviations) == pytest.approx(np.median(coarse.deviations), rel=0.02)


@pytest.mark.parametrize(("per_zone", "reach"), [(2, 40), (500, 40), (500, 6)])
def test_approximate_variances_in_tiles_are_near_the_exact_ones(monkeypatch, per_zone, reach):
    _, cases = next(draws(1, 450, per_zone=per_zone))
    sill = (0.3 * cases.sum() / town(450)[2].sum()) ** 2
    given = {"model": 2, "sill": sill, "range": reach}
    exact = kriged(cases, **given)
    monkeypatch.setattr(mixture, "can_be_exact", lambda *_: False)
    monkeypatch.setattr(noisy_uncertainty, "_UNCUT_ZONES", 0)
    monkeypatch.setattr(noisy_uncertainty, "_ZONES_WITH_MARGIN", 300)
    tiled = kriged(cases, **given)
    assert not np.array_equal(tiled.deviations, exact.deviations)
    assert tiled.zone_deviations == pytest.approx(exact.zone_deviations, rel=0.08)
    assert np.percentile(np.abs(tiled.deviations / exact.deviations - 1), 99) < 0.1
    misses = tiled.diagnostics.left_out - exact.diagnostics.left_out
    assert np.abs(misses).mean() < 0.15 * np.sqrt(sill)


@pytest.mark.parametrize(("covariates", "own"), [(0, 0.0), (2, 0.4)])
def test_the_likelihood_is_that_of_the_contrasts(covariates, own):
    random = np.random.default_rng(1)
    cells = random.choice(400, 30, replace=False)
    supports = Supports.of(np.arange(30), cells, np.ones(30), (20, 20), 30)
    places = np.column_stack(np.divmod(cells, 20))
    data, noise, sills = random.normal(size=30), random.uniform(0.2, 2, 30), [0.1, 1.0, 7.0]
    terms = np.column_stack([np.ones(30), random.normal(size=(30, covariates))])
    shapes = [likelihood.Candidate(Variogram(Model.EXPONENTIAL, 1.0, 9.0), own)]
    columns = np.column_stack([terms, data])
    sums = likelihood.Likelihoods(supports, columns, noise, shapes, np.array([sills]))
    sums.add(np.arange(30), Progress())
    found = sums.log_likelihoods(0.0)[0]
    contrasts, direct = linalg.null_space(terms.T).T, []
    for sill in sills:
        covariances = np.diag(noise + own * sill) - gamma(places, places, 2, sill, 9)
        normal = stats.multivariate_normal(cov=contrasts @ covariances @ contrasts.T)
        direct.append(normal.logpdf(contrasts @ data))
    assert np.diff(found) == pytest.approx(np.diff(direct))


@pytest.mark.parametrize("reach", [8, 16, 60])
def test_the_discs_covariance_is_near_the_mean_over_every_pair_of_cells(reach):
    labels = np.kron(np.arange(9).reshape(3, 3), np.ones((8, 8), int)).ravel()
    supports = Supports.of(labels, np.arange(576), np.ones(576), (24, 24), 9)
    cells, means = np.argwhere(np.ones((24, 24))), supports.weights.toarray()
    exact = means @ gamma(cells, cells, 2, 1, reach) @ means.T
    approximate = DiscCovariances(supports, np.arange(9)).covariances(Variogram(2, 1.0, reach))
    between = approximate[0, 0] - approximate[0, 1:]
    assert between == pytest.approx(exact[0, 1:] - exact[0, 0], rel=0.15)


@pytest.mark.parametrize("shift", [0, -3], ids=["definite", "indefinite"])
def test_a_symmetric_inverse_undoes_its_matrix(shift):
    root = np.random.default_rng(0).normal(size=(9, 12))
    matrix = root @ root.T + shift * np.eye(9)
    assert (np.linalg.eigvalsh(matrix).min() > 0) == (shift == 0)
    assert symmetric_inverse(matrix) @ matrix == pytest.approx(np.eye(9), abs=1e-10)


def test_many_cases_reveal_the_variogram():
    zones = town()[0]
    grid, random, found = Grid(0, SIDE, 1.5, 40, 40), np.random.default_rng(0), []
    labels = label_cells(zones, grid).zones.ravel()
    sizes = np.bincount(labels, minlength=150)
    for field in gaussian_fields(40, 20, 6, seed=0):
        risk = 1 + 0.2 * np.bincount(labels, field.ravel(), 150) / sizes.clip(min=1)
        cases = random.poisson(1e4 * risk)
        found.append(kriged(cases, grid, np.full(150, 1e4)).variogram(5.0))
    # Between neighbours, which is what the data bear on. The range was 20 cells of 1.5.
    assert np.mean(found) == pytest.approx(Variogram(2, 0.2**2, 30.0)(5.0), rel=0.2)


@pytest.mark.parametrize(
    "given", [{"sill": 1e-7}, {"range": 20.0}, {"model": 1}, {"model": 3}, {"model": 4}]
)
def test_what_is_given_is_kept_and_the_rest_is_fitted(given):
    risk, cases = next(draws(1, per_zone=10))
    found = kriged(cases, **given)
    assert all(getattr(found.variogram, name) == pytest.approx(given[name]) for name in given)
    assert np.corrcoef(found.zone_risks, risk)[0, 1] > 0.6


def test_expected_counts_give_the_risk_relative_to_them():
    _, cases = next(draws(1))
    rate = 1.25 * cases.sum() / town()[2].sum()
    per_person, relative = kriged(cases), kriged(cases, people=rate * town()[2])
    assert relative.overall_rate == pytest.approx(0.8)
    assert relative.zone_risks == pytest.approx(per_person.zone_risks / rate, rel=1e-3)
    assert relative.zone_exceedances == pytest.approx(per_person.zone_exceedances, abs=1e-3)
    assert relative.diagnostics.observed.max() > 1
