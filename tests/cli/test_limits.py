"""Nothing stalls, and no verdict is unearned. How promptly things end is measured in bench."""

import json
import os
import shlex
import signal
import subprocess
import unittest

from harness import FAULTS, NO_HURRY, TFVS, TIME_PASSES, ProgramTest

EXACT = f"#!/bin/sh\nexec {shlex.quote(TFVS)} solve - --format pace --jobs 1\n"
SMALL = ["--ratio", 1, "--max-order", 4, "--large-order", 0]


def blown_up_paley(prime, copies):
    squares = {i * i % prime for i in range(1, prime)}
    order = prime * copies
    return "".join("01"[u // copies == v // copies
                        or (v // copies - u // copies) % prime in squares]
                   for u in range(order) for v in range(u + 1, order)) + "\n"


class LimitsTest(ProgramTest):
    def one_block(self, order, needs, first=0):
        names = [str(first + v) for v in range(order)]
        return self.write("c.json", json.dumps({
            "format_version": 1, "removed": names,
            "packing": [{"vertices": names, "needs": needs, "multiplier": "1"}]}))

    def test_a_blown_up_paley_tournament_gets_its_guarantee_in_block_order(self):
        answer = self.json("solve", self.write("p", blown_up_paley(43, 14)), "--algorithm",
                           "mvv-fast")
        self.assertLessEqual(3 * answer["weight"], 7 * answer["lower_bound"])

    def test_every_algorithm_gives_a_checkable_answer_when_time_is_up(self):
        self.use_counted_clock()
        for algorithm, order in [("mvv", 64), ("cdz", 3000), ("mvv-fast", 3000), ("auto", 3000)]:
            self.write("t.d6", self.tfvs("generate", "noisy", order, "--noise", 0.1))
            self.tfvs("solve", "t.d6", "--algorithm", algorithm, "--time-limit", 0, "--certificate",
                      "c.json")
            self.assertTrue(self.json("check", "t.d6", "c.json")["valid"])

    def test_check_says_that_ties_were_broken_and_can_be_told_not_to(self):
        files = [FAULTS / "ties.csv", FAULTS / "ties.json"]
        for line in self.tfvs("check", *files).splitlines():
            self.assertIn("ties broken", line)
        self.assertFalse(self.json("check", *files, "--ties", "open", status=1)["valid"])

    def test_check_settles_large_blocks_that_need_little_or_fall_apart(self):
        self.write("u.d6", self.tfvs("generate", "uniform", 100))
        self.assertEqual(self.json("check", "u.d6", self.one_block(100, 2))["lower_bound"], 2)
        self.write("t.gr",
                   "63 63 0\n" + "".join(f"{v // 3 * 3 + (v + 1) % 3 + 1}\n" for v in range(63)))
        self.assertEqual(self.json("check", "t.gr", self.one_block(63, 21, 1))["lower_bound"], 21)
        self.tfvs("check", "t.gr", self.one_block(63, 22, 1), status=1)
        self.use_counted_clock()
        self.tfvs("check", "u.d6", self.one_block(100, 85), "--time-limit", 0.001, status=3)

    def test_a_formula_that_is_too_large_is_undecided(self):
        self.assertIn("the formula is too large", self.tfvs(
            "conjecture", "--free", "T7", "--layer", 2, "--avoids", "30:15", "--max-order", 32,
            status=3))

    def test_a_silent_pipe_does_not_outlast_the_limit(self):
        os.mkfifo(self.folder / "pipe")
        self.tfvs("pick", "pipe", "--where", "strong", "--time-limit", 0.1, status=3)
        self.tfvs("verify", "--input", "pipe", "--time-limit", 0.1, status=3)

    def test_a_changed_solver_gets_no_pass_from_stored_state(self):
        self.script("inner", EXACT)
        command = ["certify", "--solver", self.script("outer", "#!/bin/sh\n./inner\n"), *SMALL,
                   "--state", "run"]
        self.tfvs(*command)
        self.tfvs("merge", "run")
        self.script("inner", "#!/bin/sh\n")
        self.refused('"inner" has changed', "merge", "run")
        self.tfvs(*command, status=1)

    def test_a_finished_run_is_never_passed_on_its_record(self):
        command = ["certify", "--solver", 'eval "$SOLVER"', *SMALL, "--state", "run"]
        self.tfvs(*command, env=os.environ | {"SOLVER": self.script("exact", EXACT)})
        self.tfvs(*command, env=os.environ | {"SOLVER": "true"}, status=1)

    def test_unfinished_work_counts_only_for_the_same_files(self):
        solver = ('#!/bin/sh\ncat > input; n=$(head -c 1 input); echo $n >> calls\n'
                  'if [ $n = 4 ] && [ ! -e go ]; then touch waiting; sleep 1000; fi\n'
                  './exact < input\n')
        self.script("exact", EXACT)
        command = ["certify", "--solver", self.script("s", solver), *SMALL, "--jobs", 1, "--state"]
        self.use_solvers_clock()
        process = self.start(*command, "run")
        self.wait_until((self.folder / "waiting").exists)
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(), 130)
        self.call("cp", "-r", "run", "copy")
        self.write("go", "")
        for state, change, orders in [("run", "", "4"), ("copy", "# new\n", "1234")]:
            self.script("exact", EXACT + change)
            self.write("calls", "")
            self.tfvs(*command, state)
            self.assertEqual(set((self.folder / "calls").read_text().split()), set(orders))

    def test_nothing_checked_is_undecided(self):
        report = self.json("certify", "--solver", "false", "--ratio", 1, "--shard", "999/1000",
                           status=3)
        self.assertEqual((report["passed"], report["instances"]), (False, 0))

    def test_solvers_that_answer_on_sigterm_or_with_crlf_pass(self):
        self.use_solvers_clock()
        late = (f"n=$(head -c 1); trap 'seq 2 $n; exit 0' TERM; {TIME_PASSES}; "
                "while :; do sleep 0.05; done")
        flags = ["--ratio", 2, "--replay", FAULTS / "triangle.csv"]
        self.assertIn("--sigterm-after", self.tfvs("certify", "--solver", late, *flags, status=1))
        self.tfvs("certify", "--solver", self.script("late", late) + "; true", *flags,
                  "--sigterm-after", 1)
        self.tfvs("certify", "--solver", self.script("exact", EXACT) + r" | sed 's/$/\r/'", *SMALL)

    def test_certify_works_with_sigchld_ignored(self):
        self.tfvs("certify", "--solver", self.script("exact", EXACT), *SMALL,
                  preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))

    def test_a_slow_solver_is_called_slow_and_shrinking_is_bounded(self):
        self.script("exact", EXACT)
        self.use_solvers_clock()
        solver = (f"cat > input; [ $(head -c 1 input) -lt 4 ] || {{ {TIME_PASSES}; sleep 1000; }}; "
                  "./exact < input")
        text = self.tfvs("certify", "--solver", solver, *SMALL, "--jobs", 1, "--shrink-time", 0,
                         status=1)
        self.assertRegex(text, "(?s)too slow, raise --time-limit.*input was cut short")

    def test_a_mistyped_name_gets_the_nearest(self):
        for meant, *typed in [("solve", "slove"), ("--time-limit", "solve", "x", "--timelimit", 1),
                              ("mvv-fast", "solve", "x", "--algorithm", "mvvfast"),
                              ("layer-theorem", "verify", "layer-theorm")]:
            self.refused(f'did you mean "{meant}"', *typed)

    def test_a_long_search_shows_progress_on_a_terminal_and_its_verdict_first(self):
        self.write("t.d6", self.tfvs("generate", "uniform", 1000))
        process = self.start_on_a_terminal("searching for", "solve", "t.d6", "--algorithm", "exact")
        process.send_signal(signal.SIGINT)
        self.assertIn("not proved optimal", process.stdout.read().splitlines()[3])


class InterruptTest(ProgramTest):
    def interrupted(self, *command, after=lambda: True):
        """Returns the output of a command that would go on for a long time."""
        process = self.start(*command, stderr=subprocess.PIPE)
        self.wait_until(after)
        self.signal_when_heeded(process, signal.SIGINT)
        output, notes = process.communicate()
        self.assertEqual(process.returncode, 130, command)
        self.assertIn("interrupted", notes)
        return output

    def test_an_interrupted_objective_still_prints_its_best_witness(self):
        state = self.folder / "run" / "shard-0-of-1.json"
        output = self.interrupted("find", "--maximize", "fas", "--order", 14, "--state", "run",
                                  "--time-limit", 10**6,
                                  after=lambda: state.exists() and '"best"' in state.read_text())
        self.assertEqual(self.json("describe", "-", stdin=output)["order"], 14)

    def test_an_interrupted_hunt_is_no_pass(self):
        # The sweep before the hunt has eight instances.
        self.script("exact", EXACT)
        calls = self.folder / self.write("calls", "")
        report = json.loads(self.interrupted(
            "certify", "--solver", "echo >> calls; ./exact", "--max-order", 3, "--large-order", 0,
            "--weightings", 0, "--hunt", 10**6, "--jobs", 1, "--json", *NO_HURRY,
            after=lambda: calls.stat().st_size > 10))
        self.assertEqual((report["passed"], report["complete"], report["failure"]),
                         (False, False, None))
        self.assertGreater(report["hunted"], 0)

    def test_ctrl_c_is_heeded_before_the_first_piece_and_while_reading(self):
        self.assertIn("Undecided, as it was stopped",
                      self.interrupted("certify", "--class", "oriented", "--max-order", 7))
        os.mkfifo(self.folder / "silent")
        for command in [["kernel", "silent", "--at-most", 3], ["describe", "silent"],
                        ["check", "silent", "proof"], ["catalogue", "22:6"]]:
            self.assertEqual(self.interrupted(*command), "")

    def test_a_command_with_nothing_to_report_still_says_that_it_was_interrupted(self):
        os.mkfifo(self.folder / "pipe")
        # A shell's background job would pass on that this signal is ignored.
        self.addCleanup(signal.signal, signal.SIGINT,
                        signal.signal(signal.SIGINT, signal.default_int_handler))
        process = self.start("convert", "pipe", stderr=subprocess.PIPE)
        # Opening a pipe for writing waits for its reader.
        with open(self.folder / "pipe", "w"):
            process.send_signal(signal.SIGINT)
            self.assertEqual((process.communicate()[1], process.returncode),
                             ("tfvs: interrupted\n", 130))

    def test_the_time_limit_ends_the_listing_of_a_class(self):
        self.use_counted_clock()
        self.tfvs("verify", "bipartite", "--max-order", 12, "--time-limit", 0.001, "--state", "run",
                  status=3)
        # A run stores its state as soon as the class is listed.
        self.assertFalse((self.folder / "run").exists())


unittest.main()
