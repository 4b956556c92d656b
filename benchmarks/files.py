"""`lrfd batch` from file to file: how its time grows with the rows, and its peak memory."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import polars as pl
from timing import Line
from workload import CASE, variants, with_headers

MILLION = 1_000_000
# A child's peak memory starts from its parent's, so a small process stands between.
_WATCHER = """
import resource, subprocess, sys
status = subprocess.run(sys.argv[1:], capture_output=True).returncode
print(status, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
"""


def _write_table(path, millions):
    parts = [pl.DataFrame(with_headers(variants(MILLION, seed))) for seed in range(millions)]
    table = pl.concat(parts).select(pl.all().round(3)).with_row_index("number")
    (table.write_csv if path.suffix == ".csv" else table.write_parquet)(path)


def _run(folder, suffix, millions):
    """The seconds and the peak bytes of the whole process."""
    table, output = folder / f"table{suffix}", folder / f"results{suffix}"
    _write_table(table, millions)
    command = [sys.executable, "-m", "lrfd", "batch", CASE, table, "-o", output]
    start = time.perf_counter()
    printed = subprocess.run([sys.executable, "-c", _WATCHER, *command], check=True, stdout=subprocess.PIPE).stdout
    seconds, (status, peak) = time.perf_counter() - start, map(int, printed.split())
    written = (pl.scan_csv if suffix == ".csv" else pl.scan_parquet)(output).select(pl.len()).collect().item()
    assert (status, written) == (1, millions * MILLION)  # some of the footings fail, and none is refused
    output.unlink()
    return seconds, peak


def lines():
    for suffix, name in [(".csv", "CSV"), (".parquet", "Parquet")]:
        with tempfile.TemporaryDirectory() as folder:
            (short, _), (long, peak) = (_run(Path(folder), suffix, millions) for millions in (1, 10))
        measured = f"{long / short:.1f} times the time ({long:.1f} and {short:.1f} s)"
        yield Line(f"{name} to {name}, 10 million rows against 1 million", measured, "at most 11", long <= 11 * short)
        yield Line(f"{name}, peak memory at 10 million rows", f"{peak / 1e9:.2f} GB", "under 1 GB", peak < 1e9)
