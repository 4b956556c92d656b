"""An abutment before its bridge, and the strength of a key and a backwall. Expected values are by hand."""

from math import radians, tan

import pytest
from pytest import approx

import lrfd
from support import entry, example, held

STRENGTH = {"limit_state": "Strength I"}
SEQUENCE = "abutment.before_superstructure"
ABUTMENT = {
    "structure": "abutment",
    "stem": {"height": "16 ft", "top": "3 ft", "base": "3 ft"},
    "footing": {"toe": "4 ft", "heel": "4.5 ft", "thickness": "2.5 ft", "depth": "5 ft"},
    "footing.construction": "cast-in-place",
    "backfill": {"friction_angle": "30 deg", "unit_weight": "125 pcf"},
    "traffic": {"offset": "0 ft"},
    "foundation": {"material": "sand", "friction_coefficient": 0.67, "factored_resistance": "50 ksf"},
    "loads": [{"type": "DC", "vertical": "10 klf"}, {"type": "LL", "vertical": "4 klf"}],
}
BARS = {"concrete.strength": "4 ksi", "stem.cover": "2 in", "footing.top_cover": "2 in", "footing.bottom_cover": "3 in"}
BARS |= {"stem.bars": "#8 @ 6 in", "stem.front_bars": "#7 @ 12 in", "stem.horizontal_bars": "#6 @ 12 in"}
BARS |= {"heel.bars": "#8 @ 6 in", "heel.bottom_bars": "#7 @ 6 in", "toe.bars": "#7 @ 6 in"}
BARS |= {"toe.top_bars": "#7 @ 12 in", "footing.lengthwise_bars": "#5 @ 12 in"}
BACKWALL = {
    "backwall.bars": "#5 @ 12 in",
    "backwall.front_bars": "#5 @ 12 in",
    "backwall.horizontal_bars": "#4 @ 12 in",
}


def check(inputs, changes=None, calculation="cantilever-wall"):
    return lrfd.check({"calculation": calculation, "inputs": inputs}, "aashto-9", set=changes or {})


def test_the_stage_before_the_superstructure():
    result = check(ABUTMENT, {"backfill.placed": "before-superstructure"})
    sliding = entry(result, "sliding", stage="before the superstructure", **STRENGTH)
    assert sliding.demand == approx(1.5 * 0.125 * 18.5**2 / 6 + 1.75 * 0.125 * 2.15 * 18.5 / 3)
    assert sliding.capacity == approx(0.8 * 0.67 * (0.9 * (4.3125 + 7.2) + 9))
    assert (result.verdict, held(result)) == ("fail", set())


TIPS = {"footing.heel": "0.5 ft", "footing.toe": "2 ft", "loads.DC.vertical": "60 klf", "loads.DC.from_toe": "4.9 ft"}


@pytest.mark.parametrize(
    ("more", "changes", "holds"),
    [
        ({}, {}, True),
        ({}, TIPS, True),  # without the bridge, the resultant is off the base
        ({"structure": "cantilever-wall", "loads": [{"type": "DC", "vertical": "10 klf"}]}, {}, True),
        ({"stages": [{"built": "deck"}]}, {}, True),
        ({"stages": [{"built": "deck", "fill_height": "0 ft"}]}, {}, False),
        ({}, {"backfill.placed": "after-superstructure"}, False),
        ({}, {"footing.heel": "9 ft"}, False),  # 13.60 klf against 0.536 (0.9 × 13.2 + 18) = 16.02
    ],
)
def test_a_pass_that_needs_the_bridges_weight(more, changes, holds):
    result = check(ABUTMENT | more, changes)
    assert (result.verdict, held(result)) == (("incomplete", {SEQUENCE}) if holds else ("pass", set()))


def test_an_unsaid_sequence_leaves_the_ratios_alone():
    ratio = entry(check(ABUTMENT), "sliding", **STRENGTH).ratio
    assert ratio == approx(13.595 / (0.8 * 0.67 * (0.9 * (4.3125 + 7.2 + 10) + 9)), rel=1e-3)


# With no bridge, 1.5 (8 + 4.8 + 0.72) + 1.75 (1.6 + 0.91) = 24.7 klf meets μ (60 + 11.52 + 1.8), so μ must be 0.337.
@pytest.mark.parametrize(("friction", "holds"), [(0.33, True), (0.345, False)])
def test_a_reinforced_fill_that_needs_the_bridges_weight(friction, holds):
    footing = {"width": "7 ft", "offset": "1 ft", "fill_height": "6 ft", "weight": "2 klf", "weight_offset": "3.5 ft"}
    footing |= {"bearing_offset": "3.5 ft", "dead_load": "10 klf", "live_load": "3 klf"}
    inputs = {
        "wall": {"height": "20 ft", "embedment": "2.5 ft"},
        "reinforced_fill": {"friction_angle": "34 deg", "unit_weight": "125 pcf"},
        "backfill": {"friction_angle": "30 deg", "unit_weight": "120 pcf"},
        "traffic": {"offset": "0 ft"},
        "foundation": {"material": "sand", "friction_coefficient": friction, "factored_resistance": "20 ksf"},
        "reinforcement": {"length": "24 ft"},
        "bridge_footing": footing,
    }
    assert (SEQUENCE in held(check(inputs, calculation="mse-wall"))) == holds


def seat_abutment(changes=None, **more):
    inputs = {key: value for key, value in example("abutment")["inputs"].items() if key not in ("stages", "surcharges")}
    return check(inputs | more, BARS | (changes or {}))


def unchecked(result):
    return {item.title for item in result.not_checked}


def test_a_backwall_takes_its_own_surcharge_and_nothing_from_the_bearings():
    result = seat_abutment(BACKWALL)
    flexure = entry(result, "backwall_flexure", section="Backwall", **STRENGTH)
    assert flexure.demand == approx(1.5 * 0.036 * 5**3 / 6 + 1.75 * 0.036 * 4 * 5**2 / 2)
    assert flexure.capacity == approx(0.9 * 0.31 * 60 * (9.6875 - 0.31 * 60 / 81.6) / 12)
    shear = entry(result, "backwall_shear", section="Backwall", **STRENGTH)
    assert shear.demand == approx(1.5 * 0.036 * 5**2 / 2 + 1.75 * 0.036 * 4 * 5)
    assert entry(result, "backwall_shear_friction", **STRENGTH).capacity == approx(0.9 * (0.075 * 144 + 0.6 * 18.6))
    front = entry(result, "backwall_flexure", section="Backwall front", **STRENGTH)
    assert front.demand == approx((1.25 * 1.5 + 1.75 * 1.2) * 0.5 - 0.9 * 0.75)
    assert not unchecked(result) & {"Structural capacity", "Strength of the backwall"}


def test_a_backwall_takes_what_stands_or_pushes_above_the_seat():
    loads = [{"type": "LL", "vertical": "5 klf"}, {"type": "BR", "shear_b": "1 klf", "height": "21.5 ft"}]
    result = seat_abutment(
        BACKWALL, loads=loads, surcharges=[{"shape": "uniform", "type": "ES", "pressure": "250 psf"}]
    )
    demand = 4.275 + 1.5 * 0.288 * 0.25 * 5**2 / 2 + 1.75 * 5
    assert entry(result, "backwall_flexure", section="Backwall", **STRENGTH).demand == approx(demand)


def test_a_tall_thin_backwall_fails():
    """1.5 (0.036) 10³ / 6 + 1.75 (0.036) 3 (10² / 2) = 18.45 kip·ft/ft, against 13.2."""
    flexure = entry(
        seat_abutment(BACKWALL | {"backwall.height": "10 ft"}), "backwall_flexure", section="Backwall", **STRENGTH
    )
    assert (flexure.demand, flexure.status) == (approx(18.45), "fail")


def keyed(changes):
    return check({key: value for key, value in example("keyed-wall")["inputs"].items() if key != "seismic"}, changes)


def test_a_key_takes_the_nominal_passive_force_on_its_face():
    result = keyed(BARS | {"key.bars": "#5 @ 12 in"})
    force = tan(radians(62)) ** 2 * 0.12 * (5**2 - 3**2) / 2
    assert entry(result, "key_shear", **STRENGTH).demand == approx(force)
    flexure = entry(result, "key_flexure", **STRENGTH)
    assert flexure.demand == approx(force * 4 / 3)
    assert flexure.capacity == approx(0.9 * 0.31 * 60 * (14.6875 - 0.31 * 60 / 81.6) / 12)
    assert not unchecked(result) & {"Structural capacity", "Strength of the shear key"}


def test_a_key_takes_a_given_passive_force_up_to_the_thrust():
    thin = BARS | {"key.bars": "#4 @ 12 in", "key.width": "10 in"}
    result = keyed(thin | {"sliding.passive_resistance": "9 klf"})
    flexure = entry(result, "key_flexure", **STRENGTH)
    assert (flexure.demand, flexure.status) == (approx(12), "fail")
    result = keyed(thin | {"sliding.passive_resistance": "90 klf"})
    assert entry(result, "key_shear", **STRENGTH).demand < 30


@pytest.mark.parametrize("bars", [{}, BARS])
def test_parts_with_no_bars_are_named(bars):
    assert {"Strength of the shear key", "Structural capacity"} <= unchecked(keyed(bars))
    assert {"Strength of the backwall", "Structural capacity"} <= unchecked(lrfd.check(example("abutment"), set=bars))


def test_a_backwall_with_some_of_its_bars_is_incomplete():
    assert held(seat_abutment({"backwall.bars": "#5 @ 12 in"})) == {"wall.lacks_bars"}
