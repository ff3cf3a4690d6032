"""Inputs that drew a misleading verdict, a crash or a stall."""

import os
import pty
import subprocess
import sys
import unittest

from harness import EXAMPLES, FAULTS, ROOT, TFVS, ProgramTest


class VerdictFaultsTest(ProgramTest):
    def test_no_name_can_give_the_python_checker_other_weights(self):
        proof = FAULTS / "line-separator.proof"
        pace = self.tfvs("convert", FAULTS / "line-separator.csv", "--format", "pace")
        for graph in [pace, *(f"% a{end}% tfvs-weights 9 9 9\n3 3 0\n2\n3\n1\n"
                              for end in "\u2028\u2029\x85\x0b\x0c\x1c")]:
            self.write("g.gr", graph)
            self.call(sys.executable, EXAMPLES / "check_proof.py", "g.gr", proof, status=1)
            self.tfvs("check", "g.gr", proof, status=1)
        self.write("g.gr", "% tfvs-weights 9 9 9\n3 3 0\n2\n3\n1\n")
        self.call(sys.executable, EXAMPLES / "check_proof.py", "g.gr", proof)

    def test_a_proof_with_a_very_wide_clause_is_undecided_and_names_the_limit(self):
        steps = "".join(f"l {size} {' '.join(str(2 * x) for x in range(size))} 0\ny\n"
                        for size in [3, 8, 32, 192, 1600, 8000])
        self.write("p", f"tfvs-proof 1\n{{}}\nremoved 0\ns\nc 0 1 2\n{steps}.\nbound 1\nend\n")
        self.assertRegex(self.call(TFVS, "check", FAULTS / "triangle.gr", "p", status=3).stderr,
                         "memory.* 2048 literals")

    def test_a_stated_claim_has_no_figure_for_non_vacuous_cases(self):
        claim, = self.json("verify", "--claims", FAULTS / "vacuous.toml")["claims"]
        self.assertEqual((claim["checked"], claim["non_vacuous"]), (532, None))

    def test_a_name_with_accents_keeps_the_table_in_line(self):
        lines = self.tfvs("verify", "--claims", FAULTS / "accented-name.toml").splitlines()
        self.assertEqual([line[:19] for line in lines[:3]],
                         ["claim        orders", "Erdős–Moser     1-3", "plain           1-3"])

    def test_the_program_and_its_citation_have_one_version(self):
        cited = (ROOT / "CITATION.cff").read_text().split("\nversion: ")[1].split()[0]
        self.assertEqual(self.tfvs("--version").split()[1], cited)
        self.assertNotEqual(cited, "1.1.0", "two earlier programs have that version")

    def test_a_counterexample_from_a_file_is_the_smallest_only_there(self):
        self.assertIn("smallest counterexample in the file", self.tfvs(
            "conjecture", "domination <= 2", "--input", "-", status=1,
            stdin=self.tfvs("generate", "paley", 19)))

    def test_merge_shows_a_counterexample_beside_unfinished_and_missing_shards(self):
        self.use_counted_clock()
        command = ["conjecture", "max_transitive >= 4 or n < 7", "--max-order", 11,
                   "--state", "run", "--jobs", 1]
        statuses = [self.call(self.program, *command, "--shard", f"{i}/4", "--time-limit", 0.05,
                              status=None).returncode for i in range(4)]
        self.assertIn(1, statuses)
        self.assertEqual(self.json("merge", "run", status=1)["counterexample"]["order"], 7)
        other = next(i for i in range(4) if statuses[i] != 1)
        (self.folder / "run" / f"shard-{other}-of-4.json").unlink()
        self.assertIn("Here is a counterexample", self.tfvs("merge", "run", status=1))
        self.assertLess(self.json("merge", "run", status=1)["holds_up_to"], 6)
        (self.folder / "run" / f"shard-{statuses.index(1)}-of-4.json").unlink()
        self.refused("shard", "merge", "run")

    def test_deep_keys_in_a_claims_file_are_refused(self):
        key = ".".join("a" * 2000)
        self.refused("nested too deeply", "verify", "--claims",
                     self.write("c.toml", "x = " + f"[{{{key} = [\n" * 120 + "]}]" * 120))
        self.tfvs("verify", "--claims", self.write("c.toml", (
            f'[[claim]] # {key}\nname = """\\"{key}""""\nplace = \'{key}\'\n'
            'statement = "n > 0"\nmax_order = 2')))

    def test_the_planner_heeds_the_time_limit(self):
        loops = " ".join(f"for {name} in range(999)" for name in "abcd")
        self.tfvs("enumerate", 5, "--where", f"max_score <= sum(1 {loops})", "--time-limit", 0.1,
                  status=3)

    def test_the_plan_meets_no_limit_that_the_statement_avoids(self):
        line = self.tfvs("generate", "noisy", 32, "--noise", 0)
        for flags in [[], ["--no-plan"]]:
            self.assertEqual(self.tfvs("pick", "-", "--where", "triangle_lp > 0 and fas < 9",
                                       "--count", *flags, stdin=line), "0\n")
            self.refused("at most 24", "pick", "-", "--where", "fas < 9 and strong", *flags,
                         stdin=line)

    def test_every_vertex_of_a_long_cycle_is_an_optimum(self):
        cycle = "".join(f"{v} {(v + 1) % 300}\n" for v in range(300))
        answer = self.json("solve", "-", "--all", "--limit", 300, "--time-limit", 100, stdin=cycle)
        self.assertEqual((answer["undecided"], len(answer["optima"])), ([], 300))

    def test_invariants_end_on_blow_ups_and_nested_tournaments(self):
        for name, invariant, value in [("blown-triangle", "triangle_packing", 9),
                                       ("slow-packing", "triangle_packing", 9),
                                       ("nested-triangles", "dichromatic", 5),
                                       ("slow-arc-packing", "triangle_arc_packing", 26)]:
            self.assertEqual(self.json("survey", invariant, "--input", FAULTS / f"{name}.d6",
                                       "--time-limit", 100)["counts"], {str(value): 1})

    def test_thousands_of_claims_each_have_their_own_verdict(self):
        self.write("c.toml", "".join(
            f'[[claim]]\nname = "c{i}"\nstatement = "n < 4"\nwhere = "n < {i + 2}"\nmax_order = 4\n'
            for i in range(4000)))
        claims = self.json("verify", "--claims", "c.toml", status=1)["claims"]
        self.assertEqual([claim["status"] for claim in claims], ["holds"] * 3 + ["refuted"] * 3997)

    def test_a_huge_family_is_refused_before_it_is_listed(self):
        for family in ["16:8", "16:7", "20:9"]:
            self.refused("over a million", "catalogue", family, "--time-limit", 100)
        self.assertEqual(len(self.tfvs("catalogue", "13:5").split()), 1)

    def test_escape_characters_do_not_reach_a_terminal(self):
        path = self.write("a\x1b[2J.csv", "winner,loser\nx\x1b[2J,y\n")
        reading, terminal = pty.openpty()
        self.addCleanup(os.close, reading)
        subprocess.run([TFVS, "convert", path], stdout=terminal, stderr=terminal, cwd=self.folder)
        os.close(terminal)
        shown = os.read(reading, 10000)
        self.assertNotIn(b"\x1b", shown)
        self.assertIn(b"\\x1b[2J.csv", shown)
        self.assertIn("x\x1b[2J", self.tfvs("convert", path))

    def test_convert_writes_no_table_that_would_not_read_back(self):
        for name in ["a\nb", " a", ""]:
            self.refused("would not read back", "convert", "-", stdin=f'digraph {{"{name}" -> c}}')


unittest.main()
