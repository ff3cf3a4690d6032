"""The speed of certify and of its batches, what a hunt finds, and the bipartite algorithm."""

import json
import random
import shlex
import sys
from fractions import Fraction

from measure import OUT, ROOT, TFVS, median_run, run, table

APPROXIMATIONS = ["triangle", "cdz", "mvv", "mvv-fast", "layers", "bipartite"]
SIDE = 200


def bipartite_seconds(upsets: float, most_weight: int) -> float:
    """On a ranking whose items take turns between the sides, with this share of upsets."""
    draw = random.Random(1)
    beaten: list[list[int]] = [[] for _ in range(2 * SIDE)]
    for u in range(2 * SIDE):
        for v in range(u + 1, 2 * SIDE, 2):
            winner, loser = (v, u) if draw.random() < upsets else (u, v)
            beaten[winner].append(loser + 1)
    weights = [draw.randint(1, most_weight) for _ in beaten]
    lines: list[list[object]] = [["% tfvs-weights", *weights], [2 * SIDE, SIDE * SIDE, 0]]
    lines += [[*row] for row in beaten]
    path = OUT / "bipartite.gr"
    path.write_text("".join(" ".join(map(str, line)) + "\n" for line in lines))
    return run(TFVS, "solve", path, "--algorithm", "bipartite").seconds


def speed() -> str:
    passes = []
    for arguments in ("--algorithm mvv --max-order 9", "--algorithm bipartite --max-order 10"):
        done = run(TFVS, "certify", *arguments.split(), "--json")
        passes.append([f"`certify {arguments}`", "passes",
                       f"{json.loads(done.output)['instances']:,} instances pass in "
                       f"{done.seconds:.0f} s"])
    slowest = max(bipartite_seconds(upsets, most_weight)
                  for upsets in (0.005, 0.5) for most_weight in (1, 100, 2**40))
    return table(["Work", "Target", "Measured"], [
        *passes,
        [f"`solve --algorithm bipartite` on {SIDE} + {SIDE} vertices, the slowest of six", "10 s",
         f"{slowest:.1f} s"]])


def batches() -> str:
    solver = shlex.join([sys.executable, str(ROOT / "examples" / "batch_solver.py")])
    rows = []
    for flags in ("--class tournament", "--class loopless", "--class loopless --large-order 0"):
        rates = []
        for how in ([solver], [f"{solver} --batch", "--batch"]):
            done = median_run(TFVS, "certify", "--ratio", "any", "--json", *flags.split(),
                              "--solver", *how)
            rates.append(json.loads(done.output)["instances"] / done.seconds)
        rows.append([f"`{flags}`", *(f"{rate:,.0f}" for rate in rates), "≥ 20",
                     f"{rates[1] / rates[0]:.0f}"])
    return table(["Flags", "Without `--batch`", "With it", "Target", "Ratio"], rows)


def hunts() -> str:
    rows = []
    for name in APPROXIMATIONS:
        command = [TFVS, "certify", "--algorithm", name, "--max-order", 6, "--large-order", 12]
        answers = [json.loads(run(*command, "--json", *more.split()).output)
                   for more in ("", "--hunt 5")]
        ratios = [Fraction(answer["worst_ratio"]) for answer in answers]
        rows.append([f"`{name}`", answers[0]["ratio"] + (" of all weight" * (name == "layers")),
                     *(str(one) if one.denominator < 100 else f"{int(one * 10**4) / 10**4:.4f}…"
                       for one in ratios)])
    return table(["Algorithm", "Guarantee", "Without the hunt", "With it"], rows)
