"""The steel service checks, against hand calculations."""

import pytest

import lrfd
from support import EXAMPLES, entry

BOLTS = {"count": 10, "diameter": "0.875 in", "grade": "A325", "hole": "standard", "surface": "B", "slip_planes": 2}
WEB = {"depth": "60 in", "thickness": "0.4 in", "compression_depth": "40 in"}


def service(profile="aashto-9", **inputs):
    return lrfd.check({"calculation": "steel-service", "inputs": inputs}, profile)


def test_composite_flanges():
    result = lrfd.check(EXAMPLES / "girder-service.yaml")
    assert entry(result, "top_flange").ratio == pytest.approx((25 + 1.3 * 3) / 47.5)
    assert entry(result, "bottom_flange").ratio == pytest.approx((21 + 1.3 * 16 + 1.3 * 2 / 2) / 47.5)


@pytest.mark.parametrize(("composite", "ratio"), [(True, 33 / (0.95 * 0.9 * 70)), (False, 35 / (0.8 * 0.9 * 70))])
def test_lateral_bending_counts_in_a_top_flange_without_a_deck(composite, ratio):
    girder = {"composite": composite, "top_yield_strength": "70 ksi", "hybrid_factor": 0.9}
    loads = [
        {"type": "DC", "top_stress": "-20 ksi", "top_lateral_stress": "-4 ksi"},
        {"type": "LL", "top_stress": "-10 ksi"},
    ]
    assert entry(service(girder=girder, loads=loads), "top_flange").ratio == pytest.approx(ratio)


def test_live_load_envelopes_act_one_at_a_time():
    loads = [
        {"type": "DC", "bottom_stress": "-5 ksi"},
        {"name": "sagging", "type": "LL", "group": "envelope", "bottom_stress": "20 ksi"},
        {"name": "hogging", "type": "LL", "group": "envelope", "bottom_stress": "-15 ksi"},
    ]
    result = service(girder={"composite": True, "yield_strength": "50 ksi"}, loads=loads)
    assert entry(result, "bottom_flange").demand == pytest.approx(5 + 1.3 * 15)


def test_web_buckling_is_waived_in_positive_flexure_only():
    def run(sign):
        loads = [{"type": "DC", "top_stress": f"{-20 * sign} ksi", "bottom_stress": f"{25 * sign} ksi"}]
        return service(girder={"composite": True, "yield_strength": "50 ksi"}, web=WEB, loads=loads)

    assert "web_buckling" not in [check.id for check in run(1).checks]
    assert "web.buckling_not_required" in [note.rule for note in run(1).notes]
    assert entry(run(-1), "web_buckling").ratio == pytest.approx(25 / (0.9 * 29000 * 20.25 / 150**2))


@pytest.mark.parametrize(("bottom", "coefficient"), [(-2, 7.2), (0, 9)])
def test_a_web_that_is_wholly_in_compression(bottom, coefficient):
    loads = [{"type": "DC", "top_stress": "-9 ksi", "bottom_stress": f"{bottom} ksi"}]
    web = WEB | {"compression_depth": "60 in"}
    result = service(girder={"composite": False, "yield_strength": "50 ksi"}, web=web, loads=loads)
    assert entry(result, "web_buckling").capacity == pytest.approx(0.9 * 29000 * coefficient / 150**2)


@pytest.mark.parametrize(("live", "reverses"), [(2, False), (10, True)])
def test_one_compression_depth_for_flexure_that_reverses(live, reverses):
    loads = [
        {"type": "DC", "top_stress": "-5 ksi", "bottom_stress": "5 ksi"},
        {"type": "LL", "top_stress": f"{live} ksi", "bottom_stress": f"{-live} ksi"},
    ]
    result = service(girder={"composite": True, "yield_strength": "50 ksi"}, web=WEB, loads=loads)
    assert ("web.flexure_reverses" in [note.rule for note in result.notes]) == reverses


@pytest.mark.parametrize(
    ("steel", "hybrid"),
    [
        ({"girder.yield_strength": "50 ksi", "girder.bottom_yield_strength": "70 ksi"}, True),
        ({"girder.yield_strength": "70 ksi", "girder.top_yield_strength": "100 ksi"}, True),
        ({"girder.bottom_yield_strength": "70 ksi", "web.yield_strength": "50 ksi"}, True),
        ({"girder.bottom_yield_strength": "70 ksi", "web.yield_strength": "70 ksi"}, False),
        ({"girder.bottom_yield_strength": "70 ksi"}, False),
    ],
)
def test_a_hybrid_girder_needs_its_factor(steel, hybrid):
    inputs = {"girder.composite": True, "loads": [{"type": "DC", "bottom_stress": "30 ksi"}], **steel}
    if hybrid:
        with pytest.raises(lrfd.LrfdError, match=r"give girder\.hybrid_factor"):
            service(**inputs)
        inputs["girder.hybrid_factor"] = 0.97
    assert entry(service(**inputs), "bottom_flange").capacity == pytest.approx(0.95 * (0.97 if hybrid else 1) * 70)


@pytest.mark.parametrize(
    ("profile", "changes", "one_bolt"),
    [
        ("aashto-5", {"surface": "A"}, 0.33 * 2 * 39),
        ("aashto-8", {"surface": "A"}, 0.30 * 2 * 39),
        ("aashto-9", {"surface": "D", "hole": "oversize"}, 0.85 * 0.45 * 2 * 39),
        ("aashto-9", {"grade": "A490", "diameter": "25.4 mm", "hole": "long-slot-along"}, 0.6 * 0.5 * 2 * 64),
    ],
)
def test_slip(profile, changes, one_bolt):
    loads = [{"type": "DC", "connection_shear": "30 kip"}, {"type": "LL", "connection_axial": "100 kip"}]
    result = service(profile, bolts=BOLTS | changes, loads=loads)
    assert entry(result, "slip").ratio == pytest.approx((30**2 + 130**2) ** 0.5 / (10 * one_bolt))


@pytest.mark.parametrize(
    ("kind", "pedestrians", "divisor"),
    [("simple-span", False, 800), ("continuous", True, 1000), ("cantilever", False, 300), ("cantilever", True, 375)],
)
def test_deflection_alone(kind, pedestrians, divisor):
    result = service(
        member={"type": kind, "span": "100 ft"}, deflection={"live_load": "1 in", "pedestrians": pedestrians}
    )
    assert entry(result, "deflection", limit_state="Service I").ratio == pytest.approx(divisor / 1200)
    assert {item.id for item in result.not_checked} >= {"top_flange", "bottom_flange", "slip"}


@pytest.mark.parametrize(
    ("load", "left_out"), [({"type": "LL", "kind": "permit"}, True), ({"type": "WS"}, True), ({"type": "LL"}, False)]
)
def test_a_load_that_does_not_act_is_named(load, left_out):
    loads = [{"type": "DC", "bottom_stress": "20 ksi"}, load | {"bottom_stress": "10 ksi"}]
    result = service(girder={"composite": True, "yield_strength": "50 ksi"}, loads=loads)
    assert entry(result, "bottom_flange").demand == pytest.approx(20 if left_out else 33)
    assert ("steel_service.load_left_out" in [note.rule for note in result.notes]) == left_out


def test_the_older_surface_factor_is_not_credited_to_a_later_edition():
    cite = lrfd.value("slip.surface_factor", {"bolts.surface": "A"}, profile="aashto-5").to_dict()["cite"]
    assert (cite["evidence"], cite.get("via") or None) == ("recalled", None)


SHEAR = [{"type": "DC", "connection_shear": "30 kip"}]


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"girder": {"composite": True}}, "nothing to check"),
        ({"bolts": BOLTS}, "connection_shear"),
        ({"loads": SHEAR}, r"bolts\.count"),
        ({"bolts": BOLTS | {"diameter": "0.9 in"}, "loads": SHEAR}, r"6\.13\.2\.8-1"),
        ({"profile": "aashto-5", "bolts": BOLTS | {"surface": "D"}, "loads": SHEAR}, "N/A"),
        ({"bolts": BOLTS, "loads": SHEAR, "web": WEB}, "both a top_stress and a bottom_stress"),
    ],
)
def test_refusals(inputs, words):
    with pytest.raises(lrfd.LrfdError, match=words):
        service(**inputs)
