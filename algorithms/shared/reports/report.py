"""Self-contained HTML reports. Every piece of text is escaped here."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape

from ....core import Severity
from ..files.destinations import stage_file
from ..framework.arguments import Argument
from ..framework.run import Run
from ..support.text import fixed, tr

_STYLE = (
    "body{font:16px/1.5 sans-serif;max-width:46em;margin:2em auto;padding:0 1em;color:#222}"
    "table{border-collapse:collapse;margin:1em 0}"
    "td,th{padding:.3em .9em;border-bottom:1px solid #ccc;text-align:right}"
    "td:first-child,th:first-child,.named td:nth-child(2),.named th:nth-child(2){text-align:left}"
    "svg{max-width:100%;height:auto;font-size:14px}"
)


def with_interval(estimate: float, lower: float, upper: float) -> str:
    """As a paper's table has it, to the digits that the interval's width warrants."""
    width = upper - lower
    decimals = max(1 - math.floor(math.log10(width)), 2) if 0 < width < math.inf else 2
    shown, low, high = (fixed(each, decimals) for each in (estimate, lower, upper))
    interval = tr("{lower} to {upper}").format(lower=low, upper=high)
    return f"{shown} ({interval})"


class Report:
    """A page, checked when it is made, filled in order, and written last."""

    def __init__(self, run: Run, output: Argument) -> None:
        self._name, self._notices = output.name, run.notices
        self.wanted = output.is_set
        self._path = ""
        if output.is_set:
            given = {output.name: output.place()}
            self._path = str(run.algorithm.parameterAsFileOutput(given, output.name, run.context))
        self._staged = stage_file(run.staging, self._path) if self._path else None
        self._body: list[str] = []

    def heading(self, text: str) -> None:
        """Begin a section."""
        self._body.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str, strong: bool = False) -> None:
        """Add plain text."""
        content = f"<strong>{escape(text)}</strong>" if strong else escape(text)
        self._body.append(f"<p>{content}</p>")

    def table(
        self, titles: Sequence[str], rows: Sequence[Sequence[str]], has_names: bool = False
    ) -> None:
        """Add a table. Its first column is text, and so is its second if it `has_names`."""

        def line(tag: str, cells: Sequence[str]) -> str:
            return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

        lines = [line("th", titles), *(line("td", row) for row in rows)]
        opening = '<table class="named">' if has_names else "<table>"
        self._body.append(opening + "\n".join(lines) + "</table>")

    def chart(self, svg: str) -> None:
        """Add a chart from the charts module."""
        self._body.append(svg)

    def write(self, title: str) -> dict[str, str]:
        """Write the page, and return it as a result; nothing if it was skipped."""
        if self._staged is None:
            return {}
        self._list_notices(Severity.ASSUMPTION, tr("Assumptions"))
        self._list_notices(Severity.WARNING, tr("Warnings"))
        page = (
            f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{escape(title)}</title>'
            f"<style>{_STYLE}</style></head>\n<body><h1>{escape(title)}</h1>\n"
        )
        page += "\n".join(self._body) + "\n</body></html>\n"
        try:
            self._staged.path.write_text(page, "utf-8")
        except OSError as error:
            raise self._staged.failure(error) from error
        return {self._name: self._path}

    def _list_notices(self, severity: Severity, heading: str) -> None:
        notices = [notice for notice in self._notices if notice.severity == severity]
        if notices:
            self.heading(heading)
        for notice in notices:
            self.paragraph(self._notices.text_of(notice.message))
