"""Timing of whole processes."""

import dataclasses
import pathlib
import subprocess
import time
from typing import Optional, Sequence

ROOT = pathlib.Path(__file__).resolve().parents[1]
OUT = ROOT / "bench" / "out"
TFVS = ROOT / "build" / "tfvs"
RELEASES = {"1.0": "a70a0ae", "1.1": "8ded3f7"}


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


def release_program(version: str) -> pathlib.Path:
    """An earlier release, built once from the history. Those need Debian 12 and libcsv."""
    source = OUT / f"release-{version}"
    program = source / "build" / "tfvs"
    if not program.exists():
        source.mkdir(exist_ok=True)
        run("git", "-C", ROOT, "archive", "--output", OUT / "release.tar", RELEASES[version])
        run("tar", "-xf", OUT / "release.tar", "-C", source)
        run("cmake", "-S", source, "-B", program.parent, "-G", "Ninja", "-DTFVS_TESTS=OFF")
        run("cmake", "--build", program.parent, "--target", "tfvs_program")
    return program


def table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(cells) + " |\n" for cells in lines)
