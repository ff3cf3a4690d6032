"""What the tests of the program share."""

import contextlib
import json
import os
import pathlib
import re
import select
import shutil
import signal
import subprocess
import tempfile
import time
import unittest
from unittest import mock

ROOT = pathlib.Path(__file__).resolve().parents[2]
TFVS = os.environ.get("TFVS", str(ROOT / "build" / "tfvs"))
# Its time passes only when it is read, so that a time limit is a budget of work.
TFVS_WITH_COUNTED_CLOCK = TFVS + "_with_counted_clock"
# An exact solver, unless `--bug NAME` plants one of the bugs of bench/mutants.
MUTANT_SOLVER = os.path.join(os.path.dirname(TFVS), "mutant_solver")
EXAMPLES = ROOT / "examples"
FAULTS = ROOT / "tests" / "cli" / "faults"
# With use_solvers_clock(), a solver runs this to let 100 seconds pass.
TIME_PASSES = 'printf %100s >> "$TFVS_CLOCK_FILE"'
# The seconds after which a test gives up and fails. No test that passes comes near them.
PATIENCE = 600
# Replaces a default time limit that a busy machine might reach.
NO_HURRY = ["--time-limit", PATIENCE]
HOSTILE_NAMES = ['<b>&"x"', "Åland", "=1+1"]
HOSTILE_CSV = 'winner,loser\n"<b>&""x""",Åland\nÅland,=1+1\n=1+1,"<b>&""x"""\n'


def processes_in(folder):
    """The numbers of the running processes whose working directory is the folder or below it."""
    found = []
    for process in pathlib.Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(OSError):
            if (process / "cwd").readlink().is_relative_to(folder.resolve()):
                found.append(int(process.name))
    return found


class ProgramTest(unittest.TestCase):
    """Runs each test in a directory of its own."""

    program = TFVS

    def setUp(self):
        # Under nohup this process ignores SIGHUP, and the programs that it starts would do so too.
        self.addCleanup(signal.signal, signal.SIGHUP, signal.signal(signal.SIGHUP, signal.SIG_DFL))
        scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.folder = pathlib.Path(scratch.name)

        # The children of a killed program keep running, and may write while the folder is removed.
        def try_to_kill_and_remove():
            for process in processes_in(self.folder):
                with contextlib.suppress(ProcessLookupError):
                    os.kill(process, signal.SIGKILL)
            scratch.cleanup()
            return not self.folder.exists()

        self.addCleanup(self.wait_until, try_to_kill_and_remove)

    def use_counted_clock(self, tick=10, **variables):
        """From now on, each reading of the program's clock takes `tick` microseconds."""
        self.program = TFVS_WITH_COUNTED_CLOCK
        patch = mock.patch.dict(os.environ, TFVS_CLOCK_TICK=str(tick), **variables)
        patch.start()
        self.addCleanup(patch.stop)

    def use_solvers_clock(self):
        """From now on, the program's time stands still until a solver runs TIME_PASSES."""
        self.use_counted_clock(0, TFVS_CLOCK_FILE=str(self.folder / "clock"))

    def signalled(self, number, *arguments, **options):
        """Runs the program until its 100th reading of the clock, at which it gets the signal.

        Each reading takes a second, so a run with --state has stored several pieces by then.
        """
        return self.call(TFVS_WITH_COUNTED_CLOCK, *arguments, **options, env=os.environ | {
            "TFVS_CLOCK_TICK": "1000000", "TFVS_CLOCK_SIGNAL_AT": "100",
            "TFVS_CLOCK_SIGNAL": str(int(number))})

    def script(self, name, text):
        (self.folder / self.write(name, text)).chmod(0o755)
        return f"./{name}"

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def tool(self, *names):
        """The path of the first that is installed. Without any, CI fails and others skip."""
        path = next(filter(None, map(shutil.which, names)), None)
        if path is None:
            (self.fail if os.environ.get("CI") else self.skipTest)(f"{names[0]} is not installed")
        return path

    def nauty(self, name, *arguments, stdin=""):
        return self.call(self.tool(f"nauty-{name}", name), "-q", *arguments, stdin=stdin).stdout

    def typeset(self, latex):
        """Has pdflatex compile a document with this body, which must fit the page."""
        self.write("paper.tex", r"\documentclass{article}\usepackage{tikz}\begin{document}"
                   + f"\n{latex}\n" + r"\end{document}")
        log = self.call(self.tool("pdflatex"), "-interaction=nonstopmode", "-no-shell-escape",
                        "paper.tex", errors="replace").stdout
        self.assertNotIn("Overfull", log)

    def call(self, *command, stdin="", status=0, **options):
        result = subprocess.run(list(map(str, command)), input=stdin, capture_output=True,
                                encoding="utf-8", cwd=self.folder, timeout=PATIENCE, **options)
        if status is not None:
            self.assertEqual(result.returncode, status,
                             f"{command}\n{result.stdout}{result.stderr}")
        return result

    def tfvs(self, *arguments, **options):
        return self.call(self.program, *arguments, **options).stdout

    def json(self, *arguments, **options):
        return json.loads(self.tfvs(*arguments, "--json", **options))

    def refused(self, cause, *arguments, stdin=""):
        self.assertIn(cause, self.call(self.program, *arguments, stdin=stdin, status=2).stderr)

    def start(self, *arguments, stderr=subprocess.DEVNULL):
        process = subprocess.Popen([self.program, *map(str, arguments)], stdout=subprocess.PIPE,
                                   stderr=stderr, text=True, cwd=self.folder)
        self.addCleanup(process.stdout.close)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def wait_until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            self.assertLess(time.monotonic(), deadline, "waited in vain")
            time.sleep(0.01)

    def wait_until_interruptible(self, process):
        """Waits until the program's work can be interrupted, which is when it catches SIGTERM."""
        def catches_sigterm():
            status = pathlib.Path(f"/proc/{process.pid}/status").read_text()
            return int(status.split("SigCgt:")[1].split()[0], 16) >> (signal.SIGTERM - 1) & 1

        self.wait_until(catches_sigterm)

    def signal_when_heeded(self, process, number):
        self.wait_until_interruptible(process)
        process.send_signal(number)

    def start_on_a_terminal(self, awaited, *arguments):
        """Returns the process once its standard error, a terminal, has shown that pattern."""
        ours, theirs = os.openpty()
        self.addCleanup(os.close, ours)
        process = self.start(*arguments, stderr=theirs)
        os.close(theirs)
        shown = bytearray()

        def has_shown_it():
            if select.select([ours], [], [], 0)[0]:
                shown.extend(os.read(ours, 4096))
            return re.search(awaited, shown.decode(errors="replace"))

        self.wait_until(has_shown_it)
        return process
