"""One tournament, held as its digraph6 string."""

import functools
import json
from collections.abc import Sequence
from typing import Any

from . import _native
from ._inputs import of_digraph6, read
from ._values import Definitions, definitions, exact


def _exact_if_number(value: Any) -> Any:
    return exact(value) if isinstance(value, str) else value


@functools.lru_cache(maxsize=4096)
def _value_in(text: bytes) -> Any:
    return _exact_if_number(json.loads(text))


class Tournament:
    """A digraph with just one arc between any two vertices. It never changes.

    Tournament(source) takes a digraph6 string, or anything but a string that solve() takes. Two
    are equal if they have the same vertices in the same order, and the same arcs.
    """

    __slots__ = ("_line", "_names")
    _line: str
    _names: tuple[Any, ...] | None

    def __init__(self, source: Any) -> None:
        given = of_digraph6(source, {}) if isinstance(source, str) else read(source, {})
        self._line = _native.call("as_tournament", given.instance)
        names = tuple(given.items[name] for name in given.instance.names)
        self._names = None if names == tuple(range(len(names))) else names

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

    @property
    def digraph6(self) -> str:
        """In nauty's format, with the vertices in their order."""
        return self._line

    @property
    def vertices(self) -> Sequence[Any]:
        """A range, unless it was made from something with names."""
        return self._names or range(len(self))

    def __len__(self) -> int:
        if self._line[1] != "~":
            return ord(self._line[1]) - 63
        return sum(ord(char) - 63 << 6 * i for i, char in enumerate(self._line[4:1:-1]))

    def _start(self) -> int:
        return 5 if self._line[1] == "~" else 2

    def beats(self, winner: Any, loser: Any) -> bool:
        """Whether there is an arc from the one to the other."""
        vertices = self.vertices
        bit = vertices.index(winner) * len(vertices) + vertices.index(loser)
        return bool(ord(self._line[self._start() + bit // 6]) - 63 & 32 >> bit % 6)

    def arcs(self) -> list[tuple[Any, Any]]:
        """All (winner, loser) pairs."""
        vertices = self.vertices
        bits = "".join(f"{ord(char) - 63:06b}" for char in self._line[self._start():])
        return [(vertices[i // len(vertices)], vertices[i % len(vertices)])
                for i, bit in enumerate(bits) if bit == "1"]

    def evaluate(self, expression: str, *, define: Definitions = ()) -> Any:
        """The value of a statement, such as "fas" or "fvs <= 2", on up to 64 vertices.

        It is a bool, an int, a Fraction or a frozenset of vertices.
        """
        text = str.encode(expression)
        at_once = not define and _native.evaluate_at_once(text, len(text), self._line.encode())
        value = _value_in(at_once) if at_once else _exact_if_number(
            _native.call("evaluate", statement=expression, digraph6=self._line,
                         define=definitions(define)))
        return frozenset(self.vertices[v] for v in value) if isinstance(value, list) else value

    def to_networkx(self) -> Any:
        """As a networkx.DiGraph."""
        import networkx
        graph = networkx.DiGraph()
        graph.add_nodes_from(self.vertices)
        graph.add_edges_from(self.arcs())
        return graph

    def to_numpy(self) -> Any:
        """A matrix of integers, with 1 where the row beats the column."""
        import numpy
        chars: Any = numpy.frombuffer(self._line[self._start():].encode(), numpy.uint8) - 63
        bits = numpy.unpackbits(chars[:, None], axis=1)[:, 2:].reshape(-1)
        return bits[:len(self) ** 2].reshape(len(self), len(self)).astype(int)

    def _repr_svg_(self) -> str | None:
        picture: str | None = _native.call("picture", digraph6=self._line,
                                           names=[str(vertex) for vertex in self.vertices])
        return picture

    def __repr__(self) -> str:
        if self._names or len(self) > 32:
            return f"<Tournament on {len(self)} vertices>"
        return f"Tournament({self._line!r})"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Tournament):
            return NotImplemented
        return (self._line, self._names) == (other._line, other._names)

    def __hash__(self) -> int:
        return hash(self._line)


def from_library(line: str) -> Tournament:
    """For a line that needs no checking."""
    tournament = object.__new__(Tournament)
    tournament._line = line
    tournament._names = None
    return tournament
