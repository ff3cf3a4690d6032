"""`tfvs draw`, and the pictures that other commands make with the same code."""

import re
import unittest
from xml.etree import ElementTree

from harness import HOSTILE_CSV, HOSTILE_NAMES, ProgramTest

SVG = "{http://www.w3.org/2000/svg}"
LAYOUTS = ["order", "matrix", "circle", "layers"]
# Its kings are {0, 1, 3, 4, 5}, and all but 4 are Banks winners.
NOT_ALL_BANKS = "&F]f`O[f@W?"


def marks_in(picture):
    """What each label of the legend marks, where no vertex has two colours."""
    shapes = list(ElementTree.fromstring(picture).find(f"{SVG}g"))
    by_colour, legend = {}, []
    for shape, following in zip(shapes, shapes[1:]):
        if shape.tag == f"{SVG}circle" and following.get("text-anchor") == "middle":
            by_colour.setdefault(shape.get("fill"), set()).add(int(following.text))
        elif shape.tag == f"{SVG}circle":
            legend.append(shape.get("fill"))
    labels = [shape.text for shape in shapes if shape.get("text-anchor") == "start"]
    return {label: by_colour.get(colour, set()) for label, colour in zip(labels, legend)}


class DrawTest(ProgramTest):
    def drawn(self, *flags, stdin=NOT_ALL_BANKS):
        return self.tfvs("draw", "-", *flags, stdin=stdin)

    def test_each_layout_marks_the_sets_that_are_asked_for(self):
        for layout in LAYOUTS:
            picture = self.drawn("--layout", layout, "--highlight", "V - kings", "--highlight",
                                 "odd", "--define", "odd = kings - banks", "--highlight", "{0, 1}")
            self.assertEqual(marks_in(picture), {"V - kings": {2, 6}, "odd": {4}, "{0, 1}": {0, 1}})

    def test_the_root_is_marked_and_can_be_named(self):
        picture = self.drawn("--root", 1, "--highlight", "out(root)", stdin="&BP_")
        self.assertEqual(marks_in(picture), {"root": {1}, "out(root)": {2}})
        self.assertIn("V3", picture)
        self.assertIn("V - V is empty", self.drawn("--highlight", "V - V"))

    def test_an_expression_can_name_vertices_by_their_numbers_or_names(self):
        picture = self.drawn("--highlight", "kings - {0} - f", "--define", "f = {root} | {4}",
                             "--root", 1)
        self.assertEqual(marks_in(picture), {"root": {1}, "kings - {0} - f": {3, 5}})
        # The vertex "n" must not hide the invariant.
        table = 'winner,loser\nash,"Yew, J"\n"Yew, J",n\nn,ash\n'
        for expression in ["out(ash) - {'Yew, J'}", "out('n') - {ash} if n == 3 else V"]:
            self.assertIn(" is empty", self.drawn("--highlight", expression, stdin=table))

    def test_tikz_has_each_arc_of_the_tournament(self):
        text = self.drawn("--layout", "circle", "--format", "tikz")
        rows = self.tfvs("convert", "-", stdin=NOT_ALL_BANKS).splitlines()[1:]
        self.assertCountEqual(map(",".join, re.findall(r"\(v(\d)\) -- \(v(\d)\)", text)), rows)

    def test_latex_compiles_each_layout_at_each_size(self):
        tournaments = [self.tfvs("generate", "uniform", order) for order in (0, 1, 7, 13, 31, 64)]
        self.typeset("\n".join(
            self.drawn("--layout", layout, "--format", "tikz", "--highlight", "copeland",
                       "--highlight", "kings", stdin=one)
            for one in tournaments for layout in LAYOUTS))

    def test_names_and_expressions_stay_text(self):
        label = "kings # </text> \\undefined % {"
        latex_names = "winner,loser\n\\undefined{,$_^~#\n$_^~#,}%\n}%,\\undefined{\n"
        pictures = []
        for layout in LAYOUTS:
            flags = ["--layout", layout, "--highlight", label]
            shown = set(ElementTree.fromstring(self.drawn(*flags, stdin=HOSTILE_CSV)).itertext())
            self.assertLessEqual({*HOSTILE_NAMES, label}, shown)
            pictures += [self.drawn(*flags, "--format", "tikz", stdin=table)
                         for table in (HOSTILE_CSV, latex_names)]
        self.typeset("\n".join(pictures))

    def test_bad_input_is_refused(self):
        for cause, flags in [("where a set is needed", ["--highlight", "fvs"]),
                             ('no vertex is called "7"', ["--highlight", "{0, 7}"]),
                             ('no vertex is called "x"', ["--root", "x"]),
                             ('unknown name "root"', ["--highlight", "out(root)"]),
                             ("8 colours", ["--highlight", "V"] * 9)]:
            self.refused(cause, "draw", "-", *flags, stdin=NOT_ALL_BANKS)
        self.refused("more than one", "draw", "-", stdin="&BP_\n&BP_\n")
        self.refused("64", "draw", "-", stdin=self.tfvs("generate", "uniform", 65))
        self.refused("open.d6:3: ", "draw", self.write("open.d6", "\n\n&BP?\n"))

    def test_a_counterexample_is_drawn_with_the_vertex_and_the_sets_that_break_the_statement(self):
        # k is a number that could pass for a vertex.
        command = ["conjecture", "all(len(out(v)) != k for v in V for k in range(2, 3))", "--svg",
                   "c.svg", "--state", "run"]
        for attempt in ("fresh", "resumed"):
            values = self.json(*command, status=1)["counterexample"]["values"]
            self.assertEqual(marks_in((self.folder / "c.svg").read_text()), {
                "v": {int(values["v"])}, "out(v)": set(map(int, values["out(v)"][1:-1].split(",")))
            }, attempt)
            (self.folder / "c.svg").unlink()

    def test_a_witness_and_a_description_are_drawn_with_their_sets(self):
        line = self.tfvs("find", "len(copeland) == 3", "--order", 9, "--svg", "w.svg")
        described = self.json("describe", "-", "--svg", "d.svg", stdin=line)
        self.assertEqual(marks_in((self.folder / "w.svg").read_text()),
                         {"copeland": set(map(int, described["invariants"]["copeland"]))})
        self.assertEqual(marks_in((self.folder / "d.svg").read_text()),
                         {"a minimum FVS": set(map(int, described["witnesses"]["fvs"][0]))})

    def test_a_statement_about_layers_is_drawn_by_layers(self):
        self.tfvs("conjecture", "--free", "8:4", "--layer", 2, "--avoids", "T5", "--svg", "c.svg",
                  status=1)
        self.assertIn(">V2<", (self.folder / "c.svg").read_text())

    def test_without_a_counterexample_nothing_is_drawn(self):
        result = self.call(self.program, "conjecture", "n > 0", "--max-order", 4, "--svg", "c.svg")
        self.assertIn("no tournament to draw", result.stderr)
        self.assertFalse((self.folder / "c.svg").exists())


unittest.main()
