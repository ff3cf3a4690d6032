"""survey, conjecture, catalogue --minimal, pick, describe and claims files."""

import csv
import io
import json
import signal
import unittest
import xml.etree.ElementTree as ElementTree

from harness import EXAMPLES, HOSTILE_CSV, HOSTILE_NAMES, ROOT, TFVS, ProgramTest

ENDLESS = "all(fvs(X | Y | Z) >= 0 for X in subsets(V) for Y in subsets(V) for Z in subsets(V))"
HOSTILE_CLAIMS = """[[claim]]
name = '<b>&"x"]]>'
place = '<script>'
statement = "fvs < 2 # <b>"
max_order = 6
"""


class QuestionTest(ProgramTest):
    def survey(self, *arguments, **options):
        text = self.tfvs("survey", *arguments, "--json", **options)
        return [json.loads(line) for line in text.splitlines()]


class KnownValuesTest(QuestionTest):
    def test_counts(self):
        for where, orders, counts in [("strong", "3..9", [1, 1, 6, 35, 353, 6008, 178133]),
                                      ("regular", "7..11", [3, 0, 15, 0, 1223]),
                                      ("prime", "3..8", [1, 0, 3, 15, 197, 4008]),
                                      ("dichromatic >= 3", "6..7", [0, 4]),
                                      ("banks != kings", "6..7", [0, 4])]:
            found = self.survey("n", "--where", where, "--orders", orders)
            self.assertEqual([one["tournaments"] for one in found], counts, where)
        self.assertEqual(self.survey("fvs", "--orders", 8)[0]["counts"],
                         {"0": 1, "1": 105, "2": 1873, "3": 4525, "4": 376})

    def test_extremes_and_their_witnesses(self):
        for expression, orders, highest in [("hamiltonian_paths", "3..9", "3 5 15 45 189 661 3357"),
                                            ("fas", "3..9", "1 1 3 4 7 8 12"),
                                            ("minimal_fvs_count", "3..8", "3 3 7 12 21 25"),
                                            ("fvs / triangle_lp", "5..7", "4/3 3/2 12/7")]:
            found = self.survey(expression, "--orders", orders, "--where", "triangles > 0")
            self.assertEqual([one["max"] for one in found], highest.split())
            for end in ["min", "max"]:
                witnesses = "".join(one[end + "_witness"] + "\n" for one in found)
                again = self.survey(expression, "--input", "-", stdin=witnesses)
                self.assertEqual([one["counts"] for one in again], [{one[end]: 1} for one in found])

    def test_regular_tournaments_on_eleven_vertices(self):
        lines = self.tfvs("enumerate", 11, "--where", "regular")
        theirs = self.nauty("gentourng", "-z", "-d5", "-D5", 11)
        self.assertEqual(*(sorted(self.nauty("labelg", stdin=text).split())
                           for text in (lines, theirs)))
        odd = self.tfvs("pick", "-", "--where", "fas != triangle_arc_cover", stdin=lines)
        found = self.survey("fas", "triangle_arc_cover", "--input", "-", stdin=odd)
        self.assertEqual([one["counts"] for one in found], [{"17": 1}, {"16": 1}])
        found = self.survey("automorphisms", "--input", "-", "--where", "dichromatic > 3",
                            stdin=lines)
        self.assertEqual(found[0]["counts"], {"55": 1})

    def test_minimal_catalogues(self):
        diamonds = self.json("catalogue", "--minimal", "not locally_transitive", "--max-order", 9)
        self.assertEqual(([line[1] for line in diamonds["tournaments"]], diamonds["complete"]),
                         (["C", "C"], False))
        for name, statement, order in [("fvs2", "fvs >= 2", 9), ("fvs3", "fvs >= 3", 12)]:
            self.assertEqual(self.tfvs("catalogue", "--minimal", statement, "--max-order", order),
                             (ROOT / "catalogues" / f"{name}.d6").read_text())
        two = (ROOT / "catalogues" / "fvs2.d6").read_text().split()
        self.assertEqual(two[:3], self.tfvs("catalogue", "T5").split())
        self.assertEqual([line[1] for line in two[3:]], ["E"] * 4)
        self.assertEqual(self.tfvs("enumerate", 9, "--free", ROOT / "catalogues" / "fvs3.d6"
                                   ).count("\n"),
                         int(self.tfvs("enumerate", 9, "--where", "fvs <= 2", "--count")))

    def test_the_example_claims(self):
        for name in ["paper", "known"]:
            self.assertTrue(self.json("verify", "--claims",
                                      EXAMPLES / "claims" / f"{name}.toml")["complete"])
        claim, = self.json("verify", "beyond", "--max-order", 10)["claims"]
        self.assertEqual((claim["status"], claim["tournaments"]), ("holds", 121798))


class VerdictsTest(QuestionTest):
    def test_a_counterexample_is_smallest_and_explained(self):
        statement = "all(transitive(out(v)) or len(into(v)) > 9 for v in V)"
        larger_first = "".join(self.tfvs("enumerate", order) for order in (7, 5, 4, 3))
        for source in [["--max-order", 20], ["--input", "-"]]:
            found = self.json("conjecture", statement, *source, stdin=larger_first, status=1)
            self.assertEqual(found["counterexample"]["order"], 4)
            self.assertEqual(found["counterexample"]["values"]["transitive(out(v))"], "false")
        self.assertEqual(self.json("conjecture", "banks == kings", status=1)["holds_up_to"], 6)

    def test_only_a_class_that_dies_out_settles_every_order(self):
        command = ["conjecture", "n < 14", "--where", "max_transitive <= 4", "--max-order"]
        self.assertEqual([self.json(*command, order)["every_order"] for order in (13, 14, 24)],
                         [False, True, True])
        # An order without tournaments says nothing of larger ones unless the class is hereditary.
        for where in ["regular", "n != 6", "regular and fvs <= 3", "min_score >= n - 2"]:
            self.assertFalse(self.json("conjecture", "n < 7", "--where", where, "--max-order",
                                       6)["every_order"])
        command = ["catalogue", "--minimal", "transitive and n == 4", "--max-order"]
        self.assertEqual([self.json(*command, order)["complete"] for order in (7, 8, 12)],
                         [False, True, True])

    def test_nothing_checked_is_undecided(self):
        nothing = ["--where", "regular and n == 4"]
        self.assertEqual(self.json("conjecture", "False", *nothing, status=3)["status"],
                         "undecided")
        self.assertEqual(self.json("conjecture", "False", "--input", "-", status=3)["tournaments"],
                         0)
        self.tfvs("survey", "fvs", "--orders", "3..5", *nothing, status=3)
        self.tfvs("catalogue", "--minimal", "strong", "--max-order", 5, *nothing, status=3)
        self.write("c.toml", HOSTILE_CLAIMS + 'where = "n > 6"')
        self.assertEqual(self.json("verify", "--claims", "c.toml", status=3)["claims"][0]["status"],
                         "undecided")

    def test_the_time_limit_is_never_a_verdict(self):
        self.write("big.d6", self.tfvs("generate", "uniform", 30))
        self.write("c.toml", f'[[claim]]\nname = "a"\nstatement = "{ENDLESS}"\nmax_order = 12')
        for command in [["conjecture", ENDLESS, "--input", "big.d6"],
                        ["survey", "n", "--orders", 24],
                        ["pick", "big.d6", "--where", ENDLESS], ["verify", "--claims", "c.toml"],
                        ["enumerate", 24, "--free", "T7", "--count"],
                        ["catalogue", "--minimal", f"not {ENDLESS}", "--max-order", 12]]:
            self.assertNotIn("olds", self.tfvs(*command, "--time-limit", 0.2, status=3))

    def test_an_error_ends_a_run_that_would_never_end(self):
        self.refused("divides by zero", "survey", "1 / triangles", "--orders", 20)
        self.refused("at most 14 vertices", "survey", "triangle_arc_cover", "--orders", "3..15")
        self.refused("at most 19 vertices", "pick", "-", "--where", "hamiltonian_paths(V - {}) > 0",
                     stdin=self.tfvs("generate", "uniform", 20))
        self.refused("<stdin>:2: ", "pick", "-", "--where", "strong", stdin="&BP_\n&BP?\n")
        self.refused("a set depends", "survey", "kings")


class CommandsTest(QuestionTest):
    def test_pick_keeps_the_lines_as_they_are(self):
        for flags in [[], ["-z"]]:
            lines = self.nauty("gentourng", *flags, 9)
            strong = self.nauty("gentourng", "-c", *flags, 9)
            picked = self.tfvs("pick", "-", "--where", "strong", stdin=lines)
            self.assertEqual(picked.count("\n"), strong.count("\n"))
            kept = set(picked.split())
            self.assertEqual(picked.split(), [line for line in lines.split() if line in kept])

    def test_shards_of_lines_merge_in_order(self):
        self.write("all.d6", self.tfvs("enumerate", 8))
        for command in [["enumerate", 9, "--where", "fvs > 4"],
                        ["pick", "all.d6", "--where", "prime"],
                        ["survey", "fvs", "--input", "all.d6"],
                        ["verify", "--claims", EXAMPLES / "claims" / "paper.toml", "--max-order",
                         7]]:
            for index in range(3):
                self.tfvs(*command, "--shard", f"{index}/3", "--state", command[0], status=None)
            self.assertEqual(self.tfvs("merge", command[0]), self.tfvs(*command))

    def test_state_of_another_question_is_refused(self):
        self.write("f.d6", "&BP_\n")
        command = ["conjecture", "fvs < 9", "--where", "free_of('f.d6')", "--max-order", 2,
                   "--state", "a"]
        self.tfvs(*command)
        self.tfvs("survey", "n", "--input", "f.d6", "--state", "b")
        self.write("f.d6", "&BWO\n")
        self.refused("mismatched", *command)
        self.refused("mismatched", "survey", "n", "--input", "f.d6", "--state", "b")

    def test_a_survey_resumes_after_ctrl_c(self):
        command = ["survey", "triangle_arc_packing", "--orders", "3..9", "--json"]
        stopped = self.signalled(signal.SIGINT, *command, "--state", "state", "--jobs", 1,
                                 status=130)
        self.assertFalse(json.loads(stopped.stdout.splitlines()[-1])["complete"])
        state = json.loads((self.folder / "state" / "shard-0-of-1.json").read_text())
        self.assertTrue(0 < state["done"] < state["pieces"])
        self.assertEqual(self.tfvs(*command, "--state", "state"), self.tfvs(*command))

    def test_definitions_serve_every_command_and_claims_files(self):
        define = ["--define", "gap = fvs - triangle_packing", "--define", "over(k) = gap > k"]
        found = self.json("conjecture", *define, "not over(0)", status=1)["counterexample"]
        self.assertEqual((found["order"], found["values"]), (5, {"over(0)": "true"}))
        self.assertEqual(self.json("survey", *define, "gap", "--orders", 5)["counts"]["1"], 3)
        self.assertEqual(self.tfvs("enumerate", 5, "--where", "over(0)", "--count", *define), "3\n")
        self.assertEqual(self.tfvs("catalogue", "--minimal", "over(0)", "--max-order", 6, *define),
                         self.tfvs("catalogue", "T5"))
        claim = '[[claim]]\nname = "{}"\nstatement = "fine"\nmax_order = 5\n'
        self.write("claims.toml", 'define = ["fine = not over(1)"]\n' + claim.format("a") +
                   claim.format("b") + 'define = [\n"fine = not over(0)"]\n')
        claims = self.json("verify", "--claims", "claims.toml", *define, status=1)["claims"]
        self.assertEqual([one["status"] for one in claims], ["holds", "refuted"])
        self.refused('claims.toml:1: unknown name "over"', "verify", "--claims", "claims.toml")
        self.write("claims.toml", 'define = "a = 1"\n' + claim.format("a"))
        self.refused("claims.toml:1: define must be a list", "verify", "--claims", "claims.toml")

    def test_describe(self):
        self.write("names.csv", HOSTILE_CSV)
        found = self.json("describe", "names.csv", "--svg", "out.svg")
        self.assertEqual((found["invariants"]["triangle_lp"], sorted(found["invariants"]["kings"])),
                         ("1", sorted(HOSTILE_NAMES)))
        self.assertIn(found["witnesses"]["fvs"][0][0], HOSTILE_NAMES)
        shown = set(ElementTree.parse(self.folder / "out.svg").getroot().itertext())
        self.assertLessEqual(set(HOSTILE_NAMES), shown)
        self.refused("at most 64", "describe", "-", stdin=self.tfvs("generate", "uniform", 65))

    def test_describe_prints_the_same_on_any_number_of_threads(self):
        lines = self.tfvs("enumerate", 6)
        alone, together = (self.call(self.program, "describe", "-", "--json", "--jobs", jobs,
                                     stdin=lines + "&B?\n", status=2) for jobs in (1, 3))
        self.assertEqual((alone.stdout, alone.stderr), (together.stdout, together.stderr))
        self.assertEqual([json.loads(line)["digraph6"] for line in alone.stdout.splitlines()],
                         lines.split())

    def test_claims_that_share_a_walk_come_out_as_they_do_alone(self):
        statements = ["fvs < 2", "domination < 3", "n > 0", "banks == kings"]
        self.write("c.toml", "".join(f'[[claim]]\nname = "{text}"\nstatement = "{text}"\n'
                                     'max_order = 8\n' for text in statements))
        together = self.json("verify", "--claims", "c.toml", status=1)["claims"]
        self.assertEqual([claim["orders"] for claim in together], ["1-5", "1-7", "1-8", "1-7"])
        alone = [self.json("verify", "--claims", "c.toml", one, status=None) for one in statements]
        self.assertEqual(together, [report["claims"][0] for report in alone])

    def test_text_stays_text(self):
        self.write("c.toml", HOSTILE_CLAIMS)
        self.tfvs("verify", "--claims", "c.toml", "--junit", "c.xml", "--report", "c.html",
                  status=1)
        case = ElementTree.parse(self.folder / "c.xml").find(".//testcase")
        self.assertEqual((case.get("name"), case[0].tag), ('<b>&"x"]]>', "failure"))
        self.assertNotRegex((self.folder / "c.html").read_text(), "<b>|<script")
        table = self.tfvs("survey", "+fvs", 'max(n, removes("mvv"))', "--orders", 1, "--format",
                          "csv")
        self.assertEqual([row["expression"] for row in csv.DictReader(io.StringIO(table))],
                         ["'+fvs", 'max(n, removes("mvv"))'])

    def test_a_bad_claims_file_names_its_line(self):
        for change, message in [(("max_order", "maxorder"), ':5: unknown key "maxorder"; did you'),
                                (("= 6", '= "6"'), ":5: max_order must be"),
                                (("fvs <", "fsv <"), ':4: unknown name "fsv"; did you mean "fvs"'),
                                (("place = '", "place '"), ":3: "),
                                (("name", "#"), ":1: this claim has no name"),
                                (("[[claim]]", "[claim]"), ": holds no claims"),
                                (("= 6\n", "= 6\n" + HOSTILE_CLAIMS), ":7: name ")]:
            self.write("c.toml", HOSTILE_CLAIMS.replace(*change))
            self.refused("c.toml" + message, "verify", "--claims", "c.toml")
        self.assertEqual(self.call(TFVS, "verify", "--claims", "-", stdin="a." * 10**5 + "a = 1",
                                   status=None).returncode, 2)


unittest.main()
