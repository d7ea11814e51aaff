"""Who reaches nothing, and what nobody reaches."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import Access
from ...core.support import Floats, total_of
from ...core.travel import Spread
from ..shared.framework.run import Run
from ..shared.methods.timetable import Places
from ..shared.styles.labels import Labels
from ..shared.support.text import counted, tr

# Over the whole map's supply per person: a site with more is likely to serve people beyond the map.
_LAVISH = 50


@dataclass(frozen=True, eq=False)
class Account:
    """`people` and `found` are by the points of the spread, and `amounts` by site."""

    zones: Places
    spread: Spread
    people: Floats
    sites: Places
    amounts: Floats
    found: Access

    @property
    def overall(self) -> float:
        """All the supply over all the demand."""
        return float(self.amounts.sum() / self.people.sum())

    def tell(self, run: Run, span: float, title: str) -> dict[str, float]:
        """In the log, and as the numeric outputs. `title` is the span in words."""
        found = self.found
        is_stranded = np.isinf(found.nearest)
        unreached = np.flatnonzero((found.loads == 0) & (self.amounts > 0))
        stranded = total_of(self.people[is_stranded])
        lost = total_of(self.amounts[unreached])
        message = tr(
            "The supply is {supply} for {people} people, or {ratio}. Of those people, {beyond} "
            "have no site within {span}, and {stranded} reach nothing at all."
        )
        labels = Labels.of_rates(np.array([self.overall]))
        labels = labels if labels.suffix else Labels.in_unit(tr("per person"))
        sizes = {
            "supply": counted(total_of(self.amounts)),
            "people": counted(total_of(self.people)),
            "ratio": labels.at(float(f"{self.overall:.3g}")),
            "beyond": counted(total_of(self.people[found.nearest > span * (1 + 1e-10)])),
        }
        run.inform(message.format(span=title, stranded=counted(stranded), **sizes))
        cut_off = np.flatnonzero(self.spread.mean(~is_stranded) == 0)
        if len(cut_off):
            message = tr("Some zones reach no supply, and get 0: {features}.")
            run.warn(message.format(features=self.zones.describe(cut_off)))
        if len(unreached):
            message = tr("A supply of {count} is left out, as nobody reaches it: {features}.")
            run.warn(message.format(count=counted(lost), features=self.sites.describe(unreached)))
        remote = np.flatnonzero(np.nan_to_num(found.site_ratios) > _LAVISH * self.overall)
        if len(remote):
            message = tr(
                "Some sites have far more supply per person than the map has, and {count} in all: "
                "{features}. If they serve people beyond the zones, add those."
            )
            count = counted(total_of(self.amounts[remote]))
            run.warn(message.format(count=count, features=self.sites.describe(remote)))
        return {"UNREACHED_SUPPLY": lost, "UNSERVED_DEMAND": stranded}
