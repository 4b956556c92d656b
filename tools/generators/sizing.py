"""The plot of a sizing study, for the docs."""

import lrfd
from lrfd.report.studies.plot import render
from support import EXAMPLES


def files() -> dict[str, str]:
    found = lrfd.size(EXAMPLES / "square-footing.yaml", {"footing.width,footing.length": "5 ft:20 ft:6 in"})
    return {"docs/figures/sizing.svg": render(found, "svg")}
