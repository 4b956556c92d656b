import json
import os
import subprocess
import sys

import pytest

import lrfd
from lrfd.language.files import replacing
from lrfd.packs.load import load_profile
from lrfd.packs.locate import shipped_profiles
from support import EXAMPLES, NEW_FORMULA, run_cli, write_pack

PIER = EXAMPLES / "pier-footing.yaml"


@pytest.mark.parametrize(
    ("words", "status", "printed"),
    [
        ([], 0, "PASS"),
        (["--set", "footing.width=7 ft"], 1, "FAIL"),
        (["--set", "footing.width=7"], 2, "needs a unit"),
        (["--set", "footing.width"], 2, "ID=VALUE"),
        (["--strict"], 3, "INCOMPLETE"),
        (["--units", "si"], 0, "576.6 kPa"),  # 12.042 ksf
    ],
)
def test_exit_status(words, status, printed):
    run = run_cli("check", PIER, *words)
    assert (run.returncode, printed in run.stdout + run.stderr, "Traceback" in run.stderr) == (status, True, False)


def test_json_has_the_promised_keys():
    result = json.loads(run_cli("check", PIER, "--format", "json").stdout)
    assert (result["format"], result["profile"], result["calculation"], result["verdict"]) == (
        1,
        "aashto-8",
        "spread-footing",
        "pass",
    )
    assert {"id", "at", "ratio", "status", "demand", "capacity", "cite"} <= result["checks"][0].keys()
    assert {"rule", "at", "value", "unit"} <= result["results"][0].keys()
    for step in result["steps"]:
        assert {"rule", "at", "value", "unit", "cite", "uses", "replaces"} <= step.keys()
        assert all(step["cite"][key] for key in ("layer", "document", "clause", "evidence"))
        assert all(used < step["id"] for used in step["use_steps"])


def test_value_answers_in_the_unit_asked_for():
    run = run_cli("value", "concrete.usual_unit_weight", "--profile", "aashto-9", "--unit", "kcf", "--format", "json")
    found = json.loads(run.stdout)
    assert (found["value"], found["unit"], found["cite"]["layer"]) == (0.15, "kcf", "aashto-9")


def test_the_wind_factor_carries_its_note():
    run = run_cli("value", "load_factor.maximum", "limit_state=strength 3", "load.type=ws", "--profile", "aashto-4")
    assert "= 1.4" in run.stdout
    assert "different wind loads" in run.stdout


def test_errors_are_json_when_json_is_asked_for():
    run = run_cli("check", "no-such-file.yaml", "--format", "json")
    assert (run.returncode, json.loads(run.stdout)["errors"][0]["file"]) == (2, "no-such-file.yaml")


def test_a_users_text_is_not_markup(tmp_path):
    (tmp_path / "a.yaml").write_text(
        PIER.read_text().replace("Pier 2 spread footing", '"[bold]Pier[/x] :smile: \\e[31m"')
    )
    assert "[bold]Pier[/x] :smile: \ufffd[31m" in run_cli("check", tmp_path / "a.yaml").stdout


@pytest.mark.parametrize("profile", shipped_profiles())
def test_every_template_runs_as_it_stands(tmp_path, profile):
    for calculation in load_profile(profile).calculations:
        lrfd.init(calculation, profile, output=tmp_path / f"{calculation}.yaml")
        result = lrfd.check(tmp_path / f"{calculation}.yaml")
        assert (result.profile, result.calculation) == (profile, calculation)
        assert result.checks or result.results


def test_init_keeps_an_existing_file_and_finds_a_users_pack(tmp_path):
    (tmp_path / "cases").mkdir()
    words = [
        "init",
        "spread-footing",
        "--profile",
        write_pack(tmp_path / "my pack", ""),
        "-o",
        tmp_path / "cases/a.yaml",
    ]
    assert [run_cli(*words).returncode for _ in range(2)] == [0, 2]
    assert lrfd.check(tmp_path / "cases/a.yaml").profile == "county"


def test_profiles_and_rules_list_what_there_is():
    assert "scdot-2019" in run_cli("profiles").stdout
    found = run_cli("rules", "Table", "8-6", "--profile", "scdot-2019").stdout
    assert "load_factor.permanent_maximum" in found
    assert "footing.width" in run_cli("rules", "--calculation", "spread-footing").stdout


def test_a_failing_example_fails_the_test_command(tmp_path):
    rule = "rules:\n  a: {title: A, value: 1.4, cite: mechanics, examples: [{expect: 1, from: By hand}]}\n"
    run = run_cli("test", write_pack(tmp_path, rule))
    assert (run.returncode, run.stdout.splitlines()[-1]) == (1, "0 passed, 1 failed")


def test_a_write_that_fails_leaves_the_old_file(tmp_path):
    (tmp_path / "out.html").write_text("old")
    with pytest.raises(lrfd.LrfdError, match="cannot write"), replacing(tmp_path / "out.html") as scratch:
        scratch.write_text("half")
        raise OSError("disk full")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def heavy_imports(cache, profile="scdot-2019"):
    code = "import sys, lrfd; print(lrfd.check(*sys.argv[1:]).verdict, *{'sympy', 'jsonschema'} & {*sys.modules})"
    env = os.environ | {"LRFD_CACHE_DIR": str(cache)}
    return subprocess.run(
        [sys.executable, "-c", code, PIER, profile], env=env, capture_output=True, text=True, check=True
    ).stdout.split()


def test_only_the_first_run_of_a_new_formula_needs_sympy(tmp_path):
    pack = write_pack(tmp_path / "pack", NEW_FORMULA)
    assert heavy_imports(tmp_path / "cache", pack) == ["pass", "sympy"]
    assert heavy_imports(tmp_path / "cache", pack) == ["pass"]


def test_a_first_run_is_light_and_a_broken_cache_costs_time_only(tmp_path):
    assert heavy_imports(tmp_path) == ["pass"]
    for path in tmp_path.glob("*.cache"):
        path.write_bytes(path.read_bytes()[:-20])
    assert heavy_imports(tmp_path)[0] == "pass"
    (tmp_path / "file").touch()
    assert heavy_imports(tmp_path / "file" / "cache")[0] == "pass"
