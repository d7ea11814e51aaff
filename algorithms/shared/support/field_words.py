"""What a field's name says about its values. The patterns are for the core's `is_named`."""

from __future__ import annotations

from ....core.support import is_named

ROW_KEYS = {"fid", "objectid", "ogc_fid", "gid", "fid_1"}
"""The fields that a file adds to tell its rows apart."""
IDENTIFIERS = (
    r"((f|g|o|u|geo|object)?id|(post|zip)?code|(state|county)?fp|tractce|zip|zcta|ags|nuts|key)"
    r"( \d+)?$|^(code|cd|insee)|\w*fips(no)?$"
)
DENSITIES = r"dichte|sqmi|sqkm|km 2|(pop)?dens(ity|ité|ite)?"
RATES = (
    r"%|pct|pc|perc|percent(age)?|ratio|share|proportion|mean|avg|average|med|median|medinc"
    r"|smr|sir|incidence|prevalence|taux|anteil|quote|100 k"
    rf"|altitude|elevation|per \S+|(unemp|birth|death|crime)?rate|{DENSITIES}"
)
# With the US Census Bureau's tables of median income, age, rent and value.
MEDIANS = r"m[eé]d|m[eé]dian\w*|med(hh)?(inc|age|rent|val)\w*|mhh?i|b (19013|01002|25064|25077)"
FLOORS = (
    r"\w*(floor(?! ?(area|space))|level|store?y|storie|height|[eé]tage|geschoss|planta|piso)\w*"
)
DATES = r"year|date|jahr|ann[eé]e|a[ñn]o"
PEOPLE = r"(tot)?pop(ulation)?|cases|births|deaths|people|persons|residents|households|votes"
_NOT_WHOLE = r"expected|exp|thousands?|millions?|k|mio|000|1000"
COUNTS = f"{PEOPLE}|count|total|expected"


def may_be_count(field: str) -> bool:
    """Whether nothing in its name says that it cannot be added up."""
    return not any(is_named(field, kind) for kind in (RATES, MEDIANS, IDENTIFIERS, DATES))


def is_named_as_count(field: str) -> bool:
    """Whether its name says that it is a count, and nothing in it says otherwise."""
    return is_named(field, COUNTS) and may_be_count(field)


def is_named_as_people(field: str) -> bool:
    """Whether its name says that it counts people or cases, which are whole numbers."""
    return is_named(field, PEOPLE) and may_be_count(field) and not is_named(field, _NOT_WHOLE)
