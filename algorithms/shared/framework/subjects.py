"""The order and the labels of a long dialog's advanced parameters."""

from __future__ import annotations

from typing import Any

from ..support.text import tr

_MOST_IN_A_PLAIN_LIST = 8


def _subjects() -> list[tuple[str, str]]:
    """Each subject with its parameters, in the dialogs' order. A name means one thing in all."""
    return [
        (tr("Targets"), "BUFFER KEEP_TOTALS TARGET_FIELD SIMILAR_TARGETS"),
        (tr("Results"), "PERCENT_OF INTERVALS WHOLE_NUMBERS GROUP_FIELDS THRESHOLD UNITS SPAN"),
        (tr("Survey"), "MARGIN_FIELDS OLD_MARGIN NEW_MARGIN"),
        (tr("Averages"), "AVERAGE_FIELDS LEVEL_FIELDS AVERAGE_WEIGHT BIN_FIELDS BIN_EDGES"),
        (tr("Categories"), "CATEGORY_FIELDS"),
        (tr("Buildings"), "BUILDINGS FLOORS_FIELD USE_FIELD"),
        (tr("Land cover"), "LAND_COVER LEGEND LAND_USE LAND_USE_FIELD CLASS_WEIGHTS"),
        (tr("Ancillary data"), "POPULATION_GRID COVARIATES EXCLUDE SURFACE"),
        (tr("Fixed weights"), "WEIGHTS WEIGHT_LAYER WEIGHT_FIELD"),
        (tr("Point data"), "POINTS POINTS_FIELD"),
        (tr("Interpolation"), "METHOD GUIDE_FIELD SMOOTHNESS MAXIMUM TOLERANCE"),
        (tr("Variogram"), "MODEL RANGE SILL NUGGET"),
        (tr("Boundary"), "BOUNDARY COAST BARRIERS"),
        (tr("Smoothing"), "POOLED OUTSIDE EXACT"),
        (tr("Curvature"), "POLYNOMIAL CONFIGURATION Z_FACTOR"),
        (tr("Distance decay"), "FUNCTION BETA CUTOFF"),
        (tr("Roads"), "NETWORK MODE SPEED_FIELD SPEED DIRECTION_FIELD"),
        (tr("Travel times"), "COSTS FROM_FIELD TO_FIELD COST_FIELD"),
        (tr("Direct standardisation"), "STANDARD"),
        (
            tr("Population table"),
            "POPULATION_TABLE POPULATION_TABLE_FIELD POPULATION_ID_FIELD POPULATION_STRATA_FIELDS",
        ),
        (tr("Identifiers"), "ID_FIELD TABLE_ID_FIELD SUPPLY_ID_FIELD SOURCE_ID TARGET_ID"),
        (tr("Input values"), "ALLOW_NEGATIVE NULL_AS_ZERO MISSING_VALUES ENCODING"),
        (tr("Simulation"), "SEED"),
        (tr("Grid"), "CELL_SIZE CRS ALIGN_TO"),
    ]


def by_subject(parameters: list[Any]) -> list[Any]:
    """The same parameters. Many advanced ones are sorted by subject, which begins their labels."""
    places = [n for n, each in enumerate(parameters) if each.flags() & each.Flag.FlagAdvanced]
    if len(places) <= _MOST_IN_A_PLAIN_LIST:
        return parameters
    advanced = {parameters[place].name(): parameters[place] for place in places}
    ordered = []
    for subject, names in _subjects():
        for name in filter(advanced.__contains__, names.split()):
            ordered.append(advanced.pop(name))
            ordered[-1].setDescription(_under(subject, ordered[-1].description()))
    moved = dict(zip(places, [*ordered, *advanced.values()]))
    return [moved.get(place, each) for place, each in enumerate(parameters)]


def _under(subject: str, label: str) -> str:
    if label == subject:
        label = tr("Layer")
    # A translator shows the punctuation, and the case of the letter after it, by this example.
    example = tr("A: b")
    is_abbreviation = not label[1:2].islower()
    initial = label[0].lower() if example[-1].islower() and not is_abbreviation else label[0]
    return f"{subject}{example[1:-1]}{initial}{label[1:]}"
