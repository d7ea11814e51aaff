import importlib
import sys
import tempfile
from pathlib import Path

from support import import_checkout

SUITES = [
    "accuracy",
    "dasymetric",
    "intervals",
    "tables",
    "surface",
    "whole_run",
    "uses",
    "rasters",
    "cartogram",
    "kriging",
    "regions",
    "inference",
    "potentials",
    "scaling",
]

if __name__ == "__main__":
    import_checkout()
    from benchmarks.layers import Layers

    data, *names = sys.argv[1:]
    if set(names) - set(SUITES):
        sys.exit(f"The benchmarks are: {', '.join(SUITES)}")
    with tempfile.TemporaryDirectory() as scratch:
        for name in names or SUITES:
            print(f"\n## {name}\n", flush=True)
            importlib.import_module(f"benchmarks.{name}").main(Layers(Path(data), Path(scratch)))
