"""Helpers for the tests and benchmarks."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SAMPLE = str(ROOT / "resources" / "north_carolina.gpkg")
OLINDA = ROOT / "resources" / "olinda"


def import_checkout():
    """Make this checkout importable as `isopleth`, whatever its folder is called."""
    if "isopleth" not in sys.modules:
        spec = importlib.util.spec_from_file_location("isopleth", ROOT / "__init__.py")
        sys.modules["isopleth"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["isopleth"])
