"""Each of tfvs's exact engines alone, which shows why tfvs runs a portfolio of them."""

import pathlib
import sys

from instances import Instance
from measure import generate, table
from solvers import engine, tfvs

KINDS = ["local 1000", "uniform 150", "noisy 100 --noise 0.05", "noisy 100 --noise 0.1",
         "vertex-cover 300 --density 0.03", "noisy 400 --noise 0.005", "noisy 1000 --noise 0.001",
         "noisy 200 --noise 0.03"]
ENGINES = ["russian-doll", "first-vertex", "hitting-set", "core-guided"]
LIMIT = 10


def row(name: str, path: pathlib.Path) -> list[str]:
    results = [solve(Instance(name, False, path), LIMIT) for solve in [*map(engine, ENGINES), tfvs]]
    if len({solved.optimum for solved in results if solved}) > 1:
        sys.exit(f"The optima of {name} disagree: {results}")
    *alone, together = results
    times = [solved.seconds for solved in alone if solved]
    return [name, *(f"{solved.seconds:.2f}" if solved else f"> {LIMIT}" for solved in alone),
            f"{together.seconds / min(times):.1f}×" if together and times else "not solved"]


def compare() -> str:
    rows = [row(f"`{kind}`", generate("engines.d6", *kind.split(), "--seed", 7)) for kind in KINDS]
    return table(["Instance", *ENGINES, "All four"], rows)
