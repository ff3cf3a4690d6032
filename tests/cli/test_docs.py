"""Runs the examples in the README, in the docs and in each command's help."""

import os
import re
import shutil
import unittest

from harness import EXAMPLES, ROOT, TFVS, ProgramTest

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]


def anchors_in(page):
    """As GitHub makes them from the headings."""
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
            for heading in re.findall(r"^#+ (.*)", page.read_text(), re.M)]


class DocsTest(ProgramTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(EXAMPLES, self.folder / "examples")
        shutil.copytree(ROOT / "catalogues", self.folder / "catalogues")
        self.commands = re.findall(r"^  ([a-z]+) {2,}[A-Z]", self.tfvs("--help"), re.M)

    def shell(self, line):
        line = re.sub(r"nauty-(\w+)", lambda name: self.tool(name[0], name[1]), line)
        path = f"{os.path.dirname(TFVS)}:{os.environ['PATH']}"
        return self.call("bash", "-o", "pipefail", "-c", line, status=None,
                         env=os.environ | {"PATH": path})

    def check_status(self, line, result):
        """Exactly the examples that show a refutation, a failure or no witness exit with 1."""
        fails = result.stdout.startswith(("Refuted.", "FAILED", "None."))
        self.assertEqual(result.returncode, int(fails), f"{line}\n{result.stderr}")

    def test_console_blocks_print_what_they_show(self):
        """A line of three dots stands for any lines."""
        shown = [example for page in PAGES
                 for block in re.findall(r"```console\n(.*?)```", page.read_text(), re.S)
                 for example in re.split(r"^\$ ", block, flags=re.M)[1:]]
        self.assertGreater(len(shown), 10)
        for example in shown:
            line, *expected = example.splitlines()
            with self.subTest(line):
                result = self.shell(line)
                self.check_status(line, result)
                pattern = "".join("(.*\n)*" if text == "..." else re.escape(text) + "\n"
                                  for text in expected)
                self.assertRegex(result.stdout, rf"\A{pattern}\Z")

    def test_each_help_has_examples_that_work(self):
        shutil.copy(EXAMPLES / "league.csv", self.folder / "results.csv")
        self.write("my-solver", "#!/bin/sh\nexec tfvs solve - --format pace\n")
        (self.folder / "my-solver").chmod(0o755)
        self.assertEqual(len(self.commands), 18)
        for command in self.commands:
            lines = self.tfvs(command, "--help").split("Examples:\n")[1].strip().splitlines()
            self.assertIn(f"tfvs {command}", "".join(lines))
            # The examples of `cluster` need one.
            for line in lines if command != "cluster" else ():
                self.check_status(line, self.shell(line))

    def test_every_flag_is_documented(self):
        reference = (ROOT / "docs" / "commands.md").read_text()
        for command in self.commands:
            flags = re.findall(r"^ {2,12}(--[a-z-]+)", self.tfvs(command, "--help"), re.M)
            self.assertTrue(flags)
            for flag in flags:
                self.assertIn(flag, reference)

    def test_links_lead_to_files_and_headings(self):
        for page in PAGES:
            for name, heading in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text()):
                target = page.parent / name if name else page
                self.assertTrue(target.exists(), f"{page.name}: {name}")
                if heading:
                    self.assertIn(heading, anchors_in(target), f"{page.name}: {name}")

    def test_the_pictures_in_the_docs_are_current(self):
        self.tfvs("solve", "examples/league.csv", "--svg", "new.svg")
        self.assertEqual((self.folder / "new.svg").read_text(),
                         (EXAMPLES / "league.svg").read_text())
        self.assertEqual(self.tfvs("draw", "examples/banks.d6", "--highlight", "banks",
                                   "--highlight", "copeland"),
                         (EXAMPLES / "banks.svg").read_text())


unittest.main()
