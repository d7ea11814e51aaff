"""Reading rasters, and the grid that they are brought onto."""
