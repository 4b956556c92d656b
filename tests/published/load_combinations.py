"""Strength I effects in truss member U19-L20 of FHWA-HIF-18-042, read at second hand from CivilPy's tests."""

import lrfd
from published import Comparison
from support import headline


def strength_i(unit, *effects):
    loads = [{"type": kind, "effect": f"{e} {unit}"} for kind, e in zip(("DC", "DW", "LL"), effects, strict=True)]
    inputs = {"structure": "steel-member", "limit_states": ["Strength I"], "loads": loads}
    return headline(
        lrfd.check({"calculation": "load-combination", "inputs": inputs}, "aashto-8"), "combination.maximum"
    )


def comparisons():
    name = "FHWA-HIF-18-042, truss member U19-L20"
    yield Comparison(name, "Strength I axial force", 643.0, strength_i("kip", 130, 10, 266), "kip")
    yield Comparison(name, "Strength I moment", 204.0, 12 * strength_i("kip*in", 48, 12, 72), "kip*in")
