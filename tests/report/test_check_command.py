import json
import shutil

from support import EXAMPLES, run_cli

FOOTING, FATIGUE = EXAMPLES / "pier-footing.yaml", EXAMPLES / "girder-fatigue.yaml"


def test_the_extension_chooses_the_format(tmp_path):
    starts = {"a.HTML": b"<!DOCTYPE html>", "a.pdf": b"%PDF", "a.docx": b"PK", "a.md": b"# ", "a.json": b"{"}
    run = run_cli("check", FOOTING, "--detail", "summary", *(w for name in starts for w in ("-o", name)), cwd=tmp_path)
    assert run.returncode == 0, run.stderr
    assert {path.name: path.read_bytes()[: len(starts[path.name])] for path in tmp_path.iterdir()} == starts
    assert "at summary detail" in (tmp_path / "a.md").read_text(encoding="utf-8")


def test_bad_outputs_are_refused_before_the_work(tmp_path):
    run = run_cli("check", "absent.yaml", "-o", "a.html", "-o", "a.xls", "-o", "nowhere/a.pdf", cwd=tmp_path)
    assert run.returncode == 2
    assert '"xls" is not a report format' in run.stderr and "there is no folder nowhere" in run.stderr
    assert "absent.yaml" not in run.stderr and not list(tmp_path.iterdir())


def test_the_case_file_is_never_overwritten(tmp_path):
    case = shutil.copy(FOOTING, tmp_path / "case.json")
    run = run_cli("check", "case.json", "-o", case, cwd=tmp_path)
    assert run.returncode == 2 and "this is the case file" in run.stderr
    assert case.read_bytes() == FOOTING.read_bytes()


def test_several_cases_make_one_package_with_the_worst_status(tmp_path):
    run = run_cli("check", FOOTING, FATIGUE, "-o", "all.md", "--format", "json", cwd=tmp_path)
    assert run.returncode == 1
    assert [result["verdict"] for result in json.loads(run.stdout)] == ["pass", "fail"]
    assert "Summary of all structures" in (tmp_path / "all.md").read_text(encoding="utf-8")


def test_the_faults_of_every_case_come_at_once_and_nothing_is_written(tmp_path):
    run = run_cli("check", "one.yaml", FOOTING, "two.yaml", "-o", "all.html", cwd=tmp_path)
    assert run.returncode == 2 and "one.yaml" in run.stderr and "two.yaml" in run.stderr
    assert not list(tmp_path.iterdir())
