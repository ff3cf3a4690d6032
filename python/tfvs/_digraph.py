"""One digraph, held as its digraph6 string."""

import re
from collections.abc import Sequence
from typing import Any

from . import _native
from ._inputs import flags_of, of_digraph6, read


class Digraph:
    """A digraph that may have open pairs, loops and 2-cycles, as certify() gives it to a solver.

    Digraph(source) takes a digraph6 string, or anything but a string that solve() takes, with
    the same keywords for reading. It never changes. Two are equal if they have the same vertices in
    the same order, and the same arcs.
    """

    __slots__ = ("_line", "_names")
    _line: str
    _names: tuple[Any, ...] | None
    #: The library's function that checks an input for this class, and gives its digraph6.
    _converter = "as_digraph"

    def __init__(self, source: Any, **reading: Any) -> None:
        flags = flags_of(reading)
        given = of_digraph6(source, flags) if isinstance(source, str) else read(source, flags)
        self._line = _native.call(self._converter, given.instance)
        names = tuple(given.items[name] for name in given.instance.names)
        self._names = None if names == tuple(range(len(names))) else names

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

    def _bits(self) -> str:
        """The adjacency matrix, row by row, and then up to five zeros."""
        return "".join(f"{ord(char) - 63:06b}" for char in self._line[self._start():])

    def beats(self, winner: Any, loser: Any) -> bool:
        """Whether there is an arc from the one to the other."""
        vertices = self.vertices
        bit = vertices.index(winner) * len(vertices) + vertices.index(loser)
        return bool(ord(self._line[self._start() + bit // 6]) - 63 & 32 >> bit % 6)

    def arcs(self) -> list[tuple[Any, Any]]:
        """All (winner, loser) pairs."""
        vertices = self.vertices
        # A ? stands for six pairs without an arc, and makes up most of a large sparse digraph.
        bits = (6 * char.start() + place for char in re.finditer("[^?]", self._line[self._start():])
                for place in range(6) if ord(char[0]) - 63 & 32 >> place)
        return [(vertices[bit // len(vertices)], vertices[bit % len(vertices)]) for bit in bits]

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

    def __repr__(self) -> str:
        if self._names or len(self) > 32:
            return f"<{type(self).__name__} on {len(self)} vertices>"
        return f"{type(self).__name__}({self._line!r})"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Digraph):
            return NotImplemented
        return (self._line, self._names) == (other._line, other._names)

    def __hash__(self) -> int:
        return hash(self._line)


def digraph_from_library(line: str) -> Digraph:
    digraph = object.__new__(Digraph)
    digraph._line = line
    digraph._names = None
    return digraph
