"""solve, check and generate."""

import json
import signal
import unittest
import xml.etree.ElementTree as ElementTree

from harness import EXAMPLES, HOSTILE_CSV, HOSTILE_NAMES, ProgramTest

TRIANGLE = "a,b\nb,c\nc,a\n"


class SolveTest(ProgramTest):
    def test_a_pipe_gets_one_answer_for_each_line(self):
        for flags in [["-z"], []]:
            lines = self.nauty("gentourng", *flags, 7)
            answers = self.tfvs("solve", "-", "--algorithm", "mvv", "--json", stdin=lines)
            self.assertEqual(len(answers.splitlines()), 456)
        answers = self.tfvs("solve", "-", "--json", stdin=lines).splitlines()
        weights = [json.loads(answer)["weight"] for answer in answers]
        self.assertEqual([weights.count(size) for size in range(5)], [1, 47, 287, 120, 1])

    def test_weights_stay_exact(self):
        for light, heavy in [("1000000000", "1000000001"), (str(2**53), str(2**53 + 1)),
                             ("0.1", "0.100000000000000001")]:
            self.write("w", f"a,{heavy}\nb,{light}\nc,{heavy}\n")
            text = self.tfvs("solve", "-", "--weights", "w", "--json", stdin=TRIANGLE)
            self.assertIn(f'"removed":["b"],"ranking":["c","a"],"weight":{light},', text)

    def test_bad_input(self):
        self.refused("w:1: the weight of \"a\" is negative", "solve", "-", "--weights",
                     self.write("w", "a,-1\n"), stdin=TRIANGLE)
        self.refused("truncated", "solve", "-", stdin="&D][\n")
        self.refused("nowhere", "solve", "nowhere")
        self.refused("would overwrite", "solve", self.write("in", TRIANGLE), "--svg", "./in")
        self.refused("more than one", "solve", "-", "--certificate", "c", stdin="101\n111\n")
        self.refused("mvv-fast", "solve", "-", "--algorithm", "mvv",
                     stdin=self.tfvs("generate", "uniform", 65))
        self.refused("form a T7: &F", "solve", "-", "--algorithm", "layers",
                     stdin=self.tfvs("generate", "paley", 23))

    def test_ties(self):
        square = EXAMPLES / "square.dot"
        answer = self.json("solve", square)
        self.assertEqual((answer["weight"], answer["open_pairs"], answer["optimal"]), (1, 2, True))
        self.assertIn("7/3 guarantee does not apply", self.tfvs("solve", square))
        self.refused("2 open pairs", "solve", square, "--ties", "error")
        self.refused("--ties break", "solve", square, "--algorithm", "cdz")
        self.tfvs("solve", square, "--algorithm", "cdz", "--ties", "break", "--certificate", "c")
        self.assertEqual(self.json("check", square, "c")["ties"], "break")

    def test_every_algorithm_writes_a_certificate_that_checks(self):
        self.write("in", self.tfvs("generate", "t7-free", 40, "--format", "pace", "--weighted"))
        for algorithm in ["triangle", "cdz", "mvv", "layers", "mvv-fast", "exact", "auto"]:
            answer = self.json("solve", "in", "--algorithm", algorithm, "--certificate", "c")
            checked = self.json("check", "in", "c")
            self.assertEqual((checked["weight"], checked["lower_bound"]),
                             (answer["weight"], answer["certified_bound"]))

    def test_check_rejects_what_is_false(self):
        self.write("in", self.tfvs("generate", "uniform", 50))
        self.assertIn("rests on the search", self.tfvs("solve", "in", "--certificate", "c"))
        good = json.loads((self.folder / "c").read_text())
        first = good["packing"][0]
        for cause, change in [
            ("cycle", {"removed": good["removed"][1:]}),
            ("repeated", {"removed": good["removed"] + good["removed"][:1]}),
            ("fewer are enough", {"packing": [first | {"needs": first["needs"] + 1}]}),
            ("more than its weight", {"packing": [first | {"multiplier": "101/100"}]}),
        ]:
            self.write("bad", json.dumps(good | change))
            self.assertIn(cause, self.tfvs("check", "in", "bad", status=1))
        self.write("other", self.tfvs("generate", "uniform", 50, "--seed", 1))
        self.assertIn("another input", self.tfvs("check", "other", "c", status=1))

    def test_a_limit_or_a_signal_gives_the_best_so_far(self):
        self.use_counted_clock()
        self.write("in", self.tfvs("generate", "uniform", 600))

        def confirm(answer):
            self.assertFalse(answer["optimal"])
            self.assertLessEqual(3 * answer["weight"], 7 * answer["lower_bound"])
            checked = self.json("check", "in", "c")
            for key in ["weight", "lower_bound"]:
                self.assertEqual(checked[key], answer[key])
            (self.folder / "c").unlink()

        confirm(self.json("solve", "in", "--time-limit", 0, "--certificate", "c"))
        for number in [signal.SIGINT, signal.SIGTERM]:
            process = self.start("solve", "in", "--algorithm", "exact", "--json",
                                 "--certificate", "c")
            self.signal_when_heeded(process, number)
            answer = json.loads(process.stdout.read())
            self.assertEqual(process.wait(), 128 + number)
            confirm(answer)

    def test_names_stay_text_in_every_output(self):
        self.write("in", HOSTILE_CSV)
        answer = self.json("solve", "in", "--svg", "p.svg", "--certificate", "c")
        picture = list(ElementTree.parse(self.folder / "p.svg").getroot().itertext())
        certificate = json.loads((self.folder / "c").read_text())
        for name in HOSTILE_NAMES:
            self.assertIn(name, answer["removed"] + answer["ranking"])
            self.assertIn(name, picture)
            self.assertIn(name, certificate["packing"][0]["vertices"])
            self.assertIn(name, self.tfvs("solve", "in"))
        self.tfvs("solve", "-", "--svg", "p.svg", stdin="a\x1b[2J,b\uffff\n")
        self.assertIn("a\\x1b[2J", ElementTree.parse(self.folder / "p.svg").getroot().itertext())

    def test_a_large_input_is_drawn_as_a_matrix(self):
        self.tfvs("solve", "-", "--svg", "p.svg", stdin=self.tfvs("generate", "local", 600))
        text = "".join(ElementTree.parse(self.folder / "p.svg").getroot().itertext())
        self.assertIn("Rows beat columns", text)


unittest.main()
