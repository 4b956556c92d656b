"""`lrfd verify`: whether a saved result still holds."""

import json
import os

import pytest

import lrfd
from lrfd.evaluate.result import digest_of
from support import EXAMPLES, run_cli, write_pack

PIER = EXAMPLES / "pier-footing.yaml"


def county(folder, rule="eccentricity.limit", value=0.2, clause="4.1"):
    amendment = f"amend:\n  - {{rule: {rule}, value: {value}, cite: {{clause: '{clause}', evidence: source}}}}\n"
    return write_pack(folder / "county", amendment)


def save(folder, profile=None):
    lrfd.write_report(lrfd.check(PIER, profile), folder / "result.json")
    return folder / "result.json"


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("case", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_example_verifies_from_its_saved_result_alone(case, units):
    found = lrfd.verify(json.loads(lrfd.check(case, units=units).to_json()))
    assert (found.status, found.differences, found.exit_status) == ("unchanged", [], 0)


def test_the_same_inputs_give_the_same_bytes(tmp_path):
    (tmp_path / "copy.yaml").write_bytes(PIER.read_bytes())
    for seed, case in enumerate([PIER, "copy.yaml"]):
        environment = {**os.environ, "PYTHONHASHSEED": str(seed)}
        run_cli("check", case, "-p", "scdot-2019", "-o", f"{seed}.json", cwd=tmp_path, env=environment)
    assert (tmp_path / "0.json").read_bytes() == (tmp_path / "1.json").read_bytes()


@pytest.mark.parametrize("mends_digest", [False, True])
def test_an_edited_ratio_is_found_even_under_a_fresh_digest(mends_digest):
    saved = json.loads(lrfd.check(PIER).to_json())
    saved["checks"][0]["ratio"] = 0.5
    if mends_digest:
        saved["digest"] = digest_of(saved)
    found = lrfd.verify(saved)
    assert (found.status, found.exit_status) == ("altered", 1)
    assert [(one.path, one.saved) for one in found.differences] == [("checks[0].ratio", 0.5)]


def test_a_changed_rule_is_named(tmp_path):
    path = save(tmp_path, county(tmp_path))
    county(tmp_path, value=0.1)
    found = lrfd.verify(path)
    assert (found.status, found.verdict_saved, found.verdict) == ("affected", "pass", "fail")
    assert [(c.rule, c.kind, c.before, c.after) for c in found.changes] == [
        ("eccentricity.limit", "value", "0.2", "0.1")
    ]
    assert [pack.id for pack in found.packs if pack.changed] == ["county"]


def test_a_changed_citation_is_named_although_no_number_moves(tmp_path):
    path = save(tmp_path, county(tmp_path))
    county(tmp_path, clause="4.2")
    found = lrfd.verify(path)
    assert [(c.rule, c.kind) for c in found.changes] == [("eccentricity.limit", "citation")]
    assert "none of the numbers" in found.reason


def test_a_change_that_the_result_never_used_leaves_it_unchanged(tmp_path):
    path = save(tmp_path, county(tmp_path, "slip.surface_factor", 0.3))
    county(tmp_path, "slip.surface_factor", 0.4)
    found = lrfd.verify(path)
    assert found.status == "unchanged" and "nothing that this result uses" in found.reason


def test_a_package_has_the_worst_status_of_its_results():
    saved = json.loads(lrfd.render([lrfd.check(PIER), lrfd.check(EXAMPLES / "embankment.yaml")], "json"))
    saved[1]["verdict"] = "approved"
    found = lrfd.verify(saved)
    assert [found.status, *(one.status for one in found.results)] == ["altered", "unchanged", "altered"]


def test_a_pack_that_is_elsewhere_must_be_named(tmp_path):
    pack = county(tmp_path / "elsewhere")
    path = save(tmp_path, pack)
    with pytest.raises(lrfd.LrfdError, match="--profile"):
        lrfd.verify(path)
    assert lrfd.verify(path, pack).status == "unchanged"


@pytest.mark.parametrize(
    ("text", "words"),
    [("", "not JSON"), ('{"ratio": NaN}', "not JSON"), ("[" * 100_000, "not JSON"), ("[]", "not a saved result")],
    ids=["empty", "nan", "nested", "list"],
)
def test_what_is_no_result_is_refused(tmp_path, text, words):
    (tmp_path / "result.json").write_text(text)
    with pytest.raises(lrfd.LrfdError, match=words):
        lrfd.verify(tmp_path / "result.json")
