"""`highs_peer.py FILE SECONDS` prints the optimum and the seconds that HiGHS took, or nothing."""

import pathlib
import sys
import time

import numpy
from scipy import optimize, sparse

from instances import read_pace, triangles


def main() -> None:
    beats, weights = read_pace(pathlib.Path(sys.argv[1]).read_text())
    columns = numpy.array(triangles(beats)).ravel()
    rows = sparse.csr_matrix((numpy.ones(len(columns)), columns, range(0, len(columns) + 1, 3)),
                             shape=(len(columns) // 3, len(beats)))
    start = time.perf_counter()
    result = optimize.milp(weights, integrality=1, bounds=optimize.Bounds(0, 1),
                           constraints=optimize.LinearConstraint(rows, lb=1),
                           options={"time_limit": float(sys.argv[2]), "mip_rel_gap": 0})
    if result.status == 0:
        print(round(result.fun), time.perf_counter() - start)


if __name__ == "__main__":
    main()
