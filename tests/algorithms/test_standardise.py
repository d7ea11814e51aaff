"""Standardised ratios and rates, from tables as they are published."""

import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy import stats

from support import ROOT, SAMPLE
from support.jobs import TEMPORARY
from support.qgis_app import load_outputs, memory_layer, run, square, to_canvas
from support.risk import colours, is_faint, report_text

pytestmark = pytest.mark.nulls

TABLE = """code,age,cases,people
01,young,1,1000
01,old,30,1000
02,young,5,2000
02,old,10,500
03,young,0,1000
03,old,0,500
"""
# The young have 6 cases in 4,000, and the old 40 in 2,000.
EXPECTED = [21.5, 13, 11.5]


def standardise(folder, text=TABLE, **options):
    (folder / "cases.csv").write_text(text, "utf-8")
    zones = memory_layer([square(x) for x in range(3)], id=["1", "2", "3"])
    job = {"INPUT": zones, "ID_FIELD": "id", "TABLE": folder / "cases.csv"}
    job |= {"STRATA_FIELDS": ["age"], "CASES_FIELD": "cases", "POPULATION_FIELD": "people"}
    return run("standardise", **{**job, **options})


def test_ratios_and_exact_intervals(tmp_path):
    result = standardise(tmp_path, OUTPUT=to_canvas())
    assert not result.warnings
    assert result.column("observed") == [31, 15, 0]
    assert result.column("expected") == pytest.approx(EXPECTED)
    assert result.column("smr") == pytest.approx([31 / 21.5, 15 / 13, 0])
    lower, upper = (np.array(result.column(name)) * EXPECTED for name in ("smr_lo", "smr_hi"))
    assert stats.poisson.sf([30, 14, 0], lower) == pytest.approx([0.025, 0.025, 0])
    assert stats.poisson.cdf([31, 15, 0], upper) == pytest.approx([0.025] * 3)
    assert is_faint(*load_outputs(result.context, result.log)) == [True, True, False]


def totals(label):
    return TABLE + f"01,{label},31,2000\n02,{label},15,2500\n03,{label},0,1500\n"


SAME = {
    "named totals": (totals("All ages"), "totals of the other rows"),
    "unnamed totals": (totals("99"), '"99" are totals'),
    "blank totals": (totals(""), "totals of the other rows"),
    "the whole land": (TABLE + "Land,young,6,4000\nLand,old,40,2000\nTotal,,46,6000\n", ""),
    "another land": (TABLE + "77,old,900,1000\n", '900 of the 946 in "cases"'),
    "spellings": (TABLE.replace("02,old", "02, OLD "), ""),
    "no total": (TABLE.replace("young", "Total under 60"), ""),
    "a small group called both": (TABLE.replace("old", "Both"), ""),
    "a total called both": (totals("Both"), '"Both" are totals'),
    "thousands beside commas": (TABLE.replace("000\n", ".000\n"), "thousands"),
    "two years": (TABLE.replace("01,old,30,1000", "01,old,10,400\n01,old,20,600"), ""),
    "thousands": (TABLE.replace(",", ";").replace("000", ".000"), ""),
    "totals of a further field": (
        "code,age,cases,people,sex\n"
        + "".join(f"{row},{sex}\n" for row in TABLE.split()[1:] for sex in ("f", "Total")),
        '"sex", the rows for "Total" are totals',
    ),
}


@pytest.mark.parametrize("form", SAME)
def test_tables_that_mean_the_same(tmp_path, form):
    text, warning = SAME[form]
    result = standardise(tmp_path, text)
    assert result.column("observed") == [31, 15, 0]
    assert result.column("expected") == pytest.approx(EXPECTED)
    assert warning in result.warnings
    assert bool(warning) == bool(result.warnings)


@pytest.mark.parametrize("row", ["<5,2000", "1-4,2000", ",2000", "Suppressed,2000", "5,", None])
def test_a_suppressed_or_absent_stratum_is_named_and_is_no_zero(tmp_path, row):
    result = standardise(
        tmp_path, TABLE.replace("02,young,5,2000", f"02,young,{row}" if row else "")
    )
    assert '"2" young' in result.warnings
    assert result.column("left_out") == [None, "young", None]
    assert result.column("observed") == [31, 10, 0]
    assert result.column("expected") == pytest.approx([20.5, 10, 10.5])


@pytest.mark.parametrize("rows", ["*,1000\n03,old,*", "<5,1000\n03,old,0", "7,1000\n03,old,<5*"])
def test_a_zone_of_which_too_little_is_known_is_null(tmp_path, rows):
    result = standardise(tmp_path, TABLE.replace("0,1000\n03,old,0", rows))
    assert 'they get NULL: "3"' in result.warnings
    assert [result.column(name)[2] for name in ("observed", "expected", "smr_hi")] == [None] * 3


def test_blanks_are_zero_on_request_but_hidden_counts_never(tmp_path):
    text = TABLE.replace("young,0,", "young,,").replace("old,0,", "old,<5,")
    assert standardise(tmp_path, text, NULL_AS_ZERO=True).column("left_out") == [None, None, "old"]


def test_copies_are_found_beside_a_geopackages_own_key(tmp_path):
    (tmp_path / "twice.csv").write_text(TABLE + "01,old,30,1000\n", "utf-8")
    run("native:savefeatures", INPUT=tmp_path / "twice.csv", OUTPUT=tmp_path / "twice.gpkg")
    result = standardise(tmp_path, TABLE=tmp_path / "twice.gpkg", TABLE_ID_FIELD="code")
    assert "exact copies" in result.warnings


def test_a_dash_is_zero_on_request(tmp_path):
    text = TABLE.replace(",0,", ",-,")
    assert "NULL_AS_ZERO" in standardise(tmp_path, text).warnings
    result = standardise(tmp_path, text, NULL_AS_ZERO=True)
    assert (result.column("observed"), result.warnings) == ([31, 15, 0], "")


def split_by(first, second, rows=6):
    """A further field, with so many rows of its second value."""
    parts = [f"{row},{first}\n" for row in TABLE.split()[1:]]
    parts += [f"{row},{second}\n" for row in TABLE.split()[1 : 1 + rows]]
    return "code,age,cases,people,kind\n" + "".join(parts)


APART = [("Lung", "All other"), ("C00-C97", "I00-I99"), ("C18", "C19-C21"), (2019, 2020)]
APART += [("0-27 days", "1-4 years"), ("Male 0-44", "Female 0-44")]


def by_cause(shares, years=(2020,)):
    """Each cause repeats the population, and a row with no cases is left out."""
    rows = [row.split(",") for row in TABLE.split()[1:]]
    lines = (
        f"{code},{age},{share * int(cases)},{int(people) + year},{cause},{year}\n"
        for code, age, cases, people in rows
        for number, (cause, share) in enumerate(shares.items())
        for year in years
        if len(years) == 1 or not number or int(cases) > 5
    )
    return "code,age,cases,people,cause,year\n" + "".join(lines)


@pytest.mark.parametrize(("share", "parts"), [(1, 6), (5, 5)])
def test_all_is_a_total_only_if_it_adds_up(tmp_path, share, parts):
    result = standardise(
        tmp_path, by_cause({"ALL": share, "AML": 2, "CLL": 3}), TABLE_ID_FIELD="code"
    )
    assert sum(result.column("observed")) == 46 * parts


@pytest.mark.parametrize("kinds", APART)
def test_rows_that_are_apart_are_added_up(tmp_path, kinds):
    result = standardise(tmp_path, split_by(*kinds))
    assert (result.column("observed"), result.warnings) == ([62, 30, 0], "")


@pytest.mark.parametrize(
    ("text", "options", "warning"),
    [
        (split_by("All cancers", "Lung"), {}, '"All cancers" seem to include'),
        (split_by("Persons", "f"), {"STRATA_FIELDS": ["age", "kind"]}, '"Persons" seem to'),
        (totals("9").replace(",31,", ",32,").replace(",15,", ",16,"), {}, '"9" seem to include'),
        (split_by("2015-2019", "2016-2020"), {}, "overlap"),
        (by_cause({"Malignant": 5, "Lung": 2, "Breast": 3}), {}, '"Malignant" seem to include'),
        (by_cause({"Lung": 2, "Breast": 3}, years=(2019, 2020)), {}, "repeat its population"),
        (split_by("C00-C97", "C18"), {}, "overlap"),
        (split_by("C00-D48", "C00-C97"), {}, "overlap"),
        (split_by("Total cancers", "Lung") + split_by("x", "y")[27:], {}, "seem to include"),
        (split_by("All cancers", "Lung") + split_by("Total", "y")[27:], {}, "seem to include"),
        (split_by("C00-C97", "C33-C34"), {}, "overlap"),
        (split_by("Lung", "Breast", rows=2), {}, "repeat its population"),
        (TABLE + "01,old,30,1000\n", {}, "exact copies"),
        (TABLE.replace("young", "65+").replace("old", "75-84"), {}, "overlap"),
        (TABLE.replace("young", "Under 60").replace("old", "40-59"), {}, "overlap"),
        (TABLE + TABLE[22:].replace("00\n", "01\n")[16:], {}, 'lack a row.*"1" young'),
        (TABLE.replace(",30,", ",30.5,"), {}, "fractions"),
        (TABLE.replace("10,500", "10,0"), {}, "Their cases are kept, 10 in all"),
        (TABLE, {"STRATA_FIELDS": None}, "crude"),
        (TABLE, {"CASES_FIELD": "people", "POPULATION_FIELD": "cases"}, "swapped"),
    ],
)
def test_doubtful_tables_get_a_warning(tmp_path, text, options, warning):
    assert re.search(warning, standardise(tmp_path, text, **options).warnings)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (TABLE.replace(",30,", ",many,"), {}, '"many".*row 3'),
        (TABLE.replace(",30,", ",-3,"), {}, "negative.*row 3"),
        (TABLE, {"STRATA_FIELDS": ["cases"]}, "cannot be a stratum"),
        (TABLE, {"POPULATION_FIELD": "cases"}, "three different fields"),
    ],
)
def test_bad_tables_are_refused(tmp_path, text, options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        standardise(tmp_path, text, **options)


def test_a_cdc_wonder_export_counts_once(tmp_path):
    lines = ['"Notes"\t"code"\t"age"\tcases\tpeople\tCrude Rate']
    rows = [row.split(",") for row in TABLE.split()[1:]]
    for young, old in zip(rows[::2], rows[1::2]):
        lines += ['\t"{}"\t"{}"\t{}\t{}\tUnreliable'.format(*row) for row in (young, old)]
        lines.append(f'\t"{old[0]}"\t"Not Stated"\t1\tNot Applicable\tNot Applicable')
        cases, people = (int(young[n]) + int(old[n]) for n in (2, 3))
        lines.append(f'"Total"\t"{old[0]}"\t\t{cases + 1}\t{people}\t12.3')
    lines += ['"Total"\t\t\t49\t6000\t8.1', '"---"', '"Dataset: Underlying Cause of Death"']
    result = standardise(tmp_path, "\n".join(lines))
    assert result.column("observed") == [31, 15, 0]
    assert result.column("expected") == pytest.approx(EXPECTED)
    assert result.column("left_out") == [None] * 3
    assert "Their cases, 3 of 49" in result.warnings


def test_a_zone_whose_absent_rows_bias_it_is_drawn_as_not_tested(tmp_path):
    text = TABLE.replace("02,old,10,500\n", "").replace("young,5,", "young,50,")
    result = standardise(tmp_path, text, OUTPUT=to_canvas())
    assert "POPULATION_TABLE" in result.warnings
    assert result.column("smr")[1] > 1.5
    assert result.column("smr_lo")[1] is None
    (layer,) = load_outputs(result.context, result.log)
    assert colours(layer)[1][:3] == (0xF5, 0xEF, 0xC0)
    assert layer.renderer().rootRule().children()[-1].label() == "not tested"


def test_zones_that_were_not_tested_get_no_all_clear(tmp_path):
    text = "code,age,cases,people\n01,young,90,1000\n02,old,10,500\n03,young,2,1000\n"
    result = standardise(tmp_path, text, REPORT=tmp_path / "r.html")
    assert result.column("smr_hi") == [None] * 3
    answer = report_text(tmp_path / "r.html").partition("Zones, with")[0]
    assert "No zone could be tested" in answer
    assert "were not tested, 3 in all" in answer
    assert "significantly" not in answer


def test_the_answer_counts_the_zones_that_were_not_tested(tmp_path):
    text = TABLE.replace("03,young,0,1000\n", "").replace("03,old,0,500", "03,old,0,5")
    result = standardise(tmp_path, text, REPORT=tmp_path / "r.html")
    assert [bound is None for bound in result.column("smr_hi")] == [False, False, True]
    assert "were not tested, 1 in all" in report_text(tmp_path / "r.html")


CASES = "code,age,cases\n01,young,1\n01,old,30\n02,young,5\n02,old,10\n"
PEOPLE = """Residents by age

zone;group;year;residents
3;Old;2020;500
3;Young;2020;1.000
2;Old;2020;500
2;Young;2020;2.000
1;Old;2020;1.000
1;Young;2020;1.000
Total;;2020;6.000
Source: the statistical office.
"""


def from_two_tables(folder, people=PEOPLE, **options):
    (folder / "people.csv").write_text(people, "utf-8")
    second = {"POPULATION_TABLE": folder / "people.csv", "POPULATION_FIELD": None}
    return standardise(folder, CASES, **{**second, **options})


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"POPULATION_FIELD": "residents", "TABLE_ID_FIELD": "code"},
        {"POPULATION_TABLE_FIELD": "residents", "POPULATION_FIELD": "cases"},
        {"POPULATION_FIELD": "people"},
        {"POPULATION_ID_FIELD": "zone", "POPULATION_STRATA_FIELDS": ["group"]},
    ],
)
def test_a_population_table_is_read_as_it_was_published(tmp_path, options):
    result = from_two_tables(tmp_path, **options)
    assert result.column("observed") == [31, 15, 0]
    assert result.column("expected") == pytest.approx(EXPECTED)
    assert 'no row of cases, although 12 are expected there: "3"' in result.warnings


@pytest.mark.parametrize(
    ("people", "options", "cause"),
    [
        (PEOPLE, {"POPULATION_TABLE": None}, "POPULATION_FIELD.*POPULATION_TABLE"),
        (PEOPLE, {"POPULATION_TABLE_FIELD": "people"}, 'POPULATION_TABLE.*no field "people"'),
        (PEOPLE.replace("2020", "17"), {}, "Choose the column.*POPULATION_TABLE_FIELD"),
        (PEOPLE.replace(";500", ";-5"), {}, "POPULATION_TABLE.*negative"),
        ("zone,age,n\nx,old,50\ny,old,60\n", {}, "POPULATION_TABLE.*No row matches"),
    ],
)
def test_a_bad_population_table_is_named(tmp_path, people, options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        from_two_tables(tmp_path, people, **options)


def test_the_sample_goes_from_its_table_to_both_maps():
    table = {"TABLE": ROOT / "resources" / "north_carolina_births.csv", "STRATA_FIELDS": ["period"]}
    table |= {"CASES_FIELD": "deaths", "POPULATION_FIELD": "births"}
    ratios = run("standardise", INPUT=SAMPLE, ID_FIELD="FIPS", **table)
    early, late = (np.array(ratios.column(name)) for name in ("BIR74", "BIR79"))
    expected = early * 667 / early.sum() + late * 836 / late.sum()
    assert ratios.column("expected") == pytest.approx(expected)
    cases = {"INPUT": ratios.layer(), "FIELD": "observed", "DENOMINATOR": "expected"}
    risk = run("poissonkriging", **cases, CELL_SIZE=8000)
    outputs = dict.fromkeys(["REGIONS", "EVIDENCE"], TEMPORARY)
    regions = run("regionalise", **cases, CELL_SIZE=8000, POOLED=True, **outputs)
    assert not ratios.warnings + risk.warnings + regions.warnings
    assert np.nanmean(risk.raster().values) == pytest.approx(1, abs=0.15)
    assert "Robeson" in regions.column("zones", "EVIDENCE")[0]


AGED = TABLE.replace("young", "0-64").replace("old", "65+")
# With 80% under 65, and 20% older.
RATES = [0.8 * 100 + 0.2 * 3000, 0.8 * 250 + 0.2 * 2000, 0]
STANDARDS = {
    "shares": "age,share\n0-64,0.8\n65+,0.2\n",
    "the number first": "w,AGE\n20,65 and over\n80,Under 65\n",
    "percentages": "age,percent\n0-14,20.5%\n15-64,59.5%\n65+,20%\nTotal,100%\n",
    "an office's page": (
        'A standard population\n\nAge group,Persons\nUnder 1 year,800\n1-64 years,"79,200"\n'
        '65-84 years,"19,000"\n85+ years,"1,000"\nAll ages,"100,000"\n\nSource: the office.\n'
    ),
    "German": "Alter;Anteil\n0 bis 64 Jahre;0,8\n65 bis 79;0,15\n80+;0,05\nInsgesamt;1\n",
    "by sex too": "age,sex,n\nY_LT65,F,41\nY_LT65,M,39\nY_GE65,F,12\nY_GE65,M,8\n",
}


def with_standard(folder, standard, text=AGED, **options):
    (folder / "standard.csv").write_text(standard, "utf-8")
    return standardise(folder, text, **{"STANDARD": folder / "standard.csv", **options})


@pytest.mark.parametrize("form", STANDARDS)
def test_a_standard_is_read_as_it_was_published(tmp_path, form):
    result = with_standard(tmp_path, STANDARDS[form])
    assert result.column("dsr") == pytest.approx(RATES)
    assert result.column("expected") == pytest.approx(EXPECTED)
    assert not result.warnings
    assert any(re.match("Assumption.*STANDARD.* is read as", each) for each in result.log.notes)
    assert len(result.log.notes) <= 10


def test_a_standard_in_a_geopackage_or_with_several_numbers(tmp_path):
    (tmp_path / "two.csv").write_text("from,europe,world\n0,70,80\n65,25,15\n85,5,5\n", "utf-8")
    run("native:savefeatures", INPUT=tmp_path / "two.csv", OUTPUT=tmp_path / "two.gpkg")
    chosen = {"STANDARD_FIELD": "world", "STANDARD_STRATA_FIELDS": ["from"]}
    result = standardise(tmp_path, AGED, STANDARD=tmp_path / "two.gpkg", **chosen)
    assert result.column("dsr") == pytest.approx(RATES)


@pytest.mark.parametrize(
    ("standard", "options", "cause"),
    [
        ("age,a,b\n0-64,1,2\n65+,3,4\n", {}, "Choose the column.*STANDARD_FIELD"),
        ("age,n\n0-64,1\n65+,-3\n", {}, "STANDARD.*negative"),
        ("age,n\n0-59,1\n60+,3\n", {}, "do not match.*STANDARD"),
        ("age,n\n", {}, "STANDARD.* has no rows"),
        (STANDARDS["shares"], {"STANDARD_FIELD": "n"}, 'STANDARD.*no field "n"'),
        (STANDARDS["shares"], {"STRATA_FIELDS": None}, "STANDARD.*STRATA_FIELDS"),
    ],
)
def test_a_bad_standard_is_named(tmp_path, standard, options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        with_standard(tmp_path, standard, **options)


def test_the_report_and_the_map_give_the_rates_of_a_standard(tmp_path):
    zones = memory_layer([square(x) for x in range(3)], id=list("123"), name=["<b>A", "B", "C"])
    text = AGED.replace("65+,10,", "65+,18,")
    outputs = {"REPORT": tmp_path / "r.html", "OUTPUT": to_canvas()}
    result = with_standard(tmp_path, STANDARDS["shares"], text, INPUT=zones, **outputs)
    assert result.layer().fields().names()[-4:] == ["left_out", "dsr", "dsr_lo", "dsr_hi"]
    lower, upper = (f"{result.column(name)[1]:,.1f}" for name in ("dsr_lo", "dsr_hi"))
    answer = f"highest rate is in B, at 920.0 per 100,000 (95% interval {lower} to {upper})."
    assert answer in result.log.notes[-1]
    page = report_text(tmp_path / "r.html")
    rows = ["B|23|920.0 (", "<b>A|31|680.0 (", "C|0|0.0 (0.0 to ", "unreliable rate|"]
    parts = [answer, *rows, "is read as", "Fay and Feuer", "0-64|80.00|"]
    assert sorted(parts, key=page.index) == parts
    (layer,) = load_outputs(result.context, result.log)
    assert layer.renderer().classAttribute() == "dsr"


@pytest.mark.parametrize(
    ("text", "options", "answer"),
    [
        (TABLE.replace(",30,", ",3,"), {}, "No zone has a reliable rate"),
        (
            TABLE,
            {"STRATA_FIELDS": None},
            'The crude rate of "cases" in all zones together is 766.7',
        ),
        (TABLE.replace("young,1,", "young,<5,"), {}, "with the highest ratio first"),
        (re.sub(r"young,\d", "young,<5", TABLE), {}, "it is NULL in the zones with suppressed"),
    ],
)
def test_the_report_claims_no_more_than_the_table_allows(tmp_path, text, options, answer):
    standardise(tmp_path, text, REPORT=tmp_path / "r.html", **options)
    assert answer in report_text(tmp_path / "r.html")
