"""Standardised rates and ratios, from tables of cases and population by zone and stratum."""
