"""The sites, with their supply."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.geometry import Table
from ...core.support import Floats, Progress
from ..shared.framework.arguments import Argument
from ..shared.framework.features import Layer
from ..shared.framework.run import InputGroup
from ..shared.methods.points import warn_of_missing_geometry
from ..shared.methods.travel import id_column, table_for_travel
from ..shared.spatial.frame import Projected
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_shapes


@dataclass(frozen=True)
class SiteChoice(InputGroup):
    """The layer of sites, and its fields."""

    supply: Argument
    supply_field: Argument
    supply_id_field: Argument
    id_field: Argument

    def read(self, projected: Projected, progress: Progress) -> tuple[Layer, Table, Floats]:
        """The layer, its rows in the zones' CRS, and their supply. With no field, each counts 1."""
        run, field = self.run, self.supply_field.text()
        layer = read_shapes(run, self.supply, [field] if field else [], progress.part(0.0, 0.6))
        if field:
            reader = run.inputs(FieldReader)
            amounts = reader.unsigned_counts(layer, field)
            reader.warn_of_missing(layer, field, amounts)
        else:
            amounts = np.ones(len(layer.features))
            warn_of_missing_geometry(run, layer)
        placed = layer if layer.crs.isValid() else replace(layer, crs=projected.input_crs)
        shapes = placed.in_crs(projected.crs, run, progress.part(0.6, 0.8), via=projected.input_crs)
        ids = id_column(layer, self.supply_id_field)
        if layer.fields.lookupField(self.id_field.text()) >= 0:
            ids |= id_column(layer, self.id_field)
        return (
            layer,
            table_for_travel(layer, shapes, projected, ids, progress.part(0.8, 1)),
            amounts,
        )
