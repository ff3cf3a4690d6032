"""What earlier releases stored still opens, whole."""

import hashlib
import json
import shutil
import unittest

from harness import EXAMPLES, ROOT, ProgramTest

STORED = ROOT / "tests" / "cli" / "stored"
# Of what release 1.0 printed.
DIGESTS = {"9": "b310ed1116f60336",
           "11 --shard 5000/6880": "ac0e039649d9a7c6",
           "12 --free T7 --shard 3/50": "fac086ed21897269"}


class StoredTest(ProgramTest):
    def test_stored_formats_of_version_1_still_open(self):
        checked = self.json("check", EXAMPLES / "league.csv", STORED / "league.json")
        self.assertTrue(checked["optimal"])
        self.assertEqual(self.json("merge", STORED / "verify")["claims"],
                         self.json("verify", "layer3-dominated", "--max-order", 8)["claims"])
        self.assertEqual(self.json("merge", STORED / "certify")["tournaments"], 76)

    def test_a_half_finished_run_of_version_1_resumes_to_the_totals_it_would_have_had(self):
        shutil.copytree(STORED / "half-finished", self.folder / "run")
        state = json.loads((self.folder / "run" / "shard-0-of-1.json").read_text())
        self.assertTrue(0 < state["done"] < state["pieces"])
        totals = json.loads((self.folder / "run" / "totals.json").read_text())
        claims = self.json("verify", *totals, "--max-order", 10, "--weightings", 1, "--state",
                           "run")
        self.assertEqual({claim["name"]: [claim["tournaments"], claim["checked"],
                                          claim["non_vacuous"]]
                          for claim in claims["claims"]}, totals)

    def test_the_generator_keeps_the_numbering_that_such_runs_depend_on(self):
        for arguments, digest in DIGESTS.items():
            lines = self.tfvs("enumerate", *arguments.split())
            self.assertEqual(hashlib.sha256(lines.encode()).hexdigest()[:16], digest)

    def test_run_state_of_version_2_still_opens(self):
        self.assertEqual(self.tfvs("merge", STORED / "survey"),
                         self.tfvs("survey", "fvs / 2", "--orders", "4..6"))

    def test_what_release_1_1_stored_gives_what_a_fresh_run_gives(self):
        shutil.copytree(STORED / "1.1", self.folder, dirs_exist_ok=True)
        self.assertTrue(self.json("check", EXAMPLES / "league.csv", "league.json")["optimal"])
        for folder, status, *command in [
                ("refuted", 1, "conjecture", "fvs <= 3", "--max-order", 8),
                ("minimal", 0, "catalogue", "--minimal", "fvs >= 2", "--max-order", 7),
                ("regular", 0, "enumerate", 7, "--where", "regular"),
                ("claims", 0, "verify", "--claims", "claims.toml", "--max-order", 7)]:
            self.assertEqual(self.tfvs("merge", folder, status=status),
                             self.tfvs(*command, status=status))
        state = json.loads((self.folder / "conjecture" / "shard-0-of-1.json").read_text())
        self.assertTrue(0 < state["done"] < state["pieces"])
        self.assertEqual(self.json("conjecture", "fvs <= 3 * triangle_packing", "--where", "strong",
                                   "--max-order", 10, "--state", "conjecture")["tournaments"],
                         9_540_487)

    def test_run_state_of_version_3_still_opens(self):
        self.assertEqual(self.tfvs("merge", STORED / "input"),
                         self.tfvs("verify", "layer3-dominated", "mvv-rounding", "--input",
                                   ROOT / "catalogues" / "fvs3.d6"))

    def test_run_state_of_version_4_still_opens_and_resumes(self):
        shutil.copytree(STORED / "symmetry", self.folder / "run")
        command = ["survey", "fvs", "--symmetry", "3,3,3"]
        self.tfvs(*command, "--shard", "1/2", "--state", "run")
        self.assertEqual(self.tfvs("merge", "run"), self.tfvs(*command))

    def test_run_state_of_version_5_still_opens_and_resumes(self):
        shutil.copytree(STORED / "search", self.folder / "run")
        stored = self.json("merge", "run", status=3)
        self.assertEqual((stored["holds_up_to"], stored["methods"]["11"]), (11, "sat"))
        answer = self.json("conjecture", "banks & copeland != {}", "--max-order", 12, "--state",
                           "run")
        self.assertEqual((answer["holds_up_to"], answer["tournaments"]), (12, 9_932_004))

    def test_run_state_of_version_6_still_opens_and_resumes(self):
        shutil.copytree(STORED / "uncounted", self.folder / "run")
        self.refused("17281 of 21173 pieces of work are done", "merge", "run")
        self.assertEqual(self.json("conjecture", "dichromatic <= 4", "--max-order", 11, "--method",
                                   "enumerate", "--state", "run")["tournaments"], 913_685_252)
        self.assertEqual(self.json("merge", STORED / "cubes", status=1)["ruled_out"], {"14": "sat"})

    def test_run_state_of_version_7_still_opens_and_resumes(self):
        shutil.copytree(STORED / "class", self.folder / "run")
        command = ["certify", "--class", "bipartite", "--max-order", 7, "--large-order", 9]
        self.tfvs(*command, "--shard", "1/2", "--state", "run")
        self.assertEqual(self.tfvs("merge", "run"), self.tfvs(*command))

    def test_a_stored_table_and_a_stored_counterexample_with_its_vertex_still_open(self):
        self.assertEqual(self.tfvs("merge", STORED / "each"),
                         self.tfvs("survey", "--each", "fvs", "banks", "--orders", "4..5"))
        shutil.copytree(STORED / "vertex-values", self.folder / "run")
        self.tfvs("conjecture", "all(v in banks for v in kings)", "--state", "run", "--svg",
                  "c.svg", status=1)
        self.assertIn(">v</text>", (self.folder / "c.svg").read_text())

    def test_run_state_of_version_8_still_opens_and_resumes(self):
        shutil.copytree(STORED / "shared-search", self.folder / "run")
        self.refused("unfinished shard 1/2", "merge", "run")
        self.tfvs("conjecture", "dichromatic <= 4", "--max-order", 11, "--shard", "1/2", "--state",
                  "run")
        merged = self.json("merge", "run")
        self.assertEqual((merged["holds_up_to"], merged["status"]), (11, "holds"))

    def test_a_stored_thorough_test_with_constructed_instances_still_opens_and_resumes(self):
        shutil.copytree(STORED / "thorough", self.folder / "run")
        self.tfvs("certify", "--thorough", "--max-order", 2, "--large-order", 33, "--hunt", 0,
                  "--ratio", "any", "--shard", "1/2", "--state", "run")
        merged = self.json("merge", "run")
        self.assertEqual((merged["passed"], merged["ratios"]["1"]), (True, merged["instances"]))

    def test_stored_runs_on_oriented_graphs_still_open_and_resume(self):
        certify = ["certify", "--max-order", 5, "--weightings", 1]
        for folder, command in [("oriented", ["survey", "girth", "--orders", "5..6"]),
                                ("oriented-by-lists", certify), ("oriented-by-generator", certify)]:
            shutil.copytree(STORED / folder, self.folder / folder)
            self.tfvs(*command, "--class", "oriented", "--shard", "1/2", "--state", folder)
            self.assertEqual(self.tfvs("merge", folder), self.tfvs(*command, "--class", "oriented"))


unittest.main()
