"""Computes the size of a minimum feedback vertex set from its definition, without tfvs.

It reads digraphs of up to 62 vertices in digraph6, one on each line, and prints each with its
value. To check another invariant, replace the function `fvs`.
"""

import itertools
import sys

Matrix = list[list[bool]]


def matrix_of(line: str) -> Matrix:
    """After "&" and the order, each character less 63 holds six entries of the matrix, by rows."""
    order = ord(line[1]) - 63
    bits = "".join(f"{ord(char) - 63:06b}" for char in line[2:])
    return [[bits[u * order + v] == "1" for v in range(order)] for u in range(order)]


def fvs(beats: Matrix) -> int:
    def has_cycle(kept: tuple[int, ...]) -> bool:
        """A vertex that beats none of the others is on no cycle."""
        rest = tuple(u for u in kept if any(beats[u][v] for v in kept))
        return bool(rest) if rest == kept else has_cycle(rest)

    order = len(beats)
    return next(size for size in range(order + 1)
                if not all(map(has_cycle, itertools.combinations(range(order), order - size))))


if __name__ == "__main__":
    for digraph6 in sys.stdin.read().split():
        print(digraph6, fvs(matrix_of(digraph6)))
