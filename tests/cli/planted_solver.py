"""An exact solver for small digraphs in PACE's protocol, with the fault that its argument names."""

import itertools
import sys

fault = sys.argv[1]
lines = sys.stdin.read().splitlines()
given = [line.split()[2:] for line in lines if line.startswith("% tfvs-weights")]
header, *rows = [line.split() for line in lines if not line.startswith("%")]
vertices = range(1, int(header[0]) + 1)
arcs = {(u, int(v)) for u, row in zip(vertices, rows) for v in row}
weights = dict(zip(vertices, map(int, given[0]) if given else itertools.repeat(1)))
if fault == "ignores-2-cycles":
    arcs = {(u, v) for u, v in arcs if u == v or (v, u) not in arcs}
if fault == "ignores-weights":
    weights = dict.fromkeys(vertices, 1)


def is_acyclic(rest):
    if fault == "only-triangles":
        return not any({(a, b), (b, c), (c, a)} <= arcs for a in rest for b in rest for c in rest)
    sources = {v for v in rest if not any((u, v) in arcs for u in rest)}
    return not rest or bool(sources) and is_acyclic(rest - sources)


def weight_of(part):
    # Seeded weights are seldom both so large and so close.
    return sum(weights[v] >> 8 << 8 if fault == "rounds" and weights[v] >> 30 else weights[v]
               for v in part)


parts = (set(part) for size in range(len(vertices) + 1)
         for part in itertools.combinations(vertices, size))
print(*min((part for part in parts if is_acyclic(set(vertices) - part)), key=weight_of), sep="\n")
