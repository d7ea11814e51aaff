"""Uncertainty and hot spots, judged against a known risk or the true fine counts."""

import numpy as np
from scipy import stats

from benchmarks.layers import zones_of
from benchmarks.measure import header, measure, row
from isopleth.core import Grid, Zones, area_to_point_kriging, poisson_kriging
from isopleth.core.gridding import label_cells
from isopleth.core.gridding.totals import totals_over
from support.hot_spots import evidence_of, share_within_h, significant_classes
from support.known_risk import (
    Patterns,
    centres_of,
    covered,
    errors_and_coverage,
    nearest_share,
    risks_and_cases,
    survey,
)
from support.qgis_app import run
from support.shapes import box

TEMPORARY = "TEMPORARY_OUTPUT"
DRAWS = 12
# The power of the distance in the covariance, the zones' own deviation, and the cases of a zone.
EFFECTS = {
    "rough": (1, 0, 10),
    "smooth": (2, 0, 10),
    "rough, and own": (1, 0.2, 10),
    "the same, with two cases a zone": (1, 0.2, 2),
}


def main(layers):
    for part in known_risk, covariates, large_map, surveys, published, envelopes, hot_spots, speed:
        part(layers)
        print()


def populated(layers, name):
    zones = zones_of(layers.projected(name))
    return zones.select(np.flatnonzero(zones.values))


def grid_of(zones, cells):
    return Grid.covering(zones, (zones.areas().sum() / cells) ** 0.5)


def known_risk(layers):
    titles = "Error", "Global Bayes", "Local Bayes", "Coverage", "Spread if flat"
    header("Layer", *titles, "Most change in risk and risk_sd at half the cell size")
    for name, reach in ("singapore", 12_000), ("olinda", 3000):
        zones = populated(layers, name)
        centres, people, grid = centres_of(zones), zones.values, grid_of(zones, 30_000)
        scores, spreads = [], []
        for risk, cases in risks_and_cases(centres, people, reach, DRAWS):
            found = poisson_kriging(zones.with_values(cases), grid, people)
            scores.append(errors_and_coverage(found, risk, cases, people, centres))
        finer = poisson_kriging(zones.with_values(cases), grid_of(zones, 120_000), people)
        changes = finer.zone_risks / found.zone_risks, finer.zone_deviations / found.zone_deviations
        for _, cases in risks_and_cases(centres, people, reach, DRAWS, deviation=0):
            found = poisson_kriging(zones.with_values(cases), grid, people)
            spreads.append(found.zone_risks.std() / found.overall_rate)
        *errors, coverage = np.mean(scores, axis=0)
        shares = (f"{share:.1%}" for share in (coverage, np.mean(spreads)))
        moves = ", ".join(f"{np.abs(change - 1).max():.1%}" for change in changes)
        row(name, *(f"{error:.2f}" for error in errors), *shares, moves)


def covariates(layers):
    header("Layer", "Spatial effect", "Misses of a slope of 0, of 50", "Coverage", "Without")
    for name, reach in ("singapore", 12_000), ("olinda", 3000):
        zones = populated(layers, name)
        people, grid, patterns = zones.values, grid_of(zones, 5000), Patterns(centres_of(zones))
        for kind, (power, own, per_zone) in EFFECTS.items():
            misses, held, without = 0, [], []
            for draw in range(50):
                risk = np.exp(0.3 * patterns.rough(reach, power) + own * patterns.own())
                risk *= per_zone * len(zones) / (risk @ people)
                job = zones.with_values(patterns.random.poisson(risk * people)), grid, people
                found = poisson_kriging(*job, covariates={"x": patterns.smooth(1.5 * reach)})
                misses += found.coefficients["x"].is_clear
                held.append(covered(found, risk))
                without += [covered(poisson_kriging(*job), risk)] if draw < DRAWS else []
            row(name, kind, misses, f"{np.mean(held):.1%}", f"{np.mean(without):.1%}")


def large_map(_):
    """More zones than one block holds."""
    header("Zones", "Misses of a slope of 0, of 50", "Coverage")
    squares = [[box(x, y, x + 1, y + 1)] for x in range(45) for y in range(45)]
    zones = Zones.from_rings(squares, np.ones(len(squares)))
    patterns, misses, held = Patterns(centres_of(zones)), 0, []
    for _ in range(50):
        expected = np.exp(2 + 0.8 * patterns.own())
        risk = np.exp(0.25 * patterns.smooth(6) + 0.15 * patterns.smooth(2))
        job = zones.with_values(patterns.random.poisson(risk * expected)), Grid.covering(zones, 0.5)
        found = poisson_kriging(*job, expected, covariates={"x": patterns.smooth(12)})
        misses += found.coefficients["x"].is_clear
        held.append(covered(found, risk))
    row(len(zones), misses, f"{np.mean(held):.1%}")


def surveys(layers):
    header("Layer", "Usual share", "Error over the survey's", "Coverage")
    for name, reach in ("singapore", 12_000), ("olinda", 3000):
        zones = populated(layers, name)
        people, grid, patterns = zones.values, grid_of(zones, 5000), Patterns(centres_of(zones))
        for usual in 0.04, 0.15, 0.5:
            scores = []
            for _ in range(DRAWS):
                odds = usual / (1 - usual) * np.exp(0.5 * patterns.rough(reach))
                share, fraction = odds / (1 + odds), 60 / people.mean()
                counts, margins = survey(share, people, fraction, patterns.random, True)
                found = poisson_kriging(zones.with_values(counts), grid, people, margins=margins)
                errors = [
                    np.linalg.norm(each - share) for each in (found.zone_risks, counts / people)
                ]
                scores.append([errors[0] / errors[1], covered(found, share)])
            error, coverage = np.mean(scores, axis=0)
            row(name, usual, f"{error:.2f}", f"{coverage:.1%}")


def published(layers):
    """Pennsylvania's lung cancer and Scotland's lip cancer, if the folder has them."""
    state, scotland = layers.data / "pennsylvania", layers.data / "scotland_lip_cancer.gpkg"
    if not (state.exists() and scotland.exists()):
        return
    table = {"TABLE": state / "lung_cancer.csv", "STRATA_FIELDS": ["race", "sex", "age"]}
    table |= {"CASES_FIELD": "cases", "POPULATION_FIELD": "population"}
    ratios = run("standardise", INPUT=state / "counties.gpkg", ID_FIELD="county", **table)
    header("County", "Observed", "Expected")
    for county in ratios.features():
        if county["county"] in ("adams", "allegheny", "philadelphia"):
            row(county["county"], county["observed"], f"{county['expected']:.4f}")
    cases = {"INPUT": scotland, "FIELD": "cases", "DENOMINATOR": "expected"}
    fitted = run("poissonkriging", **cases, COVARIATE_FIELDS=["outdoor_work"])
    print(fitted.features("COEFFICIENTS")[0].attributes())


def envelopes(layers):
    header("Layer", "Scale", "In the envelope of 39", "Rank correlation", "Cells at 0", "Misplaced")
    for name in "paris_communes", "loire_communes", "olinda", "us_counties":
        path = layers.projected(name)
        fine, parents = zones_of(path), zones_of(layers.parents(f"{name}_parents", path))
        grid = grid_of(parents, 60_000)
        labels = label_cells(fine, grid).zones
        for scale in "linear", "logarithmic":
            kriged = area_to_point_kriging(
                parents, grid, scale=scale, realisations=39, with_uncertainty=True
            )
            simulated = [
                totals_over(fine, np.nan_to_num(each), grid, parents) for each in kriged.simulations
            ]
            held = np.min(simulated, axis=0) <= fine.values
            held &= fine.values <= np.max(simulated, axis=0)
            inside = (labels >= 0) & np.isfinite(kriged.deviations)
            errors = np.abs(kriged.surface.density - (fine.values / fine.areas())[labels])
            correlation = stats.spearmanr(kriged.deviations[inside], errors[inside])[0]
            misplaced = np.abs(kriged.surface.totals_over(fine) - fine.values).sum() / 2
            shares = np.mean(kriged.simulations[:, inside] == 0), misplaced / fine.values.sum()
            row(
                name,
                scale,
                f"{held.mean():.1%}",
                f"{correlation:.2f}",
                *map("{:.1%}".format, shares),
            )


def hot_spots(layers):
    noise_titles = "Noise with a region under 0.05, of 200", "With evidence"
    header("Layer", *noise_titles, "Tripled risks found, of 50", "Evidence within h: mean, least")
    for name in "singapore", "olinda", "paris_communes":
        zones, random = populated(layers, name), np.random.default_rng(0)
        people, centres, grid = zones.values, centres_of(zones), grid_of(zones, 20_000)
        expected = 2 * len(zones) * people / people.sum()
        alarms, shown, within = 0, 0, []
        for seed in range(200):
            noise = zones.with_values(random.poisson(expected))
            alarms += any(significant_classes(noise, people, grid, 199, seed))
            shown += np.any(evidence_of(noise, people, grid, 199, seed))
        for seed in range(50):
            middle = random.choice(len(zones), p=people / people.sum())
            inside, raised = nearest_share(centres, people, middle), expected.copy()
            raised[inside] *= 3
            cases = zones.with_values(random.poisson(raised))
            high, _ = evidence_of(cases, people, grid, 199, seed)
            within += [share_within_h(high, inside, zones, grid)] if high.any() else []
        row(name, alarms, shown, len(within), f"{np.mean(within):.1%}, {min(within):.1%}")


def speed(layers):
    path = str(layers.scratch / "cases.gpkg")
    formula = 'floor("pop" / 50000 * (1 + 0.3 * sin($id / 100)) + $id * 0.618 % 1)'
    calculation = {"FIELD_NAME": "cases", "FORMULA": formula, "OUTPUT": path}
    run("native:fieldcalculator", INPUT=layers.given("us_counties"), **calculation)
    cases = {"INPUT": path, "FIELD": "cases", "DENOMINATOR": "pop"}
    rasters = {"STD_DEV": TEMPORARY, "EXCEEDANCE": TEMPORARY}
    jobs = {
        "poissonkriging": {**cases, **rasters, "ZONES": TEMPORARY},
        "regionalise": {**cases, "POOLED": True, "SIMULATIONS": 199, "REGIONS": TEMPORARY},
        "areatopointkriging": {"INPUT": path, "FIELD": "pop", "SCALE": 1, "STD_DEV": TEMPORARY},
    }
    header("On the counties", "Seconds", "Peak MB")
    for name, parameters in jobs.items():
        timed = measure("algorithm", name, parameters)
        row(name, f"{timed.seconds:.1f}", timed.megabytes)
