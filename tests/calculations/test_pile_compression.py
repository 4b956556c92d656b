"""Piles and shafts in compression. Expected values are worked by hand beside each test."""

import math

import pytest

import lrfd
from support import entry, example, headline

SQUARE = {"shape": "concrete", "width": "1 ft", "top_elevation": "0 ft", "tip_elevation": "-50 ft"}
STEEL = {"shape": "h-pile", "section_depth": "12 in", "flange_width": "12 in", "flange_thickness": "0.6 in"}
STEEL |= {"steel_area": "20 in^2", "yield_strength": "50 ksi", "top_elevation": "0 ft", "tip_elevation": "-50 ft"}
SHAFT = {"shape": "drilled-shaft", "diameter": "4 ft", "top_elevation": "0 ft", "tip_elevation": "-50 ft"}
SHAFT |= {"nonredundant": False}
VERIFIED = {"verification": "dynamic-tests", "method": "nordlund"}


def layer(feet, material, **values):
    return {"thickness": f"{feet} ft", "material": material, **values}


def given(feet, side, tip=0, material="sand", **values):
    return layer(feet, material, side_resistance=f"{side} ksf", tip_resistance=f"{tip} ksf", **values)


def check(pile, layers, loads=None, profile="aashto-9", states=("Strength I",), **inputs):
    inputs |= {"pile": pile, "layers": layers, "loads": loads or [{"type": "DC", "compression": "80 kip"}]}
    inputs |= {"limit_states": list(states)} if states else {}
    return lrfd.check({"calculation": "pile-compression", "inputs": inputs}, profile)


def capacity(result, **at):
    return entry(result, "compression", **at).capacity


def noted(result):
    return {note.rule for note in result.notes if note.kind != "note"}


def test_given_values_take_the_factor_of_each_layers_method():
    layers = [given(20, 0.5, material="clay", method="alpha"), given(40, 1, 60)]
    result = check(SQUARE | {"method": "nordlund"}, layers)
    assert capacity(result) == pytest.approx(0.35 * 4 * 20 * 0.5 + 0.45 * (4 * 30 + 60))
    small = check(SQUARE | VERIFIED | {"nonredundant": True}, layers)
    assert capacity(small) == pytest.approx(0.8 * 0.65 * (40 + 120 + 60))
    assert headline(small, "compression.driving_resistance") == pytest.approx(100 / (0.8 * 0.65))


def test_alpha_follows_the_stratum_above():
    def side(*layers):
        return headline(check(SQUARE | VERIFIED, list(layers)), "compression.side_resistance")

    stiff = layer(70, "clay", undrained_strength="2 ksf")
    assert side(stiff) == pytest.approx(0.90 * 2 * 4 * 50)
    assert side(given(30, 0.5), stiff) == pytest.approx(0.5 * 4 * 30 + 0.95 * 2 * 4 * 20)
    assert side(given(30, 0), stiff) == pytest.approx((0.69 + 0.21 / 3) * 2 * 4 * 20)  # cased sand is not dragged down
    assert side(given(30, 0, material="clay", undrained_strength="0.4 ksf"), stiff) == pytest.approx(0.67 * 2 * 4 * 20)


def test_the_spt_method_counts_penetration_of_the_bearing_stratum():
    layers = [layer(46, "sand", blow_count=10), layer(30, "sand", blow_count=40)]
    result = check(SQUARE | {"method": "SPT"}, layers)
    side, tip = 4 * (46 * 10 + 4 * 40) / 25, 0.8 * 40 * 4
    assert capacity(result) == pytest.approx(0.30 * (side + tip))


SAND = {"unit_weight": "120 pcf", "friction_angle": "34 deg", "field_blows": 20}
CLAY = {"unit_weight": "115 pcf", "undrained_strength": "2.2 ksf"}


@pytest.mark.parametrize(
    "pile", [SQUARE | VERIFIED, SQUARE | {"method": "SPT"}, SHAFT], ids=["nordlund", "SPT", "shaft"]
)
def test_splitting_layers_changes_nothing(pile):
    def resistance(parts):
        soils = [(12, "sand", SAND), (24, "clay", CLAY), (36, "sand", SAND)]
        layers = [layer(feet / parts, material, **values) for feet, material, values in soils for _ in range(parts)]
        site = {"water_elevation": "-5 ft", "downdrag_elevation": "-9 ft"}
        found = entry(check(pile | site, layers, boring={"hammer_energy": "60%"}), "compression")
        return found.demand, found.capacity

    assert resistance(3) == pytest.approx(resistance(1), rel=2e-3)


def test_scour_lowers_the_stress_unless_it_is_local():
    def side(**scour):
        pile = SQUARE | VERIFIED | {"water_elevation": "0 ft"}
        result = check(pile, [layer(70, "sand", unit_weight="122.4 pcf", friction_angle="30 deg")], scour=scour)
        return headline(result, "compression.side_resistance")

    per_stress = 1.15 * (0.817 + (0.945 - 0.817) * 0.167 / 0.2) * math.sin(math.radians(0.767 * 30)) * 4 * 0.060
    assert side(depth="10 ft") == pytest.approx(per_stress * 40**2 / 2)
    assert side(depth="10 ft", local_depth="10 ft") == pytest.approx(per_stress * (50**2 - 10**2) / 2)


def test_the_check_flood_runs_at_extreme_event_two():
    result = check(SQUARE | VERIFIED, [given(70, 1, 20)], states=None, scour={"depth": "5 ft", "check_depth": "40 ft"})
    assert capacity(result, limit_state="Extreme Event II") == pytest.approx(4 * 10 + 20)
    assert result.verdict == "fail"


def test_a_weak_layer_under_the_tip_governs_it():
    result = check(SQUARE | VERIFIED, [given(52, 1, 100), given(20, 0.3, 4, "clay", method="alpha")])
    assert headline(result, "compression.tip_resistance") == pytest.approx(4)


def test_a_tip_that_only_touches_a_dense_layer_does_not_bear_on_it():
    result = check(SQUARE | VERIFIED, [given(50, 0.2, 10), given(20, 1, 200)])
    assert headline(result, "compression.tip_resistance") == pytest.approx(10)
    assert headline(result, "compression.tip_elevation") == -52  # 0.65 (44 + 73) is under 100, and 0.65 (48 + 137) over


@pytest.mark.parametrize(("tip", "unit"), [(50.5, 10 + 190 / 6), (52, 10 + 190 * 2 / 3), (53, 200)])
def test_a_tip_gains_a_dense_layer_over_three_widths(tip, unit):
    result = check(SQUARE | VERIFIED | {"tip_elevation": f"-{tip} ft"}, [given(50, 0.2, 10), given(20, 1, 200)])
    assert headline(result, "compression.tip_resistance") == pytest.approx(unit)


def test_downdrag_by_edition():
    pile, layers = STEEL | VERIFIED | {"downdrag_elevation": "-20 ft"}, [given(20, 0.5), given(50, 2)]
    ninth, tenth = check(pile, layers), check(pile, layers, profile="aashto-10")
    drag, below = 4 * 20 * 0.5, 4 * 30 * 2
    assert (entry(ninth, "compression").demand, capacity(ninth)) == pytest.approx((100 + 1.4 * drag, 0.65 * below))
    assert headline(ninth, "compression.driving_resistance") == pytest.approx((100 + 1.4 * drag) / 0.65 + drag)
    assert (entry(tenth, "compression").demand, capacity(tenth)) == pytest.approx((100, 0.65 * (below + drag)))
    assert entry(tenth, "pile_structure").demand == pytest.approx(100 + 1.1 * drag)


def test_a_drag_row_is_counted_once_and_needs_its_depth():
    loads = [{"type": "DC", "compression": "80 kip"}, {"type": "DD", "kind": "pile-alpha", "compression": "50 kip"}]
    layers = [given(20, 0.5), given(50, 3)]
    result = check(SQUARE | VERIFIED | {"downdrag_elevation": "-20 ft"}, layers, loads)
    assert entry(result, "compression").demand == pytest.approx(100 + 1.4 * 50)
    assert check(SQUARE | VERIFIED, layers, loads).verdict == "incomplete"


def test_soil_over_a_liquefied_layer_drags_even_with_no_earthquake_load():
    layers = [given(10, 1), given(20, 1, liquefiable=True), given(40, 1)]
    found = entry(check(SQUARE | VERIFIED, layers, states=None), "compression", limit_state="Extreme Event I")
    assert (found.demand, found.capacity) == pytest.approx((80 + 40, 80))


def test_a_tip_over_liquefiable_soil_is_no_pass():
    result = check(SQUARE | VERIFIED, [given(60, 2, 50), given(20, 1, liquefiable=True)], states=None)
    assert (result.verdict, noted(result)) == ("incomplete", {"compression.over_liquefied", "compression.no_tip_works"})


@pytest.mark.parametrize(
    ("pile", "soil"),
    [
        (SQUARE | {"width": "24 in"}, layer(70, "sand", **SAND)),
        (SQUARE, layer(70, "sand", **SAND | {"friction_angle": "42 deg"})),
        (SQUARE, layer(70, "clay", undrained_strength="4.5 ksf")),
        (SHAFT, layer(70, "clay", undrained_strength="6 ksf")),
    ],
)
def test_no_chart_is_extended(pile, soil):
    method = {} if pile is SHAFT else VERIFIED
    result = check(pile | method | {"water_elevation": "0 ft"}, [soil], boring={"hammer_energy": "60%"})
    assert (result.verdict, entry(result, "compression").status) == ("incomplete", "not-checked")
    assert "compression.side_unknown" in noted(result)


def test_a_shaft_in_clay_loses_its_top_five_feet():
    result = check(SHAFT, [layer(70, "clay", undrained_strength="2 ksf")])
    assert capacity(result) == pytest.approx(0.45 * 0.55 * 2 * math.pi * 4 * 45 + 0.40 * 9 * 2 * math.pi * 4)


def test_a_socket_counts_its_side_or_its_tip():
    rock = layer(30, "rock", compressive_strength="100 ksf", rock_condition="intact", modulus_ratio=0.5)
    pile, layers = SHAFT | {"rock_socket": True, "concrete_strength": "4 ksi"}, [given(40, 0), rock]
    side, tip = 0.55 * math.sqrt(100 * 2.12) * math.pi * 4 * 10, 0.50 * 250 * math.pi * 4
    assert capacity(check(pile, layers)) == pytest.approx(max(side, tip))
    pile |= {"socket_side_and_tip": True}
    assert capacity(check(pile, layers)) == pytest.approx(side + tip)
    assert capacity(check(pile, layers, profile="aashto-5")) == pytest.approx(0.65 * 0.8 * side + tip)
    assert capacity(check(pile | {"tip_elevation": "-45 ft"}, layers)) == pytest.approx(side / 2)


def test_on_hard_rock_the_steel_governs():
    result = check(STEEL | {"on_hard_rock": True, "severe_driving": False}, [given(50, 0.3), layer(10, "rock")])
    assert (result.verdict, capacity(result)) == ("pass", pytest.approx(0.50 * 50 * 20))
    assert headline(result, "compression.tip_elevation") == -50


def test_steel_that_scour_frees_needs_its_effective_length():
    layers, scour = [given(70, 2)], {"depth": "15 ft"}
    assert entry(check(STEEL | VERIFIED, layers, scour=scour), "pile_structure").status == "not-checked"
    result = check(STEEL | VERIFIED | {"effective_length": "30 ft"}, layers, scour=scour)
    euler = math.pi**2 * 29000 * (0.6 * 12**3 / 6) / 360**2
    assert entry(result, "pile_structure").capacity == pytest.approx(0.50 * 0.877 * euler)


@pytest.mark.parametrize(("quake", "tip", "control"), [(70, 20, "compression"), (260, 100, "uplift")])
def test_indots_plan_values(quake, tip, control):
    loads = [{"type": "DC", "compression": "50 kip"}, {"type": "EQ", "compression": f"{quake} kip", "reversible": True}]
    result = check(SQUARE | VERIFIED, [given(90, 1.15, tip)], loads, "indot-2010", ["Extreme Event I"])
    compression, uplift = (62.5 + quake - tip) / 4.6, (quake - 45) / (0.8 * 4.6)
    assert headline(result, "pile.governing_tip_elevation") == -math.ceil(max(compression, uplift))
    assert headline(result, "pile.tip_controlled_by") == control
    assert headline(result, "pile.unfactored_uplift") == pytest.approx(quake - 50)
    assert "indot.plan_values" in {note.rule for note in result.notes}


def test_no_tip_is_reported_where_one_limit_state_has_none():
    loads = [{"type": "DC", "compression": "40 kip"}, {"type": "LL", "compression": "200 kip"}]
    result = check(SQUARE | VERIFIED, [given(70, 1)], loads, states=None)
    assert "pile.governing_tip_elevation" not in {value.rule for value in result.results}
    assert "compression.no_tip_works" in noted(result)


def test_sizing_finds_the_tip_that_the_check_reports():
    case = example("pile-compression")
    sized = lrfd.size(case, {"pile.tip_elevation": "240 ft:300 ft:1 ft"}, minimize="pile.length")
    assert sized.design.inputs == {"pile.tip_elevation": "264 ft"}  # a foot into the gravel
    assert headline(lrfd.check(case), "pile.governing_tip_elevation") == 264


def test_scdot_leaves_the_factors_to_the_project_and_shows_the_checks_as_made():
    case = example("pile-compression")
    made = {one.rule for one in lrfd.check(case, "scdot-2019").requirements if one.made}
    assert {"required.axial_compression", "required.axial_uplift", "required.structural_capacity"} <= made
    with pytest.raises(lrfd.LrfdError, match="chapter 9"):
        lrfd.check(case | {"overrides": []}, "scdot-2019")


def test_a_pile_on_rock_that_scour_undermines_fails():
    pile = STEEL | {"on_hard_rock": True, "tip_elevation": "-10 ft", "effective_length": "10 ft"}
    assert check(pile, [given(10, 0.3), layer(20, "rock")], scour={"depth": "12 ft"}).verdict == "fail"


def test_refusal_counts_as_fifty_blows():
    result = check(SQUARE | {"method": "SPT"}, [layer(70, "sand", blow_count=100)])
    assert capacity(result) == pytest.approx(0.30 * (4 * 50 * 2 + 8 * 50))


PIPE = {"shape": "pipe", "diameter": "4 ft", "closed_end": False, "plugged": True}
PIPE |= {"top_elevation": "0 ft", "tip_elevation": "-50 ft"}


@pytest.mark.parametrize(
    ("pile", "layers", "notice"),
    [
        (STEEL | {"on_hard_rock": True}, [given(50, 1), layer(4, "rock"), given(20, 1)], "soil_under_rock"),
        (SQUARE | {"tip_elevation": "-6 ft"}, [given(70, 1, 400)], "shallow_tip"),
        (PIPE, [given(70, 1, 100)], "doubtful_plug"),
        (SQUARE | {"relaxation": "100 kip"}, [given(70, 3)], "relaxation_unused"),
        (SQUARE, [given(70, 3, soil_class="CH")], "material_against_class"),
        (SQUARE, [given(51, 3, 50)], "layers_end_at_tip"),
    ],
)
def test_what_the_methods_cannot_count_holds_the_verdict(pile, layers, notice):
    result = check(pile | {"method": "nordlund"}, layers)
    assert (result.verdict, noted(result)) == ("incomplete", {f"compression.{notice}"})


def test_a_pile_bent_on_a_boring_needs_no_layer_of_air():
    pile = SQUARE | VERIFIED | {"top_elevation": "15 ft", "bed_elevation": "0 ft"}
    clay = {"bottom": "80 ft", "soil_class": "CH", "undrained_strength": "1 ksf"}
    result = check(pile, [clay], boring={"ground_elevation": "0 ft"})
    assert (result.verdict, capacity(result)) == ("pass", pytest.approx(0.65 * (4 * 50 + 9)))


def test_the_tenths_tip_lies_below_the_ground_that_settles():
    def at(tip):
        pile = SQUARE | VERIFIED | {"downdrag_elevation": "-45 ft", "tip_elevation": tip}
        return check(pile, [given(70, 1)], profile="aashto-10")

    deep, short = at("-50 ft"), at("-40 ft")
    assert (deep.verdict, short.verdict) == ("pass", "incomplete")
    assert [headline(result, "pile.governing_tip_elevation") for result in (deep, short)] == [-46, -46]


def test_a_load_that_may_crush_the_concrete_holds_the_verdict():
    result = check(SQUARE | VERIFIED, [given(70, 5, 100)], [{"type": "DC", "compression": "480 kip"}])
    assert (result.verdict, noted(result)) == ("incomplete", {"compression.concrete_overloaded"})
