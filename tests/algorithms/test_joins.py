"""Every join gives each zone its own row, or is refused."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.gui import QgsProcessingContextGenerator

from support import SAMPLE
from support.jobs import TEMPORARY
from support.qgis_app import find_algorithm, memory_layer, new_context, run, square

pytestmark = pytest.mark.nulls

WARDS = [f"W{n:02}" for n in range(1, 29)]
TREES = ["Alder", "Birch", "Cedar"]


def zones(ids, **columns):
    return memory_layer([square(x) for x in range(len(ids))], id=ids, **columns)


def join(folder, text, layer, name="jointable", **options):
    (folder / "table.csv").write_text(text, "utf-8")
    job = {"INPUT": layer, "ID_FIELD": "id", "TABLE": folder / "table.csv"}
    return run(name, **{**job, **options})


def lines(*rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


@pytest.mark.parametrize("heading", ["no", "", "id", "Rank", "whatever"])
def test_row_numbers_lose_to_codes_of_which_some_have_changed(heading, tmp_path):
    order = np.random.default_rng(0).permutation(28)
    codes = [f"W{n + 51}" if n < 7 else WARDS[n] for n in order]
    text = lines([heading, "code", "pop", "cases"], *zip(range(1, 29), codes, 900 + order, order))
    expected = [None] * 7 + list(range(7, 28))
    result = join(tmp_path, text, zones(WARDS))
    assert result.column("cases") == expected
    assert "match no zone" in result.warnings
    fields = {"CASES_FIELD": "cases", "POPULATION_FIELD": "pop"}
    ratios = join(tmp_path, text, zones(WARDS), "standardise", **fields)
    assert ratios.column("observed") == expected


def test_row_numbers_are_ids_only_if_the_user_says_so(tmp_path):
    text, layer = "no,pop\n1,500\n2,600\n3,700\n", zones([3, 1, 2])
    with pytest.raises(QgsProcessingException, match='"no".*row numbers.*TABLE_ID_FIELD'):
        join(tmp_path, text, layer)
    result = join(tmp_path, text, layer, TABLE_ID_FIELD="no")
    assert (result.column("pop"), result.warnings) == ([700, 500, 600], "")


def test_numbered_zones_join_on_a_column_that_their_names_confirm(tmp_path):
    text = "ward,name,pop\n2,Birch,600\n1,Alder,500\n3,Ceder,700\n"
    result = join(tmp_path, text, zones([1, 2, 3], title=TREES))
    assert (result.column("pop"), result.warnings) == ([500, 600, 700], "")


def test_a_join_on_fid_warns_that_both_sides_have_a_real_id(tmp_path):
    codes = ["29510102300", "29510102400", "29510102500"]
    layer = zones(codes, fid=[1, 2, 3])
    text = lines(["", "GEOID", "pop"], *zip([1, 2, 3], np.roll(codes, 1), [700, 500, 600]))
    result = join(tmp_path, text, layer, ID_FIELD="fid")
    assert result.column("pop") == [500, 600, 700]
    assert '"GEOID"' in result.warnings
    result = join(tmp_path, text, layer, ID_FIELD="fid", TABLE_ID_FIELD="field_1")
    assert result.column("pop") == [700, 500, 600]
    assert (
        '"GEOID" in the table. By that id, some rows belong to other zones, 3 in all'
        in result.warnings
    )


@pytest.mark.parametrize("name", ["jointable", "standardise", "access", "multiscale"])
def test_the_dialog_starts_on_a_real_id_and_keeps_the_users_choice(name):
    algorithm, context = find_algorithm(name), new_context()
    from processing.gui.wrappers import WidgetWrapperFactory

    class Generator(QgsProcessingContextGenerator):
        def processingContext(self):
            return context

    counties, numbered = QgsVectorLayer(SAMPLE), zones([1, 2, 3], fid=[1, 2, 3], pop=[50, 7, 900])
    QgsProject.instance().addMapLayers([counties, numbered])
    wrappers = [
        WidgetWrapperFactory.create_wrapper(algorithm.parameterDefinition(each), None)
        for each in ("INPUT", "ID_FIELD")
    ]
    widgets = [each.createWrappedWidget(context) for each in wrappers]
    layer, field = wrappers
    generator = Generator()
    field.registerProcessingContextGenerator(generator)
    try:
        layer.setParameterValue(counties, context)
        field.postInitialize(wrappers)
        assert field.parameterValue() == "FIPS"
        field.setParameterValue("NAME", context)
        assert field.parameterValue() == "NAME"
        layer.setParameterValue(numbered, context)
        assert not field.parameterValue()
        layer.setParameterValue(counties, context)
        assert field.parameterValue() == "FIPS"
    finally:
        del widgets, wrappers, layer, field
        QgsProject.instance().removeMapLayers([counties.id(), numbered.id()])


def test_a_dash_is_zero_if_the_user_says_so(tmp_path):
    text = "name;pop;none\nAlder;-;-\nBirch;.;\N{EN DASH}\nCedar;12;-\n"
    result = join(tmp_path, text, zones(TREES))
    assert result.column("pop") == [None, None, 12]
    assert "ZERO_VALUES" in result.warnings
    result = join(tmp_path, text, zones(TREES), ZERO_VALUES="-")
    assert (result.column("pop"), result.column("none")) == ([0, None, 12], [0, 0, 0])
    assert "ZERO_VALUES" not in result.warnings
    result = join(tmp_path, "name,pop\nAlder,nil\nBirch,-1\n", zones(TREES), ZERO_VALUES="nil, -1")
    assert result.column("pop") == [0, 0, None]


@pytest.mark.parametrize("gap", ["\n", ",,\n", ""])
@pytest.mark.parametrize("ids", [["Alder", "Birch"], ["1", "2"]])
def test_footnotes_and_their_marks(ids, gap, tmp_path):
    text = f'code,2020,2021\n{ids[0]},"12,345","12,400"\n{ids[1]} 2,800,810\n{gap}'
    text += "1,Figures are provisional.\n2,Boundary changed, see the annex.\nSource:,the census\n"
    result = join(tmp_path, text, zones(ids), UNMATCHED=TEMPORARY)
    assert (result.column("2020"), result.column("2021")) == ([12_345, 800], [12_400, 810])
    assert result.features("UNMATCHED") == []
    assert all("a footnote mark" in line for line in result.warnings.splitlines())


def test_a_last_row_with_a_name_and_no_value_is_no_footnote(tmp_path):
    text = "code,name,pop\n1,Alder,500\n2,Birch,600\n3,Cedar upon Sea,\n"
    assert join(tmp_path, text, zones([1, 2, 3])).column("name")[2] == "Cedar upon Sea"


@pytest.mark.parametrize(
    ("cell", "number"),
    [
        (": @C", None),
        ("Not Applicable", None),
        ("Unreliable", None),
        ("12.3 (Unreliable)", 12.3),
        ("(12)", 12),
        ("123E", 123),
        ("120 [u]", 120),
        ("1 200 ep", 1200),
        ("15 @BE", 15),
    ],
)
def test_a_flagged_value_is_missing_or_its_number(cell, number, tmp_path):
    result = join(tmp_path, f"name,x\nAlder,{cell}\nBirch,{cell}\nCedar,7\n", zones(TREES))
    assert result.column("x") == [number, number, 7]
    assert f'"{cell}"' in result.warnings
    assert "2 in all" in result.warnings or "in 2 of" in result.warnings


@pytest.mark.parametrize("cells", [["12E", "13E", "9E"], ["5k", "7", "8"], ["5 m", "7", "8"]])
def test_a_unit_or_a_code_is_no_flag(cells, tmp_path):
    assert (
        join(tmp_path, lines(["name", "x"], *zip(TREES, cells)), zones(TREES)).column("x") == cells
    )


def test_a_row_that_is_there_twice_is_kept_once(tmp_path):
    text = "name,pop\nAlder,5\nBirch,6\nAlder,5\nCedar,7\nTotal,18\n"
    result = join(tmp_path, text, zones(TREES))
    assert result.column("pop") == [5, 6, 7]
    assert (
        result.warnings == 'Exact copies of earlier rows are left out, 1 in all: row 4 ("Alder").'
    )


@pytest.mark.parametrize("id_field", [None, "Place"])
@pytest.mark.parametrize("second", ["Place;2025", ";2025"])
def test_one_year_under_its_heading(second, id_field, tmp_path):
    text = f"Place;Year\n{second}\nAlder;5\nBirch;6\nCedar;7\n"
    result = join(tmp_path, text, zones(TREES), TABLE_ID_FIELD=id_field)
    assert (result.column("Year 2025"), result.warnings) == ([5, 6, 7], "")


@pytest.mark.parametrize("rows", ["01,004,5\n01,011,6\n11,001,7\n", "1,4,5\n1,11,6\n11,1,7\n"])
@pytest.mark.parametrize("separator", ["", "-"])
def test_ids_in_two_columns(rows, separator, tmp_path):
    layer = zones([separator.join(each) for each in [("11", "001"), ("01", "011"), ("01", "004")]])
    text, first = "People\nstate,county,pop\n" + rows, {"TABLE_ID_FIELD": "state"}
    result = join(tmp_path, text, layer, **first, TABLE_ID_FIELD_2="county")
    assert result.layer().fields().names() == ["id", "pop"]
    assert result.column("pop") == [7, 6, 5]
    with pytest.raises(QgsProcessingException, match="two columns, set .*TABLE_ID_FIELD_2"):
        join(tmp_path, text, zones(["01004", "11001"]), **first)
    with pytest.raises(QgsProcessingException, match="completes the id in .*TABLE_ID_FIELD"):
        join(tmp_path, text, layer, TABLE_ID_FIELD_2="county")


@pytest.mark.parametrize("separator", ",;")
def test_people_written_with_points_are_thousands_in_every_algorithm(separator, tmp_path):
    people = ["1.200", "2.500", "3.100"]
    text = lines(["name", "pop", "cases"], *zip(TREES, people, [12, 25, 31]), separator=separator)
    assert join(tmp_path, text, zones(TREES)).column("pop") == [1200, 2500, 3100]
    fields = {"CASES_FIELD": "cases", "POPULATION_FIELD": "pop"}
    ratios = join(tmp_path, text, zones(TREES), "standardise", **fields)
    assert "read as having a thousands separator" in ratios.warnings + "".join(ratios.log.notes)
    job = {"INPUT": zones(TREES, pop=people), "TARGET": memory_layer([square(0, 0, 3)])}
    moved = run("reaggregate", **job, FIELDS=["pop"], METHOD=1)
    assert moved.column("pop") == pytest.approx([6800])
    assert "read as having a thousands separator" in moved.warnings


def disturbed_table(random):
    """The zones' ids, a table that gives zone n 50,000 + n people, and the zones that it keeps."""
    count = int(random.integers(6, 40))
    form = random.choice(["W{:02}", "{}", "{:03}", "10{:03}", "Ward {}", "name"])
    names = [a + b for a in ("Ash", "Elm", "Oak", "Fir", "Yew") for b in "aeiouyrs"] * 3
    spell = (lambda n: names[n - 1] + "ton" * int(n > count)) if form == "name" else form.format
    changed = random.choice(count, random.integers(count // 4 + 1), replace=False)
    order = random.permutation(count)
    codes = [spell(n + 1 + 50 * (n in changed)) for n in order]
    marked = random.integers(count)
    codes[marked] += random.choice(["", "*", " (1)", " 2"])
    columns = {random.choice(["code", "area", "id"]): codes, "pop": 50_000 + order}
    counters = [
        np.arange(count) + random.integers(3),
        random.permutation(count) + 1,
        np.sort(random.choice(count + 3, count, replace=False)),
        np.sort(random.integers(1, count, count)).searchsorted(random.integers(count, size=count)),
    ]
    for heading in random.choice(["no", "", "rank", "Nr.", "seq", "ID"], random.integers(3), False):
        columns[heading] = counters[random.integers(len(counters))]
    headings = random.permutation(list(columns))
    separator = random.choice([",", ";", "\t"])
    notes = [[], [1, "Figures are provisional."], [2, "Boundary changed"], ["Source: census"]]
    rows = [headings, *zip(*(columns[each] for each in headings)), *notes[: random.integers(5)]]
    kept = set(range(count)) - {*changed, order[marked]}
    return [spell(n + 1) for n in range(count)], lines(*rows, separator=separator), kept


@pytest.mark.parametrize("seed", range(4))
def test_a_disturbed_table_is_joined_rightly_or_refused(seed, tmp_path):
    random, joined = np.random.default_rng(seed), 0
    for number in range(25):
        ids, text, kept = disturbed_table(random)
        folder = tmp_path / str(number)
        folder.mkdir()
        try:
            people = join(folder, text, zones(ids)).column("pop")
        except QgsProcessingException as error:
            assert "TABLE_ID_FIELD" in str(error) or "several rows" in str(error), text
            continue
        joined += 1
        assert all(n == 50_000 + zone for zone, n in enumerate(people) if n is not None), text
        assert all(people[zone] for zone in kept), text
    assert joined >= 15
