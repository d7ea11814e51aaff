"""CRSs, grids and the geometry that QGIS and GDAL do for us."""
