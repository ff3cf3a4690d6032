"""certify --batch, in which one process of a solver answers many graphs."""

import shlex
import sys
import unittest

from harness import ROOT, ProgramTest


def certify(fault, *flags):
    solver = [sys.executable, "-I", "-S", str(ROOT / "tests" / "cli" / "batch_solver.py"), fault]
    return ["certify", "--solver", shlex.join(solver), "--batch", "--ratio", "any", *flags]


SMALL = ["--max-order", 5, "--large-order", 8, "--jobs", 1]


class BatchTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.use_solvers_clock()

    def starts(self):
        return len((self.folder / "starts").read_text().split())

    def fails_as(self, fault, kind, order):
        report = self.json(*certify(fault, *SMALL), status=1)
        self.assertEqual((report["failure"], report["counterexample"]["order"], report["repeats"]),
                         (kind, order, True))
        self.assertIn(kind, self.call("sh", "-c", report["replay"], status=1).stdout)
        return report["counterexample"]

    def test_the_solver_is_started_once_for_each_job_and_meets_the_same_instances(self):
        report = self.json(*certify("none", "--jobs", 2, "--large-order", 12))
        self.assertEqual((report["passed"], report["instances"]), (True, 2 * (532 + 6 * 5)))
        self.assertLessEqual(self.starts(), 2)

    def test_graphs_and_messages_may_be_longer_than_a_pipe(self):
        self.write("large.gr", self.tfvs("generate", "noisy", 400, "--noise", 0.0001, "--format",
                                         "pace"))
        self.assertTrue(self.json(*certify("chats", "--replay", "large.gr"))["passed"])
        self.assertTrue(self.json(*certify("chats", *SMALL))["passed"])

    def test_a_crash_or_a_hang_is_traced_to_its_instance(self):
        self.assertIn("out of luck", self.fails_as("crashes", "crash", 4)["reason"])
        report = self.json(*certify("hangs", *SMALL, "--shrink-time", 1000), status=1)
        self.assertEqual((report["failure"], report["counterexample"]["order"], report["repeats"]),
                         ("hang", 4, True))

    def test_a_crash_after_an_answer_is_traced_to_the_instance_before(self):
        self.assertIn(self.fails_as("dies-afterwards", "crash", 3)["digraph6"], ["&BP_", "&BKO"])

    def test_a_solver_that_does_not_speak_in_batches_is_told_so(self):
        self.assertIn("until its input ends", self.fails_as("answers-once", "crash", 1)["reason"])
        self.assertIn("on one line",
                      self.fails_as("one-on-each-line", "malformed output", 3)["reason"])
        unbatched = [word for word in certify("none") if word != "--batch"]
        self.assertIn("Only --batch takes", self.tfvs(*unbatched, status=1))
        self.refused("cannot be started", "certify", "--solver", "./no-such-program", "--batch")
        self.refused("--solver", "certify", "--batch")
        self.refused("cannot be used with", *certify("none", "--sigterm-after", 1))

    def test_a_crash_that_a_new_process_does_not_repeat_blames_no_instance(self):
        report = self.json(*certify("wears-out", *SMALL))
        self.assertEqual((report["passed"], report["instances"], report["restarts"]), (True, 76, 3))
        self.assertIn("out of luck", self.tfvs(*certify("wears-out", *SMALL)))

    def test_a_wrong_answer_fails_even_if_a_new_process_is_right(self):
        output = self.tfvs(*certify("remembers", *SMALL), status=1)
        self.assertIn("remaining cycle", output)
        self.assertIn("keeps something from one graph to the next", output)

    def test_a_stored_run_does_not_mix_with_one_without_batches(self):
        command = certify("none", *SMALL, "--state", "run", "--shard")
        self.tfvs(*command, "0/2")
        self.refused("mismatched", *(word for word in command if word != "--batch"), "0/2")
        self.tfvs(*command, "1/2")
        self.assertEqual(self.tfvs("merge", "run"), self.tfvs(*certify("none", *SMALL)))


unittest.main()
