"""Weak, loose or settling ground that lies below where a pile's case looks. Values are model-labelled."""

import math

import pytest
import yaml

import lrfd
from support import example, headline

LEVELS = {"top_elevation": "0 ft", "tip_elevation": "-50 ft"}
WET = LEVELS | {"water_elevation": "-5 ft"}
SQUARE = WET | {"shape": "concrete", "width": "1 ft", "method": "nordlund", "verification": "dynamic-tests"}
H_PILE = WET | {"shape": "h-pile", "section_depth": "12 in", "flange_width": "12 in", "steel_area": "20 in^2"}
H_PILE |= {"verification": "dynamic-tests"}
SHAFT = WET | {"shape": "drilled-shaft", "diameter": "4 ft", "nonredundant": False}
SOCKET = SHAFT | {"rock_socket": True, "concrete_strength": "4 ksi"}
HAMMER = {"hammer_energy": "60%"}


def layer(material, feet, side=None, tip=None, **values):
    given = {f"{key}_resistance": f"{ksf} ksf" for key, ksf in (("side", side), ("tip", tip)) if ksf is not None}
    return {"thickness": f"{feet} ft", "material": material, "unit_weight": "120 pcf"} | given | values


def clay(feet, ksf):
    return layer("clay", feet, undrained_strength=f"{ksf} ksf")


def check(pile, *layers, load=20, quake=False):
    loads = [{"type": "WA", "compression": f"{load} kip"}]
    loads += [{"type": "EQ", "compression": "5 kip", "reversible": True}] * quake
    states = ["Strength I"] + ["Extreme Event I"] * quake
    inputs = {"pile": pile, "layers": list(layers), "loads": loads, "limit_states": states, "boring": HAMMER}
    return lrfd.check({"calculation": "pile-compression", "inputs": inputs}, "aashto-9")


def held(result):
    return {note.rule for note in result.notes if note.confirm}


@pytest.mark.parametrize(
    ("pile", "layers", "kips"),
    [
        # 4 ft down, a 1 ft tip has spread to 5 ft square, on 9 × 0.3 ksf.
        (SQUARE, [layer("sand", 54, 1, 150), clay(30, 0.3)], 2.7 * 25),
        (SQUARE, [layer("sand", 54, 1, 150), layer("sand", 30, 0.3, 4)], 4 * 25),
        (H_PILE, [layer("sand", 54, 1, 700), clay(30, 0.3)], 2.7 * 25),
        (SHAFT, [layer("sand", 60, 1, 60), clay(30, 0.3)], 2.7 * math.pi * 14**2 / 4),
        # With no strength given, the blow count stands in, or a clay's side resistance. Rock carries 2.5 q_u.
        (SHAFT, [layer("sand", 60, 1, 60), layer("sand", 30, field_blows=3)], 3.6 * math.pi * 14**2 / 4),
        (SHAFT, [layer("sand", 60, 1, 60), layer("clay", 30, field_blows=0)], 1.2 * math.pi * 14**2 / 4),
        (SQUARE, [layer("sand", 54, 1, 150), layer("clay", 30, 0.1)], 0.9 * 25),
        (
            SOCKET,
            [layer("rock", 60, 10, 1000), layer("rock", 30, compressive_strength="20 ksf")],
            50 * math.pi * 14**2 / 4,
        ),
        # Stiff clay, or soft clay far down, takes nothing away.
        (SQUARE, [layer("sand", 54, 1, 150), clay(30, 2)], 150),
        (SQUARE, [layer("sand", 60, 1, 150), clay(30, 0.3)], 150),
        (SQUARE, [layer("sand", 54, 1, 150), layer("sand", 30, 1, 0)], 150),
    ],
)
def test_weak_soil_further_down_limits_the_tip(pile, layers, kips):
    assert headline(check(pile, *layers), "compression.tip_resistance") == pytest.approx(kips)


def test_loose_sand_under_the_tip_may_liquefy():
    def run(above=55, **values):
        return held(check(SQUARE, layer("sand", above, 1, 0), layer("sand", 10, **values), quake=True))

    assert run(field_blows=6) == run(friction_angle="28 deg") == {"compression.may_liquefy_below"}
    assert run(field_blows=20) == run(field_blows=6, liquefiable=False) == run(90, field_blows=6) == set()


@pytest.mark.parametrize(("blows", "notices"), [(6, {"pile.may_liquefy"}), (20, set())])
def test_loose_sand_in_uplift_may_liquefy(blows, notices):
    inputs = {
        "pile": LEVELS | {"shape": "pipe", "diameter": "14 in"},
        "layers": [layer("sand", 60, 0.5, field_blows=blows)],
        "boring": HAMMER | {"water_depth": "5 ft", "ground_elevation": "0 ft"},
        "loads": [{"type": "EQ", "uplift": "20 kip"}],
        "limit_states": ["Extreme Event I"],
    }
    assert held(lrfd.check({"calculation": "pile-uplift", "inputs": inputs}, "aashto-9")) == notices


def test_drag_that_ends_above_the_soft_clay():
    def run(elevation, ksf):
        ground = [layer("sand", 10, 0.3), clay(20, ksf), layer("sand", 50, 2, 100)]
        return held(check(SQUARE | {"downdrag_elevation": f"{elevation} ft"}, *ground))

    assert run(-10, 0.35) == run(-12, 0.35) == run(-19, 0.35) == {"compression.drag_above_soft_clay"}
    assert run(-30, 0.35) == run(-22, 0.35) == run(-10, 2) == set()


def socket(pile=SOCKET, load=20, **values):
    rock = layer("rock", 40, compressive_strength="2000 ksf", **values)
    return check(pile, layer("sand", 40, 1), rock, load=load)


def test_very_poor_rock_may_cave():
    assert held(socket(rock_condition="jointed", rqd="10%")) == {"pile.jointed_rock_may_cave"}
    assert held(socket(rock_condition="jointed", rqd="45%")) == set()
    assert held(socket(rock_condition="jointed", rqd="10%", side=8)) == set()


def test_weak_concrete_carries_less():
    # On 1,810 in², 2.5 ksi is 4,524 kip, and three quarters of that is 3,393 kip.
    weak = SOCKET | {"concrete_strength": "3 ksi"}
    assert held(socket(weak, 3450, rock_condition="intact")) == {"compression.concrete_overloaded"}
    assert (
        held(socket(weak, 3350, rock_condition="intact")) == held(socket(load=3450, rock_condition="intact")) == set()
    )


def test_bars_may_rest_on_the_piles():
    def run(inches):
        values = {"footing.bottom_cover": f"{inches} in", "cap.thickness": "6 ft", "limit_states": ["Strength I"]}
        return lrfd.check(example("pile-cap"), set=values)

    def cautioned(result):
        return any("bottom" in note.text and "usual" in note.text for note in result.notes)

    on_piles = run(15)
    assert (cautioned(on_piles), cautioned(run(20))) == (False, True)
    # The cap is 15.5 ft wide and 19.5 ft long, so the bars run 69 in and 57 in past the column, less 6 in.
    lengths = {round(e.capacity, 6) for e in on_piles.checks if e.id == "flexure_development" and e.ratio}
    assert lengths and lengths <= {63, 51}


@pytest.mark.parametrize(("inches", "holds"), [(3, []), (10, [False]), (20, [True])])
def test_a_deep_cover_is_still_doubted_in_a_spread_footing(inches, holds):
    case = lrfd.init("spread-footing", "aashto-9")
    result = lrfd.check(yaml.safe_load(case), set={"footing.bottom_cover": f"{inches} in"})
    assert [bool(note.confirm) for note in result.notes if note.rule == "footing.cover_is_deep"] == holds


def test_the_minimum_tip_of_a_shaft_in_uplift_leaves_out_its_top_clay():
    inputs = {
        "pile": LEVELS | {"shape": "drilled-shaft", "diameter": "3 ft", "nonredundant": False},
        "layers": [layer("clay", 3, 1), layer("clay", 60, 1)],
        "loads": [{"type": "WA", "uplift": "100 kip"}],
        "limit_states": ["Strength I"],
    }
    result = lrfd.check({"calculation": "pile-uplift", "inputs": inputs}, "aashto-9")
    assert headline(result, "pile.uplift_tip_elevation") == pytest.approx(-5 - 100 / (0.35 * math.pi * 3))


@pytest.mark.parametrize(
    ("vertical", "moment", "shear", "holds"),
    [(810, 0, 48, False), (810, 0, 49, True), (90, 1080, 23, False), (90, 1080, 24, True)],
)
def test_free_piles_that_pass_only_with_pinned_heads(vertical, moment, shear, holds):
    # Each pile resists 0.65 × 4 × 30 × 1.5 = 117 kip down, and 0.35 × 180 = 63 kip up. Over half of 20 ft, each kip of
    # shear adds 10 × 3 / 54 kip. So 90 kip down leaves room for 48.6 kip of shear, and 50 kip up for 23.4.
    loads = {"vertical": f"{vertical} kip", "moment_b": f"{moment} kip*ft", "shear_b": f"{shear} kip"}
    inputs = {
        "cap": {"piles_b": 3, "piles_l": 3, "spacing_b": "3 ft", "spacing_l": "3 ft", "edge_distance": "1.5 ft"},
        "pile": SQUARE | {"bed_elevation": "-20 ft"},
        "layers": [layer("sand", 20, 0), layer("sand", 70, 1.5, 0)],
        "loads": [{"type": "Strength I"} | loads],
        "limit_states": ["Strength I"],
    }
    result = lrfd.check({"calculation": "pile-cap", "inputs": inputs}, "aashto-9")
    assert ("cap.fixed_heads_overload" in held(result)) == holds
