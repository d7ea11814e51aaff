"""The sites, with their supply and their ids."""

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
from ..shared.support.text import quoted, tr
from ..shared.tables.table_cells import as_text
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_shapes


@dataclass(frozen=True)
class Sites:
    """The layer, its rows in the zones' CRS, their supply, and what that is called.

    ids: for each row, its value in `id_field`; or its feature id, if there is no such field.
    """

    layer: Layer
    table: Table
    supply: Floats
    subject: str
    id_field: str
    ids: list[str]


@dataclass(frozen=True)
class SiteChoice(InputGroup):
    """The layer of sites, and its fields."""

    supply: Argument
    supply_field: Argument
    supply_id_field: Argument
    id_field: Argument
    costs: Argument

    def read(self, projected: Projected, progress: Progress) -> Sites:
        """With no field, each site counts 1."""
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
        if self.costs.is_set and layer.fields.lookupField(self.id_field.text()) >= 0:
            ids |= id_column(layer, self.id_field)
        table = table_for_travel(layer, shapes, projected, ids, progress.part(0.8, 1))
        identity = self._identity(layer, amounts, [*ids, layer.name_field])
        return Sites(layer, table, amounts, field or layer.name, *identity)

    def _identity(self, layer: Layer, supply: Floats, fields: list[str]) -> tuple[str, list[str]]:
        """The chosen field, or else the first of these that tells the sites apart; and its ids."""
        in_use = np.intersect1d(np.flatnonzero(supply > 0), layer.placed())
        for field in filter(None, fields):
            ids = list(map(as_text, layer.column(field)))
            if len({ids[row] for row in in_use} - {""}) == len(in_use):
                return field, ids
            if self.supply_id_field.is_set:
                # In a table of times, sites may well share the id of their zone.
                if not self.costs.is_set:
                    message = tr(
                        "Field {field} is blank or repeated at some sites, so nearest_id does not "
                        "always identify one site. Choose a field with unique values."
                    )
                    message = message.format(field=quoted(field))
                    self.run.notices.warn("ambiguous-site-ids", message, [field])
                return field, ids
        return "", [str(feature.id()) for feature in layer.features]
