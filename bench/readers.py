"""The readers: that they read what earlier releases did, and how their time grows."""

import importlib
import json
import pathlib
import random
import subprocess
import sys
from collections import Counter
from typing import Any, Callable, Iterator

from measure import OUT, RELEASES, ROOT, TFVS, median_run, release_program, table

Arcs = list[tuple[int, int]]
LAYOUTS = 3000
ORDER = 2000


def outcomes(programs: list[pathlib.Path], path: pathlib.Path, truth: Any) -> list[str]:
    """Release 1.0 has no `convert`. But a certificate is tied to the digraph that was read."""
    names, arcs = truth
    dot, certificate = OUT / "truth.dot", OUT / "truth.json"
    dot.write_text("digraph {" + "".join(f'"{name}";' for name in names)
                   + "".join(f'"{u}" -> "{v}";' for u, v in arcs) + "}")
    subprocess.run([TFVS, "solve", dot, "--certificate", certificate], capture_output=True)
    checks = [subprocess.run([program, "check", path, certificate], capture_output=True)
              for program in programs]
    return [["right", "misread", "refused"][check.returncode] for check in checks]


def beside_releases() -> str:
    """Under made-up headers, release 1.0 guessed, so that some of what it got right was luck. With
    well-known headers, and against any later release, nothing that was read rightly may be lost."""
    sys.path.insert(0, str(ROOT / "tests" / "python"))
    layouts = importlib.import_module("random_tables")
    path = OUT / "layout"
    programs = [TFVS, *map(release_program, RELEASES)]
    counts: Counter[tuple[str, bool, str, str]] = Counter()
    for seed in range(LAYOUTS):
        layout = layouts.RandomTable(random.Random(seed))
        path.write_text(layout.text())
        now, *earlier = outcomes(programs, path, layout.truth)
        for version, then in zip(RELEASES, earlier):
            counts[version, layout.is_ordinary, then, now] += 1
            may_be_luck = version == "1.0" and not layout.is_ordinary
            if now == "misread" or (then == "right" and now != then and not may_be_luck):
                raise SystemExit(f"Seed {seed}: {then} in release {version}, and now {now}")
    return table(["Release", "Headers", "Then", "Now", "Layouts"],
                 [[version, "well-known" if is_ordinary else "made up", then, now, str(count)]
                  for (version, is_ordinary, then, now), count in sorted(counts.items())])


def lines(pattern: str, arcs: Arcs) -> str:
    return "".join(pattern.format(u, v) for u, v in arcs)


def vertices(pattern: str) -> str:
    return "".join(pattern.format(v) for v in range(1, ORDER + 1))


WRITERS: dict[str, Callable[[Arcs], str]] = {
    "GraphML": lambda arcs: '<graphml><graph edgedefault="directed">'
    + vertices('<node id="{}"/>\n') + lines('<edge source="{}" target="{}"/>\n', arcs)
    + "</graph></graphml>",
    "GML": lambda arcs: "graph [ directed 1\n" + vertices("node [ id {} ]\n")
    + lines("edge [ source {} target {} ]\n", arcs) + "]",
    "Pajek": lambda arcs: f"*Vertices {ORDER}\n*Arcs\n" + lines("{} {}\n", arcs),
    "Matrix Market": lambda arcs: "%%MatrixMarket matrix coordinate pattern general\n"
    + f"{ORDER} {ORDER} {len(arcs)}\n" + lines("{} {}\n", arcs),
    "Node-link JSON": lambda arcs: json.dumps({
        "directed": True, "nodes": [{"id": v} for v in range(1, ORDER + 1)],
        "links": [{"source": u, "target": v} for u, v in arcs]}),
    "TGF": lambda arcs: vertices("{}\n") + "#\n" + lines("{} {}\n", arcs),
    "Adjacency lists": lambda arcs: vertices("{}:\n") + lines("{}: {}\n", arcs),
    "Pairs": lambda arcs: lines("({}, {})\n", arcs),
    "Numbered arcs": lambda arcs: f"{ORDER}\n{len(arcs)}\n" + lines("{} {}\n", arcs),
    "Rankings": lambda arcs: lines("2: item {} > item {}\n", arcs),
    "BLT": lambda arcs: f"{ORDER} 1\n" + lines("1 {} {} 0\n", arcs) + "0\n" + vertices('"{}"\n'),
    "Table of choices": lambda arcs: "first choice,second choice\n" + lines("c{},c{}\n", arcs),
    "Matrices, one after another": lambda arcs: "3\n0 1 0\n0 0 1\n1 0 0\n" * (len(arcs) // 9),
    "LaTeX": lambda arcs: "\\begin{pmatrix}0&1&0\\\\0&0&1\\\\1&0&0\\end{pmatrix}\n"
    * (len(arcs) // 9)}
FLAGS = {"Table of choices": ["--input-format", "choices"]}


def growth() -> Iterator[list[str]]:
    pairs = [(u, v) for u in range(1, ORDER + 1) for v in range(1, u)]
    arcs = random.Random(0).sample(pairs, 1_000_000)
    path = OUT / "graph"
    for name, write in WRITERS.items():
        seconds = []
        for count in (len(arcs) // 10, len(arcs)):
            path.write_text(write(arcs[:count]))
            seconds.append(median_run(TFVS, "convert", path, "--format", "digraph6",
                                      *FLAGS.get(name, [])).seconds)
        yield [name, f"{seconds[1]:.2f} s", f"{seconds[1] / seconds[0]:.1f}×"]


def measure_all() -> str:
    return table(["Format", "A million arcs or entries", "Over a tenth of them"], list(growth()))
