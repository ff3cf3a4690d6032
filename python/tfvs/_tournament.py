"""One tournament, held as its digraph6 string."""

import functools
import json
from typing import Any

from . import _native
from ._digraph import Digraph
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

    __slots__ = ()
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

    def _repr_svg_(self) -> str | None:
        picture: str | None = _native.call("picture", digraph6=self._line,
                                           names=[str(vertex) for vertex in self.vertices])
        return picture


def from_library(line: str) -> Tournament:
    """For a line that needs no checking."""
    tournament = object.__new__(Tournament)
    tournament._line = line
    tournament._names = None
    return tournament
