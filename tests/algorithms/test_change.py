"""isopleth:change"""

import numpy as np
import pytest
from qgis.core import QgsRenderContext

from support import OLINDA, SAMPLE
from support.jobs import TEMPORARY
from support.qgis_app import load_outputs, memory_layer, run, square, to_canvas

pytestmark = pytest.mark.nulls

FIELDS = "old", "new", "change", "change_lo", "change_hi", "change_pct", "annual_pct", "clear"
SQUARES = [square(2 * x, 0, 2, 2) for x in range(4)]


def change(old, new, **options):
    job = {"OLD": old, "OLD_FIELD": "n", "NEW": new, "NEW_FIELD": "n", "YEARS": 10}
    return run("change", **{**job, **options})


def columns(result, *names):
    return [np.array(result.column(name), dtype=float) for name in names]


@pytest.mark.parametrize("form", ["the same", "reversed", "in degrees", "finer"])
def test_whole_zones_are_not_interpolated(form):
    shapes, counts = SQUARES, [100, 0, 5_000_000, 40]
    if form == "reversed":
        shapes, counts = shapes[::-1], counts[::-1]
    if form == "finer":
        shapes, counts = [square(x, 0, 1, 2) for x in range(8)], [60, 40, 0, 0, 4e6, 1e6, 1, 39]
    old = memory_layer(shapes, n=counts)
    if form == "in degrees":
        old = run("native:reprojectlayer", INPUT=old, TARGET_CRS="EPSG:4326").layer()
    result = change(old, memory_layer(SQUARES, n=[200, 30, 5_000_000, 0]))
    assert result.layer().fields().names() == ["n", *FIELDS]
    assert result.column("old") == [100, 0, 5_000_000, 40]
    for name in "change", "change_lo", "change_hi":
        assert result.column(name) == [100, 30, 0, -40]
    assert result.column("change_pct") == pytest.approx([100, None, 0, -100])
    assert result.column("annual_pct") == pytest.approx([100 * (2**0.1 - 1), None, 0, -100])
    assert result.column("clear") == [1, 1, 0, -1]
    assert not result.warnings


@pytest.mark.parametrize("margins", [{}, {"OLD_MARGIN": "m", "NEW_MARGIN": "m"}])
def test_the_legend_speaks_of_unclear_change_only_if_there_can_be_any(margins):
    old, new = (memory_layer(SQUARES, n=[n] * 4, m=[30] * 4) for n in (100, 120))
    result = change(old, new, **margins, OUTPUT=to_canvas())
    (layer,) = load_outputs(result.context, result.log)
    labels = [item.label() for item in layer.renderer().legendSymbolItems()]
    assert ("rise, not clear" in labels) == bool(margins)
    assert layer.name() == "Change from n to n of zones"


def test_no_class_falls_by_more_than_everything():
    old, new = (memory_layer(SQUARES, n=[n] * 4) for n in (1, 900))
    result = change(old, new, OUTPUT=to_canvas())
    (layer,) = load_outputs(result.context, result.log)
    labels = [item.label() for item in layer.renderer().legendSymbolItems()]
    assert labels[0].replace("\u2212", "-") == "under -80%"


def test_margins_add_in_squares():
    old, new = (memory_layer(SQUARES, n=[n] * 4, m=[m] * 4) for n, m in ((100, 30), (160, 40)))
    margins = {"OLD_MARGIN": "m", "NEW_MARGIN": "m"}
    assert columns(change(old, new, **margins), *FIELDS[3:5]) == pytest.approx(
        np.array([[10] * 4, [110] * 4])
    )
    merged = change(old, new, **margins, TARGET=memory_layer([square(0, 0, 8, 2)]))
    assert np.ravel(columns(merged, *FIELDS[2:5])) == pytest.approx([240, 140, 340])


@pytest.mark.parametrize("layers", [{}, {"LAND_COVER": str(OLINDA / "cover.tif")}])
def test_the_same_people_on_other_zones_show_no_clear_change(layers):
    coarse, fine = (str(OLINDA / f"{name}.gpkg") for name in ("neighbourhoods", "sectors"))
    result = change(coarse, fine, OLD_FIELD="residents", NEW_FIELD="residents", **layers)
    old, new, clear = columns(result, "old", "new", "clear")
    assert old.sum() == pytest.approx(new.sum(), rel=1e-9)
    assert np.abs(new - old).sum() < 0.01 * new.sum()
    assert not clear.any()
    assert result.layer().fields().field("clear").isNumeric()


def test_later_zones_that_are_there_twice_divide_the_earlier_count():
    by_sex = memory_layer(SQUARES * 2, n=[50] * 8)
    result = change(memory_layer(SQUARES, n=[100] * 4), by_sex)
    assert "Some zones overlap" in result.warnings
    assert result.column("change") == pytest.approx([0] * 8, abs=1e-3)
    assert result.column("clear") == [0] * 8


def regrouped(count, field):
    groups = run("native:kmeansclustering", INPUT=OLINDA / "sectors.gpkg", CLUSTERS=count).layer()
    in_patches = (
        "residents * (1.1 + 0.15 * sin(x(centroid($geometry)) / 900) + 0.25 * sin(residents))"
    )
    counts = {"then": "residents", "now": in_patches}
    sums = [
        {"aggregate": "sum", "input": text, "name": name, "type": 6}
        for name, text in {**counts, "n": counts[field]}.items()
    ]
    return run("native:aggregate", INPUT=groups, GROUP_BY="CLUSTER_ID", AGGREGATES=sums).layer()


@pytest.mark.parametrize("sizes", [(25, 120, 0), (30, 50, 140), (40, 40, 140)])
def test_intervals_hold_the_true_change(sizes):
    targets = regrouped(sizes[2], "now") if sizes[2] else None
    result = change(regrouped(sizes[0], "then"), regrouped(sizes[1], "now"), TARGET=targets)
    then, now, lower, upper = columns(result, "then", "now", "change_lo", "change_hi")
    assert 0.8 < np.mean((lower - 1e-6 <= now - then) & (now - then <= upper + 1e-6)) < 0.98
    old, new, estimate = columns(result, "old", "new", "change")
    assert [old.sum(), new.sum()] == pytest.approx([then.sum(), now.sum()], rel=1e-9)
    even = new * (1 - then.sum() / now.sum())
    assert np.abs(estimate - (now - then)).sum() < np.abs(even - (now - then)).sum()


def test_land_that_one_date_lacks_is_not_growth():
    old = memory_layer([square(0, 0, 3, 2), square(3, 0, 2, 2)], n=[600, 400])
    result = change(old, memory_layer(SQUARES, n=[400] * 4), SURFACE=TEMPORARY)
    assert result.column("change") == pytest.approx([0, 0, None, None], abs=1)
    assert "cover different land" in result.warnings
    growth = result.raster("SURFACE")
    assert np.nanmax(np.abs(growth.values)) < 1e-4
    assert np.isfinite(growth.values).sum() * growth.grid.cell_size**2 == pytest.approx(
        1e7, rel=0.02
    )
    back = change(memory_layer(SQUARES, n=[400] * 4), old)
    assert sum(back.column("old")) == pytest.approx(1000, abs=1)
    assert "is left out of the comparison" in back.warnings


def test_a_missing_count_is_not_growth():
    shapes = [square(0, 0, 0.1, 2), square(0.1, 0, 1.9, 2), *SQUARES[1:]]
    old = memory_layer(shapes, n=[None, 10, 100, 100, 100])
    result = change(old, memory_layer(SQUARES, n=[100, 100, 100, None]))
    assert result.column("change") == [None, 0, 0, None]


def test_the_surface_is_the_annual_growth_of_the_potential():
    job = {"OLD_FIELD": "BIR74", "NEW_FIELD": "BIR79", "YEARS": 5, "SURFACE": TEMPORARY}
    result = change(SAMPLE, SAMPLE, **job, SPAN=60_000)
    before, after = (
        run(
            "potential",
            INPUT=SAMPLE,
            FIELD=name,
            SPANS="60 km",
            MEASURE=1,
            ALIGN_TO=result["SURFACE"],
        )
        for name in ("BIR74", "BIR79")
    )
    expected = 100 * ((after.raster().values / before.raster().values) ** 0.2 - 1)
    assert np.nanmax(np.abs(result.raster("SURFACE").values - expected)) < 0.01
    assert "below the minimum span" in change(SAMPLE, SAMPLE, **job, SPAN=15_000).warnings


def test_the_default_span_suits_the_coarser_zones():
    result = change(
        memory_layer([square(0, 0, 8, 2)], n=[9]),
        memory_layer(SQUARES, n=[3] * 4),
        SURFACE=TEMPORARY,
    )
    assert "span 8 km" in result.raster("SURFACE").dataset.GetRasterBand(1).GetDescription()


def test_the_map_diverges_and_fades_what_is_not_clear():
    shapes = [square(x) for x in range(7)]
    old = memory_layer(shapes, n=[1000] * 5 + [0, None], m=[0, 0, 0, 900, 900, 0, 0])
    new = memory_layer(shapes, n=[1500, 500, 1001, 1500, 500, 70, 5])
    result = change(old, new, OLD_MARGIN="m", OUTPUT=to_canvas())
    (layer,) = load_outputs(result.context, result.log)
    renderer, context, colours = layer.renderer().clone(), QgsRenderContext(), []
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (symbol,) = renderer.symbolsForFeature(feature, context)
        colours.append(symbol.color())
    renderer.stopRender(context)
    rise, fall, neutral, *faded, from_nothing, _ = colours
    assert min(rise.red() - rise.blue(), fall.blue() - fall.red()) > 50
    assert from_nothing.red() - from_nothing.blue() > 50
    assert all(each.saturation() < 25 and each.value() > 220 for each in (neutral, *faded))
    assert len({each.name() for each in (neutral, *faded, colours[-1])}) == 4


def test_a_thin_strip_of_a_city_is_not_taken_for_rounding():
    old = memory_layer([square(0), square(1, 0, 10, 1)], n=[50, 1_000_000])
    result = change(old, memory_layer([square(0, 0, 1.005, 1)], n=[600]))
    assert result.column("old")[0] > 100
