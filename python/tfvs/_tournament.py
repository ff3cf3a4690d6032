"""One tournament, held as its digraph6 string."""

from typing import Any, TypeAlias, Union

from ._digraph import Digraph
from ._errors import InputError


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

    def reversed_arc(self, u: Any, v: Any) -> "Tournament":
        """A copy in which the arc between u and v points the other way, whichever beats which."""
        first, second = self._place_of(u), self._place_of(v)
        if first == second:
            raise InputError(f"an arc joins two vertices, but both are {u!r}")
        bits = list(self._bits())
        there, back = first * len(self) + second, second * len(self) + first
        bits[there], bits[back] = bits[back], bits[there]
        return self._from_bits(self.vertices, "".join(bits))


#: A Tournament or, if `class_` names another class, a Digraph. Type checkers take it for both.
Member: TypeAlias = Union[Tournament, Any]

CLASSES = ("tournament", "oriented", "semicomplete", "loopless", "bipartite")


def type_for(class_: str) -> type[Member]:
    """The type that the members of the class get."""
    if class_ not in CLASSES:
        raise InputError(f"class_ must be one of {', '.join(CLASSES)}")
    return Tournament if class_ == "tournament" else Digraph


def reading_for(class_: str) -> dict[str, str]:
    """The default keywords for reading a member. Only a tournament is settled by majority."""
    return {} if type_for(class_) is Tournament else {"opposite": "keep"}


def witness_from_library(keys: dict[str, Any] | None, picture: str, class_: str) -> Member | None:
    """`keys` is a witness as the command line's JSON has it."""
    if keys is None:
        return None
    witness = type_for(class_)._of_line(keys["digraph6"])
    witness._picture = picture
    return witness
