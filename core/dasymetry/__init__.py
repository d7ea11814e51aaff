"""The dasymetric estimate: a log-smooth field times weights learned from ancillary layers."""

from .cell_data import CellData, GivenWeights
from .dasymetric_surface import Dasymetric, Stages, TiledDasymetric, dasymetric
from .effects import Effect
from .estimate import MOST_TOWNS, Estimate
from .findings import Finding
from .tiling import warn_of_uninhabitable_zones
