"""The nearest site, the coverage, the Gini index and the cutoff, against whole matrices."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from isopleth.core import Decay, InputError, Neighbourhood, Points, Roads, Travel, Zones, access
from isopleth.core.travel import travel
from isopleth.core.travel.coverage import thresholds_around
from support.shapes import box
from support.streets import street_grid


def ignore(message):
    pass


def matrix_of(way, shape):
    """By a search from each origin, with the direction of travel."""
    costs = np.full(shape, np.inf)
    for rows, columns, block in way.costs():
        costs[np.ix_(rows, columns)] = block
    return costs


def town(seed):
    random = np.random.default_rng(seed)
    homes, sites = random.uniform(0, 6000, (60, 2)), random.uniform(0, 6000, (9, 2))
    return homes, sites, random.integers(0, 900, 60), np.arange(9) % 3


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("is_contracted", [False, True])
def test_one_search_finds_what_all_the_searches_do(monkeypatch, seed, is_contracted):
    monkeypatch.setattr(travel, "_PLACES_TO_CONTRACT_FOR", 1 if is_contracted else 1000)
    homes, sites, _, supply = town(seed)
    # A site at a home, and two that join the road at its one corner after different walks.
    sites[1], sites[2], sites[4] = homes[0], (-900, -900), (-50, -50)
    random = np.random.default_rng(seed)
    times = random.exponential(9, (60, 9)).round()
    times[random.uniform(size=times.shape) < 0.8] = np.inf
    rows, columns = np.nonzero(times < np.inf)
    for way in (
        Travel.by_road(Roads(*street_grid(13, 500, random)), homes, sites),
        Travel.by_table(rows, columns, times[rows, columns], times.shape),
        Travel.by_line(homes, sites),
    ):
        costs = np.where(supply > 0, matrix_of(way, (60, 9)), np.inf)
        least, site = way.nearest(supply)
        assert least == pytest.approx(costs.min(axis=1), rel=1e-12)
        assert np.array_equal(site < 0, np.isinf(least))
        assert costs[np.arange(60), site] == pytest.approx(least, rel=1e-12)


def test_the_journey_goes_to_the_site():
    ring = Roads([[(0, 0), (1000, 0), (1000, 1000), (0, 1000), (0, 0)]], directions=1)
    least, site = Travel.by_road(ring, [(500, 0)], [(400, 0), (1000, 700)]).nearest([1, 1])
    assert (least.tolist(), site.tolist()) == (pytest.approx([1200]), [1])


def test_with_no_supply_nothing_is_nearest():
    least, site = Travel.by_line([(0, 0)], [(1, 0)]).nearest([0])
    assert (least.tolist(), site.tolist()) == ([np.inf], [-1])


@pytest.mark.parametrize("decay", Decay)
@pytest.mark.parametrize("cutoff", [None, 700, 2000])
def test_the_cutoff_limits_the_shares_and_not_the_nearest_site(decay, cutoff):
    homes, sites, people, supply = town(0)
    apart = cdist(homes, sites)
    weights = Neighbourhood(1200, decay)(apart)
    weights = weights * (weights > 1e-8) * (apart <= (cutoff or np.inf))
    found = access(homes, sites, people, supply, 1200, decay=decay, cutoff=cutoff, warn=ignore)
    loads = people @ weights
    shares = weights[:, loads > 0] @ (supply[loads > 0] / loads[loads > 0])
    assert found.per_person == pytest.approx(shares)
    assert found.unserved_demand == people[shares == 0].sum()
    apart[:, supply == 0] = np.inf
    assert found.nearest_cost == pytest.approx(apart.min(axis=1))
    assert np.array_equal(found.nearest_site, apart.argmin(axis=1))
    beyond = [people[apart.min(axis=1) * scale > 1200].sum() for scale in (1, 0.9, 1.1)]
    assert [found.coverage_at_span[0].beyond, *found.beyond_span_range] == beyond
    assert found.demand_beyond_span == beyond[0]
    differences = np.abs(shares[:, None] - shares) * np.outer(people, people)
    assert found.gini == pytest.approx(differences.sum() / (2 * people.sum() * (people @ shares)))
    told = {notice.id for notice in found.notices}
    assert ("cutoff-within-span" in told) == (cutoff == 700)
    assert ("unused-cutoff" in told) == (cutoff == 2000 and decay == Decay.CIRCULAR)


def test_the_gini_index_at_its_ends():
    def gini(span):
        homes = [(0, 0), (100, 0)]
        return access(homes, [(1, 0)], [1, 3], span=span, decay="circular", warn=ignore).gini

    assert [gini(500), gini(5), gini(0.5)] == pytest.approx([0, 0.75, np.nan], nan_ok=True)


def test_coverage_by_threshold_and_group():
    homes, sites, people, supply = town(1)
    people, young = people.astype(float), people / 4 * (homes[:, 0] / 6000)
    young[3], people[5], supply = np.nan, np.nan, np.where(supply == 0, np.nan, supply)
    groups = {"young": young, "none": np.zeros(60)}
    found = access(homes, sites, people, supply, 1000, groups=groups, warn=ignore)
    nearest = cdist(homes, sites[supply > 0]).min(axis=1)
    assert found.nearest_site[5] == -1
    assert (supply[np.delete(found.nearest_site, 5)] > 0).all()
    assert [row.group for row in found.coverage] == ["demand", "young", "none"] * 7
    for row in found.coverage:
        counts = np.nan_to_num({"demand": people, **groups}[row.group]) * ~np.isnan(people)
        assert row.people == pytest.approx(counts[nearest <= row.within].sum())
        assert row.share == pytest.approx(row.people / (counts.sum() or np.nan), nan_ok=True)
    warned = {each.id: each.features for each in found.notices}
    assert (warned["group-without-value"], warned["group-without-demand"]) == ((3,), (5,))


@pytest.mark.parametrize("span", [15, 10, 1000, 0.7, 1609.344, 7.5, 3e5])
def test_the_thresholds_hold_the_span_exactly(span):
    thresholds = thresholds_around(span)
    assert (thresholds[2], sorted(set(thresholds))) == (span, thresholds)


def test_a_journey_of_just_the_span_is_within_it():
    found = access([(0.1 + 0.2, 0)], [(0, 0)], [5], span=0.3)
    assert (found.nearest_cost[0], found.coverage_at_span[0].people) == (0.3, 5)


def test_a_large_zone_is_covered_by_its_centroid_and_that_is_declared():
    county = Zones.from_rings([[box(0, 0, 4000, 4000)]], [1600])
    with pytest.warns(UserWarning, match="centroid"):
        found = access(county, [(2000, 2300)], "values", span=1000)
    assert (found.nearest_cost[0], found.coverage_at_span[0].beyond) == (pytest.approx(300), 0)
    assert found.demand_beyond_span == pytest.approx(1600 - 100 * np.pi, rel=0.01)
    assert "the number would be 1,28" in found.notices[-1].message


def test_no_route_and_no_row_are_beyond_every_threshold():
    homes, site = Points([(0, 0), (9, 0), (5, 0)], [1, 2, 3]), Points([(1, 0)], [7])
    times = {"from": [1, 2], "to": [7, 7], "minutes": [4, np.nan]}
    found = access(homes, site, [1, 10, 100], times=times, id_field="values", warn=ignore)
    assert found.nearest_cost == pytest.approx([4, np.inf, np.nan], nan_ok=True)
    assert {(row.people, row.beyond) for row in found.coverage} == {(1, 110)}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"cutoff": 0}, "above zero"),
        ({"cutoff": np.nan}, "above zero"),
        ({"cutoff": [1, 2]}, "one number"),
        ({"groups": "old"}, 'no column "old"'),
        ({"groups": {"old": [-1]}}, "negative in row 0"),
        ({"groups": {"demand": [1]}}, "that of the demand"),
    ],
)
def test_what_is_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        access([(0, 0)], [(3, 0)], [5], span=9, **options)
