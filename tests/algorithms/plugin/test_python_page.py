"""The code in docs/python.md, run as a reader would: in a Python of its own, with no QGIS."""

import os
import re
import shutil
import subprocess
import sys

import numpy as np
import pytest
from osgeo import gdal, ogr, osr

import isopleth.core
from support import ROOT

PAGE = (ROOT / "docs" / "python.md").read_text("utf-8")
EXAMPLES = re.findall(r"```python\n(.*?)```", PAGE, re.S)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A folder with the sample, in which the core can be imported as if it were installed."""
    folder = tmp_path_factory.mktemp("python_page")
    shutil.copytree(ROOT / "core", folder / "isopleth" / "core")
    shutil.copy(ROOT / "__init__.py", folder / "isopleth")
    shutil.copytree(ROOT / "resources", folder / "resources")
    return folder


@pytest.fixture(scope="module")
def printed(folder):
    """The lines that each example prints."""
    environment = {**os.environ, "MPLBACKEND": "agg", "MPLCONFIGDIR": str(folder / "matplotlib")}
    lines = []
    for code in EXAMPLES:
        (folder / "example.py").write_text(code, "utf-8")
        run = subprocess.run(
            [sys.executable, "example.py"],
            cwd=folder,
            env=environment,
            capture_output=True,
            text=True,
            timeout=120,
        )
        assert run.returncode == 0, run.stderr
        lines.append(run.stdout.splitlines())
    return lines


def test_the_examples_print_what_they_say(printed):
    assert len(EXAMPLES) == 4
    assert printed == [re.findall(r"print\(.*  # (.*)", code) for code in EXAMPLES]


@pytest.mark.usefixtures("printed")
def test_the_geotiff_holds_each_countys_births_where_the_county_is(folder):
    raster = gdal.Open(str(folder / "births.tif"))
    assert osr.SpatialReference(raster.GetProjection()).GetAuthorityCode(None) == "5070"
    assert np.isnan(raster.GetRasterBand(1).GetNoDataValue())
    _, width, _, _, _, height = raster.GetGeoTransform()
    births = raster.ReadAsArray() * width * -height / 1e6

    sample = ogr.Open(str(folder / "resources" / "north_carolina.gpkg"))
    counties = sample.GetLayer()
    expected = {int(county["FIPS"]): county["BIR74"] for county in counties}
    assert np.nansum(births) == pytest.approx(sum(expected.values()), rel=1e-9)

    codes = gdal.GetDriverByName("MEM").CreateCopy("", raster)
    gdal.RasterizeLayer(codes, [1], counties, options=["ATTRIBUTE=FIPS"])
    county_of_cell = codes.ReadAsArray()
    found = {code: np.nansum(births[county_of_cell == code]) for code in expected}
    # GDAL may shift the datum by some metres otherwise than pyproj, which moves a few cells.
    misplaced = sum(abs(found[code] - expected[code]) for code in expected)
    assert misplaced < 0.005 * sum(expected.values())


@pytest.mark.usefixtures("printed")
def test_the_plot_shows_the_raster(folder):
    red, _, blue = gdal.Open(str(folder / "births.png")).ReadAsArray()[:3]
    # Axes and text are grey. The colour bar alone would fill less than this.
    assert np.mean(red != blue) > 0.15


def test_the_table_has_every_public_name_and_no_other():
    first_column = " ".join(re.findall(r"^\| (`.*?) \|", PAGE, re.M))
    assert sorted(re.findall(r"`(\w+)`", first_column)) == sorted(isopleth.core.__all__)
