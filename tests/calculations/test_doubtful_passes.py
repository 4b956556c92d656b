"""Designs whose ratios are all under 1, but which an engineer would not pass without a reason."""

import pytest

import lrfd
from support import example

SAND = {
    "material": "sand",
    "method": "SPT",
    "friction_angle": "34 deg",
    "unit_weight": "120 pcf",
    "water_depth": "0 ft",
}
SCOUR = {"scour": {"depth": "2 ft", "check_depth": "3 ft"}}
SLOPE = {"bearing": {"slope_reduction": 0.6}}


def check(calculation, inputs, **top):
    return lrfd.check({"profile": "aashto-9", "calculation": calculation, "inputs": inputs, **top})


def held(result):
    return [note["text"] for note in result.to_dict()["notes"] if note.get("holds")]


def footing(more, **top):
    inputs = {
        "footing": {
            "width": "12 ft",
            "length": "16 ft",
            "depth": "6 ft",
            "thickness": "3 ft",
            "construction": "cast-in-place",
        },
        "foundation": SAND,
        "loads": [{"type": "DC", "vertical": "300 kip"}, {"type": "LL", "vertical": "100 kip"}],
    }
    return check("spread-footing", inputs | more, **top)


@pytest.mark.parametrize("rule", ["bearing.factored_resistance", "bearing.nominal_resistance"])
@pytest.mark.parametrize(("ground", "words"), [(SCOUR, "not reduced for scour"), (SLOPE, "allow for the slope")])
def test_an_overridden_resistance_must_allow_for_scour_and_slopes(rule, ground, words):
    result = footing(ground, overrides=[{"rule": rule, "value": "12 ksf", "reason": "The soils report"}])
    assert result.verdict == "incomplete"
    assert any(words in text for text in held(result))


@pytest.mark.parametrize("ground", [SCOUR, SLOPE])
def test_an_overridden_factor_leaves_the_equation_in_place(ground):
    override = {"rule": "bearing.resistance_factor", "value": 0.5, "reason": "The owner's factor"}
    assert held(footing(ground, overrides=[override])) == []


@pytest.mark.parametrize(("extreme", "verdict"), [("11 ksf", "pass"), ("50 ksf", "incomplete")])
def test_an_extreme_resistance_is_in_proportion_to_that_at_strength(extreme, verdict):
    loads = [{"type": "DC", "vertical": "300 kip"}, {"type": "CT", "shear_b": "20 kip"}]
    ground = SAND | {"factored_resistance": "5 ksf", "extreme_resistance": extreme}
    assert footing({"foundation": ground, "loads": loads}).verdict == verdict


@pytest.mark.parametrize(("compression_index", "verdict"), [(0.03, "pass"), (0.3, "incomplete")])
def test_a_large_settlement_needs_a_limit(compression_index, verdict):
    inputs = {
        "footing": {"width": "10 ft", "length": "10 ft", "depth": "4 ft"},
        "foundation": {"water_depth": "10 ft"},
        "settlement": {"pressure": "3 ksf"},
        "layers": [
            {"thickness": "50 ft", "unit_weight": "120 pcf", "compression_index": compression_index, "void_ratio": 0.55}
        ],
    }
    assert check("footing-settlement", inputs).verdict == verdict


def test_a_factor_of_safety_typed_as_the_resistance_factor():
    inputs = {
        "loads": [{"type": "DC", "effect": "100 kip"}],
        "combination": {"resistance": "120 kip", "resistance_factor": 1.5},
    }
    assert check("load-combination", inputs).verdict == "incomplete"


def test_a_vertical_acceleration_that_only_adds_weight():
    override = [{"rule": "load_factor.earthquake_live", "value": 0.5, "reason": "The owner's"}]
    wall = lrfd.check(example("cantilever-wall")).to_dict()["case"]
    results = [
        lrfd.check(wall | {"overrides": override}, "aashto-9", set={"seismic.kh": "0.1", "seismic.kv": kv})
        for kv in ("0.05", "-0.05")
    ]
    assert [any("shakes both ways" in text for text in held(result)) for result in results] == [False, True]


def test_passive_resistance_on_a_slope_is_doubted_once():
    changes = {
        "wall.toe_slope": "3H:1V",
        "bearing.slope_reduction": "0.7",
        "sliding.use_passive": "true",
        "sliding.passive_ignored_depth": "1 ft",
    }
    result = lrfd.check(example("cantilever-wall"), set=changes)
    assert sum("passive resistance" in text for text in held(result)) == 1


@pytest.mark.parametrize(("modulus", "verdict"), [("600 ksf", "pass"), ("15 ksf", "incomplete")])
def test_soft_ground_below_schmertmanns_diagram(modulus, verdict):
    # The soft layer alone shortens by 2.52 (10²) (1/30 - 1/60) / 15 = 0.28 ft.
    inputs = {
        "footing": {"width": "10 ft", "length": "10 ft", "depth": "4 ft"},
        "foundation": {"water_depth": "10 ft"},
        "settlement": {"pressure": "3 ksf", "limit": "1.5 in", "modulus_method": "schmertmann", "design_life": "75 yr"},
        "layers": [
            {"thickness": "24 ft", "unit_weight": "120 pcf", "modulus": "600 ksf"},
            {"thickness": "30 ft", "unit_weight": "110 pcf", "modulus": modulus},
        ],
    }
    assert check("footing-settlement", inputs).verdict == verdict


def test_cover_that_may_be_counted_twice():
    result = footing({"loads": [{"type": "DC", "vertical": "300 kip"}, {"type": "EV", "vertical": "70 kip"}]})
    assert any("counted twice" in note["text"] for note in result.to_dict()["notes"])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, []),
        ({"dead_load": "25 klf"}, ["presses on the fill"]),  # over (25 + 3 + 2) / 7 = 4.3 ksf
        ({"offset": "0 ft"}, ["too near the facing"]),
    ],
)
def test_a_bridges_footing_keeps_to_the_limits_of_the_fill(changes, words):
    abutment = {"width": "7 ft", "offset": "1 ft", "fill_height": "5 ft", "weight": "2 klf", "weight_offset": "3.5 ft"}
    abutment |= {"bearing_offset": "3.5 ft", "dead_load": "8 klf", "live_load": "3 klf"}
    inputs = {
        "wall": {"height": "20 ft", "embedment": "2.5 ft"},
        "reinforced_fill": {"friction_angle": "34 deg", "unit_weight": "125 pcf"},
        "backfill": {"friction_angle": "30 deg", "unit_weight": "125 pcf"},
        "traffic": {"offset": "0 ft"},
        "foundation": SAND | {"water_depth": "60 ft"},
        "reinforcement": {"length": "26 ft"},
        "bridge_footing": abutment | changes,
    }
    texts = held(check("mse-wall", inputs))
    assert len(texts) == len(words)
    assert all(word in text for word, text in zip(words, texts, strict=True))


# At Strength IV, 1.5 (150) / 0.40 = 563 kip and 1.5 (200) / 0.40 = 750 kip.
@pytest.mark.parametrize(("dead_load", "verdict"), [("150 kip", "pass"), ("200 kip", "incomplete")])
def test_a_pile_too_heavily_loaded_for_a_dynamic_formula(dead_load, verdict):
    pile = {"shape": "concrete", "width": "14 in", "method": "nordlund", "verification": "gates-formula"}
    pile |= {"top_elevation": "495 ft", "water_elevation": "490 ft", "tip_elevation": "440 ft"}
    sand = {"thickness": "90 ft", "material": "sand", "unit_weight": "125 pcf"}
    sand |= {"side_resistance": "3 ksf", "tip_resistance": "300 ksf"}
    inputs = {"pile": pile, "layers": [sand], "loads": [{"type": "DC", "compression": dead_load}]}
    assert check("pile-compression", inputs).verdict == verdict
