"""A formula on ranges holds every exact result, or says that it cannot tell."""

import numpy as np
import pytest

from configurator.mechanics import drive, life
from configurator.rulebook.formula import compile_formula
from configurator.rulebook.interval import Interval, UnboundedError, ends

FUNCTIONS = {each.__name__: each for each in (life.mean_load, life.preloaded_mean_load, drive.thrust_torque)}


class Values(dict):
    ndim = 1


def evaluate(text, **values):
    with np.errstate(all="ignore"):
        return compile_formula(text, FUNCTIONS).evaluate(Values(values))


@pytest.mark.parametrize(
    "text",
    [
        "a * b - a / b",
        "-abs(a - b) ** 3 + a ** 2",
        "sqrt(abs(a)) * cbrt(b) / max(abs(b), 0)",
        "min(a, b, 0.5) + round_up(a, 0.3)",
        "a if a < b or not b > 0 else 2 * b",
        "largest(abs(a * series + b))",
        "mean_load(a * series + b, abs(series), 3)",
        "preloaded_mean_load(a * series, abs(series), abs(b))",
        "smallest(thrust_torque(a + b * series, series / abs(series), 5, 0.9))",
    ],
)
def test_the_range_holds_every_exact_result(text):
    rng = np.random.default_rng(0)
    series = np.array([[1.0], [-2.0], [0.5]])
    (a_low, a_high), (b_low, b_high) = np.sort(rng.normal(size=(2, 2, 500)), axis=1)
    low, high = ends(evaluate(text, a=Interval(a_low, a_high), b=Interval(b_low, b_high), series=series))
    assert np.isfinite(high - low).mean() > 0.3
    for u, v in [*rng.random((20, 2)), (0, 0), (0, 1), (1, 0), (1, 1)]:
        exact = evaluate(text, a=a_low + u * (a_high - a_low), b=b_low + v * (b_high - b_low), series=series)
        slack = 1e-9 * (1 + np.abs(exact))
        assert ((low - slack <= exact) & (exact <= high + slack)).all()


def test_a_comparison_is_open_unless_the_whole_range_agrees():
    truth = evaluate("a <= 2", a=Interval(np.array([0, 1, 3, np.nan]), np.array([1, 3, 4, np.nan])))
    assert [side.tolist() for side in truth] == [[1, 0, 0, 0], [0, 0, 1, 0], [0, 1, 0, 0]]


def test_zero_times_infinity_is_unbounded_and_not_unknown():
    assert ends(evaluate("a * b", a=Interval(0.0, 1.0), b=Interval(1.0, np.inf))) == (-np.inf, np.inf)


def test_an_operation_without_a_rule_concludes_nothing():
    with pytest.raises(UnboundedError):
        evaluate("2 ** a", a=Interval(0.0, 1.0))


def test_a_choice_that_is_known_on_one_side_only_concludes_nothing():
    values = {"a": Interval(np.array([1.0]), np.array([3.0])), "b": np.array([np.nan])}
    with pytest.raises(UnboundedError):
        evaluate("b if a < 2 else 5", **values)
    assert ends(evaluate("b if a < 0 else 5", **values)) == (5, 5)
