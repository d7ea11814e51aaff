"""Large CSV files, beside a bare pass of Python's csv module over the same file."""

import numpy as np

from benchmarks.measure import header, measure, row

AGES = [f"{age}-{age + 4}" for age in range(0, 90, 5)]
TIMES = {"FIELDS": ["pop"], "ID_FIELD": "code", "SPANS": "20 min"}


def codes(count):
    return [f"{1_001_000_100 + 100 * number:011d}" for number in range(count)]


def written(path, lines):
    if not path.exists():
        with path.open("w", encoding="utf-8") as file:
            file.writelines(line + "\n" for line in lines)
    return str(path)


def zones(folder, count):
    """Squares of a kilometre."""
    from osgeo import ogr, osr

    path, crs = folder / f"zones_{count}.gpkg", osr.SpatialReference()
    if path.exists():
        return str(path)
    crs.ImportFromEPSG(5070)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = file.CreateLayer("zones", crs, ogr.wkbPolygon)
    layer.CreateFields([ogr.FieldDefn("code"), ogr.FieldDefn("pop", ogr.OFTInteger)])
    layer.StartTransaction()
    for number, code in enumerate(codes(count)):
        (y, x), feature = divmod(number, 100), ogr.Feature(layer.GetLayerDefn())
        corners = (x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1), (x, y)
        ring = ",".join(f"{1000 * a} {1000 * b}" for a, b in corners)
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POLYGON(({ring}))"))
        feature["code"], feature["pop"] = code, 100 + number % 977
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)


def figures(count, width, quote=""):
    """Rows of random counts, as text."""
    rng, texts = (
        np.random.default_rng(1),
        np.array([f"{quote}{n}{quote}" for n in range(20_000)], object),
    )
    return (",".join(texts[rng.integers(0, len(texts), width)]) for _ in range(count))


def census(folder, count, width, quote=""):
    """Codes over labels, ids with a prefix, and names that hold the separator."""

    def lines():
        yield "GEO_ID,NAME," + ",".join(f"B01_{n:04d}E" for n in range(width))
        yield "Geography,Area name," + ",".join(f"Estimate!!Group {n}" for n in range(width))
        for code, values in zip(codes(count), figures(count, width, quote)):
            yield f'1400000US{code},"Tract {code}, Some County",{values}'

    return written(folder / f"census_{count}_{width}_{len(quote)}.csv", lines())


def by_stratum(folder, count):
    """A row for each zone, year and age, with 33 columns."""
    rng = np.random.default_rng(2)

    def lines():
        yield "code,year,age,cases,people,rate," + ",".join(f"other{n}" for n in range(27))
        keys = [f"{year},{age}" for year in range(2001, 2021) for age in AGES]
        others = figures(count * len(keys), 27)
        for code in codes(count):
            people = rng.integers(500, 20_000, len(keys))
            for key, n, cases in zip(keys, people.tolist(), rng.poisson(people / 500).tolist()):
                yield f"{code},{key},{cases},{n},{1e5 * cases / n:.2f},{next(others)}"

    return written(folder / f"strata_{count}.csv", lines())


def journeys(folder, count):
    """Every pair of zones, in no order."""
    rng, ids = np.random.default_rng(3), codes(count)

    def lines():
        yield "from_id,to_id,minutes"
        for pairs in np.array_split(rng.permutation(count**2), 100):
            starts, ends = np.divmod(pairs, count)
            minutes = 2 * np.hypot(starts % 100 - ends % 100, starts // 100 - ends // 100)
            for start, end, time in zip(starts.tolist(), ends.tolist(), minutes.tolist()):
                yield f"{ids[start]},{ids[end]},{time:.1f}"

    return written(folder / f"journeys_{count}.csv", lines())


def cases(folder, scale=1.0):
    """By name: the algorithm, and a function that writes its inputs and gives its parameters."""
    few, many, places = round(2850 * scale), round(20_000 * scale), round(3163 * scale**0.5)

    def join(count, table, **more):
        output = str(folder / "joined.gpkg")
        return {
            "INPUT": zones(folder, count),
            "ID_FIELD": "code",
            "TABLE": table,
            "OUTPUT": output,
            **more,
        }

    def wide(count, width, quote="", **more):
        return "jointable", lambda: join(count, census(folder, count, width, quote), **more)

    def long(name, **more):
        return name, lambda: join(few, by_stratum(folder, few), **more)

    one, named = {"FIELDS": ["B01_0700E"]}, {"TABLE_ID_FIELD": "GEO_ID"}
    spread, code = {"FIELDS": ["people"], "SPREAD_BY": ["year", "age"]}, {"TABLE_ID_FIELD": "code"}
    strata = {"STRATA_FIELDS": ["age"], "CASES_FIELD": "cases", "POPULATION_FIELD": "people"}
    return {
        "wide": wide(many, 1830, **one, **named),
        "wide, ids found": wide(many, 1830, **one),
        "wide, all quoted": wide(many, 1340, '"', **one, **named),
        "long": long("jointable", **spread, **code),
        "long, ids found": long("jointable", **spread),
        "long, decimals": long("jointable", **{**spread, "FIELDS": ["rate"]}, **code),
        "5,000 columns, one wanted": wide(500, 5000, **one),
        "5,000 columns, all wanted": wide(500, 5000),
        "standardise": long("standardise", **strata, **code),
        "10 million times": (
            "multiscale",
            lambda: {"INPUT": zones(folder, places), "COSTS": journeys(folder, places), **TIMES},
        ),
    }


def report(case, name, parameters):
    bare = measure("csv_pass", parameters.get("TABLE") or parameters["COSTS"], repeats=1)
    ours = measure("watched_algorithm", name, parameters, repeats=1)
    seconds = (f"{each:.2f}" for each in (bare.cpu, ours.cpu, ours.cpu / bare.cpu))
    waits = f"{ours.longest_cpu:.2f}", f"{ours.longest:.2f}"
    row(case, bare.file_megabytes, *seconds, ours.megabytes, *waits, ours.refusal)


def main(layers):
    header(
        *("Case", "File, MB", "csv, CPU s", "Ours, CPU s", "Ratio", "Peak MB"),
        *("Longest wait for Cancel, CPU s", "The same, wall s", "Refusal"),
    )
    for case, (name, parameters) in cases(layers.scratch).items():
        report(case, name, parameters())
