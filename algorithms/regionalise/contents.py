"""What lies in a region: its cases, those expected, and its main zones by name."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ...core.mapping import Tallies
from ...core.support import Progress
from ..shared.files.vector_output import Column
from ..shared.framework.arguments import Argument
from ..shared.methods.regularisation import Regularised
from ..shared.spatial.geometry import as_zones
from ..shared.tables.table_cells import as_text


class Contents:
    """With no name field set, a likely one serves; and failing that, the features' ids."""

    def __init__(self, smoothed: Regularised, name_field: Argument) -> None:
        levels, layer = smoothed.levels, smoothed.levels.layer
        self._people = levels.denominators
        self._zones = smoothed.zones
        if levels.numerators is not None:
            self._zones = smoothed.zones.with_values(levels.numerators)
        field = name_field.text() or layer.name_field
        cells = layer.column(field) if field else [None] * len(layer.features)
        texts = (as_text(cells[row]) for row in levels.rows)
        ids = (f"#{layer.features[row].id()}" for row in levels.rows)
        self._names = [text or number for text, number in zip(texts, ids)]

    def of(
        self, shapes: list[QgsGeometry], progress: Progress, by_excess: bool = False
    ) -> list[Column]:
        """The fields of these regions, which lie in the grid's CRS."""
        measures, names = [np.zeros(0)] * 3, []
        if shapes:
            tallies = Tallies(self._zones, self._people, as_zones(shapes), by_excess, progress)
            measures = [tallies.observed, tallies.expected, tallies.ratios]
            for zones in tallies.main_zones():
                names.append(", ".join(dict.fromkeys(self._names[zone] for zone in zones)))
        columns: list[Column] = []
        if self._people is not None:
            columns += zip(("observed", "expected", "ratio"), [float] * 3, measures)
        return [*columns, ("zones", str, np.array(names, object))]
