"""Users' questions, beside what they would otherwise run, and the known values that take long."""

import json
import re
import shlex
from typing import Any, Callable, Iterator

from measure import OUT, ROOT, TFVS, Run, median_run, run, table

LAYER_CLAIMS = ["layer2-t5-free", "layer3-dominated", "layer3-t5-free", "layer4-dominated",
                "layer4-t5-free", "dominated-t5-free"]
OURS = shlex.quote(str(TFVS))


def on_one_core(pipeline: str) -> Run:
    return median_run("taskset", "-c", 0, "sh", "-c", pipeline)


def require(found: object, known: object) -> None:
    if found != known:
        raise SystemExit(f"Found {found}, and not {known}")


def beside_peers() -> Iterator[tuple[str, str, str, str]]:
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
        yield (work, peer, target, f"{theirs.seconds / ours.seconds:.2f}× "
                                   f"({ours.seconds:.2f} s, {theirs.seconds:.2f} s)")


def compare() -> str:
    return table(["Work", "Peer", "Target", "Measured"], list(beside_peers()))


def known_values() -> str:
    paley = run("sh", "-c", f"{OURS} generate paley 11 | nauty-labelg -q").output.split()
    questions: list[tuple[str, str, Callable[[Any], object], object]] = [
        ("conjecture 'n < 14' --where 'max_transitive <= 4'", "dies out at 14",
         lambda answer: (answer["every_order"], answer["holds_up_to"]), (True, 14)),
        ("catalogue --minimal 'fvs >= 3' --max-order 12", "465 members",
         lambda answer: answer["members"], 465),
        ("conjecture 'dichromatic <= 3' --max-order 11", "refuted on 11",
         lambda answer: answer["counterexample"]["order"], 11),
        ("conjecture 'dichromatic <= 4' --max-order 12 --method enumerate",
         "holds, with 154,108,311,168 tournaments on 12", lambda answer: answer["tournaments"],
         913_685_252 + 154_108_311_168),
        ("catalogue --minimal 'dichromatic >= 4' --max-order 11", "the Paley tournament alone",
         lambda answer: answer["tournaments"], paley),
        ("survey hamiltonian_paths --orders 10", "at most 15,745",
         lambda answer: answer["max"], "15745"),
        ("survey fas --orders 10", "at most 15", lambda answer: answer["max"], "15"),
        ("conjecture 'fas == triangle_arc_cover' --max-order 10", "holds",
         lambda answer: answer["status"], "holds"),
        ("verify every-weighting --max-order 9", "both hold",
         lambda answer: [claim["status"] for claim in answer["claims"]], ["holds"] * 2),
        ("conjecture 'dichromatic <= 2' --where 'free_of(T7)' --max-order 13", "holds",
         lambda answer: answer["status"], "holds")]
    rows = []
    for arguments, words, read, known in questions:
        # A refutation exits with 1.
        done = run("/usr/bin/time", "-f", "%M", "sh", "-c", f"{OURS} {arguments} --json || true")
        require(read(json.loads(done.output)), known)
        rows.append((f"`{arguments}`", words, f"{done.seconds:.2f} s",
                     f"{int(done.errors.split()[-1]) / 1000:.0f} MB"))
    return table(["Command", "Answer", "Time", "Memory"], rows)
