"""Holding a solver, a function or a command, against the true optimum."""

import dataclasses
import inspect
import operator
import os
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any

from . import _native
from ._digraph import Digraph
from ._errors import InputError, natural, seconds, threads, warn
from ._inputs import Path
from ._running import job_of
from ._tournament import Tournament
from ._values import Number, exact

CLASSES = ("tournament", "bipartite", "oriented", "loopless", "pace", "digraph")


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
    #: The promised ratio, which is None for "any".
    ratio: Number | None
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
    #: After a wrong answer: the solver's set, and a lighter one if the set was too heavy.
    answer: list[int] | None = None
    lighter_set: list[int] | None = None
    #: What a pass has left out, such as "weights".
    not_tried: list[str] = dataclasses.field(default_factory=list)
    #: For each kind of instance on which the solver was too slow, the order at which it was.
    too_slow: dict[str, int] = dataclasses.field(default_factory=dict)
    #: With the ratio "any": how many answers had a ratio in each range.
    ratios: dict[str, int] | None = None
    from_corpus: int = 0
    #: The graphs of the corpus whose optimum tfvs did not find in time. One prevents a pass.
    unsettled: int = 0
    #: With `batch`: how often a process crashed or hung on a graph that a new one then solved.
    restarts: int = 0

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


def seconds_text(name: str, value: float | None) -> str | None:
    return None if value is None else f"{seconds(value, name):f}"


def certification_of(keys: dict[str, Any], member: Callable[[str], Digraph]) -> Certification:
    witness, worst = keys["counterexample"] or {}, keys["worst_instance"] or {}
    same = ("passed", "failure", "shrunk", "complete", "tournaments", "instances", "hunted",
            "repeats", "answer", "lighter_set", "not_tried", "ratios", "from_corpus", "unsettled",
            "restarts")
    return Certification(
        reason=witness.get("reason"),
        counterexample=member(witness["digraph6"]) if witness else None,
        weights=witness.get("weights"),
        ratio=None if keys["ratio"] == "any" else exact(keys["ratio"]),
        worst_ratio=exact(keys["worst_ratio"]),
        worst_instance=member(worst["digraph6"]) if worst else None,
        worst_weights=worst.get("weights"),
        too_slow={one["source"]: one["order"] for one in keys["too_slow"]},
        **{key: keys[key] for key in same})


def certify(solver: Callable[..., Iterable[int]] | str, ratio: Number | float | str | None = None,
            max_order: int | None = None, *, large_order: int | None = None,
            weightings: int | None = None, seed: int = 0, time_limit: float | None = None,
            class_: str | None = None, hunt: float | None = None, thorough: bool = False,
            corpus: Path | None = None, batch: bool = False, jobs: int | None = None,
            solver_time_limit: float | None = None) -> Certification:
    """Checks that `solver` leaves no cycle, and removes at most `ratio` times the optimum.

    A function is given a Tournament, and returns the vertices to remove. It meets every tournament
    of up to `max_order` vertices and then larger ones up to `large_order`. With `weightings`, each
    comes with so many seeded lists of weights too, as a second argument. A function that needs that
    argument always gets it. With another `class_` than "tournament" it is given a Digraph instead.

    `thorough` is the test for CI. It takes all loopless digraphs, of up to 10,000 vertices, and
    makes the default ratio 1. Otherwise that default is 7/3. The ratio "any" asks only that no
    cycle is left. `corpus` is a folder of graphs to try first. `hunt` is the seconds for which the
    worst instances are changed at the end, toward a worse ratio.

    tfvs cannot stop a function. So the digraphs of one kind grow no larger once a call has taken a
    second. Only the random ones go on, if `large_order` asks for them.

    A string is a shell command, as for `tfvs certify --solver`. `jobs` copies of it run at once,
    and each has `solver_time_limit` seconds for a graph. With `batch`, a copy answers many graphs.
    These three keywords change nothing for a function.

    The first failure is shrunk. An exception in the solver reaches the caller. At `time_limit`,
    which is for the whole run, the solver has not passed.
    """
    if class_ is None:
        class_ = "loopless" if thorough else "tournament"
    if class_ not in CLASSES:
        raise InputError(f"class_ must be one of {', '.join(CLASSES)}")
    if solver == "" or corpus == "" or solver_time_limit == 0:
        raise InputError("solver and corpus must not be empty, and solver_time_limit not 0")
    member: Callable[[str], Digraph] = (
        Tournament._of_line if class_ == "tournament" else Digraph._of_line)
    takes_weights = not isinstance(solver, str) and (bool(weightings) or needs_weights(solver))

    def answer(line: str, weights: list[int]) -> list[Any]:
        assert not isinstance(solver, str)
        digraph = member(line)
        removed = solver(digraph, weights) if takes_weights else solver(digraph)
        vertices = [operator.index(v) if hasattr(v, "__index__") else v for v in removed]
        return [v if isinstance(v, int) and 0 <= v < len(digraph) else repr(v) for v in vertices]

    job = job_of(
        "certify", ratio=ratio if ratio is None or ratio == "any" else str(promised(ratio)),
        class_=class_, seed=natural("seed", seed), thorough=bool(thorough),
        max_order=None if max_order is None else natural("max_order", max_order, 1),
        large_order=None if large_order is None else natural("large_order", large_order),
        weightings=None if weightings is None else natural("weightings", weightings),
        hunt=seconds_text("hunt", hunt), corpus=os.fsencode(corpus or ""))
    if isinstance(solver, str):
        job |= {"solver": os.fsencode(solver), "batch": bool(batch),
                "time_limit": seconds_text("solver_time_limit", solver_time_limit)}
    keys = _native.call("certify", answer=answer, job=job, time_limit=seconds(time_limit),
                        takes_weights=takes_weights, jobs=threads(jobs))
    result = certification_of(keys, member)
    if result and keys["ratio_assumed"] and result.worst_ratio > 1:
        warn(f"the solver was not always optimal, but reached the ratio {result.worst_ratio}; it "
             "passed because no ratio was given, and the default is 7/3")
    return result
