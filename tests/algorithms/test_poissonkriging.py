"""Poisson kriging of rates: covariates, margins, the log and the report."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import SAMPLE
from support.jobs import TEMPORARY
from support.qgis_app import run
from support.risk import report_text, squares

pytestmark = pytest.mark.nulls


def test_coefficients_reach_the_table_and_the_report_as_text(tmp_path):
    random = np.random.default_rng(0)
    x = random.uniform(size=64)
    cases = random.poisson(50 * np.exp(x))
    layer = squares(n=cases, of=[1e4] * 64, **{"<b>x": [None, *x[1:]]})
    job = {"INPUT": layer, "FIELD": "n", "DENOMINATOR": "of", "CELL_SIZE": 500, "ZONES": TEMPORARY}
    result = run("poissonkriging", **job, COVARIATE_FIELDS=["<b>x"], REPORT=tmp_path / "r.html")
    ((field, estimate, lower, upper),) = (f.attributes() for f in result.features("COEFFICIENTS"))
    assert field == "<b>x"
    assert "<b>x" in result.raster().dataset.GetMetadataItem("ISOPLETH_PARAMETERS")
    assert 0.7 < lower < estimate < upper < 1.3
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "&lt;b&gt;x" in page
    assert f"{estimate:.2f} ({lower:.2f} to {upper:.2f})" in page
    assert f"left out: feature 1. Cases left out: {cases[0]}." in result.warnings
    assert result.column("risk", "ZONES")[0] is None
    with pytest.raises(QgsProcessingException, match='"of" is constant'):
        run("poissonkriging", **job, COVARIATE_FIELDS=["of"])


def test_a_hot_zone_that_is_smoothed_away_is_named_and_not_called_chance():
    expected = np.where(np.arange(64) == 20, 30, 300)
    cases = np.random.default_rng(0).poisson(expected)
    job = {"FIELD": "n", "DENOMINATOR": "of", "CELL_SIZE": 500, "ZONES": TEMPORARY}
    flat = run("poissonkriging", INPUT=squares(n=cases, of=expected), **job)
    assert "no more than would be expected by chance" in flat.warnings
    cases[20] = 60
    hot = run("poissonkriging", INPUT=squares(n=cases, of=expected), **job)
    (warning,) = hot.log.warnings
    assert "smoothed risk predicts: feature 21." in warning
    risk, deviation = (hot.column(name, "ZONES")[20] for name in ("risk", "risk_sd"))
    assert risk + 1.96 * deviation > 2
    lower, upper = (hot.column(name, "ZONES")[20] for name in ("risk_lo", "risk_hi"))
    assert 0.5 < lower < risk < 2 < upper


def test_margins_set_how_far_an_estimate_is_trusted():
    counts = np.random.default_rng(1).normal(200, 20, 64).round()
    margins = {"wide": ["±60"] * 63 + [None], "narrow": [0.002] * 64}
    job = {"INPUT": squares(n=counts, of=[1000] * 64, **margins), "FIELD": "n", "DENOMINATOR": "of"}
    job |= {"CELL_SIZE": 500, "ZONES": TEMPORARY}
    wide, narrow = (run("poissonkriging", **job, MARGIN_FIELD=name) for name in margins)
    assert np.std(wide.column("risk", "ZONES")) < 0.003
    assert "similar zones: feature 64." in wide.warnings
    assert narrow.column("risk", "ZONES") == pytest.approx(counts / 1000, rel=1e-3)
    assert "not of a share" in narrow.warnings


def test_the_report_answers_first_and_keeps_the_variogram_as_a_detail(tmp_path):
    job = {"INPUT": SAMPLE, "FIELD": "SID74", "DENOMINATOR": "BIR74", "CELL_SIZE": 8000}
    result = run("poissonkriging", **job, ZONES=TEMPORARY, REPORT=tmp_path / "r.html")
    zones = sorted(result.features("ZONES"), key=lambda zone: -zone["risk"])
    risk, lower, upper = (f"{1000 * zones[0][name]:.1f}" for name in ("risk", "risk_lo", "risk_hi"))
    raised = sum(zone["p_above"] > 0.975 for zone in zones)
    answer = (
        f"highest in {zones[0]['NAME']}, at {risk} per 1,000 (95% interval {lower} to {upper}). "
        f"The whole 95% interval lies above 2.0 per 1,000 in {raised} of the 100 zones."
    )
    assert answer in result.log.notes[-1]
    page = report_text(tmp_path / "r.html")
    parts = [answer, *(f"{zone['NAME']}|" for zone in zones[:20]), "Goovaerts", "Variograms"]
    assert sorted(parts, key=page.index) == parts


def test_the_log_is_short_however_many_covariates_there_are():
    random = np.random.default_rng(0)
    covariates = {f"x{number}": random.uniform(size=64) for number in range(12)}
    layer = squares(n=random.poisson(50, 64), of=[1e4] * 64, **covariates)
    job = {"INPUT": layer, "FIELD": "n", "DENOMINATOR": "of", "CELL_SIZE": 500}
    log = run("poissonkriging", **job, COVARIATE_FIELDS=list(covariates), THRESHOLD=1.5).log
    assert len(log.notes + log.warnings) <= 10
    assert all(f'"{name}"' in "".join(log.notes) for name in covariates)


def test_a_zone_with_nobody_at_risk_is_told_why_it_has_no_interval(tmp_path):
    people = np.where(np.arange(64) == 63, 0, 1000)
    cases = np.random.default_rng(0).poisson(people * np.linspace(0.01, 0.1, 64))
    job = {"INPUT": squares(n=cases, of=people), "FIELD": "n", "DENOMINATOR": "of"}
    result = run(
        "poissonkriging", **job, CELL_SIZE=500, ZONES=TEMPORARY, REPORT=tmp_path / "r.html"
    )
    assert result.column("risk_lo", "ZONES")[63] is None
    assert "no population at risk: feature 64." in result.warnings
    page = report_text(tmp_path / "r.html")
    assert "no population at risk" in page
    assert "of the 63 zones" in page
