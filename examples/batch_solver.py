#!/usr/bin/env python3
"""A greedy solver for any digraph. With --batch, it answers graphs until its input ends."""

import sys


def solve(beats: dict[int, set[int]]) -> list[int]:
    """Drops the vertices that beat nobody. While there is none, removes one that beats the most."""
    removed = []
    while beats:
        gone = {v for v in beats if not beats[v]}
        if not gone:
            removed.append(max(beats, key=lambda v: len(beats[v])))
            gone = {removed[-1]}
        beats = {v: row - gone for v, row in beats.items() if v not in gone}
    return removed


lines = (line for line in sys.stdin if not line.startswith("%"))
for header in lines:
    order = int(header.split()[0])
    graph = {v: set(map(int, next(lines).split())) for v in range(1, order + 1)}
    print(*solve(graph), sep=" " if "--batch" in sys.argv else "\n", flush=True)
