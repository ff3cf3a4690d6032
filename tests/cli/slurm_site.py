"""Runs `tfvs cluster --slurm` against slurm_stand_in.py, on a clock that the test moves."""

import os
import shlex
import shutil
import subprocess
import sys
from unittest import mock

import slurm_stand_in
from harness import TFVS, ProgramTest
from slurm_stand_in import LIVE

SURVEY = ["survey", "fvs", "--orders", "7..8"]
SECONDS_IN_A_STEP = 10


class SiteTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.use_solvers_clock()
        (self.folder / "bin").mkdir()
        for name in ["sbatch", "squeue", "scancel", "sinfo"]:
            words = [sys.executable, "-IS", slurm_stand_in.__file__, str(self.folder), name]
            self.script(f"bin/{name}", f'#!/bin/sh\nexec {shlex.join(words)} "$@"\n')
        own = {name: value for name, value in os.environ.items()
               if not name.startswith(("SBATCH_", "SLURM_"))}
        # With an empty configuration, a real command of Slurm could reach no controller.
        patch = mock.patch.dict(os.environ, own, clear=True, SLURM_CONF=os.devnull,
                                PATH=f"{self.folder / 'bin'}:{os.environ['PATH']}")
        patch.start()
        self.addCleanup(patch.stop)
        self.now = 0
        self.runs = 0

    def site(self):
        return slurm_stand_in.site_in(self.folder)

    def configure(self, **settings):
        with self.site() as site:
            site.update(settings)

    def new_site(self, **settings):
        """Forgets all settings, jobs and calls, and takes a new state directory."""
        self.configure(**slurm_stand_in.DEFAULTS | settings)
        self.runs += 1

    @property
    def state(self):
        return self.folder.resolve() / f"run-{self.runs}"

    def jobs(self, *states):
        with self.site() as site:
            return [job for job in site["jobs"] if not states or job["state"] in states]

    def calls(self, name):
        with self.site() as site:
            return [call for call in site["calls"] if call["name"] == name]

    def submissions(self):
        return [call for call in self.calls("sbatch") if "script" in call]

    def begin(self, *flags, command=SURVEY, program=TFVS, **variables):
        """Starts a run. Its tasks have the real clock."""
        with open(self.folder / "notes", "w") as notes, mock.patch.dict(os.environ, variables):
            return self.start("cluster", "--slurm", "--state", self.state,
                              *(["--program", program] if program else []), *flags, "--", *command,
                              stderr=notes)

    def notes(self):
        return (self.folder / "notes").read_text()

    def pass_time_until(self, run, condition, step=lambda: None):
        """Calls `step` whenever some seconds have passed. Fails if the run ends too early."""
        def is_reached():
            has_ended = run.poll() is not None
            if condition():
                return True
            self.assertFalse(has_ended, self.notes())
            self.now += SECONDS_IN_A_STEP
            step()
            with open(self.folder / "clock", "a") as clock:
                clock.write(" " * SECONDS_IN_A_STEP)
            return False

        self.wait_until(is_reached)

    def finish(self, run, step=None, status=0):
        """Runs the jobs until the run has ended, which must leave none. Returns the output."""
        self.pass_time_until(run, lambda: run.poll() is not None, step or self.run_jobs)
        self.assertEqual(run.returncode, status, self.notes())
        self.assertEqual(self.jobs(*LIVE), [])
        return run.stdout.read()

    def check_survey(self, run, step=None):
        self.assertEqual(self.finish(run, step), self.call(TFVS, *SURVEY).stdout)

    def interrupt(self, run):
        run.terminate()
        self.finish(run, lambda: None, status=143)

    def run_jobs(self, run_job=None):
        """Gives each job that can start to `run_job`, which returns the job's next state."""
        with self.site() as site:
            for job in site["jobs"]:
                if job["state"] == "PENDING" and job["reason"] == "Priority":
                    state = (run_job or self.run_job)(job, site["calls"][job["call"]])
                    job.update(state=state, reason="None")

    def run_job(self, job, submission):
        variables = {} if submission["asked"]["export"] == "NONE" else dict(os.environ)
        if job["index"] is not None:
            variables["SLURM_ARRAY_TASK_ID"] = str(job["index"])
        status = subprocess.call(["/bin/sh", "-c", submission["script"]], env=variables)
        return "FAILED" if status else "COMPLETED"

    def run_job_elsewhere(self, job, submission):
        """Runs the job on a copy of the state directory, from which show() brings its files."""
        copy = self.folder / "node"
        shutil.rmtree(copy, ignore_errors=True)
        shutil.copytree(self.state, copy, ignore=shutil.ignore_patterns(".*"))
        script = submission["script"].replace(str(self.state), str(copy))
        return self.run_job(job, submission | {"script": script})

    def show(self, pattern):
        for path in (self.folder / "node").glob(pattern):
            path.replace(self.state / path.relative_to(self.folder / "node"))
