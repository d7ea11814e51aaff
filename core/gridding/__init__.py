"""The grid, the ways from polygons onto it, and the surface that lies on it."""

from .allocation import (
    Allocation,
    Cells,
    Claims,
    allocate,
    allocate_labels,
    are_hidden,
    check_on_grid,
)
from .amounts import (
    class_fractions_of_polygons,
    covered_fractions,
    length_in_cells,
    points_in_cells,
)
from .convolution import Convolution, even_spectrum, padded_length
from .coverage import WHOLE_CELL, Coverage, cover, fragments, rasterise_levels
from .gaps import HAIRLINE_REACH, close_hairlines
from .grid import (
    CELLS_IN_SMALL_ZONE,
    MAX_CELLS,
    USUAL_CELLS,
    Grid,
    GridTooLarge,
    default_cell_size,
    round_up,
)
from .grid_options import CELLS_FOR_WEIGHTS, GridOptions, GroundGrid, Resolution
from .labels import OUTSIDE, label_cells, next_centre, row_crossings
from .pixel_classes import TooManyClasses, class_fractions
from .pixel_weights import (
    CoveredTile,
    cell_means,
    covered_tiles,
    margin_in_pixels,
    span_of,
    weight_shares,
)
from .pixels import Pixels, Placement, Tile, tiles_under
from .row_scan import RowScan
from .splines import MARGIN, spline_points, spline_polygons, spline_response
from .surface import (
    Surface,
    assemble_surface,
    check_overlaps,
    extend_outward,
    filled_from_nearest,
    largely_empty_zones,
    largest_error,
    level_surface,
    surface_notices,
    warn_if_unconverged,
    warn_of_emptied_zones,
    warn_of_even_weights,
    warn_of_overlaps,
    warn_of_small_zones,
)
from .tiles import (
    TILE_SIDE,
    Place,
    WideGrid,
    Window,
    cell_sizes_for_tiles,
    cells_under,
    coarsened,
    divided,
    interpolated,
    same_cells,
    tiles_of,
)
