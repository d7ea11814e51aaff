"""The ancillary layers that a caller gives, each in its role."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..geometry import Zones
from ..gridding import Resolution
from ..support import (
    InputError,
    Names,
    Notices,
    Parameter,
    Progress,
    Wording,
    checked_option,
    class_label,
)
from .legends import Legend
from .raster import Raster
from .recognition import Clues, recognise
from .shapes import ShapeLayer, ShapeSource, read_shapes


@dataclass(frozen=True, eq=False)
class AncillaryLayers:
    """Layers that tell where people live, as they come and in the zones' CRS.

    The core lays them on whichever grids it needs, so each keeps its own resolution.

    land_cover: a `Raster` of class codes.
    buildings: a GeoDataFrame of footprints or points, with the columns `floors_field` and
        `use_field` if they are named.
    population_grid: a `Raster` of people per pixel.
    others: further rasters and GeoDataFrames, such as night lights or roads.
    legend: that of the land cover, or if there is none, of the land use.
    land_use: a GeoDataFrame of polygons, whose classes are in the column `land_use_field`.
    exclude: a GeoDataFrame of polygons that are uninhabited.
    class_weights: weights that are not to be learned, by a class's code or name.

    >>> from isopleth.core import AncillaryLayers, Raster, Zones, dasymetric
    >>> zones = Zones.from_rings([[[(0, 0), (200, 0), (200, 100), (0, 100)]]], [80])
    >>> cover = Raster([[1, 2]], (0, 100, 0, 100, 0, -100))
    >>> layers = AncillaryLayers(land_cover=cover, class_weights={2: 0})
    >>> dasymetric(zones, 100, ancillary=layers, warn=len).surface.counts.round().tolist()
    [[80.0, 0.0]]
    """

    land_cover: Raster | None = None
    buildings: Any = None
    population_grid: Raster | None = None
    others: Sequence[Any] = ()
    floors_field: str = ""
    use_field: str = ""
    legend: Legend | int | str = Legend.RECOGNISE
    land_use: Any = None
    land_use_field: str = ""
    exclude: Any = None
    class_weights: Mapping[Any, float] = field(default_factory=dict)

    @property
    def _are_given(self) -> bool:
        single = self.land_cover, self.land_use, self.buildings, self.population_grid, self.exclude
        return any(each is not None for each in (*single, *self.others))

    def __post_init__(self) -> None:
        """Refuse settings that do not go together, before any long work."""
        if isinstance(self.others, Raster) or hasattr(self.others, "geometry"):
            raise InputError("`others` must be a list, even of one layer.")
        for name in "land_cover", "population_grid":
            if not isinstance(getattr(self, name), (Raster, type(None))):
                raise InputError(f"`{name}` must be a Raster(values, geotransform).")
        if self.land_use is not None and not self.land_use_field:
            message = Wording(
                "Choose the field that holds the classes in {parameter}.",
                parameter=Parameter("land_use_field"),
            )
            raise InputError(message)
        for name in "floors_field", "use_field":
            if getattr(self, name) and self.buildings is None:
                message = Wording(
                    "{parameter} is a field of {layer}, which is not set.",
                    parameter=Parameter(name),
                    layer=Parameter("buildings"),
                )
                raise InputError(message)
        if self.class_weights and self.land_cover is None and self.land_use is None:
            message = Wording(
                "{parameter} needs a layer of classes: {cover} or {use}.",
                parameter=Parameter("class_weights"),
                cover=Parameter("land_cover"),
                use=Parameter("land_use"),
            )
            raise InputError(message)


class OpenedLayers:
    """The layers for one map. Each vector layer is read once, and then `shapes` has it.

    `sources` has the layers to learn from, in the order of their effects.
    """

    def __init__(
        self, given: AncillaryLayers | None, land: Zones, metres_per_unit: float, notices: Notices
    ) -> None:
        if not isinstance(given, (AncillaryLayers, type(None))):
            raise InputError("`ancillary` must be AncillaryLayers(land_cover=..., buildings=...).")
        given = given or AncillaryLayers()

        def opened(layer: Any, name: str) -> Any:
            is_ready = layer is None or isinstance(layer, Raster)
            return layer if is_ready else ShapeSource.of(layer, name, land.crs, notices)

        vectors = ("land_use", "buildings", "exclude")
        self.given = given = replace(
            given,
            others=[opened(each, f"others[{n}]") for n, each in enumerate(given.others)],
            **{name: opened(getattr(given, name), name) for name in vectors},
        )
        single = given.land_cover, given.land_use, given.buildings, given.population_grid
        self.sources = [each for each in (*single, *given.others) if each is not None]
        self.land, self.notices, self._metres = land, notices, metres_per_unit
        self._vectors = [
            each for each in (*self.sources, given.exclude) if isinstance(each, ShapeSource)
        ]
        self._shapes: dict[int, ShapeLayer] = {}
        self._class_weights = {class_label(key): w for key, w in given.class_weights.items()}
        self._class_matches: Counter[str] = Counter()

    @property
    def is_empty(self) -> bool:
        """Whether no layer is given."""
        return not self.given._are_given

    @property
    def unread_features(self) -> int:
        """For the progress bar alone."""
        return sum(
            max(each.expected_count, 1) for each in self._vectors if id(each) not in self._shapes
        )

    def read_vectors(self, progress: Progress) -> None:
        """Those that are not read yet."""
        given = self.given
        unread = [each for each in self._vectors if id(each) not in self._shapes]
        for source, part in progress.by_size(unread, [max(s.expected_count, 1) for s in unread]):
            fields: list[str] = []
            are_buildings = None if any(source is each for each in given.others) else False
            if source is given.buildings:
                fields, are_buildings = [*filter(None, (given.floors_field, given.use_field))], True
            elif source is given.land_use:
                fields = [given.land_use_field]
            self._shapes[id(source)] = read_shapes(
                source, fields, are_buildings, self.land, self._metres, self.notices, part
            )

    def shapes(self, source: ShapeSource) -> ShapeLayer:
        """A vector layer that is read."""
        return self._shapes[id(source)]

    def vector_resolutions(self) -> list[Resolution]:
        """Of those that are read."""
        return [
            Resolution(each.cell_size_needed / self._metres, each.source.label)
            for each in self._shapes.values()
        ]

    def legend_of(self, source: object) -> Legend:
        """A legend that is named is that of the first layer of classes alone."""
        asked, given = checked_option(Legend, self.given.legend), self.given
        is_first = source is (given.land_use if given.land_cover is None else given.land_cover)
        return asked if is_first or asked == Legend.NONE else Legend.RECOGNISE

    def class_weights(
        self, labels: list[str], legend: Legend, clues: Clues
    ) -> dict[Hashable, float]:
        """The weights of the classes that are listed by their code, or else by their name."""
        known, listed = recognise(labels, legend, clues).classes, self._class_weights
        names = {**{label: name for label, (name, _) in known.items()}, **clues.names}
        keys = {label: label if label in listed else names.get(label, "") for label in labels}
        self._class_matches.update(set(keys.values()))
        return {label: listed[key] for label, key in keys.items() if key in listed}

    def warn_of_class_weights(self) -> None:
        """Name the listed classes that are in no layer, or in two."""
        parameter = Parameter("class_weights")
        in_none, in_both = (
            Names(label for label in self._class_weights if self._class_matches[label] == count)
            for count in (0, 2)
        )
        if in_none:
            message = Wording(
                "{parameter} lists classes that do not occur within the zones, so their weights "
                "have no effect: {labels}.",
                parameter=parameter,
                labels=in_none,
            )
            self.notices.warn("class-weight-unused", message)
        if in_both:
            message = Wording(
                "{parameter} lists classes that occur in both the land cover and the land-use "
                "polygons, and their weights apply to both: {labels}.",
                parameter=parameter,
                labels=in_both,
            )
            self.notices.warn("class-weight-in-two-layers", message)
