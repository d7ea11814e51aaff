"""isopleth:thiessendensity"""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import SAMPLE
from support.oracle import centres, distance, smooth_field
from support.qgis_app import X0, Y0, memory_layer, run, square

FIELD = (square(0, 0, 40, 30),)


def points(kilometres, **columns):
    shapes = [f"POINT({X0 + 1000 * x} {Y0 + 1000 * y})" for x, y in kilometres]
    return memory_layer(shapes, kind="Point", **columns)


def density(layer, mask=FIELD, **options):
    mask = memory_layer(mask) if mask else None
    return run(
        "thiessendensity", INPUT=layer, MASK=mask, **{"CELL_SIZE": 1000, "UNITS": 1, **options}
    )


def test_matches_a_direct_solve_on_nearest_point_zones():
    random = np.random.default_rng(0)
    sites, counts = random.uniform(0, 30, (15, 2)), random.integers(0, 99, 15)
    raster = density(points(sites, n=counts), FIELD="n").raster()
    x, y = centres(raster.grid)
    labels = np.argmin([np.hypot(x - X0 - 1000 * a, y - Y0 - 1000 * b) for a, b in sites], axis=0)
    assert distance(raster.values, smooth_field(labels, counts)) < 1e-3


def test_coincident_points_add_up():
    thrice = density(points([(5, 5)] * 3 + [(30, 20)])).raster().values
    assert thrice == pytest.approx(
        density(points([(5, 5), (30, 20)], n=[3, 1]), FIELD="n").raster().values
    )


def test_a_crowd_within_one_cell_and_a_point_on_an_islet_are_kept():
    crowd = np.random.default_rng(1).uniform(10.1, 10.9, (300, 2))
    mask = [square(0, 0, 40, 30), square(50.1, 0.1, 0.2, 0.2)]
    result = density(points([*crowd, (30, 20), (50.2, 0.2)]), mask)
    assert result.raster().total == pytest.approx(302, rel=1e-9)
    assert result.raster().values[19, 10] > 250
    assert result.raster().values[-1, -1] > 0


def test_points_outside_the_mask_or_without_a_value_are_reported():
    result = density(points([(0, 0), (5, 5), (99, 99)], n=[4, None, 17]), FIELD="n")
    assert (result["TOTAL_IN"], result["TOTAL_OUT"]) == pytest.approx((21, 4))
    assert "count of 17" in result.warnings
    assert 'no value in "n"' in result.warnings


def test_a_regular_lattice_needs_no_mask_and_gives_its_density():
    values = density(points(np.ndindex(12, 12)), None, CELL_SIZE=None, UNITS=0).raster().values
    assert np.nanmedian(values) == pytest.approx(1, rel=0.02)


@pytest.mark.parametrize("masked", [False, True])
def test_multipoints_in_degrees_keep_their_total(masked):
    centroids = run("native:pointonsurface", INPUT=SAMPLE, ALL_PARTS=False)
    layer = run("native:collect", INPUT=centroids.layer(), FIELD=["SID74"])
    result = run(
        "thiessendensity", INPUT=layer.layer(), MASK=SAMPLE if masked else None, CELL_SIZE=5000
    )
    assert result.raster().total * 25 == pytest.approx(100, rel=1e-9)


@pytest.mark.parametrize(
    ("sites", "mask", "cause"),
    [([(1, 1), (1, 1)], None, "one place"), ([(1, 1)], [square(9)], "MASK.* does not overlap")],
)
def test_unusable_input_names_its_cause(sites, mask, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        density(points(sites), mask)
