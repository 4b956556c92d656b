"""Walls and anchors against ground and loads that could be read too kindly. The expected values are by hand."""

import pytest

import lrfd
from support import entry, example, held

SAND = {"material": "sand", "method": "SPT", "friction_angle": "30 deg", "unit_weight": "120 pcf"}
SAND |= {"water_depth": "40 ft"}
FILL = {"friction_angle": "30 deg", "unit_weight": "120 pcf"}
MSE = {
    "wall": {"height": "20 ft", "embedment": "3 ft"},
    "reinforced_fill": {"friction_angle": "34 deg", "unit_weight": "125 pcf"},
    "backfill": FILL,
    "foundation": SAND,
    "reinforcement": {"length": "16 ft"},
}
KEYED = {
    "stem": {"height": "14 ft", "top": "1 ft", "base": "1 ft"},
    "footing": {"toe": "3 ft", "heel": "8 ft", "thickness": "2 ft", "depth": "4 ft", "construction": "cast-in-place"},
    "backfill": FILL,
    "foundation": SAND,
    "key": {"depth": "3 ft", "width": "1.5 ft"},
    "sliding": {"passive_ignored_depth": "0 ft"},
}
CLAY = {"material": "clay", "undrained_strength": "3 ksf", "unit_weight": "120 pcf"}


def check(calculation, inputs):
    return lrfd.check({"calculation": calculation, "inputs": inputs}, "aashto-9")


@pytest.mark.parametrize(
    ("lower", "holds"),
    [
        ({"undrained_strength": "0.95 ksf"}, True),
        ({"undrained_strength": "1.05 ksf"}, False),
        ({"friction_angle": "16 deg"}, True),
        ({"friction_angle": "18 deg"}, False),
        ({"undrained_strength": "0.95 ksf", "depth": "9 ft"}, False),
    ],
)
def test_sliding_in_clay_under_a_pad(lower, holds):
    """12 klf pushes on 40 klf, 2 ft off centre. That needs 1 ksf over 12 ft, or 16.7 deg."""
    result = check("mse-wall", MSE | {"lower_soil": CLAY | {"depth": "6 ft"} | lower})
    assert ("wall.slides_on_lower_soil" in held(result)) == holds


@pytest.mark.parametrize(("depth", "holds"), [("6.5 ft", True), ("7.5 ft", False)])
def test_a_key_that_reaches_the_lower_soil(depth, holds):
    result = check("cantilever-wall", KEYED | {"lower_soil": CLAY | {"depth": depth}})
    assert ("wall.slides_on_lower_soil" in held(result)) == holds


def test_water_behind_the_wall_submerges_its_key():
    """The key's face loses 3 (0.0624) 3² / 2 klf, at a factor of 0.5."""
    wet = KEYED | {"backfill": FILL | {"water_height": "0.001 ft"}}
    dry, wet = (entry(check("cantilever-wall", case), "sliding", limit_state="Strength I") for case in (KEYED, wet))
    assert dry.capacity - wet.capacity == pytest.approx(0.5 * 3 * 0.0624 * 9 / 2, abs=0.002)


@pytest.mark.parametrize(("share", "holds"), [(0.8, False), (0.85, True)])
def test_a_slope_reduction_on_clay(share, holds):
    """At 2H:1V, weightless clay keeps 1 - 2 (0.4636) / 5.14 = 0.82."""
    ground = {"material": "clay", "cohesion": "2 ksf", "unit_weight": "120 pcf", "water_depth": "40 ft"}
    changes = {"foundation": ground, "wall": MSE["wall"] | {"toe_slope": "2H:1V"}, "bearing.slope_reduction": share}
    assert ("wall.slight_slope_reduction" in held(check("mse-wall", MSE | changes))) == holds


@pytest.mark.parametrize("kind", ["EQ", "WA", "CT"])
@pytest.mark.parametrize(("forces", "holds"), [([-20], True), ([20], False), ([20, -10], False)])
def test_a_load_that_only_eases_an_anchor(kind, forces, holds):
    loads = [{"type": "EH", "tension": "60 kip"}]
    loads += [{"type": kind, "name": f"row {force}", "tension": f"{force} kip"} for force in forces]
    result = check("ground-anchor", example("ground-anchor")["inputs"] | {"loads": loads})
    assert ("anchor.one_way_load" in held(result)) == holds


def test_a_factored_friction_needs_no_factor_for_the_lower_soil():
    """SCDOT leaves the factor for sliding to the project. 0.2 ksf over 12 ft cannot hold 7.68 klf."""
    inputs = {name: part for name, part in KEYED.items() if name not in ("key", "sliding")}
    inputs["foundation"] = SAND | {"factored_friction_coefficient": 0.5}
    inputs["lower_soil"] = CLAY | {"depth": "7 ft", "undrained_strength": "0.2 ksf"}
    overrides = [{"rule": "bearing.resistance_factor", "value": 0.45, "reason": "Sample"}]
    result = lrfd.check({"calculation": "cantilever-wall", "inputs": inputs, "overrides": overrides}, "scdot-2019")
    assert "wall.slides_on_lower_soil" in held(result)
