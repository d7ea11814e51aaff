"""The encoding of a text file that does not say."""

from __future__ import annotations

import codecs
import re
from collections.abc import Container
from contextlib import suppress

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
_WORDS_JUDGED = 2000


def decoded(data: bytes, known_words: Container[str]) -> tuple[str, str]:
    """The text; and its encoding, if that was guessed. `known_words` are in lower case."""
    for mark, name in _MARKS.items():
        if data.startswith(mark):
            with suppress(UnicodeError):
                return _mended(data.decode(name)), ""
    for name, zeros in ("utf-16-le", data[1:200:2]), ("utf-16-be", data[:200:2]):
        if 2 * zeros.count(0) > len(zeros):
            with suppress(UnicodeError):
                return data.decode(name), ""
    with suppress(UnicodeError):
        return _mended(data.decode("utf-8")), ""
    data, scores = data.removeprefix(codecs.BOM_UTF8), {"latin-1": -1.0}
    lines = [line for line in data.splitlines() if not line.isascii()][:_WORDS_JUDGED]
    for name in *_ALPHABETS, *_SCRIPTS:
        with suppress(UnicodeError):
            data.decode(name)
            words = words_beyond_ascii(b"\n".join(lines).decode(name))
            known = sum(word.lower() in known_words for word in words)
            scores[name] = (_plausible(words, name) + known) / len(words) if words else 1.0
    name = max(scores, key=scores.__getitem__)
    return data.decode(name), name


def words_beyond_ascii(text: str) -> list[str]:
    """The words that an encoding could garble."""
    return [] if text.isascii() else _WORD.findall(_PUNCTUATION.sub(" ", text))


def _mended(text: str) -> str:
    """UTF-8 that was once misread as Windows's encoding, and saved so."""
    with suppress(UnicodeError):
        return text.encode("cp1252").decode("utf-8")
    return text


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
