"""`tfvs find` beside the cadical program, and the method `auto` beside plain enumeration."""

import json
import subprocess
import time
from typing import Any, Callable

import hand_encodings as by_hand
from measure import OUT, TFVS, table
from questions import require

Encoding = Callable[[by_hand.Cnf], None]
SECOND = "SECOND = any(len({w for w in into(v) if into(w) & out(v) != {}}) >= score(v) for v in V)"
# For each order: whether there is a witness.
BY_SAT: list[tuple[str, Encoding, dict[int, bool]]] = [
    ("max_transitive <= 4", by_hand.no_transitive_five, {13: True, 14: False}),
    ("dichromatic >= 4", by_hand.no_three_colours, {10: False, 11: True}),
    ("not SECOND", by_hand.small_second_neighbourhoods, {16: False, 20: False}),
    ("min_score >= 5 and triangle_packing < 3", by_hand.scores_of_five_without_three_triangles,
     {16: False}),
    ("regular and kings != V", by_hand.regular_with_a_covered_vertex, {15: False}),
    ("domination >= 4", by_hand.every_three_are_beaten, {15: False, 16: False}),
    ("banks & copeland == {}", by_hand.no_copeland_winner_in_banks, {12: False, 13: True}),
    ("doubly_regular", by_hand.doubly_regular, {23: True})]
UNDER_SYMMETRY = [
    (["domination >= 4"], 19), (["dichromatic >= 5"], 19), (["max_transitive <= 5"], 27),
    (["max_transitive <= 6"], 31), (["--maximize", "fas", "--target", "28"], 13),
    (["--maximize", "hamiltonian_paths", "--target", "95095"], 11),
    (["--maximize", "hamiltonian_paths", "--target", "3719893"], 13),
    (["--maximize", "minimal_fvs_count", "--target", "441"], 14)]
# The status that each command must give, and the command.
BY_ENUMERATION = [
    ("none", ["find", "free_of(T7) and dichromatic >= 3", "--order", "12"]),
    ("none", ["find", "fas > 12", "--order", "9"]),
    ("found", ["find", "--maximize", "minimal_fvs_count", "--order", "9"]),
    ("holds", ["conjecture", "dichromatic <= 2", "--where", "free_of(T7)", "--max-order", "13"])]
# An objective, an order, and the greatest value on that order.
OPTIMA = [("fas", 13, "28")]
SECONDS_FOR_CADICAL = 60.0


def timed(*arguments: object) -> tuple[dict[str, Any], float, float]:
    """The answer of tfvs on one core, its seconds, and its megabytes."""
    start = time.perf_counter()
    done = subprocess.run(["/usr/bin/time", "-f", "%M", TFVS, *map(str, arguments), "--json",
                           "--jobs", "1"], capture_output=True, text=True, check=False)
    seconds = time.perf_counter() - start
    return json.loads(done.stdout), seconds, int(done.stderr.split()[-1]) / 1000


def best_by_hand(encode: Encoding, order: int, has_witness: bool,
                 kind: type[by_hand.Cnf] = by_hand.Cnf) -> tuple[float, str]:
    """The time of cadical alone, without a proof, under the best way to break symmetry."""
    best = (SECONDS_FOR_CADICAL, "over")
    paths = {}
    only_for_tournaments = [by_hand.median, by_hand.top] if kind is by_hand.Cnf else []
    for way in (by_hand.lex, *only_for_tournaments):
        cnf = kind(order)
        encode(cnf)
        way(cnf)
        paths[way.__name__] = OUT / f"{way.__name__}.cnf"
        paths[way.__name__].write_text(cnf.text())
    # A short trial of each way first spares the wait for those that are hopeless.
    for limit in (2.0, 12.0, SECONDS_FOR_CADICAL):
        for name, path in paths.items():
            start = time.perf_counter()
            try:
                done = subprocess.run(["cadical", "-q", "-n", path], capture_output=True,
                                      timeout=min(limit, best[0]), check=False)
            except subprocess.TimeoutExpired:
                continue
            require(done.returncode, 10 if has_witness else 20)
            best = min(best, (time.perf_counter() - start, name))
        if best[0] < SECONDS_FOR_CADICAL:
            break
    return best


def beside_cadical() -> str:
    rows = []
    for statement, encode, orders in BY_SAT:
        for order, has_witness in orders.items():
            answer, seconds, megabytes = timed("find", statement, "--order", order, "--define",
                                               SECOND)
            require(answer["status"], "found" if has_witness else "none")
            peer, way = best_by_hand(encode, order, has_witness)
            rows.append([f"`{statement}`", str(order), f"{answer['status']}, {answer['method']}",
                         f"≤ {10 * peer + 1:.2f} s", f"{seconds:.2f} s", f"{megabytes:.0f} MB",
                         f"{peer:.2f} s, {way}", f"{peer / seconds:.2f}"])
    return table(["`find`", "Order", "Answer", "Target", "tfvs", "Memory", "cadical",
                  "Peer ÷ tfvs"], rows)


def under_symmetry() -> str:
    rows = []
    for arguments, order in UNDER_SYMMETRY:
        answer, seconds, megabytes = timed("find", *arguments, "--order", order)
        require(answer["status"], "found")
        require(answer["value"], arguments[-1] if "--target" in arguments else None)
        cycles = answer["symmetry"] or ""
        rows.append([f"`{' '.join(arguments)}`", str(order),
                     "" if cycles.startswith("1,") else cycles, "≤ 20 s",
                     f"{seconds:.2f} s", f"{megabytes:.0f} MB"])
    return table(["`find`", "Order", "Cycle type", "Target", "Time", "Memory"], rows)


def beside_conjecture() -> str:
    rows = []
    for objective, order, optimum in OPTIMA:
        answer, seconds, _ = timed("find", "--maximize", objective, "--order", order)
        require((answer["value"], answer["optimal"]), (optimum, True))
        bound = f"{objective} <= {optimum}"
        peer, peer_seconds, _ = timed("conjecture", bound, "--max-order", order)
        require(peer["status"], "holds")
        rows.append([f"`--maximize {objective} --order {order}`", f"{seconds:.2f} s",
                     f"`'{bound}' --max-order {order}`", f"{peer_seconds:.2f} s", "≤ 3",
                     f"{seconds / peer_seconds:.2f}"])
    return table(["`find`", "Time", "`conjecture`", "Time", "Target", "Ratio"], rows)


def beside_enumeration() -> str:
    rows = []
    for status, arguments in BY_ENUMERATION:
        answer, seconds, _ = timed(*arguments)
        require(answer["status"], status)
        plain, plain_seconds, _ = timed(*arguments, "--method", "enumerate")
        require((answer["status"], answer.get("value")), (plain["status"], plain.get("value")))
        command = " ".join(f"'{one}'" if " " in one else one for one in arguments)
        rows.append([f"`{command}`", f"{seconds:.2f} s", f"{plain_seconds:.2f} s", "≤ 2",
                     f"{seconds / plain_seconds:.2f}"])
    return table(["Command", "`auto`", "`enumerate`", "Target", "Ratio"], rows)
