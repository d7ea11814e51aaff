"""What a reader needs in order to repeat a run: its inputs, and its qgis_process command."""

from __future__ import annotations

import os
import re
import shlex
from collections.abc import Iterator
from typing import Any

from ..framework.arguments import Argument
from ..framework.run import Run
from ..support.numerals import is_null
from ..support.passwords import without_passwords
from ..support.text import amount, length, tr

_LAYERS = "source", "raster"
_EXTENSIONS = {"sink": "gpkg", "rasterDestination": "tif", "fileDestination": "html"}


def chosen_inputs(run: Run) -> list[list[str]]:
    """The label and the value of each input that differs from a script's default."""
    rows = []
    for definition, argument in _chosen(run):
        if argument.kind in (*_LAYERS, "multilayer"):
            value = ", ".join(layer.value.name for layer in _layers(argument))
        elif argument.kind == "enum":
            value = definition.options()[argument.value]
        elif argument.kind == "boolean":
            value = tr("yes") if argument.value else tr("no")
        elif argument.kind == "distance":
            value = length(argument.value)
        else:
            value = ", ".join(_as_typed(argument))
        rows.append([argument.title, without_passwords(value)])
    return rows


def layers_without_files(run: Run) -> list[str]:
    """The names of the input layers for which the command has only a placeholder."""
    layers = [layer.value for _, argument in _chosen(run) for layer in _layers(argument)]
    return list(dict.fromkeys(layer.name for layer in layers if not layer.address))


def command(run: Run) -> str:
    """For this system's shell. Its outputs go to new files, and not over those of this run."""
    pairs = [(each.name, value) for _, each in _chosen(run) for value in _as_typed(each)]
    for _, output in run.declared():
        if output.kind in _EXTENSIONS and (output.is_set or not output.is_optional):
            pairs.append((output.name, f"{output.name.lower()}.{_EXTENSIONS[output.kind]}"))
    words = [f"{name}={_for_shell(without_passwords(value))}" for name, value in pairs]
    next_line = " ^\n  " if os.name == "nt" else " \\\n  "
    return next_line.join([f"qgis_process run {run.algorithm.id()} --", *words])


def _chosen(run: Run) -> Iterator[tuple[Any, Argument]]:
    for definition, argument in run.declared():
        if definition.isDestination() or not argument.is_set or argument.error:
            continue
        default = definition.defaultValue()
        if (is_null(default) or argument.value != default) and _as_typed(argument):
            yield definition, argument


def _layers(argument: Argument) -> list[Argument]:
    if argument.kind == "multilayer":
        return argument.layers()
    return [argument] if argument.kind in _LAYERS else []


def _as_typed(argument: Argument) -> list[str]:
    """The values to give it. qgis_process takes a list as one parameter that is repeated."""
    kind, value = argument.kind, argument.value
    if kind in (*_LAYERS, "multilayer"):
        return [each.value.address or f"<{each.value.name}>" for each in _layers(argument)]
    if kind == "fields":
        return list(value)
    if kind == "matrix":
        cells = ["" if is_null(cell) else str(cell) for cell in value]
        return cells if any(cells) else []
    if kind == "crs":
        is_registered = value.authid() and not value.authid().startswith("USER:")
        return [value.authid() if is_registered else f"WKT:{value.toWkt()}"]
    if kind == "boolean":
        return [str(value).lower()]
    return [value if isinstance(value, str) else amount(value)]


def _for_shell(value: str) -> str:
    if os.name != "nt":
        return shlex.quote(value)
    if re.fullmatch(r"[\w.:/\\-]+", value):
        return value
    # Windows expands a variable even within quotes, so a percent sign is escaped outside them.
    return '"' + value.replace('"', '""').replace("%", '"^%"').replace("\n", " ") + '"'
