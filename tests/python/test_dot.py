"""Random DOT, beside Graphviz's own reading of it."""

import pathlib
import random
import subprocess

import pytest

import tfvs

pytestmark = pytest.mark.filterwarnings("ignore")
LIST_ALL = (r'BEG_G { printf("G\n") } N { printf("N\t%s\n", $.name) } '
            r'E { printf("E\t%s\t%s\t%s\n", $.tail.name, $.head.name, aget($, "dir")) }')


class RandomDot:
    def __init__(self, seed, may_merge_edges):
        self.random = random.Random(seed)
        self.may_merge_edges = may_merge_edges
        self.is_strict = self.random.random() < 0.4 and may_merge_edges
        self.vertices = self.random.choice([8, 30, 150])

    def name(self):
        number = self.random.randrange(self.vertices)
        return self.random.choice([f"v{number}"] * 5 + [
            f'"v{number}"', f"<v{number}>", f'"v" + "{number}"', f'"v\\\n{number}"',
            f"v{number}:p:n",
            f"{number}.5", f'"a \\"{number}\\" \\n"', f"é{number}"])

    def attributes(self):
        direction = self.random.choice(["back", "back", "none", "forward", '""'])
        has_keys = self.may_merge_edges and not self.is_strict
        key = f"[key={self.random.randrange(2)}]" if has_keys else ""
        return self.random.choice(["", "", f"[dir={direction}]",
                                   f'[a="]"; b=<<i>x</i>>,][dir={direction}]',
                                   "[node_id=z]", key, f"{key}[dir={direction}]"])

    def end(self, depth):
        if depth > 2 or self.random.random() < 0.7:
            return ", ".join(self.name() for _ in range(self.random.choice([1, 1, 1, 2])))
        opening = self.random.choice(["", "subgraph", "SubGraph s", "subgraph t"])
        return f"{opening} {{ {self.body(depth + 1, 2)} }}"

    def statement(self, depth):
        return self.random.choice([
            lambda: " -> ".join(self.end(depth) for _ in range(self.random.choice([1, 2, 2, 3])))
            + self.attributes(),
        ] * 6 + [
            lambda: f"edge [dir={self.random.choice(['back', 'forward', 'none'])}]",
            lambda: self.random.choice(["rankdir = LR", "node [shape=box]", "graph [dir=back]"]),
        ])()

    def body(self, depth, most):
        return "".join(self.statement(depth) + self.random.choice(["; ", "\n", " /* -> */ ",
                                                                   " // x\n"])
                       for _ in range(self.random.randint(1, most)))

    def text(self):
        return f"{'strict ' * self.is_strict}digraph g {{ {self.body(0, 5)} }}\n"


def as_graphviz_reads(gvpr, paths):
    """The names and the arcs of each file."""
    graphs = []
    for line in subprocess.check_output([gvpr, "-q", LIST_ALL, *paths], text=True).splitlines():
        kind, *cells = line.split("\t")
        if kind == "G":
            graphs.append((set(), set()))
        elif kind == "N":
            graphs[-1][0].add(cells[0])
        elif cells[2] != "none":
            graphs[-1][1].add((cells[1], cells[0]) if cells[2] == "back" else (cells[0], cells[1]))
    return graphs


def test_random_files_read_as_in_graphviz(tool):
    # Later releases differ on an edge that a subgraph repeats, if it is strict or has a key.
    version = subprocess.run([tool("dot"), "-V"], capture_output=True, text=True).stderr
    paths = [pathlib.Path(f"{seed}.dot") for seed in range(600)]
    for seed, path in enumerate(paths):
        path.write_text(RandomDot(seed, " version 2." in version).text())
    expected = as_graphviz_reads(tool("gvpr"), paths)
    for path, graph in zip(paths, expected, strict=True):
        digraph = tfvs.Digraph(path)
        assert (set(digraph.vertices), set(digraph.arcs())) == graph, path.read_text()
    assert sum(len(arcs) > 1 for _, arcs in expected) > 150
