import json
import os
import pathlib
import shutil
import subprocess

import pytest

ROOT = pathlib.Path(__file__).resolve().parents[2]
TFVS = os.environ.get("TFVS", str(ROOT / "build" / "tfvs"))


class Program:
    path = TFVS

    def run(self, *arguments):
        return subprocess.run([TFVS, *map(str, arguments)], capture_output=True, text=True)

    def lines(self, *arguments):
        return self.run(*arguments).stdout.splitlines()

    def json(self, *arguments):
        return json.loads(self.run(*arguments, "--json").stdout)


@pytest.fixture
def program():
    return Program()


@pytest.fixture
def tool():
    def path_of(name):
        """Without the program, CI fails and others skip."""
        return shutil.which(name) or (pytest.fail if os.environ.get("CI") else pytest.skip)(
            f"{name} is not installed")
    return path_of


@pytest.fixture
def root():
    return ROOT


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
