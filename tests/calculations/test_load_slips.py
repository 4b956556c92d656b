"""Footings that would pass only because a load misses a direction, a limit state or a weight."""

import pytest
from pytest import approx

import lrfd
from support import entry, held

SAND = {"material": "sand", "method": "SPT", "friction_angle": "34 deg"}
DEAD = {"type": "DC", "vertical": "300 kip"}
LIVE = {"type": "LL", "vertical": "50 kip"}
NO_TRAFFIC = {"rule": "load_factor.earthquake_live", "value": 0, "reason": "Rural road"}


def footing(*loads, ground=SAND, overrides=(), case=None, **changes):
    inputs = {
        "footing": {"width": "10 ft", "length": "10 ft", "depth": "5 ft", "construction": "cast-in-place"},
        "foundation": {"unit_weight": "120 pcf", "water_depth": "10 ft"} | ground,
        **({"loads": list(loads)} if loads else {}),
    }
    whole = {"calculation": "spread-footing", "inputs": inputs | changes, "overrides": list(overrides)}
    return lrfd.check(whole | (case or {}), "aashto-9")


def named(result):
    return {each["id"] for each in result.to_dict()["not_checked"]}


@pytest.mark.parametrize("kind", ["EQ", "BR", "TU", "WS"])
@pytest.mark.parametrize(
    ("rows", "holds"),
    [
        ([{"moment_b": "200 kip*ft"}], True),
        ([{"moment_b": "-200 kip*ft"}], False),
        ([{"moment_l": "200 kip*ft"}], False),
        ([{"moment_b": "200 kip*ft", "reversible": False}], False),
        ([{"moment_b": "200 kip*ft", "name": "east"}, {"moment_b": "-200 kip*ft", "name": "west"}], False),
    ],
)
def test_a_load_from_either_side_that_only_relieves(kind, rows, holds):
    loads = DEAD | {"moment_b": "-150 kip*ft"}, *({"type": kind} | row for row in rows)
    result = footing(*loads, overrides=[NO_TRAFFIC] if kind == "EQ" else [])
    assert held(result) == ({"load.only_relieves"} if holds else set())


def combined(resistance, *loads):
    inputs = {"combination": {"resistance": resistance, "resistance_factor": 1}, "loads": list(loads)}
    return lrfd.check({"calculation": "load-combination", "inputs": inputs}, "aashto-9")


@pytest.mark.parametrize(("wind", "holds"), [("-40 kip", True), ("40 kip", False)])
def test_wind_that_only_relieves_a_member(wind, holds):
    result = combined("200 kip", {"type": "DC", "effect": "100 kip"}, {"type": "WS", "effect": wind})
    assert held(result) == ({"load.only_relieves"} if holds else set())


def test_a_thermal_movement_takes_the_factor_for_deformations():
    assert combined("2 in", {"type": "TU", "effect": "1.9 in"}).governing.ratio == approx(1.2 * 1.9 / 2)


@pytest.mark.parametrize(("others", "holds"), [([], True), ([LIVE | {"name": "lane"}], False)])
def test_a_live_load_that_is_kept_out_of_service(others, holds):
    layers = [{"thickness": "40 ft", "unit_weight": "120 pcf", "hough_index": 100}]
    result = footing(
        DEAD, LIVE | {"limit_states": ["Strength I"]}, *others, layers=layers, settlement={"limit": "2 in"}
    )
    assert held(result) == ({"load.confined"} if holds else set())


@pytest.mark.parametrize(("dead", "holds"), [("45 kip", True), ("55 kip", False)])
def test_a_dead_load_that_is_lighter_than_the_footing_and_its_cover(dead, holds):
    """They weigh at least 0.1 × 10 × 10 × 5 = 50 kip."""
    assert held(footing(DEAD | {"vertical": dead}, LIVE)) == ({"footing.own_weight_missing"} if holds else set())


@pytest.mark.parametrize(("changes", "holds"), [({}, True), ({"footing.thickness": "3 ft"}, False)])
def test_a_programs_reactions_at_the_base(changes, holds, tmp_path):
    table = tmp_path / "reactions.csv"
    table.write_text(
        "Joint,OutputCase,CaseType,F1,F2,F3,M1,M2,M3\nText,Text,Text,Kip,Kip,Kip,Kip-ft,Kip-ft,Kip-ft\n"
        "1,DC,LinStatic,0,0,300,0,0,0\n"
    )
    reactions = {"file": str(table), "joint": 1, "along_b": "X", "cases": {"DC": "DC"}}
    result = footing(case={"reactions": reactions}, **changes)
    assert held(result) == ({"footing.own_weight_missing"} if holds else set())
    assert lrfd.verify(result.to_dict()).status == "unchanged"


@pytest.mark.parametrize(("weights", "holds"), [([400], True), ([400, 300], False)])
def test_factored_loads_without_the_least_factors(weights, holds):
    """The eccentricity of 800 / 400 = 2 ft is 0.6 of its limit."""
    rows = [{"type": "Strength I", "name": f"P{p}", "vertical": f"{p} kip", "moment_b": "800 kip*ft"} for p in weights]
    assert held(footing(*rows, limit_states=["Strength I"])) == ({"footing.least_factors_missing"} if holds else set())


@pytest.mark.parametrize(("factor", "holds"), [(1.0, True), (0.55, False)])
def test_an_extreme_events_resistance_factor_at_strength(factor, holds):
    override = {"rule": "bearing.resistance_factor", "value": factor, "reason": "Soils report"}
    assert held(footing(DEAD, overrides=[override])) == ({"bearing.factor_too_high"} if holds else set())


def log(*strata):
    layers = [{"thickness": t, "soil_class": c, "blow_count": n, "hough_index": 50} for t, c, n in strata]
    return [layer | {"unit_weight": "120 pcf"} for layer in layers]


@pytest.mark.parametrize(("cover", "holds"), [("OH", True), ("SP", False)])
def test_a_depth_factor_through_organic_soil(cover, holds):
    result = footing(DEAD, layers=log(("5 ft", cover, 25), ("40 ft", "SP", 25)), bearing={"use_depth_factor": True})
    assert ("bearing.depth_factor_contradicted" in held(result)) == holds


@pytest.mark.parametrize(("blows", "holds"), [(8, True), (30, False)])
def test_loose_saturated_sand_in_an_earthquake(blows, holds):
    quake = {"type": "EQ", "shear_b": "30 kip", "reversible": True}
    result = footing(DEAD, quake, layers=log(("45 ft", "SP", blows)), overrides=[NO_TRAFFIC])
    assert ("foundation.may_liquefy" in held(result)) == holds
    assert "required.liquefaction" in named(result)


@pytest.mark.parametrize(("drained", "is_named"), [({}, True), ({"friction_angle": "28 deg"}, False)])
def test_clay_with_no_drained_strength_names_that_check(drained, is_named):
    result = footing(DEAD, ground={"material": "clay", "cohesion": "3 ksf"} | drained)
    assert ("drained_clay" in named(result)) == is_named


def test_granular_fill_on_clay_limits_a_given_coefficient_of_friction():
    ground = {"material": "clay", "cohesion": "4 ksf", "friction_coefficient": 0.6}
    result = footing(DEAD, {"type": "EH", "shear_b": "50 kip"}, ground=ground, limit_states=["Strength I"])
    assert entry(result, "sliding").capacity == approx(0.85 * 0.5 * 0.9 * 300)
