"""The installed package carries its rules, and works away from the checkout."""

import os
import re
import shutil
import subprocess
import sys
import tomllib

import httpx
import pytest

from support import NEW_FORMULA, ROOT, write_pack

pytestmark = pytest.mark.skipif(
    not os.environ.get("LRFD_TEST_INSTALL"), reason="downloads packages: `make installs` and `make lowest` run it"
)

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
WRITE_A_WORKBOOK = "import polars; polars.DataFrame({'footing.width [ft]': [14, 15]}).write_excel('piers.xlsx')"


@pytest.fixture(autouse=True)
def empty_cache(tmp_path, monkeypatch):
    """A warm cache would spare the install from running its own sympy."""
    monkeypatch.setenv("LRFD_CACHE_DIR", str(tmp_path / "cache"))


def own_env():
    """Without the checkout's engine."""
    return {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}


def run(*command, cwd):
    done = subprocess.run([*map(str, command)], cwd=cwd, env=own_env(), capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pip(folder, *words):
    run(sys.executable, "-m", "pip", "--python", folder / "env", "--quiet", *words, cwd=folder)


def install(requirement, folder, *options):
    run(sys.executable, "-m", "venv", "--without-pip", "env", cwd=folder)
    scripts = folder / "env" / ("Scripts" if os.name == "nt" else "bin")
    pip(folder, "install", "--no-compile", requirement, *options)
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
    extras = PROJECT["optional-dependencies"]
    assert extras["all"] == [f"lrfd-rules[{','.join(name for name in extras if name not in ('all', 'dev'))}]"]
    address = ROOT.as_uri().replace("file://", "file://localhost", 1)  # the pip of Python 3.11 wants a host
    lrfd = install(f"lrfd-rules[all] @ git+{address}", tmp_path)
    assert "PASS" in run(lrfd, "check", "pier.yaml", "-o", "pier.pdf", "-o", "pier.docx", cwd=tmp_path)
    assert (tmp_path / "pier.pdf").read_bytes().startswith(b"%PDF")
    (tmp_path / "piers.csv").write_text("footing.width [ft]\n14\n15\n", encoding="utf-8")
    assert "2 pass" in run(lrfd, "batch", "pier.yaml", "piers.csv", "-o", "piers.xlsx", cwd=tmp_path)


def lowest_versions():
    extras = [needs for name, needs in PROJECT["optional-dependencies"].items() if name not in ("all", "dev")]
    for requirement in [*PROJECT["dependencies"], *(need for needs in extras for need in needs)]:
        bound = re.match(r"([\w.-]+)>=([\d.]+)", requirement)
        assert bound, f"{requirement} has no lower bound"
        yield f"{bound[1]}=={bound[2]}"


@pytest.mark.skipif(sys.version_info >= (3, 13), reason="the lowest versions have no wheels for this Python")
def test_the_lowest_versions_work_and_need_no_c_parser(tmp_path):
    (tmp_path / "lowest.txt").write_text("\n".join(lowest_versions()))
    lrfd = install(f"{ROOT}[all]", tmp_path, "--constraint", "lowest.txt")
    pip(tmp_path, "uninstall", "--yes", "ruamel.yaml.clib")

    def says(*words):
        return run(lrfd, *words, cwd=tmp_path)

    assert "PASS" in says("check", "pier.yaml", *(f"--output=pier.{kind}" for kind in "pdf docx html md json".split()))
    assert (tmp_path / "pier.pdf").read_bytes().startswith(b"%PDF")
    pack = write_pack(tmp_path / "pack", NEW_FORMULA)
    assert "Ledge" in says("check", "pier.yaml", "--profile", pack, "--detail", "full")
    assert "unchanged" in says("verify", "pier.json", "--format", "json")
    assert "--profile" in says("check", "--help")
    assert "1.75" in says("diff", "aashto-5", "aashto-9", "--case", ROOT / "examples/girder-fatigue.yaml")
    says("size", "pier.yaml", "--vary", "footing.width=8 ft:20 ft:2 ft", "-o", "size.svg")
    assert "<svg" in (tmp_path / "size.svg").read_text(encoding="utf-8")
    run(lrfd.with_name("python"), "-c", WRITE_A_WORKBOOK, cwd=tmp_path)
    for kind in ("csv", "parquet", "xlsx"):
        assert "2 pass" in says("batch", "pier.yaml", "piers.xlsx", "-o", f"checked.{kind}")
    (tmp_path / "piers.csv").write_text("footing.width [ft]\n14\n15\n", encoding="utf-8")
    assert "2 pass" in says("batch", "pier.yaml", "piers.csv", "-o", "again.csv")
    with subprocess.Popen([lrfd, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True, env=own_env()) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
            case = {"text": (tmp_path / "pier.yaml").read_text(encoding="utf-8")}
            assert httpx.post(f"{address}/case/update", json=case, timeout=60, trust_env=False).json()["runs"]
        finally:
            server.terminate()
