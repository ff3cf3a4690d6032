"""Seeded statements, and Python itself as the oracle of what they mean."""

import ast
import functools
import itertools
import math
import re
from fractions import Fraction


class Writer:
    def __init__(self, random):
        self.random = random

    def fill(self, options, depth, names):
        """The options before the first None do not recurse."""
        split = options.index(None)
        form = self.random.choice(options[:split] if depth <= 0 else
                                  options[:split] + 2 * options[split + 1:])
        fresh = f"v{len(names)}"
        kinds = {"N": self.number, "B": self.truth, "S": self.set}

        def replace(found):
            if found[1] == "v":
                return self.random.choice(names)
            return kinds[found[1].upper()](depth - 1, names + [fresh] * found[1].islower())
        return re.sub(r"\$(\w)", replace, form.replace("@", fresh))

    def number(self, depth, names):
        return self.fill([
            "n", "fvs", "triangles", "min_score", "max_score", "max_transitive", "0", "1", "2", "3",
            "7/3", None, "$N + $N", "$N - $N", "($N) * ($N)", "$N / $N", "$N // 2", "$N % 3", "-$N",
            "($N) ** 2", "max($N, $N)", "ceil($N)", "abs($N)", "len($S)", "fvs($S)",
            "triangles($S)",
            "($N if $B else $N)", "sum($n for @ in $S)", "min($n for @ in $S if $b)"], depth, names)

    def truth(self, depth, names):
        return self.fill([
            "strong", "regular", "transitive", "free_of(T5)", "fvs <= 1", "max_transitive < 5",
            "min_score >= 1", *["beats($v, $v)", "$v == $v"] * bool(names), None, "$N <= $N",
            "$N == $N", "$N < $N <= $N", "$B and $B", "($B or $B)", "not $B", "implies($B, $B)",
            "$S <= $S", "$S != $S", "transitive($S)", "all($b for @ in $S)",
            "any($b for @ in $S if $b)", "any(strong(X) and $B for X in subsets($S, 3))",
            *["$v in $S"] * bool(names)], depth, names)

    def set(self, depth, names):
        return self.fill([
            "V", "V", *["out($v)", "into($v)", "{$v, $v}"] * bool(names), None, "$S | $S",
            "$S & $S", "$S - ($S)", "{@ for @ in $S if $b}"], depth, names)


class Exact(ast.NodeTransformer):
    """Keeps every number a fraction, and makes implies() lazy."""

    def as_fraction(self, node):
        return ast.Call(ast.Name("Fraction", ast.Load()), [self.generic_visit(node)], [])

    def visit_Constant(self, node):
        return self.as_fraction(node)

    def visit_BinOp(self, node):
        floors = isinstance(node.op, ast.FloorDiv)
        return self.as_fraction(node) if floors else self.generic_visit(node)

    def visit_Call(self, node):
        self.generic_visit(node)
        if node.func.id != "implies":
            return node
        return ast.BoolOp(ast.Or(), [ast.UnaryOp(ast.Not(), node.args[0]), node.args[1]])


def arcs_of(line):
    order = ord(line[1]) - 63
    bits = "".join(f"{ord(c) - 63:06b}" for c in line[2:])
    return [{v for v in range(order) if bits[u * order + v] == "1"} for u in range(order)]


def python_value(text, line):
    """Raises ZeroDivisionError or ValueError where there is none."""
    out = arcs_of(line)
    everyone = set(range(len(out)))

    def subsets(members, size):
        return map(set, itertools.combinations(members, int(size)))

    def scores(members):
        return sorted(len(out[v] & members) for v in members)

    def transitive(members):
        return scores(members) == list(range(len(members)))

    def fvs(members):
        return Fraction(next(k for k in itertools.count()
                             if any(transitive(members - gone) for gone in subsets(members, k))))

    names = {
        "V": everyone, "n": Fraction(len(out)), "out": out.__getitem__, "subsets": subsets,
        "into": lambda v: everyone - out[v] - {v}, "beats": lambda u, v: v in out[u], "T5": None,
        "Fraction": Fraction, "fvs": fvs, "transitive": transitive,
        "len": lambda members: Fraction(len(members)), "ceil": lambda x: Fraction(math.ceil(x)),
        "sum": functools.partial(sum, start=Fraction(0)),
        "all": lambda truths: all(list(truths)), "any": lambda truths: any(list(truths)),
        "triangles": lambda members: Fraction(sum(not transitive(x) for x in subsets(members, 3))),
        "strong": lambda members: all(sum(scores(members)[:k]) > k * (k - 1) // 2
                                      for k in range(1, len(members))),
        "free_of": lambda _: all(fvs(five) < 2 for five in subsets(everyone, 5)),
        "min_score": Fraction(scores(everyone)[0]), "max_score": Fraction(scores(everyone)[-1]),
        "regular": len(set(scores(everyone))) == 1, "max_transitive": len(out) - fvs(everyone)}
    text = re.sub(r"\b(fvs|triangles|strong|transitive)\b(?!\()", r"\1(V)", text)
    tree = ast.fix_missing_locations(Exact().visit(ast.parse(text, mode="eval")))
    return eval(compile(tree, "", "eval"), names)
