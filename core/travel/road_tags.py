"""The tags of a layer of roads, and their values as OpenStreetMap and others write them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..support import Floats, Integers, Mask, Names, Notices, Quantity, Wording, is_named
from .roads import WALKING

_SPEED = re.compile(r"(?:\w\w:zone:?)?(\d+(?:[.,]\d+)?) ?(mph|knots|km/?h|kph)?")
_KM_AN_HOUR = {"mph": 1.609344, "knots": 1.852}
_OTHER_SPEED_UNITS = r"\w*mph|miles?|mi h|knots?|kts?|mps|m s"
# Beyond this a number is a code, such as 999.
_FASTEST = 400
_ROUNDABOUTS = "roundabout", "circular"
# F, T and B are Geofabrik's, and FT and TF are Esri's.
_DIRECTIONS = {
    **dict.fromkeys(["yes", "y", "true", "1", "f", "ft", "forward", *_ROUNDABOUTS], 1),
    **dict.fromkeys(["-1", "reverse", "t", "tf", "backward"], -1),
    **dict.fromkeys(["", "no", "n", "false", "0", "b", "both", "reversible", "alternating"], 0),
}
# GDAL packs the tags that have no column into one field, as hstore or as JSON.
_PACKED_FIELDS = "other_tags", "all_tags"
_PACKED_TAG = re.compile(r'"([^"]+)"\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*)"')
_CLASS_FIELDS = "highway", "fclass"
_SHAPEFILE_NAME_LENGTH = 10

Tags = Mapping[str, str]
"""A line's values in lower case, under OpenStreetMap's keys. None of them is empty."""


class TagReader:
    """Finds these keys among a layer's fields. A `chosen` field is the only source of its key."""

    def __init__(
        self, fields: Sequence[str], keys: Iterable[str], chosen: Mapping[str, str]
    ) -> None:
        self._usual = [key for key in dict.fromkeys(keys) if key not in chosen]
        self._sources = [
            *chosen.items(),
            *((key, field) for key in self._usual for field in fields if _holds(field, key)),
            *(("", field) for field in fields if field.lower() in _PACKED_FIELDS),
        ]
        self.fields = [field for _, field in self._sources]

    def field_of(self, key: str) -> str:
        """The field that a message names for this key."""
        return next((field for own, field in self._sources if own in (key, "")), key)

    def tags(self, values: Sequence[object]) -> Tags:
        """From one feature's values in `fields`. The first field that has a key counts."""
        found: dict[str, str] = {}
        for (own, _), value in zip(self._sources, values):
            if value is None:
                continue
            text = str(value).strip().lower()
            for key, each in ('"' in text and _PACKED_TAG.findall(text)) or [(own, text)]:
                if key and (key == own or key in self._usual) and each not in ("", "nan"):
                    found.setdefault(key, re.sub(r"^(-?\d+)\.0*$", r"\1", each))
        return found


def _holds(field: str, key: str) -> bool:
    """Exports write an underscore for a colon, and a shapefile cuts a name short."""
    name, wanted = field.lower().replace(":", "_"), key.replace(":", "_")
    return name in (
        _CLASS_FIELDS if key == "highway" else (wanted, wanted[:_SHAPEFILE_NAME_LENGTH])
    )


@dataclass(frozen=True, eq=False)
class RoadTags:
    """The distinct sets of tags, which of them each line has, and their shares of the length."""

    distinct: list[Tags]
    codes: Integers
    shares: Floats
    field_of: Callable[[str], str]

    def each(self, rule: Callable[[Tags], object], dtype: type = float) -> Any:
        """An array of the rule's answer for each distinct set. Among floats, None is NaN."""
        return np.array(list(map(rule, self.distinct)), dtype=dtype)

    def texts(self, key: str, among: Iterable[object] | None = None) -> list[str]:
        """The distinct values of a key, in all sets or the flagged ones. A missing one is empty."""
        flags = [True] * len(self.distinct) if among is None else among
        return sorted({tags.get(key, "") for tags, flag in zip(self.distinct, flags) if flag})

    def percent(self, flagged: Mask, among: Mask | None = None) -> Quantity:
        """The flagged sets' share of the length of all, or of some."""
        whole = 1.0 if among is None else self.shares[among].sum()
        return percent(self.shares[flagged].sum() / (whole or 1.0))

    def speed_limits(self, notices: Notices) -> Floats:
        """In km/h for each set, or NaN."""
        field = self.field_of("maxspeed")
        has_bare_numbers = any(re.fullmatch(r"[\d.,]+", text) for text in self.texts("maxspeed"))
        if has_bare_numbers and is_named(field, _OTHER_SPEED_UNITS):
            message = Wording(
                "The numbers in {field} are taken as km/h, though its name suggests another unit. "
                "Convert them first: 1 mph is 1.609 km/h. Text such as 30 mph is read too.",
                field=Names([field]),
            )
            notices.warn("speeds-not-in-km-per-hour", message, fields=[field])
        return self.each(lambda tags: speed_in(tags.get("maxspeed", "")))

    def directions(self, notices: Notices) -> Floats:
        """For each set: 1 as the line is drawn, -1 against it, 0 both ways, and NaN neither way."""
        texts, field = self.texts("oneway"), Names([self.field_of("oneway")])
        if unread := [text for text in texts if direction_in(text) is None]:
            message = Wording(
                "Field {field} holds unknown directions, which are read as two-way: {values}. For "
                "one-way, write yes, or -1 if it is against the line's direction.",
                field=field,
                values=Names(unread),
            )
            notices.warn("unknown-direction-codes", message, fields=field)
        if "b" not in texts and {"t", "f"} & set(texts):
            message = Wording(
                "In {field}, F is read as one-way along the line and T as one-way against it. If "
                "they mean false and true, replace them with no and yes.",
                field=field,
            )
            notices.warn("ambiguous-direction-codes", message, fields=field)
        return np.where(self.closed_both_ways(notices), np.nan, self.each(_direction))

    def closed_both_ways(self, notices: Notices) -> Mask:
        """For each set. Beside Esri's and HERE's codes N is neither way, and elsewhere it is no."""
        texts, field = set(self.texts("oneway")), Names([self.field_of("oneway")])
        is_n = self.each(lambda tags: tags.get("oneway") == "n", bool)
        evidence = texts & {"ft", "tf"} or ("b" in texts and texts & {"f", "t"})
        if not (is_n.any() and evidence):
            return np.zeros_like(is_n)
        if texts & {"y", "yes"} or self.shares[is_n].sum() > 0.5:
            message = Wording(
                "In {field}, N is taken as two-way, on {percent}% of the roads' length. If it "
                "means closed in both directions, filter those lines out.",
                field=field,
                percent=self.percent(is_n),
            )
            notices.warn("n-taken-as-two-way", message, fields=field)
            return np.zeros_like(is_n)
        message = Wording(
            "Field {field} holds {codes}, so its N is taken as closed in both directions, on "
            "{percent}% of the roads' length. For two-way, write B instead.",
            field=field,
            codes=Names(sorted(code.upper() for code in evidence)),
            percent=self.percent(is_n),
        )
        notices.assume("n-taken-as-closed", message, fields=field)
        return is_n


def percent(share: float) -> Quantity:
    """A share for a message, to two digits."""
    return Quantity(f"{100 * share:.2g}")


def values_in(text: str) -> list[str]:
    """A tag may have several, as in 50;70; or as the list that OSMnx gives to merged ways."""
    return [part.strip(" []'\"") for part in re.split("[;|]|, |(?<=['\"]),", text)]


def speed_in(text: str) -> float | None:
    """The speed in km/h, or None. Of several, such as one for each lane, the lowest counts."""
    if text == "walk":
        return WALKING
    if text.startswith(("gb:", "uk:", "us:")) and text[-1].isdigit():
        text += " mph"
    found = map(_SPEED.fullmatch, values_in(text))
    speeds = [float(m[1].replace(",", ".")) * _KM_AN_HOUR.get(m[2], 1.0) for m in found if m]
    return min((speed for speed in speeds if 0 < speed <= _FASTEST), default=None)


def direction_in(text: str) -> int | None:
    """1 for one way as the line is drawn, -1 for against it, 0 for both ways, or else None."""
    return _DIRECTIONS.get(text)


def _direction(tags: Tags) -> int:
    """In OpenStreetMap, motorways and roundabouts are one-way unless they are tagged otherwise."""
    if "oneway" in tags:
        return direction_in(tags["oneway"]) or 0
    return int(tags.get("highway") == "motorway" or tags.get("junction") in _ROUNDABOUTS)


def layer_of(tags: Tags) -> int:
    """The line's place in the vertical order of those that cross, with 0 for the ground."""
    if re.fullmatch(r"-?[1-9]", tags.get("layer", "")):
        return int(tags["layer"])
    absent = "no", "f", "false", "0", "building_passage"
    return (tags.get("bridge", "no") not in absent) - (tags.get("tunnel", "no") not in absent)
