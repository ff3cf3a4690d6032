"""Exhaustive checks: their time, what --estimate says of it, and gentourng beside them."""

import json
import shlex
from typing import Any, Callable, Iterator

from measure import OUT, ROOT, TFVS, Run, run, table
from questions import OURS, require

SECOND = "any(len({w for w in into(v) if into(w) & out(v) != {}}) >= len(out(v)) for v in V)"
TOURNAMENTS_ON_11 = 903_753_248
# gentourng's shares are even enough to stand for the whole.
SHARES = 50


def known_values() -> str:
    """The answers that take too long for the tests. A wrong one stops the benchmark."""
    def key(name: str) -> Callable[[Any], object]:
        return lambda answer: answer[name]

    paley = run("sh", "-c", f"{OURS} generate paley 11 | nauty-labelg -q").output.split()
    questions: list[tuple[str, str, Callable[[Any], object], object]] = [
        ("conjecture 'n < 14' --where 'max_transitive <= 4'", "dies out at 14",
         lambda answer: (answer["every_order"], answer["holds_up_to"]), (True, 14)),
        ("conjecture 'fvs <= 2 * triangle_packing' --max-order 10", "holds", key("status"),
         "holds"),
        ("conjecture SECOND --max-order 10", "holds", key("status"), "holds"),
        ("conjecture 'fas == triangle_arc_cover' --max-order 10", "holds", key("status"), "holds"),
        ("conjecture 'dichromatic <= 3' --max-order 11", "refuted on 11",
         lambda answer: answer["counterexample"]["order"], 11),
        ("conjecture 'dichromatic <= 4' --max-order 12 --method enumerate",
         "holds, with 154,108,311,168 tournaments on 12", key("tournaments"),
         913_685_252 + 154_108_311_168),
        ("catalogue --minimal 'fvs >= 3' --max-order 12", "465 members", key("members"), 465),
        ("catalogue --minimal 'dichromatic >= 4' --max-order 11", "the Paley tournament alone",
         key("tournaments"), paley),
        ("survey hamiltonian_paths --orders 10", "at most 15,745", key("max"), "15745"),
        ("survey fas --orders 10", "at most 15", key("max"), "15"),
        ("verify every-weighting --max-order 9", "both hold",
         lambda answer: [claim["status"] for claim in answer["claims"]], ["holds"] * 2)]
    rows = []
    for arguments, words, read, known in questions:
        command = f"{OURS} {arguments.replace('SECOND', shlex.quote(SECOND))} --json"
        # A refutation exits with 1.
        done = run("/usr/bin/time", "-f", "%U %S %M", "sh", "-c", f"{command} || true")
        require(read(json.loads(done.output)), known)
        user, system, kilobytes = map(float, done.errors.split()[-3:])
        estimate = json.loads(run("sh", "-c", f"{command} --estimate || true").output)
        rows.append((f"`{arguments}`", words, f"{user + system:.2f} s",
                     f"{3600 * estimate['core_hours']:.2f} s", f"{kilobytes / 1000:.0f} MB"))
    return table(["Command", "Answer", "Processor time", "`--estimate`", "Memory"], rows)


def behind_gentourng(source: str, *arguments: int) -> Run:
    program = OUT / source
    run("gcc", "-O3", "-march=native", ROOT / "bench" / "peers" / f"{source}.c", "-o", program)
    return run("taskset", "-c", 0, "sh", "-c", f"nauty-gentourng -q 11 7/{SHARES} | "
               + shlex.join(map(str, [program, 11, *arguments])))


def filter_times() -> Iterator[float]:
    by_fvs = behind_gentourng("fvs_filter")
    counts = {int(size): int(count) for size, count in map(str.split, by_fvs.output.splitlines())}
    require(max(counts) <= 7, True)
    yield by_fvs.seconds * TOURNAMENTS_ON_11 / sum(counts.values())
    by_colours = behind_gentourng("colouring_filter", 4)
    seen, failures = map(int, by_colours.output.split())
    require(failures, 0)
    yield by_colours.seconds * TOURNAMENTS_ON_11 / seen


def beside_gentourng() -> str:
    rows = []
    for statement, theirs in zip(["fvs <= 7", "dichromatic <= 4"], filter_times()):
        ours = run("taskset", "-c", 0, TFVS, "conjecture", statement, "--max-order", 11, "--method",
                   "enumerate", "--jobs", 1).seconds
        rows.append([f"`conjecture '{statement}' --max-order 11`", f"{theirs:.0f} s",
                     f"{ours:.2f} s", f"{theirs / ours:,.0f}"])
    return table(["Work", "gentourng and a C filter", "tfvs", "Peer ÷ tfvs"], rows)
