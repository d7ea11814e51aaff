"""Small helpers: text, units, numerals, missing values and GDAL's calls."""
