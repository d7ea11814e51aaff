"""A road's speed and direction, as OpenStreetMap and others write them."""

from __future__ import annotations

import re

from .roads import WALKING

_SPEED = re.compile(r"(?:\w\w:zone:?)?(\d+(?:[.,]\d+)?) ?(mph|knots|km/?h|kph)?")
_KM_AN_HOUR = {"mph": 1.609344, "knots": 1.852}
# Beyond this a number is a code, such as 999.
_FASTEST = 400
# F, T and B are Geofabrik's, and FT and TF are Esri's.
_DIRECTIONS = {
    **dict.fromkeys(["yes", "y", "true", "1", "f", "ft", "forward"], 1),
    **dict.fromkeys(["-1", "reverse", "t", "tf", "backward"], -1),
    **dict.fromkeys(["", "no", "n", "false", "0", "b", "both", "reversible", "alternating"], 0),
}
_NO_ROADS = {"", "proposed", "construction", "abandoned", "razed", "planned", "raceway"}
_PATHS = {"footway", "path", "steps", "pedestrian", "cycleway", "bridleway", "platform", "corridor"}
MOTORWAYS = "motorway", "motorway_link"
CLASS_FIELDS = "highway", "fclass"
"""Those that hold OpenStreetMap's classes of road."""


def tag_text(value: object, key: str) -> str:
    """A value as lower-case text. If GDAL has put all of a way's tags in it, that of this key."""
    text = "" if value is None else re.sub(r"^(-?\d+)\.0*$", r"\1", str(value).strip().lower())
    if '"=>"' not in text:
        return text
    found = re.search(f'"{key}"=>"([^"]*)"', text)
    is_implied = key == "oneway" and re.search('"junction"=>"(roundabout|circular)"', text)
    return found[1] if found else "yes" if is_implied else ""


def speed_in(text: str) -> float | None:
    """The speed in km/h, or None. Of several, such as one for each lane, the lowest counts."""
    if text == "walk":
        return WALKING
    if text.startswith(("gb:", "uk:", "us:")) and text[-1].isdigit():
        text += " mph"
    found = (_SPEED.fullmatch(part.strip(" []'")) for part in re.split("[;|]|, ", text))
    speeds = [float(m[1].replace(",", ".")) * _KM_AN_HOUR.get(m[2], 1.0) for m in found if m]
    return min((speed for speed in speeds if 0 < speed <= _FASTEST), default=None)


def direction_in(text: str) -> int | None:
    """1 for one way as the line is drawn, -1 for against it, 0 for both ways, or else None."""
    return _DIRECTIONS.get(text)


def is_closed(road_class: str, is_driven: bool | None) -> bool:
    """Whether this class of line is closed to cars, or to walkers; or, with None, to everyone."""
    closed = () if is_driven is None else _PATHS if is_driven else MOTORWAYS
    return road_class in _NO_ROADS or road_class in closed
