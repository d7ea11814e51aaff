"""What saved models and scripts rely on. interface.json may gain entries, and never lose one."""

import inspect
import json
import re
from pathlib import Path

import pytest

import isopleth.core
from support import ROOT
from support.jobs import TEMPORARY, ZONE_JOBS, run_job, zones
from support.qgis_app import find_algorithm
from support.reference import PAGE, algorithms, default_of, is_optional, page

PINNED = json.loads(Path(__file__).with_name("interface.json").read_text("utf-8"))


def describe(parameter):
    """Type, whether it must be given, default, and an enum's options in order."""
    required = not is_optional(parameter) and default_of(parameter) is None
    options = parameter.options() if parameter.type() == "enum" else []
    return [parameter.type(), required, default_of(parameter), *options]


def written_fields(name):
    algorithm = find_algorithm(name)
    sinks = [p.name() for p in algorithm.parameterDefinitions() if p.type() == "sink"]
    if not sinks or name not in ZONE_JOBS:
        return {}
    causes = {"THRESHOLD": 1, "CARRY": zones(), "COVARIATE_FIELDS": ["of"]}
    if name == "regionalise":
        causes["DENOMINATOR"] = "of"
    result = run_job(name, zones(), **causes, **dict.fromkeys(sinks, TEMPORARY))
    return {sink: result.layer(sink).fields().names() for sink in sinks}


def core_arguments(name):
    thing = getattr(isopleth.core, name)
    if hasattr(thing, "__members__"):
        return list(thing.__members__)
    is_error = isinstance(thing, type) and issubclass(thing, Exception)
    return [] if is_error else list(inspect.signature(thing).parameters)


def test_everything_public_is_pinned():
    assert {algorithm.name() for algorithm in algorithms()} == set(PINNED["algorithms"])
    assert set(isopleth.core.__all__) == set(PINNED["core"])


@pytest.mark.parametrize("name", PINNED["algorithms"])
def test_parameters_enum_order_outputs_and_fields_stay(name):
    algorithm, pinned = find_algorithm(name), PINNED["algorithms"][name]
    assert {p.name(): describe(p) for p in algorithm.parameterDefinitions()} == pinned["parameters"]
    assert sorted(output.name() for output in algorithm.outputDefinitions()) == pinned["outputs"]
    assert written_fields(name) == pinned["fields"]


@pytest.mark.parametrize("name", PINNED["core"])
def test_the_cores_arguments_stay(name):
    assert core_arguments(name) == PINNED["core"][name]


@pytest.mark.parametrize("name", PINNED["core_members"])
def test_the_cores_methods_and_properties_stay(name):
    assert set(PINNED["core_members"][name]) <= set(dir(getattr(isopleth.core, name)))


def test_the_reference_page_is_current():
    assert PAGE.read_text("utf-8") == page(), "run ./dev docs"


def test_the_manuals_links_lead_somewhere():
    for path in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", path.read_text("utf-8")):
            assert (path.parent / target).exists(), f"{path.name}: {target}"
            if anchor:
                headings = re.findall(r"^#+ (.*)", (path.parent / target).read_text("utf-8"), re.M)
                plain = [heading.lower().replace(":", "") for heading in headings]
                assert anchor in [heading.replace(" ", "-") for heading in plain]
