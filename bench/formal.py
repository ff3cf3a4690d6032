"""What it costs to check the proofs in Lean, beside the proof of the layer theorem by SAT."""

import contextlib
import os
import pathlib
import subprocess
import time

from measure import OUT, ROOT, TFVS, run, sources_at, table


def megabytes_of_group(leader: int) -> float:
    """The memory of all processes in a group. A page that several of them share counts once."""
    kilobytes = 0
    for process in pathlib.Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(OSError, IndexError):
            if os.getpgid(int(process.name)) == leader:
                kilobytes += int((process / "smaps_rollup").read_text().split("Pss:")[1].split()[0])
    return kilobytes / 1000


def seconds_and_megabytes(*command: object) -> tuple[float, float]:
    """Lean's build runs several processes at once, so their memory is added up as it runs."""
    start = time.perf_counter()
    peak = 0.0
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL,
                          preexec_fn=os.setpgrp) as process:
        while process.poll() is None:
            peak = max(peak, megabytes_of_group(process.pid))
            time.sleep(0.1)
    assert process.returncode == 0, command
    return time.perf_counter() - start, peak


def compare() -> str:
    run(ROOT / "scripts" / "check-formal")  # Installs Lean, which is not timed.
    source = sources_at("HEAD", OUT / "formal")
    (source / "build-lean").symlink_to(ROOT / "build-lean")
    lean = seconds_and_megabytes(source / "scripts" / "check-formal")
    sat = seconds_and_megabytes(TFVS, "prove")
    rows = [("`scripts/check-formal`, which checks all statements", "300 s, 4000 MB", lean),
            ("`tfvs prove`, which checks only the layer theorem", "", sat)]
    return table(["Command", "Target", "Seconds", "Times `tfvs prove`", "Peak MB"],
                 [[name, target, f"{seconds:.1f}", f"{seconds / sat[0]:.1f}×", f"{megabytes:.0f}"]
                  for name, target, (seconds, megabytes) in rows])
