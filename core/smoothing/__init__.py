"""Solvers for Tobler's quadratic programme. docs/methods.md outlines them."""
