"""Reading the ancillary layers of a dasymetric estimate."""
