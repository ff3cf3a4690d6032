"""`tfvs cluster --slurm` under the settings and mishaps of real sites, with stand-ins for Slurm."""

import os
import shlex
import signal
import unittest

from harness import TFVS, processes_in
from slurm_site import SURVEY, SiteTest
from slurm_stand_in import LIVE

SMALL = {"nodes": 3, "cpus": 1, "megabytes": 1000}
LARGE = {"nodes": 3, "cpus": 4, "megabytes": 64000}
# A search has one shard for each task that can run at once.
SEARCH = ["find", "fvs >= 9", "--order", 12]


class RequestTest(SiteTest):
    def first_submission(self, *flags, **options):
        run = self.begin(*flags, **options)
        self.pass_time_until(run, self.jobs)
        self.interrupt(run)
        return self.submissions()[0]

    def test_the_processors_of_the_partition_in_use_are_counted(self):
        for shards, flags, more, variables in [
                (3, [], [], {"SINFO_PARTITION": "large"}),
                (12, [], [], {"SBATCH_PARTITION": "large"}),
                (12, ["--sbatch=-p large"], [], {"SBATCH_PARTITION": "small"}),
                (6, ["--sbatch=--part=large"], ["--jobs", 2], {})]:
            with self.subTest(flags=flags, variables=variables):
                self.new_site(partitions={"small": SMALL, "large": LARGE | {"is_hidden": True}})
                self.first_submission(*flags, command=SEARCH + more, **variables)
                self.assertEqual(len(self.jobs()), shards)

    def test_a_task_asks_for_time_memory_and_processors(self):
        asked = self.first_submission(command=[*SURVEY, "--jobs", 2])["asked"]
        self.assertEqual((asked["time"], asked["mem_per_cpu"], asked["cpus_per_task"]),
                         ("95", "2048M", "2"))

    def test_the_request_fits_a_small_partition(self):
        self.new_site(partitions={"short": SMALL | {"minutes": 30}})
        submission = self.first_submission()
        self.assertEqual((submission["asked"]["time"], submission["asked"]["mem_per_cpu"]),
                         ("30", "1000M"))
        self.assertIn("--seconds 1200", submission["script"])

    def test_the_options_and_variables_of_the_user_win(self):
        comment = "a b $(touch broken) 'c"
        for flags, variables in [
                (["--sbatch=--mem=5G", "--sbatch=-t", "--sbatch", "3"], {"SBATCH_TIMELIMIT": "9"}),
                ([], {"SBATCH_MEM_PER_NODE": "5G", "SBATCH_TIMELIMIT": "3"})]:
            with self.subTest(flags=flags):
                self.new_site()
                submission = self.first_submission(*flags, f"--sbatch=--comment={comment}",
                                                   **variables)
                self.assertEqual([submission["asked"][key] for key in ["time", "mem", "comment"]],
                                 ["3", "5G", comment])
                self.assertIn("--seconds 120", submission["script"])

    def test_limits_that_sinfo_does_not_show_are_found(self):
        for settings in [{"max_wall": 30}, {"max_wall": 30, "denies": True}, {"bans_memory": True},
                         {"max_memory": 1500}]:
            with self.subTest(**settings):
                self.new_site(**settings)
                run = self.begin("--shards", 2)
                self.pass_time_until(run, lambda: any(
                    job["reason"] == "Priority" for job in self.jobs()))
                self.assertEqual(len(self.jobs(*LIVE)), 2)
                self.check_survey(run)

    def test_options_that_cannot_work_are_refused(self):
        for cause, option in [("is none", "long"), ("pass on --job-name", "-Jmine"),
                              ("name the clusters", "-Mall")]:
            self.finish(self.begin("--sbatch", option), status=2)
            self.assertIn(cause, self.notes())
        self.finish(self.begin("--shards", 2, "--sbatch=--partition=none"), status=4)
        self.assertIn("Invalid partition name", self.notes())

    def test_the_program_is_found_without_the_environment(self):
        (self.folder / "bin" / "tfvs").symlink_to(os.path.abspath(TFVS))
        self.check_survey(self.begin("--shards", 2, program="tfvs", SBATCH_EXPORT="NONE"))

    def test_a_program_that_is_not_tfvs_is_named(self):
        for program in ["/bin/true", "/no/tfvs"]:
            self.finish(self.begin("--shards", 2, program=program), status=4)
            self.assertIn(program, self.notes())


class LimitTest(SiteTest):
    def test_arrays_are_as_small_as_the_site_needs(self):
        for settings in [{"max_array_size": 3}, {"max_array_tasks": 2}, {"max_array_size": 0}]:
            with self.subTest(**settings):
                self.new_site(**settings)
                self.check_survey(self.begin("--shards", 5))
                self.assertEqual(len(self.jobs()), 5)

    def test_over_a_thousand_shards_take_few_calls(self):
        self.new_site(max_array_size=301)
        run = self.begin("--shards", 1100, command=["survey", "fvs", "--orders", 12])
        self.pass_time_until(run, lambda: len(self.jobs()) == 1100)
        self.interrupt(run)
        self.assertLess(len(self.calls("sbatch")), 10)

    def test_jobs_are_held_back_until_there_is_room(self):
        for refusal in ["QOSMaxSubmitJobPerUserLimit", "You have too many jobs",
                        "Slurm temporarily unable to accept job, sleeping and retrying"]:
            with self.subTest(refusal):
                self.new_site(max_jobs=2, refusal=refusal)
                run = self.begin("--shards", 5)
                self.pass_time_until(run, lambda: refusal in self.notes())
                self.check_survey(run)

    def test_a_queue_that_other_jobs_fill_is_waited_for(self):
        self.new_site(max_jobs=0, refusal="AssocMaxSubmitJobLimit")
        run = self.begin("--shards", 1)
        self.pass_time_until(run, lambda: self.now > 400 and len(self.calls("sbatch")) > 3)
        self.configure(max_jobs=1)
        self.check_survey(run)


class QueueTest(SiteTest):
    def test_live_jobs_are_seen_and_cancelled_whatever_the_settings(self):
        for settings, variables in [
                ({}, {"SQUEUE_STATES": "RUNNING", "SQUEUE_PARTITION": "other",
                      "SCANCEL_STATE": "RUNNING", "SCANCEL_PARTITION": "other"}),
                ({"partitions": {"main": SMALL | {"is_hidden": True}}}, {}),
                ({}, {"SBATCH_CLUSTERS": "far"}),
                ({}, {"SLURM_CLUSTERS": "near,far"}),
                ({"names_cluster": True}, {}),
                ({"banner": "Welcome!\n2026\n--> Checking 3 quotas; OK\n"}, {})]:
            with self.subTest(settings=settings, variables=variables):
                self.new_site(reason="ReqNodeNotAvail", **settings)
                run = self.begin("--shards", 2, **variables)
                self.pass_time_until(run, lambda: "the reason ReqNodeNotAvail" in self.notes())
                self.interrupt(run)
                self.assertEqual(len(self.jobs()), 2)

    def test_squeue_is_asked_twice_a_minute_for_the_jobs_of_the_run(self):
        run = self.begin("--shards", 2)
        self.pass_time_until(run, lambda: self.now > 300 and len(self.calls("squeue")) > 3)
        self.interrupt(run)
        self.assertLessEqual(len(self.calls("squeue")), self.now / 30 + 2)
        for call in self.calls("squeue"):
            self.assertTrue(call["asked"]["user"] and call["asked"]["name"])

    def test_a_run_ends_before_squeue_says_that_its_jobs_have(self):
        def linger(job, submission):
            self.run_job(job, submission)
            return "COMPLETING"

        self.check_survey(self.begin("--shards", 2), lambda: self.run_jobs(linger))

    def test_files_that_appear_after_a_minute_are_waited_for(self):
        for at_once in [[], ["cluster/end-*"]]:
            with self.subTest(at_once=at_once):
                self.new_site()
                run = self.begin("--shards", 1)
                self.pass_time_until(run, self.jobs)
                self.run_jobs(self.run_job_elsewhere)
                for pattern in at_once:
                    self.show(pattern)
                later = self.now + 70
                self.pass_time_until(run, lambda: self.now >= later)
                self.show("shard-*")
                self.show("cluster/end-*")
                self.check_survey(run)
                self.assertEqual(len(self.jobs()), 1)


class MishapTest(SiteTest):
    def test_a_killed_task_is_run_again(self):
        for states in [["OUT_OF_MEMORY", "NODE_FAIL", "CANCELLED"], ["PREEMPTED"] * 4, ["TIMEOUT"]]:
            with self.subTest(states):
                self.new_site()
                left = list(states)
                self.check_survey(self.begin("--shards", 1), lambda: self.run_jobs(
                    lambda *job: left.pop() if left else self.run_job(*job)))
                self.assertEqual(len(self.jobs()), len(states) + 1)
        self.assertEqual([call["asked"]["time"] for call in self.submissions()], ["95", "380"])

    def test_a_task_that_is_always_killed_ends_the_run_with_the_reason(self):
        self.finish(self.begin("--shards", 1),
                    lambda: self.run_jobs(lambda *job: "OUT_OF_MEMORY"), status=4)
        self.assertRegex(self.notes(), "ended as OUT_OF_MEMORY.* in 4 tries")

    def test_the_log_of_a_task_that_fails_is_quoted(self):
        program = self.script("broken", "#!/bin/sh\necho no licence >&2\nexit 9\n")
        self.finish(self.begin("--shards", 1, program=program), status=4)
        self.assertRegex(self.notes(), "ended as FAILED with status 9.* says: no licence")

    def test_a_job_that_can_never_start_ends_the_run_with_the_reason(self):
        self.new_site(partitions={"short": SMALL | {"minutes": 30}})
        self.finish(self.begin("--sbatch=--time=31"), status=4)
        self.assertIn("can never start, for the reason PartitionTimeLimit", self.notes())

    def test_a_controller_that_is_away_for_minutes_is_waited_for(self):
        for has_jobs in [False, True]:
            with self.subTest(has_jobs=has_jobs):
                self.new_site(is_away=not has_jobs)
                run = self.begin("--shards", 2)
                if has_jobs:
                    self.pass_time_until(run, self.jobs)
                    self.configure(is_away=True)
                later = self.now + 300
                self.pass_time_until(
                    run, lambda: self.now >= later and "does not answer" in self.notes())
                self.configure(is_away=False)
                self.check_survey(run)

    def test_a_controller_that_stays_away_ends_the_run(self):
        run = self.begin("--shards", 2)
        self.pass_time_until(run, self.jobs)
        self.configure(is_away=True)
        self.pass_time_until(run, lambda: run.poll() is not None)
        self.assertEqual(run.returncode, 4)
        self.assertRegex(self.notes(), "(?s)jobs may be left, which `scancel.*Unable to contact")

    def test_a_suspended_job_is_reported(self):
        run = self.begin("--shards", 1)
        self.pass_time_until(run, self.jobs)
        self.configure(jobs=[job | {"state": "SUSPENDED"} for job in self.jobs()])
        self.pass_time_until(run, lambda: "is SUSPENDED" in self.notes())
        self.configure(jobs=[job | {"state": "PENDING"} for job in self.jobs()])
        self.check_survey(run)

    def test_a_job_that_scancel_does_not_end_is_not_waited_for_in_silence(self):
        self.new_site(lost_answers=1, ignores_scancel=True)
        run = self.begin("--shards", 1)
        self.pass_time_until(run, lambda: run.poll() is not None)
        self.assertEqual(run.returncode, 4)
        self.assertIn("scancel does not end", self.notes())

    def test_a_job_whose_number_was_lost_does_not_run_twice(self):
        self.new_site(lost_answers=1)
        run = self.begin("--shards", 2)
        self.pass_time_until(run, lambda: len(self.jobs()) == 4)
        self.assertEqual(len(self.jobs(*LIVE)), 2)
        self.check_survey(run)


class LeavingTest(SiteTest):
    def begin_with_jobs(self):
        self.new_site()
        run = self.begin("--shards", 2)
        self.pass_time_until(run, self.jobs)
        return run

    def test_a_signal_leaves_no_job(self):
        for number in [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]:
            with self.subTest(number.name):
                run = self.begin_with_jobs()
                run.send_signal(number)
                self.finish(run, lambda: None, status=128 + number)

    def test_a_run_under_nohup_outlives_its_terminal(self):
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
        run = self.begin_with_jobs()
        run.send_signal(signal.SIGHUP)
        self.check_survey(run)

    def test_kill_9_leaves_no_job(self):
        run = self.begin_with_jobs()
        # Once the run calls squeue, its call of sbatch has ended.
        self.pass_time_until(run, lambda: self.calls("squeue"))
        run.kill()
        self.wait_until(lambda: not processes_in(self.folder))
        self.assertEqual([job["state"] for job in self.jobs()], ["CANCELLED"] * 2)

    def test_a_job_that_sbatch_submits_after_kill_9_is_cancelled(self):
        (self.folder / "bin" / "sbatch").rename(self.folder / "sbatch")
        self.script("bin/sbatch", "#!/bin/sh\ntouch held\nwhile [ -e held ]; do sleep 0.01; done\n"
                                  'exec ./sbatch "$@"\n')
        run = self.begin("--shards", 2)
        self.pass_time_until(run, (self.folder / "held").exists)
        cancellations = len(self.calls("scancel"))
        run.kill()
        self.wait_until(lambda: len(self.calls("scancel")) > cancellations)
        (self.folder / "held").unlink()
        self.wait_until(lambda: not processes_in(self.folder))
        self.assertEqual([job["state"] for job in self.jobs()], ["CANCELLED"] * 2)

    def test_after_a_second_ctrl_c_the_jobs_are_cancelled_once_the_controller_is_back(self):
        away = shlex.quote(str(self.folder / self.write("away", "")))
        self.script("bin/sleep", f"#!/bin/sh\nwhile [ -e {away} ]; do /bin/sleep 0.05; done\n")
        run = self.begin_with_jobs()
        self.configure(is_away=True)
        self.wait_until(lambda: run.send_signal(signal.SIGINT) or run.poll() is not None)
        self.assertEqual(run.returncode, 130)
        self.configure(is_away=False)
        (self.folder / "away").unlink()
        self.wait_until(lambda: not self.jobs(*LIVE))

    def test_an_answer_without_a_number_leaves_no_job(self):
        self.new_site(banner="Your job is number ")
        self.finish(self.begin("--shards", 2), lambda: None, status=4)
        self.assertIn("no number of a job", self.notes())

    def test_a_new_run_cancels_the_jobs_that_an_earlier_run_has_left(self):
        self.interrupt(self.begin_with_jobs())
        self.configure(jobs=[job | {"state": "RUNNING"} for job in self.jobs()])
        self.check_survey(self.begin())


unittest.main()
