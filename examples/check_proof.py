#!/usr/bin/env python3
"""Usage: check_proof.py GRAPH.gr PROOF. Checks a proof by the rules of docs/proof-format.md.

GRAPH.gr is in PACE's format, as `tfvs convert FILE --format pace` writes it. Sets are bit masks.
"""

import gzip
import sys
from typing import Any, Iterator

Rows = list[int]


def need(holds: object) -> None:
    if not holds:
        raise ValueError("a false step")


def step() -> list[Any]:
    line = next(lines)
    rule, *numbers = line.split()
    need(line.endswith(b"\n") and all(word.isdigit() and int(word) < 2**62 for word in numbers))
    return [rule.decode(), *map(int, numbers)]


def members(mask: int) -> Iterator[int]:
    while mask:
        yield (mask & -mask).bit_length() - 1
        mask &= mask - 1


class Problem:
    def __init__(self, out: Rows, into: Rows, weights: list[int], alive: int):
        self.out, self.into, self.w, self.alive = list(out), list(into), list(weights), alive

    def weight(self, mask: int) -> int:
        return sum(self.w[v] for v in members(mask))

    def conflicts(self, v: int) -> int:
        return self.out[v] & self.into[v] & self.alive

    def mask(self, vs: list[int]) -> int:
        need(vs and len(set(vs)) == len(vs) and all(self.alive >> v & 1 for v in vs))
        return sum(1 << v for v in vs)

    def cycle(self, vs: list[int]) -> list[int]:
        need(self.mask(vs) and all(self.out[vs[i - 1]] >> v & 1 for i, v in enumerate(vs)))
        return vs

    def subtract(self, vs: list[int], amount: int | None = None) -> int:
        least = min(self.w[v] for v in members(self.mask(vs)))
        need((amount := least if amount is None else amount) <= least)
        for v in vs:
            self.w[v] -= amount
            self.alive ^= (self.w[v] == 0) << v
        return amount

    def keep(self, v: int) -> int:
        self.alive ^= self.mask([v]) | (gone := self.conflicts(v))
        for u in members(self.alive):
            self.into[u] |= self.into[v] * (self.out[v] >> u & 1)
            self.out[u] |= self.out[v] * (self.into[v] >> u & 1)
        return self.weight(gone)

    def guards(self, mask: int, v: int) -> bool:
        return not self.into[v] & self.alive & ~mask or not self.out[v] & self.alive & ~mask

    def part(self, vs: list[int], weights: list[int]) -> "Problem":
        out, into = ([sum((rows[v] >> u & 1) << i for i, u in enumerate(vs)) for v in vs]
                     for rows in (self.out, self.into))
        return Problem(out, into, weights, (1 << len(vs)) - 1)


def bound(g: Problem) -> int:
    gained, cases = 0, []
    while (line := step())[0] not in (".", "r", "s", "*"):
        match line:
            case "c", *vs:
                gained += g.subtract(g.cycle(vs))
            case "q", *vs:
                need(all(g.mask(vs) & ~g.conflicts(v) == 1 << v for v in vs))
                gained += g.subtract(vs) * (len(vs) - 1)
            case "p", *vs:
                g.alive ^= g.mask(vs)
                gained += bound(g.part(vs, [g.w[v] for v in vs]))
            case "m", amount, *vs:
                gained += g.subtract(vs, amount) * bound(g.part(vs, [1] * len(vs)))
            case "a" | "b" as rule, amount, *vs:
                h = Problem(g.out, g.into, g.w, g.alive)
                both = [(g.subtract(vs, amount), g), (sum(map(h.keep, vs)), h)]
                (cost, first), (other_cost, g) = both if rule == "a" else both[::-1]
                cases.append(gained + cost + bound(first))
                gained += other_cost
            case "k", v, *vs:
                need(g.guards(g.mask([v, *vs]), v))
                cliques: list[list[int]] = []
                for u in vs:
                    joins = cliques and not g.mask(cliques[-1]) & ~g.conflicts(u)
                    cliques.append([u, *(cliques.pop() if joins else [])])
                need(sum(max(g.w[u] for u in clique) for clique in cliques) <= g.w[v])
                gained += g.keep(v)
            case "g", u, v:
                need(g.mask([u, v]) and g.conflicts(u) >> v & 1 and g.w[u] <= g.w[v])
                need(g.guards(g.conflicts(u) | 1 << u, v))
                gained += g.subtract([u])
            case "z", u, v if g.mask([u, v]):
                g.out[u], g.into[v] = g.out[u] & ~(1 << v), g.into[v] & ~(1 << u)
            case "x", *vs:
                side = g.mask(vs)
                for v in members(g.alive):
                    stays = (side if side >> v & 1 else ~side) | g.conflicts(v)
                    g.out[v], g.into[v] = g.out[v] & stays, g.into[v] & stays
            case _:
                need(False)
    if line[0] == "*":
        _, factor = line
        need(0 < factor and factor * g.weight(g.alive) < 2**62)
        gained += -(-bound(Problem(g.out, g.into, [factor * w for w in g.w], g.alive)) // factor)
    else:
        need(len(line) == 1)
        gained += by_first_vertices(g) if line == ["r"] else by_clauses(g) if line == ["s"] else 0
    return min([gained, *cases])


def by_first_vertices(g: Problem) -> int:
    total = g.weight(g.alive)
    facts: list[Any] = [None] * len(g.w)

    def cite(mask: int, fact: int) -> Any:
        return g.weight(mask & ~facts[fact][0]) + facts[fact][1]

    def heaviest(s: int, line: list[Any], may_remember: bool = True) -> Any:
        match line:
            case ["!"] if may_remember:
                facts.append((s, min(most := heaviest(s, step(), False), total)))
                return most
            case "=", fact:
                return cite(s, fact)
            case "d", v if s >> v & 1:
                return g.w[v] + heaviest(s ^ 1 << v, step())
        most, left = 0, s
        while line != ["."]:
            match line:
                case "e", fact:
                    outside = s & ~facts[fact][0]
                    left = sum(1 << v for v in members(left) if outside & ~g.into[v])
                    most = max(most, facts[fact][1])
                case "f", v if left >> v & 1:
                    most = max(most, g.w[v] + heaviest(s & ~g.into[v] ^ 1 << v, step()))
                case "u", v, fact if left >> v & 1:
                    most = max(most, cite(s & ~g.into[v], fact))
                case "o", v, u if left >> v & 1:
                    need((s & g.into[v]) >> u & 1 and not g.into[u] & s & ~g.into[v])
                case _:
                    need(False)
            left ^= 0 if line[0] == "e" else 1 << line[1]
            line = step()
        return max([most, *(g.weight(s & ~g.into[v]) for v in members(left))])

    while (line := step())[0] == "t":
        _, v = line
        need(v < len(g.w))
        facts[v] = (tail := g.alive >> v << v, min(heaviest(tail, step()), total))
    return max(0, total - int(heaviest(g.alive, line)))


def by_clauses(g: Problem) -> int:
    costs, paid = [w * (g.alive >> v & 1) for v, w in enumerate(g.w)], 0
    clauses: list[list[int]] = []

    def count(inputs: list[int]) -> list[int]:
        if len(inputs) == 1:
            return inputs
        left, right = count(inputs[:len(inputs) // 2]), count(inputs[len(inputs) // 2:])
        counts = [2 * (len(costs) + i) for i in range(len(inputs))]
        costs.extend([0] * len(inputs))
        clauses.extend([counts[i + j - 1], *(x + 1 for x in left[:i][-1:] + right[:j][-1:])]
                       for i in range(len(left) + 1) for j in range(len(right) + 1) if i + j)
        return counts

    while (line := step()) != ["."]:
        match line:
            case "c", *vs:
                clauses.append([2 * v for v in g.cycle(vs)])
            case "l", size, *rest if size < len(rest):
                false = set(rest[:size])
                for cited in rest[size:-1]:
                    forced, = set(clauses[cited]) - false
                    false.add(forced ^ 1)
                need(false >= set(clauses[rest[-1]]) and max(rest[:size]) < 2 * len(costs))
                clauses.append(rest[:size])
            case ["y"] if len({x for x in clauses[-1] if x % 2 == 0}) == len(clauses[-1]):
                paid += (least := min(costs[x // 2] for x in clauses[-1]))
                for x in clauses[-1]:
                    costs[x // 2] -= least
                for x in count(clauses[-1])[1:]:
                    costs[x // 2] = least
            case _:
                need(False)
    return paid


def check(graph: str, proof: Iterator[bytes]) -> tuple[int, int]:
    """The weight of the set and the bound, in the graph's units. Raises an error if it is false."""
    global lines
    lines = proof
    # As bytes, and cut at \n alone: a name in a comment may hold any other kind of line end.
    text = graph.encode().removesuffix(b"\n").split(b"\n")
    (n, *_), *rows = [list(map(int, x.split())) for x in text if x[:1] != b"%"]
    stated = [x.split() for x in text if x.startswith(b"% tfvs-weights")]
    need(len(stated) <= 1 and all(words[1] == b"tfvs-weights" for words in stated))
    weights = list(map(int, stated[0][2:])) if stated else [1] * n
    need(len(rows) == len(weights) == n and all(0 < v <= n for row in rows for v in row))
    out = [sum(1 << v - 1 for v in set(row)) for row in rows]
    into = [sum((out[u] >> v & 1) << u for u in range(n)) for v in range(n)]
    loops = sum(out[v] & 1 << v for v in range(n))
    g = Problem(out, into, weights, sum(1 << v for v in range(n) if weights[v] > 0) & ~loops)
    need(step() == ["tfvs-proof", 1] and next(lines) != b"")
    word, *removed = step()
    need(word == "removed" and min(weights, default=0) >= 0 and all(v < n for v in removed))
    left = sum(1 << v for v in set(range(n)) - set(removed))
    while left:
        need(sources := sum(1 << v for v in members(left) if not into[v] & left))
        left ^= sources
    derived = g.weight(loops) + bound(g)
    word, claimed = step()
    need(word == "bound" and claimed <= derived and step() == ["end"] and not any(lines))
    return sum(weights[v] for v in set(removed)), claimed


lines: Iterator[bytes]
if __name__ == "__main__":
    sys.setrecursionlimit(100_000)
    with open(sys.argv[1], encoding="utf-8") as graph, open(sys.argv[2], "rb") as file:
        try:
            is_gzip = file.peek().startswith(b"\x1f\x8b")
            weight, least = check(graph.read(), gzip.open(file) if is_gzip else file)
        except Exception as error:
            sys.exit(f"REJECTED: {error!r}")
    print(f"Valid: the set weighs {weight}, and any answer removes at least {least}.")
