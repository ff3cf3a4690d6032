"""tfvs beside another build of itself, on the work of the other benchmarks."""

import pathlib
import shlex
from typing import Iterator

from engines import KINDS
from instances import all_instances
from limits import many_rows
from measure import OUT, ROOT, TFVS, generate, run, table

COMMANDS = [
    "enumerate 10 --count", "enumerate 9", "enumerate 12 --free T7 --count",
    "enumerate 11 --where 'regular' --count", "enumerate 11 --where 'free_of(T7) and prime'",
    "survey triangles --orders 10", "survey fvs --orders 10", "survey fas --orders 9",
    "survey hamiltonian_paths --orders 9", "survey dichromatic triangle_packing --orders 9",
    "survey 'len(banks)' 'len(kings)' domination automorphisms minimal_fvs_count --orders 9",
    "conjecture 'fas == triangle_arc_cover' --max-order 9",
    "conjecture 'dichromatic <= 2' --where 'free_of(T7)' --max-order 11",
    "catalogue --minimal 'fvs >= 3' --max-order 11", "verify layer-theorem --max-order 11",
    "conjecture 'all(free_of(T5, layer(z, 4)) and any(out(v) & layer(z, 2) != {} for v in V) "
    "or n < 5 or not strong for z in V)' --where 'free_of(T7)' --max-order 10",
    "verify mvv --max-order 7", "prove", "certify --algorithm cdz --max-order 7"]
# For files of so many random tournaments on 32 vertices.
GIVEN = {"triangles": 400_000, "len(kings)": 200_000, "fvs": 3000, "minimal_fvs_count": 1000,
         "len(banks)": 10_000, "dichromatic": 100, "triangle_packing": 20_000,
         "domination": 100_000, "sum(triangles(out(v)) for v in V)": 30_000}
TURNS = 3
# A shared machine can be slow for several turns, so a row over the limit is timed afresh with
# this many.
SECOND_TURNS = 12
# Starting a process varies by about this many seconds.
NOISE = 0.01


def commands(real: list[pathlib.Path]) -> Iterator[list[str]]:
    yield from map(shlex.split, COMMANDS)
    lines = [run(TFVS, "generate", "uniform", 32, "--seed", seed).output for seed in range(100)]
    for expression, count in GIVEN.items():
        given = OUT / f"random-{count}.d6"
        given.write_text("".join(lines) * (count // len(lines)))
        yield ["survey", expression, "--input", str(given)]
    paths = [*real, *(instance.path for instance in all_instances(real)), many_rows(2)]
    paths += [generate(kind.replace(" ", "_"), *kind.split(), "--seed", 7) for kind in KINDS[:5]]
    yield from (["solve", str(path)] for path in paths)


def is_slower(ours: float, theirs: float) -> bool:
    return ours > 1.1 * theirs + NOISE


def best_times(command: list[str], baseline: pathlib.Path, turns: int) -> tuple[float, float]:
    """The programs take turns, so that a slow spell of the machine falls on both."""
    ours, theirs = zip(*([run(program, *command, "--jobs", 1).seconds
                          for program in (TFVS, baseline)] for _ in range(turns)))
    return min(ours), min(theirs)


def compare(real: list[pathlib.Path], baseline: pathlib.Path) -> str:
    rows = []
    for command in commands(real):
        ours, theirs = best_times(command, baseline, TURNS)
        if is_slower(ours, theirs):
            ours, theirs = best_times(command, baseline, SECOND_TURNS)
        rows.append([shlex.join(command).replace(f"{ROOT}/", ""), f"{ours:.3f}", f"{theirs:.3f}",
                     f"{ours / theirs:.2f}", "SLOWER" if is_slower(ours, theirs) else ""])
    return table(["Command", "Seconds", "Baseline", "Ratio", "Over 10%"], rows)
