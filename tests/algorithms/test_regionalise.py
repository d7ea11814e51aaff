"""The evidence for high and low regions, from cases and people."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsMapLayer, QgsProject

from support import SAMPLE
from support.hot_spots import town_and_country
from support.jobs import TEMPORARY
from support.qgis_app import load_outputs, memory_layer, placed, run, to_canvas
from support.risk import is_faint, squares

pytestmark = pytest.mark.nulls


def test_on_the_sample_only_the_evidence_is_strong():
    job = {"INPUT": SAMPLE, "FIELD": "SID74", "DENOMINATOR": "BIR74", "CELL_SIZE": 5000}
    result = run("regionalise", **job, POOLED=True, SIMULATIONS=199, REGIONS=to_canvas())
    for name in "observed", "expected":
        assert sum(result.column(name, "REGIONS")) == pytest.approx(667)
    south, north, low = sorted(
        result.features("EVIDENCE"), key=lambda f: (-f["side"], f["zones"] < "R")
    )
    assert "Robeson" in south["zones"]
    assert "Northampton" in north["zones"]
    assert min(south["ratio"], north["ratio"]) > 1.5 > 0.7 > low["ratio"]
    assert low.geometry().area() < 0.25 * 1e6 * sum(result.column("area_km2", "REGIONS"))
    regions, evidence = sorted(load_outputs(result.context, result.log), key=QgsMapLayer.name)
    assert all(is_faint(regions))
    assert not any(is_faint(evidence))
    assert QgsProject.instance().layerTreeRoot().layerOrder()[:2] == [evidence, regions]


def test_contents_agree_with_geos_and_names_stay_text(tmp_path):
    cases, people = np.full(64, 10), np.arange(900, 964)
    cases[[27, 28]] = 90, 60
    layer = squares(n=cases, of=people, title=[f"<i>{n}" for n in range(64)])
    job = {"INPUT": layer, "FIELD": "n", "DENOMINATOR": "of", "NAME_FIELD": "title"}
    job |= {"REGIONS": TEMPORARY, "EVIDENCE": TEMPORARY, "REPORT": tmp_path / "r.html"}
    result = run("regionalise", **job, POOLED=True, CELL_SIZE=125)
    shapes = [zone.geometry() for zone in layer.getFeatures()]
    for region in [*result.features("REGIONS"), *result.features("EVIDENCE")]:
        shares = np.array([region.geometry().intersection(each).area() for each in shapes]) / 1e6
        assert region["observed"] == pytest.approx(shares @ cases)
        assert region["expected"] == pytest.approx(shares @ people * cases.sum() / people.sum())
    high = result.features("EVIDENCE")[0]
    assert high["zones"].startswith("<i>27, <i>28")
    cluster = QgsGeometry.unaryUnion(shapes[27:29])
    assert high.geometry().isGeosEqual(cluster)
    assert "&lt;i&gt;27, &lt;i&gt;28" in (tmp_path / "r.html").read_text("utf-8")


def test_the_evidence_beside_a_large_rural_zone_is_the_tracts_that_have_the_cases():
    rings, cases, people = town_and_country()
    layer = memory_layer([placed(*each) for each in rings], n=cases, of=people)
    job = {"INPUT": layer, "FIELD": "n", "DENOMINATOR": "of", "SMOOTHING": 2000, "POOLED": True}
    (high,) = run("regionalise", **job, REGIONS=TEMPORARY, EVIDENCE=TEMPORARY).features("EVIDENCE")
    assert (high["side"], high["observed"]) == (1, 24)
    assert high["expected"] == pytest.approx(4 * 218 / 101)
    tracts = [zone.geometry() for zone in layer.getFeatures()][93:97]
    assert high.geometry().isGeosEqual(QgsGeometry.unaryUnion(tracts))


def test_a_script_with_no_denominator_gets_the_fields_that_it_always_did():
    result = run("regionalise", INPUT=squares(n=range(64)), FIELD="n", REGIONS=TEMPORARY)
    assert "EVIDENCE" not in result.outputs
    fields = ["class", "label", "area_km2", "mean", "extreme", "extreme_x", "extreme_y"]
    assert result.layer("REGIONS").fields().names() == fields


@pytest.mark.parametrize("weight", [1, 50])
def test_a_surveys_estimates_are_told_from_counted_cases(weight):
    counts = np.random.default_rng(2).binomial(3000 // weight, 0.2, 64) * weight
    job = {"INPUT": squares(n=counts, of=[3000] * 64), "FIELD": "n", "DENOMINATOR": "of"}
    result = run("regionalise", **job, CELL_SIZE=250, SIMULATIONS=20, REGIONS=TEMPORARY)
    assert ("For survey estimates" in result.warnings) == (weight > 1)
