"""verify, prove, conjecture and merge."""

import json
import os
import resource
import signal
import unittest

from harness import EXAMPLES, TFVS, ProgramTest

LONG_RUN = ["verify", "layer-theorem", "mvv-rounding", "--max-order", 8, "--weightings", 3]


class VerifyTest(ProgramTest):
    def test_witnesses_can_be_piped_back_in(self):
        claims = self.json("verify", "false-claims")["claims"]
        self.assertEqual({(c["status"], c["expected"]) for c in claims}, {("refuted", "refuted")})
        for claim in claims[:-1]:
            line = claim["counterexample"]["digraph6"]
            again = self.json("verify", claim["name"], "--input", "-", stdin=line, status=1)
            self.assertEqual(again["claims"][0]["status"], "refuted")

    def test_input_outside_a_claim_decides_nothing(self):
        paley = self.tfvs("generate", "paley", 7)
        report = self.json("verify", "layer3-dominated", "--input", "-", stdin=paley, status=3)
        self.assertEqual(report["claims"][0]["status"], "undecided")
        self.refused("unknown claim", "verify", "layer9")

    def test_prove_keeps_its_files(self):
        claims = self.json("prove", "--proof-dir", "proofs")["claims"]
        self.assertEqual([claim["status"] for claim in claims], ["holds"] * 6)
        for suffix in ["cnf", "drat"]:
            self.assertEqual(len(list(self.folder.glob(f"proofs/*.{suffix}"))),
                             sum(claim["checked"] for claim in claims))

    def test_conjecture(self):
        command = ["conjecture", "--free", "T7", "--layer", 5, "--avoids", "T5", "--max-order"]
        self.assertEqual(self.json(*command, 14, status=1)["counterexample"]["order"], 13)
        self.assertEqual(self.json(*command, 12)["status"], "holds")
        stopped = self.json(*command, 14, "--time-limit", 0, status=3)
        self.assertEqual(stopped["status"], "undecided")
        self.refused("one of --avoids", "conjecture", "--free", "T7", "--layer", 3)

    def test_progress_shows_on_a_terminal_only(self):
        command = ["verify", "layer-theorem", "--max-order"]
        self.start_on_a_terminal(r"verify \[[# ]+\] \d+%, about \d+:\d\d:\d\d left", *command,
                                 15).kill()
        self.assertEqual(self.call(TFVS, *command, 11).stderr, "")

    def pieces_done(self):
        return json.loads((self.folder / "state" / "shard-0-of-1.json").read_text())["done"]

    def test_a_run_resumes_after_kill_ctrl_c_and_a_full_disk(self):
        command = [*LONG_RUN, "--state", "state", "--json", "--jobs", 1]
        self.signalled(signal.SIGKILL, *command, status=-signal.SIGKILL)
        before = self.pieces_done()
        self.assertGreater(before, 0)

        claims = json.loads(self.signalled(signal.SIGINT, *command, status=130).stdout)["claims"]
        self.assertEqual({claim["status"] for claim in claims}, {"undecided"})
        self.assertGreater(self.pieces_done(), before)

        def fill_disk():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        self.tfvs(*command, preexec_fn=fill_disk, status=4)
        self.assertEqual(self.json(*LONG_RUN, "--state", "state"), self.json(*LONG_RUN))

    def test_the_recipes_give_what_one_run_gives(self):
        self.tool("parallel")
        environment = os.environ | {"TFVS": TFVS, "HOME": str(self.folder)}
        for name, command in [("a b", ["verify", "--max-order", 6]),
                              ("c", ["certify", "--max-order", 6])]:
            merged = self.call(EXAMPLES / "parallel.sh", 3, name, *command, env=environment)
            self.assertEqual(merged.stdout, self.tfvs(*command))
        for index in range(2):
            self.call("bash", EXAMPLES / "slurm.sbatch", 2, "array", *command,
                      env=environment | {"SLURM_ARRAY_TASK_ID": str(index)})
        self.assertEqual(self.json("merge", "array"), self.json(*command))
        (self.folder / "array" / "shard-1-of-2.json").unlink()
        self.refused("shard-1-of-2.json", "merge", "array")


unittest.main()
