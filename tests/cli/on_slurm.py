"""`tfvs cluster --slurm`. scripts/check-slurm runs this, beside a Slurm of two nodes."""

import os
import signal
import unittest

from clusters import ClusterChecks


class SlurmTest(ClusterChecks):
    engine = ["--slurm"]

    def setUp(self):
        super().setUp()
        self.scratch = self.folder

    def test_a_counterexample_stops_the_other_shards(self):
        self.check_stop_at_a_counterexample()
        self.wait_until(lambda: not self.call("squeue", "--noheader").stdout)

    def test_statements_and_names_of_files_stay_text(self):
        self.check_that_text_stays_text()

    def test_a_job_that_fails_is_reported_with_its_log(self):
        result = self.call(self.program, "cluster", "--slurm", "--state", "run", "--program",
                           "/no/tfvs", "--", "enumerate", 3, status=4)
        self.assertIn("/no/tfvs: not found", result.stderr)

    def test_the_loss_of_a_node_changes_no_byte_of_the_output(self):
        self.check_loss_of_a_worker(lambda: os.kill(int(os.environ["LAST_NODE"]), signal.SIGKILL))


unittest.main()
