"""Modes of travel: which roads a walker, a cyclist or a car may use, which way, and how fast."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..support import Floats, InputError, Mask, Names, Notices, Parameter, Quantity, Wording
from .road_tags import RoadTags, Tags, direction_in, layer_of, values_in
from .roads import WALKING


class TravelMode(IntEnum):
    """Who travels the roads.

    AS_GIVEN travels every line, at the speeds and in the directions of the fields that are chosen.
    The others read OpenStreetMap's classes, access tags, one-way streets and speed limits.
    """

    AS_GIVEN = 0
    WALKING = 1
    CYCLING = 2
    DRIVING = 3


# The usual km/h on foot, by bicycle and by car, with 0 for closed. These are round figures of the
# kind that routers use, and are not fitted. A test holds the manual's table to this one.
CLASS_SPEEDS = {
    "motorway": (0, 0, 100),
    "motorway_link": (0, 0, 60),
    "trunk": (5, 15, 80),
    "primary": (5, 15, 60),
    "secondary": (5, 15, 50),
    "tertiary trunk_link primary_link": (5, 15, 40),
    "residential unclassified secondary_link tertiary_link road unknown": (5, 15, 30),
    "service services rest_area": (5, 15, 15),
    "living_street": (5, 10, 10),
    "cycleway": (5, 15, 0),
    "track path": (5, 10, 0),
    "footway pedestrian platform corridor crossing elevator": (5, 5, 0),
    "steps bridleway": (5, 0, 0),
    "busway bus_guideway raceway escape via_ferrata": (0, 0, 0),
}
NO_ROADS = "proposed", "planned", "construction", "abandoned", "disused", "razed", "no"
_SPEEDS = {name: speeds for names, speeds in CLASS_SPEEDS.items() for name in names.split()}
_ORDINARY = "road"
_MOTORWAYS = {"motorway", "motorway_link"}

ALLOWED = "yes", "designated", "official", "permissive", "destination", "customers", "dismount"
DENIED = (
    *("no", "private", "permit", "delivery", "agricultural", "forestry"),
    *("emergency", "military", "psv", "bus", "use_sidepath"),
)


class _Traveller(NamedTuple):
    """own_keys: the access tags that name it, and can open a class; the most specific first.
    general_keys: those that count after them.
    invited_speed: its km/h on a class that such a tag opens.
    """

    own_keys: tuple[str, ...]
    general_keys: tuple[str, ...]
    invited_speed: float


TRAVELLERS = {
    TravelMode.WALKING: _Traveller(("foot",), ("access",), 5),
    TravelMode.CYCLING: _Traveller(("bicycle",), ("vehicle", "access"), 15),
    TravelMode.DRIVING: _Traveller(("motorcar", "motor_vehicle"), ("vehicle", "access"), 15),
}
_CONTRAFLOW_KEYS = "cycleway", "cycleway:left", "cycleway:right"
# In km/h. Anything faster than the first is no walk, and than the second is taken to be driven.
_FASTEST_WALK, _DRIVEN = 10, 25
_LAYER, _MODE, _SPEED = Parameter("roads"), Parameter("mode"), Parameter("speed")


def keys_read(mode: TravelMode, in_minutes: bool) -> list[str]:
    """The tags that this mode looks for, beside those of the fields that are chosen."""
    if mode == TravelMode.AS_GIVEN:
        access = (key for each in TRAVELLERS.values() for key in each.own_keys + each.general_keys)
        return ["highway", "junction", *access]
    traveller = TRAVELLERS[mode]
    keys = ["highway", "layer", "bridge", "tunnel", "motorroad"]
    keys += traveller.own_keys + traveller.general_keys
    if mode == TravelMode.WALKING:
        return [*keys, "oneway:foot"]
    keys += ["junction", "oneway", *["maxspeed"] * in_minutes]
    return [*keys, "oneway:bicycle", *_CONTRAFLOW_KEYS] if mode == TravelMode.CYCLING else keys


class Passage(NamedTuple):
    """How each distinct set of tags is travelled. There are no speeds if the costs are metres."""

    is_open: Mask
    speeds: Floats | None
    directions: Floats
    is_motorway: Mask
    layers: Floats


@dataclass(frozen=True, eq=False)
class RoadRules:
    """A mode of travel, applied to a layer's tags.

    speed: in km/h. With its default, a walking pace, a cyclist or a car takes its own usual speed.
    has_speed_field, has_direction_field: whether the user chose them.
    """

    tags: RoadTags
    mode: TravelMode
    speed: float
    has_speed_field: bool
    has_direction_field: bool
    notices: Notices

    def passage(self, in_minutes: bool) -> Passage:
        """Which roads are open, at what speed, and which way."""
        if self.mode == TravelMode.AS_GIVEN:
            speeds = self._given_speeds() if in_minutes else None
            self._warn_of_closed_roads(speeds)
            is_open = np.ones(len(self.tags.distinct), dtype=bool)
        else:
            usual = self.tags.each(lambda tags: self._usual_speed(tags, self.mode))
            is_open = usual > 0
            self._report_classes(is_open)
            speeds = self._speeds(usual) if in_minutes and is_open.any() else None
        directions = self._directions()
        is_open &= ~np.isnan(directions)
        if not is_open.any():
            message = Wording(
                "No line of {layer} is open to this mode of travel. Choose another {parameter}.",
                layer=_LAYER,
                parameter=_MODE,
            )
            raise InputError(message)
        is_motorway = self.tags.each(lambda tags: bool(_MOTORWAYS & {*_classes(tags)}), bool)
        # Outside OpenStreetMap, a field named layer is a drawing's or a merged file's.
        layers = self.tags.each(layer_of) * self._has_classes
        return Passage(is_open, speeds, directions, is_motorway, layers)

    @cached_property
    def _has_classes(self) -> bool:
        """A field named highway may just as well hold the roads' numbers."""
        names = {name for tags in self.tags.distinct for name in _classes(tags)}
        return bool(names & {*_SPEEDS, *NO_ROADS} - {"no", "unknown"})

    def _usual_speed(self, tags: Tags, mode: TravelMode) -> float:
        """In km/h, or 0 if the road is closed. Merged ways are as slow as their slowest class."""
        names = _classes(tags) if self._has_classes else [_ORDINARY]
        # An extract's lines with no class are its rivers, railways and boundaries.
        if {"", *NO_ROADS}.intersection(names):
            return 0
        traveller = TRAVELLERS[mode]
        speed = min(_SPEEDS.get(name, _SPEEDS[_ORDINARY])[mode - 1] for name in names)
        own = _permission(tags, traveller.own_keys)
        if own is None:
            is_motorroad = mode != TravelMode.DRIVING and tags.get("motorroad") == "yes"
            is_denied = _permission(tags, traveller.general_keys) is False
            return 0 if is_motorroad or is_denied else speed
        if not own:
            return 0
        if mode == TravelMode.CYCLING and tags["bicycle"] == "dismount":
            return WALKING
        return speed if speed > WALKING else traveller.invited_speed

    def _report_classes(self, is_open: Mask) -> None:
        tags, field = self.tags, Names([self.tags.field_of("highway")])
        if not self._has_classes:
            message = Wording(
                "{layer} has none of OpenStreetMap's road classes in a field highway or fclass, so "
                "every line is taken as an ordinary street.",
                layer=_LAYER,
            )
            self.notices.inform("no-road-classes", message)
        else:
            if (is_blank := tags.each(lambda own: "highway" not in own, bool)).any():
                message = Wording(
                    "{percent}% of the length of {layer} has no class in {field}, and is left out "
                    "as rivers, railways and the like. To use such a line, give it a class, or set "
                    '{parameter} to "Every line as given".',
                    percent=tags.percent(is_blank),
                    layer=_LAYER,
                    field=field,
                    parameter=_MODE,
                )
                self.notices.assume("lines-without-class", message, fields=field)
            is_unknown = tags.each(lambda own: not _SPEEDS.keys() >= {*_classes(own)}, bool)
            if unknown := tags.texts("highway", is_unknown & is_open):
                message = Wording(
                    "Field {field} holds the unknown road classes {values}, which are taken as "
                    "ordinary streets.",
                    field=field,
                    values=Names(unknown),
                )
                self.notices.warn("unknown-road-classes", message, fields=field)
        if is_open.any() and not is_open.all():
            message = Wording(
                "According to its road classes and access tags, {percent}% of the length of "
                "{layer} is closed to this mode of travel, and is left out. Set {parameter} to "
                "choose another mode.",
                percent=tags.percent(~is_open),
                layer=_LAYER,
                parameter=_MODE,
            )
            is_most = tags.shares[~is_open].sum() > 0.5
            (self.notices.warn if is_most else self.notices.inform)("closed-roads", message)

    def _speeds(self, usual: Floats) -> Floats:
        """A car goes at the limit. Anyone else is only slowed by it."""
        limits, is_open = self.tags.speed_limits(self.notices), usual > 0
        ordinary = _SPEEDS[_ORDINARY][self.mode - 1]
        pace = ordinary if self.speed == WALKING else self.speed
        if self.mode == TravelMode.DRIVING:
            self._report_missing_limits(np.isnan(limits) & is_open, is_open, pace)
            return np.where(np.isnan(limits), usual if self._has_classes else pace, limits)
        if self.mode == TravelMode.WALKING and (
            pace > _FASTEST_WALK or (limits[~np.isnan(limits)] > _FASTEST_WALK).any()
        ):
            message = Wording(
                "The speeds that are given suggest a vehicle, but {parameter} is walking, which "
                "uses footpaths and at most {speed} km/h. For a vehicle, choose cycling or "
                "driving.",
                parameter=_MODE,
                speed=Quantity(pace),
            )
            self.notices.warn("vehicle-speeds-on-foot", message)
        else:
            message = Wording(
                "Roads are travelled at up to {speed} km/h. {parameter} sets another speed.",
                speed=Quantity(pace),
                parameter=_SPEED,
            )
            self.notices.inform("top-speed", message)
        return np.fmin(np.where(usual == ordinary, pace, np.minimum(usual, pace)), limits)

    def _report_missing_limits(self, is_missing: Mask, is_open: Mask, pace: float) -> None:
        if self._has_classes and self.speed != WALKING:
            message = Wording(
                "{parameter} is ignored: a car goes at each road's speed limit, or at the usual "
                "speed of its class.",
                parameter=_SPEED,
            )
            self.notices.warn("unused-speed", message)
        if not is_missing.any():
            return
        share = self.tags.percent(is_missing, among=is_open)
        if self._has_classes:
            message = Wording(
                "{percent}% of the open roads' length has no speed limit, and takes the usual "
                "speed of its class. {parameter} can give each road its own.",
                percent=share,
                parameter=Parameter("speed_field"),
            )
        else:
            message = Wording(
                "{percent}% of the open roads' length has no speed limit, and is driven at {speed} "
                "km/h. {parameter} sets another speed.",
                percent=share,
                speed=Quantity(pace),
                parameter=_SPEED,
            )
        self.notices.assume("usual-speeds", message)

    def _directions(self) -> Floats:
        tags = self.tags
        if self.mode == TravelMode.AS_GIVEN and not self.has_direction_field:
            return np.zeros(len(tags.distinct))
        if self.mode == TravelMode.WALKING:
            if self.has_direction_field:
                message = Wording(
                    "{parameter} is walking, so one-way streets are walked both ways.",
                    parameter=_MODE,
                )
                self.notices.warn("one-way-streets-on-foot", message)
            own = tags.each(lambda each: direction_in(each.get("oneway:foot", "")) or 0)
            return np.where(tags.closed_both_ways(self.notices), np.nan, own)
        directions = tags.directions(self.notices)
        if self.mode != TravelMode.CYCLING:
            return directions
        own = tags.each(_cyclists_direction)
        return np.where(np.isnan(own), directions, own)

    def _given_speeds(self) -> Floats:
        tags, speed = self.tags, self.speed
        if not self.has_speed_field:
            message = Wording("Every road is travelled at {speed} km/h.", speed=Quantity(speed))
            self.notices.inform("uniform-speed", message)
            return np.full(len(tags.distinct), float(speed))
        speeds, field = tags.speed_limits(self.notices), Names([tags.field_of("maxspeed")])
        is_missing = np.isnan(speeds)
        if is_missing.any():
            message = Wording(
                "{percent}% of the roads' length has no speed in {field}, so {speed} km/h is used, "
                "from {parameter}.",
                percent=tags.percent(is_missing),
                field=field,
                speed=Quantity(speed),
                parameter=_SPEED,
            )
            if unread := list(filter(None, tags.texts("maxspeed", is_missing))):
                message = Wording(
                    "{message} These values are not speeds: {values}.",
                    message=message,
                    values=Names(unread),
                )
            is_fast = max(speeds[~is_missing].max(initial=0), speed) > _DRIVEN
            if is_fast and self._has_classes:
                message = Wording(
                    "{message} Set {parameter} to driving to give each road class its usual speed.",
                    message=message,
                    parameter=_MODE,
                )
            elif is_fast and speed <= WALKING:
                message = Wording(
                    "{message} That is a walking pace. For side streets by car, try 30.",
                    message=message,
                )
            self.notices.warn("roads-without-speed", message, fields=field)
        return np.where(is_missing, speed, speeds)

    def _warn_of_closed_roads(self, speeds: Floats | None) -> None:
        """Name what the mode that the speeds suggest would leave out; with none, every mode."""
        tags, modes = self.tags, list(TRAVELLERS)
        if speeds is not None:
            modes = [TravelMode.DRIVING if is_driven(speeds) else TravelMode.WALKING]

        def is_closed(own: Tags) -> bool:
            return not any(self._usual_speed(own, mode) for mode in modes)

        closed = tags.each(is_closed, bool)
        by_class = closed & tags.each(
            lambda own: is_closed({"highway": own.get("highway", "")}), bool
        )
        if tags.shares[by_class].sum() >= 0.01:
            field = Names([tags.field_of("highway")])
            message = Wording(
                "Every line of {layer} is travelled, though {percent}% of their length has "
                "{values} in {field}. To leave out what is closed, choose a {parameter}.",
                layer=_LAYER,
                percent=tags.percent(by_class),
                values=Names(text or "NULL" for text in tags.texts("highway", by_class)),
                field=field,
                parameter=_MODE,
            )
            self.notices.warn("closed-road-classes", message, fields=field)
        if (closed & ~by_class).any():
            message = Wording(
                "Every line of {layer} is travelled, though {percent}% of their length has a tag "
                "such as access=no. To leave out what is closed, choose a {parameter}.",
                layer=_LAYER,
                percent=tags.percent(closed & ~by_class),
                parameter=_MODE,
            )
            self.notices.warn("access-tags-ignored", message)


def is_driven(speeds: Floats) -> bool:
    """Whether some of these km/h are too fast for a bicycle."""
    return bool(speeds.max() > _DRIVEN)


def _classes(tags: Tags) -> list[str]:
    """Geofabrik writes a track's grade into its class."""
    return [name.partition("_grade")[0] for name in values_in(tags.get("highway", ""))]


def _permission(tags: Tags, keys: tuple[str, ...]) -> bool | None:
    """What the first of these keys that has a known value says; None if there is none."""
    for key in keys:
        values = set(values_in(tags.get(key, "")))
        is_allowed, is_denied = bool(values & {*ALLOWED}), bool(values & {*DENIED})
        if is_allowed or is_denied:
            # A list is of merged ways, which must all be open. Otherwise any one value serves.
            return not is_denied if tags[key].startswith("[") else is_allowed
    return None


def _cyclists_direction(tags: Tags) -> int | None:
    """None if cyclists follow the other traffic."""
    if "oneway:bicycle" in tags:
        return direction_in(tags["oneway:bicycle"])
    return 0 if any(tags.get(key, "").startswith("opposite") for key in _CONTRAFLOW_KEYS) else None
