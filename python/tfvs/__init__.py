"""Feedback vertex sets in tournaments: solve them, certify solvers, and check statements.

>>> import tfvs
>>> tfvs.solve([("ash", "birch"), ("birch", "cedar"), ("cedar", "ash")]).weight
1
>>> tfvs.count(7, where="fvs >= 3")
121

Exact values are int or Fraction. Long calls release the GIL and end on Ctrl-C.
"""

from . import _native
from ._certifying import Certification, certify
from ._describing import Description, describe
from ._digraph import Digraph
from ._errors import InputError, InputWarning
from ._finding import Finding, find
from ._generating import generate
from ._questions import Catalogue, Distribution, Outcome, catalogue, conjecture, count, tournaments
from ._solving import Check, Solution, check, solve
from ._surveying import survey
from ._tournament import Tournament

__version__: str = _native.call("version")

__all__ = ["Catalogue", "Certification", "Check", "Description", "Digraph", "Distribution",
           "Finding", "InputError", "InputWarning", "Outcome", "Solution", "Tournament",
           "__version__", "catalogue", "certify", "check", "conjecture", "count", "describe",
           "find", "generate", "solve", "survey", "tournaments"]
