"""What solve --proof writes, check confirms, and nothing less passes."""

import gzip
import os
import resource
import shlex
import signal
import sys
import unittest

from harness import EXAMPLES, HOSTILE_CSV, NO_HURRY, ROOT, TFVS, ProgramTest

LEAGUE = [EXAMPLES / "league.csv", "--weights", EXAMPLES / "league-weights.csv"]


class ProofsTest(ProgramTest):
    def generated(self, *kind):
        return self.write("in.gr", self.tfvs("generate", *kind, "--format", "pace"))

    def confirmed(self, *given, flags=(), proof="p"):
        answer = self.json("solve", *given, "--proof", proof, *flags)
        verdict = self.json("check", *given, proof)
        for key in ["weight", "lower_bound", "optimal", "ties"]:
            self.assertEqual(verdict[key], answer[key])
        self.assertEqual(answer["bound_rests_on"], "proof")
        return answer

    def test_both_checkers_confirm_an_optimum_that_no_certificate_shows(self):
        for kind in ["uniform 40", "local 150", "noisy 70 --noise 0.05", "vertex-cover 100"]:
            for weights, proof in [([], "p"), (["--weighted"], "p.gz")]:
                graph = self.generated(*kind.split(), *weights)
                answer = self.confirmed(graph, flags=NO_HURRY, proof=proof)
                self.assertTrue(answer["optimal"])
                self.assertEqual(answer["removed"], self.json("solve", graph, *NO_HURRY)["removed"])
                second = self.call(sys.executable, EXAMPLES / "check_proof.py", graph, proof)
                self.assertIn(f"at least {answer['weight']}.", second.stdout)
        self.assertTrue(gzip.decompress((self.folder / "p.gz").read_bytes()).endswith(b"end\n"))
        self.assertEqual(self.json("check", graph, "p.gz").keys(),
                         {"valid", "weight", "lower_bound", "ratio", "optimal", "ties"})
        self.call(sys.executable, EXAMPLES / "check_proof.py", graph, "p", status=1)

    def test_a_search_that_is_cut_short_proves_what_it_prints(self):
        self.use_counted_clock()
        for kind in ["uniform 400", "noisy 300 --noise 0.03 --weighted", "local 3000 --window 40"]:
            graph = self.generated(*kind.split())
            at_once, later = (self.confirmed(graph, flags=["--time-limit", limit], proof=proof)
                              for limit, proof in [(0, "p"), (0.03, "p.gz")])
            self.assertFalse(at_once["optimal"] or later["optimal"], kind)

    def test_ctrl_c_leaves_a_proof_and_a_kill_none(self):
        graph = self.generated("uniform", 400)
        for how in [signal.SIGKILL, signal.SIGINT]:
            process = self.start("solve", graph, "--algorithm", "exact", "--proof", how.name)
            self.wait_until_interruptible(process)
            self.wait_until(lambda: list(self.folder.glob(f".{how.name}.*")))
            process.send_signal(how)
            process.wait()
        self.assertFalse((self.folder / "SIGKILL").exists())
        self.assertTrue(self.json("check", graph, "SIGINT")["valid"])

    def test_a_full_disk_leaves_no_file(self):
        def limit_files():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

        graph = self.generated("uniform", 60)
        self.tfvs("solve", graph, "--proof", "p", status=4, preexec_fn=limit_files)
        self.assertEqual([path.name for path in self.folder.iterdir()], [graph])
        self.tfvs("solve", graph, "--proof", "/dev/full", status=4)

    def test_a_proof_is_tied_to_its_input_in_any_format_and_order(self):
        self.confirmed(self.write("odd.csv", HOSTILE_CSV))
        self.confirmed(*LEAGUE)
        self.assertIn("another input", self.json("check", LEAGUE[0], "p", status=1)["reason"])
        self.confirmed(self.write("m", ",c,b,a,d\nc,0,1,0,1\nb,0,0,1,1\na,1,0,0,1\nd,0,0,0,0\n"))
        self.write("e.txt", "c b\nb a\na c\na d\nb d\nc d\n")
        self.assertTrue(self.json("check", "e.txt", "-",
                                  stdin=(self.folder / "p").read_text())["optimal"])

    def test_cadical_takes_nothing_from_the_environment_but_a_tested_solver_does(self):
        settings = {"BINARY": 0, "LRAT": 1, "FACTOR": 1, "VERBOSE": 3, "SEED": 7, "SHUFFLE": 1,
                    "BLOCK": 1, "API_TRACE": "calls"}
        odd = os.environ | {f"CADICAL_{name}": str(value) for name, value in settings.items()}
        graph = self.generated("vertex-cover", 200)
        for command in [["solve", graph, "--proof", "/dev/stdout", *NO_HURRY],
                        ["prove", "layer3-dominated"]]:
            self.assertEqual(self.tfvs(*command, env=odd), self.tfvs(*command))
        self.assertFalse((self.folder / "calls").exists())
        solver = f'test "$CADICAL_SEED" = 7 && exec {shlex.quote(TFVS)} solve - --format pace'
        self.tfvs("certify", "--solver", solver, "--max-order", 5, "--large-order", 0, env=odd)

    def test_broken_ties_are_recorded(self):
        self.assertEqual(self.confirmed(*LEAGUE, flags=["--ties", "break"])["ties"], "break")
        self.tfvs("check", *LEAGUE, "p", "--ties", "open", status=1)

    def test_damage_is_named_with_its_line(self):
        self.confirmed(*LEAGUE)
        text = (self.folder / "p").read_text()
        self.assertIn(f"cut, line {text.count(chr(10))}: the proof is cut short",
                      self.tfvs("check", *LEAGUE, self.write("cut", text[:-1]), status=1))
        self.tfvs("check", *LEAGUE, self.write("crlf", text.replace("\n", "\r\n")))
        self.refused("new:1: this tfvs knows proofs of version 1", "check", *LEAGUE,
                     self.write("new", text.replace("proof 1", "proof 2")))
        self.refused("odd:2:", "check", *LEAGUE, self.write("odd", "tfvs-proof 1\n[[[[\n"))
        self.tfvs("check", *LEAGUE, self.write("deep", text.split("removed")[0]
                                               + "removed 0 1 2 3 4 5 6\n" + "* 1\n" * 10**6),
                  status=3)
        self.refused("auto or exact", "solve", *LEAGUE, "--algorithm", "mvv", "--proof", "q")

    def test_a_proof_of_version_1_still_passes(self):
        for number in range(1, 5):
            stored = ROOT / "tests" / "cli" / "stored" / f"sample-{number}"
            self.assertTrue(self.json("check", f"{stored}.gr", f"{stored}.proof")["optimal"])

    def test_conjecture_keeps_each_refutation_also_for_a_listed_family(self):
        self.write("two.d6", "".join(self.tfvs("catalogue", "T5").splitlines(True)[:2]))
        for folder, family in [("rule", "T7"), ("listed", "two.d6")]:
            self.tfvs("conjecture", "--free", family, "--layer", 3, "--avoids", "T5",
                      "--max-order", 9, "--proof-dir", folder)
            formulas = list((self.folder / folder).glob("*.cnf"))
            self.assertTrue(formulas)
            for formula in formulas:
                self.assertEqual(formula.with_suffix(".drat").read_text().split("\n")[-2], "0")
                self.assertIn("\nc Command: tfvs conjecture --free", formula.read_text())


unittest.main()
