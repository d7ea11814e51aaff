"""A layer of roads with its attributes, made into a routable network and checked."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Any, ClassVar

import numpy as np

from ..geometry import LINES, Attributes, meet, no_overlap, parts_from_wkb
from ..potential import Georeference, Neighbourhood, Spans, length
from ..support import (
    Count,
    Floats,
    InputError,
    Integers,
    Notices,
    Parameter,
    Progress,
    Wording,
    checked_option,
    sum_by,
)
from .modes import RoadRules, TravelMode, is_driven, keys_read
from .places import Places
from .road_tags import RoadTags, TagReader, Tags, percent
from .roads import CLEARANCE, WALKING, Roads
from .routers import Routes
from .travel import Travel

# A span by road of fewer metres was probably meant as minutes.
_FEWEST_METRES = 100
# Fragments with more than this share of the roads' length deserve a warning.
_MUCH_IN_FRAGMENTS = 0.1
# A place is far from a road if its walk takes this share of the shortest span; or, at any span, if
# the walk is longer than these metres and than the median zone is wide.
_MUCH_OF_SPAN, _LONG_WALK = 0.5, 1000
_LAYER = Parameter("roads")

Features = Iterable[tuple[Any, Sequence[object]]]
"""Each feature's well-known binary and some of its values, with None for whatever is missing."""


@dataclass(frozen=True, eq=False)
class RoadNetwork:
    """A layer of roads, and how it is travelled. It is a `Router`.

    fields: the names of the layer's fields.
    features: reads the layer, with the values of the fields that it is asked for.
    project: takes (n, 2) vertices to the zones' CRS, with NaN for those that have no place there.
    speed, speed_field, direction_field, mode: as for `access`.
    """

    fields: Sequence[str]
    features: Callable[[list[str], Progress], Features]
    project: Callable[[Floats], Floats] = np.asarray
    speed: float = WALKING
    speed_field: str | None = None
    direction_field: str | None = None
    mode: TravelMode | int = TravelMode.AS_GIVEN
    is_by_id: ClassVar[bool] = False

    @classmethod
    def of_frame(
        cls,
        frame: Any,
        speed: float,
        speed_field: str | None,
        direction_field: str | None,
        mode: TravelMode,
    ) -> RoadNetwork:
        """From a GeoDataFrame that is in the zones' CRS."""
        rows = Attributes.of_frame(frame, "`roads`")

        def features(names: list[str], progress: Progress) -> Features:
            columns = [rows.labels(name, name) for name in names]
            for row, wkb in progress.through(list(frame.geometry.to_wkb())):
                yield wkb if isinstance(wkb, bytes) else None, [column[row] for column in columns]

        fields = list(map(str, getattr(frame, "columns", [])))
        return cls(fields, features, np.asarray, speed, speed_field, direction_field, mode)

    def travel(
        self,
        origins: Places,
        destinations: Places,
        spans: Spans,
        widest: Neighbourhood,
        georeference: Georeference,
        notices: Notices,
        progress: Progress,
        cutoff: float = math.inf,
    ) -> Routes:
        """As in `Router`."""
        in_metres, _ = georeference.true_metres(origins.points)
        if not spans.in_minutes and spans.values[0] < _FEWEST_METRES:
            message = Wording(
                "{parameter} is taken as metres. For minutes, add the unit, as in 15 min.",
                parameter=Parameter("span"),
            )
            notices.warn("span-taken-as-metres", message)
        roads = self._roads(origins, in_metres, spans.in_minutes, notices, progress.part(0.0, 0.57))
        _check_topology(roads, notices)
        targets = None if destinations is origins else in_metres(destinations.points)
        travel = Travel.by_road(roads, in_metres(origins.points), targets, progress.part(0.6, 1.0))
        message = Wording(
            "Journeys start at each zone's centroid, with a walk to the nearest road. Anything at "
            "that same point, such as the zone's own population, has full weight."
        )
        if origins.polygons is not None:
            notices.inform("journeys-from-centroids", message)
        areas = [0.0] if origins.polygons is None else origins.table.zones.areas()
        width = math.sqrt(np.median(areas)) * georeference.metres_per_unit
        for places, gaps in zip(dict.fromkeys([origins, destinations]), travel.gaps):
            _check_walks(places, gaps, spans, width, notices)
        return Routes(travel, np.ones(len(origins), dtype=bool))

    def _roads(
        self,
        origins: Places,
        in_metres: Callable[[Floats], Floats],
        in_minutes: bool,
        notices: Notices,
        progress: Progress,
    ) -> Roads:
        """The lines that are open to the mode of travel."""
        mode = checked_option(TravelMode, self.mode)
        fields = {"maxspeed": in_minutes and self.speed_field, "oneway": self.direction_field}
        chosen = {key: field for key, field in fields.items() if field}
        reader = TagReader(self.fields, keys_read(mode, in_minutes), chosen)
        lines, distinct, codes = self._read(reader, notices, progress.part(0.0, 0.8))
        sizes = np.array(list(map(len, lines)))
        vertices = in_metres(self._projected(np.concatenate([v[:, :2] for v in lines]), origins))
        shares = sum_by(codes, _shares_of_length(vertices, sizes), len(distinct))
        tags = RoadTags(distinct, codes, shares, reader.field_of)
        rules = RoadRules(tags, mode, self.speed, "maxspeed" in chosen, "oneway" in chosen, notices)
        passage = rules.passage(in_minutes)
        if mode == TravelMode.AS_GIVEN and passage.speeds is not None:
            self._check_directions_are_chosen(passage.speeds, notices)
        is_open, ends = passage.is_open[codes], np.cumsum(sizes).tolist()
        heights, kept = _heights(lines, sizes, passage.layers[codes]), codes[is_open]
        return Roads(
            [vertices[start:end] for start, end in compress(zip([0, *ends], ends), is_open)],
            None if passage.speeds is None else passage.speeds[kept],
            passage.directions[kept],
            progress.part(0.85, 1.0),
            passage.is_motorway[kept],
            None if heights is None else heights[np.repeat(is_open, sizes)],
        )

    def _read(
        self, reader: TagReader, notices: Notices, progress: Progress
    ) -> tuple[list[Floats], list[Tags], Integers]:
        """Each single line's vertices with any Z, the distinct sets of tags, and each line's."""
        lines: list[Floats] = []
        distinct: dict[tuple[tuple[str, str], ...], int] = {}
        codes, lineless = [], 0
        for wkb, values in self.features(reader.fields, progress):
            parts = parts_from_wkb(wkb, keeps_z=True).get(LINES, []) if wkb else []
            lineless += not parts
            if parts:
                lines += (part[0] for part in parts)
                tags = tuple(reader.tags(values).items())
                codes += [distinct.setdefault(tags, len(distinct))] * len(parts)
        if not lines:
            raise InputError(Wording("{parameter} has no lines.", parameter=_LAYER))
        if lineless:
            message = Wording(
                "In {layer}, features with no line geometry are left out, {count} in all.",
                layer=_LAYER,
                count=Count(lineless),
            )
            notices.warn("roads-without-geometry", message)
        return lines, list(map(dict, distinct)), np.array(codes)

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

    def _check_directions_are_chosen(self, speeds: Floats, notices: Notices) -> None:
        has_directions = TagReader(self.fields, ["oneway"], {}).fields
        if is_driven(speeds) and has_directions and not self.direction_field:
            message = Wording(
                "{parameter} is not set, so every road is driven both ways.",
                parameter=Parameter("direction_field"),
            )
            notices.warn("one-way-streets-ignored", message)


def _shares_of_length(vertices: Floats, sizes: Integers) -> Floats:
    owners = np.repeat(np.arange(len(sizes)), sizes)
    steps = np.linalg.norm(np.diff(vertices, axis=0), axis=1) * (np.diff(owners) == 0)
    return sum_by(owners[1:], steps, len(sizes)) / (steps.sum() or 1.0)


def _heights(lines: list[Floats], sizes: Integers, layers: Floats) -> Floats | None:
    """Each vertex's Z, or else a height that stands for its line's layer; None if all is level."""
    if any(line[:, 2:].any() for line in lines if line.shape[1] > 2):
        return np.concatenate([v[:, 2] if v.shape[1] > 2 else v[:, 0] * np.nan for v in lines])
    if not layers.any():
        return None
    heights = np.repeat(2 * CLEARANCE * layers, sizes)
    # A bridge or a tunnel is tagged up to its ends, where it meets the ground.
    heights[np.cumsum(sizes) - 1] = heights[np.cumsum(sizes) - sizes] = np.nan
    return heights


def _check_topology(roads: Roads, notices: Notices) -> None:
    if roads.overpasses:
        message = Wording(
            "Some lines of {layer} cross at different levels, according to their Z values or their "
            "layer, bridge and tunnel tags. They are not joined at those shared vertices, {count} "
            "in all. To join them, drop the Z values or those fields.",
            layer=_LAYER,
            count=Count(roads.overpasses),
        )
        notices.assume("overpasses", message)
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
            "They are ignored where a larger network is near.",
            percent=percent(roads.fragment_share),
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
            "In {layer}, some places lie far from any road, up to {distance}. The walk to the road "
            "is added to their journeys: {features}. Check that the roads cover the whole area.",
            layer=places.table.title,
            distance=length(round(gaps.max())),
            features=places.describe(far),
        )
        notices.warn("far-from-roads", message, features=places.rows[far])
