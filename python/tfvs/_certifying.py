"""Holding a solver in Python against the optimum from CaDiCaL."""

import dataclasses
import inspect
import operator
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any

from . import _native
from ._digraph import Digraph, digraph_from_library
from ._errors import InputError, natural, seconds
from ._running import job_of
from ._tournament import from_library
from ._values import Number, exact

CLASSES = ("tournament", "bipartite", "oriented", "digraph")


@dataclasses.dataclass(frozen=True)
class Certification:
    """The keys of `tfvs certify --json`. It is true only if the solver passed."""

    passed: bool
    #: The kind of failure, and the whole of it.
    failure: str | None
    reason: str | None
    #: The failing input, made as small as it would go, with its weights.
    counterexample: Digraph | None
    weights: list[int] | None
    shrunk: bool
    complete: bool
    ratio: Number
    worst_ratio: Number
    tournaments: int
    instances: int
    #: How many of the instances come from the hunt.
    hunted: int = 0
    #: The first instance with the worst ratio, and its weights.
    worst_instance: Digraph | None = None
    worst_weights: list[int] | None = None
    #: After a failure: whether the solver failed again when it got the same input once more.
    repeats: bool | None = None

    def __bool__(self) -> bool:
        return self.passed


def promised(ratio: Number | float | str) -> Fraction:
    try:
        # The float 7 / 3 is not quite that.
        promise = Fraction(ratio).limit_denominator(10**6) if isinstance(ratio, float) else (
            Fraction(ratio))
    except (ValueError, ArithmeticError):
        promise = Fraction(0)
    if promise < 1:
        raise InputError(f"ratio must be at least 1, and is {ratio}")
    return promise


def needs_weights(solver: Callable[..., Any]) -> bool:
    try:
        inspect.signature(solver).bind(None)
    except TypeError:
        return True
    except ValueError:
        pass  # A built-in function may have no signature.
    return False


def certify(solver: Callable[..., Iterable[int]], ratio: Number | float | str = Fraction(7, 3),
            max_order: int | None = None, *, large_order: int | None = None,
            weightings: int = 0, seed: int = 0, time_limit: float | None = None,
            class_: str = "tournament", hunt: float | None = None) -> Certification:
    """Checks that `solver` leaves no cycle, and removes at most `ratio` times the optimum.

    It is given a Tournament, and returns the vertices to remove. It meets every tournament of up
    to `max_order` vertices and then seeded ones up to `large_order`, each under two labellings.
    With `weightings`, each comes with so many seeded lists of weights too, as a second argument. A
    solver that needs that argument always gets it.

    By default the seeded ones go up to 30 vertices, as for the command. They end sooner, with a
    warning, once a call of the solver has taken a second. A `large_order` is always reached.

    With `class_` "bipartite", "oriented" or "digraph" it is given a Digraph of that class instead.
    By default `max_order` is 7 for tournaments, and 8, 5 and 3 for those. `hunt` is the seconds for
    which the worst instances are then changed, toward a worse ratio.

    The first failure is shrunk. An exception in the solver reaches the caller. At the time limit,
    which is for the whole run, it has not passed.
    """
    if class_ not in CLASSES:
        raise InputError(f"class_ must be one of {', '.join(CLASSES)}")
    member: Callable[[str], Digraph] = (
        from_library if class_ == "tournament" else digraph_from_library)
    takes_weights = weightings > 0 or needs_weights(solver)

    def answer(line: str, weights: list[int]) -> list[Any]:
        digraph = member(line)
        removed = solver(digraph, weights) if takes_weights else solver(digraph)
        vertices = [operator.index(v) if hasattr(v, "__index__") else v for v in removed]
        return [v if isinstance(v, int) and 0 <= v < len(digraph) else repr(v) for v in vertices]

    job = job_of(
        "certify", ratio=str(promised(ratio)), class_=class_, seed=natural("seed", seed),
        max_order=None if max_order is None else natural("max_order", max_order, 1),
        large_order=None if large_order is None else natural("large_order", large_order),
        weightings=natural("weightings", weightings),
        hunt=None if hunt is None else f"{seconds(hunt, 'hunt'):f}")
    keys = _native.call("certify", answer=answer, job=job, time_limit=seconds(time_limit),
                        takes_weights=takes_weights)
    witness, worst = keys["counterexample"] or {}, keys["worst_instance"] or {}
    return Certification(
        keys["passed"], keys["failure"], witness.get("reason"),
        member(witness["digraph6"]) if witness else None, witness.get("weights"),
        keys["shrunk"], keys["complete"], exact(keys["ratio"]), exact(keys["worst_ratio"]),
        keys["tournaments"], keys["instances"], keys["hunted"],
        member(worst["digraph6"]) if worst else None, worst.get("weights"), keys["repeats"])
