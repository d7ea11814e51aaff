"""The French and German catalogues."""

from string import Formatter

import pytest

from support import SAMPLE
from support.catalogues import CATALOGUES, NOTICE, read, source_strings
from support.installs import qgis_process, unpack_zip

COMPASS = "North,North-east,East,South-east,South,South-west,West,North-west"


def placeholders(text):
    return sorted((name, spec) for _, name, spec, _ in Formatter().parse(text) if name)


def test_there_is_a_catalogue_for_each_language():
    assert [path.name for path in CATALOGUES] == ["isopleth_de.ts", "isopleth_fr.ts"]


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.stem)
def test_the_catalogue_is_complete_and_current(path):
    translations = read(path)
    assert set(translations) == set(source_strings()), "run ./dev translations"
    assert [
        source
        for source, text in translations.items()
        if not text or placeholders(text) != placeholders(source)
    ] == []
    assert translations[COMPASS].count(",") == 7
    assert NOTICE in path.read_text("utf-8")


def test_the_zip_speaks_french_in_names_and_in_errors_from_the_core(tmp_path):
    unpack_zip(tmp_path)
    run, french = (
        qgis_process(tmp_path, LC_ALL="", LANG="fr_FR.UTF-8", LANGUAGE="fr"),
        read(CATALOGUES[1]),
    )
    values = {
        "INPUT": SAMPLE,
        "FIELD": "BIR74",
        "CELL_SIZE": 20_000,
        "OUTPUT": tmp_path / "out.tif",
    }
    assert (
        run("pycnophylactic", values)["algorithm_details"]["name"]
        == french["Pycnophylactic interpolation"]
    )
    with pytest.raises(AssertionError) as failure:
        run("potential", {**values, "FUNCTION": 1, "BETA": 0.01})
    message = french["The decay exponent must lie between 0.1 and 20, not {value}."]
    assert message.partition("{value}")[0] in str(failure.value)
