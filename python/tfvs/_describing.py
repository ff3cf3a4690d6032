"""Every invariant of one tournament."""

import dataclasses
from typing import Any

from . import _native
from ._errors import seconds
from ._inputs import flags_of, read
from ._tournament import reading_for
from ._values import number_or_truth


@dataclasses.dataclass(frozen=True)
class Description:
    """The keys of `tfvs describe --json`."""

    digraph6: str
    order: int
    #: By name: a bool, an int, a Fraction or a frozenset of vertices, or None if it has no value.
    invariants: dict[str, Any]
    #: By name: the lists of vertices that show the value. For a gap, one list of weights.
    witnesses: dict[str, list[list[Any]]]
    #: By name: why an invariant has no value.
    left_out: dict[str, str]
    #: Generators of the automorphism group, each as a list of its cycles.
    generators: list[list[list[Any]]] = dataclasses.field(default_factory=list)
    #: For a circulant: its "steps", and its "vertices" in their order round the circle.
    circulant: dict[str, list[Any]] | None = None
    #: For a substitution: its "formula", the digraph6 of the "outer" tournament, and the vertices
    #: of the "parts" that stand in place of the outer vertices.
    substitution: dict[str, Any] | None = None


def describe(tournament: Any, *, everything: bool = False, time_limit: float | None = None,
             class_: str = "tournament", **reading: Any) -> Description:
    """Takes a tournament of up to 64 vertices, in any form that solve() takes.

    An invariant is None if the tournament is too large for it, or if the time limit came first.
    One that may take long is computed only with `everything`. With `class_`, such as "oriented",
    it takes a member of that class, and gives the invariants that the class has.
    """
    given = read(tournament, flags_of(reading_for(class_) | reading))
    keys = _native.call("describe", given.instance, everything=bool(everything),
                        time_limit=seconds(time_limit), class_=class_)

    def value_of(value: str | list[str] | None) -> Any:
        if isinstance(value, list):
            return frozenset(given.items[name] for name in value)
        return value and number_or_truth(value)

    def items_of(names: Any) -> Any:
        return [items_of(one) for one in names] if isinstance(names, list) else given.items[names]

    circulant, substitution = keys["circulant"], keys["substitution"]
    return Description(
        keys["digraph6"], keys["order"],
        {name: value_of(value) for name, value in keys["invariants"].items()},
        {name: [[entry if isinstance(entry, int) else given.items[entry] for entry in one]
                for one in lists] for name, lists in keys["witnesses"].items()},
        {name: why.replace("--all", "everything=True") for name, why in keys["left_out"].items()},
        items_of(keys["generators"]),
        circulant and circulant | {"vertices": items_of(circulant["vertices"])},
        substitution and substitution | {"parts": items_of(substitution["parts"])})
