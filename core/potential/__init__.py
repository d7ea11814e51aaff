"""Grasland's potentials: sums of what lies around each place, weighted by distance."""
