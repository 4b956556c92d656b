"""Figures: Jinja SVG templates that sit with each calculation and read the result's values by rule id."""

from __future__ import annotations

from pathlib import Path

from lrfd.evaluate.result import Result
from lrfd.language.errors import Place, located
from lrfd.packs.locate import ROOT_PACK, shipped_folder
from lrfd.report.document.model import Figure
from lrfd.report.figures.readings import Readings
from lrfd.report.figures.sandbox import Sandbox
from lrfd.report.figures.svg import figures_in

FOLDER = "figures"
SUFFIX = ".svg.jinja"


def draw(result: Result, keys: bool = False) -> list[Figure]:
    """With `keys`, inputs are labelled with their keys in a case in place of their values."""
    calculation = result.job.calculation
    assert calculation
    folder, name = Path(calculation.folder) / FOLDER, calculation.id + SUFFIX
    sandbox = Sandbox([folder, shipped_folder() / ROOT_PACK / FOLDER], Readings(result, keys).functions())
    if not sandbox.holds(folder, name):
        return []
    with located(Place(str(folder / name))):
        return figures_in(sandbox.run(name), calculation.id)
