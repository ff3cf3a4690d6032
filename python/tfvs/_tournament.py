"""One tournament, held as its digraph6 string."""

import functools
import json
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from . import _native
from ._digraph import Digraph
from ._errors import InputError
from ._values import Definitions, definitions, exact


def _exact_if_number(value: Any) -> Any:
    return exact(value) if isinstance(value, str) else value


@functools.lru_cache(maxsize=4096)
def _value_in(text: bytes) -> Any:
    return _exact_if_number(json.loads(text))


class Tournament(Digraph):
    """A digraph with just one arc between any two vertices. It never changes.

    Tournament(source) takes a digraph6 string, or anything but a string that solve() takes. Two
    are equal if they have the same vertices in the same order, and the same arcs.
    """

    __slots__ = ("_picture",)
    #: Only a witness has this: an SVG picture that marks the values of its statement.
    _picture: str
    _converter = "as_tournament"

    @classmethod
    def from_digraph6(cls, line: str) -> "Tournament":
        """With the vertices 0, 1, 2 and so on."""
        return cls(line)

    @classmethod
    def from_networkx(cls, graph: Any) -> "Tournament":
        """Its nodes stay the vertices."""
        return cls(graph)

    @classmethod
    def from_numpy(cls, matrix: Any) -> "Tournament":
        """A row beats a column if it has the larger of their two entries."""
        return cls(matrix)

    def evaluate(self, expression: str, *, define: Definitions = (), **names: Any) -> Any:
        """The value of a statement, such as "fas" or "fvs <= 2", on up to 64 vertices.

        It is a bool, an int, a Fraction or a frozenset of vertices. Each further keyword binds a
        name to a vertex or to a collection of vertices, as in evaluate("out(v) & S", v=4, S={1}).
        Such a name hides an invariant of the same name. To name a number, use define="k = 2".
        """
        text = str.encode(expression)
        at_once = not define and not names and _native.evaluate_at_once(
            text, len(text), self._line.encode())
        value = _value_in(at_once) if at_once else _exact_if_number(
            _native.call("evaluate", statement=expression, digraph6=self._line,
                         define=definitions(define),
                         bindings={name: self._places_of(one) for name, one in names.items()}))
        if isinstance(value, dict):
            return self.vertices[value["vertex"]]
        return frozenset(self.vertices[v] for v in value) if isinstance(value, list) else value

    def induced(self, vertices: Iterable[Any]) -> "Tournament":
        """The subtournament on these vertices, which keep their names and their order here."""
        if isinstance(vertices, str):
            raise TypeError("induced takes a collection of vertices; evaluate() gives one")
        places = sorted({self._place_of(vertex) for vertex in vertices})
        bits, order = self._bits(), len(self)
        return _from_bits([self.vertices[v] for v in places],
                          "".join(bits[u * order + v] for u in places for v in places))

    def reversed_arc(self, u: Any, v: Any) -> "Tournament":
        """A copy in which the arc between u and v points the other way, whichever beats which."""
        first, second = self._place_of(u), self._place_of(v)
        if first == second:
            raise InputError(f"an arc joins two vertices, but both are {u!r}")
        bits = list(self._bits())
        there, back = first * len(self) + second, second * len(self) + first
        bits[there], bits[back] = bits[back], bits[there]
        return _from_bits(self.vertices, "".join(bits))

    def canonical(self) -> "Tournament":
        """The copy on 0, 1, 2, ... that nauty's labelg gives, for up to 64 vertices.

        Two tournaments have equal canonical copies exactly if they are isomorphic.
        """
        return from_library(_native.call("canonical", digraph6=self._line))

    def is_isomorphic(self, other: Any) -> bool:
        """Whether the two differ only in the names of their vertices, for up to 64 vertices.

        `other` is a Tournament, or anything from which one can be made.
        """
        other = other if isinstance(other, Tournament) else Tournament(other)
        return len(self) == len(other) and self.canonical() == other.canonical()

    def _has_vertex(self, value: Any) -> bool:
        return isinstance(value, Hashable) and value in self.vertices

    def _place_of(self, vertex: Any) -> int:
        if not self._has_vertex(vertex):
            raise InputError(f"{vertex!r:.80} is not a vertex of the tournament")
        return self.vertices.index(vertex)

    def _places_of(self, value: Any) -> int | list[int]:
        """A value that is a vertex is taken as one, even if it is a collection such as a tuple."""
        if self._has_vertex(value) or isinstance(value, str) or not isinstance(value, Iterable):
            return self._place_of(value)
        return [self._place_of(vertex) for vertex in value]

    def _repr_svg_(self) -> str | None:
        picture: str | None = getattr(self, "_picture", None) or _native.call(
            "picture", digraph6=self._line, names=[str(vertex) for vertex in self.vertices])
        return picture


def _from_bits(vertices: Sequence[Any], bits: str) -> Tournament:
    """`bits` is the adjacency matrix, row by row."""
    order = len(vertices)
    padded = (f"{order:06b}" if order < 63 else f"111111{order:018b}") + bits + "00000"
    tournament = from_library("&" + "".join(chr(63 + int(padded[i:i + 6], 2))
                                            for i in range(0, len(padded) - 5, 6)))
    if list(vertices) != list(range(order)):
        tournament._names = tuple(vertices)
    return tournament


def from_library(line: str) -> Tournament:
    """For a line that needs no checking."""
    tournament = object.__new__(Tournament)
    tournament._line = line
    tournament._names = None
    return tournament


def witness_from_library(keys: dict[str, Any] | None, picture: str) -> Tournament | None:
    """`keys` is a witness as the command line's JSON has it."""
    if keys is None:
        return None
    witness = from_library(keys["digraph6"])
    witness._picture = picture
    return witness
