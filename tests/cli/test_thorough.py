"""certify --thorough, --corpus and --ratio any, large orders, and what a pass says of itself."""

import shlex
import sys
import unittest

from harness import (EXAMPLES, FAULTS, MUTANT_SOLVER, NO_HURRY, ROOT, TFVS, TIME_PASSES,
                     ProgramTest)

EXACT = shlex.quote(MUTANT_SOLVER)
TRIANGLE = (FAULTS / "triangle.gr").read_text()
# These leave only the constructed instances, and a few hundred quick ones.
LARGE = ["--class", "pace", "--max-order", 1, "--ratio", 1, "--large-order"]
QUICK = ["--thorough", "--max-order", 2, "--large-order", 4, "--hunt", 0]


def mutant(bug=None):
    return ["certify", "--batch", "--solver", f"{EXACT} --batch" + (f" --bug {bug}" if bug else "")]


def faulty_if(condition, fault):
    """A solver that runs `fault` if its order meets a condition of `test`, and else is exact."""
    return ["certify", "--solver",
            'cat > $$.gr; n=$(sed -n "/%/d; s/ .*//p; q" $$.gr); '
            f'if [ "$n" {condition} ]; then {fault}; else {EXACT} < $$.gr; fi; rm $$.gr']


class CertifyingTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.use_solvers_clock()


class ThoroughTest(CertifyingTest):
    def test_a_correct_solver_passes_on_every_loopless_class(self):
        report = self.json(*mutant(), "--thorough", "--large-order", 70, "--hunt", 0)
        self.assertEqual((report["passed"], report["ratio"], report["class"], report["too_slow"]),
                         (True, "1", "loopless", []))
        bipartite = self.json("certify", "--class", "bipartite", "--max-order", 8,
                              "--weightings", 0)
        self.assertEqual(report["tournaments"], 532 + bipartite["tournaments"] + 634 + 238)
        self.assertEqual(report["not_tried"], ["loops", "more than 70 vertices"])

    def test_bugs_of_reductions_searches_and_weights_are_caught(self):
        for bug in ["core-one-way", "cycle-end", "float-compare"]:
            report = self.json(*mutant(bug), "--thorough", "--hunt", 0, status=1)
            self.assertEqual((report["repeats"], report["shrunk"]), (True, True), bug)
            self.call("sh", "-c", report["replay"], status=1)

    def test_a_class_keeps_the_instances_within_it(self):
        solver = shlex.join([sys.executable, "-I", "-S", str(EXAMPLES / "solver.py")])
        command = ["certify", "--solver", solver, *QUICK, "--ratio", 3, "--weightings", 0]
        self.assertTrue(self.json(*command, "--class", "tournament")["passed"])
        self.assertEqual(self.json(*command, status=1)["counterexample"]["digraph6"], "&AW")

    def test_weights_are_tried_only_if_the_solver_reads_them(self):
        for solver, words in [(f"grep -v % | {EXACT}", "seems to ignore them"),
                              (f"tee $$ | {EXACT} && ! grep -q % $$", "with a comment line")]:
            self.assertRegex(self.tfvs("certify", "--solver", solver, *QUICK),
                             f"Not tried:\n  weights .*{words}")
            self.tfvs("certify", "--solver", solver, *QUICK, "--weightings", 1, status=1)
        self.assertNotIn("weights", self.json("certify", "--solver", EXACT, *QUICK)["not_tried"])

    def test_a_solver_that_misreads_weights_is_tested_with_them(self):
        shifted = f"sed -E 's/(tfvs-weights) ([0-9]+)(.*)/\\1\\3 \\2/' | {EXACT}"
        report = self.json("certify", "--solver", shifted, *QUICK, status=1)
        self.assertEqual(report["failure"], "exceeded ratio")

    def test_no_instance_is_larger_than_the_large_order(self):
        report = self.json(*faulty_if("-gt 5", "exit 3"), "--thorough", "--large-order", 5,
                           "--hunt", 0, "--weightings", 0, "--class", "oriented")
        self.assertIn("more than 5 vertices", report["not_tried"])

    def test_the_hunt_draws_larger_digraphs_than_the_rest_of_the_test(self):
        # The clock stands still, so the hunt goes on until the solver fails.
        report = self.json(*faulty_if("-eq 45", "exit 3"), "--thorough", "--class", "tournament",
                           "--max-order", 1, "--large-order", 47, "--weightings", 0,
                           "--shrink-time", 0, status=1)
        self.assertEqual((report["counterexample"]["order"], report["hunted"] > 0), (45, True))

    def test_our_own_algorithms_take_it_within_their_class_and_ratio(self):
        for algorithm, ratio in [("exact", "1"), ("cdz", "5/2"), ("layers", "7/9")]:
            report = self.json("certify", "--algorithm", algorithm, *QUICK[:4], 16, "--hunt", 0)
            self.assertEqual((report["passed"], report["ratio"]), (True, ratio))

    def test_shards_add_up_and_do_not_mix_with_a_plain_test(self):
        command = [*mutant(), *QUICK[:4], 33, "--hunt", 0]
        self.tfvs(*command, "--state", "run", "--shard", "0/2")
        self.refused("mismatched", *mutant(), *LARGE, 33, "--state", "run", "--shard", "0/2")
        self.tfvs(*command, "--state", "run", "--shard", "1/2")
        self.assertEqual(self.tfvs("merge", "run"), self.tfvs(*command))


class LargeTest(CertifyingTest):
    def test_a_failure_on_a_large_instance_is_shrunk_and_its_replay_shows_a_lighter_set(self):
        report = self.json(*mutant("mask-64"), *LARGE, 130, status=1)
        failure = report["counterexample"]
        self.assertEqual((report["failure"], report["shrunk"]), ("exceeded ratio", True))
        self.assertIn("loopless digraphs with", failure["origin"])
        self.assertTrue(64 < failure["order"] < 100)
        optimum = self.json("solve", report["saved"])["weight"]
        self.assertEqual(len(report["lighter_set"]), optimum)
        self.assertGreater(len(report["answer"]), optimum)
        replayed = self.call("sh", "-c", report["replay"], status=1).stdout
        self.assertRegex(replayed, f"the optimum {optimum}\n  answer .*\n  lighter ")

    def test_shrinking_finds_the_order_at_which_a_solver_breaks(self):
        report = self.json(*faulty_if("-ge 90", "exit 3"), *LARGE, 300, status=1)
        self.assertEqual((self.folder / report["saved"]).read_text(), "90 0 0\n" + "\n" * 90)

    def test_shrinking_shortens_a_long_cycle(self):
        (self.folder / "corpus").mkdir()
        self.write("corpus/long.gr",
                   "200 200 0\n" + "".join(f"{v % 200 + 1}\n" for v in range(1, 201)))
        for kind, order in [("oriented", 3), ("loopless", 2)]:
            report = self.json("certify", "--solver", "true", "--class", kind, "--corpus", "corpus",
                               status=1)
            self.assertEqual(report["counterexample"]["order"], order)

    def test_a_solver_that_is_only_too_slow_is_told_so_and_has_not_failed(self):
        command = [*faulty_if("-ge 33", f"{TIME_PASSES}; sleep 1000"), *LARGE, 200, "--jobs", 1]
        report = self.json(*command, "--save-slow", "slow.gr")
        self.assertEqual((report["passed"], {one["order"] for one in report["too_slow"]}),
                         (True, {33}))
        self.assertIn("more than 32 vertices", report["not_tried"])
        self.assertTrue((self.folder / "slow.gr").read_text().startswith("33 "))

    def test_the_time_that_a_solver_needs_to_start_does_not_make_it_too_slow(self):
        # Each start takes 2 s, and this shard's first instance has more than 12 vertices.
        solver = f'printf %2s >> "$TFVS_CLOCK_FILE"; exec {EXACT} --batch'
        report = self.json("certify", "--solver", solver, "--batch", *QUICK[:4], 33, "--hunt", 0,
                           "--class", "tournament", "--weightings", 0, "--jobs", 1, "--shard",
                           "100/1000")
        self.assertEqual((report["instances"] > 0, report["too_slow"]), (True, []))

    def test_a_solver_that_never_answers_a_small_instance_has_failed(self):
        command = faulty_if("-ge 4", f"{TIME_PASSES}; sleep 1000")
        self.assertEqual(self.json(*command, *QUICK, "--jobs", 1, status=1)["failure"], "hang")

    def test_a_solver_that_is_stuck_is_told_from_a_slow_one_by_shrinking(self):
        flags = [*QUICK[:4], 13, "--hunt", 0, "--class", "tournament", "--jobs", 1,
                 "--shrink-time", 10**6]
        wait = f"touch waited; {TIME_PASSES}; sleep 1000"
        self.assertTrue(self.json(*faulty_if("-ge 13", wait), *flags)["passed"])
        (self.folder / "waited").unlink()
        # This solver is first stuck on 13 vertices, and from then on also on 5.
        report = self.json(*faulty_if('-ge 13 -o -e waited -a "$n" -ge 5', wait), *flags, status=1)
        self.assertEqual((report["failure"], report["counterexample"]["order"]), ("hang", 5))

    def test_every_class_reaches_the_order_that_was_asked_for(self):
        for kind, order in [("tournament", 300), ("bipartite", 140), ("digraph", 1234)]:
            output = self.tfvs("certify", "--algorithm", "exact", "--class", kind, "--max-order", 1,
                               "--weightings", 0, "--large-order", order)
            self.assertIn(f"constructed ones of up to {order:,}.", output)
        self.refused("at most 64", "certify", "--algorithm", "mvv", "--large-order", 65)
        self.refused("10000", "certify", "--large-order", 10_001)


class CorpusTest(CertifyingTest):
    def setUp(self):
        super().setUp()
        (self.folder / "corpus" / "more").mkdir(parents=True)
        self.command = ["--class", "pace", "--ratio", 1, "--corpus", "corpus"]
        self.small = [*self.command, "--max-order", 1, "--large-order", 0]

    def test_a_saved_failure_becomes_a_regression_test(self):
        first = self.json(*mutant("lift-order"), *self.command, "--save", "corpus/new/", status=1)
        again = self.json(*mutant("lift-order"), *self.small, status=1)
        self.assertEqual((again["instances"], again["counterexample"]["origin"]),
                         (1, first["saved"]))
        self.assertEqual(self.json(*mutant(), *self.small)["from_corpus"], 1)

    def test_every_graph_of_every_file_is_run(self):
        self.write("corpus/more/all.d6", self.tfvs("enumerate", 5))
        self.write("corpus/large.gr", self.tfvs("generate", "noisy", 99, "--noise", 0.001,
                                                "--format", "pace"))
        self.write("corpus/README.md", "Graphs on which the solver once failed.")
        self.write("corpus/.gitkeep", "")
        report = self.json(*mutant(), *self.small)
        self.assertEqual(report["from_corpus"], 13)
        self.assertIn("more than 99 vertices", report["not_tried"])

    def test_a_bad_file_or_folder_is_refused_before_the_solver_runs(self):
        command = ["certify", "--solver", "touch ran"]
        self.refused("cannot read this folder", *command, "--corpus", "missing")
        self.refused("takes no --corpus", "certify", "--algorithm", "layers", "--corpus", "corpus")
        self.write("corpus/loop.gr", "1 1 0\n1\n")
        self.refused("loop.gr: this is no loopless digraph", *command, *self.small)
        self.write("corpus/loop.gr", "2 1 0\n\n7\n")
        self.refused("loop.gr:3", *command, *self.small)
        self.write("corpus/loop.gr", "these are my notes\n")
        self.refused("Every file in a corpus must be a graph", *command, *self.small)
        self.assertFalse((self.folder / "ran").exists())

    def test_a_stored_run_does_not_resume_with_another_corpus(self):
        command = [*mutant(), *self.small, "--state", "run"]
        self.tfvs(*command)
        self.write("corpus/triangle.gr", TRIANGLE)
        self.refused("mismatched", *command)

    def test_an_optimum_that_is_not_found_in_time_is_never_a_pass(self):
        self.write("corpus/hard.gr", self.tfvs("generate", "uniform", 700, "--format", "pace"))
        self.use_counted_clock(10_000)
        report = self.json("certify", "--algorithm", "triangle", "--ratio", "1.1", "--corpus",
                           "corpus", "--max-order", 1, "--jobs", 1, status=3)
        self.assertEqual((report["passed"], report["unsettled"]), (False, 1))


class ReportTest(CertifyingTest):
    SMALL = ["--max-order", 3, "--large-order", 0]

    def test_any_ratio_checks_for_cycles_and_counts_the_ratios(self):
        everything = ["certify", "--solver", "seq $(cut -d ' ' -f 1 | head -n 1)", "--ratio", "any"]
        report = self.json(*everything, *self.SMALL)
        self.assertEqual((report["passed"], report["ratio"], report["worst_ratio"]),
                         (True, "any", "3"))
        self.assertEqual({key: count for key, count in report["ratios"].items() if count},
                         {"up to 3": 2, "infinite": 6})
        report = self.json("certify", "--solver", "true", "--ratio", "any", status=1)
        self.assertIn("remaining cycle", self.call("sh", "-c", report["replay"], status=1).stdout)

    def test_a_pass_without_a_ratio_says_if_the_solver_was_not_optimal(self):
        command = [*mutant("cycle-length"), "--class", "loopless", "--max-order", 1]
        self.assertRegex(self.tfvs(*command), "(?s)not always optimal.*No --ratio was given")
        self.assertNotIn("No --ratio", self.tfvs(*command, "--ratio", "7/3"))
        self.assertIn("Every answer was optimal", self.tfvs(*mutant(), *self.SMALL))

    def test_a_pass_says_what_it_did_not_try(self):
        self.assertEqual(self.json(*mutant(), *self.SMALL)["not_tried"],
                         ["weights", "digraphs other than tournaments", "more than 3 vertices"])
        report = self.json(*mutant(), *self.SMALL, "--class", "oriented", "--weightings", 1)
        self.assertEqual(report["not_tried"], ["2-cycles", "loops", "more than 3 vertices"])


class CMakeTest(ProgramTest):
    def test_the_function_passes_on_the_new_flags(self):
        (self.folder / "graphs").mkdir()
        self.write("graphs/triangle.gr", TRIANGLE)
        self.write("CMakeLists.txt", f"""
            cmake_minimum_required(VERSION 3.21)
            project(user NONE)
            add_executable(tfvs::program IMPORTED)
            set_target_properties(tfvs::program PROPERTIES IMPORTED_LOCATION "{TFVS}")
            include("{ROOT}/cmake/tfvs-certify.cmake")
            enable_testing()
            tfvs_add_certification_test(NAME mine SOLVER "{MUTANT_SOLVER}" --batch THOROUGH BATCH
                RATIO any CORPUS graphs MAX_ORDER 2 LARGE_ORDER 0 HUNT 0 TIME_LIMIT {NO_HURRY[1]})
            """)
        self.call(self.tool("cmake"), "-S", ".", "-B", "build", "-G", "Ninja")
        self.assertRegex(self.call("ctest", "--test-dir", "build", "-V").stdout,
                         "(?s)at ratio any.* small loopless digraphs.*1 came from --corpus")


unittest.main()
