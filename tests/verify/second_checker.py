"""Prints 1 for each proof that examples/check_proof.py accepts, and 0 for each other.

Standard input holds a graph and its proof, and so on, each ended by @.
"""

import io
import pathlib
import sys

sys.path.append(str(pathlib.Path(__file__).resolve().parents[2] / "examples"))
from check_proof import check  # noqa: E402

texts = sys.stdin.read().split("@")
for graph, proof in zip(texts[::2], texts[1::2]):
    try:
        check(graph, io.BytesIO(proof.encode()))
        print(1, end="")
    except Exception:
        print(0, end="")
