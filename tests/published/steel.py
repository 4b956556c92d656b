"""Fatigue, web and slip examples, as restated in the tests of CivilPy, and one figure from the NSBA Handbook.

- NSBA Steel Bridge Design Handbook, Design Examples 1 (B951-25) and 4 (B954-25), which follow the 10th edition
- FHWA-HIF-18-042, on strengthening a truss, which follows the 7th
- NSBA Steel Bridge Design Handbook, chapter 10 (2022), section 6.1
"""

import lrfd
from published import Comparison
from support import entry, headline

BOLTS = {"diameter": "0.875 in", "grade": "A325", "hole": "standard", "surface": "B"}
TENTH = "The example follows the 10th edition, and is run under the 9th."


def check(calculation, inputs):
    return lrfd.check({"calculation": calculation, "inputs": inputs}, "aashto-9")


def design_example_1():
    name = "NSBA Design Example 1"
    traffic = {"adtt": 2000, "truck_lanes": 3}

    def fatigue(category, unfactored):
        detail = {"category": category, "stress_range": f"{unfactored} ksi", "cycles_per_truck": 1}
        return check("steel-fatigue", {"detail": detail, "traffic": traffic})

    weld = entry(fatigue("C'", 11.6 / 1.75), "fatigue", limit_state="Fatigue I")
    yield Comparison(name, "Connection plate weld, Fatigue I resistance", 12.0, weld.capacity, "ksi", reason=TENTH)
    yield Comparison(name, "Connection plate weld, ratio", 0.967, weld.ratio)
    studs = fatigue("C", 0.42 / 0.80)
    yield Comparison(name, "Flange at the studs, millions of cycles", 43.8, headline(studs, "fatigue.cycles") / 1e6)
    capacity = entry(studs, "fatigue", limit_state="Fatigue II").capacity
    yield Comparison(
        name, "Flange at the studs, Fatigue II resistance", 4.6, capacity, "ksi", 0.011, "It is printed to two figures."
    )
    web = {"depth": "69 in", "thickness": "0.5 in", "compression_depth": "41.26 in"}
    loads = [{"type": "DC", "top_stress": "-20 ksi", "bottom_stress": "15 ksi"}]
    girder = check(
        "steel-service", {"girder": {"composite": False, "yield_strength": "50 ksi"}, "web": web, "loads": loads}
    )
    reason = "The example uses the same resistance for constructibility, and rounds k."
    yield Comparison(
        name, "Web bend-buckling resistance", 34.54, entry(girder, "web_buckling").capacity, "ksi", reason=reason
    )


def slip():
    name = "NSBA Design Example 4, web splice"
    loads = [{"type": "DC", "connection_shear": "361 kip", "connection_axial": "929 kip"}]  # already factored
    result = check("steel-service", {"bolts": {**BOLTS, "count": 34, "slip_planes": 2}, "loads": loads})
    splice, one_bolt = entry(result, "slip"), headline(result, "slip.bolt_resistance")
    yield Comparison(name, "Slip resistance of one bolt", 39.0, one_bolt, "kip", reason=TENTH)
    yield Comparison(name, "Resultant force and resistance", [997, 1326], [splice.demand, splice.capacity], "kip")
    single = check("steel-service", {"bolts": {**BOLTS, "count": 1, "slip_planes": 1}, "loads": loads})
    yield Comparison(
        "FHWA-HIF-18-042, truss member", "Slip resistance, one plane", 19.5, entry(single, "slip").capacity, "kip"
    )


def return_period():
    period = headline(check("reliability-index", {"hazard": {"exceedance_probability": 0.07}}), "hazard.return_period")
    name, reason = "NSBA Handbook chapter 10, 6.1", "The handbook gives both figures as approximate."
    yield Comparison(name, "Return period for 7% in 75 years", 1000, period, "yr", 0.04, reason)


def comparisons():
    yield from design_example_1()
    yield from slip()
    yield from return_period()
