"""Sparse and general digraphs."""

import json
import pathlib
import random
from typing import Optional

from measure import OUT, TFVS, run, table

# The lightest set that DiVerSeS or tfvs had found before, in 10 s on one core of another machine.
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
    return table(["Instance", "Vertices", "Target", "Set", "Bound", "Certified", "Seconds",
                  "MB"], [row_for(path) for path in [*paths, long_season()]])
