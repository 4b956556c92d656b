"""Piles as they are met in practice: bents, both floods, groups and slips of entry. Values are model-labelled."""

import math

import pytest

import lrfd
from support import entry, headline

PIPE = {"shape": "pipe", "diameter": "14 in", "method": "nordlund"}
PERIMETER = math.pi * 14 / 12
QUAKE = [{"type": "DC", "uplift": "-50 kip"}, {"type": "EQ", "uplift": "142 kip", "reversible": True}]


def layer(feet, ksf, material="sand", **more):
    return {"thickness": f"{feet} ft", "material": material, "side_resistance": f"{ksf} ksf", **more}


def run(profile="aashto-9", confirm=None, pile=None, **inputs):
    usual = {"top_elevation": "500 ft", "tip_elevation": "450 ft", "compression_tip_elevation": "470 ft"}
    inputs = {"pile": PIPE | usual | (pile or {}), "layers": [layer(80, 1)], "loads": QUAKE} | inputs
    case = {"calculation": "pile-uplift", "inputs": inputs} | ({"confirm": confirm} if confirm else {})
    return lrfd.check(case, profile)


def notes(result):
    return {note.rule for note in result.notes}


def bent(scour, confirm=None, **pile):
    return run(
        "indot-2010",
        confirm,
        {"top_elevation": "515 ft", "tip_elevation": "465 ft"} | pile,
        scour={"depth": f"{scour} ft", "with_earthquake": True},
        layers=[layer(15, 0, "soil"), layer(60, 1)],
    )


def test_indots_half_of_the_scour_runs_from_the_bed():
    result = bent(12, bed_elevation="500 ft")
    assert entry(result, "uplift", limit_state="Extreme Event I").ratio == pytest.approx(1.14, abs=0.005)
    assert headline(result, "pile.governing_tip_elevation") == pytest.approx(460.9, abs=0.05)


def test_a_bent_whose_bed_is_not_stated_is_no_pass():
    result = bent(27)
    assert (result.verdict, "pile.bed_not_stated" in notes(result)) == ("incomplete", True)
    assert bent(27, {"pile.bed_elevation": "The top layer is peat, and the bed is at the top."}).verdict == "pass"


@pytest.mark.parametrize(("scour", "lost"), [(4, 0), (10, 4)])
def test_the_cover_over_a_buried_cap_scours_first(scour, lost):
    result = run(pile={"bed_elevation": "506 ft"}, scour={"depth": f"{scour} ft", "with_earthquake": True})
    capacity = entry(result, "uplift", limit_state="Extreme Event I").capacity
    assert capacity == pytest.approx(0.8 * PERIMETER * (50 - lost))


def test_each_flood_at_its_own_limit_states():
    loads = [{"type": "DC", "uplift": "-10 kip"}, {"type": "WA", "uplift": "55 kip"}]
    result = run(scour={"depth": "10 ft", "check_depth": "36 ft"}, loads=loads)
    assert entry(result, "uplift", limit_state="Strength I").ratio == pytest.approx(46 / (0.35 * PERIMETER * 40))
    assert entry(result, "uplift", limit_state="Extreme Event II").ratio == pytest.approx(45 / (0.8 * PERIMETER * 14))
    assert result.verdict == "fail"
    design_only = run(scour={"depth": "10 ft"}, loads=loads)
    assert design_only.verdict == "pass"
    assert "required.pile_check_flood" in {item.id for item in design_only.not_checked}


def row(*weights, piles=13):
    return run(
        "aashto-8",
        pile={"diameter": "12 in", "top_elevation": "0 ft", "tip_elevation": "-9 ft", "method": "dynamic-test"}
        | {"compression_tip_elevation": "-5 ft"},
        limit_states=["Strength I"],
        layers=[layer(20, 2, "clay", unit_weight="110 pcf", undrained_strength="0.67 ksf")],
        pile_group={"piles": piles, "length": "37 ft", "width": "1 ft", "soil": "cohesive", "water_depth": "0 ft"},
        loads=[{"type": "WA", "uplift": "23.85 kip"}, *weights],
    )


BLOCK = 2 * 38 * 9 * 0.67 + 37 * 9 * (0.110 - 0.0624)
CAP = {"type": "DC", "uplift": "-6.73 kip"}
DECK = {"name": "deck", "type": "DC", "uplift": "-2 kip"}


@pytest.mark.parametrize(
    ("weights", "ratio"),
    [
        ([CAP], 13 * 23.85 / (0.5 * (BLOCK + 13 * 6.73))),
        ([CAP | {"foundation_weight": False}], 13 * (23.85 - 0.9 * 6.73) / (0.5 * BLOCK)),
        ([CAP | {"name": "cap", "foundation_weight": True}, DECK], 13 * (23.85 - 1.8) / (0.5 * (BLOCK + 13 * 6.73))),
    ],
)
def test_the_piles_and_cap_are_part_of_the_block(weights, ratio):
    assert entry(row(*weights), "group_uplift").ratio == pytest.approx(ratio)


def test_two_piles_are_a_small_group():
    assert entry(row(CAP, piles=2), "uplift").capacity == pytest.approx(0.8 * 0.5 * 2 * math.pi * 9)


def group(**changes):
    plan = {"piles": 6, "length": "9 ft", "width": "5 ft", "soil": "cohesionless", "water_depth": "0 ft"}
    return {"pile_group": plan | changes, "layers": [layer(80, 1, unit_weight="120 pcf")]}


@pytest.mark.parametrize("soil", ["cohesionless", "cohesive"])
def test_splitting_a_layer_moves_nothing(soil):
    def results(*thicknesses):
        layers = [layer(feet, 1, "soil", unit_weight="120 pcf", undrained_strength="1 ksf") for feet in thicknesses]
        result = run(
            "indot-2010",
            pile={"bed_elevation": "502 ft"},
            scour={"depth": "15 ft", "with_earthquake": True},
            limit_states=["Extreme Event I"],
            **group(soil=soil, water_depth="21 ft") | {"layers": layers},
        )
        return [check.ratio for check in result.checks] + [headline(result, "pile.governing_tip_elevation")]

    assert results(3, 4, 11, 9, 30, 23) == pytest.approx(results(80))


SHAFT = {"shape": "drilled-shaft", "diameter": "3 ft", "method": "alpha"}
ROCK = [layer(40, 1), layer(40, 6, "rock")]
SAND = {"unit_weight": "120 pcf"}
WATER = [{"type": "WA", "uplift": "40 kip"}]


@pytest.mark.parametrize(
    ("notice", "inputs"),
    [
        (
            "pile.dead_load_lifts",
            {"loads": [{"type": "DC", "uplift": "15 kip"}, {"type": "EQ", "uplift": "-80 kip", "reversible": True}]},
        ),
        ("pile.sway_only_presses", {"loads": [QUAKE[0], {"type": "EQ", "uplift": "-400 kip"}]}),
        ("pile.soil_above_bed", {"pile": {"bed_elevation": "495 ft"}}),
        ("pile.bed_far_above_top", {"pile": {"bed_elevation": "600 ft"}, "scour": {"depth": "20 ft"}}),
        ("pile.cover_scoured", {"scour": {"depth": "2 ft"}, "loads": [*QUAKE, {"type": "EV", "uplift": "-9 kip"}]}),
        ("pile.sway_only_presses", {"loads": [QUAKE[0], {"type": "CV", "uplift": "-400 kip"}]}),
        ("pile.pipe_too_wide", {"pile": {"diameter": "12 ft"}}),
        ("pile.soil_too_strong", {"layers": [layer(80, 40)]}),
        ("pile.sand_method_in_clay", {"layers": [layer(80, 1, "clay")], "loads": WATER}),
        ("pile.clay_method_in_sand", {"pile": {"method": "lambda"}, "loads": WATER}),
        ("pile.side_above_ground", {"layers": [layer(80, 2, field_blows=5)], "boring": {"hammer_energy": "60%"}}),
        ("compression.material_against_class", {"layers": [layer(80, 1, soil_class="CH")]}),
        ("pile.short_of_compression", {"pile": {"compression_tip_elevation": "440 ft"}}),
        ("pile.socket_not_stated", {"layers": ROCK}),
        ("pile.socket_too_wide", {"layers": ROCK, "pile": {"rock_socket": True, "socket_diameter": "12 ft"}}),
        ("scour.check_below_design", {"scour": {"depth": "8 ft", "check_depth": "3 ft"}}),
        ("scour.design_left_out", {"scour": {"check_depth": "3 ft"}}),
        ("pile_group.overcrowded", group(piles=60) | {"loads": [{"type": "WA", "uplift": "1 kip"}]}),
        ("pile_group.dry_in_a_flood", group(water_depth="20 ft") | {"scour": {"depth": "5 ft"}, "loads": WATER}),
        ("pile_group.soil_against_layers", group() | {"layers": [layer(80, 1, "clay", unit_weight="120 pcf")]}),
        # The block's lowest 10 ft weighs 51 kip and its top 30 ft 1,063 kip, against 852 kip of uplift.
        (
            "pile_group.spread_through_liquefied",
            group() | {"layers": [layer(30, 1, **SAND), layer(10, 1, liquefiable=True, **SAND), layer(40, 1, **SAND)]},
        ),
        # 0.35 π (3 ft)(1 ksf) is 3.3 kip a foot: 165 kip over 50 ft, and 148 kip without the top 5 ft.
        (
            "uplift.shaft_top_counted",
            {"pile": SHAFT, "layers": [layer(80, 1, "clay")], "loads": [{"type": "WA", "uplift": "155 kip"}]},
        ),
    ],
)
def test_what_would_be_a_wrong_pass_is_incomplete(notice, inputs):
    result = run(**inputs)
    assert (result.verdict, notice in notes(result)) == ("incomplete", True)


def test_psf_typed_as_ksf_is_no_pass():
    assert run(layers=[layer(80, 700, "rock")], pile={"rock_socket": True}).verdict == "incomplete"


@pytest.mark.parametrize("inputs", [{}, group(), {"scour": {"depth": "6 ft", "check_depth": "9 ft"}}])
def test_an_ordinary_pile_has_no_caution(inputs):
    result = run(**inputs)
    assert (result.verdict, [note.text for note in result.notes if note.kind != "note"]) == ("pass", [])


def test_the_minimum_tip_holds_the_block_down():
    # One pile needs 92 / (0.8 × 3.67) = 31.4 ft. The block needs (852 / 0.8 − 300) / 0.0576 = 13,281 ft³, and
    # 45 h + 3.5 h² + h³ / 12 is 12,733 at 40 ft and 13,472 at 41 ft.
    result = run(pile={"tip_elevation": "440 ft"}, **group())
    assert headline(result, "pile.uplift_tip_elevation") == pytest.approx(500 - 92 / (0.8 * PERIMETER))
    assert (result.verdict, headline(result, "pile.governing_tip_elevation")) == ("pass", 500 - 41)


@pytest.mark.parametrize(("wind", "verdict"), [(100, "pass"), (155, "incomplete")])
def test_drag_is_not_also_resistance(wind, verdict):
    # 0.35 × 3.67 × 50 = 64 kip resists. The drag takes 25 kip off the wind less 0.9 × 80.
    loads = [{"type": "DC", "uplift": "-80 kip"}, {"type": "WS", "uplift": f"{wind} kip", "reversible": True}]
    result = run(loads=[*loads, {"type": "DD", "kind": "pile-alpha", "uplift": "-100 kip"}])
    assert (result.verdict, "pile.drag_counted_twice" in notes(result)) == (verdict, True)
