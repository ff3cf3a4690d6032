"""What `describe` says of a tournament's structure, and how it shortens its text."""

import json
import re
import unittest

from harness import ProgramTest

TERM = re.compile(r'TT(\d+)|C(\d+)(?:\(([\d,]+)\))?|"([^"]+)"')


def arcs_of(digraph6):
    order = ord(digraph6[1]) - 63
    bits = "".join(f"{ord(char) - 63:06b}" for char in digraph6[2:])
    return order, {divmod(i, order) for i, bit in enumerate(bits) if bit == "1"}


def built(formula):
    """The order and the arcs that the start of a formula stands for, and the rest of the text."""
    term = TERM.match(formula)
    order = int(term[1] or term[2] or 0)
    if term[1]:
        arcs = {(u, v) for v in range(order) for u in range(v)}
    elif term[2]:
        arcs = {(u, (u + int(step)) % order) for u in range(order)
                for step in (term[3] or "1").split(",")}
    else:
        order, arcs = arcs_of(term[4])
    rest = formula[term.end():]
    if not rest.startswith("["):
        return order, arcs, rest
    owners, inner = [], set()
    for vertex in range(order):
        size, own, rest = built(rest[1:].lstrip())
        inner |= {(u + len(owners), v + len(owners)) for u, v in own}
        owners += [vertex] * size
    return len(owners), inner | {(u, v) for u, a in enumerate(owners) for v, b in enumerate(owners)
                                 if (a, b) in arcs}, rest[1:]


def upper_triangle(order, arcs):
    return "".join("01"[(u, v) in arcs] for u in range(order) for v in range(u + 1, order))


def group_order(order, arcs, generators):
    images = [{int(u): int(v) for cycle in cycles for u, v in zip(cycle, cycle[1:] + cycle[:1])}
              for cycles in generators]
    assert all({(image.get(u, u), image.get(v, v)) for u, v in arcs} == arcs for image in images)
    group = frontier = {tuple(range(order))}
    while frontier:
        frontier = {tuple(image.get(v, v) for v in element)
                    for element in frontier for image in images} - group
        group = group | frontier
    return len(group)


class DescribeTest(ProgramTest):
    def described(self):
        lines = "".join(self.tfvs("enumerate", order) for order in range(1, 8))
        lines += self.tfvs("enumerate", 9, "--where", "regular")
        return map(json.loads, self.tfvs("describe", "-", "--json", stdin=lines).splitlines())

    def test_the_structure_gives_the_tournament_back(self):
        rebuilt, given = "", ""
        for one in self.described():
            order, arcs = arcs_of(one["digraph6"])
            known, substitution = one["invariants"], one["substitution"]
            self.assertEqual(group_order(order, arcs, one["generators"]),
                             int(known["automorphisms"]))
            self.assertEqual(substitution is None, "true" in (known["prime"], known["transitive"]))
            if circulant := one["circulant"]:
                at = list(map(int, circulant["vertices"]))
                self.assertEqual(arcs, {(at[i], at[(i + step) % order]) for i in range(order)
                                        for step in circulant["steps"]})
            if substitution:
                parts = substitution["parts"]
                self.assertLessEqual({(int(u), int(v)) for a, b in arcs_of(substitution["outer"])[1]
                                      for u in parts[a] for v in parts[b]}, arcs)
                rebuilt += upper_triangle(*built(substitution["formula"])[:2]) + "\n"
                given += one["digraph6"] + "\n"
        self.assertGreater(len(given.split()), 300)
        lines = self.tfvs("convert", "-", "--format", "digraph6", stdin=rebuilt)
        self.assertEqual(self.nauty("labelg", stdin=lines), self.nauty("labelg", stdin=given))

    def rows(self, line):
        return dict(re.split(r"  +", row, maxsplit=1)
                    for row in self.tfvs("describe", "-", stdin=line).splitlines())

    def test_the_text_names_a_circulant_and_a_substitution(self):
        rows = self.rows(self.tfvs("generate", "circulant", 7, "--steps", "3,5,6"))
        self.assertEqual(rows["circulant"], "steps 3,5,6, with the vertices in their given order")
        self.assertNotIn("substitution", rows)
        rows = self.rows(self.tfvs("generate", "substitute", "&BP_", "&BP_", "&AO", "&@?"))
        self.assertEqual(rows["substitution"],
                         "C3[C3, TT2, TT1], with the parts {0, 1, 2} {3, 4} {5}")
        self.assertIn(rows["generators"], ["(0, 1, 2)", "(0, 2, 1)"])
        self.assertNotIn("circulant", rows)

    def test_all_vertices_are_called_v_and_what_is_left_out_takes_one_line(self):
        rows = self.rows(self.tfvs("generate", "paley", 11))
        self.assertEqual((rows["kings"], rows["automorphisms"]), ("V", "55  orbits V"))
        self.assertNotIn("t7_gap", rows)
        self.assertIn("triangle_gap, t7_gap (too many vertices)", rows["left out"])
        self.assertIn('removes("layers") (layers needs a T7-free tournament)', rows["left out"])
        self.assertNotIn("left out", self.rows("&BP_"))

    def test_a_digraph_that_is_no_tournament_is_named_by_its_line(self):
        self.refused("in.d6:4: ", "describe", self.write("in.d6", "&BP_\n\n\n&BP?\n"))


unittest.main()
