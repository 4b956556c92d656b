"""Each rule form, on a small made-up pack. Expected values are by hand."""

import pytest

import lrfd
from support import entry, headline, write_pack

PACK = """
lists:
  strata: {title: Strata, item: stratum}
units:
  any_effect: {by: effect_kind, units: {force: kip, moment: kip*ft, moment per foot: kip*ft/ft}}
where: {h: stratum.thickness, w: stratum.weight}
rules:
  stratum.thickness: {title: Thickness, symbol: h, unit: ft, range: "> 0", input: required}
  stratum.weight: {title: Weight, unit: pcf, input: {default: 100 pcf}}
  stratum.limit: {title: Limit, unit: psf, input: optional}
  effect_kind: {title: Kind, choices: [force, moment, moment per foot], input: optional}
  effect: {title: Effect, unit: any_effect, input: optional}
  doubled: {title: Doubled, unit: any_effect, formula: 2 * effect, cite: mechanics}
  x: {title: X, unit: ft, input: required}
  y: {title: Y, unit: ft, input: required}
  flag: {title: Flag, type: boolean, input: required}
  stress: {title: Stress, unit: psf, formula: "running_sum(w * h, strata)", cite: mechanics}
  above: {title: Above, unit: ft, formula: "previous(h, 0 ft, strata)", cite: mechanics}
  below: {title: Below, unit: ft, formula: "next(h, 9 ft, strata)", cite: mechanics}
  heaviest: {title: Heaviest, formula: "at_largest(position(strata), w, strata)", cite: mechanics}
  spread: {title: Spread, unit: ft, formula: "largest(h, strata) - smallest(h, strata)", cite: mechanics}
  mean: {title: Mean, unit: ft, formula: "sum(h, strata) / count(strata)", cite: mechanics}
  area: {title: Area, unit: ft^2, formula: x * y, cite: {clause: 11.10, evidence: recalled}}
  square: {title: Square, unit: ft^2, apply: {rule: area, with: {y: x}}, cite: mechanics}
  wider: {title: Wider, unit: ft^2, apply: {rule: square, with: {x: x + 1 ft}}, cite: mechanics}
  both: {title: Both, unit: ft^2, formula: area + square + wider, cite: mechanics}
  per_row: {title: Per row, unit: ft^2, apply: {rule: square, with: {x: h}}, cite: mechanics}
  ratio: {title: Ratio, formula: x / y, cite: {clause: 2, evidence: source}}
  root: {title: Root, formula: sqrt(x / y), cite: {clause: 3, evidence: source}}
  lazy:
    title: Lazy
    unit: ft
    cite: mechanics
    cases: [{when: flag and x > 0, formula: x}, {formula: y}]
  empirical: {title: Empirical, unit: pcf, formula: 140 + x, reads: {x: in}, cite: mechanics}
  band:
    title: Band
    unit: psf
    cite: {clause: Table 1, evidence: source}
    table:
      keys: x
      rows: [[<= 5 ft, 625], [5 ft < x <= 20 ft, 440], [30 ft < x <= 40 ft, N/A]]
  line:
    title: Line
    cite: {clause: Table 2, evidence: source}
    table: {keys: x, interpolate: x, above: hold, rows: [[5 ft, 4], [10 ft, 3], [20 ft, 2]]}
  tail: {title: Tail, formula: normal_cdf(-x / y), cite: mechanics}
  crushing:
    title: Crushing
    unit: psf
    cite: {clause: 4, evidence: source}
    cases:
      - {when: not given(stratum.limit), omitted: Give a limit.}
      - {when: h > 50 ft, not_checked: Too thick to judge.}
      - check: {demand: stress, capacity: stratum.limit}
  thin:
    title: Thin
    check: {require: "all(h >= 1 ft, strata)", otherwise: A stratum is too thin., wording: should}
    cite: {clause: 5, evidence: source}
  deep:
    title: Deep
    when: h > 5 ft
    notice: {kind: caution, text: "A stratum is {h} thick."}
    cite: mechanics
calculations:
  column: {title: Column, checks: [crushing, thin], results: [stress, mean], notices: [deep]}
"""
STRATA = {
    "strata": [
        {"thickness": "2 ft", "weight": "110 pcf"},
        {"thickness": "6 ft", "weight": "130 pcf"},
        {"thickness": "1 ft"},
    ]
}


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("pack"), PACK, base=None)


@pytest.mark.parametrize(
    ("rule", "given", "expected"),
    [
        ("stress", STRATA, [220, 1000, 1100]),
        ("above", STRATA, [0, 2, 6]),
        ("below", STRATA, [6, 1, 9]),
        ("heaviest", STRATA, 2),
        ("spread", STRATA, 5),
        ("mean", STRATA, 3),
        ("per_row", STRATA, [4, 36, 1]),
        ("square", {"x": "3 ft"}, 9),
        ("both", {"x": "3 ft", "y": "2 ft"}, 6 + 9 + 16),
        ("lazy", {"flag": "yes", "x": "3 ft"}, 3),
        ("lazy", {"flag": "no", "y": "2 ft"}, 2),
        ("lazy", {"x": "-1 ft", "y": "2 ft"}, 2),
        ("empirical", {"x": "1 ft"}, 152),
        ("band", {"x": "60 in"}, 625),
        ("band", {"x": "1.524 m"}, 625),
        ("band", {"x": "60.001 in"}, 440),
        ("line", {"x": "7.5 ft"}, 3.5),
        ("line", {"x": "10 ft"}, 3),
        ("line", {"x": "90 ft"}, 2),
        ("tail", {"x": "3.5 ft", "y": "1 ft"}, 2.32629e-4),
        ("both", {"area": "1 ft^2", "square": "2 ft^2", "wider": "4 ft^2"}, 7),
    ],
)
def test_values(pack, rule, given, expected):
    assert lrfd.value(rule, given, profile=pack).value == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("rule", "given", "words"),
    [
        ("band", {"x": "25 ft"}, r"Table 1\): no row"),
        ("band", {"x": "35 ft"}, r"Table 1\): .*N/A"),
        ("line", {"x": "4 ft"}, r"Table 2\): no row"),
        ("ratio", {"x": "1 ft", "y": "0 ft"}, r", 2\): its formula divides by zero"),
        ("root", {"x": "-1 ft", "y": "1 ft"}, r", 3\): .*no real value"),
        ("area", {}, r"(?s)x is missing \(needed by .*11\.10\).*y is missing"),
    ],
)
def test_nothing_falls_back_silently(pack, rule, given, words):
    with pytest.raises(lrfd.LrfdError, match=words):
        lrfd.value(rule, given, profile=pack)


@pytest.mark.parametrize(
    ("typed", "value", "unit"), [("3 kips", 6, "kip"), ("24 k-in", 4, "kip*ft"), ("5 k-ft/ft", 10, "kip*ft/ft")]
)
def test_the_case_chooses_the_dimension(pack, typed, value, unit):
    found = lrfd.value("doubled", {"effect": typed}, profile=pack)
    assert (found.value, found.unit) == (pytest.approx(value), unit)


def test_an_applied_rule_is_traced_apart_from_the_plain_one(pack):
    steps = lrfd.value("both", {"x": "3 ft", "y": "2 ft"}, profile=pack).steps
    areas = {step.at.get("for"): step.value for step in steps if step.rule == "area"}
    assert areas == {None: 6, "square": 9, "wider > square": 16}


def column(pack, *strata):
    return lrfd.check({"calculation": "column", "inputs": {"strata": list(strata)}}, pack)


def test_a_check_has_an_entry_for_each_row(pack):
    result = column(pack, {"thickness": "2 ft", "limit": "400 psf"}, {"thickness": "6 ft", "limit": "500 psf"})
    assert [(e.at, e.ratio, e.status) for e in result.checks if e.id == "crushing"] == [
        ({"stratum": 1}, pytest.approx(0.5), "pass"),
        ({"stratum": 2}, pytest.approx(1.6), "fail"),
    ]
    assert result.verdict == "fail"
    assert headline(result, "stress", stratum=2) == pytest.approx(800)
    assert [note.text for note in result.notes] == ["A stratum is 6 ft thick."]
    assert [item.id for item in result.defaults] == ["strata.1.weight", "strata.2.weight"]


def test_opt_in_checks_and_advisories_leave_the_verdict_alone(pack):
    result = column(pack, {"thickness": "6 in"})
    thin = entry(result, "thin")
    assert (thin.status, thin.met, thin.ratio, thin.reason) == ("advisory", False, None, "A stratum is too thin.")
    assert [(item.kind, item.id) for item in result.not_checked] == [("opt-in", "crushing")]
    assert result.verdict == "pass"


def test_a_check_that_cannot_be_made_is_incomplete(pack):
    result = column(pack, {"thickness": "60 ft", "limit": "1 ksf"})
    assert (entry(result, "crushing").status, result.verdict, result.exit_status) == ("not-checked", "incomplete", 3)


def test_a_ratio_of_one_passes_whatever_the_float_noise(pack):
    assert column(pack, {"thickness": "0.9144 m", "limit": "0.15 tsf"}).verdict == "pass"
    assert column(pack, {"thickness": "3.00001 ft", "limit": "300 psf"}).verdict == "fail"
