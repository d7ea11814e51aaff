"""High and low regions of a choropleth: smoothed, classified by shape, and tested."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry import Zones
from ..gridding import Grid, rasterise_levels
from ..support import (
    Count,
    Floats,
    Integers,
    Notice,
    Notices,
    Parameter,
    Progress,
    Quantity,
    Wording,
)
from .choropleth import Regularisation, Regularised, regularise_choropleth
from .curvature import classify
from .polynomials import Configuration, Polynomial, stencils
from .region_table import Columns, Vectoriser, checked_regions, region_table, sieved
from .region_totals import Pieces, RegionTotals
from .regions import NO_CLASS
from .scaling import RunningVariance
from .significance import SIGNIFICANT, MonteCarloTest, are_cases, dispersion

_BOWL, _DOME = 1, 4
# Beyond this variance over Poisson's, zones that differ on their own often pass for clusters.
_OVERDISPERSED = 2
# Over the square of the smoothing distance: a smaller region is a scrap at the edge.
_SLIVER = 0.02


@dataclass(frozen=True, eq=False)
class Regionalised:
    """What `regionalise` returns.

    classes: each cell's shape class, with NO_CLASS outside the zones.
    regions: each region's class, area, mean and extreme; its p-value, if there were simulations;
        and with denominators, its observed and expected cases.
    domes_and_bowls: those of the regions that are worth listing, the largest first.
    evidence: the clusters of whole zones that pass the test, if there were simulations. The high
        ones (`side` 1) come before the low (-1), each from the lowest p-value up.
    """

    smoothed: Regularised
    classes: Integers
    regions: Columns
    domes_and_bowls: Columns
    evidence: Columns | None
    notices: list[Notice]


def regionalise(
    given: Regularisation,
    grid: Grid,
    cell_areas: Floats | float,
    vectoriser: Vectoriser,
    *,
    names: Sequence[str],
    with_names: bool,
    polynomial: Polynomial,
    configuration: Configuration,
    z_factor: float | None,
    min_area: float,
    simulations: int,
    seed: int,
    progress: Progress,
) -> Regionalised:
    """The regions of a choropleth. `cell_areas` and `min_area` are in square metres.

    names: one for each zone, to list a place's main zones by.
    with_names: list them for the regions even if there are no denominators.
    """
    smoothed = regularise_choropleth(given, grid, cell_areas, progress.part(0.0, 0.2))
    notices, test, tested = Notices(), None, np.arange(len(given.zones))
    notices.extend(smoothed.notices)
    if simulations:
        zones, population = _null_hypothesis(given, simulations, notices)
        if population is None and given.denominators is not None:
            # A zone with no people has no rate to permute.
            tested = np.flatnonzero(given.denominators)
            zones = zones.select(tested)
        part = progress.part(0.2, 0.55)
        test = MonteCarloTest(zones, population, grid, smoothed.h, simulations, seed, part)

    classes = _classes(smoothed, given.zones, grid, stencils(polynomial, configuration), z_factor)
    cell_area = float(np.mean(cell_areas))
    classes = sieved(classes, min_area, cell_area, vectoriser, progress.part(0.55, 0.6))
    regions = checked_regions(classes)
    regions.measure(0, smoothed.bordered[1:-1, 1:-1], cell_areas, smoothed.inside)
    p_values = None if test is None else test.p_values(regions)
    table = region_table(regions, vectoriser, progress.part(0.6, 0.78), p_values)
    if with_names or given.denominators is not None:
        pieces = Pieces.of_polygons(given.zones, table["geometry"], progress.part(0.78, 0.9))
        table |= _totals(given, names, pieces, by_excess=False)

    evidence = None
    if test is not None:
        evidence = _evidence(test, tested, given, names, vectoriser, progress.part(0.9, 1.0))
        if not len(evidence["side"]):
            message = Wording(
                "No cluster is significant at the 5% level, so all of the regions could be due to "
                "chance."
            )
            notices.warn("nothing-significant", message)
    return Regionalised(
        smoothed=smoothed,
        classes=np.where(smoothed.inside, classes, NO_CLASS),
        regions=table,
        domes_and_bowls=_domes_and_bowls(table, smoothed.smoothing),
        evidence=evidence,
        notices=list(notices),
    )


def _null_hypothesis(
    given: Regularisation, simulations: int, notices: Notices
) -> tuple[Zones, Floats | None]:
    """The zones to test: with their cases and the population, or else with their levels."""
    zones, people, count = given.levels, given.denominators, Count(simulations)
    if 1 / (simulations + 1) >= SIGNIFICANT:
        message = Wording(
            "{parameter} must be 20 or more for any p-value to be under 0.05.",
            parameter=Parameter("simulations"),
        )
        notices.warn("too-few-simulations", message)
    if people is not None and are_cases(given.zones.values, people):
        message = Wording(
            "The Monte Carlo test redistributed the cases at random, in proportion to the "
            "denominator (simulations: {count}).",
            count=count,
        )
        notices.inform("null-hypothesis", message)
        _assume_cases(given.zones, people, notices)
        return given.zones, people
    message = Wording(
        "The Monte Carlo test permuted the values among the zones (simulations: {count}).",
        count=count,
    )
    notices.inform("null-hypothesis", message)
    if people is not None:
        message = Wording(
            "The values were tested as rates and not as counted cases, because they are negative, "
            "add up to less than 1, or are fractional and far above their denominators. To test "
            "cases, give whole numbers in {parameter}.",
            parameter=Parameter("field"),
        )
        notices.assume("values-are-not-cases", message)
    return zones, None


def _assume_cases(cases: Zones, people: Floats, notices: Notices) -> None:
    message = Wording(
        "The values were tested as counted cases, because they are whole numbers or are plausible "
        "counts for their denominators. To test rates instead, give the rate as the value, and "
        "leave {parameter} empty.",
        parameter=Parameter("denominator"),
    )
    notices.assume("values-are-cases", message)
    ratio = dispersion(cases, people)
    if ratio > _OVERDISPERSED:
        message = Wording(
            "Neighbouring zones vary {ratio} times as much as counted cases would by chance "
            "(overdispersion), so a cluster may rest on a single zone. For survey estimates, this "
            "overstates significance: give their rate as the value, and leave {parameter} empty.",
            ratio=Quantity(round(ratio, 1)),
            parameter=Parameter("denominator"),
        )
        notices.warn("overdispersion", message)


def _classes(
    smoothed: Regularised, zones: Zones, grid: Grid, weights: Floats, z_factor: float | None
) -> Integers:
    """The class of every cell that a zone overlaps. Masking comes last, so the edge loses none."""
    variance = RunningVariance()
    variance.add(smoothed.surface)
    scales = variance.scales(grid.cell_size, grid.cell_size, grid.shape, z_factor)
    classes = classify(smoothed.bordered, weights, scales, with_curvatures=False).classes
    touched = smoothed.inside | (rasterise_levels(zones, np.ones(len(zones)), grid) > 1e-9)
    return np.where(touched, classes[1:-1, 1:-1], NO_CLASS).astype(np.uint8)


def _totals(
    given: Regularisation, names: Sequence[str], pieces: Pieces, by_excess: bool
) -> Columns:
    """The cases in each region, if there are denominators, and its main zones by name."""
    totals = RegionTotals(given.zones, given.denominators, pieces, by_excess)
    listed = [
        ", ".join(dict.fromkeys(names[zone] for zone in each)) for each in totals.main_zones()
    ]
    cases = {"observed": totals.observed, "expected": totals.expected, "ratio": totals.ratios}
    return {**({} if given.denominators is None else cases), "zones": np.array(listed, object)}


def _evidence(
    test: MonteCarloTest,
    tested: Integers,
    given: Regularisation,
    names: Sequence[str],
    vectoriser: Vectoriser,
    progress: Progress,
) -> Columns:
    """`tested` has the index among the given zones of each zone in the test."""
    members = [tested[cluster.zones] for cluster in test.clusters]
    shapes = [vectoriser.dissolve(zones, part) for zones, part in progress.each(members)]
    scores = np.array([cluster.score for cluster in test.clusters])
    table = {
        "geometry": np.array(shapes, dtype=object),
        "side": np.array([cluster.side for cluster in test.clusters], dtype=np.int64),
        "p_value": test.p_values_of(scores),
    }
    table |= _totals(given, names, Pieces.of_whole_zones(members), by_excess=True)
    return _rows(table, np.lexsort((-scores, -table["side"])))


def _domes_and_bowls(regions: Columns, smoothing: float) -> Columns:
    """Those that are more than slivers, and are significant if they were tested."""
    is_listed = np.isin(regions["class"], (_BOWL, _DOME))
    is_listed &= regions["area_km2"] >= _SLIVER * (smoothing / 1000) ** 2
    if "p_value" in regions:
        is_listed &= regions["p_value"] < SIGNIFICANT
    order = np.lexsort((-regions["area_km2"], -regions["class"]))
    return _rows(regions, order[is_listed[order]])


def _rows(table: Columns, rows: Integers) -> Columns:
    return {name: values[rows] for name, values in table.items()}
