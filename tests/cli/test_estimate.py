"""--estimate, and the warning before a run that would take days."""

import subprocess
import unittest

from harness import ROOT, ProgramTest


class EstimateTest(ProgramTest):
    def test_a_short_run_is_counted_exactly_and_leaves_nothing_behind(self):
        for count, *command in [
                (6880 + 456, "survey", "fvs", "--orders", "7..8"),
                (15, "enumerate", 9, "--where", "regular"),
                (121, "pick", ROOT / "catalogues" / "T7.d6", "--where", "n == 7"),
                (20, "certify", "--algorithm", "triangle", "--max-order", 5),
                (76, "conjecture", "fvs < n", "--max-order", 6)]:
            estimate = self.json(*command, "--estimate", "--state", "run")
            self.assertEqual(estimate["tournaments"], count, command)
            self.assertFalse(estimate["lower_bound"] or estimate["may_end_early"])
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_pieces_that_are_too_long_to_time_are_sampled_in_depth(self):
        estimate = self.json("survey", "fas", "--orders", 14, "--estimate")
        self.assertAlmostEqual(estimate["tournaments"] / 28_401_423_719_122_304, 1)
        self.assertGreater(estimate["core_hours"], 1000)
        self.assertFalse(estimate["lower_bound"])

    def test_the_orders_above_a_counterexample_are_left_out(self):
        text = self.tfvs("conjecture", "fvs <= 2", "--max-order", 14, "--estimate")
        self.assertIn("About 76 tournaments", text)
        self.assertIn("met a counterexample", text)

    def test_a_search_has_no_estimate(self):
        self.refused("only enumeration", "conjecture", "fvs < n", "--max-order", 12, "--method",
                     "sat", "--estimate")

    def test_a_run_that_would_take_days_says_so_at_its_start(self):
        with subprocess.Popen([self.program, "survey", "fas", "--orders", "14", "--jobs", "1"],
                              stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as run:
            warning = run.stderr.readline()
            run.kill()
        self.assertRegex(warning, r"would take about [\d,]+ days on 1 core")


unittest.main()
