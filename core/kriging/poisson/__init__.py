"""Poisson kriging: the risk behind rates that are noisy because cases are few."""
