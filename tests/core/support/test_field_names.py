"""The words in a field's name."""

import pytest

from isopleth.core.support import is_named, words_of


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("TOTAL_POP2020", "total pop 2020"),
        ("birthRate", "birth rate"),
        ("GEOIDCode", "geoid code"),
        ("GEBÄUDEHÖHE", "gebäudehöhe"),
        ("nbÉtages", "nb étages"),
        ("building:levels", "building levels"),
        ("%poor", "% poor"),
        ("", ""),
    ],
)
def test_a_name_is_split_into_words(name, words):
    assert words_of(name) == words.split()


def test_a_pattern_matches_whole_words_unless_it_says_otherwise():
    assert is_named("time_min", "sec|min")
    assert not is_named("admin", "sec|min")
    assert not is_named("second", "sec|min")
    assert is_named("ROOFHEIGHT", r"\w*height")
    assert not is_named("id_count", "id$")
