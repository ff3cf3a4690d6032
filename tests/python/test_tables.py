"""Random tables give the digraph that they describe, or a question with keywords that then do."""

import os
import pathlib
import random
import re

import pytest

import tfvs
from random_tables import RandomTable

pytestmark = pytest.mark.filterwarnings("ignore")
ROUNDS = int(os.environ.get("TFVS_FUZZ_ROUNDS", 600))
PATH = pathlib.Path("table")


def read(**keywords):
    digraph = tfvs.Digraph(PATH, **keywords)
    return set(digraph.vertices), set(digraph.arcs())


def offered_in(message):
    """What each offer of a refusal gives."""
    assert re.search(r"table:\d+: .*\n.*columns", message)
    return (eval(f"read({offer}\n)") for offer in re.findall(r"^  (\w+=.*)", message, re.M))


def test_random_layouts_give_the_true_digraph_or_keywords_that_do():
    asked = 0
    for seed in range(ROUNDS):
        table = RandomTable(random.Random(seed))
        PATH.write_text(text := table.text())
        try:
            assert read() == table.truth, text
        except tfvs.InputError as question:
            asked += 1
            assert not table.is_ordinary, f"{text}{question}"
            assert table.truth in offered_in(str(question)), f"{text}{question}"
    assert ROUNDS / 20 < asked < ROUNDS / 2
