"""The example models, from the zip and through qgis_process."""

import pytest
from qgis.core import QgsVectorLayer

from support import SAMPLE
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
    assert len(set(column(lines, "per_km2"))) > 3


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
