"""The questions about oriented graphs, bipartite tournaments and other digraphs."""

import itertools
import json
import re
import sys
import unittest
import xml.etree.ElementTree as xml

from harness import EXAMPLES, ROOT, ProgramTest

BIPARTITE = ROOT / "catalogues" / "bipartite.d6"
COUNTS = {"oriented": [1, 2, 7, 42, 582, 21_480, 2_142_288],
          "semicomplete": [1, 2, 7, 42, 582, 21_480, 2_142_288],
          "loopless": [1, 3, 16, 218, 9608, 1_540_944],
          "bipartite": [1, 2, 4, 9, 19, 47, 129, 409, 1519]}
# On five vertices: the least value, and how often it and each next value occur.
SURVEYS = {
    "oriented": {"fvs": (0, 302, 272, 8), "dichromatic": (1, 302, 280),
                 "cycle_packing": (0, 302, 280), "independence": (1, 12, 381, 175, 13, 1),
                 "strong + 0": (0, 506, 76)},
    "semicomplete": {"fvs": (0, 1, 67, 392, 121, 1), "dichromatic": (1, 1, 346, 220, 14, 1),
                     "cycle_packing": (0, 1, 106, 475), "independence": (1, 582),
                     "strong + 0": (0, 86, 496)},
    "loopless": {"fvs": (0, 302, 3495, 5299, 511, 1), "dichromatic": (1, 302, 7744, 1527, 34, 1),
                 "cycle_packing": (0, 302, 4015, 5291),
                 "independence": (1, 582, 7619, 1373, 33, 1), "strong + 0": (0, 4560, 5048)}}
NO_TT3 = "not any(out(u) & out(v) != {} for u in V for v in out(u))"
SECOND = "any(len({w for w in V - out(v) - {v} if into(w) & out(v) != {}}) >= score(v) for v in V)"
TWO_CYCLE, OPEN_PAIR, LOOP, TRIANGLE, PATH = "&AW", "&A?", "&@_", "&BP_", "&BP?"


def arcs_of(line):
    bits = "".join(f"{ord(letter) - 63:06b}" for letter in line[2:])
    order = ord(line[1]) - 63
    return {divmod(place, order) for place in range(order ** 2) if bits[place] == "1"}


class ListTest(ProgramTest):
    def by_nauty(self, kind, order):
        pairs = order * (order - 1) // 2
        if kind == "bipartite":
            graphs = "".join(self.nauty("genspecialg", "-g", f"-b{side},{order - side}")
                             for side in range(1, order // 2 + 1)) + self.nauty("geng", order, 0)
        else:
            graphs = self.nauty("geng", order, f"{pairs if kind == 'semicomplete' else 0}:{pairs}")
        return self.nauty("directg", *["-o"] * (kind in ("oriented", "bipartite")), stdin=graphs)

    def test_each_class_has_the_members_that_geng_and_directg_give(self):
        for kind, largest in {"oriented": 6, "semicomplete": 6, "loopless": 5,
                              "bipartite": 9}.items():
            for order in range(2, largest + 1):
                ours, theirs = (sorted(self.nauty("labelg", stdin=lines).split()) for lines in (
                    self.tfvs("enumerate", order, "--class", kind), self.by_nauty(kind, order)))
                self.assertEqual(ours, theirs, (kind, order))

    def test_the_published_counts_and_surveys(self):
        for kind, counts in COUNTS.items():
            self.assertEqual([int(self.tfvs("enumerate", order, "--class", kind, "--count"))
                              for order in range(1, len(counts) + 1)], counts)
        for kind, survey in SURVEYS.items():
            lines = self.tfvs("survey", *survey, "--orders", 5, "--class", kind, "--json")
            for row in map(json.loads, lines.splitlines()):
                least, *counts = survey.pop(row["expression"])
                self.assertEqual((row["class"], row["counts"]), (kind, {
                    str(value): count for value, count in enumerate(counts, least)}))
            self.assertEqual(survey, {})

    def test_the_bipartite_catalogue_is_regenerated_and_a_wrong_file_is_not_accepted(self):
        command = ["catalogue", "--minimal", "fvs > cycle_packing", "--class", "bipartite",
                   "--max-order", 9]
        members = BIPARTITE.read_text()
        self.assertEqual((self.tfvs(*command), self.nauty("labelg", stdin=members)),
                         (members, members))
        self.assertEqual([ord(line[1]) - 63 for line in members.split()], [6, 7])
        wrong = self.write("wrong.d6", members.split()[0] + f"\n{OPEN_PAIR}\n")
        answer = self.json(*command, "--check", wrong, status=1)
        self.assertEqual((answer["missing"], answer["extra"]), (members.split()[1:], [OPEN_PAIR]))
        gallery = self.tfvs(*command, "--format", "html")
        self.assertEqual((gallery.count("<svg"), "2 bipartite tournaments" in gallery), (2, True))
        self.assertEqual(self.json(
            "conjecture", f"free_of('{BIPARTITE}') == all(fvs(X) == cycle_packing(X) for X in "
            "subsets(V))", "--class", "bipartite", "--max-order", 8)["tournaments"], 620)

    def test_a_family_is_induced_and_may_have_tournaments_as_members(self):
        def count(kind, where):
            return int(self.tfvs("enumerate", 5, "--class", kind, "--where", where, "--count"))

        self.assertEqual(count("loopless", f"free_of('{TWO_CYCLE}')"), 582)
        self.assertEqual(count("oriented", f"free_of('{OPEN_PAIR}')"), 12)
        self.assertEqual(count("loopless", "contains(T5)"), 3)
        self.assertEqual(count("bipartite", f"contains('{TRIANGLE}')"), 0)
        self.refused("--class semicomplete or --class loopless takes it", "enumerate", 5, "--class",
                     "oriented", "--free", TWO_CYCLE)

    def test_a_bound_on_the_scores_that_depends_on_the_order_prunes(self):
        command = ["enumerate", 9, "--class", "oriented", "--count", "--method", "enumerate"]
        self.assertIn("prunes", self.tfvs(*command, "--where", "max_score <= n // 8", "--explain"))
        self.assertEqual(self.tfvs(*command, "--where", "max_score <= n // 8"),
                         self.tfvs(*command, "--where", "max_score <= 1"))

    def test_sat_lists_what_enumeration_lists_and_a_referee_can_check_that(self):
        check = [sys.executable, "-B", EXAMPLES / "check_list.py"]
        for kind in ("oriented", "loopless"):
            command = ["enumerate", 5, "--class", kind, "--where", "strong and arc_count == 6"]
            listed = self.tfvs(*command, "--method", "sat", "--proof-dir", kind).split()
            path = self.folder / kind / "order-5.cnf"
            for lines in (self.tfvs(*command), self.call(*check, path).stdout):
                self.assertEqual(sorted(set(self.nauty("labelg", stdin=lines).split())), listed)
            # Without its positive literals, the last clause also excludes digraphs with more arcs.
            *others, last = path.read_text().splitlines()
            path.write_text("\n".join([*others, re.sub(r"(^| )[1-9]\d*", "", last).strip()]))
            self.assertIn("excludes more than", self.call(*check, path, status=1).stderr)


class SearchTest(ProgramTest):
    def find(self, statement, order, *flags, status=0):
        return self.json("find", statement, "--order", order, "--class", "oriented", *flags,
                         status=status)

    def test_an_oriented_graph_on_7_vertices_needs_20_arcs_for_three_colours(self):
        best = self.find("dichromatic >= 3", 7, "--minimize", "arc_count")
        self.assertEqual((best["value"], best["optimal"], best["class"]), ("20", True, "oriented"))
        self.assertEqual(len(arcs_of(best["witness"]["digraph6"])), 20)

    def test_the_oriented_ramsey_number_is_15(self):
        statement = NO_TT3 + " and independence < 4"
        arcs = arcs_of(self.find(statement, 14)["witness"]["digraph6"])
        self.assertFalse([(u, v) for u, v in arcs if (v, u) in arcs
                          or any({(u, w), (v, w)} <= arcs for w in range(14))])
        self.assertTrue(all(arcs.intersection(itertools.permutations(four, 2))
                            for four in itertools.combinations(range(14), 4)))
        none = self.find(statement, 15, "--method", "sat", "--proof-dir", "proofs", status=1)
        self.assertEqual(none["ruled_out"], {"15": "sat"})
        formula = (self.folder / "proofs" / "order-15.cnf").read_text()
        self.assertIn("the digraph is an oriented graph", formula)

    def test_two_open_conjectures_hold_on_8_vertices_but_not_with_2_cycles(self):
        for statement in (SECOND, "3 * min_score < n or triangles > 0"):
            self.assertEqual(self.find(f"not ({statement})", 8, status=1)["status"], "none")
            refuted = self.json("conjecture", statement, "--class", "loopless", status=1)
            self.assertEqual(refuted["counterexample"]["digraph6"], TWO_CYCLE)

    def test_facts_about_tournaments_fail_in_other_classes_by_each_method(self):
        for statement in ["all(into(v) == V - out(v) - {v} for v in V)", "kings != {}",
                          "2 * arc_count == n * (n - 1)", "acyclic or triangles > 0",
                          "2 * max_score >= n - 1", "2 * min_score < n"]:
            for method in ("enumerate", "sat"):
                command = ["conjecture", statement, "--max-order", 4, "--method", method]
                self.tfvs(*command)
                self.tfvs(*command, "--class", "loopless", status=1)

    def test_annealing_starts_from_a_member_of_the_class(self):
        start = self.write("start.d6", PATH + "\n")
        found = self.find("girth == 9", 9, "--start", start, "--svg", "cycle.svg")
        self.assertEqual(len(arcs_of(found["witness"]["digraph6"])), 9)
        xml.parse(self.folder / "cycle.svg")
        self.assertEqual(self.find("girth == 5", 16, "--method", "symmetric")["method"],
                         "symmetric")

    def test_a_count_on_10_vertices_does_not_come_from_the_formula_for_tournaments(self):
        last = int(self.tfvs("enumerate", 10, "--class", "bipartite", "--count"))
        answer = self.json("conjecture", "fvs < n", "--class", "bipartite", "--max-order", 10)
        self.assertEqual(answer["tournaments"], sum(COUNTS["bipartite"]) + last)


class RunTest(ProgramTest):
    def test_shards_merge_and_do_not_mix_with_another_class(self):
        command = ["survey", "girth", "--orders", "5..6", "--state", "run"]
        self.tfvs(*command, "--class", "oriented", "--shard", "0/2")
        self.refused("mismatched", *command, "--class", "semicomplete", "--shard", "0/2")
        self.refused('class "oriented", but this run has "tournament"', *command, "--shard", "0/2")
        self.tfvs(*command, "--class", "oriented", "--shard", "1/2")
        self.assertEqual(self.tfvs("merge", "run", "--report", "page.html"),
                         self.tfvs(*command[:-2], "--class", "oriented"))
        self.assertIn("21,480 oriented graphs", (self.folder / "page.html").read_text())

    def test_each_claim_of_a_file_has_its_class(self):
        claims = 'class = "oriented"\n' + "".join(
            f'[[claim]]\nname = "{name}"\nstatement = "girth != 2"\nmax_order = 4\n{own}\n'
            for name, own in [("a", ""), ("b", 'class = "tournament"'),
                              ("c", 'class = "loopless"')])
        answer = self.json("verify", "--claims", self.write("claims.toml", claims), "--report",
                           "page.html", status=1)
        self.assertEqual([(claim.get("class"), claim["status"], claim["tournaments"])
                          for claim in answer["claims"][:2]],
                         [("oriented", "holds", 52), (None, "holds", 8)])
        self.assertEqual(answer["claims"][2]["counterexample"]["digraph6"], TWO_CYCLE)
        self.assertIn("<svg", (self.folder / "page.html").read_text())
        self.refused('<stdin>:1: this is not an oriented graph', "verify", "--claims",
                     "claims.toml", "a", "--input", "-", stdin=TWO_CYCLE)
        self.refused("bad.toml:1: class must be one of", "verify", "--claims",
                     self.write("bad.toml", claims.replace("oriented", "digraph")))


class InputTest(ProgramTest):
    def test_a_digraph_outside_the_class_is_refused_with_its_line_and_pair(self):
        for kind, member, outsider, cause, taker in [
                ("tournament", TRIANGLE, PATH, "no arc between vertex 0 and vertex 2", "oriented"),
                ("semicomplete", TWO_CYCLE, PATH, "between vertex 0 and vertex 2", "bipartite"),
                ("oriented", PATH, TWO_CYCLE, "between vertex 0 and vertex 1", "semicomplete"),
                ("bipartite", PATH, TRIANGLE, "vertex 1", "tournament")]:
            file = self.write("in.d6", f"{member}\n{outsider}\n")
            for command in (["pick", file, "--where", "n > 0"], ["survey", "n", "--input", file],
                            ["conjecture", "n > 0", "--input", file],
                            ["find", "n > 0", "--order", 3, "--start", file],
                            ["catalogue", "--minimal", "n > 0", "--check", file]):
                errors = self.call(self.program, *command, "--class", kind, status=2).stderr
                self.assertRegex(errors, f"in.d6:2: .*{cause}.*--class {taker}")
        self.refused("loop at vertex 0", "pick", "-", "--where", "strong", "--class", "loopless",
                     stdin=LOOP)

    def test_describe_and_draw_take_a_graph_with_names(self):
        graph = self.write("g.dot", "digraph { a -> b -> a; b -> c -> d -> a }")
        described = self.json("describe", graph, "--class", "loopless")
        self.assertEqual([described["invariants"].get(name) for name in (
            "girth", "arc_count", "independence", "fvs", "banks")], ["2", "5", "2", "1", None])
        self.assertEqual(described["witnesses"]["girth"], [["a", "b"]])
        self.assertIn("girth(V - {root})", "".join(xml.fromstring(self.tfvs(
            "draw", graph, "--class", "loopless", "--root", "a", "--highlight",
            "V if girth(V - {root}) == 0 else {}")).itertext()))
        self.typeset(self.tfvs("draw", graph, "--class", "loopless", "--format", "tikz"))
        for command in ("describe", "draw"):
            self.refused('between "a" and "b"', command, graph, "--class", "oriented")
            self.refused("--class loopless takes it", command, graph)

    def test_results_both_ways_are_a_2_cycle_except_in_a_tournament(self):
        for file in (self.write("arcs.txt", "a b\nb a\nb c\n"),
                     self.write("matrix.txt", "0 1 0\n1 0 1\n0 0 0\n")):
            for command in (["describe"], ["draw"], ["survey", "n", "--input"]):
                for flags, cause in (([], "settled by majority.*open pairs"),
                                     (["--class", "oriented"], "a 2-cycle between")):
                    errors = self.call(self.program, *command, file, *flags, status=2).stderr
                    self.assertRegex(errors, f"(?s){cause}.*; --class loopless takes it")
            self.assertEqual(self.json("survey", "girth", "--input", file, "--class",
                                       "loopless")["max"], "2")
            for flags, arcs in (([], "3"), (["--opposite", "majority"], "1")):
                self.assertEqual(self.json("describe", file, "--class", "loopless",
                                           *flags)["invariants"]["arc_count"], arcs)

    def test_a_bound_on_an_invariant_beyond_its_largest_order_is_bad_input(self):
        for kind in ("tournament", "oriented"):
            self.refused("dichromatic takes at most 42 vertices", "pick", "-", "--where",
                         "dichromatic <= 2", "--class", kind,
                         stdin=self.tfvs("generate", "transitive", 43))

    def test_what_needs_a_tournament_is_refused_with_the_reason(self):
        for cause, *command in [
                ("banks is defined only for tournaments", "conjecture", "banks != {}"),
                ("regular is defined only", "enumerate", 5, "--where", "regular"),
                ("slater is defined only", "draw", "-", "--highlight", "slater"),
                ("teq is defined only", "survey", "X", "--define", "X = len(teq)"),
                ("--symmetry takes only tournaments", "enumerate", 5, "--symmetry", 5),
                ("gluing takes only tournaments", "find", "strong", "--order", 5, "--method",
                 "glue"),
                ("one bit for each pair", "enumerate", 5, "--format", "upper"),
                ("families of tournaments", "catalogue", "T5"),
                ("--class", "conjecture", "--layer", 3, "--free", "T7", "--avoids", "T5")]:
            self.refused(cause, *command, "--class", "oriented", stdin=PATH)
        self.tfvs("catalogue", "--minimal", "girth == 4", "--class", "oriented", "--max-order", 4,
                  "--state", "run")
        self.refused("one bit for each pair", "merge", "run", "--format", "upper")


unittest.main()
