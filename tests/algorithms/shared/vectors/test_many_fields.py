"""Layers with many rows and fields, which are read and written in bulk."""

import gc
import re
from collections import defaultdict

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isopleth.algorithms.shared.checks.join_signs import _alike_rows
from isopleth.algorithms.shared.framework.features import Layer
from isopleth.algorithms.shared.support.numerals import class_label
from isopleth.core.support import Progress
from support.qgis_app import Log, find_algorithm, memory_layer, new_context, run, square

pytestmark = pytest.mark.nulls


def squares(count):
    return [square(row % 40, row // 40) for row in range(count)]


@pytest.mark.parametrize("suffix", ["", ".gpkg"])
def test_zones_moved_onto_themselves_keep_every_value_in_its_row(tmp_path, suffix):
    random = np.random.default_rng(0)
    counts = {name: random.integers(0, 999, 1100).tolist() for name in ("a", "b", "c")}
    counts["b"][499:502] = [None] * 3
    parties = random.choice(["red", "blue"], 1100).tolist()
    sources = memory_layer(squares(1100), party=parties, **counts)
    names = [f"zone {row}" for row in range(1100)]
    result = run(
        "reaggregate",
        INPUT=sources,
        TARGET=memory_layer(squares(1100), name=names),
        FIELDS=["c", "a", "b"],
        CATEGORY_FIELDS=["party"],
        METHOD=1,
        WHOLE_NUMBERS=True,
        OUTPUT=tmp_path / f"moved{suffix}" if suffix else "TEMPORARY_OUTPUT",
    )
    for field, values in {**counts, "party": parties, "name": names}.items():
        assert result.column(field) == values


@pytest.mark.parametrize("kept", [[], ["a", "c"]])
def test_alike_rows_are_those_that_agree_in_every_column(kept):
    random = np.random.default_rng(1)
    columns = {name: random.choice([1, 2, 3, 4, None], 200).tolist() for name in "abc"}
    stored = memory_layer(squares(200), **columns)
    layer = Layer("", stored.crs(), stored.fields(), None, list(stored.getFeatures()), [])
    layer.keep_columns(kept, Progress())
    groups = defaultdict(list)
    for row, values in enumerate(zip(*columns.values())):
        groups[values].append(row)
    expected = [rows for rows in groups.values() if len(rows) > 1]
    assert _alike_rows(layer, list(range(200)), [0, 1, 2]) == expected


def test_a_label_loses_its_decimals_only_if_it_is_a_whole_number():
    random = np.random.default_rng(2)
    for length in random.integers(0, 6, 3000):
        text = "".join(random.choice(list("-.001a"), length))
        assert class_label(text) == re.sub(r"^(-?\d+)\.0*$", r"\1", text)


def test_the_collector_runs_again_after_a_layer_is_refused():
    layer = memory_layer([None], n=[1])
    parameters = {"INPUT": layer, "TARGET": layer, "FIELDS": ["n"], "OUTPUT": "TEMPORARY_OUTPUT"}
    with pytest.raises(QgsProcessingException, match="has no polygons"):
        find_algorithm("reaggregate").run(parameters, new_context(), Log(), catchExceptions=False)
    assert gc.isenabled()
