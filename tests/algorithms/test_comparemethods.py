"""isopleth:comparemethods"""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isopleth.core.reaggregation.comparison import METHODS
from support.oracle import smooth_field
from support.qgis_app import X0, Y0, memory_layer, run, square, write_raster

STRIPS = [square(x, 0, 2, 4) for x in range(0, 12, 2)]


def compare(counts, groups="aaabbb", **options):
    layer = memory_layer(STRIPS, n=counts, parent=list(groups))
    options = {"FIELD": "n", "GROUP_FIELD": "parent", "CELL_SIZE": 500, **options}
    result = run("comparemethods", INPUT=layer, **options)
    return result, {row["method"]: row.attributes()[1:4] for row in result.features()}


def test_scores_match_a_calculation_by_hand():
    truth = np.array([60, 50, 40, 30, 20, 10])
    result, scores = compare(truth)
    assert result.layer().fields().names() == [
        "method",
        "misplaced_pct",
        "rmse",
        "mae",
        "coverage_pct",
    ]
    assert scores["area weighting"] == pytest.approx([100 * 20 / 210, (400 / 6) ** 0.5, 40 / 6])
    surface = smooth_field(np.repeat([[0] * 12 + [1] * 12], 8, axis=0), [150, 60])
    errors = np.abs(surface.reshape(8, 6, 4).sum(axis=(0, 2)) - truth)
    assert scores["pycnophylactic"][0] == pytest.approx(50 * errors.sum() / 210, rel=1e-4)
    assert len(scores) == len(METHODS) + 1


def test_the_report_says_when_smoothing_loses_and_keeps_text_as_text(tmp_path):
    layer = memory_layer(STRIPS, n=[50, 50, 50, 5, 5, 5], parent=list("aaabbb"))
    layer.dataProvider().renameAttributes({0: "<script>n", 1: "<img src=x>"})
    layer.updateFields()
    path = tmp_path / "report.html"
    run("comparemethods", INPUT=layer, FIELD="<script>n", GROUP_FIELD="<img src=x>", REPORT=path)
    page = path.read_text()
    assert "Area weighting did best: it misplaced 0.0%" in page
    assert "is the dasymetric estimate without ancillary layers" in page
    assert "<svg" in page
    assert "&lt;script&gt;n" in page
    assert not [text for text in ("<script", "<img", "http") if text in page]


def test_perfect_weights_misplace_nobody(tmp_path):
    truth = [5, 90, 10, 70, 0, 30]
    weights = write_raster(tmp_path / "w.tif", [truth], X0, Y0 + 4000, 2000, height=4000)
    _, scores = compare(truth, WEIGHTS=weights)
    assert scores["area weighting with weights"][0] == pytest.approx(0, abs=1e-9)
    assert scores["area weighting"][0] > 30


def test_zones_in_no_group_are_left_out_with_their_count():
    result, scores = compare([10, 10, 10, 5, 5, 77], groups=[*"aaabb", None])
    assert "count of 77" in result.warnings
    assert scores["area weighting"][0] == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize(
    ("counts", "options", "cause"),
    [
        ([1] * 6, {"groups": "abcdef"}, "none can be merged"),
        ([0] * 6, {}, "cannot be compared"),
        ([1] * 6, {"GROUP_FIELD": "state"}, 'no field "state"'),
    ],
)
def test_a_pointless_comparison_is_refused(counts, options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        compare(counts, **options)
