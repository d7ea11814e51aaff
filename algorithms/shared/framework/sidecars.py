"""Which of the files in a folder belong to which dataset.

Datasets that differ only in their extension can share a sidecar: counties.shp and counties.asc
both read counties.prj. Nothing here needs QGIS.
"""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

_GRID_WITH_HEADER = ".hdr .prj"
# By format: the sidecars that take the place of its extension, and that writing it makes.
_WRITTEN = {
    ".shp": ".dbf .shx .prj .cpg",
    ".dbf": ".cpg",
    ".tab": ".dat .id .map",
    ".mif": ".mid",
    ".gml": ".xsd",
    ".asc": ".prj",
    ".sdat": ".sgrd .prj",
    ".rst": ".rdc",
    **dict.fromkeys((".bil", ".bip", ".bsq", ".flt"), _GRID_WITH_HEADER),
}
# Those that it also reads, if another program has made them.
_READ = {
    ".shp": ".qix .sbn .sbx .qpj .idm .ind",
    ".csv": ".csvt",
    ".tab": ".ind",
    ".gml": ".gfs",
    ".sdat": ".mgrd",
    ".rst": ".ref .smp",
    **dict.fromkeys((".bil", ".bip", ".bsq", ".flt"), ".stx .clr"),
}
# These follow the whole name, so they are never shared.
_ENDINGS = (".aux.xml", ".ovr", ".msk", ".vat.dbf", ".vat.cpg", "-wal", "-shm", "-journal")
_NEEDS_NO_SIDECAR = {".qml", ".qmd", ".qgs", ".qgz", ".html", ".gpkg", ".geojson", ".fgb", ".xlsx"}
_NEEDS_NO_SIDECAR |= {".docx", ".json", ".kml", ".md", ".ods", ".pdf", ".sqlite", ".zip"}
_OF_MANY_FORMATS = {".prj", ".hdr"}
_HEADER_BYTES = 1 << 16


def suffix_of(file: Path) -> str:
    """The extension, in which GDAL tries both letter cases."""
    return file.suffix.lower()


def namesakes(dataset: Path) -> list[Path]:
    """The files that differ from this one in their extension alone."""
    if not dataset.parent.is_dir():
        return []
    stem = dataset.stem.casefold()
    alike = (file for file in dataset.parent.iterdir() if file.stem.casefold() == stem)
    # The file system decides whether the letter case of a name matters.
    alike = (file for file in alike if _are_one(file, dataset.with_suffix(file.suffix)))
    return sorted(file for file in alike if file.suffix and not _are_one(file, dataset))


def written_suffixes(dataset: Path) -> set[str]:
    """The extensions of the files that writing this dataset makes, with its own."""
    return {suffix_of(dataset), *_WRITTEN.get(suffix_of(dataset), "").split()}


def other_datasets(dataset: Path) -> list[Path]:
    """The namesakes that are no part of this dataset, nor of each other."""
    files = namesakes(dataset)
    suffixes = set(map(suffix_of, files))
    parts = _read_suffixes(dataset).union(*map(_read_suffixes, files))
    if not dataset.exists() and not suffixes & {".shp", ".shx"}:
        # With no Shapefile round it, this is a table in its own right.
        parts.discard(".dbf")
    return [file for file in files if suffix_of(file) not in parts]


def own_files(dataset: Path) -> list[Path]:
    """The files that would describe the old data if this dataset were replaced, and itself."""
    others = other_datasets(dataset)
    suffixes = _read_suffixes(dataset).difference(*map(_read_suffixes, others))
    suffixes -= set(map(suffix_of, others))
    files = [dataset.with_name(dataset.name + ending) for ending in ("", *_ENDINGS)]
    files += [file for file in namesakes(dataset) if suffix_of(file) in suffixes]
    return [file for file in dict.fromkeys(files) if file.is_file()]


def shared_sidecar(dataset: Path, suffixes: Iterable[str]) -> tuple[Path, Path] | None:
    """A file with one of these extensions that another dataset relies on, and that dataset."""
    present = {suffix_of(file) for file in namesakes(dataset)}
    for other in other_datasets(dataset):
        for suffix in sorted(suffixes):
            # No table lists every format. What is there before the dataset is another's.
            was_there_first = suffix in present & _OF_MANY_FORMATS and not dataset.exists()
            may_need_it = was_there_first and suffix_of(other) not in _NEEDS_NO_SIDECAR
            if may_need_it or suffix in _read_suffixes(other):
                return dataset.with_suffix(suffix), other
    return None


def _are_one(file: Path, other: Path) -> bool:
    return file.is_file() and other.is_file() and file.samefile(other)


def _read_suffixes(dataset: Path) -> set[str]:
    suffix = suffix_of(dataset)
    found = {*_WRITTEN.get(suffix, "").split(), *_READ.get(suffix, "").split()}
    return found | {".prj"} if suffix == ".csv" and _has_geometry(dataset) else found


def _has_geometry(table: Path) -> bool:
    for file in filter(Path.is_file, (table, table.with_suffix(".csvt"))):
        with file.open("rb") as stream:
            header = stream.readline(_HEADER_BYTES).lower()
        if b"wkt" in header or (file != table and b"coord" in header):
            return True
    return False
