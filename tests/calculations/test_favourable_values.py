"""Values that are more favourable than the case's own data allow. Each threshold is worked out by hand."""

import numpy as np
import pytest
from pytest import approx

import lrfd
from support import entry, example, headline, held

SAND = {"material": "sand", "method": "SPT", "friction_angle": "30 deg", "unit_weight": "120 pcf"}
CLAY = {"material": "clay", "cohesion": "1 ksf", "unit_weight": "120 pcf"}
LAYER = {"thickness": "60 ft", "unit_weight": "120 pcf"}
CONSOLIDATES = {"compression_index": 0.25, "void_ratio": 0.8}
STIFF = CONSOLIDATES | {"recompression_index": 0.03}


def footing(ground=SAND, load="100 kip", *, layers=(), overrides=(), **changes):
    inputs = {
        "footing": {"width": "10 ft", "length": "10 ft", "depth": "4 ft", "construction": "cast-in-place"},
        "foundation": {"water_depth": "100 ft"} | ground,
        "loads": [{"type": "DC", "vertical": load}],
    }
    if layers:
        inputs |= {"layers": [LAYER | layer for layer in layers], "boring": {"hammer_energy": "60%"}}
    case = {"calculation": "spread-footing", "inputs": inputs, "overrides": list(overrides)}
    return lrfd.check(case, "aashto-9", set={key.replace("__", "."): value for key, value in changes.items()})


def cautioned(result):
    return {note.rule for note in result.notes if note.kind == "caution"}


# On the sand, q_n = 0.48 × 18.40 × 1.577 + 0.6 × 22.40 × 0.6 = 22.0 ksf. On the clay, 5.14 × 1.2 + 0.48 = 6.65 ksf.
@pytest.mark.parametrize(
    ("ground", "load", "verdict"),
    [
        (SAND | {"factored_resistance": "30 ksf"}, "1500 kip", "incomplete"),
        (SAND | {"factored_resistance": "15.5 ksf"}, "900 kip", "incomplete"),
        (SAND | {"factored_resistance": "14.8 ksf"}, "900 kip", "pass"),
        (SAND | {"nominal_resistance": "28 ksf"}, "800 kip", "incomplete"),
        (SAND | {"nominal_resistance": "27 ksf"}, "800 kip", "pass"),
        (CLAY | {"factored_resistance": "6 ksf"}, "350 kip", "incomplete"),
        (CLAY | {"factored_resistance": "3.5 ksf"}, "220 kip", "pass"),
        ({"material": "clay", "factored_resistance": "60 ksf", "cohesion": "8 ksf"}, "3000 kip", "incomplete"),
        ({"material": "sand", "factored_resistance": "12 ksf", "friction_coefficient": 0.5}, "700 kip", "pass"),
        (
            {"material": "rock", "factored_resistance": "90 ksf", "factored_friction_coefficient": 0.5},
            "5000 kip",
            "pass",
        ),
    ],
)
def test_a_given_bearing_resistance_above_the_grounds(ground, load, verdict):
    result = footing(ground, load)
    assert result.verdict == verdict
    assert held(result) == ({"bearing.given_above_ground"} if verdict == "incomplete" else set())


def test_a_high_resistance_that_the_design_does_not_need_is_only_cautioned():
    result = footing(SAND | {"factored_resistance": "30 ksf"}, "300 kip")
    assert (result.verdict, cautioned(result)) == ("pass", {"bearing.given_above_ground"})


@pytest.mark.parametrize("rule", ["bearing.factored_resistance", "bearing.nominal_resistance"])
def test_an_overridden_resistance_is_held_against_the_ground_too(rule):
    overrides = [{"rule": rule, "value": "60 ksf", "reason": "Report"}]
    assert held(footing(load="1500 kip", overrides=overrides)) == {"bearing.given_above_ground"}


def test_the_log_stands_in_for_a_strength_that_is_left_out():
    ground = {"material": "sand", "factored_resistance": "30 ksf", "friction_coefficient": 0.4}
    loose = [{"soil_class": "SP", "field_blows": 3, "hough_index": 30}]
    assert "bearing.given_above_ground" in held(footing(ground, "1500 kip", layers=loose))


@pytest.mark.parametrize("name", ["cantilever-wall", "mse-wall"])
def test_a_wall_on_a_resistance_above_its_grounds(name):
    case = example(name) | {"overrides": []}
    soft = {"foundation.material": "clay", "foundation.cohesion": "0.5 ksf", "foundation.factored_resistance": "12 ksf"}
    assert "bearing.given_above_ground" in held(lrfd.check(case, "aashto-9", set=soft))


def test_a_bearing_that_is_not_checked_needs_no_method():
    case = example("abutment")
    case["inputs"]["foundation"] = {"material": "sand"}
    assert lrfd.check(case, "caltrans-2010").verdict == "incomplete"


@pytest.mark.parametrize(("given", "holds"), [("57 kip", False), ("58 kip", True)])
def test_a_given_passive_resistance_above_the_grounds(given, holds):
    """Rankine's is 3 × 0.120 × 4² / 2 × 10 = 28.8 kip."""
    assert ("sliding.given_above_ground" in held(footing(sliding__passive_resistance=given))) == holds


@pytest.mark.parametrize(
    ("rule", "changes"),
    [
        ("foundation.at_surface", {"footing__depth": "0 ft"}),
        ("foundation.at_surface", {"sliding__passive_ignored_depth": "5 ft"}),
        ("foundation.too_heavy", {"foundation__unit_weight": "165 pcf"}),
        ("foundation.clay_like_sand", {"ground": CLAY | {"friction_angle": "40 deg"}}),
        ("footing.light_cover", {"footing__thickness": "2 ft", "footing__cover_unit_weight": "58 pcf", "ground": CLAY}),
    ],
)
def test_a_favourable_value_of_the_footing(rule, changes):
    assert held(footing(**changes)) == {rule}


def test_a_base_on_the_surface_of_rock_is_ordinary():
    rock = {"material": "rock", "factored_resistance": "20 ksf", "factored_friction_coefficient": 0.5}
    assert not cautioned(footing(rock, footing__depth="0 ft"))


@pytest.mark.parametrize(
    ("rule", "ground", "layer", "ordinary", "favourable"),
    [
        (
            "boring.other_material",
            SAND | {"friction_angle": "38 deg"},
            {"hough_soil": "SP"},
            {"blow_count": 30},
            {"blow_count": 6},
        ),
        ("foundation.too_heavy", SAND, {"hough_index": 80}, {}, {"unit_weight": "95 pcf"}),
        (
            "foundation.cohesion_contradicted",
            SAND | {"cohesion": "0.3 ksf"},
            {"hough_index": 80},
            {"soil_class": "SC"},
            {"soil_class": "SP"},
        ),
        (
            "foundation.cohesion_contradicted",
            CLAY,
            STIFF,
            {"preconsolidation": "8 ksf"},
            {"preconsolidation": "0.8 ksf"},
        ),
        ("settlement.stiffer_than_blows", SAND, {"field_blows": 10}, {"hough_index": 60}, {"hough_index": 150}),
        (
            "settlement.stiffer_than_blows",
            SAND,
            {"field_blows": 10, "poisson_ratio": 0.3},
            {"modulus": "3 ksi"},
            {"modulus": "15 ksi"},
        ),
        ("settlement.stiffer_than_blows", SAND, {"incompressible": True}, {"field_blows": 50}, {"field_blows": 10}),
        (
            "settlement.stiffer_than_blows",
            SAND,
            {"field_blows": 10, "hough_soil": "SP"},
            {"blow_count": 12},
            {"blow_count": 40},
        ),
        ("settlement.method_off_class", CLAY, {"soil_class": "CH"}, CONSOLIDATES, {"hough_index": 60}),
        (
            "settlement.method_off_class",
            SAND,
            {"soil_class": "ML", "blow_count": 15},
            {"hough_soil": "ML"},
            {"hough_soil": "GW"},
        ),
        ("settlement.indices_disagree", CLAY, CONSOLIDATES, {}, {"compression_index": 0.04}),
        ("settlement.indices_disagree", CLAY, CONSOLIDATES | {"compression_index": 0.5}, {}, {"void_ratio": 3}),
        ("settlement.indices_disagree", CLAY, STIFF | {"ocr": 2}, {}, {"recompression_index": 0.003}),
        (
            "settlement.past_stress_contradicted",
            CLAY,
            STIFF,
            {"preconsolidation": "8 ksf"},
            {"preconsolidation": "20 ksf"},
        ),
    ],
)
def test_a_favourable_value_of_a_layer(rule, ground, layer, ordinary, favourable):
    assert rule not in held(footing(ground, layers=[layer | ordinary]))
    assert rule in held(footing(ground, layers=[layer | favourable]))


@pytest.mark.parametrize(("ocr", "holds"), [(5, False), (1.3, True), (1, True)])
def test_a_three_dimensional_reduction_needs_overconsolidated_clay(ocr, holds):
    result = footing(CLAY, layers=[STIFF | {"ocr": ocr}], settlement__three_d_factor=0.6)
    assert ("settlement.reduction_without_past" in held(result)) == holds


@pytest.mark.parametrize(("path", "holds"), [("28 ft", False), ("5 ft", True)])
def test_a_drainage_path_shorter_than_the_clay_allows(path, holds):
    clay = CONSOLIDATES | {"consolidation_coefficient": "0.2 ft^2/day", "drainage_path": path}
    result = footing(CLAY, layers=[clay], settlement__rate_limit="1 in/yr", settlement__time="5 yr")
    assert ("settlement.timing_contradicted" in held(result)) == holds


def test_a_limit_that_is_met_only_by_one_thick_slice():
    """At 32 ft, 56 ft of sand takes 4 × 100 / 38² = 0.277 ksf on 3.84 ksf: 672 / 80 × log(1.072) = 0.254 in."""
    changes = {"settlement__subdivide": False, "settlement__limit": "0.4 in"}
    result = footing(load="400 kip", layers=[{"hough_index": 80}], **changes)
    assert entry(result, "settlement").demand == approx(0.254, abs=0.001)
    assert held(result) == {"settlement.too_coarse"}


@pytest.mark.parametrize(("strength", "holds"), [("0.4 ksf", False), ("3 ksf", True)])
def test_a_lower_soil_stronger_than_its_blows(strength, holds):
    layers = [{"thickness": "10 ft", "hough_index": 80}, CONSOLIDATES | {"soil_class": "CL", "field_blows": 2}]
    lower = {"depth": "10 ft", "material": "clay", "undrained_strength": strength, "unit_weight": "120 pcf"}
    result = footing(layers=layers, **{f"lower_soil__{key}": value for key, value in lower.items()})
    assert ("lower_soil.contradicted" in held(result)) == holds


def test_the_cone_factor_with_an_angle_from_blow_counts():
    ground = {"material": "sand", "method": "CPT", "unit_weight": "120 pcf"}
    layers = [{"soil_class": "SP", "field_blows": 20, "hough_index": 70}]
    assert held(footing(ground, layers=layers, correlate__friction_angle=True)) == {"foundation.method_not_used"}


@pytest.mark.parametrize(("soft", "stiff"), [("24 ft", "1 ft"), ("24 ft", "80 ft"), ("40 ft", "80 ft")])
def test_deep_stiff_ground_cannot_dilute_a_soft_layer(soft, stiff):
    """The soft soil fills the depth of influence, and alone settles 12 × 2 × 10 / (200 × 1.06) = 1.132 in."""
    layers = [{"thickness": soft, "modulus": "200 ksf"}, {"thickness": stiff, "modulus": "10000 ksf"}]
    result = footing(load="200 kip", layers=[each | {"poisson_ratio": 0} for each in layers], settlement__limit="1 in")
    assert entry(result, "settlement").demand == approx(1.132, abs=0.003)
    assert result.verdict == "fail"


def test_remote_clay_leaves_the_sand_its_creep():
    def sand_settles(*below):
        options = {"settlement__modulus_method": "schmertmann", "settlement__design_life": "100 yr"}
        result = footing(load="400 kip", layers=[{"modulus": "2 ksi"}, *below], **options)
        return headline(result, "settlement.immediate")

    assert sand_settles(CONSOLIDATES) == approx(sand_settles())


def test_clay_with_a_modulus_alone_is_held():
    assert held(footing(CLAY, layers=[{"modulus": "5 ksi", "poisson_ratio": 0.45}])) == {"settlement.method_off_class"}


def test_lighter_soil_above_the_base():
    layers = [{"thickness": "4 ft", "unit_weight": "95 pcf"}, {"hough_index": 80}]
    assert held(footing(layers=layers)) == {"foundation.light_overburden"}
    result = footing(layers=layers, foundation__overburden_unit_weight="95 pcf")
    nominal = 0.38 * 18.40 * 1.577 + 0.6 * 22.40 * 0.6
    assert entry(result, "bearing", limit_state="Strength I").capacity == approx(0.45 * nominal, rel=1e-3)
    assert not held(result)


def test_no_soil_stands_where_the_column_does():
    bars = {"bars_b": "#8 @ 6 in", "bars_l": "#8 @ 6 in", "bottom_cover": "3 in", "thickness": "2 ft"}
    changes = {f"footing__{key}": value for key, value in bars.items()} | {"concrete__strength": "4 ksi"}
    result = footing(column__width="4 ft", column__length="5 ft", **changes)
    pressure = (1.25 * (100 + 0.150 * 2 * 100) + 1.35 * 0.120 * 2 * (100 - 20)) / 100
    assert entry(result, "bearing", limit_state="Strength I").demand == approx(pressure)


@pytest.mark.parametrize(("moment", "least", "warns"), [(400, 200, False), (800, 200, True), (800, 10, False)])
def test_heavy_braking_asks_for_the_least_live_load(moment, least, warns):
    """0.14 × 10 ft × 500 kip = 700 kip-ft."""
    loads = [{"type": "DC", "vertical": "500 kip"}, {"type": "BR", "moment_b": f"{moment} kip*ft"}]
    loads += [{"type": "LL", "name": f"LL {kips}", "vertical": f"{kips} kip", "group": "LL"} for kips in (240, least)]
    assert ("footing.braking_ballast" in cautioned(footing(loads=loads))) == warns


def test_a_bolts_clamping_is_no_permanent_compression():
    detail = {"category": "A490-bolt", "stress_range": "20 ksi", "permanent_stress": "-40 ksi", "cycles_per_truck": 1}
    inputs = {"detail": detail, "traffic": {"single_lane_adtt": 1000}}
    result = lrfd.check({"calculation": "steel-fatigue", "inputs": inputs}, "aashto-9")
    assert held(result) == {"detail.bolt_in_compression"}


GIRDER = {
    "girder": {"composite": True, "yield_strength": "50 ksi"},
    "web": {"depth": "60 in", "thickness": "0.5 in", "compression_depth": "25 in"},
    "member": {"type": "simple-span", "span": "140 ft"},
    "deflection": {"live_load": "1.2 in", "pedestrians": False},
    "loads": [
        {"type": "DC", "top_stress": "-20 ksi", "bottom_stress": "20 ksi"},
        {"type": "LL", "top_stress": "-2 ksi", "bottom_stress": "15 ksi"},
    ],
}


@pytest.mark.parametrize(
    ("changes", "rules"),
    [
        ({}, set()),
        ({"loads.LL.top_stress": "-15 ksi"}, {"girder.composite_contradicted"}),
        ({"web.yield_strength": "36 ksi", "girder.hybrid_factor": 1}, {"girder.hybrid_unreduced"}),
        ({"loads.DC.bottom_lateral_stress": "31 ksi"}, {"flange.lateral_too_large"}),
        (
            {"deflection.live_load": "0.36 in"},
            {"deflection.contradicted"},
        ),  # 0.15 × 15 × 1680² / (290,000 × 60) = 0.365 in
        ({"member.span": "420 ft", "deflection.live_load": "4 in"}, {"deflection.span_contradicted"}),
    ],
)
def test_a_favourable_value_of_a_girder(changes, rules):
    assert held(lrfd.check({"calculation": "steel-service", "inputs": GIRDER}, "aashto-9", set=changes)) == rules


@pytest.mark.parametrize(("factor", "rules"), [(0.98, set()), (0.981, {"girder.hybrid_unreduced"})])
def test_a_hybrid_factor_above_that_of_heavy_flanges(factor, rules):
    # 35 + 1.3 × 23 = 64.9 ksi, so ρ = 36 / 64.9 = 0.5547, and (12 + 0.5 (3ρ − ρ³)) / 13 = 0.9805.
    changes = {"girder.yield_strength": "70 ksi", "web.yield_strength": "36 ksi", "girder.hybrid_factor": factor}
    changes |= {"loads.DC.bottom_stress": "35 ksi", "loads.LL.bottom_stress": "23 ksi"}
    assert held(lrfd.check({"calculation": "steel-service", "inputs": GIRDER}, "aashto-9", set=changes)) == rules


def passive_override(value):
    return [{"rule": "sliding.nominal_passive", "value": value, "reason": "Log spiral"}]


def test_an_override_takes_the_unit_of_its_cases_loads():
    result = footing(overrides=passive_override("20 kip"), sliding__use_passive=True)
    sliding = entry(result, "sliding", limit_state="Strength IV")
    assert sliding.capacity - 0.5 * 20 in [approx(0.8 * factor * 100 * np.tan(np.pi / 6)) for factor in (0.9, 1.5)]
    wall = example("cantilever-wall")
    plain = lrfd.check(wall, "aashto-9")
    helped = lrfd.check(wall | {"overrides": passive_override("2 klf")}, "aashto-9", set={"sliding.use_passive": True})
    capacities = [entry(each, "sliding", limit_state="Strength I").capacity for each in (plain, helped)]
    assert capacities[1] - capacities[0] == approx(0.5 * 2)


def test_an_overridden_passive_resistance_is_held_as_a_given_one_is():
    assert held(footing(overrides=passive_override("58 kip"), sliding__use_passive=True)) == {
        "sliding.given_above_ground"
    }
    scoured = footing(overrides=passive_override("9 kip"), sliding__use_passive=True, scour__depth="2 ft")
    assert "scour.given_passive" in held(scoured)


@pytest.mark.parametrize(("value", "words"), [("2 klf", "Use kip for total"), ("2 ft", "is needed")])
def test_an_override_in_another_unit_is_refused(value, words):
    with pytest.raises(lrfd.LrfdError, match=words):
        footing(overrides=passive_override(value), sliding__use_passive=True)


@pytest.mark.parametrize("column", [2, 6, 9])
@pytest.mark.parametrize("shares", [(0.05, 0.15), (0.125, 0.125), (0.18, 0.18), (0.24, 0.12), (0.25, 0)])
def test_punching_with_a_corner_lifted_is_on_the_safe_side(shares, column):
    """The plane of pressure is found by trial, on a grid of unit sides, and summed within the perimeter."""
    middles = (np.arange(120) + 0.5) / 120 - 0.5
    x, y = (each.ravel() for each in np.meshgrid(middles, middles))
    terms, pressure = np.stack([np.ones(x.size), x, y]), np.ones(x.size)
    for _ in range(15):
        pressing = terms[:, pressure > 0]
        pressure = np.linalg.solve(pressing @ pressing.T, [1, *shares]) @ terms
    half = (column + 2) / 15 / 2
    exact = 1000 * np.maximum(pressure, 0)[(abs(x) > half) | (abs(y) > half)].sum()
    base = {"width": "15 ft", "length": "15 ft", "depth": "3 ft", "thickness": "3 ft", "unit_weight": "0.001 pcf"}
    base |= {"construction": "cast-in-place", "bars_b": "#8 @ 6 in", "bars_l": "#8 @ 6 in", "bottom_cover": "3 in"}
    moments = {"moment_b": f"{15_000 * shares[0]} kip*ft", "moment_l": f"{15_000 * shares[1]} kip*ft"}
    inputs = {"footing": base, "foundation": SAND | {"water_depth": "50 ft"}, "limit_states": ["Strength I"]}
    inputs |= {"column": {"width": f"{column} ft", "length": f"{column} ft"}, "concrete.strength": "4 ksi"}
    inputs |= {"loads": [{"type": "Strength I", "vertical": "1000 kip", **moments}]}
    depth = [{"rule": "punching.depth", "value": "2 ft", "reason": "So that the perimeter follows the grid"}]
    result = lrfd.check({"calculation": "spread-footing", "inputs": inputs, "overrides": depth}, "aashto-9")
    assert 0.9995 <= entry(result, "footing_punching_shear").demand / exact <= (1.2 if column < 9 else 1.4)
