"""Routes, potentials by travel and supply per person, against brute force."""

import pickle

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from isopleth.core import Cancelled, Decay, InputError, Neighbourhood, Roads, Travel, Zones
from isopleth.core.travel import costs, roads, searches, travel
from isopleth.core.travel.demand_points import DemandPoints
from isopleth.core.travel.travel import SearchTooLong
from support.shapes import box
from support.streets import all_costs, minutes_between, street_grid


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("shrinks", [False, True])
def test_routes_are_those_of_brute_force(monkeypatch, seed, shrinks):
    monkeypatch.setattr(travel, "_PLACES_TO_CONTRACT_FOR", 0 if shrinks else 10**9)
    monkeypatch.setattr(roads, "_LARGE_SHARE", 0)
    monkeypatch.setattr(costs, "_ORIGINS_TOGETHER", 7)
    random = np.random.default_rng(seed)
    streets, places = street_grid(12, 300, random, 0.15), random.uniform(-200, 3500, (30, 2))
    exact, found = minutes_between(*streets, places), Travel.by_road(Roads(*streets), places)
    assert (found._costs.graph.node_count < 80) == shrinks
    assert all_costs(found) == pytest.approx(exact)
    assert all_costs(found, 4) == pytest.approx(np.where(exact <= 4, exact, np.inf))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("settled_in_a_step", [1, 10**9], ids=["finishes", "gives up"])
def test_origins_searched_together_get_the_routes_of_brute_force(
    monkeypatch, seed, settled_in_a_step
):
    monkeypatch.setattr(roads, "_LARGE_SHARE", 0)
    settings = {"FAR_RATIO": 0, "_FEWEST_TOGETHER": 1, "_NODES_A_STEP": 20}
    settings |= {"_ENTRIES_TOGETHER": 2000, "ENTRIES_AT_A_TIME": 700}
    for name, value in {**settings, "_SETTLED_IN_A_STEP": settled_in_a_step}.items():
        monkeypatch.setattr(searches, name, value)
    sweep, finished = searches._Sweep.costs, set()

    def watched(*arguments):
        found = sweep(*arguments)
        finished.add(found is not None)
        return found

    monkeypatch.setattr(searches._Sweep, "costs", watched)
    random = np.random.default_rng(seed)
    streets, places = street_grid(12, 300, random, 0.15), random.uniform(-200, 3500, (30, 2))
    exact, found = minutes_between(*streets, places), Travel.by_road(Roads(*streets), places)
    assert all_costs(found) == pytest.approx(exact)
    assert all_costs(found, 4) == pytest.approx(np.where(exact <= 4, exact, np.inf))
    assert (True in finished) == (settled_in_a_step == 1)


def test_equal_routes_survive_shrinking(monkeypatch):
    monkeypatch.setattr(travel, "_PLACES_TO_CONTRACT_FOR", 0)
    rows = [[(100 * x, 100 * y) for x in range(30)] for y in range(30)]
    places = 100.0 * np.random.default_rng(0).integers(30, size=(40, 2))
    found = Travel.by_road(Roads([*rows, *np.transpose(rows, (1, 0, 2))]), places)
    assert all_costs(found) == pytest.approx(cdist(places, places, "cityblock"))


ROAD = [(0, 0), (5000, 0), (10_000, 0)]


def between(lines, start, end, **options):
    return all_costs(Travel.by_road(Roads(lines, **options), [start, end]))[[0, 1], [1, 0]].tolist()


def test_a_bridge_joins_nothing_and_a_shared_vertex_does():
    ends = (0, 0), (5000, 4000)
    assert between([ROAD, [(5000, -4000), (5000, 4000)]], *ends) == [np.inf] * 2
    joined = between([ROAD, [(5000, -4000), (5000.004, 0), (5000, 4000)]], *ends)
    assert joined == pytest.approx([9000] * 2, abs=0.01)


def test_duplicates_are_not_added_up_and_each_way_has_its_own():
    options = {"speeds": [60, 30, 120], "directions": [1, 0, 1]}
    assert between([ROAD, ROAD, ROAD[::-1]], (0, 0), (6000, 0), **options) == pytest.approx([6, 3])


def test_a_lone_one_way_street_is_travelled_one_way():
    assert between([ROAD], (1000, 0), (3000, 30), directions=1) == pytest.approx([2030, np.inf])


def test_fragments_and_traps_are_passed_over_but_an_island_is_not():
    fragment, trap = [(0, 90), (200, 90)], [(5000, 0), (5000, 500)]
    assert between([ROAD, fragment], (0, 100), (900, 0)) == pytest.approx([1000] * 2)
    assert between([ROAD, trap], (5000, 500), (0, 0), directions=[0, 1]) == pytest.approx(
        [5500] * 2
    )
    land, island = [(0, 0), (200_000, 0)], [(0, 800), (3000, 800)]
    assert between([land, island], (0, 800), (2000, 800)) == pytest.approx([2000] * 2)


def test_lines_that_cross_unjoined_are_told_from_a_sound_network():
    streets = [[(0, y), (2000, y)] for y in range(50, 2000, 100)]
    assert Roads([*streets, *np.flip(streets, axis=2)]).are_unjoined()
    edge = [(0, y) for y in range(50, 2000, 100)]
    assert Roads(
        [*streets, *np.flip(streets, axis=2), [*edge[::-1], *np.flip(edge, axis=1)]]
    ).are_unjoined()
    assert Roads([[(x + 2, 0), (x + 98, 0)] for x in range(0, 2000, 100)]).are_unjoined()
    combs = [[(x, 0.3), (x, 500)] for x in range(100, 5000, 300)]
    assert Roads([ROAD, *combs]).are_unjoined()
    bridge = [(-100, -100), (3000, 3100)]
    assert not Roads([*street_grid(12, 300, np.random.default_rng(0))[0], bridge]).are_unjoined()
    assert not Roads([ROAD, [(0, 500), (9000, 500)]]).are_unjoined()


def sources(random, origins, sites):
    """Each way to travel, with its whole matrix."""
    homes, ends = random.uniform(0, 3000, (origins, 2)), random.uniform(0, 3000, (sites, 2))
    yield Travel.by_line(homes / 500, ends / 500), cdist(homes, ends) / 500
    streets = street_grid(8, 400, random)
    exact = minutes_between(*streets, np.vstack([homes, ends]))
    yield Travel.by_road(Roads(*streets), homes, ends), exact[:origins, origins:]
    times = random.exponential(3, (origins, sites)).round()
    times[random.uniform(size=times.shape) < 0.6] = times[0] = times[:, 0] = np.inf
    rows, columns = np.nonzero(times < np.inf)
    yield Travel.by_table(rows, columns, times[rows, columns], times.shape), times


@pytest.mark.parametrize("decay", Decay)
@pytest.mark.parametrize(("origins", "sites"), [(25, 8), (6, 30)])
def test_the_sums_are_those_of_a_whole_matrix(monkeypatch, decay, origins, sites):
    for module in costs, searches:
        monkeypatch.setattr(module, "ENTRIES_AT_A_TIME", 40)
    monkeypatch.setattr(roads, "_LARGE_SHARE", 0)
    monkeypatch.setattr("isopleth.core.travel.travel._PAIRS_AT_A_TIME", 40)
    random, weigh = np.random.default_rng(1), Neighbourhood(3, decay)
    people, supply = random.integers(0, 900, origins), random.integers(0, 9, sites)
    for way, times in sources(random, origins, sites):
        weights = weigh(times) * (weigh(times) > 1e-8)
        assert way.potentials([supply], [weigh])[0, 0] == pytest.approx(weights @ supply)
        found, loads = way.access(people, supply, weigh), people @ weights
        reached = loads > 0
        assert found.loads == pytest.approx(loads)
        assert found.per_person == pytest.approx(
            weights[:, reached] @ (supply[reached] / loads[reached])
        )
        assert found.per_person @ people == pytest.approx(supply[reached].sum())
        assert np.array_equal(np.isinf(found.nearest), weights @ supply == 0)


def test_a_disc_reaches_its_rim_despite_rounding():
    line = [(100 * x, 0) for x in range(31)]
    way = Travel.by_road(Roads([line], speeds=60), [line[0], line[-1]])
    assert way.potentials([1, 1], [Neighbourhood(3, "circular")]).tolist() == [[2, 2]]


def test_lines_on_a_globe_are_great_circles():
    assert all_costs(Travel.by_line([(2, 0, 0), (0, 0, 2)], radius=2))[0, 1] == pytest.approx(np.pi)


def test_a_large_zones_people_lie_all_over_it():
    zones = Zones.from_rings([[box(0, 0, 20, 20)], [box(20, 0, 20.5, 0.5)]], [400, 7])
    demand = DemandPoints.over(zones, np.array([(10, 10), (20.25, 0.25)]), 4)
    way = Travel.by_line(demand.points, [(4.1, 15)])
    found = way.access(demand.split(zones.values), [3], Neighbourhood(4, "circular"))
    assert found.loads == pytest.approx([np.pi * 16], rel=0.02)
    assert demand.mean(found.per_person) == pytest.approx([3 / 400, 0])


def test_too_long_a_search_is_refused_with_a_limit_that_fits(monkeypatch):
    random = np.random.default_rng(2)
    way = Travel.by_road(Roads(*street_grid(20, 300, random)), random.uniform(0, 6000, (50, 2)))
    monkeypatch.setattr(travel, "_MOST_SECONDS", 0.002)
    with pytest.raises(SearchTooLong) as refusal:
        all_costs(way)
    fitting = pickle.loads(pickle.dumps(refusal.value)).fitting
    assert np.isfinite(all_costs(way, 0.99 * fitting)).sum() > 50


def test_it_can_be_cancelled():
    with pytest.raises(Cancelled):
        Travel.by_road(Roads([ROAD]), [(0, 0)]).potentials([1], [Neighbourhood(1)], lambda _: True)


@pytest.mark.parametrize(
    "call",
    [
        lambda: Roads([]),
        lambda: Roads([[(0, 0), (0, 0)]]),
        lambda: Roads([[(0, 0), (np.nan, 1)]]),
        lambda: Roads([ROAD], speeds=0),
        lambda: Roads([ROAD], speeds=[30, 50]),
        lambda: Travel.by_road(Roads([ROAD]), [(0, 0, 0)]),
        lambda: Travel.by_table([0], [2], [5], (2, 2)),
        lambda: Travel.by_table([0], [1], [-5], (2, 2)),
        lambda: Travel.by_line([(0, 0)]).potentials([1, 2], [Neighbourhood(1)]),
        lambda: Travel.by_line([(0, 0)]).access([-1], [1], Neighbourhood(1)),
    ],
)
def test_bad_input_is_refused(call):
    with pytest.raises(InputError):
        call()


def test_a_place_walks_to_the_tip_of_a_dead_end_that_points_at_it():
    roads = Roads([[(0, -100), (0, -149)], [(-20, 110), (20, 110)]])
    assert Travel.by_road(roads, [(0, 0)]).gaps[0] == pytest.approx([100])
