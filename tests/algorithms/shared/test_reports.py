"""The reports' common design, and the command that repeats a run."""

import re
import shlex
from base64 import b64decode
from html import unescape
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QImage

from isopleth.algorithms.shared.support.package import VERSION
from support import OLINDA, SAMPLE
from support.installs import call, clean_environment, qgis_process, qgis_program, unpack_zip
from support.jobs import any_job
from support.qgis_app import in_background, memory_layer, read_raster, run, square

DESIGNED = ["reaggregate", "change", "standardise", "access", "dasymetric", "poissonkriging"]
MARKUP = "<script>alert('&')</script>"


def page_of(result):
    return Path(result["REPORT"]).read_text("utf-8")


def images(page):
    return [QImage.fromData(b64decode(data)) for data in re.findall(r'base64,([^"]+)', page)]


def command_in(page):
    return unescape(re.search(r"<pre>(.*)</pre>", page, re.S)[1])


def change(layer, folder, **more):
    dates = {"OLD": layer, "OLD_FIELD": "then", "NEW": layer, "NEW_FIELD": "now"}
    return run("change", **dates, REPORT=folder / "report.html", **more)


@pytest.mark.parametrize("name", DESIGNED)
def test_the_five_parts_come_in_order_and_need_no_other_file(name, tmp_path):
    page = page_of(any_job(name, tmp_path, REPORT=tmp_path / "report.html"))
    parts = 'class="answer"', "<figure>", 'class="legend"', "<table", "<h2>Method", VERSION, "<pre>"
    places = [page.index(part, page.index("<body>")) for part in parts]
    assert places == sorted(places)
    assert command_in(page).startswith(f"qgis_process run isopleth:{name} --")
    assert not re.search(r'<script|<link|url\(|(src|href)="(?!data:)', page)
    picture = images(page)[0]
    assert len({picture.pixel(x, picture.height() // 3) for x in range(picture.width())}) > 2


def test_the_map_has_the_legends_colours_in_the_right_places(tmp_path):
    layer = memory_layer([square(0, 1), square(0, 0)], then=[100, 100], now=[300, 40])
    picture, *swatches = images(page_of(change(layer, tmp_path)))
    north, south = (picture.pixel(picture.width() // 2, picture.height() * n // 4) for n in (1, 3))
    colours = [each.pixel(each.width() // 2, each.height() // 2) for each in swatches]
    assert colours.index(south) < len(colours) // 2 < colours.index(north)


def test_a_rasters_map_is_the_right_way_up_and_its_scale_is_true(tmp_path):
    layer = memory_layer([square(0, 10, 10, 10), square(0, 0, 10, 10)], n=[9000, 100])
    page = page_of(run("dasymetric", INPUT=layer, FIELD="n", REPORT=tmp_path / "report.html"))
    picture = images(page)[0]
    north, south = (
        picture.pixelColor(picture.width() // 2, picture.height() * n // 8) for n in (1, 7)
    )
    assert north.lightness() < south.lightness() < 255
    land = sum(
        picture.pixel(x, picture.height() // 2) != picture.pixel(0, 0)
        for x in range(picture.width())
    )
    percent, kilometres = re.search(r'width:([\d.]+)%">([\d.]+) km', page).groups()
    assert float(percent) / 100 * picture.width() / float(kilometres) == pytest.approx(
        land / 10, rel=0.01
    )


def test_a_long_table_is_cut_to_its_top_rows(tmp_path):
    names = [f"Ward {n}" for n in range(50)]
    shapes = [square(n % 10, n // 10) for n in range(50)]
    page = page_of(
        change(
            memory_layer(shapes, title=names, then=[100] * 50, now=list(range(100, 150))), tmp_path
        )
    )
    assert re.findall(r"<td>(Ward \d+)", page) == names[:-21:-1]
    assert "first 20 of 50 rows" in page
    assert "is in Ward 49: 49." in page


def test_users_text_stays_text(tmp_path):
    layer = memory_layer([square(0), square(1)], name=[MARKUP, "b"], then=[1, 2], now=[9, 3])
    layer.setName(MARKUP + " $(x) `y`")
    page = page_of(change(layer, tmp_path))
    assert "<script" not in page
    assert MARKUP in unescape(page)
    assert f"OLD=<{layer.name()}>" in shlex.split(command_in(page).replace("\\\n", ""))


def test_a_selection_is_not_passed_off_as_its_whole_file(tmp_path):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(SAMPLE, "counties"))
    layer.selectByIds(list(range(1, 30)))
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    try:
        page = page_of(run("dasymetric", INPUT=selected, FIELD="BIR74", REPORT=tmp_path / "r.html"))
    finally:
        QgsProject.instance().removeMapLayer(layer.id())
    assert "INPUT='<counties>'" in command_in(page)
    assert "First export" in page


def test_reports_are_drawn_on_worker_threads_at_once(tmp_path):
    dates = {"OLD": SAMPLE, "OLD_FIELD": "SID74", "NEW": SAMPLE, "NEW_FIELD": "SID79"}
    jobs = [
        ("change", dates),
        ("dasymetric", {"INPUT": SAMPLE, "FIELD": "BIR74", "CELL_SIZE": 5000}),
    ] * 2
    jobs = [
        (name, {**given, "OUTPUT": "TEMPORARY_OUTPUT", "REPORT": str(tmp_path / f"{number}.html")})
        for number, (name, given) in enumerate(jobs)
    ]
    pages = list(map(page_of, in_background(*jobs)))
    assert pages[:2] == pages[2:]
    assert pages[0] == page_of(run("change", **dates, REPORT=tmp_path / "here.html"))


def test_the_command_repeats_the_run(tmp_path):
    zones = tmp_path / "it's $HOME.gpkg"
    zones.write_bytes((OLINDA / "neighbourhoods.gpkg").read_bytes())
    first = run(
        "dasymetric",
        INPUT=f'{zones}|subset="residents" > 3000',
        FIELD="residents",
        LAND_COVER=OLINDA / "cover.tif",
        CLASS_WEIGHTS=[1, 0.1, 2, 3],
        COVARIATES=[str(OLINDA / "ndvi.tif"), str(OLINDA / "sectors.gpkg")],
        CELL_SIZE=62.5,
        UNITS=2,
        CRS="EPSG:31985",
        NULL_AS_ZERO=True,
        REPORT=tmp_path / "first.html",
    )
    unpack_zip(tmp_path)
    qgis_process(tmp_path)
    environment = clean_environment(tmp_path, QGIS_PLUGINPATH=str(tmp_path / "plugins"))
    command = command_in(page_of(first)).replace(
        "qgis_process", str(qgis_program("qgis_process")), 1
    )
    call("sh", "-c", command, env=environment, cwd=tmp_path)
    again = read_raster(str(tmp_path / "output.tif"))
    np.testing.assert_allclose(again.values, first.raster().values, rtol=1e-9)
