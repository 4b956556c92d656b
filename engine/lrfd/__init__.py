"""Bridge design specifications as data: layered, cited rule sets and the engine that runs them.

Each command has a function of the same name here. They load on first use, which keeps the command line quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from lrfd.api.core import check as check
    from lrfd.api.core import init as init
    from lrfd.api.core import profiles as profiles
    from lrfd.api.core import rules as rules
    from lrfd.api.core import test as test
    from lrfd.api.core import value as value
    from lrfd.evaluate.result import Result as Result
    from lrfd.language.errors import LrfdError as LrfdError

__version__ = "0.1.0"

_HOMES = {
    "LrfdError": "language.errors",
    "Result": "evaluate.result",
    "check": "api.core",
    "init": "api.core",
    "profiles": "api.core",
    "rules": "api.core",
    "test": "api.core",
    "value": "api.core",
    **dict.fromkeys(("explain", "diff", "compare", "verify", "lint"), "api.audit"),
    **dict.fromkeys(("batch", "compile", "size"), "api.studies"),
    **dict.fromkeys(("figures", "render", "write_report"), "api.reports"),
    "serve": "web.server",
}
__all__ = sorted(_HOMES)  # noqa: PLE0605


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'lrfd' has no attribute '{name}'")
    return getattr(import_module(f"lrfd.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
