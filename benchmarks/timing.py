"""Timing contenders side by side, and a line of the table of results."""

import gc
import time
from dataclasses import dataclass
from statistics import median


@dataclass
class Line:
    work: str
    measured: str
    target: str = ""
    met: bool | None = None

    def __str__(self):
        verdict = {True: "met", False: "missed", None: ""}[self.met]
        return f"| {self.work} | {self.measured} | {self.target} | {verdict} |"


def side_by_side(contenders, rounds):
    """The median seconds of each. They take turns, so that a busy moment falls on all of them alike."""
    times = {name: [] for name in contenders}
    for _ in range(rounds):
        for name, work in contenders.items():
            gc.collect()  # or one would pay for another's garbage
            start = time.perf_counter()
            work()
            times[name].append(time.perf_counter() - start)
    return {name: median(seconds) for name, seconds in times.items()}
