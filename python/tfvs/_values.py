"""Exact values and definitions, which go to and from the library as text."""

from collections.abc import Sequence
from fractions import Fraction

Number = int | Fraction
Definitions = str | Sequence[str]


def definitions(define: Definitions) -> list[str]:
    texts = [define] if isinstance(define, str) else define
    if not isinstance(texts, Sequence) or not all(isinstance(text, str) for text in texts):
        raise TypeError('define takes texts such as "gap = fvs - triangle_packing"')
    return list(texts)


def exact(value: str | Number) -> Number:
    number = Fraction(value)
    return number.numerator if number.denominator == 1 else number


def number_or_truth(text: str) -> Number | bool:
    return text == "true" if text in ("true", "false") else exact(text)


def typed(values: dict[str, str]) -> dict[str, Number | bool | frozenset[int]]:
    """The values of a witness, from texts such as "true", "12/7" and "{0, 3}"."""
    return {part: frozenset(map(int, text[1:-1].replace(",", " ").split()))
            if text.startswith("{") else number_or_truth(text) for part, text in values.items()}
