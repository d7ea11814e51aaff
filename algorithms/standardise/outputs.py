"""The layer of rates and ratios, and its map."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsExpression
from qgis.PyQt.QtGui import QColor

from ...core import Standardised
from ...core.support import Progress
from ..shared.files.vector_output import Column, VectorOutput
from ..shared.framework.run import Run
from ..shared.methods.joining import Join
from ..shared.reports.maps import Shapes
from ..shared.reports.report import Report
from ..shared.styles.diverging import ratio_style
from ..shared.styles.vector_styles import graduated_style, hatched_style
from ..shared.support.text import quoted, tr
from .report import describe_rates, has_rates, untested


class Outputs:
    """Make these first, so that a bad path fails before the work."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._zones, self._report = VectorOutput(run, run["OUTPUT"]), Report(run, run["REPORT"])

    def write(
        self, result: Standardised, join: Join, cases: str, progress: Progress
    ) -> dict[str, str]:
        """Write and present them. `cases` names the field that was standardised."""
        run, stored = self._run, self._write_zones(result, join, progress)
        values = {stored[name]: result.columns[name] for name in ("smr", "smr_lo", "smr_hi", "dsr")}
        style = ratio_style(
            stored["smr"],
            result.columns["smr"],
            _is_significant(stored),
            bool(untested(result).any()),
        )
        title = tr("Standardised ratio of {field}").format(field=cases)
        in_report = on_canvas = Shapes(join.layer, style, values, title)
        if has_rates(result):
            style = graduated_style(stored["dsr"], result.columns["dsr"])
            title = tr("Standardised rate of {field} per 100,000")
            if not result.adjusted_for:
                title = tr("Crude rate of {field} per 100,000")
            title = title.format(field=cases)
            in_report = Shapes(join.layer, style, values, title)
            on_canvas = in_report if run["STANDARD"].is_set else on_canvas
        results = {"OUTPUT": self._zones.present(on_canvas.legend_title, on_canvas.style)}
        is_unreliable = np.isin(np.arange(len(join.layer.geometries)), result.unreliable_zones)
        stripes = hatched_style("unreliable", [(1, tr("unreliable rate"), QColor("#777777"))])
        unreliable = Shapes(join.layer, stripes, {"unreliable": is_unreliable}, tr("Note"))
        is_marked = has_rates(result) and is_unreliable.any()
        self._report.map(in_report, over=[unreliable] if is_marked else [])
        describe_rates(run, self._report, result, join.layer, cases)
        return results | self._report.write(title)

    def _write_zones(self, result: Standardised, join: Join, progress: Progress) -> dict[str, str]:
        """Returns the name that each column is stored under."""
        columns: list[Column] = [
            (name, str if name == "left_out" else float, values)
            for name, values in result.columns.items()
        ]
        stored = dict(
            zip(result.columns, self._zones.write_extended(join.layer, columns, progress))
        )
        if renamed := [new for name, new in stored.items() if new != name]:
            message = tr(
                "The zones already have fields with the output's names, so the new fields are "
                "named {fields}."
            )
            self._run.notices.warn(
                "renamed-fields", message.format(fields=", ".join(map(quoted, renamed)))
            )
        return stored


def _is_significant(stored: dict[str, str]) -> str:
    """An expression that is NULL for a zone without an interval."""
    lower, upper = (QgsExpression.quotedColumnRef(stored[name]) for name in ("smr_lo", "smr_hi"))
    return f"({lower} > 1 OR {upper} < 1)"
