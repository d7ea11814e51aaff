"""Input as people have it."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from isopleth.algorithms.shared.support.numerals import read_numbers
from support.qgis_app import X0, Y0, memory_layer, placed, run, square

pytestmark = pytest.mark.nulls


def surface(layer, **options):
    options = {"FIELD": "n", "CELL_SIZE": 1000, "UNITS": 1, **options}
    return run("pycnophylactic", INPUT=layer, **options)


def numbers(*values):
    return read_numbers(values, "n", lambda row: f"row {row}").values.tolist()


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["1234", " 1 234 ", "1\xa0234", "1\u202f234", "1'234", "+1234"], [1234] * 6),
        (["1,234.5", "1,234", "0.5", "12,34,567"], [1234.5, 1234, 0.5, 1234567]),
        (["1.234,5", "1.234", "12,5", "1 234,5"], [1234.5, 1234, 12.5, 1234.5]),
        (["1,234", "1,234,567"], [1234, 1234567]),
        (["0.125", "1.250"], [0.125, 1.25]),
        (["1.2E+05", "\N{MINUS SIGN}3", "007", "\uff11\uff12"], [120000, -3, 7, 12]),
    ],
)
def test_numbers_in_text(texts, expected):
    assert numbers(*texts) == expected


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        (["5", "1,234"], 'is ambiguous: "1,234" at row 1 could be 1234 or 1.234'),
        (["1.234", "12.500"], "is ambiguous"),
        (["1.5", "2,5"], 'two number formats.*"2,5".*"1.5"'),
        (["5", "about 9"], '"about 9" at row 1'),
        *(
            ([text], "not a number")
            for text in ["12 kg", "<5", "1,23,4", "12 34", "inf", "1_0", "12²"]
        ),
        ([float("inf")], "not a number"),
        ([True], "not a number"),
        (["1e999"], "too large"),
    ],
)
def test_text_that_is_not_plainly_a_number_is_quoted(values, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        numbers(*values)


def test_a_text_field_gives_the_same_surface():
    shapes = [square(0, 0, 3), square(3, 0, 3)]
    typed = surface(memory_layer(shapes, n=["1.234,5", " 12,5 "])).raster().values
    assert typed == pytest.approx(surface(memory_layer(shapes, n=[1234.5, 12.5])).raster().values)


@pytest.mark.parametrize("missing", [None, float("nan"), "", " ", "NA", "N/A", "-"])
def test_missing_is_never_zero_unless_asked(missing):
    layer = memory_layer(
        [square(0), square(1)], n=["5" if isinstance(missing, str) else 5, missing]
    )
    result = surface(layer)
    assert result.raster().values[0] == pytest.approx([5, np.nan], nan_ok=True)
    assert "feature 2" in result.warnings
    assert "NULL_AS_ZERO" in result.warnings
    result = surface(layer, NULL_AS_ZERO=True)
    assert result.raster().values.tolist() == [[5, 0]]
    is_mark = missing in ("NA", "N/A", "-")
    assert f'"{missing}" in 1 of' in result.warnings if is_mark else result.warnings == ""


def test_warnings_name_a_few_features_in_one_line():
    layer = memory_layer([square(x) for x in range(40)], n=[1] + [None] * 39)
    (warning,) = surface(layer).log.warnings
    assert "features 2, 3, 4, 5, 6 and 34 more" in warning


def test_a_negative_count_names_the_feature_and_the_way_out():
    layer = memory_layer([square(0), square(1)], n=[5, -47], NAME=["Ash", "Elm"])
    with pytest.raises(QgsProcessingException, match=r"-47.* at Elm\..*ALLOW_NEGATIVE"):
        surface(layer)


@pytest.mark.parametrize("nothing", [None, "POLYGON EMPTY", placed([(0, 0), (1, 1), (2, 2)])])
def test_a_count_with_no_geometry_is_reported(nothing):
    result = surface(memory_layer([square(0), nothing], n=[5, 321]))
    assert "321" in result.warnings
    assert (result["TOTAL_IN"], result["TOTAL_OUT"]) == (326, 5)


@pytest.mark.parametrize(
    ("shape", "warning"),
    [
        (square(1.1, 1.1, 0.1, 0.1), "smaller or thinner than a cell"),
        (square(0, 0, 4, 4), "duplicates"),
        (square(2, 2, 4, 4), "overlap"),
        (square(1, 1, 2, 2), "hidden"),
    ],
)
def test_small_hidden_and_overlapping_zones_keep_their_counts(shape, warning):
    result = surface(memory_layer([square(0, 0, 4, 4), shape], n=[160, 7]))
    assert result.raster().total == pytest.approx(167, rel=1e-12)
    assert warning in result.warnings


def rings(polygon):
    return polygon.removeprefix("POLYGON")


BOX = square(0, 0, 6, 4)
LOBES = placed([(0, 0), (3, 2), (0, 4)]), placed([(6, 0), (6, 4), (3, 2)])
WITH_Z_AND_M = "POLYGON ZM" + rings(BOX).replace(",", " 1 2,").replace("))", " 1 2))")
DIRTY = {
    "clockwise": (placed([(0, 0), (0, 4), (6, 4), (6, 0)]), BOX),
    "spike": (placed([(0, 0), (6, 0), (6, 4), (6, 9), (6, 4), (0, 4)]), BOX),
    "Z and M": (WITH_Z_AND_M, BOX),
    "curve": (f"CURVEPOLYGON(COMPOUNDCURVE{rings(BOX)})", BOX),
    "collection": (f"GEOMETRYCOLLECTION(POINT(0 0),GEOMETRYCOLLECTION({BOX}))", BOX),
    "overlapping parts": (
        f"MULTIPOLYGON({rings(square(0, 0, 4, 4))},{rings(square(2, 0, 4, 4))})",
        BOX,
    ),
    "bow tie": (
        placed([(0, 0), (6, 4), (6, 0), (0, 4)]),
        f"MULTIPOLYGON({rings(LOBES[0])},{rings(LOBES[1])})",
    ),
}


@pytest.mark.parametrize("kind", DIRTY)
def test_odd_geometry_gives_the_clean_result(tmp_path, kind):
    results = []
    for number, shape in enumerate(DIRTY[kind]):
        path = tmp_path / f"{number}.csv"
        path.write_text(f'WKT,n\n"{shape}",100\n"{square(6, 0, 4, 4)}",900\n')
        results.append(surface(QgsVectorLayer(str(path))).raster().values)
    assert results[0] == pytest.approx(results[1], nan_ok=True)
    assert np.nansum(results[0]) == pytest.approx(1000)


def test_a_circle_has_a_circles_area():
    circle = f"CURVEPOLYGON(CIRCULARSTRING({X0 - 1000} {Y0},{X0 + 1000} {Y0},{X0 - 1000} {Y0}))"
    layer = memory_layer([circle], kind="CurvePolygon", n=[np.pi])
    assert np.nanmean(surface(layer, CELL_SIZE=10, UNITS=0).raster().values) == pytest.approx(
        1, 2e-3
    )


def test_no_crs_is_taken_as_metres():
    result = surface(memory_layer([square(0, 0, 2)], crs="", n=[10]), UNITS=0)
    assert result.raster().values.tolist() == [[5, 5]]
    assert "taken as metres" in result.warnings
    assert "degrees" not in result.warnings


def test_no_crs_on_what_looks_like_degrees_gets_a_stronger_warning():
    layer = memory_layer(["POLYGON((10 50,11 50,11 51,10 50))"], crs="", n=[10])
    assert "look like degrees" in surface(layer, CELL_SIZE=None).warnings


@pytest.mark.parametrize(
    ("layer", "options", "cause"),
    [
        (lambda: memory_layer([square(0)], crs="EPSG:4326", n=[1]), {}, "cannot be degrees"),
        (lambda: memory_layer([square(0)], n=[1]), {"FIELD": "pop"}, 'no field "pop".*are: n'),
        (lambda: memory_layer([square(0)], n=[1]), {"DENOMINATOR": "pop"}, 'no field "pop"'),
        (lambda: memory_layer([], n=[]), {}, "INPUT.* is empty"),
        (lambda: memory_layer([square(0)], n=[None]), {}, 'has a value in "n"'),
        (lambda: memory_layer(["POINT(0 0)"], kind="Point", n=[1]), {}, "has no polygons"),
        (lambda: "nowhere.gpkg", {}, "nowhere.gpkg"),
    ],
)
def test_unusable_input_names_its_cause(layer, options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        surface(layer(), **options)


def csv_of(folder, names):
    rows = [f'"{square(x)}",{name},1250' for x, name in enumerate(names)]
    (folder / "zones.csv").write_text("\n".join(["WKT,name,n", *rows, ""]))
    return folder / "zones.csv"


@pytest.mark.parametrize("name", ["Elm\0", '"Elm'])
def test_a_row_of_a_csv_that_qgis_loses_is_named(tmp_path, name):
    result = surface(csv_of(tmp_path, ["Ash", "Oak", name]))
    assert result["TOTAL_IN"] == 2500
    assert "stray quotation mark" in result.warnings
    assert "4 (" in result.warnings
    assert "Elm" in result.warnings


def test_a_row_of_a_csv_with_a_comma_too_many_is_named(tmp_path):
    assert '3 ("Oak,7,1250")' in surface(csv_of(tmp_path, ["Ash", "Oak,7", "Elm"])).warnings


def test_a_csv_with_quotes_and_line_breaks_in_its_names_gets_no_such_warning(tmp_path):
    result = surface(csv_of(tmp_path, ['"Ash, ""old"""', '"Oak\nand Yew"', "Elm"]))
    assert result["TOTAL_IN"] == 3750
    assert "quotation" not in result.warnings


def test_a_row_that_delimited_text_drops_is_counted_in_a_warning(tmp_path):
    path = csv_of(tmp_path, ["Ash", "Oak"])
    path.write_text(path.read_text() + '"POINT(0 0)",Elm,1250\n')
    layer = QgsVectorLayer(f"{path.as_uri()}?wktField=WKT&crs=EPSG:3035", "zones", "delimitedtext")
    assert "lacks 1 of the rows" in surface(layer).warnings


@pytest.mark.parametrize(
    ("shape", "value", "warning", "lines"),
    [(square(1), -9999, "taken as missing", 1), (None, 7, "there is no geometry", 3)],
)
def test_forty_fields_with_one_problem_share_a_line(shape, value, warning, lines):
    columns = {f"group_{number}": [10 + number, value] for number in range(40)}
    job = {"INPUT": memory_layer([square(0), shape], **columns), "FIELDS": list(columns)}
    result = run("reaggregate", **job, TARGET=memory_layer([square(0, 0, 2)]), METHOD=1)
    assert result.warnings.count(warning) == lines
