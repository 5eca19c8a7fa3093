"""Rolling fatigue under a varying load. A series has the phases of the cycle on its first axis."""

import operator
from typing import Any

import numpy as np

LIFT_OFF = 2.83  # 2^1.5: the load, in preloads, at which the relieved side of a Hertz contact pair comes free

# The factor on the life that 90 % of parts reach, by reliability in per cent, from ISO 281 before its 2007 edition.
# That edition's factors are higher, so these are on the safe side.
RELIABILITY_FACTORS = {90: 1.0, 95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}


def mean_load(load: Any, distance: Any, exponent: Any) -> Any:
    """(Σ |load|^exponent · distance / Σ distance)^(1/exponent)

    The steady load that gives the same life. PMI General Catalog, ball screw eq. 6.4 and guideway section 8.

    >>> round(float(mean_load(np.array([100.0, -200.0]), np.array([7.0, 1.0]), 3)), 2)
    123.31
    """
    size, share = abs(load), distance / np.sum(distance, axis=0)
    if np.ndim(exponent) == 0 and exponent == 3:  # a power takes eight times as long
        return np.cbrt(np.sum(size**2 * size * share, axis=0))
    return np.sum(size**exponent * share, axis=0) ** (1 / exponent)


def rating_for_a_million(rating: float, revolutions: float) -> float:
    """rating · (revolutions / 10⁶)^(1/3)

    A ball screw's dynamic rating for 10⁶ revolutions (ISO 3408-5), from one that holds for another number of them.

    >>> rating_for_a_million(100.0, 8e6)
    200.0
    """
    return float(rating * np.cbrt(revolutions / 1e6))


def loaded_side(load: Any, preload: Any) -> Any:
    """preload · (1 + |load| / (2.83 · preload))^1.5 below lift-off, and |load| above it

    What the loaded side of a preloaded contact carries.

    >>> float(loaded_side(0.0, 100.0)), float(loaded_side(500.0, 100.0))
    (100.0, 500.0)
    """
    size = abs(load)
    squeeze = 1 + np.minimum(size / np.maximum(LIFT_OFF * preload, 1e-12), 1.0)
    return np.maximum(preload * squeeze * np.sqrt(squeeze), size)


def preloaded_mean_load(load: Any, distance: Any, preload: Any) -> Any:
    """(A^(10/3) + B^(10/3))^0.3, where A and B are the cubic mean loads of the two preloaded sides

    The side that the load presses on carries `loaded_side`, and the other that less the load. Their lives combine with
    the Weibull exponent 10/9 (ISO 3408-5), so this one load gives the life of the pair.

    >>> round(float(preloaded_mean_load(np.array([0.0]), np.array([1.0]), 100.0)), 1)
    123.1
    """

    def side(pressing: Any, preload: Any) -> Any:
        return mean_load(loaded_side(pressing, preload) + np.minimum(pressing, 0.0), distance, 3)

    # A side's load rises with both figures. So a range of either, which has `through`, is needed at its ends only.
    through = getattr(load, "through", getattr(preload, "through", operator.call))
    a, b = through(side, load, preload), through(side, -load, preload)
    return (a**2 * a * np.cbrt(a) + b**2 * b * np.cbrt(b)) ** 0.3
