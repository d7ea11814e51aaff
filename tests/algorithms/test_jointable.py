"""isopleth:jointable, on tables as offices publish them."""

import csv
import io
import random

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from isopleth.algorithms.shared.support.csv_records import plain_lines, record_blocks
from isopleth.algorithms.shared.support.encodings import find_encoding
from isopleth.algorithms.shared.tables import office_table, table_cells
from isopleth.algorithms.shared.tables.table_cells import _with_numbers_restored
from isopleth.algorithms.shared.tables.table_rows import Rows, SpooledRecords
from isopleth.core.support import Progress
from support import SAMPLE
from support.jobs import TEMPORARY
from support.qgis_app import memory_layer, run, square

pytestmark = pytest.mark.nulls

IDS, NAMES, PEOPLE = (
    ["01001", "01003", "12005", "12007"],
    ["Köln", "Évry", "Ås", "León"],
    [1200, 34, 56_789, 0],
)
ROWS = [f"{code},{name},{people}" for code, name, people in zip(IDS, NAMES, PEOPLE)]
PLAIN = "\n".join(["code,name,people", *ROWS]) + "\n"


def zones(ids=IDS, **columns):
    return memory_layer([square(2 * x) for x in range(len(ids))], id=ids, **columns)


def join(folder, content, layer=None, name="table.csv", **options):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    job = {"INPUT": layer or zones(), "ID_FIELD": "id", "TABLE": path, "UNMATCHED": TEMPORARY}
    return run("jointable", **{**job, "TABLE_ID_FIELD": "code", **options})


def notes(result):
    return "\n".join(result.log.notes)


FORMS = {
    "plain": PLAIN,
    "lost zeros": PLAIN.replace("\n0", "\n"),
    "title": "Table 1: People\n\nSource:,Census\n" + PLAIN,
    "padded title": "People in 2020,,\n,,\n" + PLAIN,
    "labels": PLAIN.replace("people\n", "people\nGeography,Area Name,Estimate!!Total\n"),
    "total and notes": PLAIN + "Total,,58023\n\n* Provisional figures.\nSource: Census, 2020.\n",
    "unnamed total": PLAIN.replace("people\n", "people\n00,The land,58023\n"),
    "header again": PLAIN.replace("12005", "code,name,people\n12005"),
    "semicolons": PLAIN.replace(",", ";").replace("56789", "56 789"),
    "tabs": PLAIN.replace(",", "\t"),
    "declared": "sep=|\n" + PLAIN.replace(",", "|"),
    "thousands": PLAIN.replace("56789", '"56,789"').replace(",1200\n", ',"1,200"\n'),
    "old Mac": PLAIN.replace("\n", "\r"),
    "NUL": PLAIN.replace("Köln", "Köln\0"),
    "misread once": PLAIN.encode().decode("cp1252"),
    **{name: PLAIN.encode(name) for name in ("cp1252", "utf-16", "utf-16-be", "utf-8-sig")},
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("id_field", ["code", None])
def test_every_form_gives_the_same_zones(form, id_field, tmp_path):
    result = join(tmp_path, FORMS[form], TABLE_ID_FIELD=id_field)
    assert result.layer().fields().names() == ["id", "name", "people"]
    assert (result.column("name"), result.column("people")) == (NAMES, PEOPLE)
    assert (result["MATCHED"], result.features("UNMATCHED"), result.warnings) == (4, [], "")


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp1252", "Zürich São Paulo Ærø L\N{RIGHT SINGLE QUOTATION MARK}Haÿ"),
        ("cp1250", "Łódź Gdańsk Świętokrzyskie"),
        ("iso-8859-2", "Łódź Śląsk Świętokrzyskie"),
        ("cp1250", "Plzeň Ústí Žďár Třebíč"),
        ("cp1254", "İstanbul Muğla Şanlıurfa"),  # noqa: RUF001
        ("cp1251", "Москва Тверь Омск"),
        ("cp1253", "Αθήνα Πάτρα Λάρισα Βόλος"),
        ("cp850", "Köln München Düsseldorf"),
        ("mac-roman", "Köln München Düsseldorf"),
        ("cp932", "東京都 さいたま市 北海道"),
        ("cp949", "서울 부산 대구"),
        ("gb2312", "北京市 上海市 重庆市 黑龙江省"),
    ],
)
def test_names_are_not_garbled(encoding, text):
    data = text.encode(encoding)
    found = find_encoding(lambda: iter([data]), ())
    assert "".join(found.texts(iter([data]))) == text


def test_the_zones_names_or_the_user_settle_an_encoding(tmp_path):
    content = "code,people\nGyőr,5\nPécs,7\n".encode("cp1250")
    assert join(tmp_path, content, zones(["Pécs", "Győr"])).column("people") == [7, 5]
    content = PLAIN.replace("Köln", "Győr").replace("Å", "A").encode("cp1250")
    assert join(tmp_path, content, ENCODING="windows-1250").column("name")[0] == "Győr"
    with pytest.raises(QgsProcessingException, match='cannot be read as "klingon"'):
        join(tmp_path, content, ENCODING="klingon")


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_a_sheet_with_a_title_a_total_and_a_note(driver, tmp_path):
    path = tmp_path / f"table.{driver.lower()}"
    book = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    sheet = book.CreateLayer("people")
    for name in "Field1", "Field2", "Field3":
        sheet.CreateField(ogr.FieldDefn(name))
    lines = ["People by town", "code,name,people", *ROWS, "Total,,58023", "Source: the census"]
    for line in lines:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for index, cell in enumerate(line.split(",")):
            feature.SetField(index, cell.lstrip("0") or cell)
        sheet.CreateFeature(feature)
    book = sheet = feature = None
    # The dialog offers the names that QGIS found.
    shown = QgsVectorLayer(str(path)).fields().names()
    for fields in ["code", "people"], shown[::2]:
        job = {"TABLE_ID_FIELD": fields[0], "FIELDS": fields[1:]}
        result = run("jointable", INPUT=zones(), ID_FIELD="id", TABLE=path, **job)
        assert (result.column("people"), result.warnings) == (PEOPLE, "")


def test_two_rows_of_headings_name_the_columns_together(tmp_path):
    content = ",Men,,Women,\ncode,2010,2020,2010,2020\n01001,1,2,3,4\n"
    names = join(tmp_path, content).layer().fields().names()
    assert names == ["id", "Men 2010", "Men 2020", "Women 2010", "Women 2020"]


def test_the_samples_counties_join_on_numbers_as_qgis_joins_on_text(tmp_path):
    counties = {each["FIPS"]: each["BIR74"] for each in QgsVectorLayer(SAMPLE).getFeatures()}
    content = "code,n\n" + "".join(f"0500000US{k},{v}\n" for k, v in sorted(counties.items()))
    result = join(tmp_path, content, SAMPLE, ID_FIELD="FIPS")
    assert result.column("n") == result.column("BIR74")
    assert "Ids matched after ignoring a prefix, 100 in all" in notes(result)


def test_unmatched_zones_and_rows_are_listed_with_their_count(tmp_path):
    result = join(tmp_path, PLAIN.replace("12005", "99999") + "Total,,60000\n")
    assert result.column("people") == [1200, 34, None, 0]
    listed = [result.column(name, "UNMATCHED") for name in ("side", "id", "row", "people")]
    assert listed == [["zone", "row"], ["12005", "99999"], [3, 4], [None, 56_789]]
    assert 'row 4 ("99999"). They hold 56,789 of the 58,023 in "people"' in result.warnings
    assert "is 60,000, but its rows add up to 58,023" in result.warnings
    assert "Rows: 5 (joined: 3, totals: 1, unmatched: 1)" in notes(result)
    assert result["MATCHED"] == 3


def test_a_long_table_is_spread_and_is_refused_until_it_is(tmp_path):
    rows = "1001,A,5-9,1\n1001,A,10-14,2\n1003,B,10-14,4\n"
    with pytest.raises(QgsProcessingException, match=r'rows 2 \("1001"\) and 3 .*SPREAD_BY.*"age"'):
        join(tmp_path, "code,name,age,n\n" + rows)
    result = join(tmp_path, "code,name,age,n\n" + rows, zones(IDS[:2]), SPREAD_BY="age")
    assert result.layer().fields().names() == ["id", "name", "n_5-9", "n_10-14"]
    assert [each.attributes()[1::2] for each in result.features()] == [["A", 2], ["B", 4]]
    assert result.column("n_5-9") == [1, None]
    assert 'no row for "5-9"' in result.warnings


def test_islands_become_one_zone_with_one_count(tmp_path):
    islands = zones(["7"] * 4 + ["8"], town=["Isle"] * 4 + ["Main"], km2=[1, 2, 3, 4, 5])
    result = join(tmp_path, "code,people\n7,12345\n8,10\n", islands)
    assert result.column("people") == [12_345, 10]
    assert [each.geometry().area() for each in result.features()] == pytest.approx([4e6, 1e6])
    assert (result.column("town"), result.column("km2")) == (["Isle", "Main"], [None, 5])
    assert '"km2"' in result.warnings


def test_marks_margins_bounds_and_codes(tmp_path):
    content = (
        'code,state,n_E,n_M,income,small\n1001,01,10,*****,"250,000+",<5\n1003,01,x,±30,52000,7\n'
        '12005,12,-666666666,-555555555,"2,500-",9\n12007,12,4,2,1,8\n'
    )
    result = join(tmp_path, content)
    assert result.column("state") == ["01", "01", "12", "12"]
    assert (result.column("n_E"), result.column("n_M")) == ([10, None, None, 4], [0, 30, 0, 2])
    assert result.column("income") == [250_000, 52_000, 2500, 1]
    assert result.column("small")[0] == "<5"
    assert all(text in result.warnings for text in ('"x"', '"250,000+"', '"<5"'))
    assert join(tmp_path, content, MISSING_VALUES="<5").column("small") == [None, 7, 9, 8]


def test_a_number_that_reads_two_ways_is_not_guessed(tmp_path):
    content = "code;x\n1001;1.200\n1003;34\n"
    warnings = join(tmp_path, content).warnings
    assert "DECIMAL_MARK" in warnings
    assert "remove it from the text" not in warnings
    assert join(tmp_path, content).column("x")[0] == "1.200"
    assert join(tmp_path, content, DECIMAL_MARK=2).column("x")[0] == 1200
    assert join(tmp_path, "code;people;km2\n1001;1.200;0,5\n").column("people")[0] == 1200


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (PLAIN.replace("Köln", '"Köln'), "line 2 has a quotation mark"),
        (PLAIN.replace("Köln", "Köln, Stadt"), "line 2 has more values"),
        ("code,people\n5,1\n6,2\n", 'No row matches.*"01001".*"5"'),
        ("key,people\n1001,1\n", 'no field "code".*key, people'),
        ("code,people\n", "has no rows"),
        (PLAIN + "1001,Köln,3\n", r'rows 2 \("01001"\) and 6 \("1001"\)'),
    ],
)
def test_a_table_that_would_lose_counts_is_refused(content, cause, tmp_path):
    with pytest.raises(QgsProcessingException, match=cause):
        join(tmp_path, content)


def test_a_filter_on_the_table_is_kept(tmp_path):
    (tmp_path / "long.csv").write_text("code,year,n\n1001,2010,1\n1001,2020,2\n")
    table = QgsVectorLayer(str(tmp_path / "long.csv"))
    table.setSubsetString("year = '2020'")
    assert join(tmp_path, "", TABLE=table).column("n")[0] == 2


def test_a_filter_on_delimited_text_changes_no_number(tmp_path):
    (tmp_path / "long.csv").write_text("code;year;n;km2\n1001;2010;7;0,5\n1001;2020;1.200;0,5\n")
    table = QgsVectorLayer(f"{(tmp_path / 'long.csv').as_uri()}?delimiter=;", "t", "delimitedtext")
    table.setSubsetString("year = 2020")
    assert join(tmp_path, "", TABLE=table).column("n")[0] == 1200


def test_a_sheets_numbers_are_not_read_again_as_text():
    assert _with_numbers_restored(["rate", "1.234", "x"]) == ["rate", 1.234, "x"]
    assert _with_numbers_restored(["people", "1.234", "1.500"]) == ["people", "1.234", "1.500"]


@pytest.mark.parametrize(
    ("content", "names"),
    [
        ("Code,All ages,0,1,90+\n1001,9,3,2,4\n", ["All ages", "0", "1", "90+"]),
        ("Code,0,1,2\n1001,3,2,4\n", ["0", "1", "2"]),
        ("People\n;;2020;2021\n1001;Köln;5;6\n", ["field_2", "2020", "2021"]),
        ("Date:,2021\n\n,area,Total\n1001,Köln,5\n", ["area", "Total"]),
        (
            "sex,geo\\TIME\t2020 \t2021 \nT,1001\t5 p\t: c\nT,1003\t6 \t7 \n",
            ["sex", "2020", "2021"],
        ),
    ],
)
def test_headings_that_are_numbers_or_have_gaps(content, names, tmp_path):
    result = join(tmp_path, content, TABLE_ID_FIELD=None)
    assert result.layer().fields().names() == ["id", *names]
    assert {3, 5} & set(filter(None, result.features()[0].attributes()))


def test_a_rank_is_not_taken_for_the_id(tmp_path):
    with pytest.raises(QgsProcessingException, match="Columns 1 and 2.*TABLE_ID_FIELD"):
        join(
            tmp_path, "rank,ward,n\n1,2,50\n2,3,40\n3,1,30\n", zones([1, 2, 3]), TABLE_ID_FIELD=None
        )


def test_a_ward_called_all_saints_a_short_row_and_a_field_called_geom(tmp_path):
    content = "code,geom,people\nAll Saints,a,4400\n1001,b,60\n1003,5\n"
    result = join(tmp_path, content, OUTPUT=tmp_path / "out.gpkg")
    assert "They hold 4,400" in result.warnings
    assert "fewer values than others" in result.warnings
    assert result.column("geom_2")[0] == "b"


@pytest.mark.parametrize("header", ["GEOID20,n", "code,x"])
@pytest.mark.parametrize("first", ["92005,2010", "Ghost,2010", "99999,x"])
def test_an_unmatched_first_row_is_no_heading(header, first, tmp_path):
    result = join(tmp_path, f"{header}\n{first}\n01001,5\n01003,6\n", TABLE_ID_FIELD=None)
    assert result.column(header[-1])[:2] == [5, 6]
    assert result.column("id", "UNMATCHED")[-1] == first.split(",")[0]


def test_a_zone_with_half_of_the_people_is_joined_and_is_no_total(tmp_path):
    result = join(tmp_path, "code,people\n01001,60\n01003,10\n12005,20\n12007,30\n")
    assert result.column("people") == [60, 10, 20, 30]
    assert "joined: 4, totals: 0" in notes(result)
    assert result.warnings == ""


@pytest.mark.parametrize("separator", ", \t")
def test_records_in_blocks_are_those_of_the_csv_module(separator):
    rng = random.Random(1)
    for _ in range(500):
        text = "".join(rng.choices([*'ab é""\n\r', "\r\n", *separator * 4], k=60)) + "z"
        size = rng.choice([1, 7, 100])
        parts = (text[start : start + size] for start in range(0, len(text), size))
        blocks = record_blocks(plain_lines(parts), separator)
        rows = Rows.of(SpooledRecords(blocks, io.BytesIO(), Progress()))
        reader = csv.reader(io.StringIO(text, None), delimiter=separator, skipinitialspace=True)
        records, ends = zip(*((record, reader.line_num) for record in reader))
        expected = [[*map(str.strip, each), *[""] * (rows.width - len(each))] for each in records]
        assert list(rows) == expected
        assert [tuple(rows.column(index)) for index in range(rows.width)] == list(zip(*expected))
        assert rows.numbers.tolist() == [end + 1 for end in (0, *ends[:-1])]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_may_be_cut_anywhere_and_its_copies_found_by_column(tmp_path, monkeypatch, encoding):
    monkeypatch.setattr(table_cells, "_BYTES_AT_A_TIME", 7)
    monkeypatch.setattr(table_cells, "_BYTES_IN_MEMORY", 10)
    monkeypatch.setattr(office_table, "_ROWS_COMPARED", 0)
    result = join(tmp_path, (PLAIN + ROWS[1]).replace("\n", "\r\n").encode(encoding))
    assert (result.column("name"), result.column("people")) == (NAMES, PEOPLE)
    assert "Exact copies of earlier rows are left out, 1 in all" in "".join(result.log.warnings)


def test_of_thousands_of_columns_a_few_must_be_chosen(tmp_path):
    lines = [",".join(["code", *(f"v{n}" for n in range(2500))])]
    lines += [
        ",".join([code, *(str(row + n) for n in range(2500))]) for row, code in enumerate(IDS)
    ]
    with pytest.raises(QgsProcessingException, match=r"2500 fields.*need in .*FIELDS"):
        join(tmp_path, "\n".join(lines))
    result = join(tmp_path, "\n".join(lines), FIELDS=["v2400"])
    assert result.column("v2400") == [2400, 2401, 2402, 2403]
