"""Properties of random statements."""

import collections
import json
import random
import unittest

from harness import TFVS, ProgramTest
from random_statements import Writer, arcs_of, python_value


class StatementsTest(ProgramTest):
    def result(self, *arguments, stdin=""):
        done = self.call(TFVS, *arguments, stdin=stdin, status=None)
        self.assertIn(done.returncode, [0, 1, 2, 3], done.stderr)
        if done.returncode == 2:
            self.assertIn("That is on the tournament", done.stderr)
            return 2, []
        answers = [json.loads(line) for line in done.stdout.splitlines()]
        for answer in answers:
            # Only a plan can know that a class dies out.
            for key in ["every_order", "dies_out_at", "complete"]:
                answer.pop(key, None)
        return done.returncode, answers

    def test_statements_mean_what_python_makes_of_them(self):
        lines = "".join(self.tfvs("enumerate", order) for order in range(1, 6))
        writer = Writer(random.Random(1))
        undefined = 0
        for turn in range(300):
            text = (writer.truth if turn % 2 else writer.number)(3, [])
            status, answers = self.result("survey", f"({text})", "--orders", "1..5", "--json")
            try:
                expected = collections.Counter(
                    (len(arcs_of(line)), str(python_value(text, line)).lower())
                    for line in lines.split())
            except (ZeroDivisionError, ValueError):
                undefined += 1
                self.assertEqual(status, 2, text)
                continue
            self.assertEqual({(one["order"], value): count for one in answers
                              for value, count in one["counts"].items()}, expected, text)
        self.assertTrue(5 < undefined < 150)

    def test_the_plan_jobs_and_shards_change_no_result(self):
        writer = Writer(random.Random(2))
        statuses = collections.Counter()
        for turn in range(160):
            where = writer.condition()
            command = [*[["survey", f"({writer.number(2, [])})", "fvs", "--orders", "1..7"],
                         ["conjecture", f"({writer.truth(2, [])})", "--max-order", 7],
                         ["enumerate", 7 + turn // 4 % 2, "--count"],
                         ["catalogue", "--minimal", writer.condition(), "--max-order",
                          6]][turn % 4],
                       "--where", where, *writer.definitions(), "--json"]
            plain = self.result(*command, "--no-plan", "--jobs", 1)
            statuses[plain[0]] += 1
            if plain[0] == 2 and command[0] == "catalogue":
                continue
            self.assertEqual(self.result(*command, "--jobs", 3), plain, command)
            shards = [self.result(*command, "--shard", f"{i}/2", "--state", turn)[0]
                      for i in (0, 1)]
            if 2 not in shards:
                self.assertEqual(self.result("merge", turn, "--json"), plain, command)
        self.assertTrue(all(statuses[status] > 3 for status in [0, 1, 3]), statuses)

    def test_the_plan_changes_no_count_under_loops(self):
        writer = Writer(random.Random(6))
        pruned = 0
        for _ in range(250):
            command = ["survey", "n", "--orders", "1..7", "--where", writer.loop_condition(),
                       *writer.definitions(), "--json", "--jobs", 1]
            self.assertEqual(self.result(*command), self.result(*command, "--no-plan"), command)
            plan = json.loads(self.tfvs(*command, "--explain"))
            pruned += bool(plan["hereditary"] or plan["fixed_order"])
        self.assertGreater(pruned, 50)

    def test_the_plan_changes_no_line(self):
        writer = Writer(random.Random(3))
        for _ in range(40):
            command = [TFVS, "enumerate", 8, "--where", writer.condition(), *writer.definitions()]
            planned, plain = (self.call(*command, *more, status=None)
                              for more in ([], ["--no-plan"]))
            self.assertEqual((planned.returncode, planned.stdout), (plain.returncode, plain.stdout))

    def test_relabelling_changes_no_result(self):
        lines = self.tfvs("enumerate", 6)
        shuffled = self.nauty("ranlabg", "-S1", stdin=lines)
        self.assertNotEqual(lines, shuffled)
        writer = Writer(random.Random(4))
        names = [one["name"] if one["type"] != "set" else f"fvs(V - {one['name']})"
                 for one in self.json("describe", "--list")["invariants"]]
        for text in [*names, *(f"({writer.truth(3, [])})" for _ in range(60))]:
            counts = [[one["counts"] for one in self.result(
                "survey", text, "--input", "-", "--json", stdin=given)[1]]
                for given in (lines, shuffled)]
            self.assertEqual(*counts, text)

    def test_minimal_catalogues_equal_the_definition(self):
        writer = Writer(random.Random(5))
        for text in ["prime and n > 3", "regular and n > 1", "triangles == 4", "max_transitive > 3",
                     "fvs >= 2", *(f"n > 3 and {writer.truth(0, [])}" for _ in range(5))]:
            found = self.tfvs("catalogue", "--minimal", text, "--max-order", 7)
            inside = text.replace("n >", "len(X) >")
            for name in ["prime", "regular", "triangles", "transitive", "fvs", "strong",
                         "min_score"]:
                inside = inside.replace(name, name + "(X)")
            inside = inside.replace("T5", "T5, X")
            where = f"{text} and not any({inside} for X in subsets(V) if X != V)"
            lines = "".join(self.tfvs("enumerate", n, "--where", where) for n in range(1, 8))
            self.assertEqual(sorted(found.split()),
                             sorted(self.nauty("labelg", stdin=lines).split()))


unittest.main()
