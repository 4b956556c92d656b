"""docs/validation.md: every published example, beside our values."""

from lrfd.language.quantities import format_number
from published import Comparison, comparisons_of, module_names

INTRODUCTION = """\
# Validation

Each row below is asserted by `make test`, and `make generated` writes this page from the same code
(`tests/published`, which credits each publication in full). The examples were read at second hand, from public
transcriptions, and their inputs are model-labelled. No engineer has checked them.

A row passes within 1% unless its note explains a wider margin. The difference shown is the largest in the row. No
published example of the coherent gravity method was found, so its rows are a hand calculation.

| Example | Quantity | Printed | Ours | Difference | Note |
|---|---|---|---|--:|---|
"""


def _listed(values: float | list[float]) -> list[float]:
    return list(values) if isinstance(values, list | tuple) else [values]


def _row(comparison: Comparison, first: bool) -> str:
    printed, ours = _listed(comparison.printed), _listed(comparison.ours)
    difference = max((abs(mine / theirs - 1) for theirs, mine in zip(printed, ours, strict=True) if theirs), default=0)
    cells = [
        f"**{comparison.example}**" if first else "",
        comparison.quantity + (f" ({comparison.unit})" if comparison.unit else ""),
        ", ".join(format_number(value, 6) for value in printed),
        ", ".join(format_number(value) for value in ours),
        f"{difference + 1e-9:.1%}",
        comparison.reason,
    ]
    return (
        "| " + " | ".join(cell.replace("|", "\\|").replace("*ft", "·ft").replace("*m", "·m") for cell in cells) + " |\n"
    )


def files() -> dict[str, str]:
    comparisons = [comparison for name in module_names() for comparison in comparisons_of(name)]
    previous = ["", *(comparison.example for comparison in comparisons)]
    rows = (
        _row(comparison, comparison.example != above) for comparison, above in zip(comparisons, previous, strict=False)
    )
    return {"docs/validation.md": INTRODUCTION + "".join(rows)}
