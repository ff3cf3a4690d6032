"""What it costs to write a proof, and to check it."""

import csv
import json
import pathlib
import random
from typing import Iterator

from measure import OUT, TFVS, generate, median_run, peak_megabytes, run, table

GENERATED = ["uniform 150", "local 1000", "noisy 100 --noise 0.05", "vertex-cover 200"]


def inputs(real: list[pathlib.Path]) -> Iterator[tuple[str, str, list[object]]]:
    paths = {path.stem: path for path in real}
    for kind in GENERATED:
        paths[f"`{kind}`"] = generate(kind.replace(" ", "_"), *kind.split(), "--seed", 7)
    for name, path in paths.items():
        yield name, "unit", [path]
        answer = json.loads(run(TFVS, "solve", path, "--json").output)
        seeded = random.Random(name)
        weights = OUT / "weights.csv"
        with weights.open("w") as file:
            csv.writer(file).writerows((item, seeded.randint(1, 100))
                                       for item in sorted(answer["removed"] + answer["ranking"]))
        yield name, "1-100", [path, "--weights", weights]


def measure_all(real: list[pathlib.Path]) -> str:
    proof = OUT / "proof"
    rows, writing, checking, peaks, confirmed = [], [], [], [], []
    for name, weights, given in inputs(real):
        plain = median_run(TFVS, "solve", *given, "--json")
        proved = median_run(TFVS, "solve", *given, "--proof", proof)
        checked = median_run(TFVS, "check", *given, proof, "--json")
        verdict = json.loads(checked.output)
        confirmed.append(verdict["optimal"] and
                         verdict["weight"] == json.loads(plain.output)["weight"])
        writing.append(proved.seconds / (3 * plain.seconds + 1))
        checking.append(checked.seconds / (5 * plain.seconds + 1))
        peaks.append(peak_megabytes(TFVS, "check", *given, proof))
        if proof.stat().st_size > 100_000 or not confirmed[-1]:
            size = f"{proof.stat().st_size / 1e6:.1f}"
            peaks.append(peak_megabytes(TFVS, "solve", *given, "--proof", f"{proof}.gz"))
            rows.append([name, weights, str(verdict["lower_bound"]),
                         f"{proved.seconds:.2f}", f"{proved.seconds / plain.seconds:.1f}×",
                         f"{checked.seconds:.2f}", size,
                         f"{proof.with_suffix('.gz').stat().st_size / 1e6:.2f}"])
    print(f"At worst, `solve --proof` takes {max(writing):.0%} of its allowance of 3 times the "
          f"plain solve plus 1 s, and `check` {max(checking):.0%} of 5 times plus 1 s.")
    return (f"`check` confirms the optimum on {sum(confirmed)} of {len(confirmed)} instances. "
            f"The peak memory is {max(peaks):.0f} MB. Proofs under 0.1 MB are not listed.\n\n"
            + table(["Instance", "Weights", "Bound", "`--proof`", "Over plain `solve`", "`check`",
                     "MB", "MB gzipped"], rows))
