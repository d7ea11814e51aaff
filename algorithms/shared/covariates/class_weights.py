"""The weights that the user gives to some classes."""

from __future__ import annotations

import math

from ..framework.arguments import Argument
from ..support.numerals import class_label
from ..support.text import quoted, tr


def read_class_weights(table: Argument) -> dict[str, float]:
    """From rows of a class and its weight; a script may also write 11=0, 12=0."""
    cells = [class_label(cell) for cell in table.cells()]
    if all("=" in cell or not cell for cell in cells):
        pairs = [pair for cell in cells for pair in cell.split(";") if pair.strip()]
        cells = [class_label(part) for pair in pairs for part in pair.rsplit("=", 1)]
    weights: dict[str, float] = {}
    for label, text in zip(cells[::2], [*cells[1::2], ""]):
        if not label and not text:
            continue
        weight = _number(text)
        if not label or not 0 <= weight < math.inf:
            message = tr(
                "In {parameter}, class {label} has the weight {value}. Give each class a number "
                "that is 0 or more."
            )
            raise table.failure(message, label=quoted(label), value=quoted(text))
        if weights.setdefault(label, weight) != weight:
            message = tr("{parameter} gives class {label} two weights.")
            raise table.failure(message, label=quoted(label))
    return weights


def _number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return math.nan
