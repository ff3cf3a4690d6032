"""How long tfvs takes to build: the last commit from nothing, and the checkout after a change."""

import concurrent.futures
import os
import pathlib

from measure import OUT, RELEASES, ROOT, build_program, release_sources, run, sources_at, table

BASELINE = "1.1-last"
DEV = ROOT / "build-dev"


def first_build(source: pathlib.Path, jobs: int) -> float:
    """The processor time in seconds. It counts all children, so this needs a process of its own."""
    before = os.times()
    build_program(source, jobs)
    after = os.times()
    return (after.children_user + after.children_system
            - before.children_user - before.children_system)


def beside_baseline() -> str:
    """A shared machine's speed drifts within minutes, so both builds run at once. The baseline has
    more to do and gets more jobs, so that they also end at about the same time."""
    sources = [sources_at("HEAD", OUT / "first-build"), release_sources(BASELINE)]
    with concurrent.futures.ProcessPoolExecutor(2) as pool:
        now, then = pool.map(first_build, sources, [2, 3])
    return table(["A first build", "Now", f"Commit {RELEASES[BASELINE]}", "Target", "Ratio"],
                 [["Processor time", f"{now:.0f} s", f"{then:.0f} s", "at most 60%",
                   f"{now / then:.0%}"]])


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
