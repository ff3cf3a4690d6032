"""--symmetry, as a user meets it."""

import unittest

from harness import ProgramTest


class SymmetryTest(ProgramTest):
    def test_each_answer_says_that_it_is_about_those_alone(self):
        command = ["conjecture", "fvs >= 2", "--where", "n > 3", "--symmetry", "circulant",
                   "--max-order", 14]
        self.assertEqual(self.tfvs(*command),
                         "Holds on the 16 tournaments of this symmetry, on up to 13 vertices.\n"
                         "This is about circulant tournaments alone.\n")
        answer = self.json(*command)
        self.assertEqual((answer["symmetry"], answer["holds_up_to"], answer["every_order"]),
                         ("circulant", 0, False))
        self.assertIn("cycle lengths 3,3,1 alone",
                      self.tfvs("survey", "fvs", "--symmetry", "3,1,3"))
        self.assertIn("circulant tournaments alone",
                      self.call(self.program, "enumerate", 7, "--symmetry", "circulant").stderr)

    def test_an_empty_order_is_not_taken_for_the_end_of_the_class(self):
        answer = self.json("conjecture", "n < 9", "--where", "max_transitive <= 3", "--symmetry",
                           "circulant")
        self.assertEqual((answer["status"], answer["every_order"]), ("holds", False))

    def test_the_plan_and_shards_change_no_result(self):
        for turn, where in enumerate(["free_of(T7)", "fvs <= n / 2 and strong", "doubly_regular",
                                      "all(fvs(out(v)) <= 1 for v in V)"]):
            command = ["survey", "fvs", "--symmetry", "5,5,1", "--where", where]
            for shard in range(3):
                self.tfvs(*command, "--shard", f"{shard}/3", "--state", turn, status=None)
            self.assertEqual(self.tfvs("merge", turn), self.tfvs(*command, "--no-plan"))
        self.refused("mismatched shard", "survey", "fvs", "--symmetry", "11", "--where", where,
                     "--shard", "0/3", "--state", turn)

    def test_it_goes_beyond_the_orders_of_plain_enumeration(self):
        found = self.json("survey", "max_transitive", "--orders", 31, "--symmetry", "circulant")
        self.assertEqual(found["min"], "6")

    def test_bad_types_are_refused(self):
        for cause, order, symmetry in [("odd lengths", 6, "3,2,1"), ("sum to 7", 9, "3,3,1"),
                                       ("odd order", 8, "circulant"), ("such as", 3, "cyclic"),
                                       ("at most 64", 9, "33,33")]:
            self.refused(cause, "enumerate", order, "--symmetry", symmetry)
        self.refused("--symmetry", "survey", "n", "--symmetry", 3, "--input", "-")


unittest.main()
