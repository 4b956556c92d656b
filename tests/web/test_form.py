"""The form that a case makes, and where its faults land."""

import pytest

import lrfd
from lrfd.api.forms import look_at
from lrfd.api.shelf import Shelf
from lrfd.forms.editing import add_row, set_value
from lrfd.packs.load import load_profile
from lrfd.web.pages import page
from support import EXAMPLES, write_pack

PIER = (EXAMPLES / "pier-footing.yaml").read_text(encoding="utf-8")
SHELF = Shelf()


def view_of(text, shelf=SHELF):
    view = look_at(shelf, text, "case.yaml")
    page("form.html", view=view, shelf=shelf)
    page("results.html", view=view)
    return view


def field(view, name):
    (found,) = [each for each in view.form.fields() if each.id == name]
    return found


def at_fault(view):
    return [at and at.id for _, at in view.faults]


@pytest.mark.parametrize("calculation", sorted(load_profile("aashto-9").calculations))
def test_every_template_runs_and_has_a_field_for_each_of_its_inputs(calculation):
    view = view_of(lrfd.init(calculation))
    shown = {address for each in view.form.fields() if each.common for address in each.addresses}
    assert {item.id.lower() for item in view.result.inputs} <= shown


def test_what_the_case_and_template_leave_out_waits_with_its_default():
    view = view_of(PIER)
    assert (field(view, "bridge.ductility").common, field(view, "bridge.ductility").placeholder) == (False, "1")
    assert (field(view, "footing.thickness").common, field(view, "footing.thickness").value) == (True, "")


@pytest.mark.parametrize(
    ("typed", "shown"),
    [("156 in", ("156", "in", True)), ("13'-6\"", ("13'-6\"", "ft", False)), ("13 kip", ("13 kip", "ft", False))],
)
def test_a_number_is_shown_beside_its_own_unit(typed, shown):
    width = field(view_of(set_value(PIER, ["inputs", "footing.width"], typed)), "footing.width")
    assert (width.value, width.unit, width.shows_unit) == shown


def test_an_empty_cell_has_the_unit_that_the_case_chose():
    strip = set_value(PIER, ["inputs", "footing.length"], "")
    assert field(view_of(PIER), "loads.2.shear_b").unit == "kip"
    assert field(view_of(strip), "loads.2.shear_b").unit == "kip/ft"


@pytest.mark.parametrize(
    ("path", "value", "expected"),
    [
        (["inputs", "footing.width"], "-1 ft", "footing.width"),
        (["inputs", "footing.width"], "", "footing.width"),
        (["inputs", "foundation.material"], "cheese", "foundation.material"),
        (["inputs", "loads", 2, "moment_l"], "3 ft", "loads.3.moment_l"),
        (["inputs", "loads", 0, "kind"], "active", "loads.1.kind"),
        (["inputs", "loads", 1, "type"], "DC", "loads.2.name"),
        (["inputs", "loads", 1, "vertcal"], "1 kip", "loads.2.vertcal"),
        (["inputs", "limit_states"], ["Fatigue I"], "limit_states"),
        (["inputs", "footing.colour"], "red", "footing.colour"),
        (["units"], "cubits", "units"),
    ],
)
def test_a_fault_lands_at_its_field(path, value, expected):
    assert set(at_fault(view_of(set_value(PIER, path, value)))) == {expected}


def test_a_new_row_asks_for_its_type():
    assert at_fault(view_of(add_row(PIER, ["inputs", "loads"], {}))) == ["loads.5.type"]


def test_rows_written_by_address_are_in_the_table():
    text = PIER.replace("  loads: ", "  loads.DW.shear_b: 3 kip\n  loads.PL.vertical: 9 kip\n  loads: ")
    view = view_of(text)
    assert [field(view, f"loads.{name}").value for name in ("2.shear_b", "5.type", "5.vertical")] == ["3", "PL", "9"]
    assert set_value(text, field(view, "loads.5.vertical").path, "8 kip") == text.replace(" 9 kip", " 8 kip")


def test_a_value_left_to_the_project_is_asked_for_until_it_has_a_value_and_a_reason():
    text = set_value(PIER.partition("overrides:")[0], ["profile"], "scdot-2019")
    cards = view_of(text).project_values
    assert [card.rule for card in cards] == ["bearing.resistance_factor", "sliding.resistance_factor"]
    for card in cards:
        text = set_value(text, card.value.path, "0.5")
        view = view_of(text)
        assert [each.id for each in view.project_values] == [each.id for each in cards]
        assert card.reason.id in at_fault(view) and card.value.id not in at_fault(view) and None not in at_fault(view)
        assert all("SCDOT" in each.clauses[0] for each in view.project_values if not each.reason.value)
        text = set_value(text, card.reason.path, "Geotechnical report")
    assert [(each.change, each.status) for each in view_of(text).result.overrides] == [("0.5", "used")] * 2


@pytest.mark.parametrize(("key", "typed"), [("value", "1 ft"), ("value", ""), ("reason", "")])
def test_a_fault_in_a_project_value_lands_at_its_box(key, typed):
    view = view_of(set_value(set_value(PIER, ["profile"], "scdot-2019"), ["overrides", 0, key], typed))
    assert at_fault(view) == [getattr(view.project_values[0], key).id]


@pytest.mark.parametrize(
    "text",
    [
        "",
        "inputs: {",
        "- a",
        "title: T",
        "profile: [a]",
        "profile: aashto-9\ncalculation: bridge",
        *(
            f"profile: aashto-9\ncalculation: spread-footing\n{rest}"
            for rest in (
                "inputs: [a]\nproject: a\noverrides: a\ntitle: {a: b}",
                "inputs: {footing: 3, loads: 3, limit_states: {a: b}}",
                "inputs: {footing.width: [1], loads: [a], loads.9.a: 1, loads.x: 2}",
                "inputs: {loads: [{type: [a], a.b: {c: d}}], loads.DC: {}}",
                "overrides: [a, {}, {rule: [a], when: {b: c}, profiles: {d: e}}, {rule: bearing}, {rule: bearing}]",
            )
        ),
    ],
)
def test_a_broken_case_gives_faults_and_no_result(text):
    view = view_of(text)
    assert view.faults and view.result is None


def test_a_users_pack_gets_a_form(tmp_path):
    body = """
rules:
  plank.span: {title: Span, unit: ft, input: required}
  plank.limit: {title: Longest span, unit: ft, input: {default: 8 ft}}
  plank:
    title: Span of the plank
    unit: ft
    check: {demand: plank.span, capacity: plank.limit}
    cite: {clause: "1", evidence: source}
calculations:
  plank: {title: Plank, inputs: [plank.*], checks: [plank]}
"""
    shelf = Shelf([write_pack(tmp_path / "timber", body)])
    text = "profile: ../packs/timber\ncalculation: plank\n"
    assert at_fault(view_of(text, shelf)) == ["plank.span"]
    view = view_of(set_value(text, ["inputs", "plank.span"], "6 ft"), shelf)
    assert (view.result.checks[0].ratio, field(view, "plank.limit").placeholder) == (0.75, "8")


def test_a_pack_may_not_take_a_built_in_name(tmp_path):
    with pytest.raises(lrfd.LrfdError, match=r"is taken|aashto-9"):
        Shelf([write_pack(tmp_path / "mine", "", name="aashto-9")])


def test_a_caution_that_holds_the_verdict_is_confirmed_in_its_own_box():
    text = PIER.replace("  loads: ", "  loads.IM: {vertical: 9 kip, group: truck}\n  loads.LL.group: truck\n  loads: ")
    held = view_of(text)
    (asked,) = held.confirmations
    assert held.result.verdict == "incomplete" and "confirm" not in asked.cautions[0].text
    confirmed = set_value(text, asked.reason.path, "Impact: see sheet 4")
    view = view_of(confirmed)
    assert view.result.verdict == "pass" and view.confirmations[0].reason.value == "Impact: see sheet 4"
    assert view.confirmations[0].cautions[0].text == asked.cautions[0].text
    edited = view_of(set_value(confirmed, ["inputs", "footing.width"], "15 ft"))
    assert edited.result.case["confirm"] == {asked.key: "Impact: see sheet 4"}
    assert set_value(confirmed, asked.reason.path, "") == text
    assert at_fault(view_of(set_value(text, asked.reason.path, "true"))) == [asked.reason.id]


def test_confirmations_that_no_caution_asks_for_can_still_be_edited():
    text = set_value(set_value(PIER, ["confirm", "bearing"], "One"), ["confirm", "bearing.pressure"], "Two")
    assert [(each.reason.value, each.cautions) for each in view_of(text).confirmations] == [("One", []), ("Two", [])]


@pytest.mark.parametrize("written", ["Strength I, Service I", ["Strength I", "Service I"]])
def test_a_load_has_cells_for_its_limit_states_and_its_tie(written):
    text = set_value(PIER, field(view_of(PIER), "loads.3.limit_states").path, written)
    view = view_of(set_value(text, field(view_of(text), "loads.3.tie").path, "north"))
    assert view.result is not None
    assert [field(view, f"loads.3.{key}").value for key in ("limit_states", "tie")] == [
        "Strength I, Service I",
        "north",
    ]


def test_the_condition_of_an_override_is_worded_as_in_a_report():
    entry = "overrides:\n  - {rule: bearing.resistance_factor, value: 0.5, reason: Report, when: '%s'}\n"
    case = PIER.partition("overrides:")[0]
    view = view_of(case + entry % 'limit_state == "Strength I" and footing.width >= 10 ft')
    assert view.project_values[0].when == "Strength I; B ≥ 10 ft"
    assert "0.5 (Strength I; B ≥ 10 ft)" in page("results.html", view=view)
    assert view_of(case + entry % "footing.width >=").project_values[0].when == "footing.width >="
