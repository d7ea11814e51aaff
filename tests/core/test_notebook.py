"""The core as a notebook calls it: options by name, lists, masked arrays, and ways in and out."""

import dataclasses
import inspect
import pickle
from enum import Enum

import numpy as np
import pytest
import shapely.wkb
from shapely.geometry import MultiPolygon, Polygon

from isopleth import core
from isopleth.core import Grid, InputError, IsoplethError, Neighbourhood, Points, Zones
from isopleth.core.geometry import line_wkb
from isopleth.core.gridding import GridTooLarge, TooManyClasses
from isopleth.core.support import Wording
from isopleth.core.travel import RoadNetwork
from isopleth.core.travel.travel import SearchTooLong
from support.shapes import box, geos_polygon, rough_zoning, voronoi

RANDOM = np.random.default_rng(0)
SITES = RANDOM.uniform(0, 12, (14, 2))
ZONES = Zones.from_rings(voronoi(SITES, 12), np.round(30 + 8 * SITES[:, 0]))
POINTS = Points(SITES, ZONES.values)
GRID = Grid(0, 12, 1, 12, 12)
RASTER = RANDOM.uniform(0.8, 1.2, GRID.shape)
PEOPLE = np.round(RANDOM.uniform(500, 900, len(ZONES)))
DISTANCES = np.array([0.5, 1, 2, 5])
VARIOGRAM = {"sill": 2.0, "range": 5.0}
ISLAND = box(0.4, 0.4, 11.6, 11.6)


def same(first, second):
    return np.allclose(first, second, rtol=1e-9, atol=0, equal_nan=True)


def kriged(**options):
    settings = {"model": core.Model.EXPONENTIAL, **VARIOGRAM, **options}
    return core.area_to_point_kriging(ZONES, GRID, **settings).surface.counts


def risk(population=PEOPLE, **options):
    settings = {"model": core.Model.EXPONENTIAL, **VARIOGRAM, **options}
    return core.poisson_kriging(ZONES, GRID, population, **settings).risk


def smooth(**options):
    return core.pycnophylactic(ZONES, GRID, **options)


def with_land_cover(**options):
    codes = np.where(np.indices(GRID.shape)[1] % 2, 1, 6)
    layers = core.AncillaryLayers(core.Raster(codes, GRID.geotransform), **options)
    return core.dasymetric(ZONES, GRID, ancillary=layers, warn=len).weights


def curvatures(surface=RASTER, **options):
    return core.shape_neighbourhoods(surface, **options).gaussian


def street(mode):
    line = line_wkb(np.array([(0.0, 0), (900, 0)]))
    return RoadNetwork([], lambda names, progress: [(line, [])], mode=mode)


# For each argument that is an enum: two members that give different results, and a call.
HALF = core.Zones.from_rings([[[(0, 0), (2, 0), (2, 1), (0, 1)]]], [0])
OPTIONS = {
    "Neighbourhood.decay": (
        core.Decay.PARETO,
        core.Decay.GAUSSIAN,
        lambda given: Neighbourhood(2, given)(DISTANCES),
    ),
    "access.decay": (
        core.Decay.PARETO,
        core.Decay.GAUSSIAN,
        lambda given: core.access([(0, 0)], [(3, 0)], [5], span=2, decay=given).supply,
    ),
    "Variogram.model": (
        core.Model.SPHERICAL,
        core.Model.EXPONENTIAL,
        lambda given: core.Variogram(given, **VARIOGRAM).structure(DISTANCES),
    ),
    "area_to_point_kriging.model": (
        core.Model.SPHERICAL,
        core.Model.EXPONENTIAL,
        lambda given: kriged(model=given),
    ),
    "area_to_point_kriging.boundary": (
        core.Boundary.ZERO_DENSITY,
        core.Boundary.ZERO_GRADIENT,
        lambda given: kriged(boundary=given),
    ),
    "area_to_point_kriging.scale": (
        core.Scale.LOGARITHMIC,
        core.Scale.LINEAR,
        lambda given: kriged(scale=given),
    ),
    "poisson_kriging.model": (
        core.Model.SPHERICAL,
        core.Model.EXPONENTIAL,
        lambda given: risk(model=given),
    ),
    "pycnophylactic.smoothness": (
        core.Smoothness.BIHARMONIC,
        core.Smoothness.LAPLACIAN,
        lambda given: smooth(smoothness=given).counts,
    ),
    "pycnophylactic.boundary": (
        core.Boundary.ZERO_DENSITY,
        core.Boundary.ZERO_GRADIENT,
        lambda given: smooth(boundary=given).counts,
    ),
    "reaggregate.method": (
        core.Method.AREA_WEIGHTING,
        core.Method.BEST_ESTIMATE,
        lambda given: core.reaggregate(ZONES, HALF, "values", given, grid=GRID, warn=print).columns[
            "values"
        ],
    ),
    "Covariate.legend": (
        core.Legend.DYNAMIC_WORLD,
        core.Legend.ESRI,
        lambda given: np.array(list(core.Covariate.classes([[1, 6]], legend=given).usual.values())),
    ),
    "AncillaryLayers.legend": (
        core.Legend.DYNAMIC_WORLD,
        core.Legend.ESRI,
        lambda given: with_land_cover(legend=given),
    ),
    "access.mode": (
        core.TravelMode.CYCLING,
        core.TravelMode.WALKING,
        lambda given: core.access(
            [(0, 0)], [(900, 0)], [1], minutes=15, roads=street(given), mode=given, warn=print
        ).nearest,
    ),
    "regularise.outside": (
        core.Outside.ZERO,
        core.Outside.MEAN,
        lambda given: core.regularise(ZONES, GRID, 2, outside=given),
    ),
    "shape_neighbourhoods.polynomial": (
        core.Polynomial.BEST_FIT,
        core.Polynomial.LAGRANGE,
        lambda given: curvatures(polynomial=given),
    ),
    "shape_neighbourhoods.configuration": (
        core.Configuration.SOUTH_EAST,
        core.Configuration.NORTH,
        lambda given: curvatures(polynomial=core.Polynomial.EXACT_FIT, configuration=given),
    ),
}


def test_every_enum_argument_is_listed():
    public = {name: getattr(core, name) for name in core.__all__}
    enums = {name for name, thing in public.items() if isinstance(thing, type(Enum))}
    found = {
        f"{name}.{argument.name}"
        for name, thing in public.items()
        if inspect.isfunction(thing) or dataclasses.is_dataclass(thing)
        for argument in inspect.signature(thing).parameters.values()
        if enums & set(str(argument.annotation).split(" | "))
    }
    # A notice is made by the core, and never by a caller.
    assert found - {"Notice.severity"} == set(OPTIONS)


@pytest.mark.parametrize("argument", OPTIONS)
def test_an_option_by_name_or_number_is_that_option(argument):
    member, other, call = OPTIONS[argument]
    expected = call(member)
    assert not same(call(other), expected)
    for given in member.name.lower(), member.name.title().replace("_", " "), np.int32(member):
        assert same(call(given), expected), given


@pytest.mark.parametrize("argument", OPTIONS)
def test_a_wrong_option_is_refused_with_the_choices(argument):
    member, _, call = OPTIONS[argument]
    stranger = core.Boundary(1) if isinstance(member, core.Decay) else core.Decay(1)
    for given in "smoothest", "", 99, 0.5, None, [1], stranger:
        with pytest.raises(InputError, match=f"The choices are: .*{member.name.lower()}"):
            call(given)


def vectors(places):
    return core.Potentials([POINTS], GRID).vectors(Neighbourhood(200), places)[0]


def thiessen(cell_areas):
    return core.thiessen_density(POINTS, ZONES, GRID, cell_areas=cell_areas).counts


def cartogram(cell_areas):
    made = core.cartogram_density(
        ZONES, GRID, max_area_error=0.9, refine=True, cell_areas=cell_areas
    )
    return made.surface.counts


# For each argument that is an array: a value, and a call. These must have every entry.
COMPLETE_ARRAYS = {
    "Points.coordinates": (SITES, lambda given: Points(given, PEOPLE).bounds()),
    "Points.values": (PEOPLE, lambda given: Points(SITES, given).values),
    "Zones.from_rings.polygons": (
        box(0, 0, 2, 3),
        lambda given: Zones.from_rings([[given]], [1]).areas(),
    ),
    "Zones.from_rings.values": (
        PEOPLE,
        lambda given: Zones.from_rings(ZONES.rings(), given).values,
    ),
    "Zones.from_wkb.values": (PEOPLE, lambda given: Zones.from_wkb(ZONES.to_wkb(), given).values),
    "Zones.with_values.values": (PEOPLE, lambda given: ZONES.with_values(given).values),
    "poisson_kriging.population": (PEOPLE, risk),
    "pycnophylactic.denominator": (PEOPLE, lambda given: smooth(denominator=given).rates),
}
# In these, a masked entry stands for NaN.
GAPPED_ARRAYS = {
    "Grid.checked_raster.values": (RASTER, lambda given: GRID.checked_raster(given, "values")),
    "Grid.to_cells.points": (SITES, GRID.to_cells),
    "Grid.to_map.column": (DISTANCES, lambda given: GRID.to_map(given, DISTANCES)),
    "Grid.to_map.row": (DISTANCES, lambda given: GRID.to_map(DISTANCES, given)),
    "Neighbourhood.distance": (DISTANCES, Neighbourhood(200)),
    "Potentials.vectors.places": (SITES + 0.5, vectors),
    "Variogram.distance": (DISTANCES, core.Variogram("spherical", 2, 5)),
    "area_to_point_kriging.cell_areas": (RASTER, lambda given: kriged(cell_areas=given)),
    "poisson_kriging.weights": (RASTER, lambda given: risk(weights=given)),
    "pycnophylactic.coast": (np.eye(12), lambda given: smooth(coast=given).counts),
    "pycnophylactic.weights": (RASTER, lambda given: smooth(weights=given).counts),
    "shape_neighbourhoods.surface": (RASTER, curvatures),
    "thiessen_density.cell_areas": (RASTER, thiessen),
}
ARRAYS = {**COMPLETE_ARRAYS, **GAPPED_ARRAYS, "cartogram_density.cell_areas": (RASTER, cartogram)}


def with_one_masked(array):
    """As rasterio reads a gap: with the no-data value still under the mask."""
    marked = array.copy()
    marked.flat[2] = 255
    return np.ma.masked_equal(marked, 255)


@pytest.mark.parametrize("argument", ARRAYS)
def test_a_list_or_an_array_with_nothing_masked_is_as_good_as_an_array(argument):
    array, call = ARRAYS[argument]
    expected = call(array)
    for given in array.tolist(), np.ma.array(array, mask=False):
        found = call(given)
        assert not np.ma.isMaskedArray(found)
        assert same(found, expected)


@pytest.mark.parametrize("argument", ARRAYS)
def test_words_for_numbers_are_refused(argument):
    array, call = ARRAYS[argument]
    with pytest.raises(InputError, match="must be numbers"):
        call(np.full(array.shape, "many").tolist())


@pytest.mark.parametrize("argument", COMPLETE_ARRAYS)
def test_a_masked_entry_is_refused_where_all_are_needed(argument):
    array, call = ARRAYS[argument]
    with pytest.raises(InputError, match=r"nan|finite"):
        call(with_one_masked(array))


@pytest.mark.parametrize("argument", GAPPED_ARRAYS)
def test_what_lies_under_a_mask_is_not_read(argument):
    array, call = ARRAYS[argument]
    masked = with_one_masked(array)
    found = call(masked)
    assert not np.ma.isMaskedArray(found)
    assert same(found, call(masked.filled(np.nan)))
    assert not same(found, call(masked.data))


def test_nobody_lives_in_the_masked_cells_of_byte_weights():
    zones = Zones.from_rings([[box(0, 0, 12, 12)]], [800])
    weights = np.ones(GRID.shape, dtype=np.uint8)
    weights[:, 8:] = 255
    counts = core.pycnophylactic(zones, GRID, weights=np.ma.masked_equal(weights, 255)).counts
    assert counts[:, 8:].sum() == 0
    assert counts[:, :8] == pytest.approx(800 / 96)


def test_zones_are_selected_by_a_list_or_a_mask():
    assert ZONES.select([5, 2]).areas() == pytest.approx(ZONES.areas()[[5, 2]])
    assert ZONES.select(PEOPLE > 700).areas() == pytest.approx(ZONES.areas()[PEOPLE > 700])


def test_a_lone_point_must_be_in_a_list():
    with pytest.raises(InputError, match=r"shape \(n, 2\)"):
        GRID.to_cells((3, 4))


ERRORS = [
    IsoplethError("Failed."),
    core.Cancelled("Cancelled."),
    InputError(Wording("The name {name} is taken.", name="{a}"), zones=np.array([3, 5])),
    GridTooLarge(6e7, 250.0),
    SearchTooLong(7200.0, 45.0),
    TooManyClasses("There are more than 250 classes."),
]


def test_every_error_is_listed():
    def family(kind):
        return {kind}.union(*map(family, kind.__subclasses__()))

    in_core = {kind for kind in family(IsoplethError) if kind.__module__.startswith(core.__name__)}
    assert in_core == set(map(type, ERRORS))


@pytest.mark.parametrize("error", ERRORS, ids=lambda error: type(error).__name__)
def test_an_error_comes_back_whole_from_another_process(error):
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), str(copy), vars(copy)) == (type(error), str(error), vars(error))
    if isinstance(error.args[0], Wording):
        assert vars(copy.args[0]) == vars(error.args[0])


# Land with a lake, an island in the lake with a pond of its own, and an island at sea.
NESTED = MultiPolygon(
    [
        Polygon(box(0, 0, 10, 10), [box(1, 1, 9, 9)]),
        Polygon(box(2, 2, 8, 8), [box(3, 3, 4, 4)]),
        Polygon(box(20, 0, 25, 5)),
    ]
)


def assert_same_shape(wkb, expected):
    shape = shapely.wkb.loads(wkb)
    assert shape.is_valid
    assert shape.equals(expected)


@pytest.mark.parametrize("seed", range(5))
def test_rings_in_any_order_and_direction_keep_their_islands_and_holes(seed):
    random = np.random.default_rng(seed)
    (rings,) = Zones.from_wkb([NESTED.wkb], [1]).rings()
    shuffled = [rings[index][:: random.choice([1, -1])] for index in random.permutation(5)]
    zones = Zones.from_rings([shuffled], [1])
    assert zones.areas().tolist() == [NESTED.area]
    assert_same_shape(zones.to_wkb()[0], NESTED)


def test_an_island_in_a_bay_is_no_hole():
    mainland = [(0, 0), (9, 0), (9, 9), (6, 9), (6, 3), (3, 3), (3, 9), (0, 9)]
    assert Zones.from_rings([[mainland, box(4, 5, 5, 6)]], [1]).areas().tolist() == [64]


def test_selected_zones_go_out_as_the_shapes_that_came_in():
    shapes = [NESTED, *map(geos_polygon, rough_zoning(0)[0])]
    zones = Zones.from_wkb([shape.wkb for shape in shapes], np.ones(len(shapes)))
    backwards = zones.select(np.arange(len(shapes))[::-1]).to_wkb()
    assert len(backwards) == len(shapes)
    for wkb, shape in zip(backwards, reversed(shapes)):
        assert_same_shape(wkb, shape)


def test_open_rings_go_out_closed():
    (wkb,) = Zones.from_rings([[box(0, 0, 2, 3)]], [1]).to_wkb()
    assert wkb == MultiPolygon([Polygon(box(0, 0, 2, 3))]).wkb


def test_the_geotransform_and_the_centres_place_the_same_cells():
    grid = Grid(west=-30, north=500, cell_size=20, rows=2, columns=3)
    assert grid.geotransform == (-30, 20, 0, 500, 0, -20)
    x, y = grid.centres()
    assert x.tolist() == [[-20, 0, 20]] * 2
    assert y.tolist() == [[490] * 3, [470] * 3]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: core.shape_neighbourhoods(np.ones((3, 3)), 0), "cell size"),
        (lambda: core.Variogram("spherical", -1, 2), "variance"),
        (lambda: Neighbourhood(3, True), "not a valid Decay"),
        (lambda: Zones.from_wkb([Polygon(ISLAND).wkb, Polygon(ISLAND)], [1, 2]), "Zone 1.*to_wkb"),
        (
            lambda: core.thiessen_density(
                Points([(2, 2), (18, 8)], [1, 5]), Zones.from_rings([[ISLAND]], [0]), GRID
            ),
            "Point 1.*outside",
        ),
        (
            lambda: core.thiessen_density(
                Points([(2, 2)], [1]), Zones.from_rings([[ISLAND]], [0]), Grid(0, 5, 1, 5, 5)
            ),
            "does not cover",
        ),
    ],
)
def test_a_value_that_makes_no_sense_is_refused(call, cause):
    with pytest.raises(InputError, match=cause):
        call()


def test_a_variogram_takes_lists_and_needs_a_shape():
    assert core.Variogram("spherical", 16.0, 10.0).structure([5, 20]).tolist() == [11, 16]
    with pytest.raises(InputError, match="needs a shape"):
        core.Variogram("automatic", 16.0, 10.0)
