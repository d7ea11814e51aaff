"""The real desktop under Xvfb, with the zip installed in a clean profile."""

import json
import os

import pytest

from isopleth.algorithms.provider import ALGORITHMS
from support import ROOT
from support.installs import call, clean_environment, qgis_program

# No news feed, no plugin repository and no download of a font.
_NO_NETWORK = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[fonts]
downloadMissingFonts=false
"""
_NAME_A_GROUP = """
import os, pathlib, pyplugin_installer
from qgis.core import QgsApplication

folder = pathlib.Path(os.environ["ISOPLETH_TOUR"])
pyplugin_installer.instance().installFromZipFile(str(folder / "isopleth.zip"))
algorithm = QgsApplication.processingRegistry().algorithmById("isopleth:dasymetric")
(folder / "group.txt").write_text(algorithm.group(), "utf-8")
os._exit(0)
"""


def at_the_desktop(tmp_path, script, *further):
    call(ROOT / "dev", "zip", tmp_path / "isopleth.zip")
    settings = tmp_path / "settings.ini"
    settings.write_text(_NO_NETWORK)
    program = qgis_program("qgis")
    options = (
        "--nologo",
        "--noversioncheck",
        "--globalsettingsfile",
        settings,
        "--profiles-path",
        tmp_path / "profile",
    )
    environment = clean_environment(tmp_path, QT_QPA_PLATFORM="xcb", ISOPLETH_TOUR=str(tmp_path))
    call(
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1400x900x24",
        "timeout",
        3000 if os.environ.get("ISOPLETH_TOUR_FULL") else 600,
        program,
        *options,
        *further,
        "--code",
        script,
        env=environment,
    )


def test_the_command_lines_language_is_followed(tmp_path):
    script = tmp_path / "name.py"
    script.write_text(_NAME_A_GROUP)
    at_the_desktop(tmp_path, script, "--lang", "fr")
    assert (tmp_path / "group.txt").read_text("utf-8") == "1. Où vivent les gens ?"


@pytest.mark.long_sitting
def test_a_long_sitting(tmp_path):
    at_the_desktop(tmp_path, ROOT / "tests" / "support" / "desktop_tour.py")
    tour = json.loads((tmp_path / "tour.json").read_text())

    assert "error" not in tour, tour["error"]
    assert set(tour["runs"]) == {kind().name() for kind in ALGORITHMS}
    for name, found in tour["runs"].items():
        styles = set(found["layers"].values())
        assert styles, name
        assert not styles & {"singleSymbol", "singlebandgray"}, name
    for cancelled in tour["cancel"], tour["cancel a model"]:
        assert (cancelled["was_running"], cancelled["added"]) == (True, 0)
    assert tour["batch"] == ["batch-BIR74.tif", "batch-BIR79.tif"]
    for name, found in {**tour["runs"], **tour["upheavals"]}.items():
        assert found["layers"], name
        assert found["misplaced"] == [], name
    assert tour["samples"] == {"layers": 10, "messages": [], "shows_counties": True}
    assert tour["slips"] == []
    assert tour["reloaded"] == len(ALGORITHMS) + 4
