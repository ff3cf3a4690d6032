"""Users' questions, beside what they would otherwise run."""

import json
import re
import shlex
from typing import Callable, Iterator

from measure import OUT, ROOT, TFVS, Run, median_run, run, table

LAYER_CLAIMS = ["layer2-t5-free", "layer3-dominated", "layer3-t5-free", "layer4-dominated",
                "layer4-t5-free", "dominated-t5-free"]
OURS = shlex.quote(str(TFVS))


def on_one_core(pipeline: str) -> Run:
    return median_run("taskset", "-c", 0, "sh", "-c", pipeline)


def require(found: object, known: object) -> None:
    if found != known:
        raise SystemExit(f"Found {found}, and not {known}")


def beside_peers() -> Iterator[list[str]]:
    fvs_filter = OUT / "fvs_filter"
    run("gcc", "-O3", "-march=native", ROOT / "bench" / "peers" / "fvs_filter.c", "-o", fvs_filter)
    paper = shlex.quote(str(ROOT / "examples" / "claims" / "paper.toml"))

    def same_counts(pattern: str) -> Callable[[Run, Run], None]:
        return lambda ours, theirs: require(
            json.loads(ours.output)["counts"],
            {one["value"]: int(one["count"]) for one in re.finditer(pattern, theirs.output)})

    def same_total(ours: Run, theirs: Run) -> None:
        require(ours.output.strip() in (theirs.errors + theirs.output).split(), True)

    def same_verdicts(ours: Run, theirs: Run) -> None:
        require(*([(claim["status"], claim["tournaments"]) for claim in
                   json.loads(one.output)["claims"]] for one in (ours, theirs)))

    comparisons: list[tuple[str, str, str, str, str, Callable[[Run, Run], None]]] = [
        ("`survey triangles`, 10 vertices", "gentourng piped to countg", "≥ 4×",
         "survey triangles --orders 10 --json", "nauty-gentourng -qz 10 | nauty-countg -q --T",
         same_counts(r"(?P<count>\d+) graphs : triang\w*=(?P<value>\d+)")),
        ("`survey fvs`, 10 vertices", "gentourng piped to a C filter", "≥ 2×",
         "survey fvs --orders 10 --json",
         f"nauty-gentourng -q 10 | {shlex.quote(str(fvs_filter))} 10",
         same_counts(r"(?P<value>\d+) (?P<count>\d+)")),
        ("`enumerate 10 --count`", "`gentourng -u`", "≥ 1.5×", "enumerate 10 --count",
         "nauty-gentourng -u 10", same_total),
        ("`--where regular`, 13 vertices", "`gentourng -u -d6 -D6`", "≥ 2×",
         "enumerate 13 --where regular --count", "nauty-gentourng -u -d6 -D6 13", same_total),
        ("`--where \"free_of(T7)\"`, 12 vertices", "`--free T7`", "1×",
         "enumerate 12 --where 'free_of(T7)' --count", f"{OURS} enumerate 12 --free T7 --count",
         same_total),
        ("The layer theorem from a claims file, to 12", "the built-in claims", "≥ 0.2×",
         f"verify --claims {paper} {' '.join(LAYER_CLAIMS)} --max-order 12 --json",
         f"{OURS} verify layer-theorem --json", same_verdicts)]
    for work, peer, target, arguments, pipeline, compare in comparisons:
        ours, theirs = on_one_core(f"{OURS} {arguments}"), on_one_core(pipeline)
        compare(ours, theirs)
        yield [work, f"{ours.seconds:.2f} s", peer, target, f"{theirs.seconds / ours.seconds:.2f}"]


def compare() -> str:
    return table(["Work", "tfvs", "Peer", "Target", "Peer ÷ tfvs"], list(beside_peers()))
