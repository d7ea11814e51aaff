"""Ancillary layers: rasters and shapes as they are given, and as covariates on any grid."""

from .building_fields import Coded, floors_of
from .buildings import Buildings, footprint_areas
from .covariates import (
    BUILT,
    MOST_CLASSES,
    Covariate,
    Kind,
    checked_covariates,
    laid_on,
    of_buildings,
    of_class_fractions,
    water_classes,
)
from .gridded_layers import GriddedLayers, check_grid_is_given
from .layers import AncillaryLayers, OpenedLayers
from .legends import Legend
from .raster import PixelSpace, Raster, resolutions
from .raster_cells import RasterUnderZones, WeightRaster, grid_with_weights
from .recognition import Clues, Evidence, Recognition, recognise
from .shape_store import ShapeStore
from .shapes import ShapeSource
