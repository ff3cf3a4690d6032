"""The tables of `survey`: a row for each tournament, LaTeX, and orders without a tournament."""

import collections
import csv
import json
import signal
import unittest

from harness import ProgramTest

EACH = ["survey", "--each", "fvs", "0 - fas / 2", "banks", "strong", "--orders", "3..6"]


class SurveyTablesTest(ProgramTest):
    def test_each_row_has_the_values_that_describe_gives(self):
        rows = [json.loads(line) for line in self.tfvs(*EACH, "--json").splitlines()]
        listed = "".join(self.tfvs("enumerate", order, "--where", "True") for order in range(3, 7))
        self.assertEqual([row["digraph6"] for row in rows], listed.split())
        for row, line in zip(rows, self.tfvs("describe", "-", "--json", stdin=listed).splitlines()):
            known = json.loads(line)["invariants"]
            self.assertEqual(
                [str(row["order"]), *(row["values"][name] for name in ("fvs", "banks", "strong"))],
                [known["n"], known["fvs"], "{" + ", ".join(known["banks"]) + "}", known["strong"]])

    def test_text_csv_and_json_have_the_same_rows(self):
        rows = [[one["digraph6"], *one["values"].values()]
                for one in map(json.loads, self.tfvs(*EACH, "--json").splitlines())]
        heading = ["digraph6", *EACH[2:6]]
        self.assertIn("-1/2", [row[2] for row in rows])
        self.assertEqual(list(csv.reader(self.tfvs(*EACH, "--format", "csv").splitlines())),
                         [heading, *rows])
        self.assertEqual([line.split() for line in self.tfvs(*EACH).splitlines()],
                         [" ".join(row).split() for row in [heading, *rows]])

    def test_rows_add_up_to_the_survey_however_the_work_is_shared(self):
        command = ["survey", "--each", "fas", "--orders", 8, "--format", "csv"]
        whole = self.tfvs(*command, "--jobs", 1)
        self.assertEqual(collections.Counter(row["fas"] for row in csv.DictReader(whole.split())),
                         self.json("survey", "fas", "--orders", 8)["counts"])
        self.assertEqual(self.tfvs(*command, "--jobs", 3), whole)
        for shard in ("0/2", "1/2"):
            self.tfvs(*command, "--shard", shard, "--state", "run")
        self.assertEqual(self.tfvs("merge", "run", "--format", "csv"), whole)
        self.refused("mismatched", "survey", "fas", "--orders", 8, "--shard=0/2", "--state=run")

    def test_the_rows_of_a_file_keep_its_order_and_its_numbering(self):
        self.assertEqual(
            self.tfvs("survey", "--each", "copeland", "--input", "-", "--where", "n > 1",
                      "--format=csv", stdin="111\n&@?\n0\n"),
            "digraph6,copeland\n&BX?,{0}\n&AG,{1}\n")

    def test_a_file_in_place_of_an_expression_is_pointed_to_its_flag(self):
        self.refused("put --input before it", "survey", "fvs", self.write("all.d6", "&BP_\n"))

    def test_a_stopped_survey_says_how_to_resume_and_then_that_it_does(self):
        command = ["survey", "--each", "fvs", "--orders", 9, "--where", "prime", "--state", "run"]
        stopped = self.signalled(signal.SIGINT, *command, status=130)
        self.assertIn("the same command resumes", stopped.stderr)
        resumed = self.call(self.program, *command)
        self.assertEqual(resumed.stderr, "tfvs: resuming from the progress that is saved in run\n")
        self.assertEqual(resumed.stdout, self.tfvs(*command[:-2]))

    def test_a_table_without_rows_or_cut_short_is_undecided(self):
        result = self.call(self.program, "survey", "--each", "--orders", 4, "--where", "regular",
                           "--format", "csv", "--", "+n", status=3)
        self.assertEqual(result.stdout, "digraph6,'+n\n")
        self.assertIn("No tournament met", result.stderr)
        self.use_counted_clock()
        stopped = self.call(self.program, "survey", "--each", "fas", "--orders", 9, "--time-limit",
                            0.01, "--format", "latex", status=3)
        self.assertIn("stopped before its end", stopped.stderr)

    def test_a_latex_table_says_what_it_covers(self):
        lines = self.tfvs("survey", "--each", "fvs", "--orders", 8, "--where", "prime", "--shard",
                          "0/2", "--format", "latex").splitlines()
        self.assertEqual(lines[0], "% where prime")
        self.assertIn("% This is one shard alone", lines[-1])

    def test_latex_has_a_column_for_each_value_or_else_the_extremes(self):
        text = self.tfvs("survey", "fvs", "hamiltonian_paths", "--orders", "5..6", "--format=latex")
        for row in ["order & tournaments & 0 & 1 & 2 & 3", "5 & 12 & 1 & 8 & 3 & 0",
                    "6 & 56 & 1 & 20 & 34 & 1", "order & tournaments & min & max",
                    "6 & 56 & 1 & 45"]:
            self.assertIn(f"\n{row} \\\\\n", text)

    def test_latex_compiles_whatever_the_expressions_and_digraph6_hold(self):
        hostile = ["n % 2 #\\undefined{", "-fvs/3\n#$&"]
        shared = ["--orders", "1..6", "--format", "latex", "--where", "strong #\n", "--", *hostile]
        self.typeset("\n".join([
            self.tfvs("survey", *shared), self.tfvs("survey", "--each", *shared),
            self.tfvs("survey", "--each", "banks", "strong", "--orders", 5, "--format", "latex")]))

    def test_orders_without_a_tournament_take_one_line(self):
        command = ["survey", "fvs", "fas", "--orders", "3..8", "--where", "regular"]
        lines = self.tfvs(*command, "--report", "page.html").splitlines()
        self.assertEqual([line.split()[0] for line in lines if line.startswith(" ")], [*"357357"])
        self.assertEqual(lines[-1], "Orders with no such tournament: 4, 6, 8.")
        self.assertEqual((self.folder / "page.html").read_text().count("<article>"), 6)
        self.assertEqual(len(self.tfvs(*command, "--json").splitlines()), 12)


unittest.main()
