"""A whole `lrfd check` process, against a process that only imports sympy."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import Line, side_by_side
from workload import CASE


def _python(*arguments, cache=""):
    environment = {**os.environ, "LRFD_CACHE_DIR": str(cache)}
    subprocess.run([sys.executable, *arguments], env=environment, check=True, stdout=subprocess.DEVNULL)


def lines():
    with tempfile.TemporaryDirectory() as folder:
        contenders = {
            "sympy": lambda: _python("-c", "import sympy"),
            "warm": lambda: _python("-m", "lrfd", "check", CASE, cache=Path(folder) / "warm"),
            "cold": lambda: _python("-m", "lrfd", "check", CASE, cache=tempfile.mkdtemp(dir=folder)),
        }
        contenders["warm"]()
        took = side_by_side(contenders, rounds=11)
    for name, work, target in [("warm", "A warm `lrfd check`", 1), ("cold", "With an empty cache", 5)]:
        ratio = took[name] / took["sympy"]
        measured = f"{ratio:.2f} of its time ({took[name]:.2f} and {took['sympy']:.2f} s)"
        yield Line(f"{work}, against `import sympy`", measured, f"at most {target}", ratio <= target)
