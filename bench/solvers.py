"""tfvs beside HiGHS, CBC and CaDiCaL, on the time to a proved optimum."""

import concurrent.futures
import json
import os
import re
import statistics
import sys
import pathlib
from typing import Callable, NamedTuple, Optional

from instances import Instance, all_instances, read_pace, triangles
from measure import ROOT, TFVS, run_within, table
from plot import plot_times


class Solved(NamedTuple):
    optimum: int
    seconds: float


Solver = Callable[[Instance, float], Optional[Solved]]
Results = dict[str, Optional[Solved]]


def tfvs(instance: Instance, limit: float) -> Optional[Solved]:
    done = run_within(None, TFVS, "solve", instance.path, "--jobs", 1, "--time-limit", limit,
                      "--json")
    answer = json.loads(done.output) if done else {}
    return Solved(answer["weight"], done.seconds) if done and answer["optimal"] else None


def highs(instance: Instance, limit: float) -> Optional[Solved]:
    # The margin is for starting Python and building the model, which are not counted.
    done = run_within(limit + 10, sys.executable, "-B", ROOT / "bench" / "highs_peer.py",
                      instance.path, limit)
    words = done.output.split() if done else []
    return Solved(int(words[-2]), float(words[-1])) if words else None


def cbc(instance: Instance, limit: float) -> Optional[Solved]:
    done = run_within(limit, "cbc", instance.path.with_suffix(".lp"), "solve")
    found = done and re.search(r"Optimal solution found\s+Objective value:\s+(\S+)", done.output)
    return Solved(round(float(found[1])), done.seconds) if done and found else None


def engine(name: str) -> Solver:
    def solve(instance: Instance, limit: float) -> Optional[Solved]:
        done = run_within(limit, ROOT / "build" / "one_engine", name, instance.path)
        return Solved(int(done.output), done.seconds) if done and done.output else None
    return solve


PEERS: dict[str, Solver] = {"HiGHS": highs, "CBC": cbc, "CaDiCaL": engine("oracle")}


def write_lp(instance: Instance) -> None:
    beats, weights = read_pace(instance.path.read_text())
    lines = ["Minimize", *(f"+ {weight} x{v}" for v, weight in enumerate(weights)), "Subject To",
             *(f"x{a} + x{b} + x{c} >= 1" for a, b, c in triangles(beats)),
             "Binary", *(f"x{v}" for v in range(len(beats))), "End\n"]
    instance.path.with_suffix(".lp").write_text("\n".join(lines))


def solve_by_all(instance: Instance, limit: float) -> Results:
    write_lp(instance)
    results = {name: solve(instance, limit) for name, solve in {"tfvs": tfvs, **PEERS}.items()}
    print(instance.path.name, results, file=sys.stderr)
    if len({solved.optimum for solved in results.values() if solved}) > 1:
        sys.exit(f"The optima of {instance.path} disagree: {results}")
    return results


def summary(pairs: list[tuple[float, float]]) -> str:
    ratios = [peer / ours for ours, peer in pairs if peer > 1]
    print(f"Slower than twice the best peer plus 50 ms: "
          f"{sum(ours > 2 * peer + 0.05 for ours, peer in pairs)}")
    return (f"No two optima disagree. On the {len(ratios)} instances where the best of these "
            f"general solvers needs over 1 s, tfvs is\n"
            f"**{statistics.geometric_mean(ratios):.0f}× faster** in the geometric mean. It is "
            f"slower than the best of them on {sum(ours > peer for ours, peer in pairs)} of "
            f"{len(pairs)}.\n\n")


def compare(real: list[pathlib.Path], limit: float) -> str:
    instances = list(all_instances(real))
    with concurrent.futures.ProcessPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        outcomes = list(pool.map(solve_by_all, instances, [limit] * len(instances)))
    rows = []
    pairs = []
    for instance, results in zip(instances, outcomes):
        seconds = [min(solved.seconds, limit) if solved else limit for solved in results.values()]
        ours, peer = seconds[0], min(seconds[1:])
        pairs.append((ours, peer))
        optimum = next((str(solved.optimum) for solved in results.values() if solved), "?")
        ratio = f"{'> ' if peer == limit else ''}{peer / ours:.{1 if peer < 10 * ours else 0}f}"
        rows.append([instance.name, "1-100" if instance.weighted else "unit", optimum,
                     *(f"{time:.3f}" if time < limit else f"> {limit:g}" for time in seconds),
                     f"**{ratio} (loss)**" if ours > peer else ratio])
    plot_times(pairs, limit, ROOT / "docs" / "benchmarks.svg")
    header = ["Instance", "Weights", "Optimum", "tfvs", *PEERS, "Best peer ÷ tfvs"]
    return summary(pairs) + table(header, rows)
