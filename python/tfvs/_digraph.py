"""One digraph, held as its digraph6 string."""

import functools
import json
import re
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, TypeVar

from . import _native
from ._errors import InputError
from ._inputs import flags_of, of_digraph6, read
from ._values import Definitions, definitions, exact

Same = TypeVar("Same", bound="Digraph")


def _exact_if_number(value: Any) -> Any:
    return exact(value) if isinstance(value, str) else value


@functools.lru_cache(maxsize=4096)
def _value_in(text: bytes) -> Any:
    return _exact_if_number(json.loads(text))


class Digraph:
    """A digraph that may have open pairs, loops and 2-cycles.

    Digraph(source) takes a digraph6 string, or anything but a string that solve() takes, with
    the same keywords for reading. It never changes. Two are equal if they have the same vertices in
    the same order, and the same arcs.
    """

    __slots__ = ("_line", "_names", "_picture")
    _line: str
    _names: tuple[Any, ...] | None
    #: Only a witness has this: an SVG picture that marks the values of its statement.
    _picture: str
    #: The library's function that checks an input for this class, and gives its digraph6.
    _converter = "as_digraph"

    def __init__(self, source: Any, **reading: Any) -> None:
        flags = flags_of(reading)
        given = of_digraph6(source, flags) if isinstance(source, str) else read(source, flags)
        self._line = _native.call(self._converter, given.instance)
        names = tuple(given.items[name] for name in given.instance.names)
        self._names = None if names == tuple(range(len(names))) else names

    @classmethod
    def _of_line(cls: type[Same], line: str) -> Same:
        """For a line of digraph6 that needs no checking."""
        digraph = object.__new__(cls)
        digraph._line = line
        digraph._names = None
        return digraph

    @classmethod
    def _from_bits(cls: type[Same], vertices: Sequence[Any], bits: str) -> Same:
        """`bits` is the adjacency matrix, row by row."""
        order = len(vertices)
        padded = (f"{order:06b}" if order < 63 else f"111111{order:018b}") + bits + "00000"
        digraph = cls._of_line("&" + "".join(chr(63 + int(padded[i:i + 6], 2))
                                             for i in range(0, len(padded) - 5, 6)))
        if list(vertices) != list(range(order)):
            digraph._names = tuple(vertices)
        return digraph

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

    def evaluate(self, expression: str, *, define: Definitions = (), **names: Any) -> Any:
        """The value of a statement, such as "fas" or "fvs <= 2", on up to 64 vertices.

        It is a bool, an int, a Fraction or a frozenset of vertices. Each further keyword binds a
        name to a vertex or to a collection of vertices, as in evaluate("out(v) & S", v=4, S={1}).
        Such a name hides an invariant of the same name. To name a number, use define="k = 2".
        The digraph must have no loop. Unless it is a tournament, the statement can use only the
        invariants that accept every class.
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

    def induced(self: Same, vertices: Iterable[Any]) -> Same:
        """The subdigraph on these vertices, which keep their names and their order here."""
        if isinstance(vertices, str):
            raise TypeError("induced takes a collection of vertices; evaluate() gives one")
        places = sorted({self._place_of(vertex) for vertex in vertices})
        bits, order = self._bits(), len(self)
        return self._from_bits([self.vertices[v] for v in places],
                               "".join(bits[u * order + v] for u in places for v in places))

    def canonical(self: Same) -> Same:
        """A copy on 0, 1, 2, ... in nauty's canonical order, for up to 64 vertices and no loop.

        Two digraphs have equal canonical copies exactly if they are isomorphic. For a tournament,
        and on up to 9 vertices, the copy is the one that labelg gives.
        """
        return self._of_line(_native.call("canonical", digraph6=self._line))

    def is_isomorphic(self, other: Any) -> bool:
        """Whether the two differ only in the names of their vertices, for up to 64 vertices.

        `other` is a Digraph, or anything from which one of the same type as this can be made.
        """
        if not isinstance(other, Digraph):
            other = Digraph(other, opposite="keep") if type(self) is Digraph else type(self)(other)
        return len(self) == len(other) and self.canonical() == other.canonical()

    def _has_vertex(self, value: Any) -> bool:
        return isinstance(value, Hashable) and value in self.vertices

    def _place_of(self, vertex: Any) -> int:
        if not self._has_vertex(vertex):
            raise InputError(f"{vertex!r:.80} is not a vertex of the {type(self).__name__.lower()}")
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
