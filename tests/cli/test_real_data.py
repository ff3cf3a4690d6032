"""Public rankings and results with known optima. They are not part of the project: TFVS_DATA names
a folder whose README.md lists them, and without one this is skipped."""

import os
import pathlib
import re
import sys
import unittest

from harness import ROOT, ProgramTest

DATA = pathlib.Path(os.environ.get("TFVS_DATA", ROOT.parent / "shared" / "data"))


class RealDataTest(ProgramTest):
    def test_every_file_gives_its_listed_optimum(self):
        rows = re.findall(r"^\| (\S+/\S+) \| (\d+) \| (\d+) \| (\d+) \|",
                          (DATA / "README.md").read_text(), re.M)
        self.assertTrue(rows)
        for name, *figures in rows:
            with self.subTest(name):
                order, open_pairs, optimum = map(int, figures)
                answer = self.json("solve", DATA / name, "--algorithm", "exact",
                                   "--certificate", "c", "--proof", "p")
                keys = ["order", "open_pairs", "weight", "optimal"]
                self.assertEqual([answer[key] for key in keys], [order, open_pairs, optimum, True])
                self.assertLessEqual(self.json("check", DATA / name, "c")["lower_bound"], optimum)
                self.assertEqual(self.json("check", DATA / name, "p")["lower_bound"], optimum)
                if order <= 64 and open_pairs == 0:
                    answer = self.json("solve", DATA / name, "--algorithm", "mvv")
                    self.assertTrue(answer["lower_bound"] <= optimum <= answer["weight"])

    def test_the_easy_sparse_files_are_proved_optimal(self):
        for name, optimum in [("e_005.gr", 631), ("e_009.gr", 450), ("e_017.gr", 364),
                              ("e_025.gr", 273), ("e_059.gr", 214), ("soccer.txt", 177)]:
            self.tfvs("solve", DATA / "sparse" / name, "--algorithm", "exact", "--proof", "p")
            verdict = self.json("check", DATA / "sparse" / name, "p")
            self.assertEqual((verdict["weight"], verdict["optimal"]), (optimum, True))

    def test_a_season_has_its_five_optima(self):
        answer = self.json("solve", DATA / "results" / "eng1-2020-21.csv", "--all")
        self.assertEqual([len(answer[key]) for key in ["optima", "never_removed"]], [5, 7])
        self.assertEqual(answer["always_removed"], ["Burnley", "Manchester Utd"])


if not DATA.is_dir():
    print(f"Skipped: there is no {DATA}")
    sys.exit(77)
unittest.main()
