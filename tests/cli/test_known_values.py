"""Published values of the invariants, as a user would ask for them."""

import unittest

from harness import ProgramTest


class KnownValuesTest(ProgramTest):
    def counts(self, expression, order):
        return self.json("survey", expression, "--orders", order)["counts"]

    def on_paley(self, order, statement):
        self.tfvs("conjecture", statement, "--input", "-",
                  stdin=self.tfvs("generate", "paley", order))

    def test_distributions(self):
        for expression, order, counts in [
                ("len(bipartisan)", 8, {"1": 456, "3": 2984, "5": 2984, "7": 456}),
                ("clique_number", 7, {"1": 1, "2": 454, "3": 1}),
                ("inversion_number", 7, {"0": 1, "1": 57, "2": 376, "3": 22}),
                ("triangle_gap", 6, {"1": 25, "6/5": 3, "9/7": 7, "4/3": 20, "3/2": 1})]:
            self.assertEqual(self.counts(expression, order), counts)

    def test_first_differences(self):
        for statement, order, count in [("minimal_covering != bipartisan", 6, 2),
                                        ("teq != minimal_covering", 8, 40),
                                        ("markov & slater == {}", 6, 3),
                                        ("majority_dimension > 3", 8, 96)]:
            found = self.json("conjecture", f"not ({statement})", status=1)["counterexample"]
            self.assertEqual((found["order"], self.counts(statement, order)["true"]),
                             (order, count))

    def test_paley_tournaments(self):
        self.on_paley(7, "copies(T5) == 21 and triangle_gap == 12/7 and t7_gap == 3/2")
        self.on_paley(11, "majority_dimension == 5 and clique_number == 3 and degreewidth == 5")
        self.on_paley(59, "bipartisan == minimal_covering == teq == markov == uncovered == V")

    def test_doubly_regular_tournaments(self):
        self.assertEqual([self.json("enumerate", order, "--where", "doubly_regular",
                                    "--count")["count"] for order in (7, 9, 11, 15)], [1, 0, 1, 2])

    def test_describe_leaves_out_what_may_take_long_and_says_so(self):
        line = self.tfvs("generate", "circulant", 21, "--steps", "1,2,3,4,5,6,7,8,9,10")
        quick = self.json("describe", "-", stdin=line)
        self.assertIsNone(quick["invariants"]["degreewidth"])
        self.assertIn("--all", quick["left_out"]["degreewidth"])
        self.assertEqual(self.json("describe", "-", "--all", stdin=line)["invariants"]
                         ["degreewidth"], "10")

    def test_describe_gives_the_worst_weights(self):
        line = self.tfvs("generate", "paley", 7)
        self.assertEqual(self.json("describe", "-", stdin=line)["witnesses"]["triangle_gap"],
                         [[1] * 7])
        self.assertRegex(self.tfvs("describe", "-", stdin=line),
                         r"triangle_gap +12/7 +weights \{0: 1, 1: 1, ")


unittest.main()
