"""The encoding of a text file that does not say."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable, Container, Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import NamedTuple

from .csv_records import whole_lines

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
# The letters beyond ASCII of each language that an encoding is used for.
_WESTERN = (
    *("àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíñóúüàèòçï·", "áâãàçéêíóôõúºª"),
    *("àèéìòù", "åäöæøéüáš", "ëéèïâêûú"),
)
# Turkish reads as Icelandic, but for these vowels.
_ICELANDIC, _ICELANDIC_VOWELS = "áðéíóúýþæöø", set("áéíóúæ")
_CENTRAL = "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"
_ALPHABETS = {
    "cp1252": _WESTERN,
    "cp1250": _CENTRAL,
    "iso-8859-2": _CENTRAL,
    "cp1254": ("çğıöşüâîİ",),
    "cp1257": ("āčēģīķļņšūž", "ąčęėįšųūž", "õäöüšž"),
    "cp850": _WESTERN,
    "mac-roman": _WESTERN,
}
# Scripts in which a word has no letter of ASCII. Those that can fail to decode come first.
_SCRIPTS = {
    "euc-kr": "[\uac00-\ud7a3]+",
    "gb2312": "[\u4e00-\u9fff]+",
    "cp932": "[\u3005\u3040-\u30ff\u4e00-\u9fff]+",
    "big5": "[\u4e00-\u9fff]+",
    "cp1251": "[\u0400-\u045f\u0490\u0491]+",
    "cp1253": "[\u0386-\u03ce]+",
}
_WORD = re.compile(r"[A-Za-z]*[^\x00-\x7f][^\x00-\x40\[-`{-\x7f]*")
_PUNCTUATION = re.compile("[\xa0\u2013\u2014\u2018\u2019\u201c-\u201e\u2026«»©®°±²€£§]")
_FIGURES = re.compile(rb"[\t -?]{8,}")
_WORDS_JUDGED = 2000


Parts = Callable[[], Iterator[bytes]]
"""Reads a file from its start, a part at a time."""


class Encoding(NamedTuple):
    """`is_doubled` stands for UTF-8 that was once misread as Windows's encoding, and saved so."""

    name: str
    is_doubled: bool = False
    is_guess: bool = False

    def texts(self, parts: Iterator[bytes]) -> Iterator[str]:
        """The parts as text, with no byte order mark."""
        first, name = next(parts, b""), codecs.lookup(self.name).name
        if self.is_guess:
            first = first.removeprefix(codecs.BOM_UTF8)
        if name in ("utf-16", "utf-32") and not first.startswith(
            (b"\xff\xfe", b"\xfe\xff", b"\0\0\xfe")
        ):
            name += "-le"
        texts = codecs.iterdecode(chain([first], parts), name)
        if self.is_doubled:
            misread = (text.encode("ascii" if text.isascii() else "cp1252") for text in texts)
            texts = codecs.iterdecode(misread, "utf-8")
        return chain([next(texts, "").removeprefix("\ufeff")], texts)

    def check(self, read: Parts) -> None:
        """Raise a UnicodeError unless the whole file decodes, or a LookupError for a bad name."""
        "".encode(self.name)
        for _ in self.texts(read()):
            pass


def find_encoding(read: Parts, known_words: Container[str]) -> Encoding:
    """The likeliest in which the whole file decodes. `known_words` are in lower case."""
    for encoding in _candidates(read, known_words):
        with suppress(UnicodeError):
            encoding.check(read)
            return encoding
    return Encoding("latin-1", is_guess=True)


def _candidates(read: Parts, known_words: Container[str]) -> Iterator[Encoding]:
    """The likeliest first."""
    start = next(read(), b"")
    for mark, name in _MARKS.items():
        if start.startswith(mark):
            yield from (Encoding(name, is_doubled=True), Encoding(name))
    for name, zeros in ("utf-16-le", start[1:200:2]), ("utf-16-be", start[:200:2]):
        if 2 * zeros.count(0) > len(zeros):
            yield Encoding(name)
    yield from (Encoding("utf-8", is_doubled=True), Encoding("utf-8"))
    parts = whole_lines(read(), b"\n", b"\r")
    parts = chain([next(parts).removeprefix(codecs.BOM_UTF8)], parts)
    lines = (line for part in parts for line in part.splitlines() if not line.isascii())
    # Figures part words in all of these encodings, and are most of a wide table.
    sample = b"\n".join(_FIGURES.sub(b" ", line) for line in islice(lines, _WORDS_JUDGED))
    scores = {}
    for name in *_ALPHABETS, *_SCRIPTS:
        with suppress(UnicodeError):
            words = words_beyond_ascii(sample.decode(name))
            known = sum(word.lower() in known_words for word in words)
            scores[name] = (_plausible(words, name) + known) / len(words) if words else 1.0
    for name in sorted(scores, key=lambda each: -scores[each]):
        yield Encoding(name, is_guess=True)


def words_beyond_ascii(text: str) -> list[str]:
    """The words that an encoding could garble."""
    return [] if text.isascii() else _WORD.findall(_PUNCTUATION.sub(" ", text))


def _plausible(words: list[str], encoding: str) -> float:
    """How many of the words could be written so, in one language."""
    words = [word for word in words if word[1:] == word[1:].lower() or word.isupper()]
    if encoding in _SCRIPTS:
        return sum(bool(re.fullmatch(_SCRIPTS[encoding], word)) for word in words)
    # No word in a Latin script is nearly all accents.
    latin = [word for word in words if not re.search(r"[^\x00-\x7f]{4}|^[^A-Za-z]{2,}$", word)]
    letters = [{each for each in word if not each.isascii()} for word in latin]
    alphabets = list(_ALPHABETS[encoding])
    if encoding == "cp1252" and any(own & _ICELANDIC_VOWELS for own in letters):
        alphabets.append(_ICELANDIC)
    counts = (sum(own <= {*each, *each.upper()} for own in letters) for each in alphabets)
    # One word with a foreign accent is more likely than a rare encoding.
    return max(counts) + 0.5 * (encoding == "cp1252")
