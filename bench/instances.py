"""The benchmark's tournaments, each as a PACE file with and without weights."""

import dataclasses
import itertools
import pathlib
import random
from typing import Iterator, Optional

from measure import OUT, TFVS, run

GENERATED = [
    "noisy 100 --noise 0.02",
    "noisy 100 --noise 0.05",
    "noisy 200 --noise 0.01",
    "noisy 60 --noise 0.2",
    "uniform 30",
    "uniform 50",
    "local 100",
    "local 1000",
    "paley 43",
    "t7-free 1000",
    "vertex-cover 100",
    "vertex-cover 200",
]


@dataclasses.dataclass
class Instance:
    name: str
    weighted: bool
    path: pathlib.Path


def read_pace(text: str) -> tuple[list[set[int]], list[int]]:
    """Whom each vertex beats, and its weight."""
    lines = text.splitlines()
    rows = [line.split() for line in lines if not line.startswith("%")]
    beats = [{int(word) - 1 for word in row} for row in rows[1:]]
    weights = [int(word) for line in lines if line.startswith("% tfvs-weights")
               for word in line.split()[2:]]
    return beats, weights or [1] * len(beats)


def triangles(beats: list[set[int]]) -> list[tuple[int, int, int]]:
    return [(a, b, c) for a in range(len(beats))
            for losing in [{c for c in range(a + 1, len(beats)) if a in beats[c]}]
            for b in sorted(beats[a]) if b > a for c in sorted(beats[b] & losing)]


def majority_tournament(path: pathlib.Path) -> Optional[list[set[int]]]:
    """Of strict PrefLib ballots, read without tfvs. None if a pair is open."""
    lines = path.read_text().splitlines()
    order = next(int(line.split(":")[1]) for line in lines if "NUMBER ALTERNATIVES" in line)
    wins = [[0] * order for _ in range(order)]
    for line in lines:
        if line and not line.startswith("#"):
            voters, ranking = line.split(":")
            for u, v in itertools.combinations([int(word) - 1 for word in ranking.split(",")], 2):
                wins[u][v] += int(voters)
    beats = [{v for v in range(order) if wins[u][v] > wins[v][u]} for u in range(order)]
    return beats if 2 * sum(map(len, beats)) == order * (order - 1) else None


def saved(name: str, beats: list[set[int]]) -> Iterator[Instance]:
    text = f"{len(beats)} {sum(map(len, beats))} 0\n"
    text += "".join(" ".join(str(v + 1) for v in sorted(row)) + "\n" for row in beats)
    seeded = random.Random(name)
    comment = "% tfvs-weights" + "".join(f" {seeded.randint(1, 100)}" for _ in beats) + "\n"
    for weighted in (False, True):
        path = OUT / (name.replace(" ", "_") + ("-weighted.gr" if weighted else ".gr"))
        path.write_text(comment + text if weighted else text)
        yield Instance(name, weighted, path)


def all_instances(real: list[pathlib.Path]) -> Iterator[Instance]:
    for path in real:
        if path.suffix in (".soc", ".soi") and (beats := majority_tournament(path)):
            yield from saved(f"{path.stem} ({len(beats)})", beats)
    for kind in GENERATED:
        text = run(TFVS, "generate", *kind.split(), "--seed", 7, "--format", "pace").output
        yield from saved(kind.replace("--noise ", ""), read_pace(text)[0])
