"""Oversized requests are refused before they take memory."""

import subprocess
import sys

from support import ROOT

UNDER_A_CAP = """
import re, resource
from support import SAMPLE, import_checkout
import_checkout()
from qgis.core import QgsProcessingException
from support.qgis_app import run
run("pycnophylactic", INPUT=SAMPLE, FIELD="BIR74", CELL_SIZE=20_000)
used = int(re.search(r"VmData:\\s*(\\d+)", open("/proc/self/status").read())[1]) * 1024
resource.setrlimit(resource.RLIMIT_DATA, (used + 300_000_000,) * 2)
for name, options in [
    ("pycnophylactic", {"CELL_SIZE": 1}),
    ("cartogramdensity", {"CELL_SIZE": 10}),
    ("areatopointkriging", {"CELL_SIZE": 100}),
    ("areatopointkriging", {"REALISATIONS": 10_000}),
    ("regularisedsurface", {"CELL_SIZE": 100, "EXACT": True}),
    ("dotmap", {"FIELDS": ["BIR74"], "DOT_VALUE": 0.0001}),
    ("potential", {"SPANS": list(range(1, 5000))}),
    ("potential", {"SPANS": list(range(50_000, 140_000, 1000)), "CELL_SIZE": 100}),
]:
    try:
        run(name, INPUT=SAMPLE, FIELD="BIR74", **options)
    except QgsProcessingException as error:
        print(error, flush=True)
"""


def test_cells_dots_spans_and_realisations_are_refused_under_a_memory_cap():
    finished = subprocess.run(
        [sys.executable, "-c", UNDER_A_CAP], cwd=ROOT / "tests", capture_output=True, text=True
    )
    reasons = [
        "would fit",
        "would fit",
        "12000000 cells",
        "simulations",
        "exact formula",
        "million dots",
        "up to 100",
        "limited to 8",
    ]
    messages = finished.stdout.splitlines()
    assert len(messages) == len(reasons), finished.stdout + finished.stderr
    assert [message for message, reason in zip(messages, reasons) if reason not in message] == []
