"""What was learned of each ancillary layer, in words."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

from ..ancillary import Covariate, Evidence, Kind, Legend, Recognition
from ..support import Count, Notice, Notices, Parameter, Severity, Wording, listing
from .effects import Effect
from .selection import FEWEST_ZONES

# A layer with at least this share of the estimate is simply said to be used.
_WHOLLY = 0.9
_READINGS = {
    Kind.CLASSES: Wording("as classes"),
    Kind.CONTINUOUS: Wording("as a continuous variable"),
    Kind.AREAS: Wording("as areas whose density may differ from the rest"),
    Kind.FOOTPRINTS: Wording("as buildings"),
    Kind.BUILDINGS: Wording("as buildings"),
    Kind.POPULATION: Wording("as people per pixel"),
    Kind.AMOUNTS: Wording("as points or lines"),
}
_EVIDENCE = {
    Evidence.NAME: Wording("its name"),
    Evidence.CLASS_NAMES: Wording("its class names"),
    Evidence.COLOURS: Wording("its colours"),
    Evidence.CODES: Wording("its codes alone"),
}


@dataclass(frozen=True)
class Finding:
    """One layer's effect, with what is needed to put it in words."""

    effect: Effect
    kind: Kind
    names: Mapping[Hashable, str]
    recognition: Recognition
    has_given_weights: bool
    has_enough_zones: bool
    covered_footprints: int
    covered_share: float

    @classmethod
    def of(cls, effect: Effect, layer: Covariate, has_enough_zones: bool) -> Finding:
        """It keeps none of the layer's cells."""
        covered = (layer.homes.covered, layer.homes.covered_share) if layer.homes else (0, 0.0)
        classes = layer.names, layer.recognition, bool(layer.given)
        return cls(effect, layer.kind, *classes, has_enough_zones, *covered)

    @property
    def legend(self) -> Legend:
        """The legend that was given or recognised."""
        return self.recognition.legend

    @property
    def is_curve(self) -> bool:
        """Whether the effect's labels are values of a measurement, and not classes."""
        return self.kind == Kind.CONTINUOUS

    @property
    def has_densities(self) -> bool:
        """Whether the effect's densities are worth showing."""
        is_applied = self.effect.is_used or self.has_given_weights or self.is_declared
        return bool(self.effect.labels) and is_applied

    @property
    def is_declared(self) -> bool:
        """Whether we know what the layer is, and need no counts to confirm it."""
        return self.kind in (Kind.BUILDINGS, Kind.POPULATION) or self.legend != Legend.NONE

    def verdict(self) -> Wording:
        """How the layer was read, and how far it is used."""
        sentences = [self._use(), Wording("It was read {how}.", how=_READINGS[self.kind])]
        if self.legend != Legend.NONE:
            legend = Wording(
                "Its legend is that of {legend}, so open water is treated as uninhabited.",
                legend=self.legend.product,
            )
            sentences.append(legend)
        if self.has_given_weights:
            sentences.append(Wording("The class weights that you fixed are applied."))
        return sentences_joined(sentences)

    def _use(self) -> Wording:
        effect, layer = self.effect, f'"{self.effect.name}"'
        if effect.is_used and effect.trust < _WHOLLY:
            return Wording(
                "{layer} is used for {trust:.0%} of the estimate, because the counts support it "
                "only in part.",
                layer=layer,
                trust=effect.trust,
            )
        if effect.is_assumed and not self.is_declared:
            return Wording(
                "{layer} is assumed to be associated with population, though the zones cannot "
                "confirm it.",
                layer=layer,
            )
        if effect.is_used and math.isnan(effect.gain):
            return Wording("{layer} is used.", layer=layer)
        if effect.is_used:
            return Wording(
                "{layer} is used. In cross-validation, it cut the misplaced count by {gain:.1f} "
                "percentage points.",
                layer=layer,
                gain=effect.gain,
            )
        if self.has_enough_zones and not self.has_given_weights:
            return Wording(
                "{layer} was left out, because it does not help to predict the zones' counts.",
                layer=layer,
            )
        return Wording("No weights were learned from {layer}.", layer=layer)

    def _verdict_notice(self) -> Notice:
        effect = self.effect
        if not effect.is_used and not self.has_given_weights:
            return Notice("ancillary-layer-unused", Severity.WARNING, self.verdict())
        if effect.is_used and effect.is_assumed and not self.is_declared:
            return Notice("ancillary-layer-unconfirmed", Severity.WARNING, self.verdict())
        if self.legend != Legend.NONE:
            return self._legend_notice()
        if self.kind == Kind.FOOTPRINTS:
            advice = Wording(
                "That is because its polygons are small. For larger areas, use {land_use}.",
                land_use=Parameter("land_use"),
            )
            message = sentences_joined([self.verdict(), advice])
            return Notice("polygons-taken-as-buildings", Severity.ASSUMPTION, message)
        return Notice("ancillary-layer-used", Severity.INFO, self.verdict())

    def _legend_notice(self) -> Notice:
        """A warning if neither the file nor the counts can confirm what the codes suggest."""
        found, sentences = self.recognition, [self.verdict()]
        if found.evidence in _EVIDENCE:
            how = _EVIDENCE[found.evidence]
            sentences.append(Wording("The legend was recognised by {evidence}.", evidence=how))
        is_risky = found.evidence == Evidence.CODES and not self.has_enough_zones
        if is_risky and found.homes:
            classes = [f'{label} ("{found.classes[label][0]}")' for label in found.homes]
            taken = Wording(
                "Other products use the same codes, and there are too few zones to check them. "
                "Make sure that these classes are built-up land, which gets most of the count: "
                "{classes}.",
                classes=listing(classes, len(classes)),
            )
            sentences.append(taken)
        elif is_risky:
            sentences.append(Wording("None of its classes was taken for built-up land."))
        advice = Wording("To override the legend, set {legend}.", legend=Parameter("legend"))
        severity = Severity.WARNING if is_risky else Severity.ASSUMPTION
        return Notice("land-cover-legend", severity, sentences_joined([*sentences, advice]))

    def _rivals_notice(self) -> Notice:
        """Why no legend is used, though the codes are those of one that we know."""
        found, layer = self.recognition, f'"{self.effect.name}"'
        products = listing([each.product for each in found.rivals], len(found.rivals))
        if found.evidence == Evidence.CODES:
            message = Wording(
                "{layer} fits the legends of {legends}, which give its codes different meanings, "
                "so no legend is used. To choose one, set {parameter}.",
                layer=layer,
                legends=products,
                parameter=Parameter("legend"),
            )
        else:
            message = Wording(
                "{layer} has the codes of {legend}, but that legend is contradicted by {evidence}, "
                "so no legend is used. To choose one, set {parameter}.",
                layer=layer,
                legend=products,
                evidence=_EVIDENCE[found.evidence],
                parameter=Parameter("legend"),
            )
        severity = Severity.ASSUMPTION if self.has_enough_zones else Severity.WARNING
        return Notice("legend-not-recognised", severity, message)


def sentences_joined(sentences: Sequence[Wording]) -> Wording:
    """One message of them all, in which each is still translated alone."""
    first, *rest = sentences
    return Wording("{first} {rest}", first=first, rest=sentences_joined(rest)) if rest else first


def learning_notices(findings: Sequence[Finding]) -> list[Notice]:
    """A notice for each layer. One that is left out, or seems to be misread, gets a warning."""
    notices = Notices()
    if findings and not findings[0].has_enough_zones:
        message = Wording(
            "There are too few zones to learn weights from: at least {count} are needed, and their "
            "counts must not all be 0. Buildings, population grids, points, lines, known legends "
            "and fixed class weights are still used.",
            count=FEWEST_ZONES,
        )
        severity = Severity.INFO if all(each.is_declared for each in findings) else Severity.WARNING
        notices.add(Notice("too-few-zones-to-learn", severity, message))
    for finding in findings:
        effect, layer = finding.effect, f'"{finding.effect.name}"'
        notices.add(finding._verdict_notice())
        if effect.is_used and finding.covered_footprints:
            message = Wording(
                "In {layer}, other footprints partly or wholly cover {count} of the footprints. "
                "The shared area is counted once, which leaves out {share:.1%} of the footprints' "
                "area.",
                layer=layer,
                count=Count(finding.covered_footprints),
                share=finding.covered_share,
            )
            notices.inform("overlapping-footprints", message)
        if finding.recognition.rivals:
            notices.add(finding._rivals_notice())
        if effect.is_legend_doubted:
            message = Wording(
                "{layer} may not be {legend}: the counts are densest in a class that this legend "
                "treats as uninhabited water. If it is another product, set {parameter} to None.",
                layer=layer,
                legend=finding.legend.product,
                parameter=Parameter("legend"),
            )
            notices.warn("legend-contradicted", message)
        if effect.is_used and effect.unmapped:
            message = Wording(
                "{layer} is empty in zones that hold {share:.0%} of the count, so those zones are "
                "treated as unmapped. If it covers only part of a zone, that part is "
                "overestimated.",
                share=min(effect.unmapped, 0.99),
                layer=layer,
            )
            notices.warn("zones-beyond-ancillary-layer", message)
    return list(notices)
