"""Rebuild generated/ and the generated pages of docs/, or with --check, fail if any is stale.

Each module of tools/generators has `files()`, which maps paths from the project's root to their text.
Name some of the modules to run only those.
"""

import pkgutil
import sys
from importlib import import_module
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path += [str(ROOT / "tests")]


def main(arguments: list[str]) -> int:
    chosen = [word for word in arguments if word != "--check"]
    files: dict[str, str] = {}
    for name in chosen or [module.name for module in pkgutil.iter_modules([str(ROOT / "tools" / "generators")])]:
        files |= import_module(f"generators.{name}").files()
    stale = [name for name, text in files.items() if not _holds(ROOT / name, text)]
    present = [] if chosen else [path for path in (ROOT / "generated").rglob("*") if path.is_file()]
    strays = [path for path in present if path.relative_to(ROOT).as_posix() not in files]
    if "--check" in arguments:
        for name in [*stale, *strays]:
            print(f"{name} is stale: run `make generated`")
        return 1 if stale or strays else 0
    for name in stale:
        (ROOT / name).parent.mkdir(parents=True, exist_ok=True)
        (ROOT / name).write_bytes(files[name].encode())
    for path in strays:
        path.unlink()
    return 0


def _holds(path: Path, text: str) -> bool:
    return path.is_file() and path.read_text(encoding="utf-8") == text


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
