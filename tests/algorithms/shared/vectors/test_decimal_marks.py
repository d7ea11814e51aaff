"""A number such as 1.200 gets the same reading from the same evidence, in every algorithm."""

import pytest

from isopleth.algorithms.shared.support.decimal_marks import DecimalClues, choose_decimal_mark
from support.qgis_app import memory_layer, run, square


@pytest.mark.parametrize(
    ("texts", "clues", "expected"),
    [
        (["1.200", "34"], {}, None),
        (["1.200", "34"], {"chosen": ".", "is_whole": True}, (".", False)),
        (["1.200"], {"is_whole": True}, (",", False)),
        (["1,200"], {"is_whole": True, "file_format": "."}, (".", False)),
        (["1.200"], {"is_whole": True, "file_format": "."}, (",", True)),
        (["1.200", "1,300"], {"is_whole": True}, None),
        (["1.200"], {"other_fields": ","}, (",", False)),
        (["1.200"], {"other_fields": "."}, (".", True)),
        (["1.200"], {"other_fields": ".", "file_format": "."}, (".", False)),
        (["1.200", "34"], {"other_fields": ".", "is_count": True}, (".", True)),
        (["1.200", "34"], {"is_count": True}, (",", True)),
        (["1.200", "3.400", "0", "2"], {"is_count": True}, None),
        (["1.200", "3.400"], {"is_count": True, "file_format": "."}, (".", False)),
        (["1,200"], {"is_minutes": True}, (",", False)),
        (["1,200"], {"is_minutes": True, "file_format": "."}, (".", False)),
    ],
)
def test_the_strongest_clue_decides_and_a_conflict_warns(texts, clues, expected):
    choice = choose_decimal_mark(texts, DecimalClues(**clues))
    assert (choice and (choice.mark, choice.is_weak)) == expected


@pytest.mark.parametrize("separator", ",;")
def test_a_count_is_read_alike_by_three_algorithms(separator, tmp_path):
    path = tmp_path / "table.csv"
    path.write_text("code,people,cases\nab,1.200,12\ncd,800,8\n".replace(",", separator))
    zones = memory_layer([square(0), square(1)], id=["ab", "cd"], n=["1.200", "800"])
    job = {"INPUT": zones, "ID_FIELD": "id", "TABLE": path}
    joined = run("jointable", **job)
    assert joined.column("people") == [1200, 800]
    ratios = run("standardise", **job, CASES_FIELD="cases", POPULATION_FIELD="people")
    assert ratios.column("expected") == pytest.approx([12, 8])
    target = memory_layer([square(0, 0, 2)])
    moved = run("reaggregate", INPUT=zones, TARGET=target, FIELDS=["n"], METHOD=1)
    assert moved.column("n") == pytest.approx([2000])
    assert all('"1.200" is read as having a thousands' in each.warnings for each in (joined, moved))
