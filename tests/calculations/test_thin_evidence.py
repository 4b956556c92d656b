"""A mean, a modulus or a resistance that is stretched over more than it describes."""

import pytest

import lrfd


def held(calculation, inputs):
    result = lrfd.check({"profile": "aashto-9", "calculation": calculation, "inputs": inputs})
    return " ".join(note["text"] for note in result.to_dict()["notes"] if note.get("holds"))


FOOTING = {"width": "12 ft", "length": "16 ft", "depth": "6 ft"}
LOADS = [{"type": "DC", "vertical": "900 kip"}]


@pytest.mark.parametrize(
    ("blows", "words"),
    [
        ([15, 20, 22, 25, 25, 28, 30, 30], ""),
        ([12, 14, 18, 22, 26, 28, 30, 30], ""),
        # Corrected, the two samples within 9 ft of the base are 13 blows each, against means of about 29 and 25.
        ([8, 8, 9, 28, 35, 38, 30, 30], "are softer"),
        ([15, 8, 9, 50, 10, 50, 12, 14], "are softer"),
        # 6 + 2 × 12 − 10 = 20 ft
        ([25], "none lies below 20 ft"),
        ([15, 25], "none lies below 20 ft"),
    ],
)
def test_the_samples_must_describe_the_ground_under_the_base(blows, words):
    inputs = {
        "footing": FOOTING | {"construction": "cast-in-place"},
        "foundation": {"material": "sand", "method": "SPT", "unit_weight": "120 pcf", "water_depth": "30 ft"},
        "boring": {"hammer_energy": "80%"},
        "correlate": {"friction_angle": True, "settlement": "hough"},
        "layers": [{"thickness": "45 ft", "soil_class": "SP", "unit_weight": "120 pcf"}],
        "samples": [{"top": f"{2 + 5 * at} ft", "field_blows": count} for at, count in enumerate(blows)],
        "loads": LOADS,
    }
    text = held("spread-footing", inputs)
    assert words in text if words else not text


@pytest.mark.parametrize(
    ("layer", "holds"),
    [
        ({"modulus": "900 ksf"}, False),
        ({"modulus": "90 ksi"}, True),
        ({"modulus": "90 ksi", "soil_class": "rock"}, False),
    ],
)
def test_a_modulus_too_high_for_soil(layer, holds):
    inputs = {
        "footing": FOOTING,
        "foundation": {"water_depth": "30 ft"},
        "layers": [{"thickness": "45 ft", "unit_weight": "120 pcf", "poisson_ratio": 0.3} | layer],
        "loads": LOADS,
    }
    assert ("too high for soil" in held("footing-settlement", inputs)) == holds


# At Strength I, 0.9 × 100 − 1.75 × 50 = 2.5 kip, and 0.9 × 100 − 1.75 × 500 = −785 kip.
@pytest.mark.parametrize(
    ("live", "more", "holds"), [(-50, {}, False), (-500, {}, True), (-500, {"negative_resistance": "900 kip"}, False)]
)
def test_a_force_that_reverses_needs_both_resistances(live, more, holds):
    inputs = {
        "structure": "steel-member",
        "combination": {"resistance": "1000 kip", "resistance_factor": 0.95} | more,
        "loads": [{"type": "DC", "effect": "100 kip"}, {"type": "LL", "effect": f"{live} kip"}],
    }
    assert ("force reverses" in held("load-combination", inputs)) == holds
