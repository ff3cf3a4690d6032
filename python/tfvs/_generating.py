"""Random tournaments, and those that are built by a rule."""

from collections.abc import Iterable
from typing import Any

from . import _native
from ._errors import InputError, natural
from ._tournament import Tournament


def probability(name: str, value: float | None) -> float | None:
    if value is not None and not 0 <= value <= 1:
        raise InputError(f"{name} must be from 0 to 1, and is {value}")
    return None if value is None else float(value)


def generate(kind: str, order: Any, *parts: Any, steps: Iterable[int] | None = None,
             noise: float | None = None, window: int | None = None, density: float | None = None,
             seed: int = 0) -> Tournament:
    """The tournament that `tfvs generate KIND N` prints, with its flags as keywords.

    The kinds are "uniform", "noisy", "local", "paley", "circulant", "transitive", "t7-free" and
    "vertex-cover". There is also generate("substitute", outer, *parts), which puts a part in place
    of each vertex of the outer tournament. One part stands for all.
    """
    is_substitution = kind == "substitute"
    if parts and not is_substitution:
        raise InputError(f"parts do not apply to {kind}; give steps and the like as keywords")
    given = [order, *parts] if is_substitution else []
    return Tournament._of_line(_native.call(
        "generate", kind=kind, order=0 if is_substitution else natural("order", order),
        parts=[(one if isinstance(one, Tournament) else Tournament(one)).digraph6 for one in given],
        steps=None if steps is None else [natural("a step", step) for step in steps],
        noise=probability("noise", noise), density=probability("density", density),
        window=None if window is None else natural("window", window), seed=natural("seed", seed)))
