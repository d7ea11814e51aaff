"""Rasters, layers and reports: staged, written, named and styled."""
