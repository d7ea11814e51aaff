"""isopleth:discontinuities"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ..core.mapping import discontinuities
from .shared.files.field_names import make_fields
from .shared.files.vector_output import VectorOutput
from .shared.framework import parameters as declare
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run
from .shared.rasters.grid_choice import GridChoice
from .shared.spatial.antimeridian import western_limit
from .shared.spatial.crs import period_of
from .shared.spatial.geometry import joined_segments
from .shared.spatial.reprojection import Reprojection
from .shared.styles.canvas import Place
from .shared.styles.labels import PLAIN, Labels
from .shared.styles.vector_styles import width_style
from .shared.support.text import tr
from .shared.vectors.counts import read_levels
from .shared.vectors.fields import FieldReader
from .shared.vectors.layers import extent_of

_FIELDS: list[tuple[str, type]] = [("id_high", int), ("id_low", int)]
_FIELDS += [(name, float) for name in ("value_high", "value_low", "abs_diff", "rel_diff")]


class ZoneDiscontinuities(Algorithm):
    """The steps in a choropleth."""

    toolbox_group = Group.RISK

    def name(self) -> str:
        return "discontinuities"

    def displayName(self) -> str:
        return tr("Discontinuities between zones")

    def tags(self) -> list[str]:
        return tr("borders,boundaries,difference,neighbours,wombling,Grasland").split(",")

    def shortDescription(self) -> str:
        return tr("Draws each shared border with the difference between its two sides.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "The wider the line, the larger the difference. The relative difference is the "
                "absolute difference divided by the mean magnitude of the two values, so it runs "
                "from 0 to 2. Borders with tiny gaps or overlaps are found too."
            )
        ]

    def declare_parameters(self) -> list[Any]:
        tolerance_help = tr(
            "The distance, in metres, within which two outlines count as one border. Default: 0.5% "
            "of the median zone's width."
        )
        return [
            *declare.levelled_zones(),
            declare.advanced(declare.distance("TOLERANCE", tr("Gap tolerance"), tolerance_help)),
            declare.null_as_zero(),
            declare.missing_values(),
            declare.sink(
                "OUTPUT",
                tr("Borders"),
                tr(
                    "A line for each pair of neighbouring zones, with their values and the "
                    "difference between them."
                ),
                declare.LINES,
            ),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output = VectorOutput(run, run["OUTPUT"])
        reader = run.inputs(FieldReader)
        levels = read_levels(
            reader, run["INPUT"], run["FIELD"], run["DENOMINATOR"], run.progress(0, 20)
        )
        projected = GridChoice(run).project(levels.layer, run.progress(20, 35))
        zones = levels.zones(projected)
        steps = discontinuities(
            zones,
            tolerance=run["TOLERANCE"].number() if run["TOLERANCE"].is_set else None,
            period=period_of(projected.crs, zones.bounds()),
            metres_per_unit=projected.metres_per_unit,
        )
        run.notices.extend(steps.notices, levels.describe)
        extent = extent_of([levels.layer.geometries[row] for row in levels.rows])
        back = Reprojection(projected.crs, levels.layer.crs, run.context, western_limit(extent))
        lines = map(joined_segments, steps.segments)
        ids = np.array([levels.layer.features[row].id() for row in levels.rows])
        sides = [
            each[side] for each in (ids, levels.values) for side in (steps.higher, steps.lower)
        ]
        table = list(zip(*(each.tolist() for each in (*sides, steps.absolute, steps.relative))))
        rows = ((back(line), list(attributes)) for line, attributes in zip(lines, table))
        kind = QgsWkbTypes.Type.MultiLineString
        output.write(
            make_fields(_FIELDS), kind, levels.layer.crs, rows, len(table), run.progress(45, 100)
        )
        title = tr("Discontinuities of {subject}").format(subject=levels.subject)
        labels = PLAIN if levels.denominators is None else Labels.of_rates(levels.values)
        style = width_style("abs_diff", steps.absolute, labels)
        return {"OUTPUT": output.present(title, style, Place.OVER)}
