"""Tables of a real PostgreSQL server, as outputs and as inputs."""

import json
import threading
from dataclasses import replace

import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from isopleth.algorithms.shared.files import postgresql
from support import SAMPLE
from support.installs import qgis_process, unpack_zip
from support.jobs import (
    COUNTS,
    EVERY_NAME,
    MODELS,
    SHAPES,
    ZONE_JOBS,
    answer,
    any_job,
    appended_to,
    run_job,
    zones,
)
from support.postgis import new_database, running_server
from support.qgis_app import Log, find_algorithm, in_background, load_outputs, memory_layer, run

pytestmark = pytest.mark.nulls

# QGIS escapes the quote and the backslash, and names a layer by what lies between slash and dot.
WORDS = "marmot", "heron", "otter", "lynx", "wren"
PASSWORD = "{}'{} {}\\{}/{}.7".format(*WORDS)


@pytest.fixture(scope="module")
def server():
    with running_server() as superuser:
        yield superuser


@pytest.fixture(scope="module")
def _database(server):
    return new_database(server, PASSWORD)


@pytest.fixture
def database(_database, server):
    """With the six zones in the table `zones`, and no other."""
    tables = "SELECT format('DROP TABLE IF EXISTS %I CASCADE;', tablename) FROM pg_tables"
    superuser = replace(server, name=_database.name)
    drops = superuser.sql(f"{tables} WHERE schemaname = 'public' AND tablename !~ '^spatial_ref'")
    superuser.sql(" ".join(drops))
    _database.load(zones(), "zones")
    return _database


def assert_no_password(*texts):
    assert [word for word in WORDS if word in " ".join(map(str, texts))] == []


def refusal(database, job, log=None):
    """The message of a job that must fail, name no password and leave the database as it was."""
    before, log = database.contents(), log or Log()
    with pytest.raises(QgsProcessingException) as caught:
        job(log)
    assert database.contents() == before
    assert_no_password(caught.value, log.notes, log.warnings, log.errors)
    return str(caught.value)


def joined(database, table, log=None, **columns):
    rows = memory_layer([None] * 6, kind="None", key=zones_ids(), **columns)
    values = {"ID_FIELD": "of", "TABLE": rows, "TABLE_ID_FIELD": "key"}
    return run("jointable", log, INPUT=database.place("zones"), OUTPUT=table, **values)


def zones_ids():
    return [feature["of"] for feature in zones().getFeatures()]


def test_long_headings_are_shortened_even_onto_the_input(database):
    start = "Population aged sixteen and over in households by economic activity "
    columns = {"a": range(6), "b": range(10, 16)}
    table = memory_layer([None] * 6, kind="None", key=zones_ids(), **columns)
    table.dataProvider().renameAttributes({1: start + "men", 2: start + "women"})
    table.updateFields()
    place = database.place("zones")
    result = run("jointable", INPUT=place, ID_FIELD="of", TABLE=table, OUTPUT=place)
    men, women = database.columns("zones")[-2:]
    assert "shortened" in result.warnings
    sums = database.sql(f'SELECT count(geom), sum(n), sum("{men}"), sum("{women}") FROM zones')
    assert sums == [f"6|{sum(COUNTS):g}|15|75"]
    assert result.column(women) == list(range(10, 16))


@pytest.mark.parametrize("name", ["geom", "xmin"])
def test_a_column_under_a_reserved_name_is_kept(database, name):
    joined(database, database.place("out"), **{name: range(6)})
    assert database.sql(f"SELECT count(geom), sum({name}_2) FROM out") == ["6|15"]


def test_a_table_is_replaced_and_leaves_nothing_else(database):
    for _ in range(2):
        run_job("multiscale", zones(), OUTPUT=database.place("out"))
    names = {line.split("|")[2] for line in database.contents()}
    ours = {name.strip('"') for name in names if "out" in name or "scratch" in name}
    assert ours == {"out", "out_pkey", "out_id_seq"}


@pytest.mark.parametrize("table", ['My "odd" table; DROP TABLE zones', "l'été", "a" * 63])
def test_any_name_stays_a_name(database, table):
    for _ in range(2):
        assert len(joined(database, database.place(table), beds=range(6)).features()) == 6
    assert table in database.sql("SELECT tablename FROM pg_tables")
    assert database.sql("SELECT count(*) FROM zones") == ["6"]


def test_the_schema_and_the_geometry_column_may_be_left_out(database):
    place = "postgis:" + database.uri("out", geometry="", schema="")
    joined(database, place, beds=range(6))
    assert database.sql("SELECT count(*), min(ST_SRID(geom)) FROM public.out") == ["6|3035"]


def test_a_row_that_the_server_refuses_leaves_the_table(database):
    repeated_key = database.place("zones", key="parent")
    message = refusal(database, lambda log: joined(database, repeated_key, log, beds=range(6)))
    assert "public.zones" in message
    assert "duplicate key" in message


@pytest.mark.parametrize("percent", [5, 80, 90, 100])
def test_cancel_leaves_the_table(database, percent):
    def dots(log):
        values = {"INPUT": SAMPLE, "FIELDS": ["BIR74"], "DOT_VALUE": 20}
        run("dotmap", log, **values, OUTPUT=database.place("zones"))

    assert "Cancelled" in refusal(database, dots, Log(cancel_at=percent))


def both_outputs(first, second, **more):
    return lambda log: run_job("access", zones(), OUTPUT=first, LOADS=second, log=log, **more)


def test_two_outputs_to_one_table_are_refused_however_it_is_spelled(database):
    other_spelling = database.place("zones", host="localhost", schema="")
    message = refusal(database, both_outputs(database.place("zones"), other_spelling))
    assert "same table" in message


def test_a_table_that_cannot_be_replaced_takes_back_the_other_outputs(database, tmp_path):
    database.load(zones(), "loads")
    # Only dropping the table finds this function.
    database.sql("CREATE FUNCTION total(loads) RETURNS int LANGUAGE sql AS 'SELECT 1'")
    (tmp_path / "out.csv").write_text("old")
    for first in database.place("zones"), tmp_path / "out.csv":
        message = refusal(database, both_outputs(first, database.place("loads")))
        assert message.endswith("function total(loads) depends on type loads")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out.csv": "old"}


def test_a_file_that_cannot_be_replaced_leaves_the_table(database, tmp_path):
    class Obstructing(Log):
        def _progressed(self, percent):
            (tmp_path / "loads.csv").mkdir(exist_ok=True)

    job = both_outputs(database.place("zones"), tmp_path / "loads.csv")
    assert "loads.csv" in refusal(database, job, Obstructing())


@pytest.mark.parametrize(
    ("setting", "place", "cause"),
    [
        ("CREATE VIEW big AS SELECT * FROM zones", {"table": "zones"}, 'depend on it: "big"'),
        ("CREATE TABLE sites (zone int REFERENCES zones)", {"table": "zones"}, '"sites"'),
        ("CREATE VIEW big AS SELECT * FROM zones", {"table": "big"}, "for example a view"),
        ("CREATE TABLE theirs (n int)", {"table": "theirs"}, "owner"),
        ("", {"table": "out", "schema": "absent"}, 'schema "absent"'),
        ("", {"table": "spatial_ref_sys"}, "is reserved by"),
        ("", {"table": "a" * 64}, "63 bytes"),
    ],
)
def test_what_cannot_work_is_refused_before_the_work(database, server, setting, place, cause):
    replace(server, name=database.name).sql(
        f"{setting}; GRANT ALL ON ALL TABLES IN SCHEMA public TO PUBLIC"
    )
    log = Log()
    message = refusal(database, both_outputs(database.place(**place), "TEMPORARY_OUTPUT"), log)
    assert cause in message
    assert log.percents == []


def test_a_locked_table_is_waited_for_until_cancel_or_the_limit(database, monkeypatch):
    job = both_outputs(database.place("zones"), "TEMPORARY_OUTPUT")

    class CancelledWhileWaiting(Log):
        def _progressed(self, percent):
            if percent == 100:
                threading.Timer(0.2, self.cancel).start()

    with database.session("LOCK TABLE zones IN ACCESS SHARE MODE") as other:
        assert "Cancelled" in refusal(database, job, CancelledWhileWaiting())
        with monkeypatch.context() as patch:
            patch.setattr(postgresql, "_SECONDS_FOR_A_LOCK", 1)
            assert "held a lock" in refusal(database, job)
        threading.Timer(1.5, other.stdin.close).start()
        result = job(Log())
    assert result.layer().fields().names()[-1] in database.columns("zones")[4:]
    assert sum("Waiting for another session" in note for note in result.log.notes) == 1


@pytest.mark.parametrize("step", ["attempt", "commit"])
def test_a_connection_that_is_lost_during_the_swap_leaves_the_table(database, monkeypatch, step):
    original = getattr(postgresql.Transaction, step)

    def after_losing_the_connection(transaction, *sql):
        if not sql or sql[0].startswith("DROP"):
            database.sql(
                "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity"
                " WHERE state = 'idle in transaction' AND usename = current_user"
            )
        return original(transaction, *sql)

    monkeypatch.setattr(postgresql.Transaction, step, after_losing_the_connection)
    job = both_outputs(database.place("zones"), "TEMPORARY_OUTPUT")
    assert "connection to the database was lost" in refusal(database, job)


def test_an_append_is_whole_or_absent(database):
    database.sql("CREATE TABLE dots (id serial PRIMARY KEY, zone int, geom geometry(Point, 3857))")
    target = appended_to(database.place("dots"), database.layer("dots"), "zone")

    def dots(log):
        return run("dotmap", log, INPUT=SAMPLE, FIELDS=["BIR74"], DOT_VALUE=100, OUTPUT=target)

    assert len(dots(Log()).features()) == 3300
    assert database.sql("SELECT count(zone), max(ST_X(geom)) < -8e6 FROM dots") == ["3300|t"]
    assert "Cancelled" in refusal(database, dots, Log(cancel_at=100))
    database.sql("ALTER TABLE dots ADD CONSTRAINT is_early CHECK (id < 6500)")
    assert "is_early" in refusal(database, dots)


@pytest.mark.parametrize("name", [*EVERY_NAME, *MODELS])
def test_every_vector_output_arrives_whole(database, name, tmp_path):
    algorithm = find_algorithm(name)
    outputs = algorithm.destinationParameterDefinitions()
    sinks = [each.name() for each in outputs if each.type() in ("sink", "vectorDestination")]
    expected = any_job(name, tmp_path, **dict.fromkeys(sinks, "TEMPORARY_OUTPUT"))
    places = {sink: database.place(f"out{number}") for number, sink in enumerate(sinks)}
    result = any_job(name, tmp_path, **places)
    assert result.outputs.keys() == expected.outputs.keys()
    for sink in set(sinks) & result.outputs.keys():
        for field in set(expected.layer(sink).fields().names()) - {"fid"}:
            found, wanted = (
                sorted(each.column(field, sink), key=str) for each in (result, expected)
            )
            assert found == pytest.approx(wanted)
        assert result.layer(sink).crs() == expected.layer(sink).crs()
    assert_no_password(result.outputs, result.log.notes, result.log.warnings)


def test_a_table_reaches_the_canvas_from_a_worker_named_and_styled(database):
    output = QgsProcessingOutputLayerDefinition(database.place("out"), QgsProject.instance())
    values = {"INPUT": database.layer("zones"), "FIELDS": ["n"], "TARGET": database.place("zones")}
    (result,) = in_background(("reaggregate", {**values, "OUTPUT": output}))
    (layer,) = load_outputs(result.context, result.log)
    assert (layer.providerType(), layer.featureCount()) == ("postgres", 6)
    assert layer.renderer().type() == "graduatedSymbol"
    assert_no_password(layer.name(), layer.id())


@pytest.mark.parametrize("name", ZONE_JOBS)
def test_a_table_as_the_input_gives_the_same_numbers(database, name):
    result, expected = run_job(name, database.place("zones")), run_job(name, zones())
    assert answer(name, result) == pytest.approx(answer(name, expected), nan_ok=True)
    assert_no_password(result.outputs, result.log.notes, result.log.warnings)


def test_the_servers_own_types_are_read_and_passed_on(database, tmp_path):
    database.sql(
        "ALTER TABLE zones ADD exact numeric(12, 1), ADD big bigint DEFAULT 5000000000,"
        " ADD day date DEFAULT '2020-04-01', ADD is_urban bool DEFAULT true,"
        " ADD tags text[] DEFAULT '{a,b}', ADD facts jsonb DEFAULT '{\"a\": 1}',"
        " ADD uid uuid DEFAULT gen_random_uuid(), ADD seen timestamptz DEFAULT now();"
        " UPDATE zones SET exact = n WHERE n <> 40"
    )
    files = tmp_path / "out.gpkg", tmp_path / "out.geojson"
    for output in "TEMPORARY_OUTPUT", *files, database.place("out"):
        result = run_job("multiscale", database.place("zones"), "exact", OUTPUT=output)
        assert sorted(result.column("exact"), key=str) == sorted(
            [None, *COUNTS[2:], COUNTS[0]], key=str
        )
        assert result.column("facts")[0] in ({"a": 1}, '{"a": 1}')
        assert result.column("big") == [5_000_000_000] * 6
    kept = "SELECT day, is_urban, tags::text, uid::text FROM {} ORDER BY n"
    assert database.sql(kept.format("out")) == database.sql(kept.format("zones"))


def test_a_selection_and_an_estimated_count_are_no_lost_rows(database):
    layer = QgsVectorLayer("estimatedmetadata=true " + database.uri("zones"), "zones", "postgres")
    QgsProject.instance().addMapLayer(layer)
    assert run_job("pycnophylactic", layer)["TOTAL_IN"] == sum(COUNTS)
    layer.selectByExpression("n > 500")
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert run_job("pycnophylactic", selected)["TOTAL_IN"] == 1834.5


def test_a_query_that_fails_part_way_loses_no_count_in_silence(database):
    database.sql(
        "CREATE VIEW many AS SELECT id, 1 + 0 / (4500 - id) AS n,"
        " ST_MakeEnvelope(id, 0, id + 1, 99, 3035)::geometry(Polygon, 3035) AS geom"
        " FROM generate_series(1, 5000) AS id"
    )
    place = database.place("many", key="id")
    message = refusal(database, lambda log: run_job("pycnophylactic", place, log=log))
    database.sql("DROP VIEW many")
    assert 'stopped sending "many"' in message
    filtered = database.place("zones") + " sql=1 / (id - 3) < 5"
    assert "filter failed" in refusal(database, lambda log: run_job("dotmap", filtered, log=log))


@pytest.mark.parametrize("parameter", ["INPUT", "COVARIATES", "OUTPUT"])
@pytest.mark.parametrize("fault", [{"user": "nobody"}, {"name": "absent"}])
def test_a_connection_that_fails_shows_no_password(database, parameter, fault):
    place = replace(database, **fault).place("zones")
    given = {parameter: [place] if parameter == "COVARIATES" else place}
    message = refusal(database, lambda log: run_job("reaggregate", zones(), log=log, **given))
    assert "cannot connect" in message or parameter in message


@pytest.mark.parametrize("host", ["127.0.0.1", "localhost"])
def test_no_report_or_metadata_holds_the_password(database, host, tmp_path):
    database.load(memory_layer(SHAPES[:2]), "parks")
    inputs = database.place("zones", host=host), [database.place("parks", host=host)]
    paths = {"OUTPUT": tmp_path / "n.tif", "REPORT": tmp_path / "n.html"}
    result = run_job("dasymetric", inputs[0], COVARIATES=inputs[1], **paths)
    settings = json.loads(result.raster().dataset.GetMetadataItem("ISOPLETH_PARAMETERS"))
    assert (settings["INPUT"], settings["COVARIATES"]) == ("zones", ["parks"])
    files = [path.read_bytes() for path in tmp_path.iterdir()]
    assert_no_password(*files, result.log.notes, result.log.warnings)
    page = paths["REPORT"].read_text("utf-8")
    assert "INPUT=&#x27;&lt;zones&gt;&#x27;" in page
    assert [part for part in (host, "dbname", "port=") if part in page] == []


def test_the_zip_reads_and_writes_tables_through_qgis_process(database, tmp_path):
    unpack_zip(tmp_path)
    counties = database.load(QgsVectorLayer(SAMPLE), "counties")
    values = {"INPUT": counties, "FIELDS": "BIR79", "TARGET": counties, "METHOD": 0}
    printed = qgis_process(tmp_path)("reaggregate", {**values, "OUTPUT": database.place("out")})
    moved = next(name for name in database.columns("out") if name.startswith("BIR79_"))
    assert database.sql(f'SELECT count(*), round(sum("{moved}")) FROM out') == ["100|422392"]
    assert_no_password(printed["results"], printed.get("log"))


@pytest.mark.parametrize("crs", [None, "EPSG:5070"])
def test_a_crs_that_has_no_code_gets_a_warning(database, crs):
    job = {"INPUT": SAMPLE, "FIELD": "SID74", "CELL_SIZE": 9000, "CRS": crs}
    result = run("regionalise", **job, REGIONS=database.place("out"))
    assert ("SRID 0" in result.warnings) == (crs is None)
    assert database.sql("SELECT DISTINCT ST_SRID(geom) FROM out") == ["5070" if crs else "0"]
