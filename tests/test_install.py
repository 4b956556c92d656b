"""The installed package carries its rules, and works away from the checkout."""

import os
import shutil
import subprocess
import sys
import tomllib

import pytest

from support import ROOT

pytestmark = pytest.mark.skipif(
    not os.environ.get("LRFD_TEST_INSTALL"), reason="downloads packages: `make installs` runs it"
)


def run(*command, cwd):
    env = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    done = subprocess.run([*map(str, command)], cwd=cwd, env=env, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def install(requirement, folder):
    run(sys.executable, "-m", "venv", "env", cwd=folder)
    scripts = folder / "env" / ("Scripts" if os.name == "nt" else "bin")
    run(scripts / "python", "-m", "pip", "install", "--quiet", requirement, cwd=folder)
    run(scripts / "lrfd", "init", "spread-footing", "-o", "pier.yaml", cwd=folder)
    return scripts / "lrfd"


def test_a_wheel_checks_a_case(tmp_path):
    run(sys.executable, "-m", "build", "--outdir", tmp_path, cwd=ROOT)
    lrfd = install(next(tmp_path.glob("*.whl")), tmp_path)
    assert "PASS" in run(lrfd, "check", "pier.yaml", "--profile", "scdot-2019", "-o", "pier.html", cwd=tmp_path)
    assert "<svg" in (tmp_path / "pier.html").read_text(encoding="utf-8")
    for words, extra in [
        (["check", "pier.yaml", "-o", "a.pdf"], "pdf"),
        (["check", "pier.yaml", "-o", "a.docx"], "word"),
        (["serve"], "web,pdf,word"),
    ]:
        refusal = subprocess.run([lrfd, *words], cwd=tmp_path, capture_output=True, text=True, check=False, timeout=60)
        assert (refusal.returncode, f"lrfd-rules[{extra}]" in refusal.stderr) == (2, True)


@pytest.mark.skipif(not shutil.which("git") or not (ROOT / ".git").exists(), reason="needs a git checkout")
def test_all_extras_install_from_git(tmp_path):
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["optional-dependencies"]
    assert extras["all"] == [f"lrfd-rules[{','.join(name for name in extras if name not in ('all', 'dev'))}]"]
    address = ROOT.as_uri().replace("file://", "file://localhost", 1)  # the pip of Python 3.11 wants a host
    lrfd = install(f"lrfd-rules[all] @ git+{address}", tmp_path)
    assert "PASS" in run(lrfd, "check", "pier.yaml", "-o", "pier.pdf", "-o", "pier.docx", cwd=tmp_path)
    assert (tmp_path / "pier.pdf").read_bytes().startswith(b"%PDF")
    (tmp_path / "piers.csv").write_text("footing.width [ft]\n14\n15\n", encoding="utf-8")
    assert "2 pass" in run(lrfd, "batch", "pier.yaml", "piers.csv", "-o", "piers.xlsx", cwd=tmp_path)
