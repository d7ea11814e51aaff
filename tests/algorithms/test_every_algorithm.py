"""Every algorithm, through every kind of awkward input that applies to it."""

import re
import zipfile
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayerJoinInfo,
)

from isopleth.algorithms.provider import ALGORITHMS
from isopleth.core import Method
from support import SAMPLE
from support.jobs import (
    COLUMNS,
    COUNTS,
    EVERY_NAME,
    OF_LEVELS,
    OF_RASTERS,
    SHAPES,
    TEMPORARY,
    ZONE_JOBS,
    answer,
    any_job,
    run_job,
    zones,
)
from support.qgis_app import (
    X0,
    Y0,
    Log,
    find_algorithm,
    in_background,
    kind_of,
    memory_layer,
    placed,
    run,
    square,
    write_raster,
)

EVERY = pytest.mark.parametrize("name", ZONE_JOBS)


@pytest.fixture(autouse=True)
def _quick_comparisons(monkeypatch):
    """These tests are about reading, so the comparison can skip the slow cartogram."""
    quick = [method for method in Method if method != Method.CARTOGRAM]
    monkeypatch.setattr("isopleth.core.reaggregation.comparison.METHODS", quick)


@cache
def usual_warnings(name):
    return run_job(name, zones()).log.warnings


@cache
def clean(name):
    return answer(name, run_job(name, zones()))


def assert_as_clean(name, result):
    assert answer(name, result) == pytest.approx(clean(name), rel=1e-4, abs=1e-9, nan_ok=True)


def test_no_algorithm_is_left_out():
    assert {kind().name() for kind in ALGORITHMS} == set(EVERY_NAME)


def odd_geometries():
    ring = SHAPES[2].removeprefix("POLYGON")
    return [
        placed([(0, 0), (0, 4), (4, 4), (4, 0)]),
        placed([(0, 4), (4, 4), (4, 8), (0, 8), (0, 6), (-3, 6), (0, 6)]),
        "POLYGON ZM" + ring.replace(",", " 1 2,").replace("))", " 1 2))"),
        f"CURVEPOLYGON(COMPOUNDCURVE{SHAPES[3].removeprefix('POLYGON')})",
        f"GEOMETRYCOLLECTION(POINT(0 0),{SHAPES[4]})",
        SHAPES[5],
    ]


def as_text_layer(shapes):
    """A CSV, since it takes any mix of geometry types."""
    rows = zip(shapes, COUNTS, *COLUMNS.values())
    path = Path(QgsProcessingUtils.generateTempFilename("odd.csv"))
    path.write_text("WKT,n,of,parent\n" + "".join('"{}",{},{},{}\n'.format(*row) for row in rows))
    return str(path)


NO_CRS = ".* has no CRS, so its coordinates are taken as metres.(\n.*OLD.* has no CRS.*)?"
# What is done to the six zones, and the warning or the error that must follow.
SAME = {
    "odd geometry": (lambda: as_text_layer(odd_geometries()), NO_CRS),
    "text counts": (lambda: zones(counts=["1.234,5", " 40 ", "310", "12,5", "95", "600"]), ""),
    "no CRS": (lambda: zones(crs=""), NO_CRS),
}
WARNED = {
    "empty geometry": (lambda: zones([*SHAPES, None], [*COUNTS, 77]), "77.*no geometry"),
    "missing value": (lambda: zones(counts=[*map(str, COUNTS[:5]), "N/A"]), "no value in .*6"),
    "duplicate zone": (lambda: zones([*SHAPES, SHAPES[0]], [*COUNTS, 77]), "overlap"),
}
REFUSED = {
    "words": (lambda: zones(counts=[*"12345", "many"]), '"many"'),
    "two readings": (lambda: zones(counts=[*"12345", "1,234"]), "is ambiguous"),
    "impossible degrees": (lambda: zones(crs="EPSG:4326"), "cannot be degrees"),
    "empty layer": (lambda: zones([], []), "is empty"),
    "unknown field": (
        lambda: memory_layer(SHAPES, m=COUNTS, of=COUNTS, parent=list("aaabbb")),
        'no field "n"',
    ),
}


@EVERY
@pytest.mark.parametrize("row", SAME)
def test_input_that_gives_the_clean_result(name, row):
    layer, warning = SAME[row]
    result = run_job(name, layer())
    assert_as_clean(name, result)
    usual = usual_warnings(name)
    assert re.fullmatch(warning, "\n".join(w for w in result.log.warnings if w not in usual))


@EVERY
@pytest.mark.parametrize("row", WARNED)
def test_input_that_gets_a_warning(name, row):
    layer, warning = WARNED[row]
    assert re.search(warning, run_job(name, layer()).warnings)


@EVERY
@pytest.mark.parametrize("row", REFUSED)
def test_input_that_is_refused(name, row):
    layer, cause = REFUSED[row]
    with pytest.raises(QgsProcessingException, match=cause):
        run_job(name, layer())


@EVERY
def test_a_missing_value_is_zero_on_request(name):
    nulls = run_job(name, zones(counts=[*COUNTS[:5], None]), NULL_AS_ZERO=True)
    assert answer(name, nulls) == pytest.approx(
        answer(name, run_job(name, zones(counts=[*COUNTS[:5], 0]))), nan_ok=True
    )


@pytest.mark.parametrize("name", [name for name in ZONE_JOBS if name not in OF_LEVELS])
def test_a_negative_count_names_its_feature(name):
    way_out = "ALLOW_NEGATIVE" if kind_of(name, "ALLOW_NEGATIVE") else ""
    with pytest.raises(QgsProcessingException, match=f"-7.*feature 6.*MISSING_VALUES.*{way_out}"):
        run_job(name, zones(counts=[*COUNTS[:5], -7]))


@pytest.mark.parametrize(
    "name", ["pycnophylactic", "cartogramdensity", "areatopointkriging", "reaggregate"]
)
def test_a_zone_smaller_than_a_cell_keeps_its_count(name):
    result = run_job(name, zones([*SHAPES, square(12.1, 0.1, 0.1, 0.1)], [*COUNTS, 77]))
    assert result["TOTAL_OUT"] + result.outputs.get("UNALLOCATED", 0) == pytest.approx(
        sum(COUNTS) + 77
    )
    assert name == "reaggregate" or "count of 77" in result.warnings


ALL = pytest.mark.parametrize("name", EVERY_NAME)


def output_file(name, folder):
    is_raster = kind_of(name, "OUTPUT") == "rasterDestination"
    return folder / ("out.tif" if is_raster else "out.gpkg")


@pytest.mark.parametrize("name", [*OF_RASTERS, "thiessendensity"])
def test_the_crs_of_rasters_and_points_is_checked_too(name, tmp_path):
    assert "taken as metres" in any_job(name, tmp_path, "").warnings
    with pytest.raises(QgsProcessingException, match="cannot be degrees"):
        any_job(name, tmp_path, "EPSG:4326")


@ALL
def test_an_unwritable_output_is_refused_before_the_work(name, tmp_path):
    (tmp_path / "file").touch()
    log = Log()
    with pytest.raises(QgsProcessingException, match="Cannot write"):
        any_job(name, tmp_path, OUTPUT=output_file(name, tmp_path / "file"), log=log)
    assert log.percents == []


@ALL
@pytest.mark.parametrize("percent", [30, 90])
def test_cancelling_leaves_the_old_file_and_nothing_else(name, tmp_path, percent):
    (tmp_path / "out").mkdir()
    path = output_file(name, tmp_path / "out")
    path.write_text("old")
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        any_job(name, tmp_path, OUTPUT=path, log=Log(cancel_at=percent))
    assert [file.read_text() for file in path.parent.iterdir()] == ["old"]


NOT_SECOND = "INPUT", "RASTER", "ALIGN_TO", "OLD", "NEW", "TABLE", "POPULATION_TABLE", "COSTS"
NOT_SECOND += ("STANDARD",)
SECOND_LAYERS = [
    (algorithm.name(), parameter.name())
    for algorithm in [find_algorithm(kind().name()) for kind in ALGORITHMS]
    for parameter in algorithm.parameterDefinitions()
    if parameter.type() in ("source", "raster") and parameter.name() not in NOT_SECOND
]


@pytest.mark.parametrize(("name", "parameter"), SECOND_LAYERS)
def test_a_second_layer_is_reprojected_and_must_overlap(name, parameter, tmp_path):
    def layer(west, crs):
        if parameter in ("WEIGHTS", "SURFACE", "LAND_COVER", "POPULATION_GRID"):
            grid = (
                (X0 + 1000 * west - 9000, Y0 + 20_000, 40_000)
                if crs == "EPSG:3035"
                else (9.7, 52.3, 0.8)
            )
            return write_raster(tmp_path / f"{west}{crs[5:]}.tif", [[1]], *grid, crs)
        own = memory_layer([square(west - 0.9, -0.9, 6.1, 11.7)], use=["homes"])
        if parameter == "POINTS":
            site = memory_layer([square(west + 1, 1)], use=[2])
            own = run("native:centroids", INPUT=site).layer()
        if parameter == "NETWORK":
            # No zone is as near to one side as to another.
            ring = memory_layer([square(west - 0.9, -0.5, 6.1, 11.7)], use=["road"])
            own = run("native:polygonstolines", INPUT=ring).layer()
        return run(
            "native:savefeatures",
            INPUT=run("native:reprojectlayer", INPUT=own, TARGET_CRS=crs).layer(),
            OUTPUT=tmp_path / f"{west}{crs[5:]}.gpkg",
        )["OUTPUT"]

    def given(west, crs):
        field = {f"{parameter}_FIELD": "use"} if parameter in ("LAND_USE", "POINTS") else {}
        return {parameter: layer(west, crs), **field}

    results = [any_job(name, tmp_path, **given(0, crs)) for crs in ("EPSG:3035", "EPSG:4326")]
    same, other = (
        np.array(r.column("area_km2")) if name == "isopleths" else answer(name, r) for r in results
    )
    # Moved counts read a town's surface at samples of the pixels, which differ with the CRS.
    is_sampled = parameter == "POPULATION_GRID" and name in ("reaggregate", "change")
    assert other == pytest.approx(same, rel=2e-3 if is_sampled else 1e-3, abs=1e-6, nan_ok=True)
    with pytest.raises(QgsProcessingException, match=f"{parameter}.* does not overlap"):
        any_job(name, tmp_path, **given(500, "EPSG:3035"))


@pytest.mark.parametrize(
    "name",
    [n for n in [*ZONE_JOBS, "thiessendensity"] if kind_of(n, "CELL_SIZE")],
)
def test_too_many_cells_are_refused_with_a_size_that_fits(name, tmp_path):
    with pytest.raises(QgsProcessingException, match="would fit"):
        any_job(name, tmp_path, CELL_SIZE=0.01)


def saved(folder, form):
    layer, options = zones(), QgsVectorFileWriter.SaveVectorOptions()
    layer.dataProvider().renameAttributes({0: "nés ici"})
    layer.updateFields()
    extension = form.split()[-1]
    path = folder / f"données été.{extension}"
    options.driverName = QgsVectorFileWriter.driverForExtension(extension)
    options.fileEncoding = "windows-1252" if "legacy" in form else "UTF-8"
    options.layerOptions = ["GEOMETRY=AS_WKT", "CREATE_CSVT=NO"] if extension == "csv" else []
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), QgsProject.instance().transformContext(), options
    )[0]
    if "zipped" in form:
        parts = list(folder.iterdir())
        with zipfile.ZipFile(path.with_suffix(".zip"), "w") as archive:
            for part in parts:
                archive.write(part, "zones" + part.suffix)
        return str(path.with_suffix(".zip"))
    return str(path)


@pytest.mark.parametrize("name", ["pycnophylactic", "reaggregate", "multiscale"])
@pytest.mark.parametrize("form", ["gpkg", "shp", "zipped shp", "legacy shp", "geojson", "csv"])
def test_every_format_gives_the_same_result(name, form, tmp_path):
    folder = tmp_path / "mes données"
    folder.mkdir()
    assert_as_clean(name, run_job(name, saved(folder, form), "nés ici"))


@pytest.mark.parametrize("name", ["pycnophylactic", "reaggregate"])
@pytest.mark.parametrize("way", ["selection", "filter", "join"])
def test_selections_filters_and_joined_fields(name, way):
    layer, field = zones([*SHAPES, square(3, 3, 2, 2)], [*COUNTS, 9e9]), "n"
    QgsProject.instance().addMapLayer(layer)
    source = layer
    if way == "selection":
        layer.selectByExpression("n < 1e9")
        source = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    else:
        layer.setSubsetString("n < 1e9")
    if way == "join":
        table, join = (
            memory_layer([None] * 6, kind="None", key=COUNTS, total=list(map(str, COUNTS))),
            QgsVectorLayerJoinInfo(),
        )
        QgsProject.instance().addMapLayer(table)
        join.setJoinLayer(table)
        join.setJoinFieldName("key")
        join.setTargetFieldName("n")
        join.setUsingMemoryCache(True)
        assert layer.addJoin(join)
        field = "zones_total"
    assert_as_clean(name, run_job(name, source, field))


def test_runs_at_once_do_not_disturb_each_other():
    jobs = [
        (name, {"INPUT": SAMPLE, "FIELD": field, "CELL_SIZE": 6000, "OUTPUT": TEMPORARY})
        for field in ("BIR74", "SID79")
        for name in ("pycnophylactic", "areatopointkriging")
    ]
    for (name, parameters), result in zip(jobs, in_background(*jobs)):
        alone = run(name, **parameters).raster().values
        assert result.raster().values == pytest.approx(alone, nan_ok=True)
