"""Writing rasters and vector layers, to memory, files and databases."""
