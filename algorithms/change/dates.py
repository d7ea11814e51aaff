"""The two dates' layers and the targets, as tables that the core can have in each other's CRS."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

from ...core.geometry import Table
from ...core.support import Progress
from ..shared.framework.arguments import Argument
from ..shared.framework.features import Layer
from ..shared.framework.run import InputGroup, Run
from ..shared.methods.moving import source_table, table_beside
from ..shared.rasters.grid_choice import GridChoice
from ..shared.spatial.crs import georeference
from ..shared.spatial.frame import Projected
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_polygons


@dataclass(frozen=True)
class Dates:
    """The tables; each date's polygons in its CRS to work in; and the layer to write."""

    old: Table
    new: Table
    targets: Table | None
    projected: tuple[Projected, Projected]
    output: Layer


@dataclass(frozen=True)
class DateInputs(InputGroup):
    """The layers and fields of the two dates, and the targets."""

    old: Argument
    old_field: Argument
    old_margin: Argument
    new: Argument
    new_field: Argument
    new_margin: Argument
    target: Argument

    def read(self, progress: Progress) -> Dates:
        """The old zones and the targets may borrow the CRS of the new ones."""
        run, grid = self.run, self.run.inputs(GridChoice)
        new, new_columns = self._date(
            self.new, self.new_field, self.new_margin, progress.part(0.0, 0.3)
        )
        old, old_columns = self._date(
            self.old, self.old_field, self.old_margin, progress.part(0.3, 0.6)
        )
        old = old if old.crs.isValid() else replace(old, crs=new.crs)
        projected = {
            layer.title: grid.project(layer, progress.part(0.6, 0.7)) for layer in (old, new)
        }

        def table(layer: Layer, columns: dict[str, object]) -> Table:
            own = projected[layer.title]
            return replace(
                source_table(run, layer, own, progress.part(0.7, 0.8)),
                columns=columns,
                crs=georeference(own.crs),
                reprojected=partial(_beside, run, layer, projected),
            )

        output, targets = new, None
        if self.target.is_set:
            output = read_polygons(run, self.target, [], progress.part(0.8, 0.9), is_main=False)
            targets = output.table(output.geometries, progress.part(0.9, 1.0))
            targets = replace(targets, reprojected=partial(_beside, run, output, projected))
        both = projected[old.title], projected[new.title]
        return Dates(table(old, old_columns), table(new, new_columns), targets, both, output)

    def _date(
        self, zones: Argument, field: Argument, margin: Argument, progress: Progress
    ) -> tuple[Layer, dict[str, object]]:
        reader, names = (
            self.run.inputs(FieldReader),
            [each.text() for each in (field, margin) if each.is_set],
        )
        layer = read_polygons(self.run, zones, names, progress, is_main=zones is self.new)
        counts = reader.counts(layer, field.text())
        margins = {margin.text(): reader.margins(layer, margin.text())} if margin.is_set else {}
        return layer, {**margins, field.text(): counts}


def _beside(
    run: Run, layer: Layer, projected: dict[str, Projected], other: Table, on_map: bool
) -> Table:
    return table_beside(run, layer, other, projected[other.title], run.progress(), on_map)
