"""Self-contained HTML reports, all of one design. Every piece of text is escaped here."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from html import escape

import numpy as np
from qgis.core import Qgis

from ....core import Severity
from ....core.support import Floats
from ..files.destinations import stage_file
from ..framework.arguments import Argument
from ..framework.features import Layer
from ..framework.run import Run
from ..support.package import VERSION
from ..support.text import counted, figure, fixed, some_of, tr
from .maps import MapLayer, Shapes, map_figure
from .repeating import chosen_inputs, command, layers_without_files

# A table that is a little longer than the rows shown is not worth cutting.
_ROWS_SHOWN, _MOST_ROWS_UNCUT = 20, 35
_STYLE = """
body{font:16px/1.5 sans-serif;max-width:48em;margin:2em auto;padding:0 1em;color:#222}
h1{font-size:1.6em;line-height:1.2}h2{font-size:1.2em;margin:1.5em 0 .4em}
h1,p,li,td,h3{overflow-wrap:break-word}
.answer{font-size:1.15em;border-left:4px solid #a82a5b;padding-left:.8em}
table{border-collapse:collapse;margin:1em 0;font-size:.9em;font-variant-numeric:tabular-nums}
td,th{padding:.25em .5em;border-bottom:1px solid #ccc;text-align:right}
th{vertical-align:bottom}
td:first-child,th:first-child,.named td:nth-child(2),.named th:nth-child(2){text-align:left}
svg{max-width:100%;height:auto;font-size:14px}
figure{display:flex;gap:1.2em;align-items:center;margin:1.2em 0}
.map{flex:0 1 auto;min-width:0}.map img{display:block;max-width:100%;max-height:30em}
.ground{position:relative}.ground span{position:absolute;font-size:.65em;white-space:nowrap;
transform:translate(-50%,-50%);background:#fffc;line-height:1.1;padding:0 1px}
.scale{border:solid #222;border-width:0 1px 1px;font-size:.75em;text-align:center;
box-sizing:border-box;white-space:nowrap}
.legend{flex:1 0 12em;min-width:0;font-size:.8em;line-height:1.25}
.legend h3{font-size:1em;margin:.8em 0 .4em}
.legend p{margin:.25em 0;display:flex;align-items:center;gap:.6em}
.legend img{width:22px;height:14px;flex:none}
pre{background:#f3f1f4;padding:.7em;font-size:.8em;white-space:pre-wrap;overflow-wrap:anywhere}
@page{margin:18mm}
@media print{body{font-size:10pt;max-width:none;margin:0}h2{break-after:avoid}
figure,svg,tr,.command,li{break-inside:avoid}}
"""


def decimals_for(size: float) -> int:
    """How many show two digits of a number of this size."""
    return 1 - math.floor(math.log10(size)) if 0 < size < math.inf else 0


def with_interval(estimate: float, lower: float, upper: float, decimals: int | None = None) -> str:
    """As a paper's table has it: by default, to the digits that the interval's width warrants."""
    decimals = max(decimals_for(upper - lower), 2) if decimals is None else decimals
    shown, low, high = (fixed(each, decimals) for each in (estimate, lower, upper))
    interval = tr("{lower} to {upper}").format(lower=low, upper=high)
    return shown if math.isnan(upper) else f"{shown} ({interval})"


def with_named_interval(figures: Iterable[float], decimals: int, unit: str = "") -> str:
    """An estimate and its two limits for a sentence, where no heading says what those are."""
    shown, low, high = (fixed(each, decimals) for each in figures)
    text = tr("{estimate} (95% interval {lower} to {upper})")
    return text.format(estimate=shown + unit, lower=low, upper=high)


def count_with_interval(estimate: float, lower: float, upper: float) -> str:
    """In whole numbers; and alone, if it is exact or its bounds are unknown."""
    if not upper > lower:
        return counted(estimate)
    interval = tr("{lower} to {upper}").format(lower=fixed(lower, 0), upper=fixed(upper, 0))
    return f"{fixed(estimate, 0)} ({interval})"


class Figures:
    """A column of a table of zones. `write` makes a cell from a row's value in each array."""

    def __init__(self, title: str, write: Callable[..., str], *arrays: Floats) -> None:
        self.title, self._write, self._arrays = title, write, arrays

    def cell(self, row: int) -> str:
        """That row's text."""
        return self._write(*(array[row] for array in self._arrays))


class Report:
    """A page, checked when it is made, and written last, once every notice is in.

    It shows the answer, the map, the table of zones, the notices and the method, in whatever order
    they were given. Anything else follows as details, or comes first if there is no answer.
    """

    def __init__(self, run: Run, output: Argument) -> None:
        self._run, self._name = run, output.name
        self.wanted = output.is_set
        self._path = ""
        if output.is_set:
            given = {output.name: output.place()}
            self._path = str(run.algorithm.parameterAsFileOutput(given, output.name, run.context))
        self._staged = stage_file(run.staging, self._path) if self._path else None
        self._answer: list[str] = []
        self._maps: list[str] = []
        self._tables: list[str] = []
        self._method: list[str] = []
        self._details: list[str] = []

    def answer(self, text: str) -> None:
        """Add a sentence to the answer, which gives its uncertainty."""
        self._answer.append(text)

    def map(
        self,
        main: MapLayer,
        under: Sequence[Shapes] = (),
        over: Sequence[Shapes] = (),
        name_field: str | None = None,
    ) -> None:
        """Add a map of the `main` layer's extent, and the legend of each layer with a title.

        With a `name_field`, even an empty one, a few shapes are named as in `zone_table`.
        """
        if not self.wanted:
            return
        names: list[str] = []
        if name_field is not None and isinstance(main, Shapes):
            rows = range(len(main.layer.geometries))
            names = (
                main.layer.names_of(rows, name_field)[1] if len(rows) <= _MOST_ROWS_UNCUT else []
            )
        self._maps.append(map_figure(self._run, main, under, over, names))

    def summary_table(
        self, heading: str, titles: Sequence[str], rows: Sequence[Sequence[str]]
    ) -> None:
        """Add a short table that is part of the answer. Its first column is text."""
        self._tables += [_element("h2", heading), _table(titles, rows)]

    def zone_table(
        self,
        heading: str,
        layer: Layer,
        ranking: Floats,
        columns: Sequence[Figures],
        name_field: str = "",
    ) -> None:
        """Add the layer's features by name, from the highest `ranking` down, and cut if many.

        The `heading` tells the order.
        """
        if not self.wanted:
            return
        rows = np.argsort(-np.nan_to_num(ranking, nan=-np.inf), kind="stable").tolist()
        shown = rows if len(rows) <= _MOST_ROWS_UNCUT else rows[:_ROWS_SHOWN]
        name_title, names = layer.names_of(shown, name_field)
        cells = [[name, *(each.cell(row) for each in columns)] for row, name in zip(shown, names)]
        self.summary_table(heading, [name_title, *(each.title for each in columns)], cells)
        if len(shown) < len(rows):
            cut = tr("The table shows the first {shown} of {count} rows.")
            counts = {"shown": figure(len(shown)), "count": figure(len(rows))}
            self.table_note(cut.format(**counts))

    def table_note(self, text: str) -> None:
        """Add a sentence under the last table."""
        self._tables.append(_element("p", text))

    def method(self, text: str) -> None:
        """Add sentences to the paragraph on the method, worded for use in a paper."""
        self._method.append(text)

    def heading(self, text: str) -> None:
        """Begin a section of the details."""
        self._details.append(_element("h2", text))

    def paragraph(self, text: str, strong: bool = False) -> None:
        """Add plain text to the details."""
        self._details.append(f"<p>{_element('strong', text) if strong else escape(text)}</p>")

    def table(
        self, titles: Sequence[str], rows: Sequence[Sequence[str]], has_names: bool = False
    ) -> None:
        """Add a table to the details. Its first column is text, and with `has_names` its second."""
        self._details.append(_table(titles, rows, has_names))

    def chart(self, svg: str) -> None:
        """Add a chart from the charts module to the details."""
        self._details.append(svg)

    def write(self, title: str) -> dict[str, str]:
        """Write the page, and return it as a result; nothing if it was skipped."""
        if self._staged is None:
            return {}
        body = [*self._maps, *self._tables, *self._notices(), *self._how_it_was_made()]
        if self._answer:
            body = [
                f'<p class="answer">{escape(" ".join(self._answer))}</p>',
                *body,
                *self._details,
            ]
        else:
            body = [*self._details, *body]
        page = (
            '<!DOCTYPE html>\n<html><head><meta charset="utf-8">'
            '<meta name="viewport" content="width=device-width">'
            f"{_element('title', title)}<style>{_STYLE}</style></head>\n<body>"
        )
        page += "\n".join([_element("h1", title), *body]) + "\n</body></html>\n"
        try:
            self._staged.path.write_text(page, "utf-8")
        except OSError as error:
            raise self._staged.failure(error) from error
        return {self._name: self._path}

    def _notices(self) -> list[str]:
        log, parts = self._run.notices, []
        headings = {Severity.ASSUMPTION: tr("Assumptions"), Severity.WARNING: tr("Warnings")}
        for severity, heading in headings.items():
            texts = [log.text_of(each.message) for each in log if each.severity == severity]
            if texts:
                items = "".join(_element("li", text) for text in dict.fromkeys(texts))
                parts += [_element("h2", heading), f"<ul>{items}</ul>"]
        return parts or [_element("p", tr("The run reported no assumptions and no warnings."))]

    def _how_it_was_made(self) -> list[str]:
        run = self._run
        software = tr("The analysis used Isopleth {version} ({algorithm}) in QGIS {qgis}.").format(
            version=VERSION, algorithm=run.algorithm.id(), qgis=Qgis.QGIS_VERSION.partition("-")[0]
        )
        repeating = [tr("This command repeats the run, and writes to the current folder.")]
        if unsaved := layers_without_files(run):
            message = tr(
                "First export {layers} as used here, with any selection or filter. Then replace "
                "each name in angle brackets with the path of the exported file."
            )
            repeating.append(message.format(layers=some_of(unsaved)))
        return [
            _element("h2", tr("Method")),
            _element("p", " ".join([*self._method, software])),
            _table([tr("Input"), tr("Value")], chosen_inputs(run), has_names=True),
            '<div class="command">',
            _element("p", " ".join(repeating)),
            _element("pre", command(run)),
            "</div>",
        ]


def _element(tag: str, text: str) -> str:
    return f"<{tag}>{escape(text)}</{tag}>"


def _table(titles: Sequence[str], rows: Sequence[Sequence[str]], has_names: bool = False) -> str:
    def line(tag: str, cells: Sequence[str]) -> str:
        return "<tr>" + "".join(_element(tag, cell) for cell in cells) + "</tr>"

    opening = '<table class="named">' if has_names else "<table>"
    lines = [f"<thead>{line('th', titles)}</thead>", *(line("td", row) for row in rows)]
    return opening + "\n".join(lines) + "</table>"
