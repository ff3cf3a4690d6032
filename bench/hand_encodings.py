"""Plain encodings of some questions for a SAT solver, as a researcher would write them by hand.

They share no code with tfvs, and are the peer of `tfvs find`.
"""

from itertools import combinations, permutations, product
from typing import Iterable, Iterator, Sequence

TRUE = 1


class Cnf:
    """Variable 1 is true, and the next ones are the pairs of vertices."""

    def __init__(self, order: int) -> None:
        self.vertices = range(order)
        self.pairs = {pair: 2 + i for i, pair in enumerate(combinations(self.vertices, 2))}
        self.variables = 1 + len(self.pairs)
        self.clauses = [[TRUE]]
        self.gates: dict[tuple[int, ...], int] = {}
        self.cyclic: dict[tuple[int, ...], int] = {}

    def arc(self, u: int, v: int) -> int:
        return -TRUE if u == v else self.pairs[u, v] if u < v else -self.pairs[v, u]

    def entries(self) -> Iterable[tuple[int, int]]:
        """The places of the adjacency matrix that have a variable, row by row."""
        return self.pairs

    def new(self) -> int:
        self.variables += 1
        return self.variables

    def add(self, *literals: int) -> None:
        if TRUE not in literals:
            self.clauses.append([one for one in literals if one != -TRUE] or [-TRUE])

    def all_of(self, literals: Iterable[int]) -> int:
        key = tuple(sorted(set(literals) - {TRUE}))
        if len(key) <= 1 or -TRUE in key:
            return -TRUE if -TRUE in key else key[0] if key else TRUE
        if key not in self.gates:
            self.gates[key] = gate = self.new()
            self.add(gate, *(-one for one in key))
            for one in key:
                self.add(-gate, one)
        return self.gates[key]

    def any_of(self, literals: Iterable[int]) -> int:
        return -self.all_of(-one for one in literals)

    def counts(self, literals: Iterable[int]) -> Iterator[list[int]]:
        """A sequential counter. After each literal, entry k says that at least k are true."""
        row = [TRUE]
        for one in literals:
            before, row = row + [-TRUE], [TRUE]
            for fewer, as_many in zip(before, before[1:]):
                row.append(reached := self.new())
                self.add(reached, -as_many)
                self.add(reached, -fewer, -one)
                self.add(-reached, fewer)
                self.add(-reached, as_many, one)
            yield row

    def count(self, literals: Iterable[int]) -> list[int]:
        return [[TRUE], *self.counts(literals)][-1] + [-TRUE]

    def score(self, v: int) -> list[int]:
        return self.count(self.arc(v, w) for w in self.vertices if w != v)

    def has_triangle(self, vertices: Sequence[int]) -> int:
        """The vertices must be rising."""
        key = tuple(vertices)
        if len(key) != 3:
            if key not in self.cyclic:
                self.cyclic[key] = self.any_of(map(self.has_triangle, combinations(key, 3)))
        elif key not in self.cyclic:
            self.cyclic[key] = triangle = self.new()
            arcs = [self.arc(key[i], key[i - 2]) for i in range(3)]
            self.add(triangle, *arcs)
            self.add(triangle, *(-one for one in arcs))
            for i in range(3):
                self.add(-triangle, -arcs[i - 1], arcs[i])
        return self.cyclic[key]

    def text(self) -> str:
        lines = (" ".join(map(str, clause)) + " 0\n" for clause in self.clauses)
        return f"p cnf {self.variables} {len(self.clauses)}\n" + "".join(lines)


class OrientedCnf(Cnf):
    """Each pair has a second variable, for the arc that goes back."""

    def __init__(self, order: int) -> None:
        super().__init__(order)
        self.arcs = self.pairs | {(v, u): self.new() for u, v in self.pairs}
        for u, v in self.pairs:
            self.add(-self.arc(u, v), -self.arc(v, u))

    def arc(self, u: int, v: int) -> int:
        return self.arcs.get((u, v), -TRUE)

    def entries(self) -> Iterable[tuple[int, int]]:
        return sorted(self.arcs)


def no_transitive_five(cnf: Cnf) -> None:
    for five in combinations(cnf.vertices, 5):
        cnf.add(*map(cnf.has_triangle, combinations(five, 3)))


def no_three_colours(cnf: Cnf) -> None:
    for rest in product(range(3), repeat=len(cnf.vertices) - 1):
        colours = (0, *rest)
        if 1 in colours and 2 in colours and colours.index(1) < colours.index(2):
            cnf.add(*(cnf.has_triangle([v for v in cnf.vertices if colours[v] == colour])
                      for colour in range(3)))


def small_second_neighbourhoods(cnf: Cnf) -> None:
    for v in cnf.vertices:
        second = {w: cnf.new() for w in cnf.vertices if w != v}
        for u, w in permutations(second, 2):
            cnf.add(second[w], -cnf.arc(v, u), -cnf.arc(u, w), cnf.arc(v, w))
        for reaches, beats_more in zip(cnf.count(second.values()), cnf.score(v)[1:]):
            cnf.add(-reaches, beats_more)


def scores_of_five_without_three_triangles(cnf: Cnf) -> None:
    for v in cnf.vertices:
        cnf.add(cnf.score(v)[5])
    for six in combinations(cnf.vertices, 6):
        has_two = cnf.new()
        for pair in combinations(six[1:], 2):
            cnf.add(has_two, -cnf.has_triangle((six[0], *pair)),
                    -cnf.has_triangle([v for v in six[1:] if v not in pair]))
        for triple in combinations([v for v in cnf.vertices if v not in six], 3):
            if triple[0] < six[0]:
                cnf.add(-has_two, -cnf.has_triangle(triple))


def require_exactly(cnf: Cnf, count: list[int], wanted: int) -> None:
    cnf.add(count[wanted])
    cnf.add(-count[wanted + 1])


def regular(cnf: Cnf) -> None:
    for v in cnf.vertices:
        require_exactly(cnf, cnf.score(v), len(cnf.vertices) // 2)


def regular_with_a_covered_vertex(cnf: Cnf) -> None:
    regular(cnf)
    covers = {pair: cnf.new() for pair in permutations(cnf.vertices, 2)}
    cnf.add(*covers.values())
    for (u, v), does in covers.items():
        cnf.add(-does, cnf.arc(u, v))
        for w in set(cnf.vertices) - {u, v}:
            cnf.add(-does, -cnf.arc(v, w), cnf.arc(u, w))


def every_three_are_beaten(cnf: Cnf) -> None:
    for triple in combinations(cnf.vertices, 3):
        beaters = {w: cnf.new() for w in cnf.vertices if w not in triple}
        cnf.add(*beaters.values())
        for (w, does), v in product(beaters.items(), triple):
            cnf.add(-does, cnf.arc(w, v))


def no_copeland_winner_in_banks(cnf: Cnf) -> None:
    scores = [cnf.score(v) for v in cnf.vertices]
    greatest = [cnf.any_of(column) for column in zip(*scores)]
    wins = [cnf.all_of(cnf.any_of([-some, own]) for some, own in zip(greatest, score))
            for score in scores]
    for size in range(1, len(cnf.vertices) + 1):
        for chain in combinations(cnf.vertices, size):
            is_beaten = cnf.any_of(cnf.all_of(cnf.arc(w, v) for v in chain) for w in cnf.vertices)
            for top in chain:
                cnf.add(-wins[top], is_beaten, cnf.has_triangle(chain),
                        *(cnf.arc(v, top) for v in chain))


def doubly_regular(cnf: Cnf) -> None:
    regular(cnf)
    for u, v in cnf.pairs:
        common = (cnf.all_of([cnf.arc(u, w), cnf.arc(v, w)])
                  for w in cnf.vertices if w not in (u, v))
        require_exactly(cnf, cnf.count(common), len(cnf.vertices) // 4)


def has_cycle(cnf: Cnf, vertices: Sequence[int]) -> int:
    return cnf.any_of(cnf.all_of(map(cnf.arc, (first, *rest), (*rest, first)))
                      for size in range(3, len(vertices) + 1)
                      for first, *others in combinations(vertices, size)
                      for rest in permutations(others))


def no_two_colours(most_arcs: int, cnf: Cnf) -> None:
    for size in range(len(cnf.vertices)):
        for with_last in combinations(cnf.vertices[:-1], size):
            cnf.add(has_cycle(cnf, (*with_last, cnf.vertices[-1])),
                    has_cycle(cnf, [v for v in cnf.vertices[:-1] if v not in with_last]))
    cnf.add(-cnf.count(cnf.any_of([cnf.arc(u, v), cnf.arc(v, u)])
                       for u, v in cnf.pairs)[most_arcs + 1])


def no_transitive_three_or_independent_four(cnf: Cnf) -> None:
    for u, v, w in permutations(cnf.vertices, 3):
        cnf.add(-cnf.arc(u, v), -cnf.arc(v, w), -cnf.arc(u, w))
    for four in combinations(cnf.vertices, 4):
        cnf.add(*(cnf.arc(u, v) for u, v in permutations(four, 2)))


def scores_of_a_third_without_triangle(cnf: Cnf) -> None:
    for u, v, w in permutations(cnf.vertices, 3):
        if u < min(v, w):
            cnf.add(-cnf.arc(u, v), -cnf.arc(v, w), -cnf.arc(w, u))
    for v in cnf.vertices:
        cnf.add(cnf.score(v)[(len(cnf.vertices) + 2) // 3])


def no_smaller_after_swap(cnf: Cnf, a: int, b: int) -> None:
    image = {a: b, b: a}
    tied = TRUE
    for u, v in cnf.entries():
        own, other = cnf.arc(u, v), cnf.arc(image.get(u, u), image.get(v, v))
        if own != other:
            cnf.add(-tied, own, -other)
            before, tied = tied, cnf.new()
            cnf.add(-before, own, tied)
            cnf.add(-before, -other, tied)


def lex(cnf: Cnf) -> None:
    for a, b in cnf.pairs:
        no_smaller_after_swap(cnf, a, b)


def median(cnf: Cnf) -> None:
    for v in cnf.vertices:
        for arcs in ([cnf.arc(v, w) for w in cnf.vertices[v + 1:]],
                     [cnf.arc(w, v) for w in reversed(range(v))]):
            for row in cnf.counts(arcs):
                cnf.add(row[len(row) // 2])


def top(cnf: Cnf) -> None:
    greatest = cnf.score(0)
    for v in cnf.vertices[1:]:
        for own, first in zip(cnf.score(v), greatest):
            cnf.add(-own, first)
    for v in cnf.vertices[1:-1]:
        no_smaller_after_swap(cnf, v, v + 1)
