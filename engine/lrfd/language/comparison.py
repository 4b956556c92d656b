"""The one comparison routine, for checks and table bounds alike."""

from __future__ import annotations

from typing import Any

RELATIVE_NOISE = 1e-9
ABSOLUTE_NOISE = 1e-12  # what a sum that should be zero is left with
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def compare(operator: str, left: Any, right: Any) -> Any:
    """Compare numbers or arrays, treating as equal what differs by float noise only."""
    if getattr(left, "size", 1) < getattr(right, "size", 1):
        # Near equality either side gives the same tolerance, so take it from the smaller array.
        operator, left, right = MIRRORED[operator], right, left
    noise = abs(right) * RELATIVE_NOISE + ABSOLUTE_NOISE
    if operator == "<=":
        return left <= right + noise
    if operator == ">":
        return left > right + noise
    if operator == ">=":
        return left >= right - noise
    if operator == "<":
        return left < right - noise
    return abs(left - right) <= noise if operator == "==" else abs(left - right) > noise
