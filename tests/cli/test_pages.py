"""The HTML pages, in headless Chromium."""

import html
import json
import os
import re
import unittest

from harness import ProgramTest

# Loads the page at a phone's and a laptop's width, and writes down what it sees.
MEASURE = """<!DOCTYPE html><iframe src="page.html" width="360"></iframe>
<iframe src="page.html" width="1280"></iframe><pre id="seen"></pre><script>
onload = () => seen.textContent = JSON.stringify([0, 1].map(i => {
  const page = frames[i].document, root = page.documentElement;
  return {overflow: root.scrollWidth - root.clientWidth,
          requests: frames[i].performance.getEntriesByType("resource").length,
          narrowest: Math.min(...[...page.querySelectorAll("svg")].map(s => s.clientWidth)),
          pictures: page.querySelectorAll("svg").length, bold: page.querySelectorAll("b").length,
          cards: page.querySelectorAll("article").length, text: page.body.innerText};
}));</script>"""


class PagesTest(ProgramTest):
    def views(self):
        source = (self.folder / "page.html").read_text()
        self.assertIsNone(re.search(r'<script|src=|url\(|@import|href="(?!data:)', source))
        self.write("measure.html", MEASURE)
        browser = self.tool(os.environ.get("CHROMIUM", "chromium"))
        dom = self.call(
            browser, "--headless", "--disable-gpu", "--disable-quic",
            "--no-first-run", "--disable-background-networking", "--disable-component-update",
            "--disable-sync", f"--user-data-dir={self.folder}/profile",
            "--allow-file-access-from-files", *(["--no-sandbox"] if os.geteuid() == 0 else []),
            "--dump-dom", (self.folder / "measure.html").as_uri()).stdout
        views = json.loads(html.unescape(re.search('id="seen">(.*?)</pre>', dom, re.S)[1]))
        for view in views:
            self.assertEqual((view["overflow"], view["requests"], view["bold"]), (0, 0, 0))
            self.assertGreater(view["narrowest"], 100)
        return views

    def test_the_report_shows_every_claim_and_counterexample(self):
        report = self.json("verify", "--max-order", 6, "--report", "page.html")
        for view in self.views():
            self.assertEqual((view["cards"], view["pictures"]), (len(report["claims"]), 6))
            for text in [*(c["statement"] for c in report["claims"]), *report["versions"].values()]:
                self.assertIn(text, view["text"])

    def test_the_survey_plots_each_distribution_and_draws_its_extremes(self):
        self.tfvs("survey", "hamiltonian_paths # <b>", "strong", "--orders", "7..8", "--where",
                  "n > 0 # <b>", "--report", "page.html")
        for view in self.views():
            self.assertEqual((view["cards"], view["pictures"]), (4, 12))
            self.assertIn("hamiltonian_paths # <b>", view["text"])
            self.assertIn("max 661", view["text"])

    def test_the_gallery_shows_every_member(self):
        family = self.write("<b>&.d6", self.tfvs("catalogue", "T7"))
        self.write("page.html", self.tfvs("catalogue", family, "--format", "html"))
        for view in self.views():
            self.assertEqual(view["pictures"], 121)
            self.assertIn(family, view["text"])
            self.assertEqual(view["text"].count("Hero\nyes"), 1)
            self.assertEqual(view["text"].count("Automorphisms\n21\nMinimum FVS\n4"), 1)


unittest.main()
