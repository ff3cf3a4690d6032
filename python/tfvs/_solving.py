"""Solving, and checking what was written about a solution."""

import dataclasses
import os
from fractions import Fraction
from typing import Any

from . import _native
from ._errors import natural, seconds, threads
from ._inputs import Input, Path
from ._values import Number, exact
from ._weights import read_weighted


@dataclasses.dataclass(frozen=True)
class Solution:
    """The keys of `tfvs solve --json`. Those on optima are None unless all were asked for."""

    order: int
    removed: list[Any]
    #: The others, best first.
    ranking: list[Any]
    weight: Number
    lower_bound: Number
    optimal: bool
    algorithm: str
    open_pairs: int
    ties: str
    certified_bound: Number
    bound_rests_on: str
    two_cycles: int = 0
    loops: int = 0
    optima: list[list[Any]] | None = None
    optima_complete: bool | None = None
    always_removed: list[Any] | None = None
    never_removed: list[Any] | None = None
    undecided: list[Any] | None = None
    arcs: int = 0
    #: The pairs that had results both ways.
    opposite_pairs: int = 0
    #: None unless the results were read as a file is.
    input_format: str | None = dataclasses.field(default=None, compare=False)


@dataclasses.dataclass(frozen=True)
class Check:
    """The keys of `tfvs check --json`. It is true if it is valid."""

    valid: bool
    reason: str | None = None
    weight: Number | None = None
    lower_bound: Number | None = None
    ratio: Number | None = None
    optimal: bool = False
    ties: str | None = None

    def __bool__(self) -> bool:
        return self.valid


def keys_in(answer: dict[str, Any], given: Input) -> dict[str, Any]:
    def own(names: list[Any]) -> list[Any]:
        return [own(one) if isinstance(one, list) else given.items[one] for one in names]

    keys = {key: own(value) if isinstance(value, list) else value for key, value in answer.items()}
    for key in keys.keys() & {"weight", "lower_bound", "certified_bound"}:
        keys[key] = exact(Fraction(keys[key], given.scale))
    return keys


def solve(results: Any, weights: Any = None, time_limit: float | None = None, *,
          algorithm: str = "auto", ties: str = "open", all_optima: bool = False, limit: int = 100,
          proof: Path | None = None, certificate: Path | None = None, jobs: int | None = None,
          seed: int = 0, **reading: Any) -> Solution:
    """Finds the lightest items to remove so that the rest can be ranked.

    `results` is a path, a digraph6 string, (winner, loser) pairs, (winner, loser, count) triples, a
    networkx or igraph digraph, a dict of lists, a square matrix of wins, a pandas frame or a
    Tournament. In a digraph, 2-cycles and loops count as cycles. Elsewhere, opposite results are
    settled by majority, unless opposite="keep" makes them 2-cycles.

    `weights` maps each item to a number, or is the path of a weights file, or names an attribute
    of a digraph's nodes. For a matrix or a digraph it may be a list in the order of the vertices.

    The other arguments are the flags of `tfvs solve`, with `all_optima` for --all. `reading` holds
    those that say how to read a file or a frame, such as winner="w", sides=("a", "b") or
    header=False. At the time limit, for "auto" 10 s by default, it returns the best so far.
    """
    given = read_weighted(results, weights, reading)
    return Solution(**keys_in(_native.call(
        "solve", given.instance, name=os.fsencode(given.source), algorithm=algorithm,
        time_limit=seconds(time_limit), ties=ties,
        optima_limit=natural("limit", limit) if all_optima else None,
        proof=os.fsencode(proof or ""), certificate=os.fsencode(certificate or ""),
        jobs=threads(jobs), seed=natural("seed", seed)), given))


def check(results: Any, evidence: Path, weights: Any = None, *, ties: str | None = None,
          time_limit: float | None = None, **reading: Any) -> Check:
    """Confirms the proof or certificate that solve() wrote for the same results and weights.

    ties="open" rejects one that breaks ties. Raises TimeoutError at the time limit.
    """
    given = read_weighted(results, weights, reading)
    keys = keys_in(_native.call(
        "check", given.instance, name=os.fsencode(given.source), path=os.fsencode(evidence),
        ties=ties, time_limit=seconds(time_limit)), given)
    keys["ratio"] = exact(keys["ratio"]) if keys.get("ratio") else None
    return Check(**keys)
