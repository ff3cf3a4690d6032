"""Timing of whole processes."""

import dataclasses
import os
import pathlib
import shutil
import subprocess
import time
from typing import Optional, Sequence

ROOT = pathlib.Path(__file__).resolve().parents[1]
OUT = ROOT / "bench" / "out"
TFVS = ROOT / "build" / "tfvs"
# The commit of each release. "1.1-last" is the last commit whose program calls itself 1.1.0.
RELEASES = {"1.0": "a70a0ae", "1.1": "8ded3f7", "1.1-last": "4369d3d"}


@dataclasses.dataclass
class Run:
    seconds: float
    output: str
    errors: str


def run_within(limit: Optional[float], *command: object) -> Optional[Run]:
    """None if it ran out of time."""
    start = time.perf_counter()
    try:
        done = subprocess.run(list(map(str, command)), capture_output=True, text=True,
                              timeout=limit, check=True)
    except subprocess.TimeoutExpired:
        return None
    return Run(time.perf_counter() - start, done.stdout, done.stderr)


def run(*command: object) -> Run:
    result = run_within(None, *command)
    assert result is not None
    return result


def median_run(*command: object) -> Run:
    return sorted((run(*command) for _ in range(3)), key=lambda one: one.seconds)[1]


def peak_megabytes(*command: object) -> float:
    return int(run("/usr/bin/time", "-f", "%M", *command).errors.split()[-1]) / 1000


def generate(name: str, *arguments: object) -> pathlib.Path:
    path = OUT / name
    path.write_text(run(TFVS, "generate", *arguments).output)
    return path


def sources_at(commit: str, folder: pathlib.Path) -> pathlib.Path:
    """Fills the folder afresh with the files of a commit."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    run("git", "-C", ROOT, "archive", "--output", OUT / "sources.tar", commit)
    run("tar", "-xf", OUT / "sources.tar", "-C", folder)
    return folder


def build_program(source: pathlib.Path) -> pathlib.Path:
    """Builds tfvs as scripts/run does, but never from a compiler's cache."""
    folder = source / "build"
    run("cmake", "-S", source, "-B", folder, "-G", "Ninja", "-DTFVS_TESTS=OFF", "-DTFVS_CCACHE=OFF")
    run("cmake", "--build", folder, "--target", "tfvs_program", "--parallel", os.cpu_count() or 1)
    return folder / "tfvs"


def release_program(version: str) -> pathlib.Path:
    """An earlier release, built once from the history. The first two need Debian 12 and libcsv."""
    folder = OUT / f"release-{version}"
    program = folder / "build" / "tfvs"
    return program if program.exists() else build_program(sources_at(RELEASES[version], folder))


def table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(cells) + " |\n" for cells in lines)
