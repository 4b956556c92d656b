"""Designs that pass on a value which the rest of the case contradicts."""

import pytest

import lrfd
from support import example

LEVELS = {"top_elevation": "100 ft", "bed_elevation": "100 ft", "water_elevation": "100 ft", "tip_elevation": "80 ft"}
H_PILE = {"shape": "h-pile", "section_depth": "11.78 in", "flange_width": "12.05 in", "flange_thickness": "0.435 in"}
H_PILE |= {"steel_area": "15.5 in^2", "yield_strength": "50 ksi", "method": "alpha", "plugged": True}
SHAFT = {"shape": "drilled-shaft", "diameter": "4 ft"}
CLAY = {"thickness": "20 ft", "material": "clay", "unit_weight": "115 pcf", "undrained_strength": "1 ksf"}
ROCK = {"thickness": "40 ft", "material": "rock", "unit_weight": "135 pcf"}
SITE = {"hammer_energy": "60%", "water_depth": "30 ft"}


def held(calculation, inputs):
    result = lrfd.check({"calculation": calculation, "inputs": inputs}, "aashto-9")
    return {note.rule for note in result.notes if note.holds}


def held_for_pile(pile, *layers, **more):
    inputs = {"pile": LEVELS | {"nonredundant": False} | pile, "layers": list(layers), **more}
    return held("pile-compression", inputs | {"loads": [{"type": "DC", "compression": "10 kip"}]})


def held_for_footing(ground, *layers):
    footing = {"width": "10 ft", "length": "10 ft", "depth": "5 ft", "construction": "cast-in-place"}
    inputs = {"footing": footing, "foundation": ground | {"unit_weight": "120 pcf", "water_depth": "30 ft"}}
    inputs |= {"layers": [layer | {"unit_weight": "120 pcf"} for layer in layers], "boring": SITE}
    return held("spread-footing", inputs | {"loads": [{"type": "DC", "vertical": "100 kip"}]})


def logged_clay(bottom, blows):
    return {"bottom": bottom, "soil_class": "CL", "field_blows": blows, "compression_index": 0.2, "void_ratio": 0.8}


@pytest.mark.parametrize(("side", "holds"), [("0.8 ksf", False), ("3 ksf", True)])
def test_a_side_resistance_above_the_clays_strength(side, holds):
    found = held_for_pile(H_PILE, CLAY | {"thickness": "60 ft", "side_resistance": side})
    assert ("pile.side_above_strength" in found) == holds


@pytest.mark.parametrize(("strength", "holds"), [("2000 ksf", False), ("50 ksf", True)])
def test_hard_rock_that_is_weak(strength, holds):
    found = held_for_pile(H_PILE | {"on_hard_rock": True}, CLAY, ROCK | {"compressive_strength": strength})
    assert ("pile.hard_rock_is_weak" in found) == holds


@pytest.mark.parametrize(("rqd", "holds"), [("90%", False), ("20%", True)])
def test_intact_rock_that_is_broken(rqd, holds):
    rock = ROCK | {"compressive_strength": "1000 ksf", "rock_condition": "intact", "rqd": rqd}
    shaft = SHAFT | {"rock_socket": True, "tip_elevation": "72 ft", "concrete_strength": "4 ksi"}
    assert ("pile.intact_rock_is_broken" in held_for_pile(shaft, CLAY, rock)) == holds


@pytest.mark.parametrize(("blows", "holds"), [(20, False), (2, True)])
def test_a_clay_that_is_stronger_than_its_blows(blows, holds):
    clay = CLAY | {"thickness": "60 ft", "undrained_strength": "3 ksf", "field_blows": blows}
    assert ("pile.strength_above_blows" in held_for_pile(SHAFT, clay, boring=SITE)) == holds
    found = held_for_footing({"material": "clay", "cohesion": "3 ksf"}, logged_clay("60 ft", blows))
    assert ("boring.other_material" in found) == holds


@pytest.mark.parametrize(("blows", "holds"), [(24, False), (3, True)])
def test_soft_clay_under_a_crust_with_the_same_consolidation_values(blows, holds):
    layers = logged_clay("10 ft", 24), logged_clay("60 ft", blows)
    assert ("bearing.weaker_layer" in held_for_footing({"material": "clay", "cohesion": "3 ksf"}, *layers)) == holds


@pytest.mark.parametrize(("blows", "holds"), [(40, False), (5, True)])
def test_a_friction_angle_far_above_the_blows(blows, holds):
    sand = {"bottom": "60 ft", "soil_class": "SP", "field_blows": blows, "hough_index": 80}
    found = held_for_footing({"material": "sand", "method": "SPT", "friction_angle": "38 deg"}, sand)
    assert ("boring.other_material" in found) == holds


@pytest.mark.parametrize(("friction", "holds"), [("20 deg", False), ("30 deg", True)])
def test_wall_friction_as_high_as_the_fills(friction, holds):
    fill = {"backfill.friction_angle": "30 deg", "backfill.slope": "0 deg", "backfill.wall_friction": friction}
    notes = lrfd.check(example("cantilever-wall"), set=fill).notes
    assert any(note.holds and note.rule == "wall.high_friction" for note in notes) == holds
