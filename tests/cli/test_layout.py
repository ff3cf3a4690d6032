"""The check of the source's layout can fail."""

import unittest

from harness import ROOT, ProgramTest


class LayoutTest(ProgramTest):
    def check(self, files, status):
        for name, text in files.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            self.write(name, text + "\n")
        return self.call(ROOT / "scripts" / "check-includes", self.folder, status=status).stderr

    def test_files_and_folders_that_include_each_other_are_named(self):
        self.check({"a/x/one.cpp": '#include "tfvs/a/y/two.hpp"', "a/y/two.hpp": "struct T {",
                    "a/top.cpp": '#include "tfvs/a/top.hpp"\n#include "tfvs/a/x/one.hpp"'}, 0)
        self.assertIn("a/y/", self.check({"a/y/three.cpp": '#include "tfvs/a/x/four.hpp"'}, 1))
        self.assertIn("a/top", self.check({"a/y/three.cpp": '#include "tfvs/a/top.hpp"'}, 1))
        self.assertIn("headers: T", self.check({"a/y/three.cpp": "", "b.hpp": "class T {"}, 1))


unittest.main()
