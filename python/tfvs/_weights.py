"""Gives the vertices of an input their weights."""

import math
import os
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from ._errors import InputError, warn
from ._inputs import Flags, Input, flags_of, is_missing, read
from ._native import call


def weigh(given: Input, weights: Any, flags: Flags) -> None:
    if isinstance(weights, str) and weights in given.attributes:
        if not os.path.exists(weights):
            return weigh(given, given.attributes[weights], flags)
        warn(f"weights: taking the file {weights!r}, and not the nodes' attribute of that name")
    if isinstance(weights, (str, os.PathLike)):
        if given.source == "graph" and not os.path.exists(weights):
            raise InputError(f"weights: {weights!r} is no file, and no attribute of the nodes")
        call("weigh_by_file", given.instance, path=os.fsencode(weights), flags=flags)
        return
    text_of = {item: text for text, item in given.items.items()}
    if hasattr(weights, "items"):
        rows = [(text_of.get(item, str(item)), weight) for item, weight in weights.items()]
    elif not given.is_ordered:
        raise InputError("weights: these items have no order, so give a weight for each name")
    elif len(weights := list(weights)) != len(text_of):
        raise InputError(f"weights: there are {len(weights)}, for {len(text_of)} vertices")
    else:
        rows = list(zip(given.items, weights))
    rows = [(name, "NaN" if is_missing(weight) else str(weight)) for name, weight in rows]
    if any("/" in text for _, text in rows):
        try:
            fractions = [(name, Fraction(text)) for name, text in rows]
        except ValueError as error:
            raise InputError(f"weights: {error}") from None
        given.scale = math.lcm(*(weight.denominator for _, weight in fractions))
        rows = [(name, str(weight * given.scale)) for name, weight in fractions]
    call("weigh", given.instance, rows=rows, flags=flags)


def read_weighted(results: Any, weights: Any, options: Mapping[str, Any]) -> Input:
    flags = flags_of(options)
    given = read(results, flags)
    if weights is not None:
        weigh(given, weights, flags)
    elif "weight" in given.attributes:
        warn('graph: the weights of the nodes are not used; for that, give weights="weight"')
    return given
