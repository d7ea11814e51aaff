"""Area-to-point and Poisson kriging. Distances here are in cells."""
