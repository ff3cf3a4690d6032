"""How long the last commit takes to build: from nothing, and after a change to one file."""

import os
import pathlib
import time

from measure import OUT, RELEASES, build_program, release_sources, run, sources_at, table

BASELINE = "1.1-last"


def processor_seconds() -> float:
    times = os.times()
    return times.children_user + times.children_system


def first_build(source: pathlib.Path) -> tuple[float, float]:
    """The processor time and the time on the clock, in seconds."""
    processor, clock = processor_seconds(), time.perf_counter()
    build_program(source)
    return processor_seconds() - processor, time.perf_counter() - clock


def beside_baseline() -> str:
    ours = first_build(sources_at("HEAD", OUT / "first-build"))
    theirs = first_build(release_sources(BASELINE))
    return table(["A first build", "Now", f"Commit {RELEASES[BASELINE]}", "Ratio", "Target"],
                 [[what, f"{now:.0f} s", f"{then:.0f} s", f"{now / then:.0%}", target]
                  for what, now, then, target in zip(["Processor time", "Time on the clock"],
                                                     ours, theirs, ["at most 60%", ""])])


def slowest_file(source: pathlib.Path, folder: str) -> pathlib.Path:
    """The source file in this folder that took longest to compile, by Ninja's log."""
    milliseconds = {}
    for line in (source / "build-dev" / ".ninja_log").read_text().splitlines()[1:]:
        start, end, _, output, _ = line.split("\t")
        path = output.partition(".dir/")[2].removesuffix(".o")
        if path.startswith(f"{folder}/") and path.endswith(".cpp"):
            milliseconds[path] = int(end) - int(start)
    return source / max(milliseconds, key=milliseconds.__getitem__)


def after_one_change() -> str:
    source = sources_at("HEAD", OUT / "one-change")
    build = ["cmake", "--build", source / "build-dev", "--parallel", os.cpu_count(), "--target"]
    run("cmake", "-S", source, "--preset", "dev", "-DTFVS_CCACHE=OFF")
    folders = sorted({path.parent.name for path in source.glob("tests/*/*_test.cpp")})
    rows = []
    for folder in folders:
        run(*build, f"{folder}_tests")
        changed = slowest_file(source, folder)
        changed.touch()
        seconds = run(*build, f"test-{folder}").seconds
        rows.append([f"`{changed.relative_to(source)}`", f"`test-{folder}`", f"{seconds:.1f} s",
                     "under 20 s"])
    return table(["Changed file", "Then built and run", "Time on the clock", "Target"], rows)
