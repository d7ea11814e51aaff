"""Margins, medians and levels, and the signs of a bad join, in the algorithms that read them."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.qgis_app import memory_layer, run, square

pytestmark = pytest.mark.nulls

BLOCKS = [square(x, y) for x in range(5) for y in range(5)]
WHOLE = [square(0, 0, 5, 5)]
BINS = {"BIN_FIELDS": list("abcd"), "BIN_EDGES": "0, 10, 25, 50"}


def move(columns, targets=WHOLE, shapes=BLOCKS, **options):
    columns = {name: (values * len(shapes))[: len(shapes)] for name, values in columns.items()}
    layers = {"INPUT": memory_layer(shapes, **columns), "TARGET": memory_layer(targets)}
    return run("reaggregate", **layers, **{"METHOD": 1, **options})


def test_the_margin_of_a_mean_shrinks_as_zones_are_merged_and_not_as_they_are_cut():
    columns = {"homes": [100], "homes_moe": [10], "income": [50_000], "income_moe": [5000]}
    options = {"FIELDS": ["homes"], "AVERAGE_FIELDS": ["income"], "AVERAGE_WEIGHT": "homes"}
    targets = [square(0, 0, 5, 5), square(0, 0, 0.1, 1)]
    result = move(columns, targets, **options, MARGIN_FIELDS=["income_moe", "homes_moe"])
    assert result.column("income_moe") == pytest.approx([1000, 5000])
    assert result.column("homes_moe") == pytest.approx([50, 1])
    assert '"income" ± "income_moe", "homes" ± "homes_moe".' in " ".join(result.log.notes)
    assert not result.warnings


def test_among_estimates_of_zero_only_the_largest_margin_counts():
    options = {"FIELDS": ["n"], "MARGIN_FIELDS": ["doubt"]}
    result = move({"n": [0], "doubt": [12]}, **options)
    assert result.column("doubt") == pytest.approx([12])
    assert "by their order" in " ".join(result.log.notes)
    mixed = move({"n": [9, 7, *[0] * 23], "doubt": [3, 4, 12, *[5] * 22]}, **options)
    assert mixed.column("doubt") == pytest.approx([13])


def test_a_margin_follows_its_own_counts_surface():
    columns = {"a_E": [900, 10], "a_M": [90, 1], "b_E": [10, 500], "b_M": [1, 50]}
    options = {"FIELDS": ["a_E", "b_E"], "MARGIN_FIELDS": ["b_M", "a_M"], "METHOD": 0}
    result = move(columns, [square(0, 0, 1, 0.5)], BLOCKS[:2], **options)
    for name in "ab":
        assert result.column(f"{name}_M")[0] == pytest.approx(result.column(f"{name}_E")[0] / 10)


@pytest.mark.parametrize("controlled", ["-555555555", "*****"])
def test_margins_as_the_census_bureau_writes_them(controlled):
    columns = {"n_E": [50], "n_M": ["±30", "+/-40", controlled]}
    result = move(columns, [square(0, 0, 1, 3)], BLOCKS[:3], FIELDS=["n_E"], MARGIN_FIELDS=["n_M"])
    assert (result.column("n_M"), result.warnings) == (pytest.approx([50]), "")


def test_a_median_comes_from_the_moved_bins():
    columns = {"a": [100, 0], "b": [200, 0], "c": [0, 400], "d": [0, 100]}
    targets = [square(0, 0, 1, 2), square(0, 0, 1, 0.3), square(9)]
    result = move(columns, targets, BLOCKS[:2], **BINS)
    assert result.column("median") == pytest.approx([31.25, 13.75, None])


def test_a_median_in_the_top_bin_is_its_edge_unless_that_is_closed():
    columns = {"a": [0], "b": [0], "c": [20], "d": [80]}
    result = move(columns, **BINS)
    assert result.column("median") == [50]
    assert "open top bin" in result.warnings
    closed = move(columns, **{**BINS, "BIN_EDGES": "0, 10, 25, 50, 90"})
    assert (closed.column("median"), closed.warnings) == (pytest.approx([65]), "")


@pytest.mark.parametrize(
    ("edges", "cause"),
    [
        ("10, 25, 50", r"edges \(3\) does not fit the number of bins \(4\)"),
        ("0 25 10 50", "must increase"),
        (None, "must be set too"),
    ],
)
def test_edges_that_do_not_fit_the_bins_are_refused(edges, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        move({name: [1] for name in "abcd"}, **{**BINS, "BIN_EDGES": edges})


def test_averaging_a_median_a_bound_or_a_code_is_warned_of():
    columns = {"n": [0, 5], "built": [0, 1960], "median_income": ["250,000+", "2,500-"]}
    options = {"FIELDS": ["n"], "AVERAGE_FIELDS": ["built", "median_income"], "shapes": BLOCKS[:2]}
    result = move(columns, **options)
    assert result.column("median_income") == pytest.approx([126_250])
    assert all(text in result.warnings for text in ("built=0", "as bins", "holds top-coded"))
    by_field = move(columns, [square(0, 0, 1, 2), square(0)], **options, MISSING_VALUES="built=0")
    assert by_field.column("built") == pytest.approx([1960, None])
    assert by_field.column("n") == pytest.approx([5, 0])


def test_a_sliver_is_no_weight():
    blocks = [square(x, y, 0.1, 0.1) for x in (0, 0.1) for y in (0, 0.1)]
    blocks = memory_layer(blocks, residents=[0, 0, 1000, 500])
    precincts = [square(0, 0, 0.1005, 0.2), square(0.1005, 0, 0.0995, 0.2)]
    job = {"INPUT": memory_layer(precincts, votes=[40, 900]), "FIELDS": ["votes"], "TARGET": blocks}
    result = run("reaggregate", **job, WEIGHT_LAYER=blocks, WEIGHT_FIELD="residents")
    assert result.column("votes") == pytest.approx([20, 20, 600, 300], abs=0.11)
    assert "sliver" in result.warnings


@pytest.mark.parametrize("name", ["reaggregate", "dasymetric"])
def test_a_count_repeated_on_every_island_is_warned_of(name):
    def warnings(shapes, towns):
        layer = memory_layer(shapes, town=towns, n=[12_345] * 4 + [70])
        job = {"FIELD": "n"} if name == "dasymetric" else {"FIELDS": ["n"], "TARGET": layer}
        return run(name, INPUT=layer, CELL_SIZE=500, **job).warnings

    islands = [square(2 * x) for x in range(5)]
    assert "37,035 too high" in warnings(islands, list("aaaab"))
    assert not warnings(islands, list("abcde"))
    assert not warnings(BLOCKS[:5], list("aaaab"))


def test_islands_are_found_though_their_first_count_is_0():
    columns = {"town": list("aab"), "rare": [0, 0, 1], "n": [500, 500, 70]}
    layer = memory_layer([square(2 * x) for x in range(3)], **columns)
    result = run("reaggregate", INPUT=layer, FIELDS=["rare", "n"], TARGET=layer, CELL_SIZE=500)
    assert '"n" is 500 too high' in result.warnings


def test_a_field_that_follows_the_count_names_no_zone():
    counts, cells = list(range(1, 16)) * 2, [square(x) for x in range(30)]
    layer = memory_layer(cells, n=counts, density=[count / 4 for count in counts])
    assert not run("pycnophylactic", INPUT=layer, FIELD="n", CELL_SIZE=250).warnings
    named = memory_layer(cells, n=counts, code=[count * 7 % 16 for count in counts])
    assert "120 too high" in run("pycnophylactic", INPUT=named, FIELD="n", CELL_SIZE=250).warnings


@pytest.mark.parametrize("as_zero", [False, True])
def test_nulls_from_lost_zeros_name_the_join(as_zero):
    layer = memory_layer(
        BLOCKS[:4], code=["01001", "01003", "12005", "12007"], n=[None, None, 5, 6]
    )
    result = run("dasymetric", INPUT=layer, FIELD="n", CELL_SIZE=500, NULL_AS_ZERO=as_zero)
    assert "isopleth:jointable" in result.warnings
    assert "NULL_AS_ZERO" not in result.warnings


def by_scale(columns, **options):
    result = run("multiscale", INPUT=memory_layer(BLOCKS, **columns), SPANS="2, 900 km", **options)
    return np.array([result.column(f"span_{span}") for span in (0, 2000, 900_000)])


def test_multiscale_averages_a_level_by_area_or_by_the_denominator():
    people, level = np.arange(1.0, 26), np.arange(25.0) % 7 - 2
    columns = {"people": people, "altitude": [500] * 25, "level": level}
    assert by_scale(columns, FIELDS=["people"], LEVEL_FIELDS=["altitude"]) == pytest.approx(500)
    own, _, widest = by_scale(columns, LEVEL_FIELDS=["level"], DENOMINATOR="people")
    assert own == pytest.approx(level)
    assert widest == pytest.approx(np.average(level, weights=people), rel=1e-4)


def test_multiscale_takes_the_median_of_the_bins_potentials():
    random = np.random.default_rng(0)
    columns = {
        name: random.multinomial(n, [0.04] * 25)
        for name, n in zip("abcd", (1000, 2000, 4000, 1000))
    }
    _, near, widest = by_scale(columns, **BINS)
    assert widest == pytest.approx(31.25, rel=1e-5)
    by_hand = "25 + 25 * ((a + b + c + d) / 2 - a - b) / c"
    assert near == pytest.approx(by_scale(columns, FIELDS=list("abcd"), EXPRESSION=by_hand)[1])
    assert by_scale(columns, **BINS, EXPRESSION='2 * "median"')[1] == pytest.approx(2 * near)


def test_an_expression_of_an_empty_zones_median_is_null():
    columns = {name: [0, *[5] * 24] for name in "abcd"}
    layer = memory_layer(BLOCKS, **columns)
    result = run("multiscale", INPUT=layer, SPANS="2 km", **BINS, EXPRESSION='2 * "median"')
    assert result.column("span_0")[:2] == [None, 50]


def test_a_margin_among_the_counts_is_combined_as_one_and_the_men_are_summed():
    columns = {"n_E": [50], "n_M": [7], "pop": [50], "pop_m": [24]}
    result = move(columns, FIELDS=list(columns))
    assert [result.column(name)[0] for name in columns] == pytest.approx([1250, 35, 1250, 600])
    assert sum('"n_E" ± "n_M"' in note for note in result.log.notes) == 1
    assert not result.warnings


def test_a_margin_that_is_smoothed_as_a_count_is_warned_of():
    layer = memory_layer(BLOCKS, n_E=[50] * 25, n_M=[7] * 25)
    result = run("pycnophylactic", INPUT=layer, FIELD="n_M", CELL_SIZE=500)
    assert '"n_M" looks like the margin of error of "n_E"' in result.warnings
