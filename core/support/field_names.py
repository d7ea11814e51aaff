"""The words in a field's name, for every rule that judges a field by what it is called."""

from __future__ import annotations

import re

# It is matched to a name in which every capital is A, every other letter a, and every digit 9.
_WORD = re.compile(r"A+(?!a)|A?a+|9+|%")


def words_of(name: str) -> list[str]:
    """The words in lower case. Punctuation, digits and a change of case all end a word.

    >>> words_of("medianHHIncome_2020 (%)")
    ['median', 'hh', 'income', '2020', '%']
    """
    shape = "".join(map(_kind_of, name))
    return [name[word.start() : word.end()].lower() for word in _WORD.finditer(shape)]


def is_named(name: str, pattern: str) -> bool:
    r"""Whether a regular expression matches whole words of the name, joined by single spaces.

    To match within a compound word, the pattern must say so with `\w*`.

    >>> is_named("BirthRate", "rate"), is_named("emigrate", "rate"), is_named("km2", "km 2")
    (True, False, True)
    """
    return bool(re.search(rf"(?<!\S)(?:{pattern})(?!\S)", " ".join(words_of(name))))


def _kind_of(character: str) -> str:
    if character.isalpha():
        return "A" if character.isupper() else "a"
    return "9" if character.isdecimal() else character
