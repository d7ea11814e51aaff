"""What users stored with the first release still opens whole."""

import pytest
from qgis.core import QgsProcessingModelAlgorithm

from support import ROOT
from support.qgis_app import run

FIXTURES = ROOT / "tests" / "fixtures"


def test_a_raster_of_format_1_still_gives_its_counts():
    bands = run("isopleths", INPUT=FIXTURES / "births_format_1.tif")
    assert sum(bands.column("count")) == pytest.approx(329_962, rel=1e-9)
    assert bands.warnings == ""


def test_a_saved_model_finds_every_parameter_and_output_of_its_steps():
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(FIXTURES / "counts_to_isopleth_map.model3"))
    steps = [s for s in model.childAlgorithms().values() if s.algorithmId().startswith("isopleth:")]
    assert len(steps) == 2
    for step in steps:
        assert model.validateChildAlgorithm(step.childId()) == (True, [])
        assert all(map(step.algorithm().parameterDefinition, step.parameterSources()))
