"""Walls, anchors and slopes that would pass on a value which the rest of the case contradicts."""

import numpy as np
import pytest

import lrfd
from support import example, headline, held

WALL = {
    "stem": {"height": "14 ft", "top": "1 ft", "base": "1 ft"},
    "footing": {"toe": "3 ft", "heel": "8 ft", "thickness": "2 ft", "depth": "4 ft", "construction": "cast-in-place"},
    "backfill": {"unit_weight": "120 pcf"},
    "foundation": {"material": "sand", "method": "SPT", "friction_angle": "34 deg", "unit_weight": "120 pcf"},
    "foundation.water_depth": "30 ft",
}
FILL = {"backfill.friction_angle": "30 deg"}
ABUTMENT = FILL | {"structure": "abutment", "loads.LL.vertical": "3 klf"}
SLAB = ABUTMENT | {"traffic.offset": "0 ft", "approach_slab.thickness": "1 ft", "approach_slab.live_load": "1 klf"}
BARRIER = FILL | {"barrier.test_level": "TL-4", "barrier.height": "3 ft", "traffic.offset": "1 ft"}
SLOPE = {"backfill.slope": "2H:1V", "backfill.wall_friction": "20 deg"}
QUAKE = {"backfill.friction_angle": "30 deg", "backfill.slope": "20 deg", "seismic.kh": 0.3}
HEAVY = FILL | {"seismic.kh": 0.2, "loads.DC.vertical": "8 klf"}
FIRM = FILL | {"foundation.factored_resistance": "8 ksf"}
ROUGH = FIRM | {"backfill.wall_friction": "20 deg"}
MU = "foundation.friction_coefficient"
STABLE = ABUTMENT | {"stability.factor_of_safety": 1.4, "stability.well_defined": True}


def wall(changes, profile="aashto-8"):
    return lrfd.check({"calculation": "cantilever-wall", "inputs": WALL}, profile, set=changes)


@pytest.mark.parametrize(
    ("rule", "changes", "key", "sound", "doubtful"),
    [
        ("abutment.no_traffic", ABUTMENT, "traffic.offset", "0 ft", "30 ft"),
        # An abutment 16 ft high takes 2.4 ft of fill, or 288 psf.
        ("abutment.small_surcharge", ABUTMENT, "backfill.surcharge", "240 psf", "100 psf"),
        (
            "approach_slab.too_short",
            SLAB | {"approach_slab.surcharge_share": 0},
            "approach_slab.length",
            "15 ft",
            "6 ft",
        ),
        ("barrier.no_traffic", BARRIER, "traffic.offset", "1.5 ft", "30 ft"),
        ("barrier.below_test_level", BARRIER, "barrier.force", "80 kip", "10 kip"),
        ("barrier.below_test_level", BARRIER, "barrier.contact_length", "4 ft", "12 ft"),
        # On a plane 20 ft high, fill of 40 deg under this slope has k = 0.277, or 6.6 klf.
        ("backfill.small_thrust", SLOPE, "backfill.thrust", "7 klf", "5.2 klf"),
        ("backfill.small_thrust", {"backfill.thrust": "5 klf"}, "backfill.wall_friction", "20 deg", "35 deg"),
        # The static thrust is 8.89 klf, on a plane 18.9 ft high. Half of k_h adds 3.2 klf.
        ("backfill.seismic_thrust_in_doubt", QUAKE, "backfill.seismic_thrust", "16 klf", "10 klf"),
        ("wall.slight_slope_reduction", FILL | {"wall.toe_slope": "2H:1V"}, "bearing.slope_reduction", 0.5, 0.9),
        ("mse.slope_too_steep", FILL | {"bearing.slope_reduction": 0.3}, "wall.toe_slope", "2H:1V", "1.25H:1V"),
        ("stability.structure_denied", STABLE, "stability.supports_structure", True, False),
        ("seismic.own_loads", HEAVY | {"loads.EQ.vertical": "1 klf"}, "loads.EQ.shear_b", "1.6 klf", "0.2 klf"),
        ("seismic.own_loads", HEAVY, "loads.EQ.shear_b", "1.6 klf", "-1.6 klf"),
        # Rankine's 1.5 (5.12) = 7.68 klf meets μ (0.9 (5.7) + 13.44), so μ must be 0.414. The heel needs 8.08 ft.
        ("wall.friction_behind_long_heel", ROUGH | {"footing.heel": "8.2 ft"}, MU, 0.42, 0.38),
        ("wall.friction_behind_long_heel", ROUGH | {MU: 0.38}, "footing.heel", "7 ft", "8.2 ft"),
        # The cover weighs 0.72 klf if it is level, and 0.45 klf on the slope: μ must be 0.398, or 0.404.
        ("wall.cover_on_slope", FIRM | {"wall.use_toe_cover": True, "wall.toe_slope": "2H:1V"}, MU, 0.405, 0.4),
    ],
)
def test_a_wall(rule, changes, key, sound, doubtful):
    assert [rule in held(wall(changes | {key: value})) for value in (sound, doubtful)] == [False, True]


def test_a_crane_is_not_an_abutments_traffic():
    inputs = {key: value for key, value in example("abutment")["inputs"].items() if key != "traffic"}
    assert "abutment.no_traffic" in held(lrfd.check(example("abutment") | {"inputs": inputs}))


@pytest.mark.parametrize(("weights", "holds"), [(["10 klf"], True), (["10 klf", "8 klf"], False)])
def test_one_factored_reaction_may_be_the_largest(weights, holds):
    """7.68 klf meets 0.32 (18.57 + 10), and not 0.32 (18.57 + 4)."""
    loads = [{"type": "Strength I", "name": weight, "vertical": weight} for weight in weights]
    inputs = WALL | FIRM | {MU: 0.32, "loads": loads, "limit_states": ["Strength I"]}
    result = lrfd.check({"calculation": "cantilever-wall", "inputs": inputs}, "aashto-9")
    assert ("wall.one_factored_row" in held(result)) == holds


def test_a_collision_says_how_much_wall_it_needs():
    result = wall(BARRIER)
    assert any("spread over 20.75 ft" in note.text for note in result.notes)
    assert "Length of wall that takes the collision" in {item.title for item in result.not_checked}


def test_a_slope_is_no_safer_in_an_earthquake():
    found = held(lrfd.check(example("embankment"), "aashto-9", set={"stability.seismic_factor_of_safety": 2.5}))
    assert found == {"stability.safer_in_earthquake"}


def mse(changes):
    inputs = {
        "wall": {"height": "20 ft", "embedment": "3 ft"},
        "reinforced_fill": {"friction_angle": "34 deg", "unit_weight": "125 pcf"},
        "backfill": {"friction_angle": "30 deg", "unit_weight": "120 pcf"},
        "foundation": {"material": "sand", "friction_coefficient": 0.6, "factored_resistance": "12 ksf"},
        "reinforcement": {"length": "15 ft"},
    }
    return lrfd.check({"calculation": "mse-wall", "inputs": inputs}, "aashto-9", set=changes)


@pytest.mark.parametrize(("offset", "surcharge"), [("31 ft", 240), ("50 ft", 0)])
def test_traffic_on_the_wedge_behind_a_reinforced_fill(offset, surcharge):
    """Half the height reaches 28.75 ft from the face, and the critical wedge about 42 ft."""
    result = mse({"backfill.slope": "2H:1V", "backfill.slope_height": "15 ft", "traffic.offset": offset})
    assert headline(result, "surcharge.pressure") == pytest.approx(surcharge)


@pytest.mark.parametrize(("weight", "holds"), [("125 pcf", False), ("105 pcf", True)])
def test_sliding_on_an_untested_geogrid(weight, holds):
    """1.5 (8) + 1.75 (1.6) = 14.8 klf meets 0.45 of the fill's weight, which is 37.5 or 31.5 klf."""
    result = mse({"reinforcement.type": "geogrid", "traffic.offset": "2 ft", "reinforced_fill.unit_weight": weight})
    assert ("mse.slides_on_grid" in held(result)) == holds
    assert "Sliding along the lowest sheet of reinforcement" in {item.title for item in result.not_checked}


@pytest.mark.parametrize(("diameter", "holds"), [("0.374 in", False), ("0.505 in", True)])
def test_transverse_wires_thicker_than_the_longitudinal(diameter, holds):
    grid = {"type": "steel-grid", "wires": 4, "wire_diameter": "0.374 in", "wire_spacing": "6 in", "zinc": "3.4 mil"}
    grid |= {"transverse_diameter": diameter, "transverse_spacing": "12 in", "yield_strength": "65 ksi"}
    grid |= {"vertical_spacing": "2.5 ft", "horizontal_spacing": "5 ft"}
    result = mse({f"reinforcement.{key}": value for key, value in grid.items()})
    assert ("mse.thick_transverse_wires" in held(result)) == holds


def test_an_anchored_walls_piles_are_not_checked_in_an_earthquake():
    loads = [{"type": "EH", "tension": "60 kip"}, {"type": "EQ", "tension": "20 kip"}]
    result = lrfd.check(
        {"calculation": "ground-anchor", "inputs": example("ground-anchor")["inputs"] | {"loads": loads}}, "aashto-9"
    )
    assert any("vertical elements, in an extreme event" in item.title for item in result.not_checked)


def anchor(tendon=None, **more):
    inputs = {
        "anchor": {"ground": "clay", "bond_length": "30 ft"} | more,
        "loads": [{"type": "EH", "tension": "60 kip"}],
    }
    inputs["tendon"] = {"type": "high-strength-bar", "area": "1.58 in^2", "tensile_strength": "150 ksi"} | (
        tendon or {}
    )
    return held(lrfd.check({"calculation": "ground-anchor", "inputs": inputs}, "aashto-9"))


def test_an_anchors_bond_is_judged_on_its_own_hole():
    """Clay has 11 ksf at most: 17.3 klf on a hole of 6 in., and 11.5 klf on one of 4 in."""
    assert anchor(diameter="6 in", bond_stress="7 ksf") == anchor(diameter="6 in", transfer_rate="15 klf") == set()
    assert anchor(diameter="12 in", bond_stress="7 ksf") == {"anchor.high_bond"}
    assert anchor(diameter="4 in", transfer_rate="15 klf") == {"anchor.high_bond"}


def test_a_count_of_strands_left_on_a_bar():
    assert anchor({"count": 4}, diameter="6 in", bond_stress="4 ksf") == {"tendon.several_bars"}


@pytest.mark.parametrize("cohesion", [0, 0.05, 0.3])
def test_cohesion_could_only_lessen_the_thrust_of_the_wedges(cohesion):
    """Planes from the foot of a face 20 ft high, under ground that rises 4 ft more at 2H:1V. The thrust is level."""
    broken = {"backfill.slope": "2H:1V", "backfill.slope_height": "8 ft", "backfill.wall_friction": "0 deg"}
    result = wall(FILL | broken)
    angle, friction = np.radians(np.linspace(30, 71, 4000)), np.radians(30)
    weight = 0.12 * (24**2 / np.tan(angle) - 4 * 8) / 2
    thrust = (weight * np.sin(angle - friction) - cohesion * 24 / np.sin(angle) * np.cos(friction)) / np.cos(
        angle - friction
    )
    ours = headline(result, "wall.thrust")
    assert ours > thrust.max() if cohesion else ours == pytest.approx(thrust.max(), rel=1e-4)
    assert "wedge.no_cohesion" in {note.rule for note in result.notes}
