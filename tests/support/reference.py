"""The algorithm reference, from the algorithms themselves. Run as a module, it writes the page."""

from itertools import groupby

from qgis.core import NULL

from isopleth.algorithms.provider import ALGORITHMS
from support import ROOT
from support.qgis_app import find_algorithm

PAGE = ROOT / "docs" / "reference.md"
KINDS = {
    "source": "layer",
    "sink": "layer out",
    "rasterDestination": "raster out",
    "fileDestination": "file out",
    "distance": "metres",
}


def algorithms():
    return [find_algorithm(kind().name()) for kind in ALGORITHMS]


def is_optional(parameter):
    return bool(parameter.flags() & parameter.Flag.FlagOptional)


def default_of(parameter):
    value = parameter.defaultValue()
    return None if type(value).__name__ == "QVariant" else value


def _row(parameter):
    kind, default = KINDS.get(parameter.type(), parameter.type()), default_of(parameter)
    if kind == "enum":
        kind = "<br>".join(f"{n} {option}" for n, option in enumerate(parameter.options()))
    if default is None:
        default = "" if is_optional(parameter) else "required"
    elif isinstance(default, float):
        default = f"{default:g}"
    if parameter.guiDefaultValueOverride() not in (None, NULL):
        default = f"{default}; in the dialog, {parameter.guiDefaultValueOverride()}"
    meaning = f"**{parameter.description()}.** {parameter.help()}"
    return f"| `{parameter.name()}` | {kind} | {default} | {meaning} |"


def page():
    lines = ["# Algorithm reference", "", "Written by `./dev docs` from the algorithms themselves."]
    listed = sorted(algorithms(), key=lambda each: (each.group(), each.displayName()))
    for group, members in groupby(listed, key=lambda algorithm: algorithm.group()):
        lines += ["", f"## {group}"]
        for algorithm in members:
            parameters = algorithm.parameterDefinitions()
            lines += [
                "",
                f"### {algorithm.displayName()}",
                "",
                f"`{algorithm.id()}`. {algorithm.shortDescription()}",
            ]
            lines += [
                "",
                "| Parameter | Type | Default | Meaning |",
                "|---|---|---|---|",
                *map(_row, parameters),
            ]
            names = {parameter.name() for parameter in parameters}
            numbers = [
                f"- `{o.name()}`: {o.description()}"
                for o in algorithm.outputDefinitions()
                if o.name() not in names
            ]
            lines += ["", "It also returns:", "", *numbers] if numbers else []
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
