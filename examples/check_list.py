"""Checks, without tfvs, which digraphs the formula of a complete list excludes.

Usage: check_list.py FOLDER/order-N.cnf. The comments of the formula name one digraph for each
clause that excludes a member. This script checks that each such clause excludes just that digraph,
and prints the digraph. It does not check the formula's other clauses.
"""

import itertools
import re
import sys

from recheck import matrix_of


def excluded_by(text: str) -> list[str]:
    arcs = {(int(u), int(v)): int(variable)
            for variable, names in re.findall(r"^c variable (\d+): (.*)", text, re.M)
            for u, v in re.findall(r"(\d+) beats (\d+)", names)}
    # In a formula for tournaments, one variable serves both directions of a pair.
    arcs = {(v, u): -variable for (u, v), variable in arcs.items()} | arcs
    clauses = [set(map(int, line.split()[:-1])) for line in text.splitlines()
               if line[0] not in "cp"]
    pairs = {frozenset(clause) for clause in clauses if len(clause) == 2}
    without_two_cycle = {(u, v) for u, v in arcs if frozenset((-arcs[u, v], -arcs[v, u])) in pairs}
    members = []
    for first, last, line in re.findall(r"^c clauses (\d+) to (\d+): not the member (.*)", text,
                                        re.M):
        beats = matrix_of(line)
        # The clause must allow each change of one arc, unless another clause forbids that change.
        changes = {-arcs[u, v] if beats[u][v] else arcs[u, v]
                   for u, v in itertools.permutations(range(len(beats)), 2)
                   if beats[u][v] or not (beats[v][u] and (u, v) in without_two_cycle)}
        for number in range(int(first), int(last) + 1):
            if not changes <= clauses[number - 1]:
                sys.exit(f"clause {number} excludes more than {line}")
        members.append(line)
    return members


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as formula:
        for member in excluded_by(formula.read()):
            print(member)
