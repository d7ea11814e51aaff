"""At default settings, a surface's dialog and its public function give the same numbers."""

import geopandas
import numpy as np
import pytest

from isopleth import core
from isopleth.core import Grid, Zones
from isopleth.core.shape import Regularisation
from support import SAMPLE
from support.jobs import TEMPORARY
from support.qgis_app import run

COUNT_PER_CELL = 1


@pytest.fixture(scope="module")
def counties(tmp_path_factory):
    """Thirty of the sample's counties in an equal-area CRS, as a frame and as a file."""
    frame = geopandas.read_file(SAMPLE).to_crs(5070).iloc[:30]
    path = tmp_path_factory.mktemp("parity") / "counties.gpkg"
    frame.to_file(path)
    return frame, path


def assert_agree(raster, grid, values):
    assert raster.grid == grid
    np.testing.assert_allclose(raster.values, values, rtol=1e-6, atol=1e-9 * np.nanmax(values))


@pytest.mark.parametrize("smoothness", core.Smoothness)
def test_pycnophylactic(counties, smoothness):
    frame, path = counties
    options = {"UNITS": COUNT_PER_CELL, "SMOOTHNESS": int(smoothness)}
    dialog = run("pycnophylactic", INPUT=path, FIELD="BIR74", **options)
    surface = core.pycnophylactic(Zones.from_frame(frame, "BIR74"), smoothness=smoothness)
    assert_agree(dialog.raster(), surface.grid, surface.counts)
    assert len(dialog.log.warnings) == len(surface.notices)


def test_area_to_point_kriging(counties):
    frame, path = counties
    dialog = run("areatopointkriging", INPUT=path, FIELD="BIR74", UNITS=COUNT_PER_CELL)
    zones = Zones.from_frame(frame, "BIR74")
    kriged = core.area_to_point_kriging(zones, Grid.covering(zones))
    assert_agree(dialog.raster(), kriged.surface.grid, kriged.surface.counts)
    assert "Assumption: The variogram" in "".join(dialog.log.notes)


def test_poisson_kriging(counties):
    frame, path = counties
    job = {"INPUT": path, "FIELD": "SID74", "DENOMINATOR": "BIR74", "ZONES": TEMPORARY}
    dialog, zones = run("poissonkriging", **job), Zones.from_frame(frame, "SID74")
    risk = core.poisson_kriging(zones, Grid.covering(zones), frame["BIR74"])
    assert_agree(dialog.raster(), risk.population.grid, risk.risk)
    assert dialog.column("risk_sd", "ZONES") == pytest.approx(risk.zone_deviations, rel=1e-6)


def test_cartogram(counties):
    frame, path = counties
    dialog = run("cartogramdensity", INPUT=path, FIELD="BIR74", UNITS=COUNT_PER_CELL)
    zones = Zones.from_frame(frame, "BIR74")
    cartogram = core.cartogram_density(zones, Grid.covering(zones))
    assert_agree(dialog.raster(), cartogram.surface.grid, cartogram.surface.counts)
    assert dialog["AREA_ERROR"] == pytest.approx(np.abs(cartogram.area_errors).max(), rel=1e-6)


@pytest.mark.parametrize("pooled", [False, True])
def test_regularise(counties, pooled):
    frame, path = counties
    job = {"DENOMINATOR": "BIR74", "POOLED": True} if pooled else {}
    raster = run("regularisedsurface", INPUT=path, FIELD="SID74", **job).raster()
    zones = Zones.from_frame(frame, "SID74")
    grid = Grid.covering(zones, Regularisation(zones, faces=None).default_cell_size())
    levels = core.regularise(zones, grid, denominator=frame["BIR74"] if pooled else None)
    assert_agree(raster, grid, np.where(np.isnan(raster.values), np.nan, levels))
