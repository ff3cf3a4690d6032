"""The targets for enumeration, proof and scale."""

import json
import math
import pathlib
from typing import Iterator, Optional

from measure import TFVS, generate, median_run, peak_megabytes, run, table

Row = tuple[str, str, str]


def enumeration(pruning_peer: Optional[str]) -> Iterator[Row]:
    def beside(peer: list[object], ours: list[object]) -> str:
        theirs, mine = median_run(*peer), median_run(*ours, "--jobs", 1)
        if mine.output.strip() not in theirs.errors.split():
            raise SystemExit(f"The counts disagree: {mine.output} {theirs.errors}")
        ratio = theirs.seconds / mine.seconds
        return f"{ratio:.2f}× ({mine.seconds:.2f} s, {theirs.seconds:.2f} s)"

    t7_free: list[object] = [TFVS, "enumerate", 12, "--free", "T7", "--count"]
    if pruning_peer:
        yield ("Counting the T7-free ones on 12, one core, against gentourng with a pruning hook",
               "≥ 3×", beside([pruning_peer, "-u", 12], t7_free))
    one, two = (median_run(*t7_free, "--jobs", jobs).seconds for jobs in (1, 2))
    yield "The same count on two cores against one", "≥ 1.8×", f"{one / two:.2f}×"
    classes = ["11", "13 --free T7", "15 --free T7 --shard 7/1000", "16 --free T5"]
    peaks = [peak_megabytes(TFVS, "enumerate", *one.split(), "--count") for one in classes]
    yield ("Peak memory: all on 11, T7-free on 13, a shard of T7-free on 15, T5-free on 16",
           "< 200 MB", ", ".join(f"{peak:.0f}" for peak in peaks) + " MB")


def checking() -> Iterator[Row]:
    proving = median_run(TFVS, "prove").seconds
    yield "`tfvs prove`, with proofs checked", "< 10 s", f"{proving:.2f} s"
    yield "`tfvs verify`", "about 60 s", f"{run(TFVS, 'verify').seconds:.0f} s"


def real_files(real: list[pathlib.Path]) -> Iterator[Row]:
    slowest: dict[bool, tuple[float, str]] = {}
    for path in real:
        done = median_run(TFVS, "solve", path, "--json")
        answer = json.loads(done.output)
        timed = (done.seconds if answer["optimal"] else math.inf, path.name)
        is_open = answer["open_pairs"] > 0
        slowest[is_open] = max(timed, slowest.get(is_open, timed))
    for is_open, (seconds, name) in sorted(slowest.items()):
        yield (f"Slowest real file {'with' if is_open else 'without'} open pairs, to optimality",
               "≤ 5 s" if is_open else "≤ 1 s", f"{seconds:.2f} s ({name})")


def search() -> Iterator[Row]:
    times = []
    for seed in range(5):
        done = run(TFVS, "solve", generate("u.d6", "uniform", 200, "--seed", seed), "--jobs", 1,
                   "--algorithm", "exact")
        times.append(done.seconds)
    yield ("Uniform on 200 vertices proved optimal on one core, five seeds", "≤ 3 s",
           f"{min(times):.2f} to {max(times):.2f} s")

    path = generate("u.d6", "uniform", 1000)
    certificate = path.with_suffix(".json")
    run(TFVS, "solve", path, "--certificate", certificate)
    checked = run(TFVS, "check", path, certificate, "--json")
    proved = json.loads(checked.output)
    yield ("The ratio that `check` confirms for `auto` on a uniform 1,000", "≤ 1.4",
           f"{proved['weight'] / proved['lower_bound']:.3f}, checked in {checked.seconds:.2f} s")

    hard = [generate(f"{i}.d6", *kind) for i, kind in
            enumerate([["uniform", 1000], ["noisy", 300], ["noisy", 10000, "--noise", 0.001]])]
    late = max(run(TFVS, "solve", path, "--time-limit", limit).seconds / limit - 1
               for path in hard for limit in (1, 5))
    yield "Worst overrun of `--time-limit` 1 and 5, on three hard inputs", "≤ 10%", f"{late:.1%}"


def scale() -> Iterator[Row]:
    for kind in ["uniform", "noisy --noise 0.001", "local"]:
        commands = [[TFVS, "solve", generate(f"{order}.d6", *kind.split(), order), "--algorithm",
                     "mvv-fast"] for order in (1000, 10000)]
        small, large = (median_run(*command).seconds for command in commands)
        yield (f"`mvv-fast` on `{kind}` 10,000, and its growth from 1,000", "≤ 10 s, 500 MB, n^2",
               f"{large:.2f} s, {peak_megabytes(*commands[1]):.0f} MB, "
               f"n^{math.log10(large / small):.1f}")


def measure_all(real: list[pathlib.Path], pruning_peer: Optional[str]) -> str:
    return table(["What", "Target", "Measured"],
                 [*enumeration(pruning_peer), *checking(), *real_files(real), *search(), *scale()])
