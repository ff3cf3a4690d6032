"""How long tfvs takes to build: the last commit from nothing, and the checkout after a change."""

import os
import pathlib
import time

from measure import OUT, RELEASES, ROOT, build_program, release_sources, run, sources_at, table

BASELINE = "1.1-last"
DEV = ROOT / "build-dev"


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
    return table(["A first build", "Now", f"Commit {RELEASES[BASELINE]}", "Target", "Ratio"],
                 [[what, f"{now:.0f} s", f"{then:.0f} s", target, f"{now / then:.0%}"]
                  for what, now, then, target in zip(["Processor time", "Time on the clock"],
                                                     ours, theirs, ["at most 60%", ""])])


def objects_by_compile_time(folder: str) -> list[str]:
    """The object files of a folder in build-dev/, from the quickest up, by Ninja's log."""
    milliseconds = {}
    for line in (DEV / ".ninja_log").read_text().splitlines()[1:]:
        start, end, _, output, _ = line.split("\t")
        if output.startswith(f"CMakeFiles/tfvs_{folder}.dir/{folder}/") and (DEV / output).exists():
            milliseconds[output] = int(end) - int(start)
    return sorted(milliseconds, key=milliseconds.__getitem__)


def build_and_test(folder: str) -> float:
    return run("env", "CCACHE_DISABLE=1", "cmake", "--build", DEV, "--parallel", os.cpu_count(),
               "--target", f"test-{folder}").seconds


def after_one_change() -> str:
    """Deleting a file's object makes the same work as changing the file, and loses nothing."""
    run("cmake", "-S", ROOT, "--preset", "dev")
    rows = []
    for folder in sorted({path.parent.name for path in ROOT.glob("tests/*/*_test.cpp")}):
        build_and_test(folder)
        objects = objects_by_compile_time(folder)
        rows.append([f"`{folder}`", "under 20 s"])
        for changed in (objects[len(objects) // 2], objects[-1]):
            (DEV / changed).unlink()
            rows[-1].append(f"{build_and_test(folder):.1f} s")
    return table(["Folder", "Target", "Its median file", "Its slowest file"], rows)
