"""Favourable values that a pile's own case contradicts, each beside an ordinary one. Values are model-labelled."""

import math

import pytest

import lrfd
from support import headline

LEVELS = {"top_elevation": "0 ft", "tip_elevation": "-50 ft", "water_elevation": "-5 ft"}
SQUARE = LEVELS | {"shape": "concrete", "width": "1 ft", "method": "nordlund"}
PIPE = LEVELS | {"shape": "pipe", "diameter": "12 in", "closed_end": True, "wall_thickness": "0.25 in"}
PIPE |= {"verification": "dynamic-tests"}
H_PILE = LEVELS | {"shape": "h-pile", "section_depth": "12 in", "flange_width": "12 in", "flange_thickness": "0.6 in"}
H_PILE |= {"steel_area": "20 in^2", "yield_strength": "50 ksi", "verification": "dynamic-tests"}
SHAFT = LEVELS | {"shape": "drilled-shaft", "diameter": "4 ft", "nonredundant": False}
SOCKET = SHAFT | {"rock_socket": True, "concrete_strength": "4 ksi"}
QUAKE = [{"type": "DC", "compression": "20 kip"}, {"type": "EQ", "compression": "5 kip", "reversible": True}]


def layer(material="sand", feet=80, side=None, tip=None, **values):
    given = {f"{key}_resistance": f"{ksf} ksf" for key, ksf in (("side", side), ("tip", tip)) if ksf is not None}
    return {"thickness": f"{feet} ft", "material": material, "unit_weight": "120 pcf"} | given | values


def check(pile, *layers, load=20, **inputs):
    usual = {"loads": [{"type": "WA", "compression": f"{load} kip"}], "limit_states": ["Strength I"]}
    inputs = usual | {"pile": pile, "layers": list(layers), "boring": {"hammer_energy": "60%"}} | inputs
    return lrfd.check({"calculation": "pile-compression", "inputs": inputs}, "aashto-9")


def held(result):
    return {note.rule for note in result.notes if note.confirm}


def rock(**values):
    return [layer(feet=40, side=1), layer("rock", **{"compressive_strength": "100 ksf"} | values)]


# The notice, the case as a function of one value, an ordinary value and a doubtful one.
PAIRS = [
    ("clay_method_in_sand", lambda x: check(SQUARE | {"method": x}, layer(side=1, tip=0)), "SPT", "alpha"),
    ("clay_method_in_sand", lambda x: check(PIPE, layer(side=1, tip=0, method=x)), "beta", "lambda"),
    ("clay_method_in_sand", lambda x: check(SHAFT, layer(side=1, tip=0, method=x)), "beta", "alpha"),
    ("soil_method_in_rock", lambda x: check(SOCKET, *rock(side=9, tip=0, method=x)), "load-test", "alpha"),
    ("side_above_ground", lambda x: check(SQUARE, layer(side=x, tip=0, field_blows=8)), 0.6, 2),
    ("side_above_ground", lambda x: check(SQUARE, layer(side=x, tip=0, friction_angle="29 deg")), 0.6, 2),
    ("side_above_ground", lambda x: check(PIPE, layer("clay", side=x, tip=0, field_blows=3)), 0.5, 2),
    ("side_above_ground", lambda x: check(SOCKET, *rock(side=x, tip=0)), 14, 30),
    ("side_above_strength", lambda x: check(SHAFT, layer("clay", side=x, undrained_strength="4 ksf")), 2.2, 4),
    ("tip_above_ground", lambda x: check(PIPE, layer("clay", tip=x, undrained_strength="2 ksf")), 18, 40),
    ("tip_above_ground", lambda x: check(SQUARE, layer(side=1, tip=x, field_blows=10)), 80, 250),
    ("tip_above_ground", lambda x: check(SHAFT, layer(tip=x, field_blows=10)), 12, 60),
    ("tip_above_ground", lambda x: check(SOCKET, *rock(side=9, tip=x)), 250, 600),
    (
        "tip_angle_too_high",
        lambda x: check(SQUARE, layer(friction_angle="31 deg", tip_friction_angle=f"{x} deg")),
        35,
        42,
    ),
    ("tip_angle_too_high", lambda x: check(SQUARE, layer(side=1, friction_angle="40 deg", blow_count=x)), 35, 9),
    ("count_above_log", lambda x: check(SQUARE | {"method": "SPT"}, layer(field_blows=12, blow_count=x)), 13, 25),
    ("modulus_above_rqd", lambda x: check(SOCKET, *rock(side=9, tip=0, rqd="40%", modulus_ratio=x)), 0.1, 0.8),
    ("soil_too_heavy", lambda x: check(SQUARE, layer(friction_angle="33 deg", unit_weight=f"{x} pcf")), 135, 165),
    (
        "material_against_values",
        lambda x: check(PIPE, layer(x, side=1, tip=9, undrained_strength="1 ksf")),
        "clay",
        "sand",
    ),
    ("material_against_values", lambda x: check(SOCKET, *rock(side=9, tip=0, field_blows=x)), 100, 15),
    (
        "dry_liquefaction",
        lambda x: check(
            SQUARE | {"water_elevation": x},
            layer(feet=9, side=1, liquefiable=True, mitigated=True),
            layer(side=1, tip=0),
            limit_states=["Strength I", "Extreme Event I"],
        ),
        "-5 ft",
        "-20 ft",
    ),
    (
        "may_liquefy",
        lambda x: check(
            SQUARE, layer(side=0.4, tip=0, field_blows=x), loads=QUAKE, limit_states=["Strength I", "Extreme Event I"]
        ),
        20,
        5,
    ),
    # The wall has 9.23 in², so 35 ksi can be driven to 291 kip, which verifies 189 kip.
    ("steel_needs_check", lambda x: check(PIPE, layer(side=3, tip=100), load=x), 187, 191),
    (
        "may_buckle",
        lambda x: check(PIPE, layer(side=1, tip=0), scour={"depth": f"{x} ft"}),
        8,
        15,
    ),
    ("flanges_above_area", lambda x: check(H_PILE | {"flange_thickness": x}, layer(side=1, tip=0)), "0.6 in", "0.9 in"),
    # 550 kip lies between 0.50 and 0.60 of the steel's 1,000 kip.
    (
        "driving_is_severe",
        lambda x: check(H_PILE | {"severe_driving": False}, layer(side=4.4, tip=0, field_blows=x), load=550),
        45,
        70,
    ),
    (
        "driven_through_rock",
        lambda x: check(H_PILE | {"rock_socket": False, "tip_elevation": x}, *rock(side=9, tip=0)),
        "-44 ft",
        "-55 ft",
    ),
    (
        "hard_rock_is_weak",
        lambda x: check(H_PILE | {"on_hard_rock": True}, layer(feet=50, side=1), layer("rock", tip=x)),
        7000,
        300,
    ),
    ("may_stand_free", lambda x: check(H_PILE, layer(feet=x, side=0), layer(side=1, tip=0)), 5, 20),
]


@pytest.mark.parametrize(("notice", "run", "ordinary", "doubtful"), PAIRS, ids=[pair[0] for pair in PAIRS])
def test_a_doubtful_value_holds_the_verdict_and_an_ordinary_one_does_not(notice, run, ordinary, doubtful):
    assert (held(run(ordinary)), held(run(doubtful))) == (set(), {f"pile.{notice}"})


def test_a_tip_that_uplift_puts_beyond_the_steel():
    # Uplift needs 240 / 0.25 = 960 kip of side, and the steel can be driven to 900 kip.
    pile = H_PILE | {"method": "SPT", "tip_elevation": "-65 ft"}
    assert held(check(pile, layer(side=4, tip=0), load=-240)) == {"pile.may_refuse"}
    assert held(check(pile, layer(side=4, tip=0), load=-220)) == set()


def test_a_verified_pile_shows_what_it_carries_unverified():
    result = check(SQUARE | {"verification": "dynamic-tests"}, layer(side=1, tip=40))
    assert headline(result, "compression.static_resistance") == pytest.approx(0.45 * 240)
    assert "required.field_verification" in {item.id for item in result.not_checked}


def test_a_verified_pile_needs_its_driving_resistance():
    layers = [layer("soil", feet=8), layer(side=1, tip=40)]
    result = check(SQUARE | {"verification": "dynamic-tests"}, *layers, scour={"depth": "8 ft"})
    assert held(result) == {"compression.driving_unknown"}


def logged(soft, **values):
    samples = [{"depth": f"{depth} ft", "field_blows": soft if depth == 30 else 30} for depth in range(5, 80, 5)]
    sand = {"top": "0 ft", "bottom": "80 ft", "soil_class": "SP", "unit_weight": "120 pcf"} | values
    boring = {"hammer_energy": "60%", "ground_elevation": "0 ft", "water_depth": "5 ft"}
    return {"layers": [sand], "samples": samples, "boring": boring}


def test_the_minimum_tip_is_below_a_soft_sample():
    # 0.45 (4 Z + 200) carries 126 kip from 20 ft. Tips from 29 to 31 ft have only the soft sample within 3 ft.
    given = {"side_resistance": "1 ksf", "tip_resistance": "200 ksf"}
    even, soft = (check(SQUARE, load=126, **logged(blows, **given)) for blows in (30, 6))
    assert [headline(result, "pile.governing_tip_elevation") for result in (even, soft)] == [-20, -32]
    assert soft.verdict == "pass"


def test_the_minimum_tip_is_deep_enough_to_plug():
    pile = PIPE | {"diameter": "2 ft", "closed_end": False, "plugged": True, "wall_thickness": "0.5 in"}
    result = check(pile, layer(side=1, tip=100), load=0.65 * math.pi * (2 * 15 + 100))
    assert (result.verdict, headline(result, "pile.governing_tip_elevation")) == ("pass", -40)


def test_a_bed_above_the_log_may_be_new_fill():
    ground = logged(30, friction_angle="34 deg")
    assert held(check(SQUARE | {"bed_elevation": "20 ft"}, **ground)) == {"pile.bed_above_log"}
    assert held(check(SQUARE | {"bed_elevation": "1 ft"}, **ground)) == set()


def test_the_concrete_is_judged_in_a_narrower_socket():
    # 2.5 ksi is 2,545 kip on a 3 ft socket, and 4,524 kip on the 4 ft shaft.
    layers = rock(side=40, tip=0, compressive_strength="600 ksf")
    result = check(SOCKET | {"socket_diameter": "3 ft", "tip_elevation": "-60 ft"}, *layers, load=2600)
    assert held(result) == {"compression.concrete_overloaded"}
