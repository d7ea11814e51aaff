"""The land covers that we know: each class's name, and how densely it is usually settled.

A weight is against 1 for farmland, and only a prior. Open water alone has 0, and keeps it.
CORINE, Urban Atlas and GHS-BUILT-C tell homes from workplaces. The others' built-up classes include
roads, shops and factories, and leave out houses under trees, so they stand out less.

The weights are our own. For five products they are model-chosen, by analogy with CORINE and
WorldCover, and have not been measured against a census. Their codes were checked against:

- Urban Atlas: the European Environment Agency's Product User Manual for 2021. The 2006 edition's
  20000 and 30000 are from a third party's legend.
- MapBiomas: the legend files in its user toolkit, for Brazil's collection 11 and six other regions.
  A class that is peculiar to another country may have no weight, and is then only learned.
- LCM-10: the table of classes in the notes on a viewer by its producer, VITO; not its user manual.
- GHS-BUILT-C and CGLS-LC100: at second hand, the tables in the Earth Engine Data Catalog.
"""

from __future__ import annotations

from collections.abc import Collection
from enum import IntEnum
from typing import NamedTuple


class Legend(IntEnum):
    """Which land cover a layer of classes is.

    >>> from isopleth.core import Covariate, Legend
    >>> Covariate.classes([[50, 80]], legend=Legend.WORLDCOVER).names
    {50: 'Built-up', 80: 'Permanent water'}
    """

    RECOGNISE = 0
    NONE = 1
    CORINE = 2
    NLCD = 3
    WORLDCOVER = 4
    DYNAMIC_WORLD = 5
    ESRI = 6
    GHS_BUILT_C = 7
    LCM_10 = 8
    CGLS_LC100 = 9
    URBAN_ATLAS = 10
    MAPBIOMAS = 11

    @property
    def product(self) -> str:
        """The name of the land cover product that has this legend."""
        return _PRODUCTS[self]


_PRODUCTS = {
    Legend.CORINE: "CORINE Land Cover",
    Legend.NLCD: "NLCD",
    Legend.WORLDCOVER: "ESA WorldCover",
    Legend.DYNAMIC_WORLD: "Dynamic World",
    Legend.ESRI: "Esri 10 m Land Cover",
    Legend.GHS_BUILT_C: "GHS-BUILT-C",
    Legend.LCM_10: "Copernicus LCM-10",
    Legend.CGLS_LC100: "Copernicus CGLS-LC100",
    Legend.URBAN_ATLAS: "Urban Atlas",
    Legend.MAPBIOMAS: "MapBiomas",
}

Classes = dict[int, tuple[str, float]]

_CORINE: Classes = {
    111: ("Continuous urban fabric", 200),
    112: ("Discontinuous urban fabric", 70),
    121: ("Industrial or commercial units", 4),
    122: ("Roads and railways", 2),
    123: ("Ports", 2),
    124: ("Airports", 0.5),
    131: ("Mineral extraction", 0.5),
    132: ("Dumps", 0.5),
    133: ("Construction sites", 4),
    141: ("Green urban areas", 2),
    142: ("Sport and leisure", 2),
    211: ("Non-irrigated arable land", 1),
    212: ("Irrigated land", 1),
    213: ("Rice fields", 0.5),
    221: ("Vineyards", 1),
    222: ("Orchards", 1),
    223: ("Olive groves", 1),
    231: ("Pastures", 1),
    241: ("Annual with permanent crops", 2),
    242: ("Complex cultivation", 3),
    243: ("Farmland with natural vegetation", 1.5),
    244: ("Agro-forestry", 0.5),
    311: ("Broad-leaved forest", 0.2),
    312: ("Coniferous forest", 0.2),
    313: ("Mixed forest", 0.2),
    321: ("Natural grassland", 0.2),
    322: ("Moors and heath", 0.1),
    323: ("Sclerophyllous vegetation", 0.2),
    324: ("Woodland and shrub", 0.2),
    331: ("Beaches, dunes and sand", 0.05),
    332: ("Bare rock", 0.02),
    333: ("Sparse vegetation", 0.05),
    334: ("Burnt areas", 0.05),
    335: ("Glaciers and snow", 0.001),
    411: ("Inland marshes", 0.05),
    412: ("Peat bogs", 0.02),
    421: ("Salt marshes", 0.02),
    422: ("Salines", 0.02),
    423: ("Intertidal flats", 0.001),
    511: ("Water courses", 0),
    512: ("Water bodies", 0),
    521: ("Coastal lagoons", 0),
    522: ("Estuaries", 0),
    523: ("Sea and ocean", 0),
}
_NLCD: Classes = {
    11: ("Open water", 0),
    12: ("Ice and snow", 0.001),
    21: ("Developed, open space", 25),
    22: ("Developed, low intensity", 35),
    23: ("Developed, medium intensity", 35),
    24: ("Developed, high intensity", 25),
    31: ("Barren land", 0.2),
    41: ("Deciduous forest", 0.7),
    42: ("Evergreen forest", 0.5),
    43: ("Mixed forest", 0.7),
    51: ("Dwarf scrub", 0.05),
    52: ("Shrub and scrub", 0.3),
    71: ("Grassland", 0.5),
    72: ("Sedge", 0.05),
    73: ("Lichens", 0.02),
    74: ("Moss", 0.02),
    81: ("Pasture and hay", 1.5),
    82: ("Cultivated crops", 0.5),
    90: ("Woody wetlands", 0.1),
    95: ("Herbaceous wetlands", 0.1),
}
_WORLDCOVER: Classes = {
    10: ("Tree cover", 1),
    20: ("Shrubland", 0.5),
    30: ("Grassland", 1),
    40: ("Cropland", 0.7),
    50: ("Built-up", 40),
    60: ("Bare or sparse vegetation", 0.5),
    70: ("Snow and ice", 0.001),
    80: ("Permanent water", 0),
    90: ("Herbaceous wetland", 0.1),
    95: ("Mangroves", 0.1),
    100: ("Moss and lichen", 0.02),
}
_DYNAMIC_WORLD: Classes = {
    0: ("Water", 0),
    1: ("Trees", 0.5),
    2: ("Grass", 1),
    3: ("Flooded vegetation", 0.1),
    4: ("Crops", 1),
    5: ("Shrub and scrub", 0.5),
    6: ("Built", 40),
    7: ("Bare", 0.3),
    8: ("Snow and ice", 0.01),
}
_ESRI: Classes = {
    1: ("Water", 0),
    2: ("Trees", 0.5),
    3: ("Grass", 1),
    4: ("Flooded vegetation", 0.1),
    5: ("Crops", 1),
    6: ("Scrub", 0.5),
    7: ("Built area", 40),
    8: ("Bare ground", 0.3),
    9: ("Snow and ice", 0.01),
    10: ("Clouds", 2),
    11: ("Rangeland", 0.7),
}
# Its pixels are the buildings themselves, so their weights follow the floors that a height holds.
_GHS_BUILT_C: Classes = {
    0: ("Outside settlements", 0.05),
    1: ("Open space, low vegetation", 1),
    2: ("Open space, medium vegetation", 1),
    3: ("Open space, high vegetation", 1),
    4: ("Water", 0),
    5: ("Roads", 1),
    11: ("Residential, up to 3 m", 100),
    12: ("Residential, 3 to 6 m", 170),
    13: ("Residential, 6 to 15 m", 330),
    14: ("Residential, 15 to 30 m", 600),
    15: ("Residential, over 30 m", 900),
    21: ("Non-residential, up to 3 m", 2),
    22: ("Non-residential, 3 to 6 m", 3),
    23: ("Non-residential, 6 to 15 m", 5),
    24: ("Non-residential, 15 to 30 m", 8),
    25: ("Non-residential, over 30 m", 12),
}
# WorldCover's classes, under other codes from 50 on.
_LCM_10: Classes = {
    10 * number: _WORLDCOVER[code]
    for number, code in enumerate((10, 20, 30, 40, 90, 95, 100, 60, 50, 80, 70), start=1)
}
_FOREST_TYPES = (
    "evergreen needle-leaved",
    "evergreen broad-leaved",
    "deciduous needle-leaved",
    "deciduous broad-leaved",
    "mixed",
    "other",
)
_CGLS_LC100: Classes = {
    **{code: _WORLDCOVER[code] for code in range(20, 101, 10)},
    30: ("Herbaceous vegetation", 1),
    **{code: (f"Closed forest, {kind}", 0.3) for code, kind in enumerate(_FOREST_TYPES, start=111)},
    **{code: (f"Open forest, {kind}", 1) for code, kind in enumerate(_FOREST_TYPES, start=121)},
    200: ("Open sea", 0),
}
# It maps single farmhouses and streets, which leaves fewer people in its other classes.
_URBAN_ATLAS: Classes = {
    11100: ("Continuous urban fabric", 600),
    11210: ("Discontinuous dense urban fabric", 350),
    11220: ("Discontinuous medium-density urban fabric", 200),
    11230: ("Discontinuous low-density urban fabric", 120),
    11240: ("Discontinuous very low-density urban fabric", 60),
    11300: ("Isolated structures", 50),
    12100: ("Industrial, commercial, public, military and private units", 12),
    12210: ("Fast transit roads", 0.5),
    12220: ("Other roads", 1),
    12230: ("Railways", 1),
    12300: ("Port areas", 2),
    12400: ("Airports", 0.5),
    13100: ("Mineral extraction and dump sites", 0.5),
    13300: ("Construction sites", 8),
    13400: ("Land without current use", 2),
    14100: ("Green urban areas", 1),
    14110: ("Green urban areas, public access", 1),
    14120: ("Green urban areas, private access", 1),
    14130: ("Green urban areas, unknown access", 1),
    14200: ("Sports and leisure facilities", 2),
    20000: ("Agricultural and semi-natural areas, and wetlands", 1),
    21000: ("Arable land", 1),
    22000: ("Permanent crops", 1),
    23000: ("Pastures", 1),
    24000: ("Complex and mixed cultivation", 2),
    30000: ("Forests", 0.2),
    31000: ("Forests", 0.2),
    32000: ("Herbaceous vegetation", 0.3),
    33000: ("Open spaces with little or no vegetation", 0.1),
    40000: ("Wetlands", 0.05),
    50000: ("Water", 0),
}
# Brazil's classes, and the commonest of the other countries'.
_MAPBIOMAS: Classes = {
    3: ("Forest formation", 0.3),
    4: ("Savanna formation", 0.3),
    5: ("Mangrove", 0.1),
    6: ("Floodable forest", 0.1),
    7: ("Flooded savanna", 0.1),
    9: ("Forest plantation", 0.3),
    11: ("Wetland", 0.1),
    12: ("Grassland", 0.5),
    13: ("Other non-forest formation", 0.3),
    15: ("Pasture", 1),
    18: ("Agriculture", 0.7),
    19: ("Temporary crops", 0.5),
    20: ("Sugar cane", 0.3),
    21: ("Mosaic of uses", 2),
    23: ("Beach, dune and sand", 0.3),
    24: ("Urban area", 100),
    25: ("Other non-vegetated area", 4),
    29: ("Rocky outcrop", 0.05),
    30: ("Mining", 0.3),
    31: ("Aquaculture", 0.1),
    32: ("Hypersaline tidal flat", 0.02),
    33: ("River, lake and ocean", 0),
    34: ("Glacier", 0.001),
    35: ("Oil palm", 0.5),
    36: ("Perennial crops", 0.7),
    39: ("Soybean", 0.3),
    40: ("Rice", 0.5),
    41: ("Other temporary crops", 0.5),
    46: ("Coffee", 0.7),
    47: ("Citrus", 0.7),
    48: ("Other perennial crops", 0.7),
    49: ("Wooded sandbank vegetation", 0.3),
    50: ("Herbaceous sandbank vegetation", 0.3),
    61: ("Salt flat", 0.02),
    62: ("Cotton", 0.3),
    66: ("Shrubland", 0.3),
    68: ("Other natural non-vegetated area", 0.1),
    75: ("Photovoltaic power plant", 0.05),
    77: ("Herbaceous and shrub mosaic", 0.3),
    84: ("Salt marsh", 0.05),
}


class Coding(NamedTuple):
    """A legend's classes under one set of codes.

    homes: the built-up classes, in which most people live.
    works: the other artificial classes.
    mixed: those that hold flats in a city, but shops and factories in a small town.
    tells_use: whether it has classes for homes, rather than for whatever seals the ground.
    background: the class that a file may hold as NoData.
    """

    legend: Legend
    classes: Classes
    homes: Collection[int]
    works: Collection[int] = ()
    mixed: Collection[int] = ()
    tells_use: bool = False
    background: int | None = None

    @property
    def water(self) -> set[int]:
        """The codes of open water."""
        return {code for code, (_, weight) in self.classes.items() if weight == 0}


CORINE = Coding(Legend.CORINE, _CORINE, (111, 112), range(121, 143), tells_use=True)
CORINE_GRID = CORINE._replace(
    classes=dict(enumerate(_CORINE.values(), start=1)), homes=(1, 2), works=range(3, 12)
)
NLCD = Coding(Legend.NLCD, _NLCD, range(21, 25), mixed=(23, 24))
WORLDCOVER = Coding(Legend.WORLDCOVER, _WORLDCOVER, (50,))
DYNAMIC_WORLD = Coding(Legend.DYNAMIC_WORLD, _DYNAMIC_WORLD, (6,))
ESRI = Coding(Legend.ESRI, _ESRI, (7,))
GHS_BUILT_C = Coding(
    Legend.GHS_BUILT_C,
    _GHS_BUILT_C,
    range(11, 16),
    (5, *range(21, 26)),
    tells_use=True,
    background=0,
)
LCM_10 = Coding(Legend.LCM_10, _LCM_10, (90,))
CGLS_LC100 = Coding(Legend.CGLS_LC100, _CGLS_LC100, (50,))
URBAN_ATLAS = Coding(
    Legend.URBAN_ATLAS, _URBAN_ATLAS, range(11100, 11301), range(12100, 14201), tells_use=True
)
MAPBIOMAS = Coding(Legend.MAPBIOMAS, _MAPBIOMAS, (24,), (25, 30, 75))
