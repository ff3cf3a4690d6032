"""Exhaustive checks beside release 1.1 and gentourng, and what --estimate says of them."""

import json
import pathlib
import shlex
from typing import Any, Iterator

from measure import OUT, ROOT, TFVS, Run, release_program, run, table
from questions import LAYER_CLAIMS, require

SECOND = "any(len({w for w in into(v) if into(w) & out(v) != {}}) >= len(out(v)) for v in V)"
TOURNAMENTS_ON_11 = 903_753_248
# gentourng's shares are even enough to stand for the whole.
SHARES = 50


def work() -> list[tuple[str, str, list[object]]]:
    # The claims as release 1.1 wrote them, which both programs read.
    claims = release_program("1.1").parents[1] / "examples" / "claims" / "paper.toml"
    conjectures = [("fvs <= 7", 11, "20×"), ("dichromatic <= 4", 11, "20×"),
                   ("fvs <= 2 * triangle_packing", 10, "10×"), ("SECOND", 10, "3×")]
    return [
        *((f"`conjecture '{text}'`, to {order}", target,
           ["conjecture", text.replace("SECOND", SECOND), "--max-order", order])
          for text, order, target in conjectures),
        *((f"`survey {name}`, on 10", "5×", ["survey", name, "--orders", 10])
          for name in ["fas", "hamiltonian_paths"]),
        ("The layer theorem from a claims file, to 12", "2.5×",
         ["verify", "--claims", claims, *LAYER_CLAIMS, "--max-order", 12])]


def on_one_core(program: pathlib.Path, command: list[object], *flags: str) -> Run:
    has_method = program == TFVS and command[0] != "survey"
    return run("taskset", "-c", 0, program, *command, *flags, "--json", "--jobs", 1,
               *(["--method", "enumerate"] if has_method else []))


def results_in(done: Run) -> list[Any]:
    answer = json.loads(done.output)
    return [[one.get(key) for key in ("status", "tournaments", "counts", "max_witness")]
            for one in answer.get("claims", [answer])]


def beside_release() -> str:
    rows = []
    for name, target, command in work():
        theirs, ours = (on_one_core(one, command) for one in (release_program("1.1"), TFVS))
        require(results_in(ours), results_in(theirs))
        estimate = 3600 * json.loads(on_one_core(TFVS, command, "--estimate").output)["core_hours"]
        rows.append([name, f"{theirs.seconds:.1f} s", f"{ours.seconds:.2f} s", target,
                     f"{theirs.seconds / ours.seconds:,.1f}×", f"{estimate:.2f} s"])
    return table(["Work", "Release 1.1", "Now", "Target", "Ratio", "`--estimate`"], rows)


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
    for (name, _, command), theirs in zip(work(), filter_times()):
        ours = on_one_core(TFVS, command).seconds
        rows.append([name, f"{theirs:.0f} s", f"{ours:.2f} s", f"{theirs / ours:,.0f}×"])
    return table(["Work", "gentourng and a C filter", "tfvs", "Ratio"], rows)
