"""The example models, from the zip and through qgis_process."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from support import OLINDA, SAMPLE
from support.installs import qgis_process, unpack_zip
from support.qgis_app import run


@pytest.fixture(scope="module")
def run_model(tmp_path_factory):
    folder = tmp_path_factory.mktemp("models")
    unpack_zip(folder)
    return qgis_process(folder)


def column(path, field):
    return [feature[field] for feature in QgsVectorLayer(str(path)).getFeatures()]


def test_counts_to_isopleth_map(run_model, tmp_path):
    bands, lines = tmp_path / "bands.gpkg", tmp_path / "lines.gpkg"
    run_model(
        "Counts to isopleth map",
        {"zones": SAMPLE, "count": "BIR74", "bands:Bands": bands, "lines:Contours": lines},
    )
    assert sum(column(bands, "count")) == pytest.approx(329_962, rel=1e-9)
    assert sorted(set(column(lines, "per_km2"))) == sorted(column(bands, "lower"))[1:]
    contours = QgsVectorLayer(str(lines))
    assert contours.renderer().symbol().color().name() == "#40202c"


def test_change_between_two_censuses(run_model, tmp_path):
    total = {"aggregate": "sum", "input": "BIR74", "name": "births", "type": 6}
    groups = run(
        "native:aggregate",
        INPUT=SAMPLE,
        GROUP_BY="floor(x(centroid($geometry)))",
        AGGREGATES=[total],
        OUTPUT=tmp_path / "old.gpkg",
    )
    values = {
        "old_zones": groups["OUTPUT"],
        "old_count": "births",
        "new_zones": SAMPLE,
        "new_count": "BIR79",
    }
    run_model("Change between two censuses", {**values, "change:Change": tmp_path / "change.gpkg"})
    assert sum(column(tmp_path / "change.gpkg", "change")) == pytest.approx(
        422_392 - 329_962, rel=1e-9
    )
    change = QgsVectorLayer(str(tmp_path / "change.gpkg"))
    assert change.renderer().classAttribute() == "change"


def test_people_in_catchments(run_model, tmp_path):
    path, sectors = tmp_path / "people.gpkg", OLINDA / "sectors.gpkg"
    zones = {"zones": OLINDA / "neighbourhoods.gpkg", "count": "residents", "catchments": sectors}
    cover = {"land_cover": OLINDA / "cover.tif", "people:People": path}
    run_model("People in catchments", {**zones, **cover})
    truth, found = (np.array(column(path, field)) for field in ("residents", "residents_2"))
    assert found.sum() == truth.sum()
    # Area weighting misplaces 20.5%.
    assert np.abs(found - truth).sum() / 2 < 0.17 * truth.sum()
    lower, upper = (np.array(column(path, f"residents_2_{end}")) for end in ("lo", "hi"))
    assert ((lower <= truth) & (truth <= upper)).mean() > 0.88


def test_rate_to_regions(run_model, tmp_path):
    regions, peaks = tmp_path / "regions.gpkg", tmp_path / "peaks.gpkg"
    run_model(
        "Rate to regions",
        {
            "zones": SAMPLE,
            "cases": "SID74",
            "population": "BIR74",
            "regions:Regions": regions,
            "peaks:Peaks": peaks,
        },
    )
    assert column(peaks, "label") == ["very high"] * column(regions, "class").count(4) != []
