"""The README and the docs hold true: their commands and programs run, and their links lead somewhere."""

import inspect
import re
import shlex
import shutil
import subprocess
import sys
import textwrap

import pytest

import lrfd
from support import EXAMPLES, ROOT, run_cli, write_pack

README = ROOT / "README.md"
TUTORIAL = ROOT / "docs/tutorial.md"
PAGES = [README, ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def blocks(page, *languages):
    return [text for language, text in BLOCK.findall(page.read_text(encoding="utf-8")) if language in languages]


def commands(page):
    texts = [text.replace("\\\n", " ") for text in blocks(page, "", "console")]
    lines = [line for text in texts for line in text.splitlines() if line.startswith("lrfd ")]
    return [words[1:] for line in lines if (words := shlex.split(line, comments=True))[1] != "serve"]


def prose(page):
    return BLOCK.sub("", page.read_text(encoding="utf-8"))


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def for_each(pages):
    return pytest.mark.parametrize("page", pages, ids=[page.stem for page in pages])


@pytest.fixture
def clone(tmp_path):
    """The examples, and the pack that a reader is told to save."""
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    (tmp_path / "my-state").mkdir()
    (tmp_path / "my-state/pack.yaml").write_text(blocks(ROOT / "docs/add-your-state.md", "yaml")[0], encoding="utf-8")
    return tmp_path


@for_each([page for page in PAGES if commands(page) and page != TUTORIAL])
def test_no_command_is_refused(page, clone):
    for words in commands(page):
        done = run_cli(*words, cwd=clone)
        assert done.returncode in (0, 1, 3) and "Traceback" not in done.stderr, f"{words}\n{done.stdout}{done.stderr}"


@for_each([page for page in PAGES if blocks(page, "python")])
def test_each_program_runs(page, clone):
    for program in blocks(page, "python"):
        (clone / "program.py").write_text(program, encoding="utf-8")
        done = subprocess.run([sys.executable, "-X", "utf8", "program.py"], cwd=clone, capture_output=True, check=False)
        assert done.returncode == 0, done.stderr.decode()


@for_each(PAGES)
def test_each_link_leads_somewhere(page):
    broken = []
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page)):
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(f"{path}#{anchor}")
    assert not broken


def test_the_readme_leads_to_every_page():
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in prose(README)] == []


def test_the_readme_quotes_a_real_diff():
    (words,) = [words for words in commands(README) if words[0] == "diff"]
    printed = {line.rstrip() for line in run_cli(*words, cwd=ROOT).stdout.splitlines()}
    assert set(blocks(README, "text")[0].splitlines()) <= printed


def test_the_case_on_the_format_page_runs(tmp_path):
    (tmp_path / "case.yaml").write_text(blocks(ROOT / "docs/case-format.md", "yaml")[0], encoding="utf-8")
    done = run_cli("check", "case.yaml", cwd=tmp_path)
    assert done.returncode in (0, 1) and "Bearing" in done.stdout, done.stderr


def test_the_tutorial_leads_from_a_fail_to_a_pdf_and_quotes_what_is_printed(tmp_path):
    (tmp_path / "pier-2.yaml").write_text(blocks(TUTORIAL, "yaml")[0], encoding="utf-8")
    runs = [run_cli(*words, cwd=tmp_path) for words in commands(TUTORIAL)]
    assert [done.returncode for done in runs] == [1, 0, 0, 0, 0], [done.stderr for done in runs]
    printed = " ".join(word for done in runs for word in done.stdout.split())
    assert [quote for quote in blocks(TUTORIAL, "text") if " ".join(quote.split()) not in printed] == []
    assert (tmp_path / "pier-2.pdf").read_bytes().startswith(b"%PDF")


def test_the_python_page_has_every_public_name_and_argument():
    page = prose(ROOT / "docs/python.md")
    rows = re.findall(r"(?m)^\| `(\w+)\(([^`]*)\)` \|", page)
    listed = {name: set(re.findall(r"\w+", words)) for name, words in rows}
    public = {name: getattr(lrfd, name) for name in lrfd.__all__}
    functions = {name: set(inspect.signature(f).parameters) for name, f in public.items() if inspect.isfunction(f)}
    assert listed == functions
    assert [name for name in public.keys() - functions.keys() if f"`{name}`" not in page] == []


def test_the_calculation_that_a_contributor_is_shown_runs(tmp_path):
    shown = re.search(r"```yaml\n(.*?)```", (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8"), re.DOTALL)[1]
    case = {"calculation": "bearing-pad", "inputs": {"pad": {"load": "120 kip", "area": "1 ft^2", "limit": "1 ksi"}}}
    result = lrfd.check(case, write_pack(tmp_path / "pad", textwrap.dedent(shown)))
    assert (result.verdict, result.governing.ratio) == ("pass", pytest.approx(120 / 144))
