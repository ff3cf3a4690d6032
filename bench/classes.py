"""The questions about other digraphs than tournaments, beside nauty's tools and cadical."""

import functools
import re

import hand_encodings as by_hand
from measure import TFVS, peak_megabytes, table
from questions import OURS, on_one_core, require
from searches import Encoding, best_by_hand, timed

# A class, an order, the number of members, and the flags with which directg and watercluster2 give
# those members.
COUNTS = [("oriented", 7, 2_142_288, "-o", "S"), ("loopless", 6, 1_540_944, "", "")]
DEFINITIONS = [
    "--define", "NO_TT3 = not any(out(u) & out(v) != {} for u in V for v in out(u))",
    "--define", "SECOND = any(len({w for w in V - out(v) - {v} if into(w) & out(v) != {}})"
    " >= score(v) for v in V)"]
RAMSEY = by_hand.no_transitive_three_or_independent_four
# The arguments of `find`, an order, the answer, and the formulas that the peer has to solve for
# that answer, each with whether it has a model.
BY_SAT: list[tuple[list[str], int, str, dict[Encoding, bool]]] = [
    (["dichromatic >= 3", "--minimize", "arc_count"], 7, "20, optimal",
     {functools.partial(by_hand.no_two_colours, arcs): arcs == 20 for arcs in (20, 19)}),
    (["NO_TT3 and independence < 4"], 14, "found", {RAMSEY: True}),
    (["NO_TT3 and independence < 4"], 15, "none", {RAMSEY: False}),
    (["not SECOND"], 10, "none", {by_hand.small_second_neighbourhoods: False}),
    (["3 * min_score >= n and triangles == 0"], 12, "none",
     {by_hand.scores_of_a_third_without_triangle: False})]


def beside_nauty() -> str:
    rows = []
    for kind, order, count, directg, watercluster in COUNTS:
        arguments = f"enumerate {order} --class {kind} --count"
        runs = [on_one_core(pipeline) for pipeline in (
            f"{OURS} {arguments}", f"nauty-geng -q {order} | nauty-directg -u {directg}",
            f"nauty-geng -q {order} | nauty-watercluster2 {watercluster}")]
        for one in runs:
            require(str(count) in re.findall(r"\d+", one.output + one.errors), True)
        ours, *peers = (one.seconds for one in runs)
        megabytes = peak_megabytes(TFVS, *arguments.split(), "--jobs", 1)
        rows.append([f"`{arguments}`", f"{ours:.2f} s", f"{megabytes:.0f} MB",
                     "directg ÷ tfvs ≥ 1, in 200 MB" if kind == "oriented" else "",
                     *(f"{peer / ours:.2f}" for peer in peers)])
    return table(["Command", "tfvs", "Memory", "Target", "directg ÷ tfvs", "watercluster2 ÷ tfvs"],
                 rows)


def beside_cadical() -> str:
    rows = []
    for arguments, order, known, formulas in BY_SAT:
        answer, seconds, megabytes = timed("find", *arguments, "--order", order, "--class",
                                           "oriented", *DEFINITIONS)
        require(f"{answer['value']}, optimal" if answer["optimal"] else answer["status"], known)
        peer = sum(best_by_hand(encode, order, has_model, by_hand.OrientedCnf)[0]
                   for encode, has_model in formulas.items())
        rows.append([f"`{' '.join(arguments)}`", str(order), f"{known}, {answer['method']}",
                     f"≤ {10 * peer + 1:.2f} s, in 200 MB", f"{seconds:.2f} s",
                     f"{megabytes:.0f} MB", f"{peer:.2f} s", f"{peer / seconds:.2f}"])
    return table(["`find --class oriented`", "Order", "Answer", "Target", "tfvs", "Memory",
                  "cadical", "Peer ÷ tfvs"], rows)
