"""`lrfd.batch` on arrays, against NumPy and two other rule engines. All must give the same answers."""

import in_numpy
import in_openfisca
import in_zen
import numpy as np
from timing import Line, side_by_side
from workload import CASE, CHECKS, variants, with_headers

import lrfd
from lrfd.studies.batch import forget_recordings

ROWS, ZEN_ROWS = 500_000, 10_000


def require_agreement(ours, theirs, tolerance):
    ours = ours.head(len(theirs["ratio"]))
    for name in (*CHECKS, "ratio"):
        column = name if name == "ratio" else f"{name}.ratio"
        np.testing.assert_allclose(ours[column].to_numpy(), theirs[name], rtol=tolerance, err_msg=name)
    is_clear = abs(theirs["ratio"] - 1) > tolerance
    np.testing.assert_array_equal((ours["verdict"] == "pass").to_numpy()[is_clear], theirs["passes"][is_clear])


def lines():
    columns = variants(ROWS)
    table, few = with_headers(columns), {name: column[:ZEN_ROWS] for name, column in columns.items()}
    ours = {
        "first": lambda: (forget_recordings(), lrfd.batch(CASE, table)),
        "lrfd": lambda: lrfd.batch(CASE, table),
        "one thread": lambda: lrfd.batch(CASE, table, threads=1),
    }
    others = {
        "numpy": lambda: in_numpy.check(**columns),
        "blocks": lambda: in_numpy.check_in_blocks(**columns),
        "openfisca": lambda: in_openfisca.check(**columns),
        "zen": lambda: in_zen.check(**few),
    }
    answer = ours["lrfd"]()
    for name, work in others.items():
        require_agreement(answer, work(), 1e-4 if name == "openfisca" else 1e-9)
    took = side_by_side(ours | others, rounds=15)
    took["zen"] *= ROWS / ZEN_ROWS

    def against(own, other):
        return f"{took[own] / took[other]:.2f} of its time ({took[own] * 1e3:.0f} and {took[other] * 1e3:.0f} ms)"

    work = f"`lrfd.batch` on {ROWS:,} footings, against NumPy: the first call for a case"
    yield Line(work, against("first", "numpy"), "at most 1", took["first"] <= took["numpy"])
    yield Line(
        "A later call, as in the rows below", against("lrfd", "numpy"), "at most 1", took["lrfd"] <= took["numpy"]
    )
    yield Line("On one thread", against("one thread", "numpy"))
    yield Line("Against NumPy over cache-sized blocks", against("lrfd", "blocks"))
    for name, title, target in [("openfisca", "OpenFisca", 3), ("zen", f"zen-engine, on {ZEN_ROWS:,} rows", 100)]:
        times = took[name] / took["lrfd"]
        yield Line(f"Against {title}", f"{times:.1f} times its rows per second", f"at least {target}", times >= target)
