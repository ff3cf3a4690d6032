"""DOT, beside Graphviz's own reading of it."""

import csv
import random
import unittest

from harness import ROOT, TFVS, ProgramTest

FAULTS = ROOT / "tests" / "cli" / "faults"
LIST_ALL = (r'N { printf("N\t%s\n", $.name) } '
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


class DotTest(ProgramTest):
    def as_graphviz_reads(self, name):
        names, arcs = set(), set()
        for line in self.call(self.tool("gvpr"), "-q", LIST_ALL, name).stdout.splitlines():
            kind, *cells = line.split("\t")
            if kind == "N":
                names.add(cells[0])
            elif cells[2] != "none":
                arcs.add((cells[1], cells[0]) if cells[2] == "back" else (cells[0], cells[1]))
        return names, arcs

    def test_random_files_read_as_in_graphviz(self):
        # Later releases differ on an edge that a subgraph repeats, if it is strict or has a key.
        is_release_2 = " version 2." in self.call(self.tool("dot"), "-V").stderr
        compared = 0
        for seed in range(600):
            text = RandomDot(seed, is_release_2).text()
            names, arcs = self.as_graphviz_reads(self.write("g.dot", text))
            result = self.call(TFVS, "convert", "g.dot", status=None)
            rows = list(csv.reader(result.stdout.splitlines()))[1:]
            self.assertEqual({name for row in rows for name in row} - {"NA"}, names,
                             text + result.stderr)
            self.assertEqual({tuple(row) for row in rows if row[1] != "NA"}, arcs, text)
            compared += len(arcs) > 1
        self.assertGreater(compared, 150)

    def test_files_that_were_misread_or_refused(self):
        for name in ["edge-in-group", "node-id", "strict", "comma", "html-id", "label"]:
            self.assertEqual(self.json("solve", FAULTS / f"{name}.dot")["weight"], 1, name)
        answer = self.json("solve", FAULTS / "node-id.dot")
        self.assertEqual(sorted(answer["removed"] + answer["ranking"]), list("abcz"))

    def test_labels_are_shown_and_ids_stay_the_names(self):
        self.assertIn("birch (1)", self.tfvs("solve", FAULTS / "label.dot", "--svg", "out.svg"))
        self.assertIn("birch (1)", (self.folder / "out.svg").read_text())
        self.assertIn(self.json("solve", FAULTS / "label.dot")["removed"][0], "012")

    def test_edges_between_large_groups_take_little_memory(self):
        tails, heads = (" ".join(f"{side}{i}" for i in range(4000)) for side in "ab")
        self.write("g.dot", f"digraph {{ subgraph s {{{tails}}} subgraph t {{{heads}}}"
                   + " subgraph s {} -> subgraph t {}" * 20 + "}")
        answer = self.json("solve", "g.dot")
        self.assertEqual(answer["open_pairs"], 4000 * 3999)


unittest.main()
