"""scripts/check-formal can fail. These tests need Lean, so scripts/test leaves them out.

Run scripts/check-formal first. Each test then spoils a copy of the proofs and of their build, so
that Lean checks only what has changed.
"""

import re
import shutil
import unittest

from harness import ROOT, ProgramTest

COMPUTED = {"layer_5_fails", "layer_5_fails_min_degree", "catalogue_T5", "catalogue_T7",
            "example_of_large_layers"}
STANDARD_AXIOMS = "propext, Classical.choice, Quot.sound"


def relabelled(line):
    """The tournament of a line of digraph6, with its vertices numbered backwards."""
    order = ord(line[1]) - 63
    bits = "".join(f"{ord(letter) - 63:06b}" for letter in line[2:])
    bits = bits[:order * order][::-1] + bits[order * order:]
    return line[:2] + "".join(chr(63 + int(six, 2)) for six in re.findall("......", bits))


class FormalTest(ProgramTest):
    def setUp(self):
        super().setUp()
        for name in ["formal", "catalogues", "scripts", "build-formal"]:
            shutil.copytree(ROOT / name, self.folder / name)
        shutil.copy(ROOT / "environment.yml", self.folder)
        (self.folder / "build-lean").symlink_to(ROOT / "build-lean")

    def check(self):
        return self.call(self.folder / "scripts" / "check-formal", status=None)

    def assert_fails_with(self, *complaints):
        result = self.check()
        self.assertEqual(result.returncode, 1)
        self.assertNotIn("is proved", result.stdout)
        for complaint in complaints:
            self.assertIn(complaint, result.stdout + result.stderr)

    def plant(self, text):
        """Adds text to the last file of the proofs."""
        self.write("formal/Proofs.lean", (ROOT / "formal" / "Proofs.lean").read_text() + text)

    def change_catalogue(self, name, change):
        lines = (ROOT / "catalogues" / name).read_text().split()
        self.write(f"catalogues/{name}", "".join(line + "\n" for line in change(lines)))

    def test_each_statement_is_printed_and_only_some_rest_on_compiled_code(self):
        result = self.check()
        self.assertEqual(result.returncode, 0, result.stderr)
        text = (ROOT / "formal" / "Statements.lean").read_text()
        names = re.findall(r"^def (\w+)", text.split("namespace Statement")[1], re.M)
        self.assertEqual([line.split(maxsplit=1) for line in result.stdout.splitlines()[:-1]],
                         [[name, STANDARD_AXIOMS + ", native_decide" * (name in COMPUTED)]
                          for name in names])
        self.assertIn(result.stdout, (ROOT / "docs" / "formal.md").read_text())

    def test_a_lost_member(self):
        self.change_catalogue("T7.d6", lambda lines: lines[:60] + lines[61:])
        self.assert_fails_with("T7.d6 lacks a member")

    def test_a_line_that_is_no_tournament(self):
        self.change_catalogue("T5.d6", lambda lines: [*lines, "&D?????"])
        self.assert_fails_with("T5.d6 is not digraph6 of tournaments")

    def test_a_stranger_and_a_member_that_is_repeated_under_other_labels(self):
        transitive = "&D][WO?"
        self.change_catalogue("T5.d6", lambda lines: [*lines, transitive])
        self.change_catalogue("T7.d6", lambda lines: [*lines, relabelled(lines[7])])
        self.assert_fails_with("T5.d6 has a tournament that is not in T5",
                               "T7.d6 has two tournaments that are isomorphic")

    def test_a_gap(self):
        self.plant("example : False := sorry\n")
        self.assert_fails_with("uses `sorry`")

    def test_whatever_else_could_stand_in_for_a_proof(self):
        self.write("formal/Proofs/Stray.lean", "axiom stray : False\n")
        self.plant("""
set_option warningAsError false
theorem quiet_gap : False := sorry
axiom plain : 1 = 1
axiom disguised._native.native_decide.ax_1 : decide (1 = 2) = true
theorem borrowed : True := Lean.trustCompiler
def yes := true
@[implemented_by yes] def no := false
@[extern "lean_nat_log2"] def foreign (n : @& Nat) := n
def Statement.unproved : Prop := True
def Statement.with_argument (n : Nat) : Prop := n < 0
def Statement.weakened : Prop := False
theorem weakened : True := trivial
set_option debug.skipKernelTC true in
theorem unseen : 1 = 2 := by decide +kernel
""")
        self.assert_fails_with(
            "does not import ./Proofs/Stray.lean", "quiet_gap assumes the axiom sorryAx",
            "plain is an axiom", "disguised._native.native_decide.ax_1 is an axiom",
            "borrowed assumes the axiom Lean.trustCompiler", "no is replaced by other code",
            "foreign is replaced by other code", "Statement.unproved has no theorem",
            "Statement.with_argument has no theorem", "weakened asserts something other",
            "The kernel rejects a proof: while replaying declaration 'unseen")


unittest.main()
