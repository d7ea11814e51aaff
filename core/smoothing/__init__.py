"""Solvers for Tobler's quadratic programme. docs/contributing.md outlines them."""
