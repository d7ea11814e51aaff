"""Facts about the installed plugin."""

from __future__ import annotations

from configparser import ConfigParser
from pathlib import Path

ROOT = Path(__file__).parents[3]
ICON = ROOT / "resources" / "icon.svg"

_metadata = ConfigParser()
_metadata.read(ROOT / "metadata.txt", encoding="utf-8")
VERSION = _metadata["general"]["version"]


def manual_page(name: str) -> str:
    """The address of a page of the manual that comes with the plugin."""
    return (ROOT / "docs" / "html" / f"{name}.html").absolute().as_uri()
