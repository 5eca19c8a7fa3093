"""The length of a guide rail, and where its holes and joints lie. All in mm."""

import math
from typing import Any

import numpy as np

_SLACK = 1e-6


def standard_length(needed: Any, pitch: Any, end: Any) -> Any:
    """2 · end + the fewest whole pitches, at least one, that make up the length needed

    >>> float(standard_length(2286.6, 80, 20))
    2360.0
    """
    return 2 * end + pitch * np.maximum(np.ceil((needed - 2 * end) / pitch - _SLACK), 1)


def equal_ends(length: Any, pitch: Any, least_end: Any) -> Any:
    """(length - the most whole pitches that leave the least end distance at both ends) / 2

    >>> float(equal_ends(2360, 80, 8)), float(equal_ends(2330, 80, 8))
    (20.0, 45.0)
    """
    return (length - pitch * np.floor((length - 2 * least_end) / pitch + _SLACK)) / 2


def shortest_length(needed: Any, pitch: Any, least_end: Any, most_end: Any) -> Any:
    """the length needed in whole mm, or one more pitch with the least ends where equal ends would be too long

    >>> float(shortest_length(2286.6, 80, 8, 72)), float(shortest_length(33, 10, 3, 5))
    (2287.0, 36.0)
    """
    length = np.maximum(np.ceil(needed - _SLACK), pitch + 2 * least_end)
    too_long = equal_ends(length, pitch, least_end) > most_end + _SLACK
    return np.where(too_long, standard_length(length, pitch, least_end), length)


def off_pitch(length: Any, first_hole: Any, last_hole: Any, pitch: Any) -> Any:
    """how far length - first hole - last hole is from a whole number of pitches

    >>> float(off_pitch(1200, 20, 40, 60)), float(off_pitch(1200, 20, 20, 60))
    (0.0, 20.0)
    """
    between = length - first_hole - last_hole
    return np.round(np.abs(between - pitch * np.round(between / pitch)), 6)


def pieces(length: float, first_hole: float, last_hole: float, pitch: float, longest: float) -> list[float]:
    """The fewest near-equal pieces of a rail, each joint midway between two holes.

    >>> pieces(4520, 20, 20, 80, 4000)
    [2300.0, 2220.0]
    """
    holes = round((length - first_hole - last_hole) / pitch) + 1
    for count in range(math.ceil(length / longest), holes):
        lengths = [float(pitch * (holes // count + (at < holes % count))) for at in range(count)]
        lengths[0] += first_hole - pitch / 2
        lengths[-1] += last_hole - pitch / 2
        if max(lengths) <= longest:
            return lengths
    return [length]
