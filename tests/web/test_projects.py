"""Projects and their tables, held in memory as the page sends them."""

import base64
import csv
import io
import json
import zipfile

import pytest

import lrfd
from lrfd.api.forms import Import, all_of, bundles, holding, look_at, set_block, set_value, structures
from lrfd.api.shelf import Shelf
from lrfd.web import design, projects, signing, studies
from lrfd.web.messages import answered, encoded
from support import EXAMPLES, write_pack

SHELF = Shelf()
PIER = (EXAMPLES / "pier-footing.yaml").read_text(encoding="utf-8")
BRIDGE = {path.name: path.read_bytes() for path in (EXAMPLES / "bridge").iterdir()}


def ask(work, **message):
    return answered(work, SHELF, json.dumps(message).encode()).body


def field(view, name):
    return next(each for each in view.form.fields() if each.id == name)


def test_a_project_of_several_files_opens_whole_and_survives_its_zip():
    opened = bundles.open_files(BRIDGE)
    again = bundles.open_files({"b.zip": bundles.zipped(opened.name, opened.text.encode(), opened.tables)})
    assert (again.text, again.tables) == (opened.text, opened.tables) and "# what the log lacks" in opened.text
    with holding(opened.tables):
        ours = lrfd.check(all_of(SHELF, opened.text, opened.name), structure="Pier 3")
    assert ours.to_dict() == lrfd.check(EXAMPLES / "bridge" / "bridge.yaml", structure="Pier 3").to_dict()
    with pytest.raises(lrfd.LrfdError, match=r"pier\.yaml, which was not opened"):
        bundles.open_files({name: data for name, data in BRIDGE.items() if name != "pier.yaml"})


@pytest.mark.parametrize(
    "text",
    [
        PIER + f"reactions: {{file: '{EXAMPLES / 'pier-reactions.csv'}', joint: 21}}\n",
        f"profile: aashto-9\nstructures: ['{EXAMPLES / 'pier-footing.yaml'}']\n",
        f"profile: aashto-9\ncalculation: boring-log\nboring: {{file: '{EXAMPLES / 'bridge/boring-layers.csv'}'}}\n",
    ],
    ids=["reactions", "structure", "boring"],
)
def test_a_file_on_the_server_is_never_read(text):
    assert b"reads no file" in ask(design.report, text=text, format="json")


def test_a_held_case_file_gives_no_way_to_the_disk(monkeypatch):
    monkeypatch.chdir(EXAMPLES / "bridge")
    files = encoded({"pier.yaml": BRIDGE["pier.yaml"]})
    assert b"reads no file" in ask(design.report, text="profile: aashto-9\nstructures: [pier.yaml]", files=files)


def test_only_the_ledger_named_at_start_up_is_used(tmp_path):
    named = tmp_path / "other.yaml"
    assert b"cannot name a ledger" in ask(design.report, text=f"ledger: '{named}'\n{PIER}", format="json")
    refusal = ask(signing.sign, profile="aashto-9", clause="10.6.3.3", by="A", fingerprint="0", ledger=str(named))
    assert b"no ledger to sign in" in refusal and not named.exists()


def test_an_inventorys_profiles_come_from_the_shelf_alone(tmp_path):
    table = f"profile,footing.width [ft]\naashto-9,13\n{write_pack(tmp_path / 'private', '')},13\n"
    answer = json.loads(ask(studies.batch, text=PIER, format="csv", dropped=encoded({"a.csv": table.encode()})))
    known, private = csv.DictReader(base64.b64decode(answer["files"]["a-results.csv"]).decode("utf-8-sig").splitlines())
    assert known["verdict"] == "pass" and "has no profile" in private["message"]


def test_a_zip_is_limited_by_what_it_unpacks_to():
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.yaml", "#" * (bundles.HELD_BYTES + 1))
    with pytest.raises(lrfd.LrfdError, match="holds at most"):
        bundles.open_files({"a.zip": buffer.getvalue()})


def test_a_duplicate_is_edited_alone_and_shares_the_header():
    text, position = structures.duplicated(PIER, 0)
    view = look_at(SHELF, text, "bridge", position)
    edited = set_value(
        set_value(text, field(view, "footing.width").path, "9 ft"), field(view, "project.number").path, "7"
    )
    first, second = lrfd.check(all_of(SHELF, edited, "bridge"))
    assert [each.case["inputs"]["footing.width"] for each in (first, second)] == ["13 ft", "9 ft"]
    assert first.project["number"] == second.project["number"] == "7" and text.count("# left out") == 2
    assert structures.removed(text, 1)[0] == structures.as_project(PIER)


def test_a_table_with_headings_of_its_own_is_mapped():
    files = {"loads.csv": b"Pier loads\nWhat,Down,Remark\nDead,4000,a\nTruck,900,b\n"}
    rule_set = SHELF.find("aashto-9").load()
    assert Import(rule_set, dict(files), {}).problems
    chosen = {"0": "name", "1": "vertical", "1.unit": "kN", "2": "Not used"}
    found = Import(
        rule_set, files, {f"reactions.column.0.{key}": value for key, value in chosen.items()}, "spread-footing"
    )
    with holding(found.files):
        loads = look_at(SHELF, found.into(PIER, 0), "pier").result.case["inputs"]["loads"]
    assert [(row["type"], row["vertical"]) for row in loads] == [("DC", "4000 kN"), ("LL", "900 kN")]


def test_what_a_boring_lacks_is_asked_for_in_its_own_row():
    log = b"Top (ft),Bottom (ft),USCS,N,Unit weight (pcf)\n0,10,SM,12,115\n10,30,SW,25,\n"
    found = Import(
        SHELF.find("aashto-9").load(),
        {"b.csv": log},
        {"kind": "boring", "hammer_energy": "80%", "water_depth": "40 ft"},
    )
    text, _ = found.as_structures("", "aashto-9")
    with holding(found.files):
        view = look_at(SHELF, text, "log")
        assert [at.id for _, at in view.faults] == ["layers.2.unit_weight"]
        assert field(view, "layers.1.unit_weight").placeholder == "115"
        mended = look_at(SHELF, set_value(text, view.faults[0][1].path, "125 pcf"), "log")
    assert mended.result and field(mended, "layers.2.unit_weight").value == "125"


def test_a_paste_keeps_the_comments_of_rows_in_either_style():
    text = "inputs:\n  loads:\n    - {type: DC}  # deck\n    - type: DW  # rail\n"
    path = ["inputs", "loads"]
    cells = [([*path, 0, "vertical"], "1 kip"), ([*path, 1, "type"], "LL")]
    expected = "inputs:\n  loads:\n    - {type: DC, vertical: 1 kip} # deck\n    - type: LL  # rail\n    - type: BR\n"
    assert set_block(text, path, cells, [{"type": "BR"}]) == expected


def test_a_caution_is_at_its_field_and_a_blank_load_asks_only_for_its_type():
    view = look_at(SHELF, set_value(PIER, ["inputs", "foundation.unit_weight"], "180 pcf"), "pier")
    assert "usual range" in field(view, "foundation.unit_weight").cautions[0]
    blank = set_block(set_value(PIER, ["inputs", "limit_states"], ""), ["inputs", "loads"], [], [{}])
    assert [at.id for _, at in look_at(SHELF, blank, "pier").faults] == ["loads.5.type"]


def test_a_guessed_encoding_is_said():
    dropped = encoded({"pier.yaml": ("# Опора\n" + PIER).encode("cp1251")})
    assert '"Îïîðà"' in json.loads(ask(projects.open_files, dropped=dropped))["warning"]
