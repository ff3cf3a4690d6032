"""The readers: that they read what earlier releases did, and how their time grows."""

import importlib
import json
import pathlib
import random
import subprocess
import sys
from typing import Any, Callable, Iterator

from measure import OUT, RELEASES, ROOT, TFVS, median_run, release_program, table

Arcs = list[tuple[int, int]]
LAYOUTS = 3000
ORDER = 2000


def reads_rightly(program: pathlib.Path, path: pathlib.Path, truth: Any) -> bool:
    """Release 1.0 has no `convert`. But a certificate is tied to the digraph that was read."""
    names, arcs = truth
    dot, certificate = OUT / "truth.dot", OUT / "truth.json"
    dot.write_text("digraph {" + "".join(f'"{name}";' for name in names)
                   + "".join(f'"{u}" -> "{v}";' for u, v in arcs) + "}")
    subprocess.run([TFVS, "solve", dot, "--certificate", certificate], capture_output=True)
    checked = subprocess.run([program, "check", path, certificate], capture_output=True)
    return checked.returncode == 0


def earlier_releases() -> Iterator[list[str]]:
    sys.path.insert(0, str(ROOT / "tests" / "cli"))
    layouts = importlib.import_module("random_tables")
    path = OUT / "layout"
    lost: dict[str, list[int]] = {version: [] for version in RELEASES}
    right = dict.fromkeys(RELEASES, 0)
    for seed in range(LAYOUTS):
        layout = layouts.RandomTable(random.Random(seed))
        path.write_text(layout.text())
        is_read_now = reads_rightly(TFVS, path, layout.truth)
        for version in RELEASES:
            if reads_rightly(release_program(version), path, layout.truth):
                right[version] += 1
                lost[version] += [] if is_read_now else [seed]
    for version, seeds in lost.items():
        print(f"The seeds that only release {version} reads rightly:", seeds)
        yield [f"Of {LAYOUTS:,} seeded layouts, those that release {version} reads rightly",
               f"{right[version]:,}, of which {right[version] - len(seeds):,} are read so now"]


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
    "Matrices, one after another": lambda arcs: "3\n0 1 0\n0 0 1\n1 0 0\n" * (len(arcs) // 9),
    "LaTeX": lambda arcs: "\\begin{pmatrix}0&1&0\\\\0&0&1\\\\1&0&0\\end{pmatrix}\n"
    * (len(arcs) // 9)}


def growth() -> Iterator[list[str]]:
    pairs = [(u, v) for u in range(1, ORDER + 1) for v in range(1, u)]
    arcs = random.Random(0).sample(pairs, 1_000_000)
    path = OUT / "graph"
    for name, write in WRITERS.items():
        seconds = []
        for count in (len(arcs) // 10, len(arcs)):
            path.write_text(write(arcs[:count]))
            seconds.append(median_run(TFVS, "convert", path, "--format", "digraph6").seconds)
        yield [f"{name}: a million arcs or entries, and its time over that of a tenth",
               f"{seconds[1]:.2f} s, {seconds[1] / seconds[0]:.1f}×"]


def measure_all() -> str:
    return table(["What", "Measured"], [*earlier_releases(), *growth()])
