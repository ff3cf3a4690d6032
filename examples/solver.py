#!/usr/bin/env python3
"""A 3-approximation that speaks PACE 2022, for `tfvs certify --solver`."""

import itertools
import sys


def read_graph() -> tuple[list[set[int]], list[int]]:
    """Returns whom each vertex beats and its weight, counting from 0."""
    lines: list[list[str]] = []
    weights: list[int] = []
    for line in sys.stdin:
        if line.startswith("% tfvs-weights"):
            weights = [int(word) for word in line.split()[2:]]
        elif not line.startswith("%"):
            lines.append(line.split())
    order = int(lines[0][0])
    beats = [{int(word) - 1 for word in row} for row in lines[1:order + 1]]
    return beats, weights or [1] * order


def main() -> None:
    beats, residual = read_graph()
    removed: set[int] = set()
    for a, b, c in itertools.permutations(range(len(beats)), 3):
        cyclic = b in beats[a] and c in beats[b] and a in beats[c]
        if cyclic and removed.isdisjoint((a, b, c)):
            least = min(residual[a], residual[b], residual[c])
            for v in (a, b, c):
                residual[v] -= least
                if residual[v] == 0:
                    removed.add(v)
    for v in sorted(removed):
        print(v + 1)


if __name__ == "__main__":
    main()
