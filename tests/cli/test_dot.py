"""DOT files that are easily misread, their labels, and their size."""

import unittest

from harness import FAULTS, ProgramTest


class DotTest(ProgramTest):
    def test_files_that_were_misread_or_refused(self):
        for name in ["edge-in-group", "node-id", "strict", "comma", "html-id", "label"]:
            self.assertEqual(self.json("solve", FAULTS / f"{name}.dot")["weight"], 1, name)
        answer = self.json("solve", FAULTS / "node-id.dot")
        self.assertEqual(sorted(answer["removed"] + answer["ranking"]), list("abcz"))

    def test_labels_are_shown_and_ids_stay_the_names(self):
        self.assertIn("birch (1)", self.tfvs("solve", FAULTS / "label.dot", "--svg", "out.svg"))
        self.assertIn("birch (1)", (self.folder / "out.svg").read_text())
        self.assertIn(self.json("solve", FAULTS / "label.dot")["removed"][0], "012")

    def test_edges_between_large_groups_take_little_memory(self):
        tails, heads = (" ".join(f"{side}{i}" for i in range(4000)) for side in "ab")
        self.write("g.dot", f"digraph {{ subgraph s {{{tails}}} subgraph t {{{heads}}}"
                   + " subgraph s {} -> subgraph t {}" * 20 + "}")
        answer = self.json("solve", "g.dot")
        self.assertEqual(answer["open_pairs"], 4000 * 3999)


unittest.main()
