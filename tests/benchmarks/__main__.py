import importlib
import sys
import tempfile
from pathlib import Path

from support import import_checkout

SUITES = [
    "accuracy",
    "learning",
    "dasymetric",
    "intervals",
    "percentages",
    "targets",
    "tables",
    "large_tables",
    "change",
    "national",
    "country",
    "towns",
    "surface",
    "surface_options",
    "whole_run",
    "uses",
    "rasters",
    "cartogram",
    "kriging",
    "regions",
    "inference",
    "potentials",
    "travel",
    "scaling",
    "cancel",
]

if __name__ == "__main__":
    import_checkout()
    from benchmarks.layers import Layers
    from benchmarks.stand_ins import write_stand_ins

    names = sys.argv[1:]
    data = Path(names.pop(0)).resolve() if names and names[0] not in SUITES else None
    if set(names) - set(SUITES) or (data and not data.is_dir()):
        sys.exit(f"Give a folder of data, if you have one, and any of: {', '.join(SUITES)}")
    with tempfile.TemporaryDirectory() as scratch:
        if data is None:
            print(
                "With no data folder, every layer but olinda is a synthetic stand-in.", flush=True
            )
            data = Path(scratch) / "stand_ins"
            write_stand_ins(data)
        for name in names or SUITES:
            print(f"\n## {name}\n", flush=True)
            importlib.import_module(f"benchmarks.{name}").main(Layers(data, Path(scratch)))
