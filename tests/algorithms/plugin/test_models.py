"""The example models: in the designer, on the canvas, and from the zip through qgis_process."""

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsVectorLayer,
)

from support import OLINDA, ROOT, SAMPLE
from support.installs import qgis_process, unpack_zip
from support.jobs import MODELS, any_job
from support.qgis_app import Log, find_algorithm, load_outputs, run, to_canvas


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


def test_every_model_is_valid_in_the_designer():
    names = []
    for path in sorted((ROOT / "resources" / "models").glob("*.model3")):
        model = QgsProcessingModelAlgorithm()
        assert model.fromFile(str(path))
        assert model.validate() == (True, [])
        names.append(model.name())
    assert names == list(MODELS)


@pytest.mark.parametrize("name", MODELS)
def test_a_model_runs_on_the_main_thread_and_its_bar_and_cancel_work(name, tmp_path):
    model = find_algorithm(name)
    assert model.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading
    outputs = {each.name(): to_canvas() for each in model.destinationParameterDefinitions()}
    result = any_job(name, tmp_path, **outputs)
    assert len(set(result.log.percents)) > 10
    assert result.log.percents[-1] == 100
    titles = {layer.name().split()[0] for layer in load_outputs(result.context, result.log)}
    assert titles == {output.partition(":")[2] for output in outputs}

    files = {output: tmp_path / "out" / f"{n}.gpkg" for n, output in enumerate(outputs)}
    (tmp_path / "out").mkdir()
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        any_job(name, tmp_path, **files, log=Log(cancel_at=30))
    assert list((tmp_path / "out").iterdir()) == []
