"""A run changes no file but its outputs, and never takes a file that it cannot read for empty."""

import random
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager
from zipfile import ZipFile

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProject,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from support import ROOT, SAMPLE
from support.jobs import EVERY_NAME, MODELS, any_job, run_job, zones
from support.qgis_app import Log, find_algorithm, run, start

VECTORS = "shp", "csv", "geojson", "gpkg", "tab", "gml"
RASTERS = "tif", "asc", "bil"
USUAL_FORMATS = {
    "rasterDestination": ["tif", "asc", "gpkg", "sdat", "img", "bil"],
    "fileDestination": ["html"],
}
USUAL_VECTOR_FORMATS = ["shp", "gpkg", "csv", "geojson", "sqlite", "fgb", "xlsx"]


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def as_qgis_opens(path):
    is_raster = path.suffix[1:] in RASTERS
    layer = QgsRasterLayer(str(path)) if is_raster else QgsVectorLayer(str(path))
    assert layer.isValid(), path
    fields = [] if is_raster else [(field.name(), field.type()) for field in layer.fields()]
    return layer.crs().toWkt(), layer.renderer() and layer.renderer().type(), fields


def make_neighbours(folder, formats):
    """Datasets that are all called counties, in degrees."""
    start()
    folder.mkdir()
    paths = [folder / f"counties.{extension}" for extension in formats]
    for path in paths:
        if path.suffix[1:] in RASTERS:
            surface = str(ROOT / "resources" / "olinda" / "cover.tif")
            driver = {".tif": "GTiff", ".asc": "AAIGrid", ".bil": "EHdr"}[path.suffix]
            gdal.Translate(str(path), surface, format=driver, width=8, height=8)
        else:
            options = ["CREATE_CSVT=YES"] if path.suffix == ".csv" else []
            few = {"limit": 3, "selectFields": ["NAME", "BIR74"], "layerCreationOptions": options}
            gdal.VectorTranslate(str(path), SAMPLE, **few)
    return paths


@contextmanager
def unharmed(folder, neighbours):
    """A run that is refused must leave nothing at all."""
    looks = list(map(as_qgis_opens, neighbours))
    before = files_in(folder)
    try:
        yield
    except QgsProcessingException as error:
        assert "Cannot write the output" in str(error)
        assert files_in(folder) == before
    after = files_in(folder)
    assert [path.name for path in before if after.get(path) != before[path]] == []
    assert list(map(as_qgis_opens, neighbours)) == looks


@pytest.mark.parametrize("name", [*EVERY_NAME, *MODELS])
def test_no_algorithm_or_model_changes_a_namesake_of_its_outputs(name, tmp_path):
    chance, succeeded = random.Random(name), 0
    algorithm = find_algorithm(name)
    for turn, formats in enumerate([["shp"], ["geojson"], chance.sample(VECTORS + RASTERS, 2)]):
        folder, outputs = tmp_path / str(turn), {}
        neighbours = make_neighbours(folder, formats)
        for output in algorithm.destinationParameterDefinitions():
            choices = USUAL_FORMATS.get(output.type(), USUAL_VECTOR_FORMATS)
            paths = [folder / f"counties.{extension}" for extension in choices]
            if turn == 1:
                # Formats that share no sidecar, so that this run is not refused.
                paths = [p for p in paths if p.suffix not in (".asc", ".sdat", ".bil", ".gpkg")]
            free = [path for path in paths if path not in [*neighbours, *outputs.values()]]
            outputs[output.name()] = chance.choice(free or [folder / f"{turn}{paths[0].suffix}"])
        with unharmed(folder, neighbours):
            any_job(name, tmp_path, **outputs)
            succeeded += 1
    assert succeeded


def every_format(kind):
    start()
    writer = QgsRasterFileWriter if kind == "raster" else QgsVectorFileWriter
    return sorted({extension.lower() for extension in writer.supportedFormatExtensions()})


@pytest.mark.parametrize("neighbour", ["shp", "csv", "tab", "gpkg", "tif", "bil"])
@pytest.mark.parametrize(
    ("kind", "name", "output"),
    [
        ("raster", "pycnophylactic", "OUTPUT"),
        ("vector", "dotmap", "OUTPUT"),
        ("vector", "multiscale", "TABLE"),
    ],
)
def test_no_format_changes_a_namesake(tmp_path, neighbour, kind, name, output):
    written = []
    for extension in set(every_format(kind)) - {neighbour}:
        folder = tmp_path / extension
        with unharmed(folder, make_neighbours(folder, [neighbour])):
            run_job(name, zones(), **{output: folder / f"counties.{extension}"})
            written.append(extension)
    assert set(written) >= ({"img", "nc"} if kind == "raster" else {"ods", "xlsx"})


@pytest.mark.parametrize(
    ("theirs", "ours"), [("counties.shp", "Counties.shp"), ("counties.SHP", "counties.shp")]
)
def test_a_name_in_another_letter_case_is_another_dataset(tmp_path, theirs, ours):
    folder = tmp_path / "in"
    make_neighbours(folder, ["shp"])
    for file in list(folder.iterdir()) if theirs.endswith("SHP") else []:
        file.rename(file.with_suffix(file.suffix.upper()))
    with unharmed(folder, [folder / theirs]):
        for _ in range(2):
            run_job("dotmap", zones(), OUTPUT=folder / ours)


@pytest.mark.parametrize("name", ["a.shp", "a.SHP"])
def test_a_shapefile_is_written_again_and_styled_beside_its_exports(tmp_path, name):
    run_job("dotmap", zones(), OUTPUT=tmp_path / name)
    options = {"layerCreationOptions": ["GEOMETRY=AS_WKT"]}
    gdal.VectorTranslate(str(tmp_path / "a.csv"), str(tmp_path / "a.shp"), **options)
    assert len(run_job("dotmap", zones(), OUTPUT=tmp_path / name, DOT_VALUE=100).features()) == 23
    for file in "a.shp", "a.csv", "a.qml":
        (tmp_path / file).unlink()
    (tmp_path / "a.pdf").write_text("a report")
    assert run_job("dotmap", zones(), OUTPUT=tmp_path / name).warnings == ""
    assert (tmp_path / "a.qml").exists()


def test_a_shapefile_in_capitals_is_replaced_whole(tmp_path):
    run_job("dotmap", zones(), OUTPUT=tmp_path / "a.shp")
    for file in list(tmp_path.iterdir()):
        file.rename(file.with_suffix(file.suffix.upper()))
    result = run_job("dotmap", zones(), OUTPUT=tmp_path / "a.SHP", DOT_VALUE=100)
    assert len(result.features()) == 23
    assert not (tmp_path / "a.DBF").exists()


@pytest.mark.parametrize(("extension", "part"), [("xlsx", "docProps/app.xml"), ("ods", "meta.xml")])
def test_a_sheet_joins_only_a_workbook_that_holds_nothing_but_values(tmp_path, extension, part):
    path, theirs = tmp_path / f"a.{extension}", tmp_path / f"theirs.{extension}"
    for sheet in "ab":
        run_job("multiscale", zones(), TABLE=f"{path}|layername={sheet}")
    with ZipFile(path) as ours, ZipFile(theirs, "w") as saved:
        for name in ours.namelist():
            saved.writestr(name, "<Application/>" if name == part else ours.read(name))
    with pytest.raises(QgsProcessingException, match="formulas"):
        run_job("multiscale", zones(), TABLE=f"{theirs}|layername=c")


def test_the_inputs_own_prj_is_not_replaced(tmp_path):
    (shapes,) = make_neighbours(tmp_path / "in", ["shp"])
    with pytest.raises(QgsProcessingException, match=r"counties.prj.*would change counties.shp"):
        run("pycnophylactic", INPUT=shapes, FIELD="BIR74", OUTPUT=shapes.with_suffix(".asc"))


def test_a_name_with_no_extension_does_not_replace_the_input(tmp_path):
    (database,) = make_neighbours(tmp_path / "in", ["gpkg"])
    with pytest.raises(QgsProcessingException, match="counties.gpkg"):
        run("dotmap", INPUT=database, FIELDS=["BIR74"], OUTPUT=database.with_suffix(""))
    assert QgsVectorLayer(str(database)).featureCount() == 3


@pytest.mark.parametrize("extension", [*USUAL_VECTOR_FORMATS, "gml", "kml", "ods", "tab", "gdb"])
def test_a_file_of_one_layer_is_written_over_even_if_that_is_empty(tmp_path, extension):
    path = tmp_path / f"dots.{extension}"
    run("native:extractbyexpression", INPUT=zones(), EXPRESSION="false", OUTPUT=path)
    for value, expected in (20, 115), (100, 23):
        assert len(run_job("dotmap", zones(), OUTPUT=path, DOT_VALUE=value).features()) == expected


@pytest.mark.parametrize("extension", ["tif", "img"])
def test_a_raster_of_several_bands_can_be_written_again(tmp_path, extension):
    for _ in range(2):
        result = run_job(
            "potential", zones(), SPANS="3000, 5000", OUTPUT=tmp_path / f"a.{extension}"
        )
    assert gdal.Open(result["OUTPUT"]) is not None


def test_a_csv_does_not_inherit_the_types_of_the_one_that_it_replaces(tmp_path):
    (tmp_path / "out.csv").write_text("a,b,c\n1,2,3\n")
    (tmp_path / "out.csvt").write_text("Integer,Integer,Integer\n")
    layer = zones(counts=[0.7655] * 6)
    result = run_job("multiscale", layer, OUTPUT=tmp_path / "out.csv")
    assert float(result.column("n")[0]) == 0.7655


def add_layers(path, *names, **options):
    for name in names:
        mode = "update" if path.exists() else None
        gdal.VectorTranslate(str(path), SAMPLE, layerName=name, accessMode=mode, limit=2, **options)


def projects_alone(path):
    gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    assert QgsProject().write(f"geopackage:{path}?projectName=mine")


def with_a_plain_table(path):
    add_layers(path, "counties", datasetCreationOptions=["SPATIALITE=YES"])
    with closing(sqlite3.connect(path)) as database:
        database.execute("CREATE TABLE notes (text TEXT)")


def damaged(path):
    add_layers(path, "a", "b")
    path.write_bytes(path.read_bytes()[:50] + bytes(5000))


@pytest.mark.parametrize(
    ("file", "make"),
    [
        ("a.gpkg", projects_alone),
        ("a.sqlite", with_a_plain_table),
        ("a.gpkg", with_a_plain_table),
        ("a.gpkg", damaged),
        ("a.xlsx", lambda path: add_layers(path, "a", "b")),
    ],
)
def test_a_file_that_holds_more_than_one_layer_is_kept(tmp_path, file, make):
    start()
    make(tmp_path / file)
    before = files_in(tmp_path)
    with pytest.raises(QgsProcessingException, match="other layers"):
        run_job("dotmap", zones(), OUTPUT=tmp_path / file)
    assert files_in(tmp_path) == before


LOCKER = """
import sqlite3, sys
database = sqlite3.connect(sys.argv[1], isolation_level=None)
database.execute("BEGIN " + sys.argv[2])
print(flush=True)
input()
"""


@pytest.mark.parametrize("lock", ["EXCLUSIVE", "IMMEDIATE"])
@pytest.mark.parametrize("layers", ["a", "ab"])
def test_a_geopackage_that_another_program_is_writing_to_is_kept(tmp_path, lock, layers):
    path = tmp_path / "all.gpkg"
    add_layers(path, *layers)
    before, command = path.read_bytes(), [sys.executable, "-c", LOCKER, path, lock]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        for place in path, f"{path}|layername=dots":
            with pytest.raises(QgsProcessingException, match="locked"):
                run_job("dotmap", zones(), OUTPUT=place)
        other.communicate(b"\n")
    assert path.read_bytes() == before


@pytest.mark.parametrize("at_first", ["", "a"])
def test_a_geopackage_that_gains_a_layer_during_the_run_is_kept(tmp_path, at_first):
    path, log, added = tmp_path / "all.gpkg", Log(), []
    add_layers(path, *at_first)

    def add_once():
        if not added:
            add_layers(path, "late")
            added.append(path.read_bytes())

    log.progressChanged.connect(add_once)
    with pytest.raises(QgsProcessingException, match="would destroy.*late"):
        run_job("dotmap", zones(), OUTPUT=path, log=log)
    assert [path.read_bytes()] == added


@pytest.mark.parametrize("name", MODELS)
def test_a_models_outputs_join_a_geopackage_and_never_replace_it(name, tmp_path):
    path, model = tmp_path / "all.gpkg", find_algorithm(name)
    add_layers(path, "a", "b")
    outputs = [output.name() for output in model.destinationParameterDefinitions()]
    for output in outputs:
        with pytest.raises(QgsProcessingException, match="would destroy"):
            any_job(name, tmp_path, **{output: path})
    tables = {output: f"{path}|layername={output.partition(':')[0]}" for output in outputs}
    result = any_job(name, tmp_path, **tables)
    assert all(result.features(output) for output in outputs)
    assert [QgsVectorLayer(f"{path}|layername={kept}").featureCount() for kept in "ab"] == [2, 2]


@pytest.mark.parametrize("place", ["a.gpkg|layername=layer_styles", "layer_styles.gpkg"])
def test_a_table_may_not_take_the_name_of_the_styles(tmp_path, place):
    with pytest.raises(QgsProcessingException, match="the name .layer_styles. is reserved"):
        run_job("dotmap", zones(), OUTPUT=tmp_path / place)
    assert files_in(tmp_path) == {}


def test_spatialite_keeps_a_crs_with_or_without_a_code(tmp_path):
    path = tmp_path / "all.sqlite"
    add_layers(path, "counties", datasetCreationOptions=["SPATIALITE=YES"])
    job = {"INPUT": SAMPLE, "FIELD": "SID74", "CELL_SIZE": 9000}
    for table, crs in ("automatic", None), ("coded", "EPSG:5070"):
        place = f"spatialite://dbname='{path}' table=\"{table}\" (geom)"
        result = run("regionalise", **job, CRS=crs, REGIONS=place)
        stored, surface = QgsVectorLayer(result.outputs["REGIONS"]), result.outputs["OUTPUT"]
        assert stored.crs().toProj() == QgsRasterLayer(surface).crs().toProj() != ""
