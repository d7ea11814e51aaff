"""What was learned from ancillary layers, as a raster and a table."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core import TiledDasymetric
from ...core.dasymetry import Finding
from ...core.gridding import Window
from ...core.support import Floats, Progress
from ..shared.files.field_names import make_fields
from ..shared.files.raster_output import Band, RasterOutput, Tiles
from ..shared.files.vector_output import VectorOutput
from ..shared.framework.arguments import Argument
from ..shared.framework.run import Run
from ..shared.spatial.frame import GridInCrs
from ..shared.styles.canvas import Place
from ..shared.styles.raster_styles import Sample, surface_style
from ..shared.support.text import tr

_WEIGHT_UNITS = "weight"
_FIELDS = [
    ("layer", str),
    ("class", str),
    ("name", str),
    ("value", float),
    ("density", float),
    ("lower", float),
    ("upper", float),
    ("area_pct", float),
    ("gain_pct", float),
    ("used", int),
]
# With no ancillary layer, all the land is one class. Written to the table, so never translated.
_NO_LAYER = [None, None, "all land", None, 1.0, 1.0, 1.0, 100.0, None, 0]


class LearnedOutputs:
    """Make it first, so that a bad path fails before the work."""

    def __init__(self, run: Run, raster: Argument, table: Argument) -> None:
        self._names = raster.name, table.name
        self.raster = RasterOutput.if_set(run, raster)
        self._table = VectorOutput(run, table)

    def write(
        self,
        surface: TiledDasymetric,
        frame: GridInCrs,
        subject: str,
        progress: Progress,
    ) -> dict[str, Any]:
        """Write those that are wanted, and return them as results."""
        outputs, findings = {}, surface.findings
        raster_name, table_name = self._names
        if self.raster is not None:
            title = tr("Weights learned from {field}").format(field=subject)
            outputs[raster_name] = _write_weights(self.raster, surface, frame, title, progress)
        title = tr("Relative densities of {field} by class").format(field=subject)
        if self._table.wanted:
            rows = [row for finding in findings for row in _rows(finding)]
            self._table.write_rows(make_fields(_FIELDS), rows or [_NO_LAYER], progress)
            outputs[table_name] = self._table.present(title)
        return outputs


def _write_weights(
    raster: RasterOutput, surface: TiledDasymetric, frame: GridInCrs, title: str, progress: Progress
) -> str:
    sample = Sample(surface.land_cells)

    def sampled(progress: Progress) -> Iterator[tuple[Window, Floats]]:
        for window, weights in surface.weights(progress):
            yield window, sample.seen(window, weights)

    tiles = Tiles(surface.grid, surface.land_cells, sampled)
    raster.write([Band(tiles, title)], frame, _WEIGHT_UNITS, progress)
    return raster.present(title, surface_style(sample.values), Place.ASIDE)


def _rows(finding: Finding) -> Iterator[list[Any]]:
    effect = finding.effect
    ending = [None if math.isnan(effect.gain) else effect.gain, int(effect.is_used)]
    if not finding.has_densities:
        yield [effect.name, *[None] * (len(_FIELDS) - 3), *ending]
        return
    numbers = np.column_stack([effect.densities, effect.lower, effect.upper, 100 * effect.shares])
    for label, found in zip(effect.labels, numbers.tolist()):
        code, value = (None, label) if finding.is_curve else (label, None)
        name = tr("no data") if label is None else finding.names.get(label)
        yield [effect.name, code, name, value, *found, *ending]
