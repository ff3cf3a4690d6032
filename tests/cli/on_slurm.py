"""`tfvs cluster --slurm`. scripts/check-slurm runs this, beside a Slurm of two nodes.

That Slurm takes no job array of more than four elements. test_slurm.py has more settings of sites,
with stand-ins for Slurm's commands.
"""

import os
import pathlib
import shlex
import signal
import subprocess
import unittest
from unittest import mock

from clusters import ClusterChecks, running_tasks
from harness import TFVS

QUICK = ["survey", "fvs", "--orders", "7..8"]
ENDLESS = ["survey", "fvs", "--orders", 12]
CONFIGURATION = pathlib.Path(os.environ["SLURM_CONF"])


class SlurmTest(ClusterChecks):
    engine = ["--slurm"]

    def setUp(self):
        super().setUp()
        self.scratch = self.folder

    def queue(self, form="%i", *flags):
        return self.call("squeue", "--noheader", "--all", "--array", f"--format={form}",
                         *flags).stdout.splitlines()

    def begin(self, *flags, command=QUICK, **variables):
        with open(self.folder / "notes", "w") as notes, mock.patch.dict(os.environ, variables):
            return self.start("cluster", "--slurm", "--state", "run", *flags, "--", *command,
                              stderr=notes)

    def notes(self):
        return (self.folder / "notes").read_text()

    def finish(self, run, status=0):
        output = run.stdout.read()
        self.assertEqual(run.wait(), status, self.notes())
        if status == 0:
            self.assertEqual(output, self.tfvs(*QUICK))
        self.wait_until(lambda: not self.queue())

    def stop_controller(self):
        self.call("scontrol", "shutdown", "slurmctld")
        self.wait_until(lambda: subprocess.call(["pidof", "-q", "slurmctld"]) != 0)

    def restart_controller(self, configuration):
        """The new controller has forgotten all jobs."""
        self.stop_controller()
        CONFIGURATION.write_text(configuration)
        subprocess.check_call(["slurmctld", "-c"])

    def test_a_counterexample_stops_the_other_shards(self):
        self.check_stop_at_a_counterexample()
        self.wait_until(lambda: not self.queue())

    def test_statements_and_names_of_files_stay_text(self):
        self.check_that_text_stays_text()

    def test_a_program_that_is_not_tfvs_is_named(self):
        self.check_wrong_programs()

    def test_a_job_that_fails_is_reported_with_its_log(self):
        self.finish(self.begin("--program", "/no/tfvs"), status=4)
        self.assertIn("/no/tfvs: not found", self.notes())

    def test_a_task_that_is_killed_is_run_again(self):
        program = self.script("mortal", f"""#!/bin/sh
            mkdir killed 2>/dev/null && kill -9 $$
            mkdir killed-with-its-script 2>/dev/null && kill -9 $PPID $$
            exec {shlex.quote(TFVS)} "$@"
            """)
        self.finish(self.begin("--shards", 2, "--program", program))
        self.assertIn("submitted again", self.notes())

    def test_a_task_that_is_always_killed_ends_the_run(self):
        program = self.script("doomed", "#!/bin/sh\nkill -9 $$\n")
        self.finish(self.begin("--shards", 1, "--program", program), status=4)
        self.assertRegex(self.notes(), "ended as FAILED .*status 137.* in 4 tries")

    def test_a_job_that_slurm_ends_keeps_its_work_and_is_submitted_again(self):
        run = self.begin("--shards", 1, command=ENDLESS)
        self.wait_until(lambda: any(shard["done"] for shard in self.shards()))
        first = self.queue()
        self.call("scancel", *first)
        self.wait_until(lambda: set(self.queue()) - set(first))
        run.send_signal(signal.SIGINT)
        self.finish(run, status=130)
        self.assertNotIn("submitted again", self.notes())

    def test_a_limit_on_jobs_holds_the_rest_back(self):
        before = CONFIGURATION.read_text()
        self.addCleanup(self.restart_controller, before)
        self.restart_controller(before + "MaxJobCount=4\nMinJobAge=2\n")
        self.finish(self.begin("--shards", 7))
        self.assertIn("takes no more jobs for now", self.notes())

    def test_a_controller_that_is_away_is_waited_for(self):
        run = self.begin("--shards", 2, "--sbatch=--hold")
        self.wait_until(self.queue)
        self.stop_controller()
        self.wait_until(lambda: "does not answer" in self.notes())
        subprocess.check_call(["slurmctld"])
        self.wait_until(lambda: "for the reason JobHeld" in self.notes())
        self.call("scontrol", "release", *self.queue())
        self.finish(run)

    def test_a_hidden_partition_gets_a_request_that_fits(self):
        run = self.begin("--sbatch=--hold", command=["find", "fvs >= 9", "--order", 12],
                         SBATCH_PARTITION="short", SQUEUE_STATES="RUNNING",
                         SCANCEL_STATE="RUNNING", SINFO_PARTITION="all")
        self.wait_until(lambda: "for the reason JobHeld" in self.notes())
        self.assertEqual(self.queue("%P %l %m %c"), ["short 3:00 1000M 1"])
        run.send_signal(signal.SIGHUP)
        self.finish(run, status=129)

    def test_a_limit_on_memory_that_sinfo_does_not_show_is_found(self):
        self.finish(self.begin("--shards", 2, "--sbatch=--partition=lean"))
        self.assertIn("lean 500M", self.queue("%P %m", "--states=all"))

    def test_the_variables_of_the_user_win_and_no_environment_is_needed(self):
        self.finish(self.begin("--shards", 2, "--program", pathlib.Path(TFVS).name,
                               PATH=f"{pathlib.Path(TFVS).parent}:{os.environ['PATH']}",
                               SBATCH_EXPORT="NONE", SBATCH_MEM_PER_NODE="700",
                               SBATCH_TIMELIMIT="7", SBATCH_WAIT="1"))
        self.assertIn("7:00 700M", self.queue("%l %m", "--states=all"))

    def test_a_job_that_can_never_start_ends_the_run(self):
        self.finish(self.begin("--sbatch=-p short", "--sbatch=--time=4"), status=4)
        self.assertIn("for the reason PartitionTimeLimit", self.notes())

    def test_kill_9_leaves_no_job(self):
        run = self.begin("--shards", 4, command=ENDLESS)
        self.wait_until(lambda: running_tasks(self.folder))
        run.kill()
        self.finish(run, status=-signal.SIGKILL)

    # Tests run in the order of their names. This one comes last, because its node stays lost.
    def test_when_a_node_is_lost_no_byte_of_the_output_changes(self):
        self.check_loss_of_a_worker(lambda: os.kill(int(os.environ["LAST_NODE"]), signal.SIGKILL))


unittest.main()
