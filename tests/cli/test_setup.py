"""What the scripts install, and by which way. apt, sudo, micromamba and CMake are stand-ins."""

import os
import re
import shutil
import unittest

from harness import ROOT, ProgramTest

SHELL_TOOLS = "awk bash cat dirname env find fold getconf grep id mkdir rm sed touch true".split()
# Each writes its arguments to the log. Installing makes CMake content.
STAND_INS = {
    "cmake": 'if [ "$1" = -S ]; then [ -f "$HERE/ready" ] && touch "$4/Makefile"; fi',
    "micromamba": 'mkdir -p "$4/conda-meta"; touch "$HERE/ready"',
    "sudo": '[ "$1" = -n ] || "$@"',
    "apt-get": '[ "$1" = update ] || touch "$HERE/ready"',
    "apt-cache": '[ "$2" = "$UNKNOWN" ] || echo "  Candidate: 4:$GCC"',
    "dpkg": '[ "$2" != 4:11 ]',
    "dpkg-query": "false"}


class SetupTest(ProgramTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "scripts", self.folder / "scripts")
        shutil.copy(ROOT / "environment.yml", self.folder)
        for folder in ["bin", "build", "cmake"]:
            (self.folder / folder).mkdir()
        self.write("CMakeLists.txt", "")
        for name in SHELL_TOOLS:
            (self.folder / "bin" / name).symlink_to(shutil.which(name))
        self.program("build/tfvs", "true")

    def program(self, path, body):
        self.write(path, f'#!/bin/sh\necho "{os.path.basename(path)} $*" >>"$HERE/log"\n{body}\n')
        (self.folder / path).chmod(0o755)

    def run_script(self, *present, script="run", status=0, **variables):
        self.write("log", "")
        for name in ["cmake", *present]:
            self.program(f"bin/{name}", STAND_INS[name])
        self.errors = self.call(self.folder / "scripts" / script, status=status, env={
            "PATH": str(self.folder / "bin"), "HERE": str(self.folder), "GCC": "12",
            **variables}).stderr
        return (self.folder / "log").read_text()

    def test_nothing_is_installed_if_all_is_there(self):
        self.write("ready", "")
        log = self.run_script(*STAND_INS)
        self.assertEqual({line.split()[0] for line in log.splitlines()}, {"cmake", "tfvs"})

    def test_apt_comes_first_and_takes_the_name_that_the_release_has(self):
        log = self.run_script(*STAND_INS, UNKNOWN="libnauty-dev")
        self.assertRegex(log, "apt-get install .* libnauty2-dev ")
        self.assertNotIn("micromamba", log)

    def test_conda_serves_where_apt_is_too_old_and_only_once(self):
        log = self.run_script(*STAND_INS, GCC="11")
        self.assertRegex(log, "micromamba create .*/build-env .* cadical")
        self.assertNotRegex(log, "apt-get install|pandas")
        self.assertNotIn("micromamba", self.run_script(*STAND_INS))

    def test_the_active_environment_is_used_unless_it_is_the_base(self):
        (self.folder / "mine" / "conda-meta").mkdir(parents=True)
        for name, expected in [("mine", "install .*/mine "), ("base", "create .*/build-env ")]:
            for stale in ["ready", "build/conda-env"]:
                (self.folder / stale).unlink(missing_ok=True)
            self.assertRegex(self.run_script("micromamba", CONDA_PREFIX=str(self.folder / "mine"),
                                             CONDA_DEFAULT_ENV=name), expected)

    def test_with_neither_one_message_gives_both_ways(self):
        self.assertNotIn("tfvs verify", self.run_script(status=1))
        self.assertRegex(self.errors, "(?s)micromamba.*libcadical-dev")

    def test_lean_is_installed_apart_unless_the_right_version_is_there(self):
        shutil.copytree(ROOT / "formal", self.folder / "formal")
        self.write("formal/lean-toolchain", "leanprover/lean4:v4.5.6\n")
        self.run_script(script="check-formal", status=1)
        self.assertRegex(self.errors, "needs Lean 4.5.6, .* micromamba")
        self.program("bin/lake", "true")
        self.program("bin/lean", "echo 'Lean (version 4.5.6, Release)'")
        self.assertNotIn("micromamba", self.run_script(*STAND_INS, script="check-formal"))
        self.program("bin/lean", "echo 'Lean (version 4.5.67, Release)'")
        # The stand-in installs nothing, so the version is still wrong afterwards.
        for verb in ["create", "install"]:
            log = self.run_script(*STAND_INS, script="check-formal", status=1)
            self.assertRegex(log, f"micromamba {verb} .*/build-lean .* conda-forge lean4=4.5.6\n")
            self.assertNotRegex(log, "apt-get|lake")
        (self.folder / "build-lean" / "bin").mkdir()
        self.program("build-lean/bin/lean", "echo 'Lean (version 4.5.6, Release)'")
        self.assertNotIn("micromamba", self.run_script(*STAND_INS, script="check-formal"))

    def test_cmake_names_a_library_that_is_too_old(self):
        self.write("nauty.h", '#define NAUTYVERSION "2.7r3 (64 bits)"\n')
        errors = self.call(self.tool("cmake"), "-S", ROOT, "-B", "old", "-DTFVS_TESTS=OFF",
                           *(["-GNinja"] if shutil.which("ninja") else []),
                           f"-DTFVS_INCLUDE_nauty.h={self.folder}", status=1).stderr
        self.assertIn("nauty 2.7 is too old: tfvs needs 2.8", re.sub(r"\s+", " ", errors))


unittest.main()
