"""Text that stays text when a spreadsheet program opens the file."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from qgis.core import QgsFields

# A signed number is no formula, and nor is a row of dashes that marks a missing value.
_IN_CSV = re.compile(r"(?!\s*[+-][\d.,\s]+([eE][+-]?\d+)?%?\Z|-+\Z)\s*[=+\-@]")
# By GDAL's name for the format. Its workbooks mark text as such, but for this prefix.
_FORMULAS = {"CSV": _IN_CSV, "ODS": re.compile("of:=")}


class SpreadsheetText:
    """Puts an apostrophe before text that would be run as a formula, and notes it in `escaped`."""

    def __init__(self, driver: str) -> None:
        self._formula = _FORMULAS.get(driver)
        self.escaped: dict[str, None] = {}

    def fields(self, fields: QgsFields) -> QgsFields:
        """The fields, whose names become the headings."""
        renamed = QgsFields(fields)
        for index, name in enumerate(fields.names()):
            renamed.rename(index, self._as_text(name))
        return renamed

    def rows(self, rows: Iterable[tuple[Any, list[Any]]]) -> Iterable[tuple[Any, list[Any]]]:
        """The rows, each a geometry and its attribute values."""
        if self._formula is None:
            return rows
        return ((shape, list(map(self._as_text, values))) for shape, values in rows)

    def _as_text(self, value: Any) -> Any:
        if self._formula is None or not isinstance(value, str) or not self._formula.match(value):
            return value
        self.escaped[value] = None
        return "'" + value
