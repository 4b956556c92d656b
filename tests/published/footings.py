"""Bearing and footing examples from three FHWA manuals, read at second hand.

- Samtani and Nowatzki (2006), FHWA-NHI-06-089, Example 8-1
- Berg, Christopher and Samtani (2009), FHWA-NHI-10-025 (GEC 11), Example E2
- Kimmerling (2002), FHWA-SA-02-054 (GEC 6), Example C-1
"""

import lrfd
from published import Comparison
from support import entry, value_at


def footing(inputs, profile, overrides=(), units="us"):
    changes = [{"reason": "As in the example", **override} for override in overrides]
    return lrfd.check({"calculation": "spread-footing", "inputs": inputs, "overrides": changes}, profile, units=units)


def nhi_8_1():
    name = "NHI-06-089 Example 8-1, strip footing"

    def values(water_depth, *rules):
        soil = {"material": "sand", "method": "SPT", "friction_angle": "20 deg", "cohesion": "500 psf"}
        inputs = {
            "limit_states": ["Strength I"],
            "footing": {"width": "6 ft", "depth": "5 ft", "construction": "cast-in-place"},
            "foundation": {**soil, "unit_weight": "125 pcf", "water_depth": water_depth},
            "loads": [{"type": "DC", "vertical": "10 klf"}],
        }
        result = footing(inputs, "aashto-8")
        return [value_at(result, entry(result, "bearing"), f"bearing.{rule}") for rule in rules]

    terms = ("cohesion_term", "embedment_term", "weight_term")
    yield Comparison(name, "Nc, Nq, Nγ", [14.8, 6.4, 5.4], values("50 ft", "nc", "nq", "ngamma"))
    yield Comparison(name, "The three terms, dry", [7.4, 4.0, 2.025], values("50 ft", *terms), "ksf")
    yield Comparison(name, "Nominal resistance, dry", [13.425], values("50 ft", "nominal_resistance"), "ksf")
    yield Comparison(
        name,
        "Weight term and nominal resistance, water at the base",
        [1.014, 12.414],
        values("5 ft", "weight_term", "nominal_resistance"),
        "ksf",
        reason="The example uses the buoyant weight (62.6/125); AASHTO's groundwater factor is 0.5.",
    )


def gec_11_e2():
    name = "GEC 11 Example E2, the base as a strip footing"

    def run(water_depth, **bearing):
        # The example prints factored loads, so they go in as a type whose factor is 1.00.
        inputs = {
            "limit_states": ["Strength I"],
            "footing": {"width": "18 ft", "depth": "2 ft", "construction": "cast-in-place"},
            "foundation": {"material": "sand", "friction_angle": "30 deg", "unit_weight": "125 pcf"},
            "foundation.water_depth": water_depth,
            "foundation.method": "SPT",
            "bearing": {"use_embedment": False, **bearing},
            "loads": [{"type": "EL", "vertical": "81.65 klf", "moment_b": f"{81.65 * 2.77} kip*ft/ft"}],
        }
        result = footing(inputs, "aashto-4", [{"rule": "bearing.resistance_factor", "value": 0.65}])
        return result, entry(result, "bearing")

    runs = [run("100 ft"), run("12 ft"), run("100 ft", slope_reduction=18 / 22.4)]
    conventions = "As in the example: no embedment term, φ = 0.65, and the slope's Nγq = 18 as a reduction of 18/22.4."
    yield Comparison(name, "Effective width", 12.46, value_at(*runs[0], "footing.effective_width"), "ft")
    yield Comparison(name, "Bearing stress", 6.55, runs[0][1].demand, "ksf")
    yield Comparison(name, "Groundwater factor", 0.77, value_at(*runs[1], "bearing.water_gamma"))
    nominal = [value_at(*run, "bearing.nominal_resistance") for run in runs]
    yield Comparison(name, "qn: dry, water, slope", [17.44, 13.43, 14.02], nominal, "ksf", reason=conventions)
    yield Comparison(name, "qR: dry, water, slope", [11.34, 8.73, 9.11], [check.capacity for _, check in runs], "ksf")
    yield Comparison(name, "Capacity over demand", [1.73, 1.33, 1.39], [1 / check.ratio for _, check in runs])


C1_LOADS = {
    "DC": (6400, 167, 211, 748),
    "LL": (1670, 42, 409, 196.5),
    "WS": (884, 49, 89, 226),
    "WL": (18, 4, 7, 26),
    "EQ": (1671, 804, 1675, 5546),
}
C1_FACTORS = [
    {"rule": "bearing.resistance_factor", "value": 0.35, "when": 'limit_state == "Strength I"'},
    {"rule": "load_factor.earthquake_live", "value": 0},
]
C1_FROZEN = [
    {"rule": "footing.aspect", "value": 1},
    {"rule": "bearing.water_gamma", "value": 0.9},
]


def c1_at(limit_state, factors, overrides, earthquake_down=1):
    """A function that gives any rule's value under the combination that has these factors."""
    loads = [
        {"type": kind, "vertical": f"{p * (earthquake_down if kind == 'EQ' else 1)} kN", "shear_b": f"{v} kN"}
        | {"moment_l": f"{mz} kN*m", "moment_b": f"{my} kN*m"}
        for kind, (p, v, mz, my) in C1_LOADS.items()
    ]
    inputs = {
        "limit_states": [limit_state],
        "footing": {"width": "5 m", "length": "5 m", "depth": "2.3 m", "construction": "cast-in-place"},
        "foundation": {"material": "sand", "method": "SPT", "friction_angle": "35 deg", "unit_weight": "19.6 kN/m3"},
        "foundation.water_depth": "9.1 m",
        "bearing": {"use_inclination_factors": False},
        "loads": loads,
    }
    tracer = footing(inputs, "aashto-4", overrides, "si").tracer
    scope = tracer.session.scope(limit_state)
    vertical = tracer.session.node("footing.vertical", scope)
    places = [{"combinations": n} for n in range(vertical.value.data.shape[-2])]
    wanted = dict.fromkeys(C1_LOADS, 0) | factors
    (index,) = [place for place in places if tracer.combination(vertical, place, traced=False).factors == wanted]
    return lambda *rules: [tracer.shown(tracer.session.node(rule, scope), index)[0] for rule in rules]


def gec_6_c1():
    name = "GEC 6 Example C-1, pier footing"
    frozen = C1_FACTORS + C1_FROZEN
    service = c1_at("Service I", {"DC": 1, "LL": 1, "WS": 0.3, "WL": 1}, frozen)
    strength = c1_at("Strength I", {"DC": 1.25, "LL": 1.75}, frozen)
    light = c1_at("Strength I", {"DC": 0.9}, frozen)
    extreme = c1_at("Extreme Event I", {"DC": 1.25, "EQ": 1}, frozen)
    lifted = c1_at("Extreme Event I", {"DC": 1.25, "EQ": 1}, frozen, earthquake_down=-1)
    loads = ("footing.vertical", "footing.shear", "footing.moment_l", "footing.moment_b")
    offsets = ("footing.eccentricity_l", "footing.eccentricity_b")
    sides = ("footing.reduced_length", "footing.reduced_width")
    for label, values, printed, eccentricities in [
        ("Service I", service, [8353, 228, 654, 1038], [0.078, 0.124]),
        ("Strength I maximum", strength, [10923, 282, 980, 1279], [0.089, 0.117]),
        ("Strength I minimum", light, [5760, 150, 190, 673], [0.033, 0.117]),
        ("Extreme Event I", extreme, [9671, 1013, 1939, 6481], [0.2, 0.67]),
    ]:
        yield Comparison(name, f"{label}: P, V, Mz, My", printed, values(*loads), "kN, kN*m")
        yield Comparison(name, f"{label}: eccentricities", eccentricities, values(*offsets), "m")
    yield Comparison(name, "Earthquake upward: eccentricities", [0.306, 1.024], lifted(*offsets), "m")
    three = (service, strength, extreme)
    printed_sides = [4.844, 4.752, 4.82, 4.766, 4.6, 3.66]
    yield Comparison(name, "Effective sides", printed_sides, [side for at in three for side in at(*sides)], "m")
    yield Comparison(name, "Bearing stress", [363, 475, 576], [at("bearing.pressure")[0] for at in three], "kPa")
    yield Comparison(
        name,
        "qn and qR at strength, and qn in the earthquake",
        [3764, 1317, 3483],
        strength("bearing.nominal_resistance", "bearing.factored_resistance") + extreme("bearing.nominal_resistance"),
        "kPa",
        reason="With the example's conventions as overrides: B/L frozen at 1, Cwγ = 0.9, and the 1998 φ of 0.35.",
    )
    own = c1_at("Extreme Event I", {"DC": 1.25, "EQ": 1}, C1_FACTORS)
    yield Comparison(
        name,
        "qn in the earthquake, without those overrides",
        [3483],
        own("bearing.nominal_resistance"),
        "kPa",
        tolerance=0.02,
        reason="We take the shape factors from the effective sides, and Cwγ from AASHTO's table.",
    )
    resistance = light("sliding.factored_resistance") + lifted("sliding.factored_resistance")
    reason = "Under the example's combinations. Ours also tries 0.9 DC in the earthquake, which governs."
    yield Comparison(name, "Sliding resistance: strength, earthquake", [3226, 4430], resistance, "kN", reason=reason)


def comparisons():
    return [*nhi_8_1(), *gec_11_e2(), *gec_6_c1()]
