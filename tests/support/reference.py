"""The algorithm reference, from the algorithms themselves. Run as a module, it writes the page."""

from collections import defaultdict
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
    label = parameter.description()
    return f"- `{parameter.name()}` **{label}** ({'; '.join(facts)}). {parameter.help()}"


def _essence(entry):
    """Without the label, to which a long dialog adds a subject."""
    return entry.partition("** (")[2]


def _shared(listed):
    """By name, the entries of the commonest form of each parameter that several algorithms have."""
    alike = defaultdict(list)
    for parameter in (p for each in listed for p in each.parameterDefinitions()):
        alike[parameter.name(), _bare_label(parameter), _essence(_entry(parameter))].append(
            _entry(parameter)
        )
    by_count = sorted(alike.items(), key=lambda item: len(item[1]))
    return {name: each for (name, *_), each in by_count if len(each) > 1}


def _bare_label(parameter):
    subject, _, label = parameter.description().rpartition(": ")
    return (subject if label == "layer" else label).lower()


def _section(algorithm, shared):
    entries = {each.name(): _entry(each) for each in algorithm.parameterDefinitions()}
    common = [f"`{name}`" for name, entry in entries.items() if entry in shared.get(name, ())]
    lines = [
        "",
        f"### {algorithm.displayName()}",
        "",
        f"[`{algorithm.id()}`]({algorithm.name()}.md)",
    ]
    lines += ["", *(entry for name, entry in entries.items() if entry not in shared.get(name, ()))]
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
    lines += ["", "## Shared parameters", "", *sorted(min(n, key=len) for n in shared.values())]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
