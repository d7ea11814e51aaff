"""Maps as a print layout shows them."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsLayoutItemLegend,
    QgsPrintLayout,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsSymbolLayerUtils,
)
from qgis.PyQt.QtCore import QSize, Qt

from isopleth.algorithms.one_scale import give_one_scale
from isopleth.algorithms.samples import load_samples
from isopleth.algorithms.shared.styles.raster_styles import surface_style
from isopleth.algorithms.shared.styles.vector_styles import graduated_style
from isopleth.core import Grid, Zones, dasymetric
from isopleth.core.mapping import class_breaks
from support.jobs import run_job, zones
from support.qgis_app import (
    find_algorithm,
    load_outputs,
    memory_layer,
    run,
    square,
    start,
    to_canvas,
    write_raster,
)
from support.shapes import box

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.nulls]


@pytest.fixture
def project():
    start()
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def loaded(name, layer=None, **options):
    result = run_job(name, layer or zones(), OUTPUT=to_canvas(), **options)
    return load_outputs(result.context, result.log)[0]


def printed_legend(layer):
    layout = QgsPrintLayout(QgsProject.instance())
    legend = QgsLayoutItemLegend(layout)
    model = legend.model()
    nodes = model.layerLegendNodes(model.rootGroup().findLayer(layer))
    return [text for node in nodes if (text := node.data(Qt.ItemDataRole.DisplayRole).strip())]


def test_a_surface_has_one_title_and_true_classes():
    layer = loaded("dasymetric")
    first, *_, last = labels = printed_legend(layer)
    assert first.startswith("under")
    assert last.endswith("and over")
    shader = layer.renderer().shader()
    for label, (_, colour) in list(zip(labels, layer.renderer().legendSymbologyItems()))[1:-1]:
        low, high = map(float, label.split(" to "))
        assert shader.shade(low)[1:] == shader.shade(0.999 * high)[1:] == colour.getRgb()


def test_classes_of_a_count_show_where_the_people_are():
    random = np.random.default_rng(0)
    counts = np.append(random.lognormal(1, 2, 500), random.lognormal(9, 0.5, 400))
    classes = np.digitize(counts, class_breaks(counts, 7, are_counts=True))
    assert len(np.unique(classes)) == 7
    assert np.bincount(classes, counts).max() < 0.3 * counts.sum()


def test_thin_country_has_no_steps_at_its_borders():
    counts = [1e4] * 8 + [1200, 400, 130, 40]
    strips = Zones.from_rings([[box(x, 0, x + 1, 1)] for x in range(12)], counts)
    row = dasymetric(strips, Grid.covering(strips, 0.05)).surface.counts[10]
    assert np.abs(np.diff(np.log(row))).max() < np.log(1.5)


def test_a_dots_legend_is_legible_and_its_map_is_not_changed():
    layer = loaded("dotmap", DOT_VALUE=0.05)
    (category,) = layer.renderer().categories()
    symbol = category.symbol()
    swatch = QgsSymbolLayerUtils.symbolPreviewPixmap(symbol, QSize(20, 20)).toImage()
    assert sum(swatch.pixelColor(x, 10).alpha() > 200 for x in range(20)) >= 7
    context, (small, large) = QgsRenderContext(), map(symbol.symbolLayer, (0, 1))
    context.expressionContext().setFeature(next(layer.getFeatures()))
    switch = large.dataDefinedProperties().property(large.Property.PropertyLayerEnabled)
    assert switch.valueAsBool(context.expressionContext(), True) == (False, True)
    assert small.size() < 1


def test_a_surface_goes_under_bare_outlines_and_over_the_last(project):
    counties = load_samples(project)
    first, second = (loaded("pycnophylactic") for _ in range(2))
    order = project.layerTreeRoot().layerOrder()
    assert order[0] is counties
    assert order[3:5] == [second, first]


def test_outlines_stay_over_filled_maps_but_not_over_a_cartogram(project):
    counties = load_samples(project)
    filled, surface = loaded("multiscale"), loaded("pycnophylactic")
    order = project.layerTreeRoot().layerOrder()
    assert order[0] is counties
    assert order[3:5] == [surface, filled]
    result = run_job("cartogramdensity", zones(), CARTOGRAM=to_canvas())
    assert load_outputs(result.context, result.log) == project.layerTreeRoot().layerOrder()[:1]


def test_a_surface_has_no_more_classes_than_can_be_told_apart():
    for highest in np.geomspace(1, 10, 60):
        assert 5 <= surface_style(np.linspace(0, highest, 99)).qml.count("<item ") <= 12


def risks(factor, denominators, output="OUTPUT"):
    layer = memory_layer(
        [square(x) for x in range(6)], n=factor * np.arange(20, 140, 20), of=denominators
    )
    job = {"INPUT": layer, "FIELD": "n", "DENOMINATOR": "of", output: to_canvas()}
    result = run("poissonkriging", **job)
    return load_outputs(result.context, result.log)[0]


def test_one_scale_keeps_a_relative_risk_white_at_1_and_a_rates_base():
    relative = [risks(1, [expected] * 6) for expected in (70, 80)]
    give_one_scale(relative)
    shader = relative[0].renderer().shader()
    assert min(shader.shade(1)[1:]) > 235
    ramp = shader.rasterShaderFunction().sourceColorRamp()
    assert min(ramp.color(0.5).getRgb()) > 235
    with pytest.raises(QgsProcessingException, match="different units"):
        give_one_scale([relative[0], risks(1, [1e4] * 6)])
    filtered = [risks(factor, [1e4] * 6, "ZONES") for factor in (1, 2)]
    give_one_scale(filtered)
    assert all("per 1,000" in label for label in printed_legend(filtered[0]))


def test_one_scale_does_not_stretch_flat_risks():
    flat = [risks(0.05, [400, 900, 1500, 2200, 2700, 3300]) for _ in range(2)]
    give_one_scale(flat)
    shader = flat[0].renderer().shader()
    assert abs(shader.shade(0.0018)[2] - shader.shade(0.002)[2]) < 80


@pytest.mark.parametrize("name", ["pycnophylactic", "reaggregate"])
def test_two_maps_get_one_scale(name):
    small, large = (loaded(name, zones(counts=np.arange(1, 7) * factor)) for factor in (10, 900))
    before = printed_legend(small)
    assert before != printed_legend(large)
    give_one_scale([small, large])
    assert printed_legend(small) == printed_legend(large) != before


def with_a_null(factor):
    return loaded("multiscale", zones(counts=[None, *(np.arange(2, 7) * factor)]))


@pytest.mark.parametrize("expression", ['coalesce("n", 0) / $area', 'coalesce("n", 0)', '2 * "n"'])
def test_one_scale_refuses_a_users_expression_and_takes_our_own(expression):
    maps = [with_a_null(factor) for factor in (10, 900)]
    for layer in maps:
        graduated_style("n", np.array([np.nan, 20, 60])).apply(layer)
    give_one_scale(maps)
    assert printed_legend(maps[0]) == printed_legend(maps[1])
    graduated_style("n", np.array([20, 60])).apply(maps[0])
    maps[0].renderer().setClassAttribute(expression)
    with pytest.raises(QgsProcessingException, match="classified by an expression"):
        give_one_scale(maps)
    assert maps[0].renderer().classAttribute() == expression


def test_one_scale_names_text_that_is_no_number():
    maps = [zones(counts=["12", "7", "", "40", "3", last]) for last in ("9", "N/A")]
    for layer in maps:
        graduated_style("n", np.array([3.0, 40])).apply(layer)
    with pytest.raises(QgsProcessingException, match='"n", which holds "N/A"'):
        give_one_scale(maps)


def test_one_scale_refuses_counts_in_cells_of_two_sizes():
    fine, coarse = (loaded("pycnophylactic", UNITS=1, CELL_SIZE=size) for size in (200, 1000))
    with pytest.raises(QgsProcessingException, match="cells differ in size"):
        give_one_scale([fine, coarse])
    densities = [loaded("pycnophylactic", CELL_SIZE=size) for size in (200, 1000)]
    give_one_scale(densities)
    assert printed_legend(densities[0]) == printed_legend(densities[1])


@pytest.mark.parametrize("code", [-3.4e38, -9999])
def test_one_scale_takes_an_undeclared_code_for_nodata(tmp_path, code):
    values = np.arange(1.0, 101).reshape(10, 10)
    coded = np.where(values < 30, code, values)
    maps = [
        QgsRasterLayer(write_raster(tmp_path / name, cells, 0, 0, 1, kind=gdal.GDT_Float32))
        for name, cells in (("a.tif", coded), ("b.tif", values))
    ]
    give_one_scale(maps)
    classes = maps[0].renderer().shader().rasterShaderFunction().colorRampItemList()
    assert min(each.value for each in classes) > 0
    block = maps[0].dataProvider().block(1, maps[0].extent(), 10, 10)
    assert [block.isNoData(cell) for cell in range(100)] == list(values.ravel() < 30)


def test_one_scale_keeps_each_band_and_refuses_other_units():
    spans, other = loaded("potential", SPANS="5 km, 8 km"), loaded("potential")
    spans.renderer().setBand(2)
    give_one_scale([spans, other])
    assert [each.renderer().usesBands() for each in (spans, other)] == [[2], [1]]
    with pytest.raises(QgsProcessingException, match="different units"):
        give_one_scale([loaded("pycnophylactic"), loaded("pycnophylactic", UNITS=1)])
    with pytest.raises(QgsProcessingException, match="Select two"):
        give_one_scale([spans])


@pytest.mark.parametrize(
    ("word", "name", "group"),
    [
        ("population grid", "dasymetric", "1. Where do people live?"),
        ("apportion", "reaggregate", "2. How many are in here?"),
        ("growth", "change", "3. What changed?"),
        ("SMR", "standardise", "4. Where is risk high?"),
        ("2SFCA", "access", "5. Who can reach what?"),
    ],
)
def test_the_toolbox_is_ordered_by_question(word, name, group):
    algorithm = find_algorithm(name)
    assert word in algorithm.tags()
    assert algorithm.group() == group
