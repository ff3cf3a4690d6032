"""Exact values, which the library writes as text."""

from fractions import Fraction

Number = int | Fraction


def exact(value: str | Number) -> Number:
    number = Fraction(value)
    return number.numerator if number.denominator == 1 else number


def number_or_truth(text: str) -> Number | bool:
    return text == "true" if text in ("true", "false") else exact(text)
