"""How many bugs planted in an exact solver `certify --thorough` catches, beside random testing."""

import dataclasses
import json
import os
import pathlib
import random
import resource
import select
import shlex
import subprocess
import textwrap
import time
from typing import Optional

from measure import OUT, ROOT, TFVS, run, table

SOLVER = ROOT / "build" / "mutant_solver"
LARGEST_ORDER = 30
# The time that certify allows for one input, after which the solver counts as hanging.
HANG_SECONDS = 10


@dataclasses.dataclass
class Mutant:
    name: str
    kind: str
    aside: bool


@dataclasses.dataclass
class Graph:
    """The vertices count from 1, as they do in the solver's input and output."""
    successors: dict[int, list[int]]
    weights: dict[int, int]

    def text(self) -> str:
        rows = self.successors.values()
        lines: list[list[object]] = [[len(rows), sum(map(len, rows)), 0]]
        lines += [[*row] for row in rows]
        if set(self.weights.values()) != {1}:
            lines.insert(0, ["% tfvs-weights", *self.weights.values()])
        return "".join(" ".join(map(str, line)) + "\n" for line in lines)

    def weight_of(self, answer: str) -> Optional[int]:
        """None unless the answer is a feedback vertex set."""
        removed = [int(word) for word in answer.split()]
        left = set(self.successors).difference(removed)
        if len(left) + len(removed) != len(self.successors):
            return None
        while sinks := [v for v in left if left.isdisjoint(self.successors[v])]:
            left.difference_update(sinks)
        return None if left else sum(self.weights[v] for v in removed)


def random_graph(draw: random.Random) -> Graph:
    """G(n, p) without loops. A uniform p is seldom sparse, so half aim at a low average degree."""
    order = draw.randint(2, LARGEST_ORDER)
    density = draw.random() if draw.random() < 0.5 else min(1, draw.uniform(1, 5) / order)
    vertices = range(1, order + 1)
    # Small weights make ties and zeros, and large weights make overflows.
    weights = draw.choice([(0, 10), (1, 1000), (0, 2**40)]) if draw.random() < 0.5 else (1, 1)
    return Graph({u: [v for v in vertices if v != u and draw.random() < density] for u in vertices},
                 {v: draw.randint(*weights) for v in vertices})


def processor_seconds() -> float:
    """The time used by this process and by all its descendants that have been waited for."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def random_tests(seconds: float) -> list[tuple[Graph, int]]:
    """The graphs that a random tester gets through in this processor time, with their optima."""
    draw = random.Random(1)
    tests = []
    end = processor_seconds() + seconds
    # The tested solver starts anew for each graph, but the reference need not.
    with subprocess.Popen([SOLVER, "--batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          text=True) as reference:
        assert reference.stdin and reference.stdout
        while processor_seconds() + running_seconds(reference.pid) < end:
            graph = random_graph(draw)
            text = graph.text()
            print(text, end="", file=reference.stdin, flush=True)
            optimum = graph.weight_of(reference.stdout.readline())
            tested = subprocess.run([SOLVER], input=text, stdout=subprocess.PIPE, text=True,
                                    check=True)
            if optimum is None or graph.weight_of(tested.stdout) != optimum:
                raise SystemExit(f"The correct solver fails on\n{text}")
            tests.append((graph, optimum))
    return tests


def running_seconds(process: int) -> float:
    """The processor time of a child that is still running, which getrusage leaves out."""
    fields = pathlib.Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def caught_by_random(mutant: Mutant, tests: list[tuple[Graph, int]], batch: pathlib.Path) -> bool:
    """A crash or a hang ends the answers early, and counts as caught, as it does in certify."""
    with batch.open() as graphs, subprocess.Popen(
            [SOLVER, "--batch", "--bug", mutant.name], stdin=graphs, stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL, bufsize=0) as solver:
        assert solver.stdout
        try:
            for graph, optimum in tests:
                if not select.select([solver.stdout], [], [], HANG_SECONDS)[0]:
                    return True
                answer = solver.stdout.readline().decode()
                if not answer or graph.weight_of(answer) != optimum:
                    return True
            return False
        finally:
            solver.kill()


def certify(*solver_flags: str) -> list[str]:
    return [str(TFVS), "certify", "--solver", shlex.join([str(SOLVER), *solver_flags]),
            "--thorough", "--json"]


def caught_by_certify(mutant: Mutant) -> bool:
    done = subprocess.run([*certify("--bug", mutant.name), "--shrink-time", "0", "--save",
                           str(OUT / "mutant.gr")], capture_output=True, text=True)
    if done.returncode not in (0, 1):
        raise SystemExit(f"certify gave no verdict on {mutant.name}: {done.stderr}")
    return done.returncode == 1


def all_mutants() -> list[Mutant]:
    rows = [line.split("\t") for line in run(SOLVER, "--list").output.splitlines()]
    return [Mutant(name, kind, group == "aside") for name, kind, group, _ in rows]


def catches_table(mutants: list[Mutant], *catches: set[str]) -> str:
    groups: dict[str, set[str]] = {}
    for mutant in mutants:
        groups.setdefault(mutant.kind.capitalize(), set()).add(mutant.name)
    groups["Kept aside"] = {mutant.name for mutant in mutants if mutant.aside}
    groups["All"] = {mutant.name for mutant in mutants}
    return table(["Bugs", "Mutants", "Caught by `--thorough`", "Caught by random testing"],
                 [[title, str(len(names)), *(str(len(names & caught)) for caught in catches)]
                  for title, names in groups.items()])


def compare() -> str:
    mutants = all_mutants()
    start = processor_seconds()
    correct = run(*certify())
    seconds = processor_seconds() - start
    verdict = json.loads(correct.output)
    if not verdict["passed"]:
        raise SystemExit(f"The correct solver did not pass: {correct.output}")
    tests = random_tests(seconds)
    batch = OUT / "mutant_batch.gr"
    batch.write_text("".join(graph.text() for graph, _ in tests))

    by_certify = {one.name for one in mutants if caught_by_certify(one)}
    by_random = {one.name for one in mutants if caught_by_random(one, tests, batch)}
    for method, caught in (("--thorough", by_certify), ("random testing", by_random)):
        missed = [one.name for one in mutants if one.name not in caught]
        print(f"Missed by {method}: {', '.join(missed) or 'none'}")
    costs = (f"On the correct solver, `--thorough` takes {correct.seconds:.0f} s of wall time and "
             f"{seconds:.0f} s of processor time for {verdict['instances']:,} instances. Random "
             f"testing gets through {len(tests):,} instances in the same processor time.")
    return f"{catches_table(mutants, by_certify, by_random)}\n{textwrap.fill(costs, 100)}\n"
