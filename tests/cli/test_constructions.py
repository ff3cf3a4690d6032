"""Tournaments that are built by a rule."""

import unittest

from harness import ProgramTest

TRIANGLE = "&BP_"


class ConstructionsTest(ProgramTest):
    def value(self, expression, *kind):
        return self.json("survey", expression, "--input", "-",
                         stdin=self.tfvs("generate", *kind))["max"]

    def test_paley_takes_prime_powers(self):
        self.assertEqual(self.value("doubly_regular and max_transitive == 5 and "
                                    "automorphisms == 27 * 13 * 3", "paley", 27), "true")
        for order in (243, 343):
            rows = [set(map(int, line.split())) for line in self.tfvs(
                "generate", "paley", order, "--format", "pace").splitlines()[1:]]
            self.assertEqual({len(rows[0] & row) for row in rows[1:]}, {(order - 3) // 4})
        for order in (0, 1, 9, 15, 63):
            self.refused("prime power", "generate", "paley", order)

    def test_circulant_and_transitive(self):
        self.assertEqual(self.tfvs("generate", "circulant", 11, "--steps", "1,3,4,5,9"),
                         self.tfvs("generate", "paley", 11))
        self.assertEqual(self.value("transitive and n == 64", "transitive", 64), "true")
        for cause, order, steps in [("one of 3 and 4", 7, "1,2"), ("one of 1 and 6", 7, "1,2,3,6"),
                                    ("odd order", 6, "1,2,3"), ("from 1 to 6", 7, "1,2,10"),
                                    ("commas", 7, "1,2,")]:
            self.refused(cause, "generate", "circulant", order, "--steps", steps)
        self.refused("does not apply", "generate", "uniform", 5, 6)

    def test_substitute(self):
        self.write("paley", self.tfvs("generate", "paley", 7))
        self.assertEqual(self.value("n == 49 and max_transitive == 9 and automorphisms == 21**8 "
                                    "and minimal_fvs_count == 21**4", "substitute", "paley",
                                    "paley"), "true")
        self.assertEqual(self.value("n == 11 and max_transitive == 5 and strong", "substitute",
                                    TRIANGLE, "paley", TRIANGLE, "&@?"), "true")
        self.refused("and not 2", "generate", "substitute", TRIANGLE, "paley", "paley")
        self.write("open.csv", "winner,loser\na,b\nb,c\n")
        self.refused("open.csv: ", "generate", "substitute", TRIANGLE, "open.csv")


unittest.main()
