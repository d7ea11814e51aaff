"""Keeping passwords out of text. QGIS and GDAL quote whole connection strings in their errors."""

from __future__ import annotations

import re

# A quoted value may have lost its end, since QGIS and our own messages cut long text short.
_VALUE = r"""'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|\{[^}]*\}?|(?:\\.|\S)+"""
_SETTING = re.compile(rf"((?:password|passwd|\bpwd)\s*=\s*)(?:{_VALUE})", re.IGNORECASE)
# Between the user's name and the @ of a URL, or of GDAL's address for Oracle.
_IN_ADDRESS = re.compile(r"(://[^\s/:@'\"]+:|\bOCI:[^\s/]+/)[^\s/]+(?=@)")


def without_passwords(text: str) -> str:
    """The text with three asterisks in place of each password."""
    return _IN_ADDRESS.sub(r"\1***", _SETTING.sub(r"\1***", text))
