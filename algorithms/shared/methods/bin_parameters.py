"""BIN_FIELDS and BIN_EDGES, from which a median is found."""

from __future__ import annotations

import re
from typing import Any

from ....core.reaggregation import Bins
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..support.text import tr
from ..support.typed_lists import read_number_list


def bin_parameters() -> list[Any]:
    """Both are advanced."""
    fields_help = tr(
        "Fields that count people or households by class, such as income or age bands, from the "
        "lowest class up. The median is interpolated from them."
    )
    edges_help = tr(
        "Each bin's lower edge, such as 0, 10, 25, 50. Add the top bin's upper edge, if it has one."
    )
    edges = declare.text("BIN_EDGES", tr("Edges of the bins"), edges_help)
    fields = declare.field("BIN_FIELDS", tr("Bins for a median"), fields_help, True, multiple=True)
    return [declare.advanced(fields), declare.advanced(edges)]


def chosen_bins(fields: Argument, edges: Argument) -> Bins | None:
    """None if neither is set."""
    if not fields.fields() and not edges.is_set:
        return None
    for needed, other in (fields, edges), (edges, fields):
        if not needed.is_set:
            raise needed.failure(
                tr("{other} is set, so {parameter} must be set too."), other=other.label
            )
    # As bins are often labelled: $0, $10, 50+.
    bare = re.sub(r"[$€£]|\+\s*$", "", edges.text())
    return Bins.of(read_number_list(bare, edges.label), len(fields.fields()))
