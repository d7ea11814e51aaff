"""What users stored with each release still opens whole."""

import json

import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsRasterLayer

from support import OLINDA, ROOT, SAMPLE
from support.qgis_app import Log, find_algorithm, new_context, run, start
from support.reference import is_optional

FIXTURES = ROOT / "tests" / "fixtures"


@pytest.mark.parametrize("name", ["births_format_1.tif", "births_0_2_0.tif", "births_0_3_0.tif"])
def test_a_raster_of_format_1_still_gives_its_counts(name):
    bands = run("isopleths", INPUT=FIXTURES / name)
    assert sum(bands.column("count")) == pytest.approx(329_962, rel=1e-9)
    assert bands.warnings == ""


@pytest.mark.parametrize("name", ["counts_to_isopleth_map", "deaths_0_2_0", "catchments_0_3_0"])
def test_a_saved_model_finds_every_parameter_and_output_of_its_steps(name):
    start()
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(FIXTURES / f"{name}.model3"))
    steps = [s for s in model.childAlgorithms().values() if s.algorithmId().startswith("isopleth:")]
    assert len(steps) >= 2
    for step in steps:
        assert model.validateChildAlgorithm(step.childId()) == (True, [])
        assert all(map(step.algorithm().parameterDefinition, step.parameterSources()))


def test_every_parameter_that_a_saved_model_lacks_is_optional():
    """The designer calls a model invalid if a step lacks one that is not, even with a default."""
    released = json.loads((FIXTURES / "mandatory_parameters_0_3_0.json").read_text("utf-8"))
    for name, mandatory in released.items():
        algorithm = find_algorithm(name)
        parameters = algorithm.parameterDefinitions()
        assert {each.name() for each in parameters if not is_optional(each)} <= set(mandatory), name


def test_a_saved_model_still_runs():
    start()
    model, context = QgsProcessingModelAlgorithm(), new_context()
    assert model.fromFile(str(FIXTURES / "deaths_0_2_0.model3"))
    given = {"zones": str(SAMPLE)}
    given |= {each.name(): "TEMPORARY_OUTPUT" for each in model.destinationParameterDefinitions()}
    results, _ = model.run(given, context, Log(), catchExceptions=False)
    fields = {"regionalise": "p_value", "poissonkriging": "risk", "multiscale": "span_80000"}
    for step, field in fields.items():
        assert all(
            row[field] > 0 for row in context.getMapLayer(results[f"{step}:result"]).getFeatures()
        )
    assert not context.layersToLoadOnCompletion()


def test_a_saved_model_of_0_3_0_still_moves_every_count():
    start()
    model, context = QgsProcessingModelAlgorithm(), new_context()
    assert model.fromFile(str(FIXTURES / "catchments_0_3_0.model3"))
    given = {"zones": str(OLINDA / "neighbourhoods.gpkg"), "count": "residents"}
    given |= {"land_cover": str(OLINDA / "cover.tif"), "catchments": str(OLINDA / "sectors.gpkg")}
    given |= {"people:People": "TEMPORARY_OUTPUT"}
    results, _ = model.run(given, context, Log(), catchExceptions=False)
    rows = list(context.getMapLayer(results["people:People"]).getFeatures())
    assert sum(row["residents_2"] for row in rows) == pytest.approx(377_779, rel=1e-6)
    assert all(row["residents_2_lo"] <= row["residents_2"] <= row["residents_2_hi"] for row in rows)


def test_a_stored_style_keeps_its_blend():
    start()
    layer = QgsRasterLayer(str(FIXTURES / "births_0_2_0.tif"))
    assert (
        layer.renderer().shader().rasterShaderFunction().colorRampTypeAsQString() == "INTERPOLATED"
    )
