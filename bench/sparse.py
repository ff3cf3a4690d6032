"""Sparse and general digraphs, and the old instances beside release 1.0."""

import json
import pathlib
import random
import statistics
from typing import Optional

from instances import all_instances
from measure import OUT, TFVS, release_program, run, table

# The lighter of DiVerSeS and release 1.0, after 10 s on one core of another machine.
BEST_KNOWN = {"chess": 124, "cs_depts": 40, "soccer": 177, "random-300": 43, "random-2000": 398,
              "e_005": 631, "e_009": 450, "e_017": 364, "e_025": 273, "e_059": 214, "e_183": 67}


def long_season() -> pathlib.Path:
    seeded = random.Random(0)
    games = (sorted(seeded.sample(range(20_000), 2), reverse=seeded.random() < 0.15)
             for _ in range(100_000))
    path = OUT / "generated-20000.csv"
    path.write_text("winner,loser\n" + "".join(f"p{u},p{v}\n" for u, v in games))
    return path


def row_for(path: pathlib.Path) -> list[str]:
    done = run("/usr/bin/time", "-f", "%M", TFVS, "solve", path, "--jobs", 1, "--json")
    answer = json.loads(done.output)
    run(TFVS, "solve", path, "--jobs", 1, "--time-limit", 10, "--certificate", OUT / "c.json")
    certified = json.loads(run(TFVS, "check", path, OUT / "c.json", "--json").output)
    return [path.stem, str(answer["order"]), str(BEST_KNOWN.get(path.stem, "")),
            f"{answer['weight']}{', optimal' if answer['optimal'] else ''}",
            str(answer["lower_bound"]), str(certified["lower_bound"]), f"{done.seconds:.2f}",
            f"{int(done.errors.split()[-1]) / 1000:.0f}"]


def measure_all(data: Optional[pathlib.Path]) -> str:
    paths = sorted(data.glob("sparse/*")) if data else []
    return table(["Instance", "Vertices", "Best known", "Set", "Bound", "Certified", "Seconds",
                  "MB"], [row_for(path) for path in [*paths, long_season()]])


def beside_release(real: list[pathlib.Path]) -> str:
    shares = []
    for path in [*real, *(instance.path for instance in all_instances(real))]:
        # By turns, so that a slow spell of the machine falls on both.
        turns = [[run(program, "solve", path, "--jobs", 1).seconds
                  for program in (TFVS, release_program())] for _ in range(5)]
        ours, theirs = (statistics.median(turn[side] for turn in turns) for side in (0, 1))
        shares.append((ours / (1.25 * theirs + 0.02), path.name, ours, theirs))
    share, name, ours, theirs = max(shares)
    return (f"Of the {len(shares)} real files and instances of the first table, "
            f"{sum(one[0] > 1 for one in shares)} take over 1.25 times as long as in release 1.0\n"
            f"plus 20 ms. The nearest is `{name}`, with {ours:.3f} s against {theirs:.3f} s.\n")
