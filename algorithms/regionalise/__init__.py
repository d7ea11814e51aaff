"""isopleth:regionalise"""

from __future__ import annotations

from typing import Any

from ...core import Outside
from ...core.shape import regionalise
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run
from ..shared.methods import shape_classes as shapes
from ..shared.methods.regularisation import ChoroplethInputs, regularisation_parameters
from ..shared.rasters.vectoriser import GdalVectoriser
from ..shared.support.text import tr
from ..shared.tables.table_cells import as_text
from ..shared.vectors.counts import Counts
from .outputs import Outputs

_USUAL_SIMULATIONS = 199


class Regionalise(Algorithm):
    """Regularisation and shape neighbourhoods in one step."""

    toolbox_group = Group.RISK

    def name(self) -> str:
        return "regionalise"

    def displayName(self) -> str:
        return tr("High and low regions from zones")

    def tags(self) -> list[str]:
        return tr(
            "Massey,regionalisation,regionalization,regionalise,regionalize,shape neighbourhoods,"
            "shape neighborhoods,curvature,hot spots,hotspots,cold spots,disease clusters,"
            "choropleth,scan statistic,significance"
        ).split(",")

    def shortDescription(self) -> str:
        return tr(
            "Finds high and low regions in a choropleth map, and tests them for significance."
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "The zones' rates or averages are smoothed, and the surface is classified by its "
                "curvature: domes are very high, bowls very low, and saddles high or low. A longer "
                "smoothing distance gives fewer, larger regions."
            ),
            tr(
                "A high region is only higher than its surroundings, so even random noise has "
                "some. A Monte Carlo test finds the significant clusters (hot spots and cold "
                "spots), which are hatched on the map."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            *(
                declare.advanced(each) if each.name() == "CELL_SIZE" else each
                for each in regularisation_parameters(Outside.MEAN)
            ),
            declare.field(
                "NAME_FIELD",
                tr("Names of the zones"),
                tr(
                    "The field of zone names, used to list the main zones of each region. Default: "
                    'a field called "name" or similar.'
                ),
                optional=True,
            ),
            _simulations_parameter(),
            declare.advanced(declare.seed()),
            *shapes.shape_parameters(),
            shapes.regions_output(optional=False),
            declare.sink(
                "EVIDENCE",
                tr("Significant clusters"),
                tr(
                    "The clusters of whole zones that are significantly high or low (p < 0.05). "
                    "This layer is written whenever simulations are run."
                ),
                declare.POLYGONS,
                optional=True,
                by_default=True,
            ),
            shapes.classes_output(optional=True),
            declare.raster_output(
                "SURFACE",
                tr("Surface"),
                tr("A raster of the smoothed rate or average."),
                optional=True,
            ),
            declare.report(tr("A page that lists the significant clusters and the regions.")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        simulations = _simulations(run)
        outputs = Outputs(run, is_tested=simulations > 0)
        options = run.inputs(shapes.ShapeInputs).options()
        choropleth = run.inputs(ChoroplethInputs).read(run.progress(0, 11))
        levels, frame = choropleth.levels, choropleth.frame
        found = regionalise(
            choropleth.regularisation,
            frame.grid,
            frame.cell_areas,
            GdalVectoriser(frame.grid.geotransform, levels.shapes(frame)),
            names=_zone_names(levels, run["NAME_FIELD"].text()),
            with_names=run["NAME_FIELD"].is_set,
            **options,
            simulations=simulations,
            seed=int(run["SEED"].number()),
            progress=run.progress(11, 88),
        )
        run.notices.extend(found.notices, levels.describe)
        return outputs.write(found, choropleth, run.progress(88, 100))


def _simulations_parameter() -> Any:
    help_text = tr(
        "The number of random maps in the significance test, which gives each region a p-value. At "
        "least 20 are needed for a p-value under 0.05, and 0 skips the test."
    )
    parameter = declare.number(
        "SIMULATIONS",
        tr("Monte Carlo simulations"),
        help_text,
        default=0,
        maximum=99_999,
        decimals=0,
    )
    return declare.starting_on(_USUAL_SIMULATIONS, parameter)


def _simulations(run: Run) -> int:
    """A script that asks for the evidence, and names no number, gets the dialog's."""
    if run["EVIDENCE"].is_set and not run["SIMULATIONS"].is_set:
        return _USUAL_SIMULATIONS
    return int(run["SIMULATIONS"].number())


def _zone_names(levels: Counts, field: str) -> list[str]:
    """With no field set, the layer's name field serves; and failing that, the features' ids."""
    layer = levels.layer
    field = field or layer.name_field
    cells = layer.column(field) if field else [None] * len(layer.features)
    return [as_text(cells[row]) or f"#{layer.features[row].id()}" for row in levels.rows]
