"""Each way to install, in a clean profile or environment."""

import shutil
import sys
from configparser import ConfigParser

import pytest

from support import ROOT, SAMPLE
from support.installs import call, qgis_process, unpack_zip
from support.qgis_app import read_raster


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree, committed to a repository of its own."""
    folder = tmp_path_factory.mktemp("repository") / "source"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".git", "build", ".*_cache"))
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in ["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Snapshot"]:
        call(*git, *command)
    return folder


def main_job(folder, plugin, **environment):
    values = {"INPUT": SAMPLE, "FIELD": "BIR79", "UNITS": 1, "OUTPUT": folder / "out.tif"}
    return qgis_process(folder, plugin, **environment)("pycnophylactic", values)["results"]


def test_the_zip_runs_the_main_job(tmp_path):
    names = unpack_zip(tmp_path)
    assert {name.split("/")[0] for name in names} == {"isopleth"}
    assert "isopleth/LICENSE" in names
    assert not [name for name in names if "tests" in name or "cache" in name or "/." in name]
    results = main_job(tmp_path, "isopleth")
    assert results["TOTAL_IN"] == 422_392
    assert read_raster(results["OUTPUT"]).total == pytest.approx(422_392, rel=1e-9)


def test_a_clone_under_any_name_runs_the_main_job(tmp_path, repository):
    call("git", "clone", repository, tmp_path / "plugins" / "my-clone")
    assert main_job(tmp_path, "my-clone")["TOTAL_OUT"] == pytest.approx(422_392, rel=1e-9)


def test_without_scipy_the_plugin_loads_and_says_how_to_get_it(tmp_path):
    (tmp_path / "plugins").mkdir()
    (tmp_path / "plugins" / "isopleth").symlink_to(ROOT)
    (tmp_path / "scipy.py").write_text("raise ImportError('absent')")
    with pytest.raises(AssertionError, match="needs the Python package scipy.*OSGeo4W"):
        main_job(tmp_path, "isopleth", PYTHONPATH=str(tmp_path))


NOTEBOOK = """
import sys
sys.modules.update(qgis=None, osgeo=None, PyQt5=None, PyQt6=None)
from isopleth.core import Grid, Zones, pycnophylactic
zones = Zones.from_rings([[[(0, 0), (4, 0), (4, 1), (0, 1)]], [[(4, 0), (9, 0), (9, 1), (4, 1)]]],
                         [8, 5])
print(round(pycnophylactic(zones, Grid.covering(zones, 1)).counts[0, 0], 4))
"""


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip_gives_the_core_without_qgis(tmp_path, repository, source):
    pip, offline = (
        [sys.executable, "-m", "pip"],
        ["--no-deps", "--no-build-isolation", "--no-index"],
    )
    package = f"git+{repository.as_uri()}"
    if source == "wheel":
        call(*pip, "wheel", *offline, "-w", tmp_path, repository)
        (package,) = tmp_path.glob("*.whl")
    call(*pip, "install", *offline, "--target", tmp_path / "site", package)
    assert call(sys.executable, "-c", NOTEBOOK, cwd=tmp_path / "site").strip() == "2.2033"

    assert (tmp_path / "site" / "isopleth" / "core" / "py.typed").exists()

    plugin = ConfigParser()
    plugin.read(ROOT / "metadata.txt")
    assert (tmp_path / "site" / f"isopleth-{plugin['general']['version']}.dist-info").is_dir()
