from collections import Counter

import numpy as np
import pytest

from configurator.rulebook.formula import compile_formula


class Values(dict):
    ndim = 1

    def __init__(self, **values):
        super().__init__({name: None if value is None else np.asarray(value) for name, value in values.items()})
        self.reads = Counter()

    def __getitem__(self, name):
        self.reads[name] += 1
        return super().__getitem__(name)


def value(text, **values):
    with np.errstate(all="ignore"):
        return compile_formula(text, {}).evaluate(Values(**values))


def verdicts(text, **values):
    found = value(text, **values)
    return [True if yes else False if no else None for yes, no in zip(found.yes, found.no, strict=True)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * 3 ** 2 / 6", 4),
        ("-2 ** 2", -4),
        ("sqrt(16) + cbrt(27) + abs(-1)", 8),
        ("max(1, 5, 3) - min(4, 2)", 3),
        ("round_up(1211, 10) + ceil(0.1 * 30) + floor(2.9)", 1225),
        ("fill(unknown, 7) + fill(1, 7)", 8),
        ("2 * g if pi > 3 else 0", 19.6133),
    ],
)
def test_arithmetic(text, expected):
    assert value(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x <= 2", [True, False, None]),
        ("0 < x < 2", [True, False, None]),
        ("not x <= 2", [False, True, None]),
        ("x <= 2 or word == 'c'", [True, False, True]),
        ("x >= 2 and word != 'c'", [False, True, False]),
        ("word in ('a', 'c')", [True, False, True]),
        ("word not in ('ab')", [True, True, True]),
        ("known(x)", [True, True, False]),
    ],
)
def test_a_condition_is_true_false_or_unknown(text, expected):
    assert verdicts(text, x=[1, 3, np.nan], word=["a", "b", "c"]) == expected


def test_rounding_does_not_break_a_limit():
    assert verdicts("x * 3 <= 0.3", x=[0.1, 0.10001]) == [True, False]


def test_an_input_that_is_left_out_leaves_the_formula_without_a_value():
    assert value("2 * x <= 3", x=None) is None
    assert value("first(x, 5)", x=None) == 5
    assert value("given(x)", x=None).no


def test_series_are_folded_over_the_cycle():
    assert value("largest(x) + 10 * smallest(x) + 100 * total(x)", x=[[1], [2], [4]]).tolist() == [714]


def test_a_dotted_name_is_one_name_and_never_an_attribute():
    formula = compile_formula("x.__class__.__name__", {})
    assert formula.names == ("x.__class__.__name__",)
    with pytest.raises(KeyError):
        formula.evaluate(Values(x=1.0))


@pytest.mark.parametrize(
    "text",
    [
        *("__import__('os')", "import os", "open('f')", "eval('1')", "getattr(x, 'real')", "x.sum()", "(1).real"),
        *("abs(x).real", "'a'.upper()", "x[0]", "lambda: 1", "[i for i in x]", "(y := 1)", "f'{x}'", "{1: 2}"),
        *("max(*x)", "abs(x, x)", "abs(x, out=x)", "1 << 99", "b'a'", "x is x", "abs((x, x))", "x in ((1, 2), 3)"),
        *("-" * 900 + "1 < 2", "(" * 300 + "1" + ")" * 300, "x." * 400 + "x", "1 + " * 300 + "1", "", "\0"),
    ],
    ids=lambda text: repr(text[:20]),
)
def test_anything_else_is_refused_before_it_runs(text):
    with pytest.raises(ValueError, match=r"formula|function|wrong call|a list"):
        compile_formula(text, {})


def test_numbers_and_texts_cannot_grow_without_bound():
    assert value("9 ** 9 ** 9 ** 9") == np.inf
    with pytest.raises(TypeError):
        value("'a' * 1e9")
    with pytest.raises(TypeError):
        value("abs(1 < 2)")


def test_each_part_is_worked_out_once():
    # The middle of a chained comparison is used twice, so nesting it could double the work at each level.
    text, values = "x", Values(x=1.0)
    for _ in range(15):
        text = f"(1 if 0 < {text} < 2 else 0)"
    assert compile_formula(text, {}).evaluate(values) == 1
    assert values.reads["x"] == 1


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("x <= 2 m", "without a unit"),
        ("x <= 2,000", "without a comma"),
        ("x = 1", "compare with =="),
        ("x ^ 2", r"with \*\*"),
        ("x == ‘a’", "straight quotes"),
        ("x > 1 AND x < 2", "lower case"),
        ("sqr(x)", "did you mean sqrt"),
    ],
)
def test_a_usual_slip_gets_a_way_out(text, advice):
    with pytest.raises(ValueError, match=advice):
        compile_formula(text, {})
