"""The algorithm reference, from the algorithms themselves. Run as a module, it writes the page."""

from collections import Counter
from itertools import groupby

from qgis.core import NULL

from isopleth.algorithms.provider import ALGORITHMS
from support import ROOT
from support.qgis_app import find_algorithm

PAGE = ROOT / "docs" / "reference.md"
INTRODUCTION = """\
`./dev docs` writes this page from the algorithms themselves. Parameters that several algorithms
share are [described once](#shared-parameters). In a long dialog, an advanced parameter's label
begins with its subject, such as "Survey". A boolean is false by default."""
KINDS = {
    "source": "layer",
    "sink": "output layer",
    "rasterDestination": "output raster",
    "fileDestination": "output file",
    "distance": "metres",
}


def algorithms():
    return [find_algorithm(kind().name()) for kind in ALGORITHMS]


def is_optional(parameter):
    return bool(parameter.flags() & parameter.Flag.FlagOptional)


def default_of(parameter):
    value = parameter.defaultValue()
    return None if type(value).__name__ == "QVariant" else value


def _entry(parameter):
    """Its line, without the subject that a long dialog puts before its label."""
    kind, default = KINDS.get(parameter.type(), parameter.type()), default_of(parameter)
    facts = [kind]
    if kind == "enum":
        facts = [", ".join(f"{n} {option}" for n, option in enumerate(parameter.options()))]
    if default is not None and kind != "boolean":
        facts.append(f"default {default:g}" if isinstance(default, float) else f"default {default}")
    elif default is None and not is_optional(parameter):
        facts.append("required")
    elif default is True:
        facts.append("default true")
    if parameter.guiDefaultValueOverride() not in (None, NULL):
        facts.append(f"in the dialog {parameter.guiDefaultValueOverride()}")
    if parameter.flags() & parameter.Flag.FlagHidden:
        facts.append("not in the dialog")
    label = parameter.description().split(": ", 1)[-1]
    label = label[0].upper() + label[1:]
    return f"- `{parameter.name()}` **{label}** ({'; '.join(facts)}). {parameter.help()}"


def _shared(listed):
    """By name, the commonest entry of each parameter that several algorithms declare alike."""
    counts = Counter((p.name(), _entry(p)) for each in listed for p in each.parameterDefinitions())
    return {name: entry for (name, entry), count in counts.most_common()[::-1] if count > 1}


def _section(algorithm, shared):
    entries = {each.name(): _entry(each) for each in algorithm.parameterDefinitions()}
    common = [f"`{name}`" for name, entry in entries.items() if shared.get(name) == entry]
    lines = [
        "",
        f"### {algorithm.displayName()}",
        "",
        f"[`{algorithm.id()}`]({algorithm.name()}.md)",
    ]
    lines += ["", *(entry for name, entry in entries.items() if shared.get(name) != entry)]
    lines += [
        f"- `{output.name()}` (returned): {output.description()}."
        for output in algorithm.outputDefinitions()
        if output.name() not in entries
    ]
    return lines + (["", f"[Shared](#shared-parameters): {', '.join(common)}."] if common else [])


def page():
    listed = sorted(algorithms(), key=lambda each: (each.group(), each.displayName()))
    shared, lines = _shared(listed), ["# Algorithm reference", "", INTRODUCTION]
    for group, members in groupby(listed, key=lambda algorithm: algorithm.group()):
        lines += ["", f"## {group}", *(n for each in members for n in _section(each, shared))]
    lines += ["", "## Shared parameters", "", *sorted(shared.values())]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
