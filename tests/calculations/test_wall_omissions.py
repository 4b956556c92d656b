"""What a wall's case leaves out, or gives too favourably, is named or holds the verdict."""

import math

import pytest

import lrfd
from support import entry, example, held

WALL = {
    "stem": {"height": "14 ft", "top": "1 ft", "base": "1 ft"},
    "footing": {"toe": "5 ft", "heel": "4 ft", "thickness": "2 ft", "depth": "4 ft", "construction": "cast-in-place"},
    "backfill": {"friction_angle": "30 deg", "unit_weight": "120 pcf"},
    "foundation": {"material": "rock", "nominal_resistance": "40 ksf", "friction_angle": "45 deg"},
}
LONG_HEEL = {"footing.heel": "12 ft"}


def wall(changes):
    return lrfd.check({"profile": "aashto-9", "calculation": "cantilever-wall", "inputs": WALL}, set=changes)


def collision_named(result):
    return "Collision with a barrier" in {each["title"] for each in result.to_dict()["not_checked"]}


def test_a_wall_that_needs_the_rocks_own_friction_angle_is_held():
    thrust = 1.5 * 0.12 * 16**2 / 6
    weight = 0.9 * 0.15 * (14 + 20) + 0.12 * 14 * 3
    assert thrust / weight / math.tan(math.radians(35)) > 1
    result = wall({"footing.heel": "3 ft", "footing.toe": "6 ft"})
    assert entry(result, "sliding", limit_state="Strength I").ratio == pytest.approx(thrust / weight)
    assert (result.verdict, held(result)) == ("incomplete", {"sliding.rock_angle_relied_on"})


def test_a_wall_that_does_not_need_it_passes():
    assert wall(LONG_HEEL).verdict == "pass"


@pytest.mark.parametrize(("offset", "named"), [("2 ft", True), ("8 ft", False)])
def test_a_collision_at_the_edge_is_named_and_a_stated_barrier_holds(offset, named):
    concrete = {**LONG_HEEL, "traffic.offset": offset}
    for run in (
        lambda more: wall({**concrete, **more}),
        lambda more: lrfd.check(example("mse-wall"), set={"traffic.offset": offset, **more}),
    ):
        result = run({})
        assert (collision_named(result), held(result)) == (named, set())
        assert ("traffic.barrier_not_struck" in held(run({"traffic.barrier": True}))) == named


def test_a_collision_that_is_given_is_not_named():
    traffic = {"traffic.offset": "2 ft", "traffic.barrier": True}
    for result in (
        wall({**LONG_HEEL, **traffic, "barrier.test_level": "TL-4", "barrier.height": "3 ft"}),
        lrfd.check(example("mse-wall"), set={**traffic, "wall.barrier": "concrete"}),
    ):
        assert not collision_named(result) and not held(result)


@pytest.mark.parametrize(("types", "holds"), [([], True), (["DC"], True), (["DC", "LL"], False), (["DC", "PL"], False)])
def test_an_abutment_needs_its_bridges_live_load(types, holds):
    loads = {f"loads.{name}.vertical": "4 klf" for name in types}
    sand = {"foundation.material": "sand", "foundation.friction_angle": "36 deg", "foundation.method": "SPT"}
    result = wall({**LONG_HEEL, **sand, "structure": "abutment", "traffic.offset": "0 ft", **loads})
    assert ("abutment.no_bridge_live_load" in held(result)) == holds
    assert not collision_named(result)
