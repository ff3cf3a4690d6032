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


if not DATA.is_dir():
    print(f"Skipped: there is no {DATA}")
    sys.exit(77)
unittest.main()
