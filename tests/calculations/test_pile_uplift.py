"""Pile uplift, against hand calculations."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import lrfd
from support import entry, example, headline

BOX = 2 * (12.13 + 12.215) / 12
UPLIFT = 140 - 0.9 * 45
STRENGTH = {"limit_states": ["Strength I"], "loads": [{"type": "LL", "uplift": "20 kip"}]}
GROUP = {"piles": 9, "length": "5 ft", "width": "4 ft", "soil": "cohesive", "water_depth": "10 ft"}
SHAFT = {"shape": "drilled-shaft", "diameter": "3 ft", "section_depth": None, "flange_width": None}


def run(name="pile-uplift", profile="indot-2010", pile=None, **inputs):
    """An example with some inputs replaced. None removes a key of `pile`."""
    case = example(name)
    merged = case["inputs"]["pile"] | (pile or {})
    case["inputs"] |= {"pile": {key: value for key, value in merged.items() if value is not None}, **inputs}
    return lrfd.check(case, profile)


def layer(feet, ksf, material="soil", **more):
    return {"thickness": f"{feet} ft", "material": material, "side_resistance": f"{ksf} ksf", **more}


def notes(result):
    return {note.rule for note in result.notes}


def reported(result):
    return {value.rule for value in result.results}


@pytest.mark.parametrize(
    ("profile", "scour", "with_earthquake", "upper_layers"),
    [
        ("indot-2010", 8, True, 6 * 0.4 + 6 * 0.7),
        ("indot-2010", 8, False, 10 * 0.4 + 6 * 0.7),
        ("indot-2010", 40, True, 4 * 0.7),
        ("indot-2010-original", 8, True, 2 * 0.4),
        ("indot-2010-original", 8, False, 2 * 0.4),
        ("indot-2010-original", 26, True, -2 * 1.2),
        ("aashto-8", 8, True, 2 * 0.4 + 6 * 0.7),
    ],
)
def test_scour_and_liquefaction(profile, scour, with_earthquake, upper_layers):
    result = run(profile=profile, scour={"depth": f"{scour} ft", "with_earthquake": with_earthquake})
    uplift = 95 if profile == "aashto-8" else UPLIFT
    assert entry(result, "uplift").ratio == pytest.approx(uplift / (0.8 * BOX * (upper_layers + 24 * 1.2)))
    tip = 476 - (uplift / (0.8 * BOX) - upper_layers) / 1.2
    assert headline(result, "pile.minimum_tip_elevation") == pytest.approx(tip)


def test_values_for_the_plans():
    result = run()
    rules = ("unfactored_uplift", "factored_uplift", "tip_controlled_by")
    assert [headline(result, f"pile.{rule}") for rule in rules] == [95, pytest.approx(UPLIFT), "uplift"]
    deeper = run(pile={"compression_tip_elevation": "450 ft"})
    assert headline(deeper, "pile.minimum_tip_elevation") == 450
    assert headline(deeper, "pile.tip_controlled_by") == "compression"
    assert "pile.short_of_compression" in notes(deeper)
    alone = run(pile={"compression_tip_elevation": None})
    assert headline(alone, "pile.minimum_tip_elevation") == headline(result, "pile.minimum_tip_elevation")
    assert "pile.compression_left_out" in notes(alone)


@given(
    st.lists(st.tuples(st.integers(1, 15), st.sampled_from([0, 0.3, 2]), st.booleans()), max_size=4),
    st.integers(0, 30),
    st.integers(45, 200),
)
def test_a_pile_at_its_minimum_tip_just_resists(upper, scour, earthquake):
    layers = [*(layer(feet, ksf, liquefiable=liquefiable) for feet, ksf, liquefiable in upper), layer(200, 1)]
    loads = [{"type": "EQ", "uplift": f"{earthquake} kip"}, {"type": "DC", "uplift": "-45 kip"}]
    inputs = {"layers": layers, "loads": loads, "scour": {"depth": f"{scour} ft", "with_earthquake": True}}
    tip = headline(run(**inputs), "pile.uplift_tip_elevation")
    check = entry(run(pile={"tip_elevation": f"{tip!r} ft"}, **inputs), "uplift")
    assert (check.ratio, check.status) == (pytest.approx(1), "pass")


def test_the_lowest_tip_of_several_limit_states():
    loads = [{"type": "EQ", "uplift": "60 kip"}, {"type": "WS", "uplift": "30 kip"}]
    states = ["Strength I", "Strength III", "Extreme Event I"]
    result = run(pile={"method": "alpha"}, limit_states=states, loads=loads, layers=[layer(80, 1)])
    tip = 500 - 8 - 1.4 * 30 / (0.25 * BOX)
    assert headline(result, "pile.governing_tip_elevation", limit_state="Strength III") == pytest.approx(tip)
    assert headline(result, "pile.tip_controlled_by") == "uplift"


def test_no_tip_is_reported_when_one_limit_state_has_none():
    result = run(pile={"method": "alpha"}, limit_states=["Strength I", "Extreme Event I"], layers=[layer(60, 0.1)])
    assert result.verdict == "fail"
    assert "pile.layers_too_weak" in notes(result)
    assert not reported(result) & {"pile.governing_tip_elevation", "pile.tip_controlled_by"}


def test_no_net_uplift_needs_no_method():
    loads = [{"type": "EQ", "uplift": "10 kip"}, {"type": "DC", "uplift": "-45 kip"}]
    result = run(limit_states=["Strength I", "Extreme Event I"], loads=loads)
    assert [(check.status, check.ratio) for check in result.checks] == [("pass", None), ("pass", 0)]
    assert headline(result, "pile.governing_tip_elevation") == 462
    assert "pile.minimum_tip_elevation" not in reported(run(pile={"compression_tip_elevation": None}, loads=loads))


def test_scour_below_the_tip_fails():
    result = run(profile="indot-2010-original", scour={"depth": "70 ft"})
    assert (entry(result, "uplift").status, entry(result, "uplift").ratio) == ("fail", None)


@pytest.mark.parametrize(
    ("profile", "pile", "nominal"),
    [
        ("indot-2010", {}, math.pi * 1.5 * 48),
        ("indot-2010", {"socket_diameter": "24 in"}, math.pi * 2 * 48),
        ("indot-2010", SHAFT, math.pi * 3 * 48),
        ("indot-2010", {"shape": "h-pile", "section_depth": "12 in", "flange_width": "9 in"}, math.pi * 19 / 12 * 48),
        ("aashto-5", {}, math.pi * 14 / 12 * (9 + 48)),
        ("aashto-5", {"socket_diameter": "24 in"}, math.pi * (14 / 12 * 9 + 2 * 48)),
    ],
)
def test_rock_sockets(profile, pile, nominal):
    assert entry(run("socketed-pile", profile, pile), "uplift").ratio == pytest.approx(145 / (0.8 * nominal))


def test_soil_under_the_rock():
    layers = [layer(10, 1), layer(4, 6, "rock"), layer(5, 2), layer(20, 6, "rock")]
    pile = SHAFT | {"socket_diameter": "30 in"}
    aashto = run("socketed-pile", "aashto-5", pile, layers=layers)
    assert entry(aashto, "uplift").capacity == pytest.approx(0.8 * math.pi * (3 * 10 + 2.5 * (5 * 2 + 8 * 6)))
    indot = run("socketed-pile", "indot-2010", pile, layers=layers)
    assert entry(indot, "uplift").capacity == pytest.approx(0.8 * math.pi * 2.5 * 8 * 6)
    overburden_only = run("socketed-pile")
    for result, inferred in [(indot, True), (overburden_only, False)]:
        assert ("pile_layer.neglected" in [item["rule"] for item in result.to_dict()["unverified"]]) == inferred


@pytest.mark.parametrize(("socket", "cautioned"), [("36 in", False), ("42 in", True)])
def test_a_socket_wider_than_its_shaft(socket, cautioned):
    result = run("socketed-pile", pile=SHAFT | {"socket_diameter": socket})
    assert ("pile.socket_wider_than_shaft" in notes(result)) == cautioned


def test_the_loads_must_include_buoyancy():
    assert "buoyancy" in next(note.text for note in run().notes if note.rule == "pile.own_weight")


def test_a_tight_socket_is_an_advisory():
    check = entry(run("socketed-pile", pile={"socket_diameter": "16 in"}), "socket_diameter")
    assert (check.status, check.ratio) == ("advisory", pytest.approx(18 / 16))


def test_a_tip_above_the_rock_fails_and_says_how_deep_to_go():
    result = run("socketed-pile", pile={"tip_elevation": "606 ft"})
    assert result.verdict == "fail"
    assert headline(result, "pile.minimum_tip_elevation") == pytest.approx(605 - 145 / (0.8 * 6 * math.pi * 1.5))


@pytest.mark.parametrize(
    ("method", "factor"),
    {
        "nordlund": 0.35,
        "alpha": 0.25,
        "beta": 0.2,
        "lambda": 0.3,
        "SPT": 0.25,
        "CPT": 0.4,
        "load-test": 0.6,
        "dynamic-test": 0.5,
    }.items(),
)
def test_strength_loses_all_the_scour_and_no_liquefiable_soil(method, factor):
    nominal = BOX * (2 * 0.4 + 8 * 0.55 + 6 * 0.7 + 24 * 1.2)
    assert entry(run(pile={"method": method}, **STRENGTH), "uplift").ratio == pytest.approx(35 / (factor * nominal))


@pytest.mark.parametrize(
    ("pile", "clay", "per_foot"),
    [
        ({"method": "nordlund"}, {"method": "alpha"}, BOX * (0.35 * 12 + 0.25 * 56)),
        ({"method": "CPT", "nonredundant": True}, {}, BOX * 0.8 * 0.4 * 68),
        (SHAFT, {}, 3 * math.pi * (0.45 * 12 + 0.35 * 56)),
        (SHAFT | {"method": "load-test"}, {}, 3 * math.pi * 0.6 * 68),
    ],
)
def test_each_layer_takes_its_own_factor(pile, clay, per_foot):
    result = run(pile=pile, layers=[layer(20, 1, "sand"), layer(40, 2, "clay", **clay)], **STRENGTH)
    assert entry(result, "uplift").capacity == pytest.approx(per_foot)


def test_downdrag_takes_its_minimum_against_uplift():
    loads = [{"type": "LL", "uplift": "20 kip"}, {"type": "DD", "kind": "pile-alpha", "uplift": "-40 kip"}]
    result = run(pile={"method": "alpha"}, limit_states=["Strength I"], loads=loads)
    assert entry(result, "uplift").demand == pytest.approx(35 - 0.25 * 40)


@pytest.mark.parametrize(("side", "piles_govern"), [(0.2, True), (3, False)])
def test_a_group_in_clay_takes_the_lesser_resistance(side, piles_govern):
    clay = [layer(60, side, "clay", unit_weight="120 pcf", undrained_strength="1 ksf")]
    result = run(pile={"method": "alpha"}, pile_group=GROUP, layers=clay, **STRENGTH)
    block = 2 * 9 * 40 * 1 + 20 * (0.120 * 40 - 0.0624 * 38)
    capacity = 9 * 0.25 * side * BOX * 40 if piles_govern else 0.5 * block
    assert entry(result, "group_uplift").ratio == pytest.approx(9 * 35 / capacity)


def test_a_small_group_reduces_the_block_too():
    clay = [layer(60, 3, "clay", unit_weight="120 pcf", undrained_strength="1 ksf")]
    inputs = {"pile_group": GROUP | {"piles": 4}, "layers": clay, **STRENGTH}
    result = run(pile={"method": "alpha", "nonredundant": True}, **inputs)
    block = 2 * 9 * 40 * 1 + 20 * (0.120 * 40 - 0.0624 * 38)
    assert entry(result, "group_uplift").capacity == pytest.approx(0.8 * 0.5 * block)
    assert "uplift.small_group" not in notes(result)


@pytest.mark.parametrize(("piles", "small"), [(4, True), (5, False)])
@pytest.mark.parametrize("material", ["sand", "clay"])
def test_cautions_on_a_group(piles, small, material):
    layers = [layer(60, 1, material, unit_weight="120 pcf", undrained_strength="1 ksf")]
    found = notes(run(pile={"method": "alpha"}, pile_group=GROUP | {"piles": piles}, layers=layers, **STRENGTH))
    assert ("uplift.small_group" in found) == small
    assert ("pile_group.soil_against_layers" in found) == (material == "sand")


def test_a_group_in_rock_is_not_checked():
    assert run("socketed-pile", pile_group=GROUP).verdict == "incomplete"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"pile": {"tip_elevation": "430 ft"}}, "layers reach only"),
        ({"pile": {"tip_elevation": "500 ft"}}, "below the top"),
        ({"pile": {"compression_tip_elevation": "501 ft"}}, "below the top"),
        ({"pile": {"rock_socket": True}}, "no layer has material: rock"),
        ({"pile": {"socket_diameter": "24 in"}}, "rock_socket: true"),
        ({"name": "socketed-pile", "pile": {"socket_diameter": "12 in"}}, "hole of at least"),
        ({"layers": []}, "layers needs at least one row"),
        ({"loads": []}, "loads needs at least one row"),
        (STRENGTH, r"pile\.method"),
        ({"pile": SHAFT, **STRENGTH}, "sand, clay or rock"),
        ({"pile": SHAFT | {"method": "nordlund"}}, "for driven piles"),
        ({"profile": "aashto-4", "pile": {"method": "dynamic-test"}, **STRENGTH}, "dynamic test"),
        ({"profile": "scdot-2019"}, "chapter 9"),
        ({"pile_group": {"piles": 4}}, r"pile_group\.soil"),
    ],
)
def test_refusals(changes, words):
    with pytest.raises(lrfd.LrfdError, match=words):
        run(**changes)
