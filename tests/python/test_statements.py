"""Random statements, with Python itself as the oracle."""

import collections
import random

import numpy
import pytest

import tfvs
from random_statements import Writer, python_value


def test_statements_mean_what_python_makes_of_them():
    lines = [(order, t.digraph6) for order in range(1, 6) for t in tfvs.tournaments(order)]
    writer = Writer(random.Random(1))
    undefined = 0
    for turn in range(300):
        text = (writer.truth if turn % 2 else writer.number)(3, [])
        try:
            expected = collections.Counter((order, str(python_value(text, line)))
                                           for order, line in lines)
        except (ZeroDivisionError, ValueError):
            undefined += 1
            with pytest.raises(tfvs.InputError, match="That is on the tournament"):
                tfvs.survey(text, range(1, 6))
            continue
        assert {(one.order, str(value)): count for one in tfvs.survey(text, range(1, 6))
                for value, count in one.counts.items()} == expected, text
    assert 5 < undefined < 150


def test_relabelling_changes_no_result(program):
    def value(t, text):
        try:
            return t.evaluate(text)
        except tfvs.InputError as error:
            assert "That is on the tournament" in str(error)
            return None

    writer = Writer(random.Random(4))
    texts = [one["name"] if one["type"] != "set" else f"fvs(V - {one['name']})"
             for one in program.json("describe", "--list")["invariants"]]
    texts += [writer.truth(3, []) for _ in range(60)]
    for seed, t in enumerate(tfvs.tournaments(6)):
        labels = numpy.random.default_rng(seed).permutation(6)
        shuffled = tfvs.Tournament(t.to_numpy()[labels][:, labels])
        for text in texts:
            assert value(t, text) == value(shuffled, text), text
