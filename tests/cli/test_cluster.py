"""`tfvs cluster` on a Dask scheduler and two workers, all on the loopback address."""

import json
import os
import pathlib
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest

from clusters import ClusterChecks, running_tasks
from harness import EXAMPLES, TFVS, ProgramTest

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
NOISE = """
import distributed, pathlib, sys
def make_noise():
    distributed.print("noise", flush=True)
    distributed.print("noise", file=sys.stderr)
with distributed.Client(sys.argv[1]) as client:
    client.run(make_noise)
pathlib.Path("printed/done").touch()
"""


class DaskTest(ClusterChecks):
    @classmethod
    def start_server(cls, *arguments):
        server = subprocess.Popen(
            [sys.executable, "-m", "dask", *arguments, *LOOPBACK, "--scheduler-file", "scheduler"],
            cwd=cls.scratch, env=os.environ | {"TMPDIR": str(cls.scratch)},
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, start_new_session=True)
        cls.addClassCleanup(cls.kill, server)
        return server

    @classmethod
    def start_worker(cls):
        return cls.start_server("worker", "--nthreads", "1", "--no-nanny")

    @staticmethod
    def kill(server):
        if server.poll() is None:
            os.killpg(server.pid, signal.SIGKILL)
            server.wait()

    @classmethod
    def setUpClass(cls):
        if subprocess.call([sys.executable, "-c", "import distributed"]) != 0:
            raise (AssertionError if os.environ.get("CI") else unittest.SkipTest)("no Dask")
        os.environ["TFVS_PYTHON"] = sys.executable
        cls.scratch = pathlib.Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.scratch, ignore_errors=True)
        scheduler = cls.start_server("scheduler", "--port", "0")
        cls.workers = [cls.start_worker(), cls.start_worker()]
        told = cls.scratch / "scheduler"
        while not (told.exists() and told.read_text().endswith("}")) and scheduler.poll() is None:
            time.sleep(0.05)
        cls.engine = ["--dask", json.loads(told.read_text())["address"]]

    def test_the_loss_of_a_worker_changes_no_byte_of_the_output(self):
        self.check_loss_of_a_worker(lambda: self.kill(self.workers.pop()))
        self.workers.append(self.start_worker())

    def test_a_table_of_rows_comes_in_the_order_of_one_machine(self):
        command = ["survey", "--each", "fas", "banks", "--orders", "6..8", "--format", "csv"]
        self.assertEqual(self.tfvs("cluster", *self.engine, "--state", "run", "--shards", 3, "--",
                                   *command), self.tfvs(*command))

    def test_a_program_that_is_not_tfvs_is_named(self):
        self.check_wrong_programs()

    def test_what_another_client_prints_has_no_effect(self):
        program = self.script("noisy", f"""#!/bin/sh
            mkdir printed 2>/dev/null && {shlex.join([sys.executable, "-c", NOISE, self.engine[1]])}
            exec {shlex.quote(TFVS)} "$@"
            """)
        result = self.call(self.program, "cluster", *self.engine, "--state", "run", "--shards", 2,
                           "--program", program, "--", "survey", "fvs", "--orders", 7)
        self.assertEqual(result.stdout, self.tfvs("survey", "fvs", "--orders", 7))
        self.assertTrue((self.folder / "printed" / "done").exists())
        self.assertNotIn("noise", result.stderr)

    def test_kill_9_leaves_no_task(self):
        program = self.script("endless", "#!/bin/sh\nwhile :; do sleep 0.1; done\n")
        run = self.start("cluster", *self.engine, "--state", "run", "--program", program, "--",
                         "enumerate", 7)
        self.wait_until(lambda: running_tasks(self.folder))
        run.kill()
        self.wait_until(lambda: not running_tasks(self.folder))

    def test_a_counterexample_stops_the_other_shards(self):
        self.check_stop_at_a_counterexample()

    def test_statements_and_names_of_files_stay_text(self):
        self.check_that_text_stays_text()

    def test_claims_that_are_refuted_as_expected_leave_the_others_to_be_checked(self):
        command = ["verify", "--claims", EXAMPLES / "claims" / "paper.toml", "t5-is-the-heroes",
                   "t7-by-fvs", "--json"]
        self.assertEqual(self.cluster(*command), self.tfvs(*command))

    def test_one_shard_of_a_cluster_gives_no_count_that_it_does_not_know(self):
        command = ["conjecture", "dichromatic <= 4", "--max-order", 11]
        answer = self.tfvs("cluster", *self.engine, "--state", "run", "--shards", 8, "--", *command,
                           "--json")
        self.assertEqual(json.loads(answer)["tournaments"], 913_685_252)
        shard = [*command, "--shard", "0/8", "--state", "run"]
        self.assertIn("Holds on the tournaments of this shard alone.", self.tfvs(*shard))
        self.assertIsNone(self.json(*shard)["tournaments"])

    def test_a_missing_value_is_the_error_of_a_plain_run(self):
        command = ["survey", "1 / (triangles - 5)", "--orders", "4..7"]
        self.refused(self.call(self.program, *command, status=2).stderr, "cluster", *self.engine,
                     "--state", "run", "--", *command)

    def test_a_conjecture_is_searched_by_sat_as_on_one_machine(self):
        command = ["conjecture", "max_transitive >= 5", "--where", "n >= 14", "--max-order", 15,
                   "--method", "sat"]
        output = self.tfvs("cluster", *self.engine, "--state", "run", "--shards", 2, "--", *command)
        self.assertIn("1 to 15 by SAT", output)
        self.assertEqual((self.tfvs(*command), self.tfvs("merge", "run")), (output, output))

    def test_the_proofs_of_the_cubes_cover_the_order(self):
        answer = json.loads(self.tfvs(
            "cluster", *self.engine, "--state", "run", "--shards", 2, "--", "find",
            "max_transitive <= 4", "--order", 14, "--method", "sat", "--proof-dir", "proofs",
            "--json", status=1))
        self.assertEqual(answer["ruled_out"], {"14": "sat"})
        names = sorted(path.name for path in (self.folder / "proofs").glob("*.drat"))
        self.assertEqual([name.replace("part-0", "part-1") for name in names], [names[1]] * 2)


class RefusalTest(ProgramTest):
    def test_the_command_is_checked_before_any_engine_is_asked(self):
        for cause, *command in [("did you mean", "survey", "fsv"), ("into shards", "prove"),
                                ("takes no --shard", "verify", "--shard", "0/2"),
                                ("regular file", "pick", "-", "--where", "strong")]:
            self.refused(cause, "cluster", "--slurm", "--state", "run", "--", *command)
        self.refused("either --dask or --slurm", "cluster", "--state", "run", "--", "verify")

    def test_the_shards_of_another_run_are_left_alone(self):
        self.tfvs("survey", "fvs", "--orders", 5, "--shard", "0/2", "--state", "run")
        self.refused("mismatched shard", "cluster", "--slurm", "--state", "run", "--", "survey",
                     "fas", "--orders", 5)


unittest.main()
