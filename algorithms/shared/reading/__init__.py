"""Input as people have it: layers, counts, points and rasters."""
