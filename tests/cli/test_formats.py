"""A file's format is known before it is read, and its digraph is then the right one."""

import gzip
import json
import re
import resource
import shlex
import shutil
import unittest

from harness import FAULTS, TFVS, ProgramTest

TRIANGLE = [(3, 3, 1)]


class FormatsTest(ProgramTest):
    def sizes(self, path, *flags):
        """Items, arcs and least weight, for each digraph."""
        answers = map(json.loads, self.tfvs("solve", path, *flags, "--json").splitlines())
        return [(answer["order"], answer["arcs"], answer["weight"]) for answer in answers]

    def offered(self, path):
        message = self.call(TFVS, "solve", path, status=2).stderr
        return [self.sizes(path, *shlex.split(line, comments=True))
                for line in re.findall(r"^  (--.*)", message, re.M)]

    def test_each_format_gives_its_digraph_with_its_ending_and_without(self):
        for name, right in {
            "pajek.net": [(4, 6, 1)], "node-link.json": [(4, 3, 1)], "values.mtx": [(5, 4, 1)],
            "adjacency-list.txt": [(4, 6, 1)], "german-crosstable.csv": [(5, 10, 2)],
            "numbered-upper.txt": TRIANGLE * 2, "rows-on-a-line.txt": [(3, 3, 1), (3, 3, 0)],
            "two-matrices.txt": [(5, 10, 1)] * 2, **dict.fromkeys([
                "trivial.tgf", "latex.tex", "tuples.txt", "triangle.graphml", "triangle.gml",
                "pattern.mtx", "skew.csv", "signs.txt", "sage-matrix.txt", "order-first.txt",
                "crosstable.md", "score-crosstable.csv"], TRIANGLE)}.items():
            shutil.copy(FAULTS / name, self.folder / "bare")
            (self.folder / f"{name}.gz").write_bytes(gzip.compress((FAULTS / name).read_bytes()))
            for path in [FAULTS / name, "bare", f"{name}.gz"]:
                with self.subTest(name):
                    self.assertEqual(self.sizes(path), right)

    def test_other_ways_to_write_a_triangle(self):
        for text in [
            "0 1 -1\n-1 0 1\n1 -1 0\n", ". + -\n- . +\n+ - .\n", "3\n010\n001\n100\n",
            "Graph 1, order 3.\n0 1 0\n0 0 1\n1 0 0\n", "A = [0 1 0; 0 0 1; 1 0 0];",
            "[0 1 0\n 0 0 1\n 1 0 0]", "{{0,1,0},{0,0,1},{1,0,0}}", "((0,1,0),(0,0,1),(1,0,0))",
            "$$\\begin{pmatrix} 0&1&0 \\\\ 0&0&1 \\\\ 1&0&0 \\end{pmatrix}$$",
            "\\[\\left(\\begin{array}{ccc}\n0&1&-1\\\\\n-1&0&1\\\\\n1&-1&0\\end{array}\\right)\\]",
            "1\n2\n3\n#\n1 2\n2 3\n3 1\n",
            "0 -> 1\n1 -> 2\n2 -> 0\n", "0 beats 1\n1 beats 2\n2 beats 0\n",
            "(0, 1)\n\n(1, 2)\n(2, 0)\n", "0,2,−1,\n−2,0,3,\n1,−3,0,\n",
            "{(a,b),(b,c),(c,a)}", "[(0, 1, None), (1, 2, None), (2, 0, None)]",
            "{1 -> 2, 2 -> 3, 3 -> 1}", "{0: [1], 1: [2], 2: [0]}", "a b: c d\nc d: e,\ne: a b,\n",
            "*Network x\n*Vertices 3\n*Matrix\n0 1 0\n0 0 1\n1 0 0\n",
            "*vertices 3\n*arcslist\n1 2\n2 3\n3 1\n*edges\n",
            "%%MatrixMarket matrix array real skew-symmetric\n3 3\n-1\n1\n-1\n",
            '{"links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}, {"source": 2,'
            ' "target": 0}], "nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}]}',
            ",a,b,c\na,,W,L\nb,L,,W\nc,W,L,\n", "Rk,Title,Name,1,2,3\n1,GM,a,*,+,0\n2,GM,b,-,*,1\n"
            "3,,c,1,0,*\n", "# NUMBER\u00a0ALTERNATIVES: 3\n1: 1,2\n1: 2,3\n1: 3,1\n",
        ]:
            with self.subTest(text):
                self.assertEqual(self.sizes(self.write("t", text)), TRIANGLE)

    def test_commands_for_tournaments_take_several_matrices(self):
        two = FAULTS / "two-matrices.txt"
        self.assertEqual(self.tfvs("pick", two, "--where", "fvs == 1", "--count"), "2\n")
        self.assertEqual(self.json("survey", "fvs", "--input", two)["counts"], {"1": 2})
        self.assertEqual(len(self.tfvs("describe", two, "--json").splitlines()), 2)
        lines = self.tfvs("enumerate", 6) * 200
        for flag in ["-A", "-a", "-aq"]:
            shown = self.call(self.tool("nauty-showg", "showg"), flag, stdin=lines).stdout
            self.assertEqual(self.tfvs("pick", "-", "--where", "n == 6", stdin=shown), lines)
        self.refused("tfvs convert", "pick", FAULTS / "sage-bar.dig6", "--where", "strong")

    def test_the_answer_says_what_was_read(self):
        self.assertIn("4 items, 1 open pair", text := self.tfvs("solve", FAULTS / "pajek.net"))
        self.assertIn("Read as a Pajek network, with 6 arcs.", text)
        self.assertIn("yew", text)
        self.assertEqual(self.json("solve", FAULTS / "skew.csv")["input_format"], "matrix")

    def test_opposite_results_are_counted_and_can_be_kept(self):
        for text in [(FAULTS / "source-target.csv").read_text(), "0 1 0\n1 0 1\n0 0 0\n",
                     "# NUMBER ALTERNATIVES: 3\n1: 1,2\n1: 2,1\n1: 2,3\n"]:
            path = self.write("t", text)
            self.assertIn("1 pair had results both ways", self.tfvs("solve", path))
            self.assertEqual(self.json("solve", path)["opposite_pairs"], 1)
            self.assertEqual(self.sizes(path), [(3, 1, 0)])
            self.assertEqual(self.sizes(path, "--opposite", "keep", "--proof", "p"), [(3, 3, 1)])
            self.assertTrue(self.json("check", path, "p", "--opposite", "keep")["optimal"])
        self.assertEqual(self.json("solve", "-", stdin=",a,b\na,,½\nb,½,\n")["opposite_pairs"], 0)
        self.assertEqual(self.sizes(FAULTS / "pajek.net", "--opposite", "majority"), [(4, 4, 0)])

    def test_tables_that_were_misread_or_refused(self):
        for name, ranking in [("corner.csv", "ash elm fir"), ("match-number.csv", "elm fir ash")]:
            self.assertEqual(self.json("solve", FAULTS / name)["ranking"], ranking.split())
        self.assertEqual(self.tfvs("convert", FAULTS / "stray-quote.csv"),
                         "winner,loser\nb,a\nb,c\n")
        self.assertEqual(self.sizes(FAULTS / "skew.csv", "--delimiter", ","), TRIANGLE)
        ballot = "# NUMBER ALTERNATIVES: 2\n# ALTERNATIVE\u00a0NAME\u00a01: a\u00a0b\n1: 1,2\n"
        self.assertEqual(self.json("solve", "-", stdin=ballot)["ranking"], ["a\u00a0b", "2"])
        for name in ["shootout.csv", "extra-time.csv"]:
            note = self.call(TFVS, "solve", FAULTS / name).stderr
            flags = re.search(r"warning: 1 match .* give (--.*)", note)[1]
            self.assertEqual(self.sizes(FAULTS / name, *shlex.split(flags)), TRIANGLE)
        self.assertNotIn("warning", self.call(TFVS, "solve", "-",
                                              stdin="home,away,score\na,b,1-1 (1-0)\n").stderr)

    def test_a_question_offers_flags_that_all_work_and_one_that_is_right(self):
        for name, right in [("upper-win-rates.csv", TRIANGLE), ("long-win-rates.csv", TRIANGLE),
                            ("no-of-wins.csv", [(2, 1, 0)]), ("wide.csv", [(3, 1, 0)]),
                            ("offer-cut-short.csv", [(3, 1, 0)])]:
            self.assertIn(right, self.offered(FAULTS / name), name)
        self.refused("--winner 1 --loser 3", "solve", self.write("t", "0 vs 1\n1 vs 2\n2 vs 0\n"))
        self.refused("--first 0 --second 1", "solve", FAULTS / "label-zero-first.csv")
        self.assertEqual(len(self.offered(FAULTS / "label-zero-first.csv")), 4)
        for text in ["<a b>\n<b> <c>\n", "*Arcs\n1 2\n2 3\n", "a: b\nc: b\n",
                     "7 101\n9 110\n", "a b\nd\nb c\nc a\n", '"(0","1)"\n"(1","2)"\n']:
            self.refused("--input-format matches", "solve", self.write("t", text))

    def test_other_formats_and_undirected_graphs_are_refused_by_name(self):
        for cause, path in [("PGN", "club.pgn"), ("Sage", "sage-bar.dig6"),
                            ("`+` dialect", "old-plus-bar.d6")]:
            self.refused(cause, "solve", FAULTS / path)
            self.refused(cause, "solve", "-", stdin=(FAULTS / path).read_text())
        self.assertEqual(self.sizes(FAULTS / "sage-bar.dig6", "--input-format", "digraph6"),
                         [(6, 15, 2)])
        for cause, text in [("DIMACS", "c x\np sp 2 1\na 1 2 5\n"), ("UCINET", "dl n=2\n1 2\n"),
                            ("workbook", "PK\3\4 a b\n"), ("HTML", "<table>\n<tr> <td>\n")]:
            self.refused(cause, "solve", self.write("t", text))
        self.refused("Pajek", "solve", self.write("edges.net", "a b\nb c\n"))
        for name, directed, undirected in [
                ("triangle.graphml", '"directed', '"undirected'), ("pajek.net", "Arcs", "Edges"),
                ("triangle.gml", "directed 1", ""), ("node-link.json", ":true", ":false"),
                ("pattern.mtx", "general", "symmetric")]:
            self.refused("undirected", "solve",
                         self.write("t", (FAULTS / name).read_text().replace(directed, undirected)))

    def test_hostile_files_are_refused_in_little_memory_and_few_words(self):
        def cap_memory():
            if b"__asan_init" not in open(TFVS, "rb").read():
                resource.setrlimit(resource.RLIMIT_AS, (700 << 20, 700 << 20))

        self.write("secret", "opened")
        laughs = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(10))
        for cause, text in [
            ("entities", f'<!DOCTYPE graphml [<!ENTITY e0 "ha">{laughs}]><graphml>&e10;</graphml>'),
            ("entities", '<!DOCTYPE graphml [<!ENTITY x SYSTEM "secret">]><graphml>&x;</graphml>'),
            ("nest", "<graphml>" + "<a>" * 10**6), ("at most", "<graphml>" + "<a/>" * 11 * 10**6),
            ("nest", "<graphml><graph>" + "<g>/>" * 10**5 + "</g>" * 10**5 + "</graph></graphml>"),
            ("nest", "graph [" + "a [ " * 10**6), ("nest", "(" * 10**6),
            ("nested", '{"nodes": ' + "[" * 10**6), ("limit", "*Vertices 99999999999\n"),
            ("limit", "%%MatrixMarket matrix array real general\n4000000000 4000000000\n"),
            ("columns", ",".join(f"{'h' * 500}{i}" for i in range(900)) + "\n"
             + (",".join("x" * 900 + str(i % 7) for i in range(900)) + "\n") * 3),
        ]:
            with self.subTest(text[:30]):
                message = self.call(TFVS, "solve", self.write("t", text), status=2,
                                    preexec_fn=cap_memory).stderr
                self.assertIn(cause, message)
                self.assertTrue(len(message) < 4000 and message.count("\n") < 50)


unittest.main()
