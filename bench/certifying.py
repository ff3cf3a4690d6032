"""certify beside release 1.1, what a hunt finds, and the algorithm for bipartite tournaments."""

import json
import random
from fractions import Fraction

from measure import OUT, TFVS, release_program, run, table
from questions import require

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
    theirs, ours = (run(program, "certify", "--algorithm", "mvv", "--max-order", 9, "--json")
                    for program in (release_program("1.1"), TFVS))
    require(*([json.loads(one.output)[key] for key in ("instances", "worst_instance")]
              for one in (ours, theirs)))
    small = run(TFVS, "certify", "--algorithm", "bipartite", "--max-order", 10, "--json")
    slowest = max(bipartite_seconds(upsets, most_weight)
                  for upsets in (0.005, 0.5) for most_weight in (1, 100, 2**40))
    return table(["Work", "Target", "Measured"], [
        ["`certify --algorithm mvv --max-order 9`, beside release 1.1", "2×",
         f"{theirs.seconds / ours.seconds:.2f}× ({ours.seconds:.0f} s, {theirs.seconds:.0f} s)"],
        ["`certify --algorithm bipartite --max-order 10`", "passes",
         f"{json.loads(small.output)['instances']:,} instances pass in {small.seconds:.0f} s"],
        [f"`solve --algorithm bipartite` on {SIDE} + {SIDE} vertices, the slowest of six", "10 s",
         f"{slowest:.1f} s"]])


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
