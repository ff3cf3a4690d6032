"""How long tfvs takes to build: the last commit from nothing, and the checkout after a change."""

import os

from measure import OUT, ROOT, build_program, run, sources_at, table

DEV = ROOT / "build-dev"


def from_nothing() -> str:
    source = sources_at("HEAD", OUT / "first-build")
    before = os.times()
    build_program(source)
    after = os.times()
    processor = (after.children_user + after.children_system
                 - before.children_user - before.children_system)
    wait = after.elapsed - before.elapsed
    return table(["A first build", "Seconds"],
                 [["Processor time", f"{processor:.0f}"],
                  [f"The wait, on {os.cpu_count()} cores", f"{wait:.0f}"]])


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
