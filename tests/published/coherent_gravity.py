"""No published example of the coherent gravity method was found, so this is a hand calculation (model-labelled).

The wall is examples/mse-wall.yaml under caltrans-2010, at level 5: z = 11.87 ft, L = 18 ft, Sv = 2.5 ft, q = 0.25 ksf.

    k0 = 1 − sin 34° = 0.4408, ka = 0.2827, kr = 0.4408 − 0.1581 × 11.87 / 20 = 0.3470
    F1 = 0.125 × 11.87² / 6 = 2.935          F2 = 0.25 × 11.87 / 3 = 0.989
    V = 0.125 × 11.87 × 18 + 0.25 × 18 = 26.71 + 4.50 = 31.21
    M = 2.935 × 11.87 / 3 + 0.989 × 11.87 / 2 = 11.61 + 5.87 = 17.48, so e = 0.560
    σv = 31.21 / (18 − 1.120) = 1.849        Tmax = 1.35 × 1.849 × 0.3470 × 2.5 = 2.165
    With no traffic: e = 11.61 / 26.71 = 0.435, σv = 26.71 / 17.13 = 1.559, Tmax = 1.826
"""

import lrfd
from published import Comparison
from published._walls import at_check
from support import entry, example

NAME = "Coherent gravity method (a hand calculation, not published)"


def comparisons():
    case = example("mse-wall")
    case["inputs"]["reinforcement"]["method"] = "coherent-gravity"
    result = lrfd.check(case, profile="caltrans-2010")
    k, e, stress = at_check(
        result, "rupture", "level.coefficient", "level.eccentricity", "level.base_pressure", level=5
    )
    why = "No published example was found. The arithmetic is in tests/published/coherent_gravity.py."
    yield Comparison(NAME, "kr", 0.3470, k, tolerance=0.001, reason=why)
    yield Comparison(NAME, "Eccentricity at the level", 0.560, e, "ft", 0.001)
    yield Comparison(NAME, "Vertical stress", 1.849, stress, "ksf", 0.001)
    loads = [entry(result, name, level=5).demand for name in ("rupture", "pullout")]
    yield Comparison(NAME, "Tmax for rupture and for pullout", [2.165, 1.826], loads, "kip/ft", 0.001)
