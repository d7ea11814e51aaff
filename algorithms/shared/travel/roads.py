"""A layer of roads, as people have it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsRectangle, QgsWkbTypes

from ....core import Roads
from ....core.geometry import LINES, no_overlap, parts_from_wkb
from ....core.support import Floats, Integers, Mask, Progress, sum_by
from ....core.travel import WALKING
from ..framework.arguments import Argument
from ..framework.features import field_index
from ..framework.run import Run
from ..spatial.frame import Projected
from ..spatial.geometry import LINE, flattened
from ..spatial.ground import Ground
from ..spatial.reprojection import Reprojection
from ..support.text import figure, quoted, rounded, some_of, tr
from ..vectors.layers import check_crs, each_feature
from .road_tags import CLASS_FIELDS, MOTORWAYS, direction_in, is_unfit, speed_in, tag_text

# In km/h: faster than a bicycle.
_DRIVEN = 25
# Over the roads' length: so much in fragments deserves a warning.
_MUCH_IN_FRAGMENTS = 0.1


@dataclass(frozen=True)
class RoadChoice:
    """The layer, and what says how it is travelled."""

    network: Argument
    speed_field: Argument
    speed: Argument
    direction_field: Argument


@dataclass(frozen=True, eq=False)
class _Tags:
    """A field's distinct texts, and which of them each line has."""

    field: str
    texts: list[str]
    codes: Integers

    def are(self, *wanted: str) -> Mask:
        return np.array([text in wanted for text in self.texts])[self.codes]


def read_roads(
    run: Run,
    choice: RoadChoice,
    in_minutes: bool,
    projected: Projected,
    ground: Ground,
    progress: Progress,
) -> Roads:
    """Its costs are minutes, or else metres."""
    network, names = choice.network, choice.network.source().fields.names()
    is_extract = network.source().file.suffix.lower() in (".osm", ".pbf")
    if is_extract and QgsWkbTypes.geometryType(network.source().wkb_type) != LINE:
        message = tr('{parameter} must be the layer "lines" of that file. Add |layername=lines.')
        raise network.failure(message)
    fields = {
        "maxspeed": choice.speed_field.text() if in_minutes else "",
        "oneway": choice.direction_field.text(),
        "highway": next((name for name in names if name.lower() in CLASS_FIELDS), ""),
    }
    fields = {key: name for key, name in fields.items() if name}
    lines, tags = _read_lines(run, network, fields, progress.part(0.0, 0.75))
    lines = _on_ground(run, network, lines, projected, ground)
    progress(0.8)
    shares = _shares_of_length(lines)
    speeds = _speeds(run, choice, tags.get("maxspeed"), shares) if in_minutes else None
    is_driven = None if speeds is None else bool(speeds.max() > _DRIVEN)
    is_motorway = np.zeros(len(lines), dtype=bool)
    if "highway" in tags:
        _warn_of_unfit(run, network, tags["highway"], shares, is_driven)
        is_motorway = tags["highway"].are(*MOTORWAYS)
    if is_driven and "oneway" not in tags and {"oneway", "other_tags"} & set(map(str.lower, names)):
        message = tr("{parameter} is not set, so every road is driven both ways.")
        run.warn(message.format(parameter=choice.direction_field.label))
    directions = _directions(run, tags["oneway"]) if "oneway" in tags else None
    if directions is not None and "highway" in tags:
        # OpenStreetMap leaves this unsaid.
        directions[tags["highway"].are("motorway") & tags["oneway"].are("")] = 1
    roads = Roads(lines, speeds, directions, progress.part(0.8, 0.95), is_motorway)
    _check_joins(run, network, roads)
    return roads


def _read_lines(
    run: Run, network: Argument, fields: dict[str, str], progress: Progress
) -> tuple[list[Floats], dict[str, _Tags]]:
    """Each single line's vertices, and by key the tags in these fields."""
    indices = [
        field_index(network.source().fields, name, network.label) for name in fields.values()
    ]
    lines: list[Floats] = []
    distinct: dict[tuple[str, ...], int] = {}
    codes, lineless = [], 0
    for feature in each_feature(run, network, progress):
        wkb = bytes(flattened(feature.geometry()).asWkb())
        parts = parts_from_wkb(wkb).get(LINES, []) if wkb else []
        lineless += not parts
        values = tuple(tag_text(feature.attribute(n), key) for n, key in zip(indices, fields))
        lines += (part[0] for part in parts)
        codes += [distinct.setdefault(values, len(distinct))] * len(parts)
    if not lines:
        raise network.failure(tr("{parameter} has no lines."))
    if lineless:
        message = tr("In {layer}, {count} features have no line, and are left out.")
        run.warn(message.format(layer=network.label, count=figure(lineless)))
    tags = {}
    for (key, name), column in zip(fields.items(), zip(*distinct)):
        texts, numbers = np.unique(column, return_inverse=True)
        tags[key] = _Tags(name, texts.tolist(), numbers[codes])
    return lines, tags


def _on_ground(
    run: Run, network: Argument, lines: list[Floats], projected: Projected, ground: Ground
) -> list[Floats]:
    vertices, crs = np.concatenate(lines), network.source().crs
    check_crs(run, network.label, crs, _box_of(vertices), is_main=False)
    crs = crs if crs.isValid() else projected.input_crs
    moved = Reprojection(crs, projected.crs, run.context, via=projected.input_crs).points(vertices)
    is_placed = np.isfinite(moved).all(axis=1)
    zones = QgsRectangle(*projected.zones.bounds())
    around = zones.buffered(max(zones.width(), zones.height()))
    if not is_placed.any() or not _box_of(moved[is_placed]).intersects(around):
        raise no_overlap(network.label)
    if not is_placed.all():
        message = tr(
            "Part of {parameter} lies too far away to be projected. Clip it to the region."
        )
        raise network.failure(message)
    moved, ends = ground(moved), np.cumsum(list(map(len, lines))).tolist()
    return [moved[start:end] for start, end in zip([0, *ends], ends)]


def _box_of(points: Floats) -> QgsRectangle:
    return QgsRectangle(*points.min(axis=0), *points.max(axis=0))


def _shares_of_length(lines: list[Floats]) -> Floats:
    owners = np.repeat(np.arange(len(lines)), list(map(len, lines)))
    steps = np.linalg.norm(np.diff(np.concatenate(lines), axis=0), axis=1) * (np.diff(owners) == 0)
    return sum_by(owners[1:], steps, len(lines)) / (steps.sum() or 1.0)


def _speeds(run: Run, choice: RoadChoice, tags: _Tags | None, shares: Floats) -> Floats:
    usual = choice.speed.positive_number_if_set() or WALKING
    if tags is None:
        run.inform(tr("Every road is travelled at {speed} km/h.").format(speed=rounded(usual)))
        return np.full(len(shares), usual)
    read = [speed_in(text) for text in tags.texts]
    speeds = np.array(read, dtype=float)[tags.codes]
    is_missing = np.isnan(speeds)
    if is_missing.any():
        message = tr(
            "{percent}% of the roads' length has no speed in {field}, and takes the {speed} km/h "
            "of {parameter}."
        ).format(
            percent=_percent(shares[is_missing].sum()),
            field=quoted(tags.field),
            speed=rounded(usual),
            parameter=choice.speed.label,
        )
        if unread := [text for text, speed in zip(tags.texts, read) if text and speed is None]:
            message += " " + tr("These are no speeds: {values}.").format(values=some_of(unread))
        if usual <= WALKING and (speeds[~is_missing] > _DRIVEN).any():
            message += " " + tr("That is a walking pace. For side streets by car, try 30.")
        run.warn(message)
    return np.where(is_missing, usual, speeds)


def _directions(run: Run, tags: _Tags) -> Floats:
    read = [direction_in(text) for text in tags.texts]
    if unread := [text for text, direction in zip(tags.texts, read) if direction is None]:
        message = tr(
            "Field {field} holds {values}, which is taken as two-way. For one way, write yes; or "
            "-1 if that is against the line's direction."
        )
        run.warn(message.format(field=quoted(tags.field), values=some_of(unread)))
    if "b" not in tags.texts and {"t", "f"} & set(tags.texts):
        message = tr(
            "In {field}, F is taken as one way forward and T as one way back, not as true."
        )
        run.warn(message.format(field=quoted(tags.field)))
    return np.nan_to_num(np.array(read, dtype=float))[tags.codes]


def _warn_of_unfit(
    run: Run, network: Argument, tags: _Tags, shares: Floats, is_driven: bool | None
) -> None:
    """An extract holds rivers and footpaths too."""
    unfit = [number for number, text in enumerate(tags.texts) if is_unfit(text, is_driven)]
    share = shares[np.isin(tags.codes, unfit)].sum()
    if share >= 0.01:
        message = tr(
            "Every line of {layer} is travelled, though {percent}% of their length has {values} in "
            "{field}. If those are closed to your travellers, filter them out."
        )
        values = some_of([tags.texts[number] or "NULL" for number in unfit])
        names = {"layer": network.label, "field": quoted(tags.field)}
        run.warn(message.format(percent=_percent(share), values=values, **names))


def _check_joins(run: Run, network: Argument, roads: Roads) -> None:
    if roads.are_unjoined():
        message = tr(
            "The lines of {layer} mostly meet without sharing a vertex, so nobody can turn there, "
            "and far too little is in reach. Run Snap geometries to layer (native:snapgeometries) "
            "with a tolerance of up to a metre, and then Split with lines (native:splitwithlines). "
            "In each, choose the roads as both layers."
        )
        run.warn(message.format(layer=network.label))
    elif roads.fragment_share:
        message = tr(
            "{percent}% of the length of {layer} lies in small pieces that join no other road. "
            "They are passed over where a larger network is near."
        )
        say = run.warn if roads.fragment_share > _MUCH_IN_FRAGMENTS else run.inform
        say(message.format(percent=_percent(roads.fragment_share), layer=network.label))


def _percent(share: float) -> str:
    return figure(float(f"{100 * share:.2g}"))
