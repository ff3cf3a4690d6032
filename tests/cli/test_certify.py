"""certify, on tfvs's own algorithms and on solvers with one fault each."""

import os
import pathlib
import shlex
import sys
import unittest
import xml.etree.ElementTree as ElementTree

from harness import EXAMPLES, FAULTS, TFVS, TIME_PASSES, ProgramTest

EXACT = f"{shlex.quote(TFVS)} solve - --format pace --jobs 1"


def from_order(order, fault):
    """A solver that is exact on fewer vertices, and else runs `fault`."""
    return (f'input=$(cat); n=$(echo "$input" | grep -v % | head -n 1 | cut -d " " -f 1); '
            f'if [ "$n" -ge {order} ]; then {fault}; else echo "$input" | {EXACT}; fi')


def is_running(pid):
    try:
        return pathlib.Path(f"/proc/{pid}/stat").read_text().split(") ")[1][0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


class CertifyTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.use_solvers_clock()

    def fails_as(self, kind, solver, order, *flags):
        report = self.json("certify", "--solver", solver, "--ratio", 1, "--max-order", 4,
                           "--junit", "report.xml", *flags, status=1)
        self.assertEqual((report["passed"], report["failure"]), (False, kind))
        self.assertEqual(report["counterexample"]["order"], order)
        self.assertIn(kind, self.call("sh", "-c", report["replay"], status=1).stdout)
        case = ElementTree.parse(self.folder / "report.xml").find("testsuite/testcase")
        self.assertIn(solver, case.get("name"))
        self.assertEqual(case.find("failure").get("type"), kind)
        return report

    def test_an_oracle_that_overstates_the_optimum_is_a_fault_and_never_a_pass(self):
        everything = "seq $(grep -v % | head -n 1 | cut -d ' ' -f 1)"
        for order, *command in [
                (4, "certify", "--algorithm", "triangle", "--max-order", 4),
                (4, "verify", "mvv", "--max-order", 4),
                (16, "certify", "--solver", everything, "--ratio", 99, "--input", self.write(
                    "large.d6", self.tfvs("generate", "uniform", 16)))]:
            self.tfvs(*command)
            result = self.call(self.program, *command, status=4,
                               env=os.environ | {"TFVS_PLANTED_ORDER": str(order)})
            self.assertIn("but the independent check finds", result.stderr)

    def test_each_fault_is_reported_as_what_it_is(self):
        for kind, fault in [
            ("crash", "kill -SEGV $$"),
            ("crash", "printf '<\\377&' >&2; exit 3"),
            ("endless output", "yes 1"),
            ("malformed output", "echo 1 2"),
            ("malformed output", "printf '\\001\\377'"),
            ("unknown vertex", "echo 0"),
            ("unknown vertex", "echo 99999999999999999999999"),
            ("repeated vertex", "echo 1; echo 1"),
            ("remaining cycle", "echo % nothing"),
            ("exceeded ratio", "seq $n"),
        ]:
            with self.subTest(fault):
                self.fails_as(kind, from_order(3, fault), 3)

    def test_a_hang_ends_the_whole_process_group(self):
        self.fails_as("hang", f"sleep 1000 & echo $! >> pids; {TIME_PASSES}; wait", 1, "--jobs", 1)
        pids = (self.folder / "pids").read_text().split()
        self.assertTrue(pids)
        self.wait_until(lambda: not any(map(is_running, pids)))

    def test_a_crash_shows_the_last_words_on_one_line(self):
        report = self.fails_as("crash", "echo first >&2; echo second >&2; exit 3", 1)
        self.assertEqual(report["counterexample"]["reason"],
                         "crash: it ended with exit status 3; it said: first | second")

    def test_a_solver_that_cannot_be_started_is_bad_usage_and_no_counterexample(self):
        self.write("not-executable", "#!/bin/sh\n")
        for solver in ["./no-such-program", "./not-executable"]:
            for flags in [[], ["--replay", FAULTS / "triangle.gr"]]:
                self.refused("cannot be started", "certify", "--solver", solver, *flags)
        self.assertFalse(list(self.folder.glob("*.gr")))
        self.fails_as("crash", from_order(3, "exit 127"), 3)

    def test_one_job_never_has_two_solvers_running(self):
        # The solver's sleeps make this run outlast the second after which its length is estimated.
        path = f"{os.path.dirname(TFVS)}:{os.environ['PATH']}"
        solver = shlex.quote(str(FAULTS / "scratch-file-solver.sh"))
        report = self.json("certify", "--solver", f"echo >> calls; {solver}", "--ratio", 1,
                           "--max-order", 6, "--large-order", 0, "--jobs", 1,
                           env=os.environ | {"PATH": path})
        self.assertEqual((report["passed"], report["instances"]), (True, 152))
        self.assertEqual((self.folder / "calls").stat().st_size, 152)

    def test_a_failure_that_does_not_repeat_is_reported_as_such(self):
        once = from_order(3, "if mkdir failed 2>/dev/null; then exit 3; fi; "
                             f'echo "$input" | {EXACT}')
        report = self.json("certify", "--solver", once, "--max-order", 4, status=1)
        self.assertEqual((report["failure"], report["repeats"], report["shrunk"]),
                         ("crash", False, False))
        (self.folder / "failed").rmdir()
        self.assertIn("did not repeat when the solver was run alone",
                      self.tfvs("certify", "--solver", once, "--max-order", 4, status=1))
        self.assertIs(self.fails_as("crash", from_order(3, "exit 3"), 3)["repeats"], True)

    def failure_after_sigterm(self, command, on_sigterm, graph=FAULTS / "triangle.gr"):
        """The command has to run ./solver, which does `on_sigterm` when the signal comes."""
        self.script("solver", f"#!/bin/sh\nulimit -c 0; trap '{on_sigterm}' TERM\n"
                              f"{TIME_PASSES}\nwhile :; do sleep 0.01; done\n")
        return self.json("certify", "--solver", command, "--sigterm-after", 0.3, "--ratio", 1,
                         "--replay", graph, status=None)["failure"]

    def test_what_a_solver_does_after_sigterm_counts_through_any_wrapper(self):
        self.script("wrapper", "#!/bin/sh\n./solver\n")
        self.script("with-helper", "#!/bin/sh\nsleep 1000 &\n./solver\n")
        # With this trap bash catches the signal too, but only to die of it.
        self.script("tidy", "#!/usr/bin/env bash\ntrap true EXIT\n./solver\n")
        for on_sigterm, kind in [("echo 1; kill -ABRT $$", "crash"), ("echo 1; exit 3", "crash"),
                                 ("echo 1; exit 0", None), ("echo 1; exit 143", None),
                                 ("exit 0", "remaining cycle"), ("-", "no answer")]:
            for command in ["./solver", "exec ./solver", "./wrapper", "./with-helper", "./tidy"]:
                self.assertEqual(self.failure_after_sigterm(command, on_sigterm), kind,
                                 (command, on_sigterm))
        path = self.write("path.csv", "winner,loser\na,b\n")
        self.assertIsNone(self.failure_after_sigterm("./solver", "-", path))

    def test_sigterm_spares_what_passes_on_the_answer_of_a_solver(self):
        for command in ["./solver | cat", "./solver > answer; cat answer", "timeout 1000 ./solver"]:
            self.assertIsNone(self.failure_after_sigterm(command, 'trap "" TERM; echo 1; exit 0'),
                              command)

    def test_an_orphan_that_hangs_or_crashes_after_another_has_ended_is_no_pass(self):
        self.script("helper", "#!/bin/sh\ntrap 'exit 0' TERM; echo $$ > pid; mv pid helper-pid\n"
                              "while :; do sleep 0.01; done\n")
        self.script("parent", """#!/bin/sh
            trap 'trap - TERM; kill $$' TERM
            echo $$ > parent-pid; rm -f helper-pid
            ./helper &
            until [ -e helper-pid ]; do sleep 0.01; done
            ./solver & wait
            """)
        outlive = ("echo 1; for pid in $(cat parent-pid helper-pid); do "
                   "while kill -0 $pid; do sleep 0.01; done; done; ")
        for rest, kind in [("kill -ABRT $$", "crash"), ("exit 0", None),
                           (f"exec >&-; while :; do {TIME_PASSES}; sleep 0.01; done", "hang")]:
            self.assertEqual(self.failure_after_sigterm("./parent", outlive + rest), kind)

    def test_a_fault_that_begins_at_twelve_vertices_is_found(self):
        self.fails_as("exceeded ratio", from_order(12, "seq $n"), 12)

    def test_a_large_failure_is_shrunk(self):
        self.fails_as("remaining cycle", "true", 3, "--large-order", 3)
        report = self.json("certify", "--solver", "true", "--max-order", 2, "--seed", 3, status=1)
        self.assertEqual(report["counterexample"]["order"], 3)

    def test_a_solver_that_ignores_weights_fails_under_them(self):
        report = self.fails_as("exceeded ratio", f"grep -v % | {EXACT}", 3, "--weightings", 4)
        self.assertIn("% tfvs-weights", (self.folder / report["saved"]).read_text())

    def test_right_solvers_pass(self):
        report = self.json("certify", "--solver", EXACT, "--ratio", 1, "--max-order", 5,
                           "--junit", "report.xml")
        self.assertEqual((report["passed"], report["worst_ratio"]), (True, "1"))
        junit = ElementTree.parse(self.folder / "report.xml").getroot()
        self.assertEqual(junit.get("failures"), "0")
        example = shlex.join([sys.executable, str(EXAMPLES / "solver.py")])
        report = self.json("certify", "--solver", example, "--ratio", 3, "--max-order", 4,
                           "--large-order", 7, "--weightings", 1)
        self.assertEqual(report["worst_ratio"], "3")

    def test_exact_and_auto_agree_with_cadical_up_to_8_vertices(self):
        for algorithm in ["exact", "auto"]:
            report = self.json("certify", "--algorithm", algorithm, "--weightings", 3,
                               "--large-order", 22)
            self.assertEqual((report["tournaments"], report["worst_ratio"]), (7412, "1"))

    def test_the_approximations_keep_their_ratios_and_no_better_one(self):
        for algorithm in ["triangle", "cdz", "mvv", "mvv-fast", "layers"]:
            self.assertTrue(self.json("certify", "--algorithm", algorithm, "--max-order", 7,
                                      "--large-order", 20)["passed"])
        report = self.json("certify", "--algorithm", "mvv", "--ratio", 2, status=1)
        self.assertEqual(report["failure"], "exceeded ratio")

    def test_a_file_of_tournaments_is_certified_whole_or_in_shards(self):
        self.write("all.d6", self.tfvs("enumerate", 0) + self.tfvs("enumerate", 7))
        command = ["certify", "--algorithm", "triangle", "--input", "all.d6"]
        self.assertIn("from 457 tournaments of the input", self.tfvs(*command))
        for shard in ["0/2", "1/2"]:
            self.tfvs(*command, "--shard", shard, "--state", "run")
        self.assertEqual(self.tfvs("merge", "run"), self.tfvs(*command))
        self.assertEqual(self.json(*command, "--ratio", 1, status=1)["failure"], "exceeded ratio")
        self.write("all.d6", self.tfvs("enumerate", 6))
        self.refused("mismatched", *command, "--shard", "0/2", "--state", "run")
        self.refused("cannot be used with", *command, "--max-order", 5)


unittest.main()
