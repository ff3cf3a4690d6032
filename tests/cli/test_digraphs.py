"""Sparse results, digraphs with 2-cycles and loops, and every optimum."""

import json
import random
import signal
import sys
import unittest
import xml.etree.ElementTree as xml

from harness import EXAMPLES, HOSTILE_CSV, HOSTILE_NAMES, ProgramTest

SHORT_CYCLES = {"g.gr": "3 4 0\n2\n1 3\n3\n", "g.dot": "digraph { a -> b -> a; b -> c -> c }",
                "g.d6": "&BTG\n"}


def sparse_pace(order, degree):
    seeded = random.Random(order)
    return f"{order} {order * degree} 0\n" + "".join(
        " ".join(map(str, seeded.sample(range(1, order + 1), degree))) + "\n" for _ in range(order))


class DigraphsTest(ProgramTest):
    def test_graph_formats_hold_2_cycles_and_loops(self):
        for name, text in SHORT_CYCLES.items():
            answer = self.json("solve", self.write(name, text), "--certificate", "c",
                               "--proof", "p")
            self.assertEqual([answer[key] for key in ["weight", "two_cycles", "loops",
                                                      "open_pairs"]], [2, 1, 1, 1])
            for evidence in "cp":
                self.assertTrue(self.json("check", name, evidence)["optimal"])
            self.call(sys.executable, EXAMPLES / "check_proof.py", "g.gr", "p")
            self.assertRegex(self.tfvs("solve", name), "(?s)not a tournament.*does not apply")
            self.refused("2-cycles", "solve", name, "--algorithm", "mvv-fast")
            self.refused("needs a tournament", "solve", name, "--all-minimal")
        self.refused("2-cycle", "describe", "g.d6")
        self.assertEqual(self.json("solve", self.write("m", "a,b\nb,a\na,a\n"))["weight"], 0)

    def test_a_large_sparse_digraph_gets_a_checked_set_and_bound_in_any_time(self):
        self.use_counted_clock()
        for order, limit in [(8000, 0), (8000, 0.03), (500, 0.03)]:
            self.write("g", sparse_pace(order, 3))
            answer = self.json("solve", "g", "--time-limit", limit, "--proof", "p",
                               "--certificate", "c")
            self.assertEqual(self.json("check", "g", "p")["lower_bound"], answer["lower_bound"])
            self.assertEqual(self.json("check", "g", "c")["lower_bound"], answer["certified_bound"])

    def test_sigterm_gets_the_best_set_as_pace_asks(self):
        self.write("g", sparse_pace(2000, 4))
        process = self.start("solve", "g", "--format", "pace", "--algorithm", "exact",
                             "--proof", "p")
        self.signal_when_heeded(process, signal.SIGTERM)
        removed = process.stdout.read().split()
        self.write("c", json.dumps({"format_version": 1, "removed": removed, "packing": []}))
        self.assertEqual(self.json("check", "g", "c")["weight"], len(removed))

    def test_optima_too_many_to_list_still_decide_each_item(self):
        rows = [f"{a}{i},{b}{i}" for i in range(40) for a, b in ["ab", "bc", "ca"]]
        rows += ["hub,x1", "x1,y1", "y1,hub", "hub,x2", "x2,y2", "y2,hub", "a0,tail"]
        answer = self.json("solve", self.write("r", "winner,loser\n" + "\n".join(rows) + "\n"),
                           "--all", "--limit", 500, "--svg", "big.svg")
        self.assertEqual(len(set(map(tuple, answer["optima"]))), 500)
        self.assertEqual([answer[key] for key in ["optima_complete", "always_removed",
                                                  "never_removed", "undecided"]],
                         [False, ["hub"], ["tail", "x1", "x2", "y1", "y2"], []])
        self.assertIn("black in every optimum", "".join(xml.parse(self.folder / "big.svg")
                                                        .getroot().itertext()))

    def test_the_picture_and_the_text_mark_each_fate(self):
        text = self.tfvs("solve", self.write("odd", HOSTILE_CSV + "Åland,z\n"), "--all",
                         "--svg", "p.svg")
        self.assertIn("In no optimal set: z\n3 optimal sets in all", text)
        shown = list(xml.parse(self.folder / "p.svg").getroot().itertext())
        self.assertEqual((shown.count("sometimes out"), shown.count("never out")), (3, 1))

    def test_without_a_proved_optimum_nothing_is_decided(self):
        self.write("u", self.tfvs("generate", "uniform", 500))
        self.use_counted_clock()
        answer = self.json("solve", "u", "--all", "--time-limit", 0.01)
        self.assertEqual((answer["optima"], answer["optima_complete"], len(answer["undecided"])),
                         ([], False, 500))

    def test_minimal_sets_stream_and_stop(self):
        lines = self.tfvs("solve", self.write("odd", HOSTILE_CSV), "--all-minimal", "--json")
        self.assertCountEqual([json.loads(line)["removed"][0] for line in lines.splitlines()],
                              HOSTILE_NAMES)
        self.assertIn('" =1+1"', self.tfvs("solve", "odd", "--all-minimal"))
        self.write("u", self.tfvs("generate", "uniform", 500))
        self.assertEqual(len(set(self.tfvs("solve", "u", "--all-minimal", "--limit", 300).split())),
                         300)
        self.use_counted_clock()
        self.assertTrue(self.tfvs("solve", "u", "--all-minimal", "--time-limit", 0.01, status=3))
        self.refused("--limit goes with", "solve", "u", "--limit", 3)


unittest.main()
