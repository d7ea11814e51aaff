"""A layer of roads with its attributes, made into a routable network and checked."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from ..geometry import LINES, Attributes, meet, no_overlap, parts_from_wkb
from ..potential import Georeference, Neighbourhood, Spans, length
from ..support import (
    Count,
    Floats,
    InputError,
    Integers,
    Mask,
    Names,
    Notices,
    Parameter,
    Progress,
    Wording,
    sum_by,
)
from .places import Places
from .road_tags import CLASS_FIELDS, MOTORWAYS, direction_in, is_closed, speed_in, tag_text
from .roads import WALKING, Roads
from .travel import Travel

# A network with a speed above this, in km/h, is taken to be driven: it is faster than a bicycle.
_DRIVEN = 25
# Fragments with more than this share of the roads' length deserve a warning.
_MUCH_IN_FRAGMENTS = 0.1
# A place is far from a road if its walk takes this share of the shortest span; or, at any span, if
# the walk is longer than these metres and than the median zone is wide.
_MUCH_OF_SPAN, _LONG_WALK = 0.5, 1000
_LAYER = Parameter("roads")

Features = Iterable[tuple[Any, Sequence[object]]]
"""Each feature's well-known binary and some of its values, with None for whatever is missing."""


@dataclass(frozen=True, eq=False)
class _Tags:
    """A field's distinct texts, and which of them each line has."""

    field: str
    texts: list[str]
    codes: Integers

    def are(self, *wanted: str) -> Mask:
        return np.array([text in wanted for text in self.texts])[self.codes]


@dataclass(frozen=True, eq=False)
class RoadNetwork:
    """A layer of roads, and how it is travelled. It is a `TravelMode`.

    fields: the names of the layer's fields.
    features: reads the layer, with the values of the fields that it is asked for.
    project: takes (n, 2) vertices to the zones' CRS, with NaN for those that have no place there.
    speed: in km/h, for every road that has none in the `speed_field`.
    """

    fields: Sequence[str]
    features: Callable[[list[str], Progress], Features]
    project: Callable[[Floats], Floats] = np.asarray
    speed: float = WALKING
    speed_field: str | None = None
    direction_field: str | None = None
    is_by_id: ClassVar[bool] = False

    @classmethod
    def of_frame(
        cls, frame: Any, speed: float, speed_field: str | None, direction_field: str | None
    ) -> RoadNetwork:
        """From a GeoDataFrame that is in the zones' CRS."""
        rows = Attributes.of_frame(frame, "`roads`")

        def features(names: list[str], progress: Progress) -> Features:
            columns = [rows.labels(name, name) for name in names]
            for row, wkb in progress.through(list(frame.geometry.to_wkb())):
                yield wkb if isinstance(wkb, bytes) else None, [column[row] for column in columns]

        fields = list(map(str, getattr(frame, "columns", [])))
        return cls(fields, features, np.asarray, speed, speed_field, direction_field)

    def travel(
        self,
        origins: Places,
        destinations: Places,
        spans: Spans,
        widest: Neighbourhood,
        georeference: Georeference,
        notices: Notices,
        progress: Progress,
    ) -> Travel:
        """As in `TravelMode`."""
        in_metres, _ = georeference.true_metres(origins.points)
        lines, tags = self._read(spans.in_minutes, notices, progress.part(0.0, 0.45))
        vertices = in_metres(self._projected(np.concatenate(lines), origins))
        ends = np.cumsum(list(map(len, lines))).tolist()
        lines = [vertices[start:end] for start, end in zip([0, *ends], ends)]
        roads = self._roads(lines, tags, spans.in_minutes, notices, progress.part(0.48, 0.57))
        _check_topology(roads, notices)
        targets = None if destinations is origins else in_metres(destinations.points)
        travel = Travel.by_road(roads, in_metres(origins.points), targets, progress.part(0.6, 1.0))
        message = Wording(
            "A zone's people start from its centroid, and walk to the nearest road. Whatever "
            "stands at that same point, such as the zone's own people, counts in full."
        )
        notices.inform("journeys-from-centroids", message)
        areas = [0.0] if origins.polygons is None else origins.table.zones.areas()
        width = math.sqrt(np.median(areas)) * georeference.metres_per_unit
        for places, gaps in zip(dict.fromkeys([origins, destinations]), travel.gaps):
            _check_walks(places, gaps, spans, width, notices)
        return travel

    def _read(
        self, in_minutes: bool, notices: Notices, progress: Progress
    ) -> tuple[list[Floats], dict[str, _Tags]]:
        """Each single line's vertices, and the tags under OpenStreetMap's keys for them."""
        chosen = {
            "maxspeed": self.speed_field if in_minutes else None,
            "oneway": self.direction_field,
            "highway": next((name for name in self.fields if name.lower() in CLASS_FIELDS), None),
        }
        fields = {key: name for key, name in chosen.items() if name}
        lines: list[Floats] = []
        distinct: dict[tuple[str, ...], int] = {}
        codes, lineless = [], 0
        for wkb, values in self.features(list(fields.values()), progress):
            parts = parts_from_wkb(wkb).get(LINES, []) if wkb else []
            lineless += not parts
            lines += (part[0] for part in parts)
            texts = tuple(map(tag_text, values, fields))
            codes += [distinct.setdefault(texts, len(distinct))] * len(parts)
        if not lines:
            raise InputError(Wording("{parameter} has no lines.", parameter=_LAYER))
        if lineless:
            message = Wording(
                "In {layer}, {count} features have no line, and are left out.",
                layer=_LAYER,
                count=Count(lineless),
            )
            notices.warn("roads-without-geometry", message)
        tags = {}
        for (key, name), column in zip(fields.items(), zip(*distinct)):
            labels, numbers = np.unique(column, return_inverse=True)
            tags[key] = _Tags(name, labels.tolist(), numbers[codes])
        return lines, tags

    def _projected(self, vertices: Floats, origins: Places) -> Floats:
        """The vertices in the origins' CRS. They must lie no farther off than the map is wide."""
        moved = self.project(vertices)
        placed = moved[np.isfinite(moved).all(axis=1)]
        west, south, east, north = origins.bounds()
        margin = max(east - west, north - south) or np.inf
        around = west - margin, south - margin, east + margin, north + margin
        box = np.append(placed.min(axis=0, initial=np.inf), placed.max(axis=0, initial=-np.inf))
        if not len(placed) or not meet(box[None], around)[0]:
            raise no_overlap(_LAYER)
        if len(placed) < len(moved):
            message = Wording(
                "Part of {parameter} lies too far away to be projected. Clip it to the region.",
                parameter=_LAYER,
            )
            raise InputError(message)
        return moved

    def _roads(
        self,
        lines: list[Floats],
        tags: dict[str, _Tags],
        in_minutes: bool,
        notices: Notices,
        progress: Progress,
    ) -> Roads:
        shares = _shares_of_length(lines)
        speeds = self._speeds(tags.get("maxspeed"), shares, notices) if in_minutes else None
        is_driven = None if speeds is None else bool(speeds.max() > _DRIVEN)
        is_motorway = np.zeros(len(lines), dtype=bool)
        if "highway" in tags:
            _check_classes(tags["highway"], shares, is_driven, notices)
            is_motorway = tags["highway"].are(*MOTORWAYS)
        has_directions = {"oneway", "other_tags"} & set(map(str.lower, self.fields))
        if is_driven and has_directions and "oneway" not in tags:
            message = Wording(
                "{parameter} is not set, so every road is driven both ways.",
                parameter=Parameter("direction_field"),
            )
            notices.warn("one-way-streets-ignored", message)
        directions = _directions(tags["oneway"], notices) if "oneway" in tags else None
        if directions is not None and "highway" in tags:
            # In OpenStreetMap, a motorway is one-way unless it is tagged otherwise.
            directions[tags["highway"].are("motorway") & tags["oneway"].are("")] = 1
        return Roads(lines, speeds, directions, progress, is_motorway)

    def _speeds(self, tags: _Tags | None, shares: Floats, notices: Notices) -> Floats:
        if tags is None:
            message = Wording("Every road is travelled at {speed} km/h.", speed=Count(self.speed))
            notices.inform("uniform-speed", message)
            return np.full(len(shares), self.speed)
        read = [speed_in(text) for text in tags.texts]
        speeds = np.array(read, dtype=float)[tags.codes]
        is_missing = np.isnan(speeds)
        if is_missing.any():
            message = Wording(
                "{percent}% of the roads' length has no speed in {field}, and takes the {speed} "
                "km/h of {parameter}.",
                percent=_percent(shares[is_missing].sum()),
                field=Names([tags.field]),
                speed=Count(self.speed),
                parameter=Parameter("speed"),
            )
            if unread := [text for text, speed in zip(tags.texts, read) if text and speed is None]:
                message = Wording(
                    "{message} These values are not speeds: {values}.",
                    message=message,
                    values=Names(unread),
                )
            if self.speed <= WALKING and (speeds[~is_missing] > _DRIVEN).any():
                message = Wording(
                    "{message} That is a walking pace. For side streets by car, try 30.",
                    message=message,
                )
            notices.warn("roads-without-speed", message, fields=[tags.field])
        return np.where(is_missing, self.speed, speeds)


def _shares_of_length(lines: list[Floats]) -> Floats:
    owners = np.repeat(np.arange(len(lines)), list(map(len, lines)))
    steps = np.linalg.norm(np.diff(np.concatenate(lines), axis=0), axis=1) * (np.diff(owners) == 0)
    return sum_by(owners[1:], steps, len(lines)) / (steps.sum() or 1.0)


def _directions(tags: _Tags, notices: Notices) -> Floats:
    read, field = [direction_in(text) for text in tags.texts], Names([tags.field])
    if unread := [text for text, direction in zip(tags.texts, read) if direction is None]:
        message = Wording(
            "Field {field} holds {values}, which is taken as two-way. For one way, write yes; or "
            "-1 if that is against the line's direction.",
            field=field,
            values=Names(unread),
        )
        notices.warn("unknown-direction-codes", message, fields=field)
    if "b" not in tags.texts and {"t", "f"} & set(tags.texts):
        message = Wording(
            "In {field}, F is taken as one way forward and T as one way back, not as true.",
            field=field,
        )
        notices.warn("ambiguous-direction-codes", message, fields=field)
    return np.nan_to_num(np.array(read, dtype=float))[tags.codes]


def _check_classes(tags: _Tags, shares: Floats, is_driven: bool | None, notices: Notices) -> None:
    """An extract of OpenStreetMap holds rivers and footpaths too."""
    closed = [number for number, text in enumerate(tags.texts) if is_closed(text, is_driven)]
    share = shares[np.isin(tags.codes, closed)].sum()
    if share >= 0.01:
        message = Wording(
            "Every line of {layer} is travelled, though {percent}% of their length has {values} in "
            "{field}. If those are closed to your travellers, filter them out.",
            layer=_LAYER,
            percent=_percent(share),
            values=Names(tags.texts[number] or "NULL" for number in closed),
            field=Names([tags.field]),
        )
        notices.warn("closed-road-classes", message, fields=[tags.field])


def _check_topology(roads: Roads, notices: Notices) -> None:
    if roads.are_unjoined():
        message = Wording(
            "The lines of {layer} mostly meet without sharing a vertex, so nobody can turn there, "
            "and far too little is in reach. Run Snap geometries to layer (native:snapgeometries) "
            "with a tolerance of up to a metre, and then Split with lines (native:splitwithlines). "
            "In each, choose the roads as both layers.",
            layer=_LAYER,
        )
        notices.warn("unnoded-roads", message)
    elif roads.fragment_share:
        message = Wording(
            "{percent}% of the length of {layer} lies in small pieces that join no other road. "
            "They are passed over where a larger network is near.",
            percent=_percent(roads.fragment_share),
            layer=_LAYER,
        )
        say = notices.warn if roads.fragment_share > _MUCH_IN_FRAGMENTS else notices.inform
        say("disconnected-roads", message)


def _check_walks(
    places: Places, gaps: Floats, spans: Spans, zone_width: float, notices: Notices
) -> None:
    span = min(spans.values) * (WALKING * 1000 / 60 if spans.in_minutes else 1)
    far = np.flatnonzero(gaps > min(_MUCH_OF_SPAN * span, max(_LONG_WALK, zone_width)))
    if len(far):
        far = far[np.argsort(-gaps[far], kind="stable")]
        message = Wording(
            "In {layer}, some places lie far from any road, up to {distance}. The walk there "
            "is added, so they reach little: {features}.",
            layer=places.table.title,
            distance=length(round(gaps.max())),
            features=places.describe(far),
        )
        notices.warn("far-from-roads", message, features=places.rows[far])


def _percent(share: float) -> Count:
    return Count(f"{100 * share:.2g}")
