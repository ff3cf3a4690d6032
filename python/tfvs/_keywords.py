"""Rewrites the flags in the library's messages as the keywords that Python has for them."""

import csv
import json
import re
import shlex

_LISTS = "sides scores first second drawn unplayed draw ignore missing tiebreak".split()
_TRUTHS = "header comments shares".split()
_OTHERS = ("input-format opposite unranked delimiter winner loser verdict otherwise count "
           "round-weights weights ties algorithm limit time-limit proof certificate define "
           "symmetry method where minimal maximize minimize orders target noise window "
           "density steps max-order class").split()
_NAMES = "|".join(sorted(_LISTS + _TRUTHS + _OTHERS, key=len, reverse=True))
# In a sentence, only these words are surely a flag's value.
_VALUES = (r"yes|no|keep|open|break|last|space|digraph6|matches|matrix|upper|pace|adjacency"
           r"|rankings|sat|tournament|oriented|semicomplete|loopless|bipartite|\d+")
# What stands in quotation marks is the user's own text.
_IN_A_SENTENCE = re.compile(
    rf'"[^"\n]*"|(?<![\w-])--({_NAMES})(?![\w-])(?: ({_VALUES})\b|(?<=tiebreak) (.+))?')


def _keyword(name: str, text: str | None) -> str:
    keyword = "class_" if name == "class" else name.replace("-", "_")
    if text is None:
        return keyword
    if name in _TRUTHS or name == "round-weights":
        return f"{keyword}={text == 'yes' if name in _TRUTHS else text}"
    values = next(csv.reader([text])) if name in _LISTS else [text]
    return f"{keyword}={json.dumps(values if len(values) > 1 else values[0], ensure_ascii=False)}"


def _offer(line: str) -> str:
    words = shlex.split(line, comments=True)
    words = [part for word in words
             for part in (word.split("=", 1) if word.startswith("--") else [word])]
    example = line[line.find("  # "):] if "  # " in line else ""
    return "  " + ", ".join(_keyword(flag[2:], text)
                            for flag, text in zip(words[::2], words[1::2])) + example


def _sentence(line: str) -> str:
    def rewrite(found: re.Match[str]) -> str:
        if not found[1]:
            return found[0]
        return _keyword(found[1], shlex.split(found[3])[0] if found[3] else found[2])

    return _IN_A_SENTENCE.sub(rewrite, line).replace("the flags that", "the keywords that")


def with_keywords(message: str) -> str:
    def rewrite(line: str) -> str:
        try:
            return _offer(line) if line.startswith("  --") else _sentence(line)
        except ValueError:  # The line was cut short inside quotation marks.
            return line

    return "\n".join(map(rewrite, message.split("\n")))
