"""The layers and the table that are written, and what the log says."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import Access, Severity
from ...core.support import Floats
from ..shared.files.vector_output import Column, VectorOutput
from ..shared.framework.run import Run
from ..shared.methods.travel import span_title
from ..shared.spatial.geometry import POINT, POLYGON
from ..shared.styles.canvas import Place
from ..shared.styles.labels import Labels
from ..shared.styles.vector_styles import graduated_style, size_style, width_style
from ..shared.support.text import counted, fixed, quantity, quoted, tr
from .origins import Origins
from .sites import Sites
from .styles import shortage_style

_ANSWERS = "access-summary", "coverage-by-group"
_DETAILS = "journeys-from-centroids", "disconnected-roads"


@dataclass(frozen=True)
class Outcome:
    """The core's result, with the layers that it is about."""

    run: Run
    origins: Origins
    sites: Sites
    found: Access

    @property
    def span(self) -> str:
        """The span with its unit."""
        return span_title(self.found.span, self.found.in_minutes)

    @property
    def nearest(self) -> Floats:
        """The field of that name, which is NULL where there is no route."""
        return np.where(np.isinf(self.found.nearest_cost), np.nan, self.found.nearest_cost)

    @property
    def nearest_ids(self) -> list[str | None]:
        """For each origin, the id of its nearest site."""
        ids = self.sites.ids
        return [None if row < 0 else ids[row] or None for row in self.found.nearest_site.tolist()]

    def answers(self) -> list[str]:
        """Who is beyond the span, then any groups, and last how the supply is shared."""
        found, log = self.found, self.run.notices
        labels = Labels.of_rates(np.array([found.overall]))
        labels = labels if labels.suffix else Labels.in_unit(tr("per person"))
        sharing = tr("The total supply is {supply}, which is {ratio}.").format(
            supply=quantity(np.nansum(self.sites.supply[~np.isnan(found.loads)])),
            ratio=labels.at(float(f"{found.overall:.3g}")),
        )
        if not np.isnan(found.gini):
            inequality = tr("The Gini index of supply per person is {index}.")
            sharing += " " + inequality.format(index=fixed(found.gini, 2))
        coverage = [log.text_of(each.message) for each in found.notices if each.id in _ANSWERS]
        return [*coverage, sharing]

    def facts(self, without: tuple[str, ...] = ()) -> list[str]:
        """How the journeys were measured, but for the notices with these ids."""
        return [
            self.run.notices.text_of(each.message)
            for each in self.found.notices
            if each.severity == Severity.INFO and each.id not in _ANSWERS + without
        ]

    def log(self) -> None:
        """The assumptions and warnings, one line of facts, and last the answer."""
        log, field = self.run.notices, self.sites.id_field
        log.extend(each for each in self.found.notices if each.severity != Severity.INFO)
        identity = tr("nearest_id holds the site's {field}.").format(field=quoted(field))
        identity = identity if field else tr("nearest_id holds the site's feature id.")
        log.inform("journeys", " ".join([*self.facts(without=_DETAILS), identity]))
        *coverage, sharing = self.answers()
        log.inform("access-summary", " ".join(coverage))
        log.inform("overall-ratio", sharing)

    def write_zones(self, output: VectorOutput) -> str:
        """The origins with their new fields."""
        found, origins = self.found, self.origins
        columns: list[Column] = [
            ("supply", float, found.supply),
            ("per_person", float, found.per_person),
            ("nearest", float, self.nearest),
            ("nearest_id", str, np.array(self.nearest_ids, dtype=object)),
        ]
        progress = self.run.progress(88, 93)
        _, per_person, nearest, _ = output.write_extended(origins.layer, columns, progress)
        title = tr("{supply} per person; population beyond {span}: {count}").format(
            supply=self.sites.subject,
            count=counted(found.coverage_at_span[0].beyond),
            span=self.span,
        )
        return output.present(title, shortage_style(per_person, nearest, found, origins.are_points))

    def write_sites(self, output: VectorOutput) -> str:
        """The sites with the demand on each."""
        found, layer = self.found, self.sites.layer
        columns: list[Column] = [
            ("demand", float, found.loads),
            ("per_person", float, found.site_ratios),
        ]
        field, _ = output.write_extended(layer, columns, self.run.progress(93, 95))
        title = tr("Demand on {supply}").format(supply=self.sites.subject)
        kind = next(shape.type() for shape in layer.geometries if shape is not None)
        if kind == POINT:
            return output.present(title, size_style(field, found.loads), Place.OVER)
        style = graduated_style if kind == POLYGON else width_style
        return output.present(title, style(field, found.loads), Place.ASIDE)

    def write_coverage(self, output: VectorOutput) -> str:
        """A row for each threshold and group."""
        rows = self.found.coverage
        columns: list[Column] = [
            ("within", float, np.array([row.within for row in rows])),
            ("group", str, np.array([row.group for row in rows], dtype=object)),
            ("people", float, np.array([row.people for row in rows])),
            ("share", float, np.array([row.share for row in rows])),
        ]
        output.write_table(columns, self.run.progress(95, 96))
        title = tr("Coverage of {supply}, by metres to the nearest site")
        if self.found.in_minutes:
            title = tr("Coverage of {supply}, by minutes to the nearest site")
        return output.present(title.format(supply=self.sites.subject))
