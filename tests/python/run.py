"""Runs the tests of the package. If a module is missing, CI fails and others skip, by status 77."""

import importlib.util
import os
import sys

missing = [name for name in ["igraph", "networkx", "numpy", "pandas", "pytest", "scipy"]
           if not importlib.util.find_spec(name)]
if missing:
    print("Not installed:", *missing)
    sys.exit(1 if os.environ.get("CI") else 77)
# From Python 3.14 on, the workers of a process pool import this file, and must not run the tests.
if __name__ == "__main__":
    sys.exit(importlib.import_module("pytest").main(
        ["-q", "-p", "no:cacheprovider", os.path.dirname(__file__)]))
