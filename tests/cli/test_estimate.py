"""--estimate, and the warning before a run that would take days."""

import unittest

from harness import NO_HURRY, ROOT, ProgramTest


class EstimateTest(ProgramTest):
    def setUp(self):
        super().setUp()
        # Hot loops read the clock about this often, so the sample is as on a quiet machine.
        self.use_counted_clock(100)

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
            self.assertTrue(estimate["reliable"], command)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_pieces_that_are_too_long_to_time_are_sampled_in_depth(self):
        estimate = self.json("survey", "fas", "--orders", 14, "--estimate")
        self.assertAlmostEqual(estimate["tournaments"] / 28_401_423_719_122_304, 1)
        self.assertGreater(estimate["core_hours"], 1000)
        self.assertFalse(estimate["lower_bound"])

    def test_the_orders_above_a_counterexample_are_left_out(self):
        text = self.tfvs("conjecture", "fvs <= 2", "--max-order", 14, "--estimate")
        self.assertIn("About 76 tournaments", text)
        self.assertIn("held a counterexample", text)
        line = self.json("conjecture", "fvs <= 2", "--max-order", 14,
                         "--estimate")["counterexample"]["digraph6"]
        self.assertIn(f"digraph6  {line}\n", text)
        self.assertEqual(self.json("describe", "-", stdin=line)["invariants"]["fvs"], "3")

    def test_a_reliable_estimate_is_within_a_factor_of_3(self):
        estimate = self.json("enumerate", 13, "--free", "T7", "--count", "--estimate")
        self.assertTrue(estimate["reliable"])
        self.assertTrue(1 / 3 < estimate["tournaments"] / 30_672_252 < 3)

    def test_a_sample_that_is_too_thin_says_so(self):
        self.assertIs(self.json("enumerate", 17, "--where", "regular", "--count",
                                "--estimate")["reliable"], False)
        text = self.tfvs("enumerate", 12, "--where", "automorphisms > 200", "--estimate")
        self.assertRegex(text, "too small.*\nThe sample held no tournament")
        self.assertNotIn(" 0 tournaments", text)

    def test_a_search_has_no_estimate(self):
        self.refused("only enumeration", "conjecture", "fvs < n", "--max-order", 12, "--method",
                     "sat", "--estimate")

    def test_a_run_that_would_take_days_says_so_at_its_start(self):
        for command in [["survey", "fas", "--orders", 14],
                        ["certify", "--solver", "sleep 1000", "--max-order", 12]]:
            run = self.start_on_a_terminal(r"would take about [\d,]+ days on 1 core", *command,
                                           "--jobs", 1, *NO_HURRY)
            run.terminate()
            self.assertEqual(run.wait(), 143)


unittest.main()
