"""What reaches the canvas: its order, its names and its legends."""

import re

import numpy as np
import pytest
from qgis.core import (
    QgsLayerTreeModel,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
)
from qgis.PyQt.QtCore import Qt

from isopleth.algorithms.samples import load_samples
from isopleth.algorithms.shared.reports.charts import Series, line_chart
from isopleth.algorithms.shared.styles.labels import Labels
from isopleth.algorithms.shared.support.text import counted, figure, length, rounded
from support import SAMPLE
from support.jobs import EVERY_NAME, any_job, run_job, zones
from support.qgis_app import Log, find_algorithm, load_outputs, new_context, run, start, to_canvas

MAIN = {"regionalise": "EVIDENCE"}
OVERLAYS = "VECTORS", "GRATICULE", "CARRIED"


@pytest.fixture(autouse=True)
def project():
    start()
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def stack():
    return [node for node in QgsProject.instance().layerTreeRoot().findLayers() if is_map(node)]


def is_map(node):
    return node.layer().isSpatial()


def legend(node):
    """What the Layers panel shows under a layer."""
    model = QgsLayerTreeModel(QgsProject.instance().layerTreeRoot())
    return [each.data(Qt.ItemDataRole.DisplayRole) for each in model.layerLegendNodes(node)]


def shown(result):
    load_outputs(result.context, result.log)
    return stack()


def outputs_of(nodes, result):
    places = {str(place): name for name, place in result.outputs.items()}
    return [places.get(node.layerId()) or places[node.layer().source()] for node in nodes]


@pytest.mark.parametrize("name", EVERY_NAME)
def test_the_main_output_alone_is_visible_and_on_top_with_a_clean_legend(name, tmp_path):
    algorithm = find_algorithm(name)
    kinds = "sink", "rasterDestination"
    wanted = [p.name() for p in algorithm.parameterDefinitions() if p.type() in kinds]
    options = {output: to_canvas() for output in wanted if output not in OVERLAYS}
    if name == "areatopointkriging":
        options["REALISATIONS"] = 2
    result = any_job(name, tmp_path, **options)
    nodes = shown(result)
    if name == "comparemethods":
        assert nodes == []
        return
    assert outputs_of(nodes, result)[0] == MAIN.get(name, "OUTPUT")
    # The evidence lies over its regions.
    visible = 1 + (name == "regionalise")
    assert [node.isVisible() for node in nodes] == [n < visible for n in range(len(nodes))]
    for node in nodes:
        assert legend(node)
        assert not re.search(r"Band \d|Gray|(?<![.\d])\d{4}|\de[-+]", " ".join(legend(node)))


def test_what_is_carried_lies_on_the_cartogram_and_the_surface_is_set_aside():
    everything = dict.fromkeys(["OUTPUT", "CARTOGRAM", "GRATICULE"], to_canvas())
    result = run_job("cartogramdensity", zones(), CARRY=zones(), **everything)
    nodes = shown(result)
    assert outputs_of(nodes, result) == ["CARRIED", "GRATICULE", "CARTOGRAM", "OUTPUT"]
    assert [node.isVisible() for node in nodes] == [True, True, True, False]


def test_a_lesser_output_is_visible_when_it_is_the_only_one():
    (node,) = shown(run_job("poissonkriging", zones(), ZONES=to_canvas()))
    assert node.isVisible()


def test_names_tell_runs_apart_and_the_last_is_on_top():
    tools = "dasymetric", "pycnophylactic", "cartogramdensity", "potential", "pycnophylactic"
    for name in tools:
        nodes = shown(run_job(name, zones(), OUTPUT=to_canvas()))
    assert len({node.name() for node in nodes}) == len(tools)
    assert nodes[0].name() == "Pycnophylactic interpolation: n (per km²) (2)"


def test_a_rates_legend_is_per_thousand_and_says_what_its_colours_hold():
    job = {"INPUT": SAMPLE, "FIELD": "SID74", "DENOMINATOR": "BIR74", "CELL_SIZE": 9000}
    (node,) = shown(run("pycnophylactic", **job, OUTPUT=to_canvas()))
    heading, *labels = legend(node)
    stops = node.layer().renderer().shader().rasterShaderFunction().colorRampItemList()
    assert not heading.strip()
    assert [float(label.split()[0]) / 1000 for label in labels[1:]] == pytest.approx(
        [stop.value for stop in stops[:-1]]
    )
    assert labels[-1].endswith(" per 1,000 and over")


def test_the_span_that_is_shown_is_named_until_another_is():
    (node,) = shown(run_job("potential", zones(), SPANS="5 km, 8 km", OUTPUT=to_canvas()))
    assert legend(node)[0] == "Span 5 km"
    renderer = node.layer().renderer().clone()
    renderer.setBand(2)
    node.layer().setRenderer(renderer)
    assert legend(node)[0] == "Band 2: span 8000 m"


def test_the_largest_discontinuities_are_few_and_widest():
    job = {"INPUT": SAMPLE, "FIELD": "SID74", "DENOMINATOR": "BIR74", "OUTPUT": to_canvas()}
    (node,) = shown(run("discontinuities", **job))
    steps = np.array([border["abs_diff"] for border in node.layer().getFeatures()])
    classes = node.layer().renderer().ranges()
    widths = [each.symbol().width() for each in classes]
    sizes = [((steps > each.lowerValue()) & (steps <= each.upperValue())).sum() for each in classes]
    assert widths == sorted(set(widths))
    assert sizes == sorted(sizes, reverse=True)
    assert (len(sizes), sum(sizes), min(sizes) > 0) == (5, len(steps), True)


def test_numbers_are_written_for_people():
    assert [figure(2000), figure(-1234567.25), figure(0.002)] == ["2,000", "-1,234,567.25", "0.002"]
    assert [rounded(1234.5678), rounded(0.00123456), rounded(np.nan)] == [
        "1,235",
        "0.001235",
        "\N{EN DASH}",
    ]
    assert [counted(329_961.99999), counted(1234.56), counted(1 / 3)] == [
        "329,962",
        "1,235",
        "0.33",
    ]
    assert [length(250), length(1500), length(2e6)] == ["250 m", "1.5 km", "2,000 km"]
    assert Labels.of_rates(np.array([0, 7e-5, np.nan])).over(7e-5) == "7 per 100,000 and over"
    assert Labels.of_rates(np.array([0.3])).between(0.2, 0.4) == "0.2 to 0.4"


def test_the_samples_load_once_and_need_no_change_of_datum(project):
    counties = load_samples(project)
    assert load_samples(project) is counties
    layers = list(project.mapLayers().values())
    assert len(layers) == 10
    assert all(layer.isValid() for layer in layers)
    assert {layer.crs().authid() for layer in layers} == {"EPSG:4326", "EPSG:31985", ""}
    assert sum(county["BIR74"] for county in counties.getFeatures()) == 329_962


def test_a_charts_axis_has_short_ticks_and_says_their_unit():
    chart = line_chart("Small", "x", [Series("a", np.arange(3.0), np.array([0, 1e-6, 2.4e-6]))])
    assert ">Small, in units of 0.000001<" in chart
    assert re.findall(r'"end">([^<]*)', chart) == ["0", "0.5", "1", "1.5", "2", "2.5"]


def test_in_a_model_later_maps_lie_over_earlier_ones_and_dots_over_all():
    model, source = QgsProcessingModelAlgorithm("chain"), QgsProcessingModelChildParameterSource
    given = source.fromStaticValue
    steps = {
        "dotmap": {"INPUT": given(SAMPLE), "FIELDS": given(["SID74"])},
        "pycnophylactic": {"INPUT": given(SAMPLE), "FIELD": given("SID74")},
        "isopleths": {"INPUT": source.fromChildOutput("pycnophylactic", "OUTPUT")},
    }
    for name, values in steps.items():
        child, output = (
            QgsProcessingModelChildAlgorithm(f"isopleth:{name}"),
            QgsProcessingModelOutput(name),
        )
        child.setChildId(name)
        output.setChildOutputName("OUTPUT")
        child.setModelOutputs({name: output})
        for parameter, value in values.items():
            child.addParameterSources(parameter, [value])
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    outputs = {each.name(): to_canvas() for each in model.destinationParameterDefinitions()}
    context, log = new_context(), Log()
    assert model.run(outputs, context, log)[1]
    load_outputs(context, log)
    assert [node.name() for node in stack()] == ["dotmap", "isopleths", "pycnophylactic"]


def test_one_value_everywhere_is_named_in_the_legend():
    (node,) = shown(run_job("discontinuities", zones(counts=[2.5] * 6), OUTPUT=to_canvas()))
    assert legend(node) == ["0"]
