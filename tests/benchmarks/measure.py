"""Each measurement runs in a process of its own, so that its peak memory is its own."""

import pickle
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from types import SimpleNamespace

_REPEAT_UNDER_SECONDS = 5


def measure(job, *arguments, python=sys.executable, cap=None, repeats=3):
    """The median of a few runs of a function in jobs.py; None if it is unfinished at `cap`."""
    runs = []
    while not runs or (len(runs) < repeats and runs[0].seconds < _REPEAT_UNDER_SECONDS):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "exchange"
            path.write_bytes(pickle.dumps((job, arguments)))
            try:
                subprocess.run([python, "-m", "benchmarks.measure", path], check=True, timeout=cap)
            except subprocess.TimeoutExpired:
                return None
            runs.append(SimpleNamespace(**pickle.loads(path.read_bytes())))
    runs[0].seconds = statistics.median(run.seconds for run in runs)
    runs[0].cpu_seconds = statistics.median(run.cpu_seconds for run in runs)
    return runs[0]


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*titles):
    row(*titles)
    row(*["---"] * len(titles))


def _work(path):
    """A job prepares, and returns (what to time, what to report of that result)."""
    from benchmarks import jobs

    job, arguments = pickle.loads(path.read_bytes())
    timed, summarise = getattr(jobs, job)(*arguments)
    start, cpu_start = time.perf_counter(), time.process_time()
    result = timed()
    times = {"seconds": time.perf_counter() - start, "cpu_seconds": time.process_time() - cpu_start}
    # Unlike getrusage, this does not inherit the peak of the parent process.
    peak = int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) * 1024
    report = {**times, "megabytes": round(peak / 1e6), **summarise(result)}
    path.write_bytes(pickle.dumps(report))


if __name__ == "__main__":
    _work(Path(sys.argv[1]))
