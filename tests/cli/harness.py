"""What the tests of the program share."""

import json
import os
import pathlib
import shutil
import subprocess
import tempfile
import time
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
TFVS = os.environ.get("TFVS", str(ROOT / "build" / "tfvs"))
# Its time passes only when it is read, so that a time limit is a budget of work.
TFVS_WITH_COUNTED_CLOCK = TFVS + "_with_counted_clock"
EXAMPLES = ROOT / "examples"
HOSTILE_NAMES = ['<b>&"x"', "Åland", "=1+1"]
HOSTILE_CSV = 'winner,loser\n"<b>&""x""",Åland\nÅland,=1+1\n=1+1,"<b>&""x"""\n'


class ProgramTest(unittest.TestCase):
    """Runs each test in a directory of its own."""

    program = TFVS

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)

    def use_counted_clock(self):
        self.program = TFVS_WITH_COUNTED_CLOCK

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

    def call(self, *command, stdin="", status=0, **options):
        result = subprocess.run(list(map(str, command)), input=stdin, capture_output=True,
                                encoding="utf-8", cwd=self.folder, timeout=600, **options)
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

    def start(self, *arguments):
        process = subprocess.Popen([self.program, *map(str, arguments)], stdout=subprocess.PIPE,
                                   stderr=subprocess.DEVNULL, text=True, cwd=self.folder)
        self.addCleanup(process.stdout.close)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def wait_until(self, condition):
        deadline = time.monotonic() + 120
        while not condition():
            self.assertLess(time.monotonic(), deadline, "waited in vain")
            time.sleep(0.01)
