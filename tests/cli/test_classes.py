"""certify on other classes than tournaments and with a hunt; bipartite; the kernel."""

import json
import shlex
import sys
import unittest
from fractions import Fraction

from harness import ROOT, ProgramTest


def planted(fault):
    solver = [sys.executable, "-I", "-S", str(ROOT / "tests" / "cli" / "planted_solver.py"), fault]
    return ["certify", "--solver", shlex.join(solver), "--ratio", 1, "--large-order", 0]


class ClassTest(ProgramTest):
    def caught(self, fault, kind, order):
        self.use_solvers_clock()
        self.assertTrue(self.json(*planted(fault), "--max-order", 4)["passed"])
        report = self.json(*planted(fault)[:-1], 9, "--class", kind, "--max-order", 1, status=1)
        self.assertEqual((report["failure"], report["counterexample"]["order"], report["shrunk"]),
                         ("remaining cycle", order, True))
        self.assertIn("remaining cycle", self.call("sh", "-c", report["replay"], status=1).stdout)
        return report

    def test_a_solver_that_ignores_2_cycles_is_caught_and_shrunk(self):
        report = self.caught("ignores-2-cycles", "digraph", 2)
        self.assertEqual(report["counterexample"]["digraph6"], "&AW")
        self.refused("no oriented graph, as it has loops or 2-cycles", "certify", "--class",
                     "oriented", "--replay", report["saved"])

    def test_a_solver_that_looks_only_for_triangles_is_caught_within_the_class(self):
        saved = self.caught("only-triangles", "bipartite", 4)["saved"]
        self.assertEqual(self.json("solve", saved, "--algorithm", "bipartite")["lower_bound"], 1)

    def test_our_own_algorithms_pass_on_the_classes_that_they_take(self):
        for kind, order, members in [("oriented", 4, 52), ("digraph", 3, 116),
                                     ("bipartite", 4, 20)]:
            report = self.json("certify", "--class", kind, "--max-order", order, "--large-order",
                               17, "--weightings", 1)
            self.assertEqual((report["passed"], report["tournaments"]), (True, members))
        self.refused("mvv takes only the class tournament", "certify", "--algorithm", "mvv",
                     "--class", "oriented")
        self.refused("up to 5 vertices", "certify", "--class", "digraph", "--max-order", 6)

    def test_the_shards_of_a_class_merge_and_do_not_mix_with_another(self):
        command = ["certify", "--algorithm", "exact", "--max-order", 4, "--weightings", 1]
        self.tfvs(*command, "--class", "oriented", "--shard", "0/2", "--state", "run")
        self.refused("mismatched", *command, "--shard", "0/2", "--state", "run")
        self.tfvs(*command, "--class", "oriented", "--shard", "1/2", "--state", "run")
        self.assertEqual(self.tfvs("merge", "run"), self.tfvs(*command, "--class", "oriented"))


class HuntTest(ProgramTest):
    def test_only_the_hunt_finds_a_fault_under_rare_weights(self):
        self.use_solvers_clock()
        command = [*planted("rounds"), "--max-order", 4, "--weightings", 8]
        self.assertTrue(self.json(*command)["passed"])
        report = self.json(*command, "--hunt", 500, status=1)
        self.assertEqual((report["failure"], report["counterexample"]["order"]),
                         ("exceeded ratio", 3))
        self.assertGreater(report["hunted"], 0)

    def test_the_hunt_says_whether_it_changes_weights(self):
        for fault, words in [("ignores-weights", "seems to ignore"), ("none", "reads weights")]:
            result = self.call(self.program, *planted(fault), "--max-order", 3, "--hunt", 0)
            self.assertIn(words, result.stderr)

    def test_the_hunt_reports_a_worse_ratio_than_the_sweep(self):
        self.use_counted_clock()
        command = ["certify", "--algorithm", "mvv-fast", "--max-order", 6, "--weightings", 1,
                   "--jobs", 1]
        plain, hunted = self.json(*command), self.json(*command, "--hunt", 0.2)
        self.assertEqual(hunted["instances"], plain["instances"] + hunted["hunted"])
        self.assertGreater(Fraction(hunted["worst_ratio"]), Fraction(plain["worst_ratio"]))


class RelatedWorkTest(ProgramTest):
    def test_bipartite_has_a_certificate_and_a_claim_and_names_what_it_refuses(self):
        self.write("square.csv", "winner,loser\na,x\nx,b\nb,y\ny,a\n")
        self.tfvs("solve", "square.csv", "--algorithm", "bipartite", "--certificate", "proof.json")
        self.assertEqual(self.json("check", "square.csv", "proof.json")["lower_bound"], 1)
        self.write("more.csv", "winner,loser\na,x\nx,b\nb,y\ny,a\nx,y\n")
        self.refused('"x" and "y" have an arc', "solve", "more.csv", "--algorithm", "bipartite")
        claim, = self.json("verify", "bipartite", "--max-order", 6)["claims"]
        self.assertEqual((claim["status"], claim["checked"]), ("holds", 5 * claim["tournaments"]))

    def test_the_kernel_keeps_the_answer(self):
        self.write("big.d6", self.tfvs("generate", "noisy", 500, "--noise", 0.0001))
        optimum = self.json("solve", "big.d6")["weight"]
        kernel = self.json("kernel", "big.d6", "--at-most", optimum)
        small = json.loads(self.tfvs("solve", "-", "--json", stdin=kernel["digraph6"]))
        self.assertEqual((small["order"], small["weight"]), (len(kernel["kept"]), kernel["budget"]))
        self.assertLess(small["order"], 100)
        self.assertIn("None.", self.tfvs("kernel", "big.d6", "--at-most", 1, status=1))

    def test_the_kernel_refuses_what_it_does_not_speak_of(self):
        self.refused("--ties break", "kernel", "-", "--at-most", 1,
                     stdin="winner,loser\na,b\nb,c\n")
        self.refused("no weights", "kernel", "-", "--at-most", 1,
                     stdin=self.tfvs("generate", "uniform", 4, "--format", "pace", "--weighted"))


unittest.main()
