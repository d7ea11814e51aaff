"""The manual's commands, run through qgis_process as a reader would; and its list of warnings."""

import ast
import re
import shlex
import subprocess

import pytest
from qgis.core import NULL

from isopleth.algorithms.provider import ALGORITHMS
from support import ROOT
from support.installs import clean_environment, qgis_process, qgis_program
from support.manual import DOCS
from support.qgis_app import find_algorithm, memory_layer, run, square

# A block of commands, and perhaps next a block of what they print.
EXAMPLE = re.compile(r"```sh\n(qgis_process run .*?)```(?:\s*```text\n(.*?)```)?", re.S)
EXAMPLES = {page.stem: EXAMPLE.findall(page.read_text("utf-8")) for page in DOCS.glob("*.md")}
PAGES = sorted(name for name, examples in EXAMPLES.items() if examples)
WARNINGS = (DOCS / "warnings.md").read_text("utf-8")


def commands(page):
    lines = (n for block, _ in EXAMPLES[page] for n in block.replace("\\\n", " ").splitlines())
    return [shlex.split(line) for line in lines if line.startswith("qgis_process run isopleth:")]


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manual")
    (folder / "plugins").mkdir()
    (folder / "plugins" / "isopleth").symlink_to(ROOT)
    qgis_process(folder)
    return clean_environment(folder, QGIS_PLUGINPATH=str(folder / "plugins"))


@pytest.mark.parametrize("name", [kind().name() for kind in ALGORITHMS])
def test_each_algorithms_page_has_its_command(name):
    assert f"isopleth:{name}" in [words[2] for words in commands(name)]


@pytest.mark.parametrize("page", PAGES)
def test_a_command_sets_what_the_dialog_starts_on(page):
    for words in commands(page):
        algorithm = find_algorithm(words[2].removeprefix("isopleth:"))
        given = {word.partition("=")[0] for word in words if "=" in word}
        parameters = {each.name(): each for each in algorithm.parameterDefinitions()}
        assert given <= set(parameters)
        differing = {
            n for n, p in parameters.items() if p.guiDefaultValueOverride() not in (None, NULL)
        }
        assert differing <= given


@pytest.mark.parametrize("page", PAGES)
def test_the_commands_run_and_print_what_the_page_says(page, environment, tmp_path):
    (tmp_path / "resources").symlink_to(ROOT / "resources")
    for block, expected in EXAMPLES[page]:
        script = block.replace("qgis_process run", f"{qgis_program('qgis_process')} run")
        done = subprocess.run(
            ["sh", "-ec", script], env=environment, cwd=tmp_path, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout + done.stderr
        printed = " ".join((done.stdout + done.stderr).split())
        for line in expected.splitlines():
            assert " ".join(line.split()) in printed


def notice_ids():
    """Those of every warning and assumption in the source."""
    for path in [*(ROOT / "algorithms").rglob("*.py"), *(ROOT / "core").rglob("*.py")]:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if not (isinstance(node, ast.Call) and len(node.args) > 1):
                continue
            called = getattr(node.func, "attr", getattr(node.func, "id", ""))
            is_made = called == "Notice" and getattr(node.args[1], "attr", "") != "INFO"
            # Some rules choose between `warn` and `assume` first.
            is_told = called in ("warn", "assume", "say", "report") or isinstance(
                node.func, ast.IfExp
            )
            if (is_made or is_told) and isinstance(node.args[0], ast.Constant):
                yield node.args[0].value


def test_every_warning_and_assumption_has_its_remedy():
    entries = re.findall(r"^- (`.*?`):", WARNINGS, re.M)
    listed = re.findall(r"`([a-z0-9-]+)`", " ".join(entries))
    assert len(listed) == len(set(listed))
    assert set(notice_ids()) - set(listed) == set()
    source = "".join(
        n.read_text("utf-8") for f in ("algorithms", "core") for n in (ROOT / f).rglob("*.py")
    )
    assert [each for each in listed if f'"{each}"' not in source] == []


def test_the_log_gives_the_id_to_look_up():
    result = run("pycnophylactic", INPUT=memory_layer([square(0), square(0)], n=[1, 2]), FIELD="n")
    assert "overlapping-zones" in result.log.ids
    assert "`overlapping-zones`" in WARNINGS
