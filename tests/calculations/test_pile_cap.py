"""Caps on piles. Expected values are worked by hand, or by statics."""

import math

import pytest

import lrfd
from support import ROOT, entry, example, headline

PILE = {"shape": "concrete", "width": "1 ft", "method": "nordlund", "verification": "dynamic-tests"}
PILE |= {"top_elevation": "0 ft", "tip_elevation": "-40 ft", "water_elevation": "-60 ft"}
GRID = {"piles_b": 3, "piles_l": 3, "spacing_b": "3 ft", "spacing_l": "3 ft", "edge_distance": "1.5 ft"}
BARS = {"footing": {"bars_b": "#9 @ 6 in", "bars_l": "#9 @ 6 in", "lower_bars": "along-b", "bottom_cover": "3 in"}}
BARS |= {"concrete": {"strength": "4 ksi", "exposure": "exterior"}, "column": {"width": "2 ft", "length": "2 ft"}}


def layer(feet, material="sand", side=2, tip=50, **values):
    given = {"side_resistance": f"{side} ksf", "tip_resistance": f"{tip} ksf", "unit_weight": "120 pcf"}
    return {"thickness": f"{feet} ft", "material": material} | given | values


def factored(vertical, moment_b=0, moment_l=0):
    moments = {"moment_b": f"{moment_b} kip*ft", "moment_l": f"{moment_l} kip*ft"}
    return [{"type": "Strength I", "vertical": f"{vertical} kip"} | moments]


def check(loads, cap=GRID, pile=PILE, layers=None, profile="aashto-9", states=("Strength I",), **inputs):
    inputs |= {"cap": cap, "pile": pile, "layers": layers or [layer(90)], "loads": loads, "limit_states": list(states)}
    return lrfd.check({"calculation": "pile-cap", "inputs": inputs}, profile)


def listed(*places):
    return [{"along_b": f"{b} ft", "along_l": f"{l} ft"} for b, l in places]  # noqa: E741


def pile_loads(result):
    return [value.value for value in result.results if value.rule == "location.largest_load"]


def held_by(result):
    return {note.rule for note in result.notes if note.confirm}


def test_an_unsymmetric_group_is_in_equilibrium_with_a_plane_of_loads():
    places = [(-4, -3), (0, -3), (4, -3), (-4, 0), (0, 0), (-4, 4)]
    loads = pile_loads(check(factored(600, 300, -450), {"edge_distance": "2 ft"}, piles=listed(*places)))
    totals = [sum(load * arm for load, arm in zip(loads, arms, strict=True)) for arms in zip(*places, strict=True)]
    assert [sum(loads), *totals] == pytest.approx([600, 300, -450])
    assert loads[2] - loads[1] == pytest.approx(loads[4] - loads[3])


def test_a_grid_and_its_list_agree_in_any_order():
    places = [(b, l) for b in (3, -3, 0) for l in (0, 3, -3)]  # noqa: E741
    loads = factored(300, 900, 400)
    grid, other = check(loads), check(loads, {"edge_distance": "1.5 ft"}, piles=listed(*places))
    assert [e.ratio for e in other.checks] == pytest.approx([e.ratio for e in grid.checks])
    assert headline(grid, "pile.factored_uplift") == pytest.approx(1300 * 3 / 54 - 300 / 9)


def test_one_line_of_piles_cannot_resist_a_moment_about_it():
    line = GRID | {"piles_b": 1, "piles_l": 5}
    assert check(factored(300, 0, 200), line).verdict == "pass"
    assert held_by(check(factored(300, 50, 200), line)) == {"cap.line_bends"}
    skew = listed((-3, -3), (0, 0), (3, 3), (6, 6), (-6, -6))
    assert check(factored(300, 90, 90), {"edge_distance": "2 ft"}, piles=skew).verdict == "pass"
    assert held_by(check(factored(300, 90, -90), {"edge_distance": "2 ft"}, piles=skew)) == {"cap.line_bends"}


def test_cover_that_scours_presses_down_but_does_not_hold_down():
    cap, pile = GRID | {"thickness": "3 ft", "cover_unit_weight": "120 pcf"}, PILE | {"bed_elevation": "8 ft"}
    loads = [
        {"type": "DC", "vertical": "90 kip"},
        {"type": "BR", "moment_b": "900 kip*ft"},
        {"type": "LL", "vertical": 0},
    ]
    result = check(loads, cap, pile | {"water_elevation": "20 ft"}, scour={"depth": "6 ft", "check_depth": "7 ft"})
    dead, cover, buoyancy, sway = 90 + 81 * 3 * 0.150, 81 * 5 * 0.120, 81 * 3 * 0.0624, 1.75 * 900 * 3 / 54
    assert headline(result, "compression.factored_load") == pytest.approx((1.25 * dead + 1.35 * cover) / 9 + sway)
    assert headline(result, "pile.factored_uplift") == pytest.approx(sway - (0.9 * dead - buoyancy) / 9)


def test_efficiency_and_block_failure_in_soft_clay():
    clay = [layer(90, "clay", 0.5, 4.5, undrained_strength="0.5 ksf", method="alpha")]
    result, single = check(factored(300), layers=clay), 0.65 * (0.5 * 4 * 40 + 4.5)
    assert entry(result, "compression").capacity == pytest.approx(0.70 * single)
    assert entry(result, "block_failure").capacity == pytest.approx(0.60 * (28 * 40 * 0.5 + 49 * 9 * 0.5))
    assert headline(result, "compression.driving_resistance") == pytest.approx(300 / 9 / (0.65 * 0.70))
    assert entry(
        check(factored(300), GRID | {"on_ground": True}, layers=clay), "compression"
    ).capacity == pytest.approx(single)


def test_a_group_in_sand_punches_into_the_clay_below():
    layers = [layer(44, side=0.2, tip=250), layer(30, "clay", 0.2, 2, undrained_strength="0.3 ksf", method="alpha")]
    result = check(factored(1500), layers=layers)
    # One pile spreads to 5 ft square on the clay, and the block to 11 ft.
    assert entry(result, "compression").capacity == pytest.approx(0.65 * (4 * 40 * 0.2 + 5**2 * 2))
    assert entry(result, "block_failure").capacity == pytest.approx(0.60 * (28 * 40 * 0.2 + 11**2 * 9 * 0.3))
    assert result.verdict == "fail"


@pytest.mark.parametrize(("profile", "efficiency"), [("aashto-5", 0.65 + 0.35 / 3), ("aashto-9", 0.80)])
def test_shafts_in_sand_lose_efficiency(profile, efficiency):
    shaft = {"shape": "drilled-shaft", "diameter": "3 ft", "top_elevation": "0 ft", "tip_elevation": "-40 ft"}
    cap = {"piles_b": 2, "piles_l": 2, "spacing_b": "9 ft", "spacing_l": "12 ft", "edge_distance": "3 ft"}
    found = entry(check(factored(900), cap, shaft, profile=profile), "compression")
    assert found.capacity == pytest.approx(efficiency * (0.55 * 2 * math.pi * 3 * 40 + 0.50 * 50 * math.pi * 9 / 4))


def test_spacing_and_edge_distance():
    result = check(
        factored(100), {"width": "8 ft", "length": "9 ft"}, piles=listed((-3, 0), (3, 3), (1.5, 1.5), (0, -3), (-3, 3))
    )
    assert entry(result, "pile_spacing").capacity == pytest.approx(18 * math.sqrt(2))
    assert (entry(result, "pile_edge").capacity, result.verdict) == (pytest.approx(6), "fail")
    assert entry(check(factored(100), GRID | {"width": "5 ft"}), "pile_edge").status == "fail"


@pytest.mark.parametrize(
    "inputs", [{"cap": GRID, "piles": listed((0, 0), (3, 0))}, {"cap": GRID | {"piles_b": 1, "piles_l": 1}}]
)
def test_a_layout_that_is_not_one_group_is_refused(inputs):
    with pytest.raises(lrfd.LrfdError, match=r"not both|two piles or more"):
        check(factored(100), **inputs)


def test_the_caps_moment_and_shears():
    cap = GRID | {"spacing_b": "5 ft", "spacing_l": "5 ft", "thickness": "3 ft"}
    result = check([{"type": "DC", "vertical": "800 kip", "moment_b": "400 kip*ft"}], cap, **BARS)
    weight, at = 1.25 * 0.45, {"section": "Bottom bars along B"}
    each = (1000 + weight * 169) / 9
    row, depth = 3 * (each + 500 * 5 / 150), (36 - 3 - 1.128 / 2 - 2 * 60 / (0.85 * 4 * 12) / 2) / 12
    assert entry(result, "footing_flexure", **at).demand == pytest.approx(row * 4.25 / 13 - weight * 5.5**2 / 2)
    assert entry(result, "footing_shear", **at).demand == pytest.approx(row / 13 - weight * (5.5 - depth))
    corner = entry(result, "pile_punching_shear")  # 24 in over the pile, and a perimeter that runs to two edges
    assert (corner.demand, corner.capacity) == pytest.approx((row / 3, 0.9 * 0.126 * 2 * (36 + 18 + 18) * 24))


def test_lifted_piles_need_top_bars():
    result = check(
        [{"type": "DC", "vertical": "100 kip", "moment_b": "700 kip*ft"}], GRID | {"thickness": "3 ft"}, **BARS
    )
    assert "cap.lacks_top_bars" in held_by(result)


def test_indot_gets_the_worst_piles_uplift():
    loads = [{"type": "DC", "vertical": "450 kip"}, {"type": "EQ", "moment_b": "3600 kip*ft", "reversible": True}]
    layers = [layer(10, liquefiable=True), layer(80)]
    result = check(loads, layers=layers, profile="indot-2010", states=["Extreme Event I"])
    assert (headline(result, "pile.unfactored_uplift"), headline(result, "pile.factored_uplift")) == pytest.approx(
        (150, 155)
    )
    assert entry(result, "uplift").capacity == pytest.approx(0.8 * 2 * 4 * 30)
    # One pile needs 10 + 155 / 6.4 = 35 ft. The edge's three need a block of 465 / (0.8 × 0.120) = 4,844 ft³, and
    # 7 h + 2 h² + h³ / 12 is 4,622 at 31 ft below the liquefied layer, and 5,003 at 32 ft.
    assert headline(result, "pile.uplift_tip_elevation") == -42
    assert headline(result, "compression.tip_elevation") == -math.ceil(10 + (262.5 - 50) / 8)
    assert headline(result, "pile.tip_controlled_by") == "uplift"


def test_sizing_finds_the_fewest_piles():
    # 0.65 × (320 + 50) = 240.5 kip a pile, so 2,300 kip needs ten.
    inputs = {"cap": GRID, "pile": PILE, "layers": [layer(90)], "loads": factored(2300), "limit_states": ["Strength I"]}
    vary = {"cap.piles_b": "2:3:1", "cap.piles_l": "3:6:1"}
    sized = lrfd.size(
        {"calculation": "pile-cap", "profile": "aashto-9", "inputs": inputs}, vary, minimize="cap.pile_count"
    )
    assert sized.design.inputs == {"cap.piles_b": "2", "cap.piles_l": "5"}


def test_scdots_checks_are_shown_as_made():
    result = lrfd.check(example("pile-cap"), "scdot-2019")
    made = {one.rule for one in result.requirements if one.made}
    assert {"required.axial_compression", "required.axial_uplift", "required.structural_capacity"} <= made
    assert "required.lateral_displacement" not in made


@pytest.mark.parametrize("name", ["pile-compression", "pile-cap"])
def test_the_template_passes_with_no_caution(name):
    result = lrfd.check(ROOT / "rules" / "calculations" / "pile" / "templates" / f"{name}.yaml")
    assert (result.verdict, [note.text for note in result.notes if note.kind != "note"]) == ("pass", [])


def test_loose_sand_under_the_group_holds_the_verdict():
    assert held_by(check(factored(900), layers=[layer(45, tip=200), layer(40, tip=15)])) == {"block.weak_layer"}


def test_a_wall_as_long_as_its_cap_bends_it_one_way():
    cap = {
        "piles_b": 2,
        "piles_l": 8,
        "spacing_b": "6 ft",
        "spacing_l": "5 ft",
        "edge_distance": "1.5 ft",
        "thickness": "3 ft",
    }
    inputs = BARS | {"column": {"width": "3 ft", "length": "38 ft"}, "footing.hooked_bars": True}
    result, weight = check([{"type": "DC", "vertical": "1400 kip"}], cap, **inputs), 1.25 * 0.45
    moment = (1750 + weight * 9 * 38) / 2 * 1.75 / 38 - weight * 3**2 / 2
    assert (result.verdict, entry(result, "footing_flexure").demand) == ("pass", pytest.approx(moment))


def test_heavy_shear_holds_the_verdict():
    assert held_by(check([factored(900)[0] | {"shear_b": "400 kip"}])) == {"cap.heavy_shear"}


def test_a_pile_within_the_shear_depth_is_counted_at_the_face():
    # The outer rows stand 2 ft from the face, inside the 2.58 ft of shear depth.
    def run(dead):
        cap = GRID | {"thickness": "3 ft"}
        return check([{"type": "DC", "vertical": f"{dead} kip"}], cap, **BARS, **{"footing.hooked_bars": True})

    weight, depth = 1.25 * 0.45, 36 - 3 - 1.128 * 1.5 - 2 * 60 / (0.85 * 4 * 12) / 2  # to the upper bars
    resistance = 0.9 * 0.0316 * 2 * 2 * depth * 12
    most = ((resistance + weight * 3.5) * 9 * 3 - weight * 81) / 1.25
    assert "cap.pile_near_face" not in held_by(run(0.99 * most))
    heavy = run(1.01 * most)
    assert "cap.pile_near_face" in held_by(heavy)
    assert headline(heavy, "cap.face_shear_ratio") == pytest.approx(1 + 0.01 * 1.25 * most / 27 / resistance)
    assert all(found.met for found in heavy.checks if found.id == "footing_shear")


def test_the_minimum_tip_holds_the_block():
    # One pile needs 0.65 (4 × 1.2 Z + 9) ≥ 111, or 34 ft. The block has 0.60 (28 Z + 49 × 9) ≥ 1000 from 43.8 ft.
    clay = [layer(90, "clay", 1.2, 9, undrained_strength="1 ksf", method="alpha")]
    result = check(factored(1000), GRID | {"on_ground": True}, PILE | {"tip_elevation": "-60 ft"}, clay)
    assert (result.verdict, headline(result, "pile.governing_tip_elevation")) == ("pass", -44)


def test_the_minimum_tip_is_not_over_loose_sand():
    # Every tip from 10 ft down carries 50 kip. But at 27 ft the loose sand lies under the group.
    layers = [layer(30, side=1, tip=200), layer(3, side=1, tip=45), layer(60, side=1, tip=200)]
    result = check(factored(450), pile=PILE | {"tip_elevation": "-50 ft"}, layers=layers)
    assert (result.verdict, headline(result, "pile.governing_tip_elevation")) == ("pass", -28)


def test_ground_that_settles_leaves_the_cap():
    clay = [layer(90, "clay", 0.5, 4.5, undrained_strength="0.5 ksf", method="alpha")]
    result = check(factored(100), GRID | {"on_ground": True}, PILE | {"downdrag_elevation": "-5 ft"}, clay)
    assert entry(result, "compression").capacity == pytest.approx(0.70 * 0.65 * (0.5 * 4 * 35 + 4.5))


def test_two_piles_are_not_redundant():
    pair = GRID | {"piles_b": 1, "piles_l": 2}
    assert held_by(check(factored(100), pair, PILE | {"nonredundant": False})) == {"pile.pair_not_small"}
