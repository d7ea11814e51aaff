"""QGIS's own programs, on a plugin folder and a clean profile."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from support import ROOT


def call(*command, **options):
    finished = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert finished.returncode == 0, finished.stdout + finished.stderr
    return finished.stdout


def unpack_zip(folder):
    """Build the zip and unpack it into `folder`/plugins; returns the names in it."""
    call(ROOT / "dev", "zip", folder / "isopleth.zip")
    with zipfile.ZipFile(folder / "isopleth.zip") as archive:
        archive.extractall(folder / "plugins")
        return archive.namelist()


def qgis_program(name):
    """The program of the QGIS under test. Debian's wrappers pass an option that it rejects."""
    folder = Path(sys.base_prefix) / "bin"
    return shutil.which(f"{name}.bin", path=folder) or shutil.which(name, path=folder)


def clean_environment(folder, **more):
    return {
        **os.environ,
        # QGIS starts the first Python that it finds, which must be the one it was built for.
        "PATH": f"{Path(sys.base_prefix) / 'bin'}:/usr/bin:/bin",
        "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile"),
        **more,
    }


def qgis_process(folder, plugin="isopleth", **more):
    """Enable the plugin in `folder`/plugins, and return a function that runs an algorithm."""
    environment = clean_environment(folder, QGIS_PLUGINPATH=str(folder / "plugins"), **more)
    program = qgis_program("qgis_process")
    call(program, "plugins", "enable", plugin, env=environment, cwd=folder)

    def run(algorithm, values):
        pairs = (f"{name}={value}" for name, value in values.items())
        job = program, "run", f"isopleth:{algorithm}", "--json", "--", *pairs
        return json.loads(call(*job, env=environment, cwd=folder))

    return run
