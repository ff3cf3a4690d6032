"""The targets for Python."""

import importlib
import sys
import time
from typing import Any, Callable

import numpy

from measure import ROOT, TFVS, median_run, table


def median_seconds(work: Callable[[], Any]) -> float:
    def once() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return sorted(once() for _ in range(3))[1]


def measure_all() -> str:
    sys.path.insert(0, str(ROOT / "build" / "python"))
    tfvs = importlib.import_module("tfvs")
    upper = numpy.triu(numpy.random.default_rng(0).integers(0, 2, (2000, 2000)), 1)
    matrix = upper + numpy.tril(1 - upper.T, -1)
    taking = median_seconds(lambda: tfvs.Tournament(matrix))
    solving = median_seconds(lambda: tfvs.solve(matrix, algorithm="mvv-fast"))
    listing = median_seconds(lambda: sum(1 for _ in tfvs.tournaments(9)))
    printing = median_run(TFVS, "enumerate", 9, "--jobs", 1).seconds
    return table(["What", "Target", "Measured"], [
        ["A NumPy tournament of 2,000 vertices as a `Tournament`", "≤ 0.2 s", f"{taking:.3f} s"],
        ["The same taken in and solved by `mvv-fast`", "", f"{solving:.3f} s"],
        ["`tournaments(9)`, and its time over that of `tfvs enumerate 9`", "≥ 500,000 a second",
         f"{round(tfvs.count(9) / listing, -4):,.0f} a second, {listing / printing:.1f}×"]])
